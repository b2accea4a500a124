"""NetworkX's graphs as entries."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._entries import Entries, as_numbers, transit_times_named


def _attribute(edges: list[Any], option: str, name: Any) -> list[Any]:
    for tail, head, attributes in edges:
        if name not in attributes:
            others = f", or give {option} one of {list(attributes)[:20]}" if attributes else ""
            raise ValueError(
                f"the edge from {tail!r} to {head!r} has no attribute {name!r}; set it on every edge{others}"
            )
    return [attributes[name] for _, _, attributes in edges]


def of_graph(graph: Any, options: dict[str, Any]) -> Entries:
    """Takes the options that it deals with. An undirected edge is two arcs, and so comes back in a directed graph."""
    if options.get("hungarian"):
        raise ValueError("hungarian=True permutes rows, which a graph cannot show; give a matrix")
    if options.pop("undirected", False) and graph.is_directed():
        raise ValueError("undirected=True does not apply to a directed graph; give graph.to_undirected()")
    directed = graph.copy() if graph.is_directed() else graph.to_directed()
    places = {vertex: place for place, vertex in enumerate(directed)}
    edges = list(directed.edges(data=True))
    tails, heads = (np.array([places[edge[side]] for edge in edges], np.intp) for side in (0, 1))
    weight = options.pop("weight", "weight")
    weights = as_numbers(_attribute(edges, "weight", weight), f"the attribute {weight!r}")
    is_timed = any("transit" in edge[2] for edge in edges)
    times = transit_times_named(options, is_timed, lambda name: _attribute(edges, "transit", name))
    if weights.ndim != 1 or (times is not None and times.ndim != 1):
        raise ValueError("each weight and transit time must be a single number")
    options.setdefault("as_", "graph")

    def rebuild(values: NDArray[Any], matched_rows: NDArray[np.intp] | None) -> Any:
        # A copy keeps the order of the edges, and has attributes of its own.
        result = directed.copy()
        for (_, _, attributes), value in zip(result.edges(data=True), values.tolist()):
            attributes[weight] = value
        return result

    return Entries(len(places), weights, (tails, heads), rebuild, times, list(places))
