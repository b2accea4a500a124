"""Times --hungarian beside SciPy's matching, and checks that both find the same product.

usage: python3 bench/other/hungarian.py [ROWS [SECONDS_FOR_SCIPY]]
"""
import multiprocessing
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import io, sparse
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

import command
import matrices


def log_product(matrix: sparse.csr_matrix, rows: np.ndarray, columns: np.ndarray) -> float:
    return float(np.log(matrix[rows, columns]).sum())


def scipy_matching(matrix: sparse.csr_matrix) -> tuple[float, float]:
    costs = matrix.copy()
    costs.data = 1 + np.log(matrix.data.max() / matrix.data)
    start = time.perf_counter()
    rows, columns = min_weight_full_bipartite_matching(costs)
    return time.perf_counter() - start, log_product(matrix, rows, columns)


def compare(name: str, matrix: sparse.csr_matrix, folder: Path, limit: float) -> None:
    io.mmwrite(folder / "a.mtx", matrix, symmetry="general")
    summary = command.timed(folder / "a.mtx", "--hungarian", "--potential", str(folder / "p.csv"))
    rows = np.genfromtxt(folder / "p.csv", delimiter=",", names=True)["matched_row"].astype(int) - 1
    with multiprocessing.Pool(1) as pool:
        try:
            seconds, product = pool.apply_async(scipy_matching, [matrix]).get(limit)
            np.testing.assert_allclose(log_product(matrix, rows, np.arange(len(rows))), product, rtol=1e-10)
            theirs = f"{seconds:.1f} s"
        except multiprocessing.TimeoutError:
            theirs = f"over {limit:g} s"
    print(f"| {name} | {summary['solveSeconds']:.1f} s | {theirs} |", flush=True)


def main(size: str = "100000", limit: str = "60") -> None:
    print("| Matrix | `--hungarian` | SciPy's matching |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for name, matrix in matrices.to_match(int(size)).items():
            compare(name, matrix, Path(folder), float(limit))


if __name__ == "__main__":
    main(*sys.argv[1:])
