"""Whether a puzzle makes use of its ground, or might as well be on a square board."""

import itertools
from contextlib import suppress
from typing import NamedTuple

from blindwalk.analysis.search import OutOfEffort, belief_of
from blindwalk.analysis.tracker import Tracker
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.solution import play_out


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
