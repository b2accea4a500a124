"""Seeded matrices for the timings and the comparison."""
import numpy as np
from scipy import linalg, sparse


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


def convection(size: int, drift: float) -> np.ndarray:
    """Central differences of a convection-diffusion operator on a line."""
    return 2 * np.eye(size) - (1 + drift) * np.eye(size, k=-1) - (1 - drift) * np.eye(size, k=1)


def eigenproblems() -> dict[str, np.ndarray]:
    rng = np.random.default_rng(1)
    units = 10 ** rng.uniform(-6, 6, 100)
    line = convection(12, 0.05)
    return {
        "Mixed units": units[:, None] * rng.normal(size=(100, 100)) / units,
        "Convection": convection(100, 0.6),
        "Convection, varying diagonal": convection(100, 0.6) + np.diag(np.linspace(0, 4, 100)),
        "Companion": linalg.companion(np.poly(2.0 ** np.arange(-10, 11))),
        "Hessenberg": linalg.hessenberg(np.kron(line, np.eye(12)) + np.kron(np.eye(12), line)),
        "Nearly triangular": np.diag(np.arange(1.0, 5)) + np.eye(4, k=1) + 1e-32 * np.eye(4, k=-3),
    }
