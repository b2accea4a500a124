"""Frames of pandas as entries: a square table, or an edge list. Each function takes the options that it has dealt with."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._entries import Entries, as_numbers, as_transit_times
from ._matrices import of_dense

_EDGE_LIST_HINT = "for an edge list, name its columns with from_, to and weight"


def of_frame(frame: Any, options: dict[str, Any]) -> Entries:
    return _of_edge_list(frame, options) if "from_" in options or "to" in options else _of_table(frame, options)


def _cells(data: Any) -> NDArray[Any]:
    """The values of a frame or a column, with NaN for any kind of missing value."""
    cells = data.to_numpy()
    return np.where(pd.isna(cells), np.nan, cells) if cells.dtype.kind == "O" else cells


def _are_numbered(labels: Any) -> bool:
    return bool(labels.equals(pd.RangeIndex(len(labels))))


def _column_of_each_row(frame: Any) -> NDArray[np.intp]:
    """Matches by label, then by the labels' text, and by position only if one side has no labels of its own."""
    rows, columns = frame.index, frame.columns
    if len(rows) != len(columns):
        raise ValueError(f"the frame must be square, but its shape is {frame.shape}; {_EDGE_LIST_HINT}")
    for labels in (rows, columns):
        if not labels.is_unique:
            raise ValueError(f"the frame has the label {labels[labels.duplicated()][0]!r} twice")
    # Reading a CSV file gives the rows numbers where the columns get texts.
    for row_keys, column_keys in ((rows, columns), (map(str, rows), map(str, columns))):
        places = {key: place for place, key in enumerate(column_keys)}
        order = np.array([places.get(key, -1) for key in row_keys], np.intp)
        if (order >= 0).all() and len(set(order)) == len(order):
            return order
    if _are_numbered(rows) or _are_numbered(columns):
        return np.arange(len(rows))
    raise ValueError(f"the frame's row {rows[order.argmin()]!r} has no column with the same label")


def _of_table(frame: Any, options: dict[str, Any]) -> Entries:
    """The vertices are in the order of the rows."""
    rows, columns = frame.index, frame.columns
    order = _column_of_each_row(frame)
    cells = as_numbers(_cells(frame), f"the frame ({_EDGE_LIST_HINT})")
    if isinstance(options.get("transit"), pd.DataFrame):
        options["transit"] = _cells(options["transit"].reindex(index=rows, columns=columns))
    if np.shape(options.get("transit", ())) == cells.shape:
        options["transit"] = np.asarray(options["transit"])[:, order]
    table = of_dense(cells[:, order], options)

    def rebuild(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        scaled = table.rebuild(values, matched_rows)
        if matched_rows is not None:
            # The columns stay in the order of the vertices, in which the matched entries are on the diagonal.
            return pd.DataFrame(scaled, rows[matched_rows], columns[order])
        return pd.DataFrame(scaled[:, np.argsort(order)], rows, columns)

    return replace(table, rebuild=rebuild, labels=list(columns[order] if _are_numbered(rows) else rows))


def _column(frame: Any, option: str, name: Any) -> Any:
    if list(frame.columns).count(name) != 1:
        raise ValueError(f"{option} is {name!r}; give one of the frame's columns {list(frame.columns)[:20]}")
    return frame[name]


def _of_edge_list(frame: Any, options: dict[str, Any]) -> Entries:
    """The vertices are in the order in which the rows mention them. An undirected row is followed by its reverse."""
    if options.get("hungarian"):
        raise ValueError("hungarian=True permutes rows, which an edge list cannot show; give a matrix")
    tail, head, weight = options.pop("from_", None), options.pop("to", None), options.pop("weight", "weight")
    ends = np.column_stack([_column(frame, "from_", tail).astype(object), _column(frame, "to", head).astype(object)])
    codes, labels = pd.factorize(ends.ravel())
    if (codes < 0).any():
        raise ValueError(f"the frame's row {frame.index[codes.argmin() // 2]!r} lacks a vertex")
    codes = codes.reshape(-1, 2)
    arcs = frame.copy()
    if options.pop("undirected", False):
        lines = np.repeat(np.arange(len(frame)), np.where(codes[:, 0] == codes[:, 1], 1, 2))
        is_reverse = np.diff(lines, prepend=-1) == 0
        arcs, codes = frame.iloc[lines].copy(), codes[lines]
        codes[is_reverse] = codes[is_reverse, ::-1]
        arcs[tail], arcs[head] = (pd.Index(list(labels), tupleize_cols=False)[codes[:, side]] for side in (0, 1))
    weights = as_numbers(_cells(_column(arcs, "weight", weight)), f"the column {weight!r}")
    transit = options.pop("transit", "transit" if "transit" in frame.columns else None)
    times = None if transit is None else as_transit_times(_cells(_column(arcs, "transit", transit)))
    options.setdefault("as_", "graph")

    def rebuild(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        result = arcs.copy()
        result[weight] = values
        return result

    return Entries(len(labels), weights, (codes[:, 0], codes[:, 1]), rebuild, times, list(labels))
