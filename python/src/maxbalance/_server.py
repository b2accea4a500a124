"""A shared server."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from ._grpc_transport import GrpcTransport
from ._job import Job, submit
from ._request import Request
from ._tasks import Tasks
from ._transport import Transport, ask
from .v1 import service_pb2

_ADDRESS = re.compile(r"(?:(https?)://)?([\w.-]+|\[[0-9A-Fa-f:.]+\])(?::(\d{1,5}))?/?")

T = TypeVar("T")


def connect(
    address: str, *, token: str | None = None, tls_ca: str | os.PathLike[str] | None = None, retry_seconds: float = 60
) -> Server:
    """Connects to the server at "host:port", or with TLS at "https://host:port", and checks that it answers.

    `token` is by default the environment's MAXBALANCE_TOKEN. `tls_ca` is a PEM file of the certificates to trust in
    place of the usual ones, and turns TLS on. A later call waits `retry_seconds` for a server that is away.
    """
    parts = _ADDRESS.fullmatch(address)
    if parts is None or not (parts[1] or parts[3]):
        raise ValueError(f"the address is {address!r}; give one like localhost:8080 or https://example.org:8443")
    if parts[1] == "http" and tls_ca is not None:
        raise ValueError("tls_ca does not go with an http:// address; use https://")
    token = (os.environ.get("MAXBALANCE_TOKEN", "") if token is None else token).strip()
    if not (token.isascii() and token.isprintable()):
        raise ValueError("the token must be one line of ASCII")
    tls = parts[1] == "https" or tls_ca is not None
    target = f"{parts[2]}:{parts[3] or (443 if tls else 80)}"
    ca = None if tls_ca is None else Path(tls_ca).read_bytes()
    transport = GrpcTransport(target, token, tls, ca, retry_seconds)
    try:
        # Without a retry, so that a wrong address or token shows at once.
        list(transport.call("ListMembers", b""))
    except BaseException:
        transport.close()
        raise
    return Server(transport, target, partial(connect, address, token=token, tls_ca=tls_ca, retry_seconds=retry_seconds))


class Server(Tasks):
    """A connection, which `connect` makes and threads may share. Closing it leaves submitted jobs alone."""

    def __init__(self, transport: Transport, address: str, connect_again: Callable[[], Server]) -> None:
        self._transport = transport
        self._address = address
        self._connect_again = connect_again

    def __reduce__(self) -> tuple[Callable[[], Server], tuple[()]]:
        """A pool of processes that is given one of the methods makes connections of its own."""
        return self._connect_again, ()

    def __repr__(self) -> str:
        return f"<Server {self._address}>"

    def __enter__(self) -> Server:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._transport.close()

    def _with_transport(self, work: Callable[[Transport], T]) -> T:
        return work(self._transport)

    def submit(self, data: Any, /, *, task: str = "balance", name: str | None = None, **options: Any) -> Job:
        """Uploads a job and does not wait for it. `task` is the name of one of the functions, such as "cycle_mean"."""
        return submit(self._transport, Request(data, {**options, "task": task}, name))

    def job(self, id: str) -> Job:
        """Picks a job up again. Its result is like that of a file, since the input's type is not known."""
        job = Job(self._transport, service_pb2.Job(id=id))
        return Job(self._transport, job.status())

    def jobs(self, state: str | None = None) -> Iterator[Job]:
        """All jobs, or those in one state, newest first. Pages are fetched as they are needed."""
        name = f"JOB_STATE_{state or 'unspecified'}".upper()
        if name not in service_pb2.JobState.keys():
            raise ValueError(f"state is {state!r}; give queued, running, succeeded, failed or cancelled")
        return self._pages(service_pb2.ListJobsRequest(state=name))

    def _pages(self, request: service_pb2.ListJobsRequest) -> Iterator[Job]:
        while True:
            response = ask(self._transport, "ListJobs", request.SerializeToString())
            page = service_pb2.ListJobsResponse.FromString(response)
            yield from (Job(self._transport, job) for job in page.jobs)
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token
