"""An input and its options, as the messages that send them."""

from __future__ import annotations

import os
import sys
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from . import _options, _wire
from ._entries import CHUNK_BYTES, Entries
from ._graphs import of_graph
from ._matrices import of_dense, of_sparse
from .v1.service_pb2 import BalanceRequest, SubmitHeader, SubmitJobRequest

# A summary lists this many vertices, so it holds the whole answer for a problem that has no more.
_MOST_LISTED = 10_000
_READING_OPTIONS = "sheet range variable from_ to weight transit header undirected decimal format encoding".split()


def is_path(data: object) -> bool:
    return isinstance(data, (str, os.PathLike))


def _is_a(data: object, module: str, kind: str) -> bool:
    """Never imports the module: whoever holds one of its objects has done so."""
    return module in sys.modules and isinstance(data, getattr(sys.modules[module], kind))


def entries_of(data: Any, options: dict[str, Any]) -> Entries:
    """Takes from the options those that say how this input is read."""
    if _is_a(data, "pandas", "DataFrame"):
        from ._frames import of_frame

        return of_frame(data, options)
    if _is_a(data, "networkx", "Graph"):
        return of_graph(data, options)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        return of_sparse(data, options)
    return of_dense(data, options)


class Request:
    """Its messages can be asked for again, and are then the same, so that a retry gives the same job."""

    def __init__(self, data: Any, keywords: Mapping[str, Any], name: str | None = None) -> None:
        options = _options.given(keywords)
        self.entries: Entries | None = None
        self.path = Path(data).absolute() if is_path(data) else None
        if self.path is not None:
            with Path(data).open("rb") as file:
                if not file.seekable():
                    raise ValueError(f"{data} is not a regular file; save its content in one")
                size = file.seek(0, os.SEEK_END)
            name = self.path.name if name is None else name
        else:
            self.entries = entries_of(data, options)
            self.entries.require_finite_between_labels()
            size = len(self.entries.values)
            for option in _READING_OPTIONS:
                if options.get(option, False) is not False:
                    raise ValueError(f"{option} does not apply to this input, a {type(data).__name__}; leave it out")
            if "fix" in options:
                self._name_fixed_vertices(self.entries, options)
        self.header = SubmitHeader(
            options=_options.to_message(options),
            declared_size=size,
            name=str(name or "").encode(errors="replace").decode(),
        )

    @staticmethod
    def _name_fixed_vertices(entries: Entries, options: dict[str, Any]) -> None:
        """A tuple may be one label, as in NetworkX's grids."""
        fix = options["fix"]
        is_label = isinstance(fix, tuple) and fix in (entries.labels or ())
        options["fix"] = entries.server_names([fix] if is_label else _options.as_list(fix))

    def single_message(self) -> bytes | None:
        """The BalanceRequest for a job that leaves nothing behind, if the input is small enough for one."""
        entries = self.entries
        if entries is None or entries.size > _MOST_LISTED or entries.values.nbytes > CHUNK_BYTES:
            return None
        message = BalanceRequest(options=self.header.options, discard=True).SerializeToString()
        message += _wire.field(BalanceRequest.MATRIX_FIELD_NUMBER, b"".join(entries.chunks()))
        return message if len(message) <= CHUNK_BYTES else None

    def upload(self) -> Iterator[bytes]:
        """The messages of SubmitJob. For a file they are also those of Inspect, which numbers its fields alike."""
        self.header.request_id = self.header.request_id or str(uuid.uuid4())
        yield SubmitJobRequest(header=self.header).SerializeToString()
        if self.entries is not None:
            for chunk in self.entries.chunks():
                yield _wire.field(SubmitJobRequest.MATRIX_FIELD_NUMBER, chunk)
        elif self.path is not None:
            with self.path.open("rb") as file:
                while chunk := file.read(CHUNK_BYTES):
                    yield _wire.field(SubmitJobRequest.CONTENT_FIELD_NUMBER, chunk)
