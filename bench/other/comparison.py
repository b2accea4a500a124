"""Prints the tables of docs/comparison.md: how the next step comes out after each scaling.

usage: python3 bench/other/comparison.py eigen [FOLDER]
       python3 bench/other/comparison.py solve FOLDER

The folder holds square matrices as .mtx, .mtx.gz, .npy or SciPy's .npz. Without one, generated matrices are used.
"""
import sys
import tempfile
from pathlib import Path
from typing import Iterable, Iterator

import numpy as np
from scipy import io, sparse

import command
import matrices
import next_steps

Named = Iterable[tuple[str, sparse.csr_matrix]]

# A figure wins or loses if it differs by this factor. Errors below the floor are all as good as each other.
MARGIN = 100
FLOOR = 1e-15

# A solve whose backward error is larger has failed.
FAILED = 1e-10


def read_folder(folder: Path) -> Iterator[tuple[str, sparse.csr_matrix]]:
    readers = {".mtx": io.mmread, ".mtx.gz": io.mmread, ".npy": np.load, ".npz": sparse.load_npz}
    for file in sorted(folder.iterdir(), key=lambda path: path.name.lower()):
        for extension, read in readers.items():
            if file.name.endswith(extension):
                yield file.name.removesuffix(extension), sparse.csr_matrix(read(str(file))) * 1.0


def scale(matrix: sparse.csr_matrix, *options: str) -> tuple[np.ndarray, sparse.csr_matrix, dict]:
    """The potential table, the result and the summary of one run."""
    with tempfile.TemporaryDirectory() as name:
        given, result, potential = (Path(name, file) for file in ("a.npz", "b.npz", "p.npy"))
        sparse.save_npz(given, matrix)
        summary = command.balance(given, "-o", str(result), "--potential", str(potential), *options)
        return np.load(potential), sparse.load_npz(result), summary


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def digits(summary: dict) -> str:
    """The spread in decimal digits, with a star if the run advised mild scaling."""
    advised = any("mild" in advice["options"] for advice in summary["advice"])
    return f"{summary['spread'] / np.log(10):.0f}" + "\\*" * advised


def tally(ours: list[float], theirs: list[float]) -> str:
    ratios = np.maximum(ours, FLOOR) / np.maximum(theirs, FLOOR)
    wins, losses = (ratios <= 1 / MARGIN).sum(), (ratios >= MARGIN).sum()
    return f"{wins} / {len(ratios) - wins - losses} / {losses}"


def compare_eigenproblems(problems: Named) -> None:
    errors: dict[str, list[tuple[float, float]]] = {"none": [], "LAPACK": [], "default": [], "`--mild`": []}
    heading("Matrix", "Rows", "Spread", *errors)
    for name, matrix in problems:
        dense, unscaled = matrix.toarray(), np.zeros(matrix.shape[0])
        errors["none"].append(next_steps.eigen_errors(dense, dense, unscaled, rebalance=False))
        errors["LAPACK"].append(next_steps.eigen_errors(dense, dense, unscaled))
        spreads = []
        for scaling, options in (("default", ""), ("`--mild`", "--mild")):
            table, result, summary = scale(matrix, "--power-of-two", *options.split())
            errors[scaling].append(next_steps.eigen_errors(dense, result.toarray(), table["potential"]))
            spreads.append(digits(summary))
        latest = [found[-1] for found in errors.values()]
        row(name, len(dense), ", ".join(spreads), *[f"{values:.0e}, {vectors:.0e}" for values, vectors in latest])
    heading("Wins / ties / losses", "Eigenvalues", "Eigenvectors")
    for ours in ("default", "`--mild`"):
        for theirs in ("none", "LAPACK"):
            row(f"{ours} against {theirs}", *map(tally, np.transpose(errors[ours]), np.transpose(errors[theirs])))


def compare_solves(problems: Named) -> None:
    solves: dict[str, list[tuple[float, int]]] = {"none": [], "`--hungarian`": [], "with `--mild`": []}
    heading("Matrix", "Rows", "Spread", *solves)
    for name, matrix in problems:
        solves["none"].append(next_steps.solve(matrix, matrix, None))
        spreads = []
        for scaling, options in (("`--hungarian`", ""), ("with `--mild`", "--mild")):
            table, result, summary = scale(matrix, "--hungarian", *options.split())
            solves[scaling].append(next_steps.solve(matrix, result, table))
            spreads.append(digits(summary))
        latest = [found[-1] for found in solves.values()]
        row(name, matrix.shape[0], ", ".join(spreads), *[f"{error:.0e}, {pivots}" for error, pivots in latest])
    heading("Scaling", "Failed solves", "Pivots off the diagonal")
    for scaling, found in solves.items():
        row(scaling, sum(not error <= FAILED for error, _ in found), sum(pivots for _, pivots in found))


def main(arguments: list[str]) -> None:
    if arguments == ["eigen"]:
        compare_eigenproblems((name, sparse.csr_matrix(matrix)) for name, matrix in matrices.eigenproblems().items())
    elif len(arguments) == 2 and arguments[0] in ("eigen", "solve"):
        compare = compare_eigenproblems if arguments[0] == "eigen" else compare_solves
        compare(read_folder(Path(arguments[1])))
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(sys.argv[1:])
