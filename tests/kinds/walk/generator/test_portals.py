"""Placing portals by a seed."""

import itertools

import pytest

from blindwalk import Board, InputError, Lattice, make_scheme
from blindwalk.generator.ground import distance
from blindwalk.generator.portals import place_portals
from tests import reference


def scheme_board(shape, kind="square"):
    return Board(make_scheme("residue", shape, lattice=kind))


@pytest.mark.parametrize(
    ("shape", "kind", "portals"),
    [
        ((9, 8), "square", 6),
        ((9, 8), "triangular", 6),
        ((9, 8), "hexagonal", 6),
        ((40,), "square", 3),
        ((5, 5, 5), "square", 8),
        ((10**9, 10**9), "hexagonal", 20),
    ],
)
def test_portals_are_long_and_share_no_end(shape, kind, portals):
    board = scheme_board(shape, kind)
    for seed in "abcdef":
        placed = place_portals(board, portals, seed).portals
        assert len(set(itertools.chain(*placed.items()))) == 2 * portals
        assert min(distance(board.lattice, *ends) for ends in placed.items()) >= max(shape) // 3


def test_distance_is_the_number_of_steps_on_triangles():
    lattice, reached = Lattice((6, 5), kind="triangular"), {(2, 1)}
    for steps in range(8):
        nodes = reference.nodes((6, 5))
        assert reached == {node for node in nodes if distance(lattice, (2, 1), node) <= steps}
        for node in list(reached):
            reached.update(n for _, n in reference.neighbors((6, 5), node, "triangular"))


def test_the_default_places_never_change():
    """Colors printed by one release are decoded by the next."""
    assert place_portals(scheme_board((9, 9)), 3).portals == {
        (7, 8): (5, 4),
        (4, 1): (1, 8),
        (3, 6): (0, 2),
    }
    assert place_portals(scheme_board((10**6, 10**6), "hexagonal"), 1).portals == {
        (655379, 957343): (636602, 44346)
    }


@pytest.mark.parametrize(
    ("board", "portals", "cause"),
    [
        (scheme_board((2,)), 1, "no room"),
        (scheme_board((3, 3)), 5, "no room"),
        (scheme_board((99, 99)), 1001, "0 to 1,000"),
        (place_portals(scheme_board((9, 9)), 1), 1, "of its own"),
        (Board(make_scheme("mosaic", (9, 9))), 1, "takes no portals"),
    ],
)
def test_portals_that_cannot_be_are_refused(board, portals, cause):
    with pytest.raises(InputError, match=cause):
        place_portals(board, portals)
