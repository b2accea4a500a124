"""NumPy's arrays and SciPy's sparse types as entries. Each function takes the options that it has dealt with."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._entries import Entries, as_numbers, as_transit_times, square_size


def is_graph(options: dict[str, Any]) -> bool:
    return str(options.get("as_")).lower() == "graph"


def _transit_times(options: dict[str, Any], shape: tuple[int, ...], ends: Any) -> NDArray[np.float64] | None:
    """The cells of the matrix `transit` at the given rows and columns, or its entries if it stores just those."""
    if "transit" not in options:
        return None
    times = options.pop("transit")
    if np.shape(times) != shape or not is_graph(options):
        raise ValueError(f'for a matrix of weights, give as_="graph", and as transit a matrix of the shape {shape}')
    if not len(ends[0]):
        return None
    # Looking cells up would add the times of parallel arcs together.
    if hasattr(times, "tocoo") and all(map(np.array_equal, ((listed := times.tocoo()).row, listed.col), ends)):
        return as_transit_times(listed.data)
    return as_transit_times((times.tocsr() if hasattr(times, "tocsr") else np.asarray(times))[ends]).ravel()


def of_dense(data: Any, options: dict[str, Any]) -> Entries:
    """In a graph's table, an infinity or a NaN is no arc, and comes back as it is."""
    array = as_numbers(data, "the matrix")
    size = square_size(array.shape)
    wrap = np.asmatrix if isinstance(data, np.matrix) else np.asarray
    if not is_graph(options) and "transit" not in options:

        def rebuild_matrix(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
            cells = values.reshape(size, size)
            return wrap(cells if matched_rows is None else cells[matched_rows])

        return Entries(size, array.ravel(), None, rebuild_matrix)

    table = array.copy()
    rows, columns = np.nonzero(np.isfinite(table))

    def rebuild_graph(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        cells = table.copy()
        cells[rows, columns] = values
        return wrap(cells)

    ends = (rows, columns)
    return Entries(size, table[ends], ends, rebuild_graph, _transit_times(options, table.shape, ends))


def of_sparse(matrix: Any, options: dict[str, Any]) -> Entries:
    """Every stored value is an entry. The indices are copied, since the caller may change the matrix while a job runs."""
    size = square_size(matrix.shape)
    kind, layout = type(matrix), matrix.format
    listed = matrix.tocoo(copy=False)
    listed_kind = type(listed)
    rows, columns = listed.row.copy(), listed.col.copy()
    starts = matrix.indptr.copy() if layout in ("csr", "csc") else None
    blocks = {"blocksize": matrix.blocksize} if layout == "bsr" else {}

    def rebuild(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        if matched_rows is None and starts is not None:
            return kind((values, (columns if layout == "csr" else rows).copy(), starts.copy()), shape=(size, size))
        new_rows = rows.copy() if matched_rows is None else np.argsort(matched_rows)[rows]
        return kind(listed_kind((values, (new_rows, columns.copy())), shape=(size, size)), **blocks)

    ends = (rows, columns)
    values = as_numbers(listed.data, "the matrix")
    return Entries(size, values, ends, rebuild, _transit_times(options, matrix.shape, ends))
