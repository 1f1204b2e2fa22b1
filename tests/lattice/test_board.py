import itertools
import random

import numpy as np
import pytest

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import as_whole, parse_node, parse_shape
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import subgraph, walls_and_cuts
from blindwalk.schemes import make_scheme
from tests import reference
from tests.boards import cases, random_board, scheme_board


def test_rank_is_lexicographic():
    lattice = Lattice((3, 4, 2))
    assert [lattice.node(rank) for rank in range(24)] == reference.nodes((3, 4, 2))
    assert [lattice.rank(node) for node in reference.nodes((3, 4, 2))] == list(range(24))


def test_a_numpy_shape_does_not_overflow():
    assert Lattice(np.array([10**9, 10**9], np.int32)).size == 10**18


@pytest.mark.parametrize(
    ("name", "shape", "t"),
    cases([(6, 5), (3, 4, 3), (10**18,), (10**9, 10**9)]) + cases([(1000,) * 6], ["undircolor"]),
)
def test_a_window_agrees_with_single_edges(name, shape, t):
    board = scheme_board(name, shape, t)
    size = (2,) * len(shape) if len(shape) > 3 else (3,) * len(shape)
    for corner in (0,) * len(shape), tuple(n - k for n, k in zip(shape, size, strict=True)):
        window = board.window(corner, size)
        for offset, k in itertools.product(reference.nodes(size), board.lattice.directions):
            color = board.color(tuple(a + b for a, b in zip(corner, offset, strict=True)), k)
            assert window[(k, *offset)] == (NO_EDGE if color is None else color)
            assert color is None or 0 <= color < board.palette.size


def test_colors_past_64_bits():
    board = scheme_board("colord", (10**9, 10**9), 1)
    assert board.window((0, 0), (2, 2)).dtype == np.int64
    board = scheme_board("undircolor", (10**9, 10**9), 1)
    assert board.window((10**9 - 3,) * 2, (3, 3)).max() > 2**63


def test_walls_cuts_and_one_way_links():
    scheme = make_scheme("color2", (3, 3))
    board = Board(scheme, subgraph(scheme.lattice, [(1, 1)], [((0, 0), (1, 0))]))
    assert (1, 1) not in board
    assert board.color((0, 1), 0) is None
    assert board.color((0, 0), 0) is None
    assert board.color((1, 0), 2) == 2
    assert len(list(board.edges())) == 24 - 8 - 1
    with pytest.raises(InputError, match=r"no edge leads from \(0,0\) to \(1,0\)"):
        board.read([(0, 0), (1, 0)])
    with pytest.raises(InputError, match="not neighbors"):
        board.read([(0, 0), (2, 2)])


@pytest.mark.parametrize("directed", [True, False])
def test_a_subgraph_is_rebuilt_from_its_walls_and_cuts(directed):
    for seed in range(20):
        board = random_board(random.Random(seed), (4, 3, 2), 2, directed, keep=0.3)
        rebuilt = subgraph(board.lattice, *walls_and_cuts(board.lattice, board.passable))
        assert (rebuilt == board.passable).all()


def test_an_undirected_link_is_listed_once():
    assert len(list(scheme_board("corner", (3, 4)).edges())) == 17


def test_one_edge_cannot_have_two_colors():
    with pytest.raises(InputError, match="two colors"):
        Board.from_edges(Lattice((2,), False), [((0,), (1,), 0), ((1,), (0,), 1)])


@pytest.mark.parametrize("text", ["9x8", "9X8", "9×8", "9,8", " 9 x 8 ", "9 8", "(9, 8)", "9.0*8"])
def test_shapes_as_typed(text):
    assert parse_shape(text) == (9, 8)


@pytest.mark.parametrize(
    "text", ["", "9x", "x9", "nine", "9.5x9", "1e3", "9,,9", "1,000x1,000", "9" * 5000]
)
def test_not_shapes(text):
    with pytest.raises(InputError, match="not a shape"):
        parse_shape(text)


def test_numbers_and_nodes_as_typed():
    assert parse_shape("9,0") == parse_node("9,0") == (9, 0)
    assert [as_whole(text) for text in ("3", " 3.0", "3,00", "+3", "\uff13")] == [3] * 5
    assert [as_whole(text) for text in ("3.5", "1.000", "1,000", "", "²x")] == [None] * 5
    assert {parse_node(text) for text in ("4,2", "(4, 2)", "[4 2]", "4;2")} == {(4, 2)}


def test_labels_are_short_distinct_and_can_be_typed():
    palette = Palette.of(["red", "Green", "G", "grey", "\x1b[2J", "紫色", 7])
    labels = [palette.label(color) for color in range(palette.size)]
    assert len({label.casefold() for label in labels}) == 7
    assert all(label.isascii() and label.isalnum() and len(label) <= 3 for label in labels)
    assert [palette.parse(label.swapcase()) for label in labels] == list(range(7))
    assert palette.name(palette.parse("GREEN")) == "Green"
    few = Palette.of([0, 1, 2])
    assert (few.label(1), few.parse("b"), few.parse("1.0")) == ("B", 1, 1)
