"""Whether a steered game on a scheme's board is a race that logic can win."""

from functools import cache

import numpy as np

from blindwalk.game.puzzle import Puzzle
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Mask
from blindwalk.lattice.span import Span


def is_race(puzzle: Puzzle) -> bool:
    """Whether par is below the steps that any strategy needs to be sure of feeding the decoder."""
    if puzzle.decoder is None or puzzle.par is None:
        return False
    return not _always_fed_within(puzzle.board, puzzle.decoder.t, puzzle.par.steps)


def _always_fed_within(board: Board, t: int, steps: int) -> bool:
    """Whether from every node some walk this long spans t headings, or takes a portal."""
    lattice = board.lattice
    passable = board.exits[: len(lattice.directions)] != NO_EDGE
    heads = np.where(passable, np.add.outer(lattice.shifts, np.arange(lattice.size)), 0)
    at_portal = (board.exits[len(lattice.directions) :] != NO_EDGE).any(axis=0)

    @cache
    def can_finish(span: Span, left: int) -> Mask:
        nodes = np.full(lattice.size, span.complete)
        if span.complete or left == 0:
            return nodes
        nodes |= at_portal
        if board.portals or left >= t - len(span.seen):
            for k in lattice.directions:
                nodes |= passable[k] & can_finish(span.after(k), left - 1)[heads[k]]
        return nodes

    return bool(can_finish(Span.start(board, t), steps)[board.floor].all())
