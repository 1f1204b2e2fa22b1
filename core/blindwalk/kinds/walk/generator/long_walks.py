"""Follow puzzles for a dealt board on which the usual budget or colors are too few."""

import itertools
from collections.abc import Iterator
from fractions import Fraction

from blindwalk.generator.dealing import deal_colors, deal_tiles
from blindwalk.generator.portals import draw_portals
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import Aim
from blindwalk.kinds.walk.generator.secrets import draw_secrets
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE

# The longest budget lets four colors serve the largest board in the plane.
_BUDGETS = range(16, 49)
_DEALS = 8
_WALKS_PER_DEAL = 6


def long_walk_puzzles(board: Board, colors: int, stream: Stream) -> Iterator[Puzzle]:
    """Puzzles on the links of `board`, dealt anew with the fewest `colors` or more that serve."""
    deal = deal_tiles if board.tiles else deal_colors
    for dealt, budget in itertools.islice(_colors_and_budgets(board, colors), _DEALS):
        redealt = deal(board.lattice, board.passable, dealt, stream)
        redealt = draw_portals(redealt, len(board.portals), stream)
        aim = Aim(range(2, budget + 1), budget, patient=True)
        yield from draw_secrets(redealt, aim, True, stream, _WALKS_PER_DEAL)


def _colors_and_budgets(board: Board, least_colors: int) -> Iterator[tuple[int, int]]:
    """Each number of colors with which some budget should leave one candidate, and that budget.

    A wrong candidate has a few links to go on by, and each matches the next color by chance. So
    a step multiplies their number by about (onward links) / colors.
    """
    exits = (board.exits != NO_EDGE).sum(axis=0)
    onward = Fraction(int((exits * (exits - 1)).sum()), int(exits.sum()))
    nodes = len(board.ranks())
    for colors in itertools.count(least_colors):
        for budget in _BUDGETS:
            if nodes * (onward / colors) ** budget < 1:
                yield colors, budget
                break
