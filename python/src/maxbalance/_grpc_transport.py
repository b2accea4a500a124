"""gRPC through grpcio, for a shared server."""

from __future__ import annotations

import os
import ssl
from collections.abc import Generator, Iterable, Iterator
from typing import Any

from ._errors import ServerError, error_of
from ._transport import DETAILS_TRAILER, SERVICE
from ._web_transport import WebTransport

_CHANNEL_OPTIONS = [
    ("grpc.initial_reconnect_backoff_ms", 200),
    ("grpc.max_reconnect_backoff_ms", 1000),
    # A connection that has died without a word is noticed by its unanswered pings.
    ("grpc.keepalive_time_ms", 60_000),
    ("grpc.http2.max_pings_without_data", 0),
]


class GrpcTransport:
    """In a forked child of a process that has used grpcio, where grpcio can hang, the calls go by gRPC-Web."""

    _first_process: int | None = None

    def __init__(self, address: str, token: str | None, tls: bool, ca: bytes | None, retry_seconds: float) -> None:
        self.retry_seconds = retry_seconds
        self._address = address
        self._metadata = [("authorization", f"Bearer {token}")] if token else []
        self._is_closed = False
        try:
            context = ssl.create_default_context(cadata=ca.decode() if ca is not None else None) if tls else None
        except (ssl.SSLError, ValueError, TypeError):
            raise ValueError("tls_ca must be a file of PEM certificates") from None
        self._after_fork = WebTransport(address, token, context, retry_seconds)
        GrpcTransport._first_process = GrpcTransport._first_process or os.getpid()
        if not self._is_forked():
            # Imported late, so that a program that never connects does not pay for it.
            import grpc

            self._channel: Any = (
                grpc.secure_channel(address, grpc.ssl_channel_credentials(ca), _CHANNEL_OPTIONS)
                if tls
                else grpc.insecure_channel(address, _CHANNEL_OPTIONS)
            )

    def _is_forked(self) -> bool:
        return os.getpid() != GrpcTransport._first_process

    def call(self, method: str, requests: bytes | Iterable[bytes]) -> Generator[bytes, None, None]:
        if self._is_closed:
            raise ServerError(f"the connection to {self._address} was closed; connect again", "CANCELLED")
        return self._after_fork.call(method, requests) if self._is_forked() else self._call(method, requests)

    def _call(self, method: str, requests: bytes | Iterable[bytes]) -> Generator[bytes, None, None]:
        import grpc

        failures: list[Exception] = []

        def guarded(messages: Iterable[bytes]) -> Iterator[bytes]:
            # grpcio would only log a failure here. Ending early makes the server refuse the upload instead.
            try:
                yield from messages
            except Exception as failure:
                failures.append(failure)

        if isinstance(requests, bytes):
            responses = self._channel.unary_stream(SERVICE + method)(requests, metadata=self._metadata)
        else:
            responses = self._channel.stream_stream(SERVICE + method)(guarded(requests), metadata=self._metadata)
        try:
            yield from responses
        except grpc.RpcError as status:
            if failures:
                raise failures[0] from None
            code, details = status.code().name, status.details() or status.code().name
            if code == "UNAVAILABLE":
                details = f"cannot reach the server at {self._address}: {details}"
            raise error_of(code, details, dict(status.trailing_metadata() or ()).get(DETAILS_TRAILER, b"")) from None
        finally:
            responses.cancel()

    def close(self) -> None:
        self._is_closed = True
        self._after_fork.close()
        if not self._is_forked():
            self._channel.close()
