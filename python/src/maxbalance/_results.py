"""The answers of the four tasks. Arrays have an element for each vertex, in the order of `labels`."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._entries import as_numbers
from ._errors import AdviceWarning, advice_of
from ._options import in_python_words
from .v1 import balance_pb2

_LN_2 = float(np.log(2))
# The square of a number with a smaller binary exponent is a normal double.
_SAFE_EXPONENT = 498


class ListedEntries(NamedTuple):
    """A result that has no type of the caller's to take."""

    values: NDArray[Any]
    rows: NDArray[np.intp]
    columns: NDArray[np.intp]


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What every task gives. `summary` is the API's message, with every figure that the command line prints."""

    summary: balance_pb2.Summary
    labels: Sequence[Hashable]

    @property
    def imbalance(self) -> float:
        """The certified bound on what is left: of a cut's imbalance, or of the error in a cycle's value."""
        return self.summary.imbalance

    @property
    def warnings(self) -> list[str]:
        """What to know before relying on the result, the advice included."""
        return [in_python_words(text) for text in self.summary.warnings]

    @property
    def advice(self) -> list[AdviceWarning]:
        """Other options that would probably serve the next step better."""
        return advice_of(self.summary)

    def _describe(self, **figures: object) -> str:
        if self.summary.warnings:
            figures["warnings"] = len(self.summary.warnings)
        shown: dict[str, object] = {"vertices": self.summary.vertices, "arcs": self.summary.arcs, **figures}
        texts = (
            f"{name}={value:.6g}" if isinstance(value, float) else f"{name}={value}" for name, value in shown.items()
        )
        return f"<{type(self).__name__} {' '.join(texts)}>"


@dataclass(frozen=True, eq=False, repr=False)
class Balancing(Result):
    """A matrix becomes D A inv(D) with D = diag(factors), and an arc's weight potential[tail] + w - potential[head].

    With `hungarian`, row i of the result is exp(row_potential[i]) * A[matched_rows[i]] * exp(column_potential).
    """

    _balanced: Any
    potential: NDArray[np.float64]
    factors: NDArray[np.float64] | None
    components: NDArray[np.intp]
    permutation: NDArray[np.intp]
    matched_rows: NDArray[np.intp] | None
    row_potential: NDArray[np.float64] | None
    column_potential: NDArray[np.float64] | None

    @cached_property
    def balanced(self) -> Any:
        """The result in the input's own type. For a file it is a `scipy.sparse.coo_array`, which needs SciPy."""
        if not isinstance(self._balanced, ListedEntries):
            return self._balanced
        from scipy.sparse import coo_array

        values, rows, columns = self._balanced
        return coo_array((values, (rows, columns)), shape=(self.summary.vertices,) * 2)

    def right_eigenvectors(self, vectors: ArrayLike) -> NDArray[Any]:
        """Takes a right eigenvector of the result, or columns of them, back to the input's: inv(D) @ vectors.

        A vector whose largest element would be above 1e150 or below 1e-150 is scaled to bring that near 1.
        """
        return self._map_back(vectors, -1)

    def left_eigenvectors(self, vectors: ArrayLike) -> NDArray[Any]:
        """The same for left eigenvectors, conjugated or not: D @ vectors."""
        return self._map_back(vectors, 1)

    def _map_back(self, vectors: ArrayLike, side: int) -> NDArray[Any]:
        """Keeps mantissas and exponents apart, so that powers of two stay exact and D itself may overflow."""
        if self.factors is None:
            raise ValueError("only a matrix that was balanced without hungarian=True keeps its eigenvectors")
        given = as_numbers(vectors, "vectors")
        if given.ndim not in (1, 2) or len(given) != len(self.factors) or not np.isfinite(given).all():
            raise ValueError(f"vectors must be finite and have {len(self.factors)} rows; the shape is {given.shape}")
        is_normal = np.isfinite(self.factors) & (self.factors >= np.finfo(float).tiny)
        mantissas, exponents = np.frexp(np.where(is_normal, self.factors, 1))
        whole = np.ceil(self.potential / _LN_2)
        mantissas = np.where(is_normal, mantissas, np.exp(self.potential - whole * _LN_2))
        exponents = side * np.where(is_normal, exponents, whole)
        # Transposed, each vector is a row, which broadcasts against the factors.
        rows = given.T
        sizes = np.where(rows == 0, -np.inf, np.frexp(abs(rows))[1] + exponents)
        top = sizes.max(axis=-1, keepdims=True, initial=-np.inf)
        shifts = (exponents - np.where(np.isfinite(top) & (abs(top) > _SAFE_EXPONENT), top, 0)).astype(np.intc)
        mapped = np.ldexp(rows.real, shifts)
        if np.iscomplexobj(rows):
            mapped = mapped + 1j * np.ldexp(rows.imag, shifts)
        return np.asarray(mapped * mantissas if side > 0 else mapped / mantissas).T

    def __repr__(self) -> str:
        before, after = self.summary.before, self.summary.after
        largest = {"largest": f"{before.largest:.6g}->{after.largest:.6g}"} if after.HasField("largest") else {}
        return self._describe(**largest, imbalance=self.imbalance)


@dataclass(frozen=True, eq=False, repr=False)
class Verification(Result):
    """Whether the input is max-balanced as it stands, which is also its truth value.

    `worst_cut` has the labels inside the cut that is furthest out of balance, or none.
    """

    is_balanced: bool
    worst_cut: list[Hashable]

    def __bool__(self) -> bool:
        return self.is_balanced

    def __repr__(self) -> str:
        return self._describe(is_balanced=self.is_balanced, imbalance=self.imbalance)


@dataclass(frozen=True, eq=False, repr=False)
class BestCycle(Result):
    """The labels along a best `cycle`, the `potential` that proves it, and the best value that each vertex reaches."""

    cycle: list[Hashable]
    potential: NDArray[np.float64]
    cycle_times: NDArray[np.float64]


@dataclass(frozen=True, eq=False, repr=False)
class CycleMean(BestCycle):
    """`mean` is None without a cycle. The max-plus `eigenvector` is None unless the graph is strongly connected."""

    mean: float | None
    eigenvector: NDArray[np.float64] | None

    def __repr__(self) -> str:
        return self._describe(mean=self.mean, cycle_length=len(self.cycle))


@dataclass(frozen=True, eq=False, repr=False)
class CycleRatio(BestCycle):
    """`ratio` is None without a cycle that takes any transit time."""

    ratio: float | None

    def __repr__(self) -> str:
        return self._describe(ratio=self.ratio, cycle_length=len(self.cycle))
