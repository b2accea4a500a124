"""A job on a server."""

from __future__ import annotations

import io
import os
from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from ._assembly import AnyResult, LongLists, assemble
from ._errors import ServerError, require_success
from ._output import Output
from ._progress import News, OnIteration, ProgressBar
from ._request import Request
from ._transport import Retry, Transport, ask
from ._wire import ResultArrays
from .v1 import balance_pb2, service_pb2

# A watch after this number gets the job's states, and no iteration.
_LAST_SEQUENCE = 2**31 - 1


class Job:
    """A job that stays on its server until it is deleted. `Server.submit`, `job` and `jobs` give these."""

    def __init__(self, transport: Transport, seen: service_pb2.Job, request: Request | None = None) -> None:
        self.id: str = seen.id
        self.name: str = seen.name
        self._transport = transport
        self._seen = seen
        self._request = request

    def __repr__(self) -> str:
        return f"<Job id={self.id} name={self.name!r} state={_state_of(self._seen)}>"

    def status(self) -> service_pb2.Job:
        """The API's message for the job as it now stands, with its phase, progress and times."""
        request = service_pb2.GetJobRequest(job_id=self.id).SerializeToString()
        self._seen = service_pb2.GetJobResponse.FromString(ask(self._transport, "GetJob", request)).job
        return self._seen

    @property
    def state(self) -> str:
        """Now "queued", "running", "succeeded", "failed" or "cancelled"."""
        return _state_of(self._seen if self._seen.HasField("end_time") else self.status())

    def watch(self, after: int = 0) -> Generator[balance_pb2.Iteration, None, None]:
        """Each iteration after the given number, in order and once, until the job has ended, however it does."""
        return self._follow(News(after))

    def _follow(self, news: News) -> Generator[balance_pb2.Iteration, None, None]:
        retry = Retry(self._transport)
        while True:
            request = service_pb2.WatchJobRequest(job_id=self.id, after_sequence=news.sequence)
            try:
                with closing(self._transport.call("WatchJob", request.SerializeToString())) as responses:
                    for response in responses:
                        retry.reset()
                        yield from news.read(response)
                self._seen = news.job
                return
            except ServerError as failure:
                retry.pause_or_raise(failure)

    def result(
        self,
        *,
        output: str | os.PathLike[str] | None = None,
        on_iteration: OnIteration | None = None,
        progress: bool | None = None,
    ) -> Any:
        """Waits for the job, and gives what its task's own function would. Interrupting this leaves the job alone."""
        file = None
        if output is not None:
            # Of a job that was picked up again, only the name tells which file was its input.
            named_alike = Path(output) if Path(output).name == self.name else None
            file = Output(output, self._request.path if self._request else named_alike)
        with closing(ProgressBar(progress)) as bar:
            return self._result(News(0, bar), on_iteration, file)

    def _result(self, news: News, on_iteration: OnIteration | None, output: Output | None) -> AnyResult:
        if on_iteration is None:
            news.sequence = _LAST_SEQUENCE
        with closing(self._follow(news)) as iterations:
            for iteration in iterations:
                if on_iteration is not None:
                    on_iteration(iteration)
        require_success(self._seen)
        if output is not None:
            output.save(self._download)
        summary = self._seen.summary
        entries = self._request.entries if self._request else None
        return assemble(summary, Retry(self._transport).run(self._arrays), entries, self._long_lists(summary))

    def _arrays(self) -> ResultArrays:
        arrays = ResultArrays()
        request = service_pb2.ReadResultRequest(job_id=self.id).SerializeToString()
        with closing(self._transport.call("ReadResult", request)) as responses:
            for response in responses:
                arrays.add(response, service_pb2.ReadResultResponse.RESULT_FIELD_NUMBER)
        return arrays

    def _long_lists(self, summary: balance_pb2.Summary) -> LongLists:
        if summary.task == balance_pb2.TASK_BALANCE:
            return LongLists()
        if summary.task == balance_pb2.TASK_VERIFY:
            inside = summary.verification.worst_cut.inside
            if inside.count == len(inside.vertices):
                return LongLists()
            return LongLists(np.flatnonzero(self._column("cut.csv", "inside")).tolist())
        cycle, eigenvector = None, None
        if summary.critical_cycle.count > len(summary.critical_cycle.vertices):
            (best,) = self.watch()
            tails, heads = np.array(best.tails), np.array(best.heads)
            # An arc's head is listed only where the next arc starts from another fixed vertex.
            listed = np.column_stack([np.ones(len(tails), bool), heads != np.roll(tails, -1)])
            cycle = np.column_stack([tails, heads])[listed].tolist()
        if summary.cycle_mean.HasField("mean") and not summary.cycle_mean.potential and summary.strong_components == 1:
            eigenvector = self._column("potential.csv", "eigenvector")
        return LongLists(cycle, eigenvector)

    def _column(self, file_name: str, heading: str) -> NDArray[np.float64]:
        content = io.BytesIO()
        self._download(file_name, content)
        text = io.StringIO(content.getvalue().decode())
        place = text.readline().strip().split(",").index(heading)
        return np.loadtxt(text, delimiter=",", quotechar='"', comments=None, usecols=place)

    def _download(self, name: str, file: BinaryIO) -> None:
        request = service_pb2.ReadResultRequest(job_id=self.id, file_name=name)
        retry = Retry(self._transport)

        def resume() -> None:
            with closing(self._transport.call("ReadResult", request.SerializeToString())) as responses:
                for response in responses:
                    retry.reset()
                    request.offset += file.write(service_pb2.ReadResultResponse.FromString(response).content)

        retry.run(resume)

    def cancel(self) -> None:
        """Ends the job, unless it has ended."""
        request = service_pb2.CancelJobRequest(job_id=self.id).SerializeToString()
        self._seen = service_pb2.CancelJobResponse.FromString(ask(self._transport, "CancelJob", request)).job

    def delete(self) -> None:
        """Stops the job if need be, and removes it from the server."""
        ask(self._transport, "DeleteJob", service_pb2.DeleteJobRequest(job_id=self.id).SerializeToString())


def submit(transport: Transport, request: Request) -> Job:
    response = Retry(transport).run(lambda: b"".join(transport.call("SubmitJob", request.upload())))
    return Job(transport, service_pb2.SubmitJobResponse.FromString(response).job, request)


def _state_of(job: service_pb2.Job) -> str:
    return str(service_pb2.JobState.Name(job.state)).replace("JOB_STATE_", "").lower()
