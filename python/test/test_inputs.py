"""Each kind of input comes back in its own type, and is never changed."""

import copy
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import io, sparse
from support import EXAMPLES, dense, printed, ring_with_chords, scaled

import maxbalance

A = dense(6)
ARRAYS = {
    "double": A,
    "single": A.astype(np.float32),
    "half": A.astype(np.float16),
    "extended": A.astype(np.longdouble),
    "integer": (100 * A).astype(np.int64),
    "unsigned": abs(A).astype(np.uint8) + 1,
    "boolean": A > -3,
    "complex": A + 1j * A.T,
    "single complex": (A + 1j * A.T).astype(np.complex64),
    "complex without imaginary parts": A.astype(complex),
    "big-endian": A.astype(">f8"),
    "Fortran": np.asfortranarray(A),
    "strided": dense(12)[::-2, ::2],
    "read-only": np.broadcast_to(A[0], (6, 6)),
    "objects": A.astype(object),
    "lists": A.tolist(),
    "too large for one message": dense(200) + 1j,
}


@pytest.mark.parametrize("name", ARRAYS)
def test_arrays_of_any_type_and_layout(name):
    given = ARRAYS[name]
    before = copy.deepcopy(given)
    doubles = np.array(given, complex if np.iscomplexobj(given) else float)

    result = maxbalance.balance(given)

    assert_array_equal(given, before)
    assert type(result.balanced) is np.ndarray and result.balanced.dtype == doubles.dtype
    assert result.balanced.flags.writeable and result.potential.flags.writeable
    assert_allclose(result.balanced, scaled(doubles, result), rtol=1e-13)
    assert_allclose(result.factors, np.exp(result.potential), rtol=1e-14)
    assert maxbalance.verify(result.balanced)


@pytest.mark.parametrize("cells", [np.zeros((0, 0)), np.array([[3.0]]), np.zeros((2, 2)), np.eye(3)])
def test_a_matrix_without_arcs_stays(cells):
    assert_array_equal(maxbalance.balance(cells).balanced, cells)
    assert_array_equal(maxbalance.balance(sparse.csr_array(cells)).balanced.toarray(), cells)


@pytest.mark.parametrize("family", ["array", "matrix"])
@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "bsr", "dia", "dok", "lil"])
@pytest.mark.parametrize("hungarian", [False, True])
def test_sparse_types_keep_their_class(layout, family, hungarian):
    cells = ring_with_chords(12).toarray() * (1 - 2j)
    given = getattr(sparse, f"{layout}_{family}")(cells)

    result = maxbalance.balance(given, hungarian=hungarian)

    assert type(result.balanced) is type(given)
    assert_array_equal(given.toarray(), cells)
    assert_allclose(result.balanced.toarray(), maxbalance.balance(cells, hungarian=hungarian).balanced, rtol=1e-12)


def test_repeated_unsorted_and_zero_entries_stay_in_their_places():
    given = sparse.csr_array(([60.0, 0.0, 4.0, 1.0], [1, 0, 1, 0], [0, 3, 4]), shape=(2, 2))

    balanced = maxbalance.balance(given).balanced

    assert given.data.tolist() == [60, 0, 4, 1] and given.indices.tolist() == [1, 0, 1, 0]
    assert_array_equal(balanced.indices, given.indices)
    assert not np.shares_memory(balanced.indices, given.indices)
    assert_allclose(balanced.toarray(), [[0, 8], [8, 0]])


def test_a_sparse_matrix_is_never_made_dense():
    size = 300_000
    given = sparse.coo_array(([64.0, 1.0], ([0, size - 1], [size - 1, 0])), shape=(size, size))

    result = maxbalance.balance(given)

    assert_allclose(result.balanced.data, [8, 8])
    assert_array_equal(np.sort(result.permutation), np.arange(size))


def test_a_table_is_matched_by_its_labels():
    frame = pd.DataFrame(A, list("abcdef"), list("abcdef")).rename_axis(index="seller", columns="buyer")
    shuffled = frame[list("fbadce")]
    before = shuffled.copy()

    result = maxbalance.balance(shuffled)

    pd.testing.assert_frame_equal(shuffled, before)
    assert result.labels == list("abcdef")
    assert result.balanced.index.equals(shuffled.index) and result.balanced.columns.equals(shuffled.columns)
    assert (result.balanced.index.name, result.balanced.columns.name) == ("seller", "buyer")
    assert_array_equal(result.balanced[list("abcdef")], maxbalance.balance(A).balanced)


def test_a_table_after_hungarian_scaling_names_its_rows():
    frame = pd.DataFrame([[0, 2], [5, 0]], ["x", "y"], ["x", "y"], dtype="Int64")

    balanced = maxbalance.balance(frame, hungarian=True).balanced

    assert list(balanced.index) == ["y", "x"]
    assert_allclose(balanced, np.eye(2))


def test_missing_cells_of_a_graphs_table_are_no_arcs():
    frame = pd.DataFrame([[None, 5], [1, None]], ["x", "y"], ["x", "y"], dtype="Float64")

    assert_array_equal(maxbalance.balance(frame, as_="graph").balanced, [[np.nan, 3], [3, np.nan]])
    assert maxbalance.cycle_mean([[-np.inf, 0], [4, -np.inf]], as_="graph").mean == 2


def test_an_edge_list_keeps_its_other_columns():
    frame = pd.DataFrame({"u": ["in", "gate"], "v": ["gate", "out"], "slack": [5, 1], "note": ["p", "q"]}, [7, 3])

    result = maxbalance.balance(frame, from_="u", to="v", weight="slack", fix=["in", "out"])

    pd.testing.assert_frame_equal(result.balanced, frame.assign(slack=[3.0, 3.0]))
    assert dict(zip(result.labels, result.potential)) == {"in": 0, "gate": 2, "out": 0}
    assert frame["slack"].tolist() == [5, 1]


def test_a_frame_without_labels_on_one_side_is_matched_by_position():
    saved_and_read = pd.DataFrame(A[:3, :3], pd.Index([0, 1, 2]), list("abc"))
    made_up = pd.DataFrame(A[:3, :3], columns=[1, 2, 3])

    for frame in (saved_and_read, made_up):
        assert_array_equal(maxbalance.balance(frame).balanced, maxbalance.balance(A[:3, :3]).balanced)


def test_an_account_that_is_only_called_total_stays():
    names = ["a", "b", "Total"]

    assert maxbalance.balance(pd.DataFrame(A[:3, :3], names, names)).labels == names


def test_parallel_arcs_of_a_sparse_graph_keep_their_own_transit_times():
    ends = ([0, 0, 1], [1, 1, 0])
    weights, times = sparse.coo_array(([10.0, 1, 2], ends)), sparse.coo_array(([1.0, 5, 1], ends))

    assert maxbalance.cycle_ratio(weights, as_="graph", transit=times).ratio == 6


def test_a_column_that_happens_to_be_called_transit_matters_only_for_ratios():
    frame = pd.DataFrame({"u": ["a", "b"], "v": ["b", "a"], "weight": [5, 1], "transit": ["bus", "car"]})

    assert maxbalance.cycle_mean(frame, from_="u", to="v").mean == 3
    with pytest.raises(ValueError, match="transit must hold numbers"):
        maxbalance.cycle_ratio(frame, from_="u", to="v")


def test_an_undirected_edge_list_has_both_directions():
    frame = pd.DataFrame({"u": ["a", "b"], "v": ["b", "b"], "weight": [5, 1]})

    balanced = maxbalance.balance(frame, from_="u", to="v", undirected=True).balanced

    assert balanced.values.tolist() == [["a", "b", 5], ["b", "a", 5], ["b", "b", 1]]


def test_a_multigraph_keeps_its_keys_and_attributes():
    graph = nx.MultiDiGraph(title="line")
    graph.add_node((0, 0), colour="red")
    graph.add_edge((0, 0), 1, "fast", delay=7, tokens=1)
    graph.add_edge((0, 0), 1, "slow", delay=2, tokens=1)
    graph.add_edge(1, (0, 0), "back", delay=1, tokens=3)
    before = copy.deepcopy(graph)

    result = maxbalance.balance(graph, weight="delay", transit="tokens", ratio=True, fix=(0, 0))

    assert nx.utils.graphs_equal(graph, before)
    assert type(result.balanced) is nx.MultiDiGraph and result.balanced.graph == {"title": "line"}
    assert result.balanced.nodes[0, 0] == {"colour": "red"}
    assert {key: delay for _, _, key, delay in result.balanced.edges(keys=True, data="delay")} == dict(
        fast=2, slow=-3, back=6
    )
    assert result.potential.tolist() == [0, 5] and result.factors is None
    best = maxbalance.cycle_ratio(graph, weight="delay", transit="tokens")
    assert best.ratio == 2 and set(best.cycle) == {(0, 0), 1}


def test_vertices_whose_labels_print_alike_stay_apart():
    graph = nx.DiGraph([(1, "1", {"weight": 4}), ("1", 1, {"weight": 0})])

    assert maxbalance.balance(graph, fix="1").potential.tolist() == [-2, 0]


def test_an_undirected_graph_comes_back_directed():
    balanced = maxbalance.balance(nx.Graph([("a", "b", {"weight": 3})])).balanced

    assert list(balanced.edges(data="weight")) == [("a", "b", 3), ("b", "a", 3)]


def test_a_file_gives_its_names_and_a_sparse_result(tmp_path):
    result = maxbalance.balance(EXAMPLES / "trade.xlsx", output=tmp_path / "out.mtx")

    assert result.labels[:2] == ["Farming", "Mining"]
    assert_array_equal(result.balanced.toarray(), sparse.coo_array(io.mmread(tmp_path / "out.mtx")).toarray())
    assert [path.name for path in tmp_path.iterdir()] == ["out.mtx"]
    assert maxbalance.inspect(str(EXAMPLES / "trade.csv")).first_names[4] == "Cafés"


def test_a_result_is_short_to_print_and_can_be_pickled():
    result = pickle.loads(pickle.dumps(maxbalance.balance([[0, 64], [1, 0]])))

    assert repr(result).startswith("<Balancing vertices=2 arcs=2 largest=64->8 imbalance=")
    assert_allclose(result.balanced, [[0, 8], [8, 0]])


def test_arrays_need_no_optional_package(tmp_path):
    code = """
        print(maxbalance.balance([[0, 64], [1, 0]], power_of_two=True).balanced.tolist())
        print(sorted({"pandas", "networkx", "tqdm", "scipy"} & set(sys.modules)))
    """
    (tmp_path / "support.py").touch()  # It hides the real one, which imports SciPy.

    assert printed(tmp_path, code) == "[[0.0, 8.0], [8.0, 0.0]]\n[]\n"
