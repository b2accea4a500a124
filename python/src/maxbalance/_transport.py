"""What carries a call's messages, and how a call that lost its connection is repeated."""

from __future__ import annotations

import time
from collections.abc import Callable, Generator, Iterable
from typing import Protocol, TypeVar

from ._errors import ServerError

SERVICE = "/maxbalance.v1.BalanceService/"
DETAILS_TRAILER = "maxbalance-error-bin"
_RETRY_PAUSE_SECONDS = 0.25

T = TypeVar("T")


class Transport(Protocol):
    # How long a server may be away before a call gives up.
    retry_seconds: float

    def call(self, method: str, requests: bytes | Iterable[bytes]) -> Generator[bytes, None, None]:
        """Sends one message or several, and gives the responses. Closing the generator hangs up."""

    def close(self) -> None:
        """Closes the connections."""


class Retry:
    """Counts the time for which the server has been away."""

    def __init__(self, transport: Transport) -> None:
        self._seconds = transport.retry_seconds
        self._since: float | None = None

    def reset(self) -> None:
        """Notes that the server has answered."""
        self._since = None

    def pause_or_raise(self, failure: ServerError) -> None:
        self._since = time.monotonic() if self._since is None else self._since
        if failure.code != "UNAVAILABLE" or time.monotonic() - self._since >= self._seconds:
            raise failure
        time.sleep(_RETRY_PAUSE_SECONDS)

    def run(self, step: Callable[[], T]) -> T:
        """Repeats a step, which must be safe to repeat, while the server is away."""
        while True:
            try:
                return step()
            except ServerError as failure:
                self.pause_or_raise(failure)


def ask(transport: Transport, method: str, request: bytes) -> bytes:
    """A call with one response."""
    return Retry(transport).run(lambda: b"".join(transport.call(method, request)))
