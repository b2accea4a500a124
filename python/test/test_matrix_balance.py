"""`matrix_balance` beside SciPy's."""

import inspect

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import linalg
from support import dense

import maxbalance

SKEW = np.logspace(0, 8, 7)
SHUFFLE = np.ix_(*[[4, 0, 6, 2, 5, 1, 3]] * 2)
MATRICES = {
    "skewed": dense(7) * SKEW / SKEW[:, None],
    "single": (dense(7) * SKEW / SKEW[:, None]).astype(np.float32),
    "complex": (dense(7) + 1j) * SKEW / SKEW[:, None],
    "single complex": (dense(7) + 1j).astype(np.complex64),
    "integer": np.array([[1, 2, 0], [9000, 1, 1], [1, 2, 3]]),
    "triangular": np.triu(dense(7))[SHUFFLE],
    "blocks": (np.triu(dense(7), -1) * (np.arange(7) != 2))[SHUFFLE],
    "zero": np.zeros((3, 3)),
    "scalar": 5.0,
}


def test_it_takes_scipys_arguments():
    ours, theirs = (inspect.signature(module.matrix_balance).parameters.values() for module in (maxbalance, linalg))

    assert [(each.name, each.default) for each in ours] == [(each.name, each.default) for each in theirs]


def test_it_warns_where_its_eigenvectors_are_worse_than_scipys():
    a = np.triu(np.random.default_rng(7).normal(size=(200, 200)), -1)

    with pytest.warns(maxbalance.AdviceWarning, match="eigenvectors"):
        b, t = maxbalance.matrix_balance(a)

    def residual(values, vectors):
        return (np.linalg.norm(a @ vectors - vectors * values, axis=0) / np.linalg.norm(vectors, axis=0)).max()

    values, vectors = linalg.eig(b)
    assert residual(values, t @ vectors) > 100 * residual(*linalg.eig(a))


@pytest.mark.parametrize("name", MATRICES)
@pytest.mark.parametrize("permute", [True, False])
@pytest.mark.parametrize("scale", [True, False])
def test_it_returns_what_scipy_does(name, permute, scale):
    a = MATRICES[name]
    before = np.copy(a)

    def parts(module):
        b, t = module.matrix_balance(a, permute, scale)
        same, (factors, order) = module.matrix_balance(a, permute, scale, separate=True)
        assert_array_equal(b, same)
        assert_array_equal(t[order], np.diag(factors))
        assert_array_equal(t @ b, np.atleast_2d(a) @ t)
        assert (np.frexp(factors)[0] == 0.5).all() and (scale or (factors == 1).all())
        assert permute or order.tolist() == sorted(order)
        return [(part.shape, part.dtype) for part in (b, t, factors, order)]

    assert parts(maxbalance) == parts(linalg)
    assert_array_equal(a, before)


def test_it_isolates_eigenvalues_and_shrinks_the_norm_as_scipy_does():
    assert not np.tril(maxbalance.matrix_balance(MATRICES["triangular"])[0], -1).any()
    ours, theirs = (linalg.norm(module.matrix_balance(MATRICES["skewed"])[0]) for module in (maxbalance, linalg))
    assert ours < 4 * theirs < linalg.norm(MATRICES["skewed"]) / 1000


@pytest.mark.filterwarnings("ignore::maxbalance.AdviceWarning")
def test_it_recovers_eigenvalues_that_scipy_loses():
    n = 100
    a = 2 * np.eye(n) - 1.6 * np.eye(n, k=-1) - 0.4 * np.eye(n, k=1)
    exact = 2 - 1.6 * np.cos(np.arange(1, n + 1) * np.pi / (n + 1))

    ours, theirs = (
        abs(np.sort(linalg.eigvals(module.matrix_balance(a)[0])) - exact).max() for module in (maxbalance, linalg)
    )

    assert ours < 1e-12 and theirs > 1e-3


def test_stacks_and_empty_matrices():
    stack = np.stack([MATRICES["skewed"], MATRICES["blocks"]])

    b, t = maxbalance.matrix_balance(stack)

    assert_array_equal(t @ b, stack @ t)
    assert [part.shape for part in maxbalance.matrix_balance(np.empty((0, 0)))] == [(0, 0), (0, 0)]


@pytest.mark.parametrize("a", [np.ones((2, 3)), [[1, np.nan], [1, 1]], [[np.inf, 1], [1, 1]]])
@pytest.mark.parametrize("module", [maxbalance, linalg])
def test_it_refuses_what_scipy_does(module, a):
    with pytest.raises(ValueError):
        module.matrix_balance(a)
