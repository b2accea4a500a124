"""The Python package on its private server: the first call, a warm call, and a large sparse matrix.

    python_package.py [ROWS]
"""

import statistics
import subprocess
import sys
import time

import numpy as np
from scipy import sparse

from harness import LAUNCHER, ROOT, percentile

# The build writes the package's generated modules, so it comes before the import.
subprocess.run([LAUNCHER, "--version"], check=True)
SOURCE = str(ROOT / "python/src")
sys.path.insert(0, SOURCE)
import maxbalance  # noqa: E402

STARTS, CALLS, WARMING_CALLS, LARGE_RUNS = 5, 500, 2000, 3
ROWS, ENTRIES_PER_ROW = int(sys.argv[1]) if sys.argv[1:] else 10**6, 5
FIRST_CALL = f"""
import sys, time, numpy
sys.path.insert(0, {SOURCE!r})
start = time.perf_counter()
import maxbalance
maxbalance.balance(numpy.arange(100.0).reshape(10, 10))
print(time.perf_counter() - start)
"""


def first_calls() -> None:
    times = [float(subprocess.check_output([sys.executable, "-c", FIRST_CALL])) for _ in range(STARTS)]
    print(f"import and first call: median {statistics.median(times):.2f} s of {STARTS}, slowest {max(times):.2f} s")


def warm_calls() -> None:
    matrix = np.random.default_rng(1).lognormal(0, 3, (10, 10))
    times = []
    for _ in range(WARMING_CALLS + CALLS):
        start = time.perf_counter()
        maxbalance.balance(matrix)
        times.append(1e3 * (time.perf_counter() - start))
    for first in (1, CALLS, WARMING_CALLS):
        some = times[first : first + CALLS]
        median, slow = percentile(some, 0.5), percentile(some, 0.99)
        print(f"10 x 10, {CALLS} calls after {first}: median {median:.2f} ms, 99th percentile {slow:.1f} ms")


def large_calls() -> None:
    """A ring with random chords, so that the matrix is irreducible."""
    rng = np.random.default_rng(1)
    rows = np.tile(np.arange(ROWS), ENTRIES_PER_ROW)
    columns = np.concatenate([(np.arange(ROWS) + 1) % ROWS, rng.integers(ROWS, size=len(rows) - ROWS)])
    matrix = sparse.csr_array((rng.lognormal(0, 3, len(rows)), (rows, columns)), shape=(ROWS, ROWS))
    for _ in range(LARGE_RUNS):
        start = time.perf_counter()
        result = maxbalance.balance(matrix, progress=False)
        assert result.balanced.nnz == matrix.nnz
        whole, solve = time.perf_counter() - start, result.summary.solve_seconds
        print(f"{ROWS} rows, {matrix.nnz} entries: {whole:.2f} s, solveSeconds {solve:.2f}, ratio {whole / solve:.2f}")


first_calls()
warm_calls()
large_calls()
