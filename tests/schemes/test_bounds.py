"""The counting bound, against walks listed one by one and against real colorings."""

import itertools
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from blindwalk import Board, Lattice, check_board
from blindwalk.schemes.bounds import count_walks, counting_bound
from tests import reference
from tests.commands.running import json_lines

SHAPES = [(2,), (3,), (7,), (2, 1), (1, 6), (2, 2), (2, 5), (5, 4), (3, 1, 4), (2, 3, 3)]


def walks_in_new_headings(shape, directed, t):
    """Each walk of t steps that spans t headings, as its two ends."""
    headings = len(shape) * (2 if directed else 1)
    found = [(node, node, frozenset()) for node in reference.nodes(shape)]
    for _ in range(t):
        found = [
            (start, other, used | {direction % headings})
            for start, node, used in found
            for direction, other in reference.neighbors(shape, node)
            if direction % headings not in used
        ]
    return [(start, end) for start, end, _ in found]


def listed_count(shape, directed, t):
    if not directed:
        return sum(reference.spans(w, False, t) for w in reference.walks(shape, max(t, 2)))
    most = Counter()
    for (_, end), walks in Counter(walks_in_new_headings(shape, True, t)).items():
        most[end] = max(most[end], walks)
    return most.total()


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_bound_follows_from_the_walks_listed(shape, directed):
    lattice = Lattice(shape, directed)
    exits = max(len(list(reference.neighbors(shape, node))) for node in reference.nodes(shape))
    for t in range(1, lattice.headings + 1):
        walks = listed_count(shape, directed, t)
        assert count_walks(lattice, t) == walks
        least = exits if walks else 1
        while walks > (least**t if directed else least * (least - 1) ** max(t - 1, 1)):
            least += 1
        assert counting_bound(lattice, t) == least


@pytest.mark.parametrize(
    ("shape", "directed", "t", "walks", "bound"),
    [
        ((16, 16), True, 1, 256, 256),
        ((16, 16), True, 2, 960, 31),
        ((16, 16), True, 3, 1524, 12),
        ((16, 16), True, 4, 5400, 9),
        ((16, 16), False, 1, 2696, 53),
        ((16, 16), False, 2, 1800, 43),
        ((8, 8, 8), False, 3, 16464, 27),
        ((10**9, 10**9 - 1), True, 1, 10**18 - 10**9, 10**18 - 10**9),
    ],
)
def test_worked_values(shape, directed, t, walks, bound):
    lattice = Lattice(shape, directed)
    assert (count_walks(lattice, t), counting_bound(lattice, t)) == (walks, bound)


@pytest.mark.parametrize(
    ("shape", "directed", "t"),
    [((2, 2), True, 4), ((3,), True, 1), ((4,), True, 2), ((2, 2), False, 1), ((2, 2), False, 2),
     ((5,), False, 1)],
)  # fmt: skip
def test_no_coloring_of_a_tiny_board_beats_the_bound(shape, directed, t):
    lattice = Lattice(shape, directed)
    edges = [walk for walk in reference.walks(shape, 1) if directed or walk[0] < walk[1]]
    fewer = counting_bound(lattice, t) - 1
    assert fewer
    for colors in itertools.product(range(fewer), repeat=len(edges)):
        colored = [(*edge, color) for edge, color in zip(edges, colors, strict=True)]
        assert not check_board(Board.from_edges(lattice, colored), t).observable


def test_a_coloring_beats_theorem_1_but_not_what_is_printed():
    table = np.loadtxt(Path(__file__).with_name("two_links.txt"), int, encoding="utf-8")
    edges = [
        ((x, y), (x + 1 - axis, y + axis), color)
        for (x, axis, y), color in np.ndenumerate(table.reshape(16, 2, 16))
        if color >= 0
    ]
    board = Board.from_edges(Lattice((16, 16), directed=False), edges)
    assert (len(edges), board.colors_used, check_board(board, 1).observable) == (480, 62, True)
    (rows,) = json_lines("schemes --shape 16x16 -t 1 --json")
    assert {(r["directed"], r["bound"], r["counting_bound"]) for r in rows} == {
        (True, 64, 256),
        (False, 53, 53),
        (False, 31, 31),
    }


@pytest.mark.parametrize("shape", [*SHAPES, (2, 2, 2, 2), (40, 2), (10**9, 10**9), (1000,) * 6])
def test_the_printed_bounds_lie_under_every_scheme(shape):
    (rows,) = json_lines("schemes --json --shape", "x".join(map(str, shape)))
    for row in rows:
        if row["t"] is None:
            assert row["bound"] is row["counting_bound"] is None
        else:
            assert row["bound"] <= row["counting_bound"] <= row["colors"]
