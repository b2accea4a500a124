"""A balancing in the conventions of `scipy.linalg.matrix_balance`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._entries import as_numbers, square_size
from ._errors import AdviceWarning, warn
from ._results import Balancing


def _result_type(given: np.dtype[Any]) -> Any:
    """LAPACK's single precision for what that holds exactly, as SciPy chooses."""
    single, double = (np.complex64, np.complex128) if given.kind == "c" else (np.float32, np.float64)
    return single if np.can_cast(given, single) else double


def matrix_balance(
    balance: Callable[[NDArray[Any]], Balancing], data: ArrayLike, permute: bool, scale: bool, separate: bool
) -> tuple[NDArray[Any], Any]:
    """The last two axes are a matrix, and any before them count the matrices of a stack."""
    if hasattr(data, "tocoo"):
        raise ValueError("matrix_balance takes a dense matrix; use balance(a, mild=True, power_of_two=True)")
    stack = np.atleast_2d(as_numbers(data, "the matrix"))
    size = square_size(stack.shape[-2:])
    balanced = np.empty(stack.shape, _result_type(np.asarray(data).dtype))
    scales = np.ones(stack.shape[:-1])
    orders = np.empty(stack.shape[:-1], int)
    transforms = np.zeros(stack.shape if not separate else 0)
    for place in np.ndindex(stack.shape[:-2]) if size else ():
        result = balance(stack[place])
        # The caller gets no result whose warnings could be read.
        for text in (text for text in result.warnings if "eigenvectors" in text):
            warn(AdviceWarning(text, "WIDE_SPREAD"))
        # As in LAPACK, an irreducible matrix keeps its order, and with it any band.
        order = orders[place] = np.argsort(result.components, kind="stable") if permute else np.arange(size)
        with np.errstate(over="ignore", divide="ignore"):
            balanced[place] = (result.balanced if scale else stack[place])[np.ix_(order, order)]
            if scale and result.factors is not None:
                scales[place] = 1 / result.factors[order]
        if not separate:
            transforms[place][order, np.arange(size)] = scales[place]
    if not (scales.all() and np.isfinite(scales).all() and np.isfinite(balanced).all()):
        raise ValueError(
            "the scaling is past the range of the result's type; use balance(a, mild=True, power_of_two=True),"
            " which keeps its logarithms"
        )
    return balanced, (scales, orders) if separate else transforms
