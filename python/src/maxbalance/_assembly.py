"""Makes a task's result object from the summary and the arrays that the server sent."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

from ._entries import Entries
from ._errors import warn
from ._results import Balancing, CycleMean, CycleRatio, ListedEntries, Verification
from ._wire import ResultArrays
from .v1 import balance_pb2

AnyResult = Union[Balancing, CycleMean, CycleRatio, Verification]


class LongLists(NamedTuple):
    """The parts of an answer that a summary cuts short. None stands for a part that the summary has whole."""

    vertices: Sequence[int] | None = None
    eigenvector: NDArray[np.float64] | None = None


def assemble(
    summary: balance_pb2.Summary, arrays: ResultArrays, entries: Entries | None, long: LongLists = LongLists()
) -> AnyResult:
    """Also passes the advice on as warnings."""
    labels: Sequence[Hashable] = (entries.labels if entries else arrays.names()) or range(summary.vertices)

    def labelled(listed: balance_pb2.VertexList) -> list[Hashable]:
        return [labels[vertex] for vertex in (listed.vertices if long.vertices is None else long.vertices)]

    result: AnyResult
    if summary.task == balance_pb2.TASK_BALANCE:
        result = _balancing(summary, arrays, entries, labels)
    elif summary.task == balance_pb2.TASK_VERIFY:
        verdict = summary.verification
        result = Verification(summary, labels, verdict.balanced, labelled(verdict.worst_cut.inside))
    else:
        best = (labelled(summary.critical_cycle), arrays.doubles("potential"), arrays.doubles("cycle_times"))
        if summary.task == balance_pb2.TASK_CYCLE_MEAN:
            mean = summary.cycle_mean
            vector = np.array(mean.eigenvector) if mean.eigenvector else long.eigenvector
            result = CycleMean(summary, labels, *best, None if mean.acyclic else mean.mean, vector)
        else:
            ratio = summary.cycle_ratio
            result = CycleRatio(summary, labels, *best, None if ratio.acyclic else ratio.ratio)
    for advice in result.advice:
        warn(advice)
    return result


def _balancing(
    summary: balance_pb2.Summary, arrays: ResultArrays, entries: Entries | None, labels: Sequence[Hashable]
) -> Balancing:
    is_hungarian = summary.HasField("factor_spreads")
    potential = arrays.doubles("potential")
    matched_rows = arrays.indices("matched_rows") if is_hungarian else None
    balanced: Any
    if entries is None:
        balanced = ListedEntries(arrays.values(), arrays.indices("rows"), arrays.indices("columns"))
    else:
        balanced = entries.rebuild(arrays.values().astype(entries.values.dtype, copy=False), matched_rows)
    has_factors = summary.kind == balance_pb2.KIND_MATRIX and not is_hungarian
    return Balancing(
        summary,
        labels,
        balanced,
        potential,
        _factors(arrays.doubles("factors"), potential) if has_factors else None,
        arrays.indices("components"),
        arrays.indices("permutation"),
        matched_rows,
        arrays.doubles("row_potential") if is_hungarian else None,
        arrays.doubles("column_potential") if is_hungarian else None,
    )


def _factors(sent: NDArray[np.float64], potential: NDArray[np.float64]) -> NDArray[np.float64]:
    """The server sends zero for a factor that is out of range, and an older server sends no factors."""
    if len(sent) == len(potential) and sent.all():
        return sent
    with np.errstate(over="ignore", under="ignore"):
        return np.where(sent == 0, np.exp(potential), sent) if len(sent) else np.exp(potential)
