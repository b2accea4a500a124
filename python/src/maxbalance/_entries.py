"""A problem in memory, as the entries that are sent and the way back to the caller's type."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from . import _wire
from .v1.service_pb2 import Matrix

# A busy server may refuse a message of more than 256 KiB, and takes any smaller one.
CHUNK_BYTES = 240_000
_MOST_VERTICES = 2**31 - 1

# Makes the caller's type from the entries' new values and, after Hungarian scaling, the input row of each row.
Rebuild = Callable[[NDArray[Any], Optional[NDArray[np.intp]]], Any]


def as_numbers(data: Any, what: str) -> NDArray[Any]:
    """The data as doubles, real or complex, without a copy if they are so already."""
    if np.ma.is_masked(data):
        raise ValueError(f"{what} has masked values; fill them first")
    try:
        array = np.asarray(data)
        if array.dtype.kind == "O" and not any(issubclass(kind, (str, bytes)) for kind in set(map(type, array.flat))):
            array = array.astype(np.complex128)
            array = array if np.nan_to_num(array.imag).any() else array.real
    except (TypeError, ValueError, OverflowError) as cause:
        raise ValueError(f"{what} cannot be read as numbers: {cause}") from None
    if array.dtype.kind not in "biufc":
        raise ValueError(f"{what} must hold numbers, but has the type {array.dtype}")
    return array.astype(np.complex128 if array.dtype.kind == "c" else np.float64, copy=False)


def as_transit_times(data: Any) -> NDArray[np.float64]:
    times = as_numbers(data, "transit")
    if np.iscomplexobj(times):
        raise ValueError("transit times cannot be complex")
    return times


def transit_times_named(
    options: dict[str, Any], is_there: bool, read: Callable[[Any], Any]
) -> NDArray[np.float64] | None:
    """Reads the column or attribute that the option names, or else one called transit, which only a ratio needs."""
    if "transit" in options:
        return as_transit_times(read(options.pop("transit")))
    try:
        return as_transit_times(read("transit")) if is_there else None
    except ValueError:
        if options.get("ratio") or options.get("task") == "cycle_ratio":
            raise
        return None


def square_size(shape: tuple[int, ...]) -> int:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(f"the matrix must be square, but its shape is {shape}")
    if shape[0] > _MOST_VERTICES:
        raise ValueError(f"the matrix has {shape[0]} rows, and no server takes more than {_MOST_VERTICES}")
    return int(shape[0])


@dataclass
class Entries:
    """Entry k is `values[k]` at `ends[0][k]`, `ends[1][k]`. Without `ends`, the values are all cells, row by row."""

    size: int
    values: NDArray[Any]
    ends: tuple[NDArray[Any], NDArray[Any]] | None
    rebuild: Rebuild
    transit_times: NDArray[np.float64] | None = None
    labels: Sequence[Hashable] | None = None

    @cached_property
    def names(self) -> list[str]:
        """The labels as the server's messages show them, or none if those texts would not tell them apart."""
        names = [str(label).encode(errors="replace").decode()[:1000] for label in self.labels or ()]
        return names if len(set(names) - {""}) == self.size else []

    def require_finite_between_labels(self) -> None:
        """The server would name such an entry by indices, which the user of labels never sees."""
        if self.labels is None or (finite := np.isfinite(self.values)).all():
            return
        entry = int(finite.argmin())
        tail, head = divmod(entry, self.size) if self.ends is None else (side[entry] for side in self.ends)
        value = "NaN or missing" if np.isnan(self.values[entry]) else "infinite"
        raise ValueError(f"the value from {self.labels[tail]!r} to {self.labels[head]!r} is {value}; it must be finite")

    def server_names(self, vertices: Sequence[Any]) -> list[str]:
        """What the server calls vertices that are given by their labels or, without labels, by their index."""
        places = {label: place for place, label in enumerate(self.labels or ())}
        found = []
        for vertex in vertices:
            if isinstance(vertex, (bool, np.bool_)) and not any(label is vertex for label in places):
                raise ValueError("fix has a truth value; give the vertices themselves, and not a mask")
            if self.labels is None:
                if not isinstance(vertex, numbers.Integral) or not 0 <= int(vertex) < self.size:
                    raise ValueError(f"fix has {vertex!r}; give indices from 0 to {self.size - 1}")
                found.append(int(vertex))
            elif isinstance(vertex, Hashable) and vertex in places:
                found.append(places[vertex])
            else:
                raise ValueError(f"fix has {vertex!r}, which is no vertex of the input")
        return [self.names[place] if self.names else str(place + 1) for place in found]

    def chunks(self) -> Iterator[bytes]:
        """Matrix messages of at most CHUNK_BYTES. A graph travels in these too, with the option that says so."""
        yield Matrix(size=self.size).SerializeToString()
        start = length = 0
        for place, name in enumerate(self.names, 1):
            length += 4 * len(name) + 3
            if length > CHUNK_BYTES // 2 or place == self.size:
                yield Matrix(names=self.names[start:place]).SerializeToString()
                start, length = place, 0
        doubles = {Matrix.VALUES_FIELD_NUMBER: self.values.real}
        if np.iscomplexobj(self.values):
            doubles[Matrix.IMAGINARY_FIELD_NUMBER] = self.values.imag
        if self.transit_times is not None:
            doubles[Matrix.TRANSIT_TIMES_FIELD_NUMBER] = self.transit_times
        indices = dict(zip((Matrix.ROWS_FIELD_NUMBER, Matrix.COLUMNS_FIELD_NUMBER), self.ends or ()))
        step = CHUNK_BYTES // (8 * len(doubles) + 5 * len(indices))
        for start in range(0, len(self.values), step):
            part = slice(start, start + step)
            yield b"".join(
                [_wire.field(number, _wire.pack_indices(data[part], self.size)) for number, data in indices.items()]
                + [_wire.field(number, _wire.pack_doubles(data[part])) for number, data in doubles.items()]
            )
