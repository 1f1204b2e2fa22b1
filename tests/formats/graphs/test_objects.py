"""Graphs as a program hands them over: lists, arrays and networkx."""

import doctest
import pickle

import networkx as nx
import numpy as np
import pytest

from blindwalk import (
    Board,
    Graph,
    InputError,
    InputWarning,
    Lattice,
    check_graph,
    from_networkx,
    to_networkx,
)
from blindwalk.analysis import digraph_checker
from blindwalk.formats.graphs import networks, read
from blindwalk.kinds import public
from blindwalk.kinds.walk import file
from blindwalk.lattice import graph as graph_module
from tests.boards import scheme_board

EDGES = [("a", "b", "red"), ("b", "a", "blue"), ("a", "b", "blue")]


def named(graph):
    return sorted((u, v, graph.palette.name(color)) for u, v, color in graph.edges())


@pytest.mark.parametrize(
    "given",
    [
        lambda: [list(edge) for edge in EDGES * 2],
        lambda: map(iter, EDGES),
        lambda: np.array(EDGES),
        lambda: np.array(EDGES, object),
        lambda: np.array(EDGES, "U1,U1,U4"),
    ],
)
def test_a_graph_takes_edges_in_any_container(given):
    graph = pickle.loads(pickle.dumps(Graph(given())))
    assert named(graph) == sorted(EDGES)
    assert {type(name) for name in (*graph.names, *graph.palette.names)} == {str}
    assert repr(graph) == "<Graph: 2 nodes, 3 edges, 2 colors>"


@pytest.mark.parametrize("dtype", [np.uint8, np.int64, float])
def test_numbers_of_any_width_are_python_integers(dtype):
    graph = Graph(np.array([[10, 2, 7], [2, 10, 7]], dtype), directed=False)
    assert repr(named(graph)) == "[(2, 10, 7)]"
    assert repr(graph) == "<Graph: 2 nodes, 1 undirected link, 1 color>"
    assert not check_graph(graph).observable


def test_a_number_as_text_may_be_a_color_beside_a_word():
    assert Graph([("a", "b", "1"), ("b", "a", "red")]).palette.names == ("1", "red")
    edges = [((0,), (1,), "red"), ((1,), (0,), "10"), ((1,), (2,), "9"), ((2,), (1,), 11)]
    assert Board.from_edges(Lattice((3,)), edges).palette.names == (11, "9", "10", "red")
    tiles = Board.from_tiles(Lattice((2,), False), {(0,): "red", (1,): "1"})
    assert tiles.palette.names == ("1", "red")


def test_labels_and_positions_go_to_networkx_and_back():
    graph = Graph(EDGES, labels={"a": "hall", "z": "none"}, positions={"a": (0, 1), "b": [2, 3]})
    back = from_networkx(to_networkx(graph))
    assert (back.label("a"), back.label("b"), back.labels) == ("hall", "b", {"a": "hall"})
    assert back.positions == {"a": (0, 1), "b": (2, 3)}
    with pytest.raises(InputError, match="a position is two numbers"):
        Graph(EDGES, positions={"a": (1, np.nan)})


@pytest.mark.parametrize(
    "edges",
    [
        [],
        None,
        ["abc"],
        [7],
        [("a", "b")],
        [("a", "b", None)],
        [("a", "b", 1.5)],
        [("a", None, "red")],
        [("a", 1, "red")],
        [("a", {}, "red")],
        [{"from": "a", "to": "b", "color": "red"}],
    ],
)
def test_bad_edges_are_input_errors(edges):
    with pytest.raises(InputError):
        Graph(edges)


@pytest.mark.parametrize(
    "graph",
    [
        Graph(EDGES),
        Graph(EDGES, directed=False),
        scheme_board("color2", (4, 3)),
        scheme_board("corner", (2, 2, 2)),
        Board.from_edges(Lattice((5,)), [((1,), (2,), "red")]),
    ],
)
def test_to_networkx_and_back(graph):
    converted = to_networkx(graph)
    assert converted.number_of_edges() == len(named(graph))
    back = from_networkx(converted)
    assert (type(back), back.directed, named(back)) == (type(graph), graph.directed, named(graph))
    assert getattr(back, "lattice", None) == getattr(graph, "lattice", None)


def test_from_networkx_takes_any_attribute_and_says_what_it_leaves_out():
    graph = nx.DiGraph([(0, 1, {"LatticeKind": np.int8(3), "color": "red"})])
    graph.add_node("attic")
    with pytest.warns(InputWarning, match="1 node with no edge: 'attic'"):
        read = from_networkx(graph, "LatticeKind", undirected=True)
    assert (named(read), read.directed) == ([("0", "1", 3)], False)


@pytest.mark.parametrize(
    ("convert", "value", "cause"),
    [
        (from_networkx, EDGES, "expected a networkx graph"),
        (from_networkx, nx.empty_graph(2), "no edges"),
        (from_networkx, nx.path_graph(2), "has no color or label"),
        (from_networkx, nx.Graph([(1, "1", {"color": 0})]), "both be named '1'"),
        (to_networkx, EDGES, "expected a Board or a Graph"),
        (to_networkx, scheme_board("color2", (9999, 9999)), "too large"),
    ],
)
def test_what_cannot_be_converted(convert, value, cause):
    with pytest.raises(InputError, match=cause):
        convert(value)


@pytest.mark.parametrize("module", [read, networks, public, file, graph_module, digraph_checker])
def test_the_docstrings_examples_are_true(module, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, tried = doctest.testmod(module)
    assert (failed, tried > 0) == (0, True)
