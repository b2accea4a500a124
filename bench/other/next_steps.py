"""What people do with a scaled matrix, and how far the outcome is from solving the matrix that they started with."""
from typing import Optional

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu


def eigenvectors(matrix: np.ndarray, rebalance: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Values, left and right vectors. LAPACK's eig always balances, but finds nothing to scale in a Schur form."""
    if rebalance:
        return linalg.eig(matrix, left=True)
    triangle, basis = linalg.schur(matrix, output="complex")
    values, left, right = linalg.eig(np.triu(triangle), left=True)
    return values, basis @ left, basis @ right


def eigen_errors(
    matrix: np.ndarray, scaled: np.ndarray, potential: np.ndarray, rebalance: bool = True
) -> tuple[float, float]:
    """The worst eigenvalue's error over the spectral radius, and the worst eigenvector's residual on the input.

    An eigenvalue's error is the correction that the two-sided Rayleigh quotient makes in extended precision, at most 1.
    Extended precision also has the range to undo factors that no double holds.
    """
    values, left, right = eigenvectors(scaled, rebalance)
    left, right = left.conj().astype(np.clongdouble), right.astype(np.clongdouble)
    with np.errstate(all="ignore"):
        moved = np.einsum("ik,ik->k", left, residuals(scaled, values, right))
        corrections = np.where(moved == 0, 0, abs(moved / np.einsum("ik,ik->k", left, right)))
        value_error = np.fmin(1, corrections.max() / abs(values).max())
    vectors = right * np.exp2(-np.rint(potential / np.log(2)).astype(np.longdouble))[:, None]
    vectors /= abs(vectors).max(axis=0)
    lengths = linalg.norm(residuals(matrix, values, vectors), axis=0) / linalg.norm(vectors, axis=0)
    return float(value_error), float(lengths.max() / linalg.norm(matrix))


def residuals(matrix: np.ndarray, values: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return sparse.csr_matrix(matrix, dtype=np.clongdouble) @ vectors - vectors * values


def solve(matrix: sparse.csr_matrix, scaled: sparse.csr_matrix, table: Optional[np.ndarray]) -> tuple[float, int]:
    """The backward error on the input of a sparse LU that prefers the diagonal, and how often it left the diagonal.

    The table is that of a Hungarian scaling, or None for a matrix that was not scaled.
    """
    right_side = matrix @ np.random.default_rng(1).normal(size=matrix.shape[0])
    try:
        factors = splu(scaled.tocsc(), diag_pivot_thresh=0.1, options={"Equil": False})
    except RuntimeError:
        return np.nan, 0
    with np.errstate(all="ignore"):
        if table is None:
            solution = factors.solve(right_side)
        else:
            scaled_side = np.exp(table["row_potential"]) * right_side[table["matched_row"] - 1]
            solution = np.exp(table["column_potential"]) * factors.solve(scaled_side)
        size = sparse.linalg.norm(matrix, np.inf) * abs(solution).max() + abs(right_side).max()
        error = abs(matrix @ solution - right_side).max() / size
    return float(error), int((factors.perm_r != factors.perm_c).sum())
