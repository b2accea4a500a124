"""Moves NumPy arrays into and out of protobuf's packed fields, a whole array at a time.

Protobuf's own repeated fields make a Python object of each number, which for a large matrix takes about as long as
solving it. Everything but these arrays goes through the generated messages.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .v1 import service_pb2

_VARINT, _FIXED_64, _DELIMITED, _FIXED_32 = 0, 1, 2, 5


def _varint(number: int) -> bytes:
    groups = bytearray()
    while number > 0x7F:
        groups.append(number & 0x7F | 0x80)
        number >>= 7
    return bytes(groups) + bytes([number])


def _read_varint(data: memoryview, place: int) -> tuple[int, int]:
    number = shift = 0
    while data[place] > 0x7F:
        number |= (data[place] & 0x7F) << shift
        place, shift = place + 1, shift + 7
    return number | data[place] << shift, place + 1


def field(number: int, content: bytes) -> bytes:
    """A field that holds a message, bytes or packed numbers. Fields that are joined make a message."""
    return b"".join((_varint(number << 3 | _DELIMITED), _varint(len(content)), content))


def pack_doubles(values: NDArray[Any]) -> bytes:
    return values.astype("<f8", copy=False).tobytes()


def pack_indices(indices: NDArray[Any], size: int) -> bytes:
    """Numbers below `size` as varints. All are padded to one width, which protobuf's parsers allow."""
    width = len(_varint(size))
    groups = np.empty((len(indices), width), np.uint8)
    for place in range(width):
        groups[:, place] = (indices >> 7 * place).astype(np.uint8) | 0x80
    groups[:, -1] &= 0x7F
    return groups.tobytes()


def delimited_fields(message: bytes | memoryview) -> Iterator[tuple[int, memoryview]]:
    """The number and the content of each field that has a length."""
    data, place = memoryview(message), 0
    while place < len(data):
        tag, place = _read_varint(data, place)
        if tag & 7 in (_FIXED_64, _FIXED_32):
            place += 8 if tag & 7 == _FIXED_64 else 4
            continue
        value, place = _read_varint(data, place)
        if tag & 7 != _VARINT:
            yield tag >> 3, data[place : place + value]
            place += value


class ResultArrays:
    """The fields of a result's chunks, joined. Only those that are asked for are decoded."""

    def __init__(self) -> None:
        self._parts: dict[int, list[memoryview]] = defaultdict(list)

    def add(self, response: bytes, chunk_field: int) -> None:
        """Takes the chunk that a response has in this field, if any."""
        for place, chunk in delimited_fields(response):
            for number, content in delimited_fields(chunk) if place == chunk_field else ():
                self._parts[number].append(content)

    def _take(self, name: str) -> list[memoryview]:
        return self._parts.get(service_pb2.Result.DESCRIPTOR.fields_by_name[name].number, [])

    def doubles(self, name: str) -> NDArray[np.float64]:
        return np.frombuffer(bytearray().join(self._take(name)), "<f8")

    def indices(self, name: str) -> NDArray[np.intp]:
        groups = np.frombuffer(b"".join(self._take(name)), np.uint8)
        ends = np.flatnonzero(groups < 0x80)
        numbers = groups[ends].astype(np.intp)
        if len(ends) < len(groups):
            # A varint ends with its highest seven bits, so each round brings in the next lower ones.
            lengths = np.diff(ends, prepend=-1)
            for back in range(1, lengths.max()):
                numbers = np.where(lengths > back, numbers << 7 | groups[ends - back] & 0x7F, numbers)
        return numbers

    def names(self) -> list[str]:
        return [str(name, "utf-8") for name in self._take("names")]

    def values(self) -> NDArray[Any]:
        """The entries' new values, which are complex if the input's were."""
        real, imaginary = self.doubles("values"), self.doubles("imaginary")
        if not len(imaginary):
            return real
        values = real.astype(np.complex128)
        values.imag = imaginary
        return values
