"""Whether a puzzle lives up to its name: its ground matters, and its race can be won."""

import itertools
from contextlib import suppress
from functools import cache
from typing import NamedTuple

import numpy as np

from blindwalk.analysis.search import OutOfEffort, belief_of
from blindwalk.analysis.tracker import Tracker
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.solution import play_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Mask
from blindwalk.lattice.span import Span


class Decision(NamedTuple):
    """A turn of a perfect game: the `moves` that change anything, and the `good` that keep par."""

    moves: int
    good: int


def has_character(puzzle: Puzzle) -> bool:
    """Whether perfect play meets what is special about the puzzle's ground.

    In Deduce with portals, it tries one. Otherwise, steering on tiles, the first sight rules out
    some first move; and on triangles, at most half of the later moves are good. A honeycomb needs
    no test, since any first move bumps on half of its nodes. On a scheme's board the one test is
    that a followed race with portals ends through one.
    """
    board = puzzle.board
    if puzzle.family == "race" and puzzle.mode == "follow" and board.portals:
        return board.portals.get(puzzle.walk[-2]) == puzzle.walk[-1]
    if puzzle.family != "deduce":
        return True
    if board.portals:
        return uses_portal(puzzle)
    if puzzle.mode == "follow":
        return True
    if board.tiles:
        return any(first.good < first.moves for first in decisions(puzzle)[:1])
    if board.lattice.kind == "triangular":
        later = decisions(puzzle)[1:]
        return 2 * sum(turn.good for turn in later) <= sum(turn.moves for turn in later)
    return True


def uses_portal(puzzle: Puzzle) -> bool:
    """Whether the solver tries a portal, or the followed walk crosses one by par."""
    board = puzzle.board
    if puzzle.mode == "steer":
        return any(move == board.portal_move for _, move in play_out(puzzle).observations)
    walk = puzzle.walk[: puzzle.par.steps + 1] if puzzle.par else ()
    return any(board.portals.get(tail) == head for tail, head in itertools.pairwise(walk))


def decisions(puzzle: Puzzle) -> list[Decision]:
    """Each turn of the solver's game on a steered puzzle, as far as its search can tell."""
    strategy = puzzle.strategy
    if strategy is None or strategy.search is None:
        return []
    search, game = strategy.search.copy(), play_out(puzzle)
    tracker = Tracker(puzzle.board).after(game.evidence[: puzzle.board.seen_at_start])
    turns = []
    with suppress(OutOfEffort):
        for step, observation in enumerate(game.observations, 1):
            options = search.options(belief_of(tracker.ranks))
            good = sum(
                all(search.within(part, strategy.par - step) for part in parts)
                for _, _, parts in options
            )
            turns.append(Decision(len(options), good))
            tracker = tracker.see(*observation)
    return turns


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
