"""The calls that the private server and a shared one have in common."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Any, TypeVar, cast

from numpy.typing import ArrayLike, NDArray

from ._assembly import AnyResult, assemble
from ._errors import ServerError
from ._job import submit
from ._matrix_balance import matrix_balance
from ._output import Output
from ._progress import News, OnIteration, ProgressBar
from ._request import Request, is_path
from ._results import Balancing, CycleMean, CycleRatio, Verification
from ._transport import Retry, Transport
from ._wire import ResultArrays
from .v1 import service_pb2

T = TypeVar("T")


class Tasks(ABC):
    """Each call waits for its answer and leaves no job behind, even when it is interrupted."""

    @abstractmethod
    def _with_transport(self, work: Callable[[Transport], T]) -> T:
        """Does work that is safe to repeat on the server."""

    def balance(
        self,
        data: Any,
        /,
        *,
        output: str | os.PathLike[str] | None = None,
        on_iteration: OnIteration | None = None,
        progress: bool | None = None,
        **options: Any,
    ) -> Balancing:
        """Balances an array, a sparse matrix, a pandas frame, a NetworkX graph or a file. The input is not changed.

        The options are the command line's, in snake case: `mild=True`, `norm=2`, `objective="min"`, `as_="graph"`.
        `output` names a file for the result, in the format of its extension. `on_iteration` is called with each
        iteration. `progress` turns tqdm's bar on or off. Bad input raises ValueError.
        """
        return cast(Balancing, self._run("balance", data, options, on_iteration, progress, output))

    def verify(self, data: Any, /, *, progress: bool | None = None, **options: Any) -> Verification:
        """Tells whether the input is max-balanced as it stands, and finds its worst cut. See `balance`."""
        return cast(Verification, self._run("verify", data, options, None, progress))

    def cycle_mean(
        self, data: Any, /, *, on_iteration: OnIteration | None = None, progress: bool | None = None, **options: Any
    ) -> CycleMean:
        """Finds the cycle with the greatest mean weight, or the least with `objective="min"`. See `balance`."""
        return cast(CycleMean, self._run("cycle_mean", data, options, on_iteration, progress))

    def cycle_ratio(
        self, data: Any, /, *, on_iteration: OnIteration | None = None, progress: bool | None = None, **options: Any
    ) -> CycleRatio:
        """Finds the cycle with the best ratio of its weight to its time, which `transit` names. See `balance`."""
        return cast(CycleRatio, self._run("cycle_ratio", data, options, on_iteration, progress))

    def matrix_balance(
        self, A: ArrayLike, permute: bool = True, scale: bool = True, separate: bool = False, overwrite_a: bool = False
    ) -> tuple[NDArray[Any], Any]:
        """Replaces `scipy.linalg.matrix_balance`: gives B and T with A = T @ B @ inv(T), by mild powers of two.

        With `separate`, the pair (scale, perm) stands for T. `A` is never overwritten.
        """
        return matrix_balance(
            lambda matrix: self.balance(matrix, mild=True, power_of_two=True), A, permute, scale, separate
        )

    def inspect(self, path: str | os.PathLike[str], /, **options: Any) -> service_pb2.Inspection:
        """Reads a file without solving it, and tells how it is understood."""
        if not is_path(path):
            raise ValueError(f"inspect takes the path of a file, and was given a {type(path).__name__}")
        request = Request(path, options)

        def upload(transport: Transport) -> bytes:
            return Retry(transport).run(lambda: b"".join(transport.call("Inspect", request.upload())))

        return service_pb2.InspectResponse.FromString(self._with_transport(upload)).inspection

    def _run(
        self,
        task: str,
        data: Any,
        options: dict[str, Any],
        on_iteration: OnIteration | None,
        progress: bool | None,
        output: str | os.PathLike[str] | None = None,
    ) -> AnyResult:
        if "task" in options:
            raise TypeError(f"{task}() takes no task; each task has a function of its own")
        request = Request(data, {**options, "task": task})
        file = None if output is None else Output(output, request.path)
        message = request.single_message() if output is None else None
        with closing(ProgressBar(progress)) as bar:
            news = News(0, bar)

            def as_job(transport: Transport) -> AnyResult:
                job = submit(transport, request)
                try:
                    return job._result(news, on_iteration, file)
                finally:
                    # One try only: whoever interrupts a call does not want to wait for a server that is away.
                    with suppress(ServerError):
                        deletion = service_pb2.DeleteJobRequest(job_id=job.id).SerializeToString()
                        list(transport.call("DeleteJob", deletion))

            def in_one_call(transport: Transport, message: bytes) -> AnyResult:
                arrays = _balance(transport, message, news, on_iteration)
                return assemble(news.job.summary, arrays, request.entries)

            return self._with_transport(
                lambda transport: as_job(transport) if message is None else in_one_call(transport, message)
            )


def _balance(transport: Transport, message: bytes, news: News, on_iteration: OnIteration | None) -> ResultArrays:
    """The server discards the job when the call ends, so a broken call starts over."""
    retry = Retry(transport)

    def call() -> ResultArrays:
        arrays = ResultArrays()
        with closing(transport.call("Balance", message)) as responses:
            for response in responses:
                retry.reset()
                arrays.add(response, service_pb2.BalanceResponse.RESULT_FIELD_NUMBER)
                for iteration in news.read(response):
                    if on_iteration is not None:
                        on_iteration(iteration)
        return arrays

    return retry.run(call)
