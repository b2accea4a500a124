"""Frames of pandas as entries: a square table, or an edge list. Each function takes the options that it has dealt with."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._entries import Entries, as_numbers, transit_times_named
from ._matrices import of_dense

_EDGE_LIST_HINT = "for an edge list, name its columns with from_, to and weight"
_HEADINGS_OF_ENDS = ({"from", "to"}, {"source", "target"})
_NAMES_OF_TOTALS = {"all", "total", "totals", "grand total", "sum"}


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
    if any(ends <= {str(label).lower() for label in columns} for ends in _HEADINGS_OF_ENDS):
        raise ValueError(f"the frame's columns are {list(columns)[:20]}, which no rows match; {_EDGE_LIST_HINT}")
    # The numbers from 0 are labels if the other side has some of them too, unless pandas made them up.
    if any(_are_numbered(side) and (isinstance(side, pd.RangeIndex) or (order < 0).all()) for side in (rows, columns)):
        return np.arange(len(rows))
    raise ValueError(f"the frame's row {rows[order.argmin()]!r} has no column with the same label")


def _refuse_totals(cells: NDArray[Any], labels: Any) -> None:
    """Margins, as crosstab and pivot_table add them, would be balanced as one more vertex."""
    for place, label in enumerate(labels):
        if str(label).strip().lower() in _NAMES_OF_TOTALS:
            known = np.nan_to_num(cells)
            sides = (np.delete(side, place, axis=1) for side in (known, known.T))
            if len(labels) > 2 and all(np.allclose(side.sum(axis=0), 2 * side[place], atol=0) for side in sides):
                raise ValueError(
                    f"the frame's row and column {label!r} are the sums of the others;"
                    f" leave them out with .drop(index={label!r}, columns={label!r})"
                )


def _of_table(frame: Any, options: dict[str, Any]) -> Entries:
    """The vertices are in the order of the rows."""
    rows, columns = frame.index, frame.columns
    order = _column_of_each_row(frame)
    cells = as_numbers(_cells(frame), f"the frame ({_EDGE_LIST_HINT})")
    cells = cells[:, order]
    _refuse_totals(cells, rows)
    if isinstance(times := options.get("transit"), pd.DataFrame):
        if not (rows.isin(times.index).all() and columns.isin(times.columns).all()):
            raise ValueError("the frame of transit times must have the labels of the frame of weights")
        options["transit"] = _cells(times.reindex(index=rows, columns=columns))
    if np.shape(options.get("transit", ())) == cells.shape:
        options["transit"] = np.asarray(options["transit"])[:, order]
    table = of_dense(cells, options)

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
    if (alike := pd.Series(labels).map(str).duplicated()).any():
        raise ValueError(
            f"the frame has the vertex {labels[alike.argmax()]} in two types; give the columns of both ends one type"
        )
    codes = codes.reshape(-1, 2)
    arcs = frame.copy()
    if options.pop("undirected", False):
        lines = np.repeat(np.arange(len(frame)), np.where(codes[:, 0] == codes[:, 1], 1, 2))
        is_reverse = np.diff(lines, prepend=-1) == 0
        arcs, codes = frame.iloc[lines].copy(), codes[lines]
        codes[is_reverse] = codes[is_reverse, ::-1]
        arcs[tail], arcs[head] = (pd.Index(list(labels), tupleize_cols=False)[codes[:, side]] for side in (0, 1))
    weights = as_numbers(_cells(_column(arcs, "weight", weight)), f"the column {weight!r}")
    times = transit_times_named(
        options, "transit" in frame.columns, lambda name: _cells(_column(arcs, "transit", name))
    )
    options.setdefault("as_", "graph")

    def rebuild(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        result = arcs.copy()
        result[weight] = values
        return result

    return Entries(len(labels), weights, (codes[:, 0], codes[:, 1]), rebuild, times, list(labels))
