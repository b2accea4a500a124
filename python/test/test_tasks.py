"""Tasks and options give the command line's bits, and advice and errors speak Python."""

import subprocess

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import io, linalg, sparse
from support import EXAMPLES, LAUNCHER, dense, ring_with_chords

import maxbalance

REDUCIBLE = np.triu(dense(8), -1) * (np.arange(8) != 3)


@pytest.mark.filterwarnings("ignore::maxbalance.AdviceWarning")
@pytest.mark.parametrize(
    "matrix, flags, options",
    [
        (dense(8), "", {}),
        (dense(200), "--mild --power-of-two", dict(mild=True, power_of_two=True)),
        (dense(8), "--hungarian --mild", dict(hungarian=True, mild=True)),
        (dense(8), "--norm 1 --signed", dict(norm=1, signed=True)),
        (dense(8), "--as graph --objective min --fix 1 --fix 3", dict(as_="graph", objective="min", fix=[0, 2])),
        (
            REDUCIBLE,
            "--reducible bound --epsilon 1e-3 --method karp",
            dict(reducible="bound", epsilon=1e-3, method="karp"),
        ),
    ],
)
def test_the_same_bits_as_the_command_line(matrix, flags, options, tmp_path):
    np.save(tmp_path / "a.npy", matrix)
    command = [LAUNCHER, *f"balance a.npy -o b.npy --potential p.npy {flags}".split()]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    table = np.load(tmp_path / "p.npy")

    result = maxbalance.balance(matrix, **options)

    assert_array_equal(result.balanced, np.load(tmp_path / "b.npy"))
    assert_array_equal(result.components, table["component"] - 1)
    for column in {"potential", "factor", "row_potential", "column_potential"} & set(table.dtype.names):
        assert_array_equal(getattr(result, column.replace("factor", "factors")), table[column])


def test_the_permutation_makes_a_reducible_matrix_block_triangular():
    order = np.random.default_rng(1).permutation(8)
    result = maxbalance.balance(REDUCIBLE[np.ix_(order, order)], mild=True)

    assert not result.balanced[np.ix_(result.permutation, result.permutation)][4:, :4].any()


def test_eigenvectors_are_taken_back():
    a = dense(8) * np.logspace(0, 12, 8) / np.logspace(0, 12, 8)[:, None]
    result = maxbalance.balance(a, mild=True, power_of_two=True)
    values, left, right = linalg.eig(result.balanced, left=True)

    right, left = result.right_eigenvectors(right), result.left_eigenvectors(left).conj().T

    assert_allclose(a @ right, right * values, rtol=1e-8)
    assert_allclose(left @ a, values[:, None] * left, rtol=1e-8)


@pytest.mark.filterwarnings("ignore::maxbalance.AdviceWarning")
def test_eigenvectors_are_taken_back_although_the_factors_overflow():
    result = maxbalance.balance(2.0**300 * np.eye(9, k=1) + 2.0**-300 * np.eye(9, k=-1), power_of_two=True)

    vector = result.right_eigenvectors(np.ones(9))

    assert np.isinf(result.factors).any()
    assert 0.25 <= vector[0] <= 4 and vector[1] / vector[0] == pytest.approx(2.0**-300, rel=1e-9, abs=0)


def test_verify_names_the_worst_cut():
    verdict = maxbalance.verify(pd.DataFrame([[0, 64], [1, 0]], ["x", "y"], ["x", "y"]))

    assert not verdict and verdict.worst_cut in (["x"], ["y"])
    assert verdict.imbalance == pytest.approx(np.log(64))


def test_cycle_mean_gives_the_cycle_and_the_eigenvector():
    times = np.array([[2, 5], [3, 3]])

    best = maxbalance.cycle_mean(times, as_="graph")

    assert (best.mean, sorted(best.cycle), best.cycle_times.tolist()) == (4, [0, 1], [4, 4])
    assert_array_equal((times + best.eigenvector).max(axis=1), 4 + best.eigenvector)
    assert maxbalance.cycle_ratio(times, as_="graph", transit=[[1, 1], [3, 1]]).ratio == 3
    assert maxbalance.cycle_mean(nx.DiGraph([(0, 1, {"weight": 1})])).mean is None
    assert maxbalance.cycle_mean(EXAMPLES / "ring.d").mean == 7


def test_a_cycle_is_whole_where_the_summary_cuts_it_short():
    vertices = np.arange(40_000)
    names = [f'"v", #{vertex}\n' for vertex in vertices]
    ring = pd.DataFrame({"u": names, "v": np.roll(names, -1), "weight": np.where(vertices < 20_000, 3, 1)})

    best = maxbalance.cycle_mean(ring, from_="u", to="v")

    assert_array_equal(best.cycle, np.roll(names, -names.index(best.cycle[0])))
    assert_array_equal(ring["weight"] + np.roll(best.eigenvector, -1), best.mean + best.eigenvector)


def test_a_cut_is_whole_where_the_summary_cuts_it_short():
    half = 11_000
    links = np.ones(2 * half - 1)
    is_middle = np.arange(len(links)) == half - 1

    cut = maxbalance.verify(sparse.diags([links - 0.9 * is_middle, links - 0.5 * is_middle], [-1, 1])).worst_cut

    assert cut in (list(range(half)), list(range(half, 2 * half)))


@pytest.mark.parametrize("size", [20, 2000, 20_000])
def test_the_callback_gets_every_iteration_in_order(size):
    seen = []

    result = maxbalance.balance(ring_with_chords(size), on_iteration=seen.append)

    assert [iteration.sequence for iteration in seen] == list(range(1, result.summary.iterations + 1))
    assert seen[0].mean == result.summary.max_cycle_mean and seen[-1].clusters == 1


def test_advice_is_a_warning_at_the_callers_line():
    a = [[1, 1], [1e-32, 2]]
    with pytest.warns(maxbalance.AdviceWarning, match="; mild=True spreads") as caught:
        result = maxbalance.balance(a)

    (advice,) = caught
    assert advice.filename == __file__ and advice.message.code == "WIDE_SPREAD"
    assert result.warnings == [str(advice.message)]
    assert maxbalance.balance(a, **advice.message.options).warnings == []


def test_advice_can_be_followed_on_a_graph():
    graph = nx.DiGraph([(0, 1, {"weight": 7, "transit": 1}), (1, 0, {"weight": 1, "transit": 3})])

    with pytest.warns(maxbalance.AdviceWarning, match="cycle_ratio"):
        maxbalance.cycle_mean(graph)
    with pytest.warns(maxbalance.AdviceWarning, match="ratio=True"):
        (advice,) = maxbalance.balance(graph).advice

    assert maxbalance.balance(graph, **advice.options).summary.max_cycle_mean == 2


@pytest.mark.parametrize(
    "data, options, words",
    [
        (np.ones((2, 3)), {}, r"square.*\(2, 3\)"),
        (np.ones(4), {}, "square"),
        ([[1, 2], [3]], {}, "cannot be read as numbers"),
        ([["1", "2"], ["3", "4"]], {}, "must hold numbers"),
        (None, {}, "matrix"),
        (np.ma.masked_equal(np.eye(2), 0), {}, "masked"),
        ([[1, np.nan], [1, 1]], {}, "NaN"),
        (np.full((200, 200), np.inf), {}, "Infinity"),
        (REDUCIBLE, dict(reducible="reject"), "strong"),
        (np.eye(2), dict(objective="least"), "objective is 'least'; give one of 'max', 'min'"),
        (np.eye(2), dict(mild="yes"), "True or False"),
        (np.eye(2), dict(mild=True, norm=2), "mild"),
        (np.eye(2), dict(sheet="One"), "sheet does not apply"),
        (np.eye(2), dict(fix=[2]), "indices from 0 to 1"),
        (pd.DataFrame(np.eye(2), ["a", "b"], ["a", "c"]), {}, "row 'b' has no column"),
        (np.eye(2), dict(fix=[False, True]), "not a mask"),
        (pd.crosstab(pd.Series([0, 1, 2]), pd.Series([1, 2, 3])), {}, "has no column with the same label"),
        (pd.crosstab(pd.Series(list("aabb")), pd.Series(list("abaa")), margins=True), {}, "'All' are the sums"),
        (pd.DataFrame({"from": [1, 2, 3], "to": [2, 3, 1], "weight": [1, 2, 9]}), {}, "for an edge list"),
        (pd.DataFrame({"u": [1, 2], "v": ["2", "1"], "weight": [1, 2]}), dict(from_="u", to="v"), "two types"),
        (pd.DataFrame([[1, 2], [None, 1]], ["a", "b"], ["a", "b"]), {}, "from 'b' to 'a' is NaN"),
        (nx.DiGraph([("x", "y", {"weight": np.inf})]), {}, "from 'x' to 'y' is infinite"),
        (
            pd.DataFrame(np.eye(2), ["a", "b"], ["a", "b"]),
            dict(as_="graph", transit=pd.DataFrame(np.eye(2))),
            "must have the labels",
        ),
        (np.eye(2), dict(output="result.json"), "output is 'result.json'.* mtx"),
        (nx.DiGraph([(0, 1, {"delay": 1})]), {}, r"no attribute 'weight'.*\['delay'\]"),
        (nx.DiGraph([("é", "é", {"weight": 1, "transit": 0})]), dict(ratio=True), "é"),
    ],
)
def test_bad_input_raises_value_error_with_the_cause(data, options, words):
    with pytest.raises(ValueError, match=words) as caught:
        maxbalance.balance(data, **options)

    assert "--" not in str(caught.value)


def test_an_unknown_option_and_a_missing_file_raise_pythons_own_errors(tmp_path):
    with pytest.raises(TypeError, match="no option 'milde'.* mild,"):
        maxbalance.balance(np.eye(2), milde=True)
    with pytest.raises(FileNotFoundError):
        maxbalance.balance(tmp_path / "none.mtx")
    with pytest.raises(FileNotFoundError, match="none/b.mtx"):
        maxbalance.balance(np.eye(2), output=tmp_path / "none/b.mtx")


def test_a_bad_file_names_its_line_and_leaves_the_output_alone(tmp_path):
    (tmp_path / "a.mtx").write_text("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 x\n")
    (tmp_path / "b.mtx").write_text("precious")

    with pytest.raises(ValueError, match="line 3"):
        maxbalance.balance(tmp_path / "a.mtx", output=tmp_path / "b.mtx")

    assert (tmp_path / "b.mtx").read_text() == "precious"


def test_a_result_never_replaces_its_input_file(tmp_path):
    io.savemat(tmp_path / "w.mat", {"A": dense(3), "notes": "precious"})
    before = (tmp_path / "w.mat").read_bytes()

    with pytest.raises(ValueError, match="input"):
        maxbalance.balance(tmp_path / "w.mat", output=tmp_path / "w.mat")

    assert (tmp_path / "w.mat").read_bytes() == before


@pytest.mark.parametrize("call", [maxbalance.balance, maxbalance.inspect])
def test_an_ambiguous_file_gives_its_candidates(tmp_path, call):
    io.savemat(tmp_path / "two.mat", {"A": dense(2), "B": dense(3)})

    with pytest.raises(maxbalance.AmbiguousInputError) as caught:
        call(tmp_path / "two.mat")

    error = caught.value
    assert isinstance(error, ValueError) and (error.option, error.candidates) == ("variable", ["A", "B"])
    assert maxbalance.balance(tmp_path / "two.mat", variable="B").balanced.shape == (3, 3)
