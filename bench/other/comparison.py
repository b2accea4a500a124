"""Prints the tables of docs/comparison.md: what each scaling does to matrices whose eigenvalues are known.

usage: python3 bench/other/comparison.py
"""
import tempfile
from pathlib import Path
from typing import Iterator

import numpy as np
from scipy import linalg, optimize

import command


def convection(size: int, drift: float) -> tuple[np.ndarray, np.ndarray]:
    """Central differences of a convection-diffusion operator on a line, and their eigenvalues."""
    matrix = 2 * np.eye(size) - (1 + drift) * np.eye(size, k=-1) - (1 - drift) * np.eye(size, k=1)
    return matrix, 2 - 2 * np.sqrt(1 - drift**2) * np.cos(np.arange(1, size + 1) * np.pi / (size + 1))


def cases() -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    rng = np.random.default_rng(1)
    values = np.linspace(1, 2, 100)
    basis = linalg.qr(rng.normal(size=(100, 100)))[0] + rng.normal(size=(100, 100)) / 40
    mild = basis * values @ linalg.inv(basis)
    yield "Well scaled", mild, values
    units = 10 ** rng.uniform(-6, 6, 100)
    yield "Mixed units", units[:, None] * mild / units, values
    yield "Convection", *convection(100, 0.6)
    roots = 2.0 ** np.arange(-10, 11)
    yield "Companion", linalg.companion(np.poly(roots)), roots
    line, values = convection(12, 0.05)
    plane = np.kron(line, np.eye(12)) + np.kron(np.eye(12), line)
    yield "Hessenberg", linalg.hessenberg(plane), np.add.outer(values, values).ravel()
    values = np.arange(1.0, 5)
    yield "Nearly triangular", np.diag(values) + np.eye(4, k=1) + 1e-32 * np.eye(4, k=-3), values


def our_factors(matrix: np.ndarray, *options: str) -> np.ndarray:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        np.save(folder / "a.npy", matrix)
        command.balance(folder / "a.npy", "--power-of-two", "--potential", str(folder / "p.csv"), *options)
        return np.genfromtxt(folder / "p.csv", delimiter=",", names=True)["factor"]


def scalings(matrix: np.ndarray) -> Iterator[tuple[str, np.ndarray]]:
    yield "none", np.ones(len(matrix))
    yield "LAPACK", 1 / linalg.lapack.dgebal(matrix, scale=1, permute=0)[3]
    yield "`--norm 2`", our_factors(matrix, "--norm", "2")
    yield "max", our_factors(matrix)


def eigenpairs(matrix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """By the Schur form and back substitution, because eig would balance once more."""
    triangle, basis = linalg.schur(matrix, output="complex")
    values = np.diag(triangle)
    vectors = np.eye(len(matrix), dtype=complex)
    for k in range(1, len(matrix)):
        shifted = triangle[:k, :k] - values[k] * np.eye(k)
        least = np.finfo(float).eps * abs(values[k]) + np.finfo(float).tiny
        np.fill_diagonal(shifted, np.where(abs(np.diag(shifted)) < least, least, np.diag(shifted)))
        vectors[:k, k] = linalg.solve_triangular(shifted, -triangle[:k, k])
    return values, basis @ vectors


def figures(matrix: np.ndarray, known: np.ndarray, factors: np.ndarray) -> list[str]:
    scaled = factors[:, None] * matrix / factors
    values, vectors = eigenpairs(scaled)
    errors = abs(values[:, None] - known) / abs(known)
    vectors /= factors[:, None]
    vectors /= abs(vectors).max(axis=0)
    residuals = linalg.norm(matrix @ vectors - vectors * values, axis=0) / linalg.norm(vectors, axis=0)
    sizes = [abs(scaled - np.diag(np.diag(scaled))).max(), linalg.norm(scaled), factors.max() / factors.min()]
    accuracy = [errors[optimize.linear_sum_assignment(errors)].max(), residuals.max() / linalg.norm(matrix)]
    return [f"{size:.3g}" for size in sizes] + [f"{error:.0e}" for error in accuracy]


def main() -> None:
    print("| Matrix | Scaling | Largest entry | Frobenius norm | Spread | Eigenvalue error | Eigenvector residual |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for name, matrix, known in cases():
        for scaling, factors in scalings(matrix):
            label = name if scaling == "none" else ""
            print("|", " | ".join([label, scaling, *figures(matrix, known, factors)]), "|", flush=True)


if __name__ == "__main__":
    main()
