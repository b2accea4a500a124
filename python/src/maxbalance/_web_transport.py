"""gRPC-Web on the standard library's HTTP client: the same methods and messages as gRPC, over HTTP/1.1.

Once a process has used grpcio, a call in a forked child of it can hang, and `multiprocessing` forks. This transport has
no threads, and a child shares none of its connections.
"""

from __future__ import annotations

import base64
import http.client
import os
import selectors
import ssl
import struct
from collections.abc import Generator, Iterable, Mapping
from urllib.parse import unquote

from ._errors import ServerError, code_name, error_of
from ._transport import DETAILS_TRAILER, SERVICE

_FRAME_HEADER = struct.Struct(">BI")
_TRAILERS = 0x80
# The server's own promise is 1 MiB.
_LARGEST_RESPONSE = 4 << 20
_CONNECT_SECONDS = 20


class WebTransport:
    """Each call has a connection to itself, and leaves it for a later call if it ends cleanly."""

    def __init__(self, address: str, token: str | None, tls: ssl.SSLContext | None, retry_seconds: float) -> None:
        self.retry_seconds = retry_seconds
        self._address = address
        self._tls = tls
        self._headers = {"content-type": "application/grpc-web+proto"}
        if token:
            self._headers["authorization"] = f"Bearer {token}"
        self._idle: dict[int, list[http.client.HTTPConnection]] = {}

    def call(self, method: str, requests: bytes | Iterable[bytes]) -> Generator[bytes, None, None]:
        body: bytes | Iterable[bytes] = _framed(requests) if isinstance(requests, bytes) else map(_framed, requests)
        connection = None
        try:
            connection = self._connection()
            try:
                connection.request("POST", SERVICE + method, body, self._headers)
            except (BrokenPipeError, ConnectionResetError):
                pass  # A server that refuses an upload may hang up on it, after it has said why.
            response = connection.getresponse()
            status: Mapping[str, str] = {name.lower(): value for name, value in response.getheaders()}
            while response.status == 200 and (header := response.read(_FRAME_HEADER.size)):
                flags, length = _FRAME_HEADER.unpack(header)
                if length > _LARGEST_RESPONSE or len(content := response.read(length)) < length:
                    raise http.client.HTTPException("a response is broken")
                if flags & _TRAILERS:
                    status = dict(line.partition(":")[::2] for line in content.decode().split("\r\n"))
                else:
                    yield content
            if "grpc-status" not in status:
                raise http.client.HTTPException(f"HTTP {response.status} came without a gRPC status")
            if int(status["grpc-status"]):
                raise _error_of(status)
            self._idle.setdefault(os.getpid(), []).append(connection)
            connection = None
        except (OSError, http.client.HTTPException, struct.error) as cause:
            if getattr(cause, "filename", None):
                raise  # It is the input file that failed.
            raise ServerError(f"cannot reach the server at {self._address}: {cause}", "UNAVAILABLE") from None
        finally:
            if connection is not None:
                connection.close()

    def _connection(self) -> http.client.HTTPConnection:
        while connection := self._take_idle():
            if connection.sock is not None and not _is_closed_by_server(connection):
                return connection
            connection.close()
        if self._tls is None:
            connection = http.client.HTTPConnection(self._address, timeout=_CONNECT_SECONDS)
        else:
            connection = http.client.HTTPSConnection(self._address, timeout=_CONNECT_SECONDS, context=self._tls)
        connection.connect()
        connection.sock.settimeout(None)
        return connection

    def _take_idle(self) -> http.client.HTTPConnection | None:
        try:
            return self._idle[os.getpid()].pop()
        except LookupError:
            return None

    def close(self) -> None:
        while connection := self._take_idle():
            connection.close()


def _error_of(status: Mapping[str, str]) -> Exception:
    # A proxy may drop Base64's padding, and too much of it does no harm.
    details = base64.b64decode(status.get(DETAILS_TRAILER, "") + "==")
    return error_of(code_name(int(status["grpc-status"])), unquote(status.get("grpc-message", "").strip()), details)


def _framed(message: bytes) -> bytes:
    return _FRAME_HEADER.pack(0, len(message)) + message


def _is_closed_by_server(connection: http.client.HTTPConnection) -> bool:
    """All that an idle connection can have to read is its end."""
    with selectors.DefaultSelector() as selector:
        selector.register(connection.sock, selectors.EVENT_READ)
        return bool(selector.select(0))
