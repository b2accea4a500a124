"""Seeded sparse matrices for the timings."""
import numpy as np
from scipy import sparse


def grid_arcs(side: int) -> tuple[np.ndarray, np.ndarray]:
    index = np.arange(side * side).reshape(side, side)
    low = np.r_[index[:, :-1].ravel(), index[:-1].ravel()]
    high = np.r_[index[:, 1:].ravel(), index[1:].ravel()]
    return np.r_[low, high], np.r_[high, low]


def from_logarithms(rows: np.ndarray, columns: np.ndarray, logarithms: np.ndarray) -> sparse.csr_matrix:
    """Of entries at one position only the first is kept, so that ties stay ties."""
    size = max(rows.max(), columns.max()) + 1
    first = np.unique(rows * size + columns, return_index=True)[1]
    return sparse.csr_matrix((np.exp(logarithms[first]), (rows[first], columns[first])), shape=(size, size))


def drifting_grid(side: int) -> sparse.csr_matrix:
    rows, columns = grid_arcs(side)
    noise = np.random.default_rng(1).uniform(-0.01, 0.01, len(rows))
    return from_logarithms(rows, columns, np.sign(columns - rows) + noise)


def to_match(size: int) -> dict[str, sparse.csr_matrix]:
    rng = np.random.default_rng(1)
    rows = np.r_[np.arange(size), rng.integers(size, size=4 * size)]
    columns = np.r_[rng.permutation(size), rng.integers(size, size=4 * size)]
    logarithms = rng.uniform(-10, 10, len(rows))
    skew = rng.uniform(-50, 50, size)[rows] + rng.uniform(-50, 50, size)[columns]
    side = round(size**0.5)
    tails, heads = (np.r_[ends, np.arange(side * side)] for ends in grid_arcs(side))
    return {
        "random": from_logarithms(rows, columns, logarithms),
        "random, badly scaled": from_logarithms(rows, columns, logarithms + skew),
        "random, four values": from_logarithms(rows, columns, rng.integers(4, size=len(rows))),
        "grid": from_logarithms(tails, heads, rng.uniform(-10, 10, len(tails))),
    }
