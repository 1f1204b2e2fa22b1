"""Difficulty, graded by running the solver. Integers only, so every machine agrees."""

import bisect
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from blindwalk.analysis.search import OutOfEffort, belief_of
from blindwalk.analysis.solver import Strategy
from blindwalk.analysis.tracker import Observation, Tracker, counts
from blindwalk.game.puzzle import DIFFICULTIES, Difficulty, Family, Puzzle, seen_colors
from blindwalk.game.solution import play_out
from blindwalk.lattice.board import Board
from blindwalk.schemes.decoding import Step

# The least score of medium, hard and expert. A scheme's map takes more reading for each candidate.
_FLOORS: dict[Family, tuple[int, int, int]] = {
    "deduce": (26, 44, 66),
    "race": (24, 40, 54),
    "reckon": (42, 58, 80),
}
# What a digit costs in each kind of step. Following moves is lighter than solving congruences.
_WEIGHTS = {"carry": 1, "rank difference": 1, "pair": 2, "rank": 2, "unrank": 2, "signs": 2}
_WEIGHTS |= {"shift": 3, "combine": 3, "digit differences": 3, "interpolate": 7}


@dataclass(frozen=True)
class Grade:
    """What a perfect player has to do.

    `steps` is par, and `seen` what they see with this secret. `load` adds up the candidates
    held after each step. `traps` counts the moves on the way that would forfeit par.
    `arithmetic` is the weighted count of digits in the decoder's steps, when there is no map.
    """

    family: Family
    steps: int
    seen: tuple[Observation, ...]
    load: int = 0
    traps: int = 0
    arithmetic: int = 0

    @property
    def score(self) -> int:
        return 3 * self.steps + self.load + self.traps + self.arithmetic

    @property
    def difficulty(self) -> Difficulty:
        return DIFFICULTIES[bisect.bisect_right(_FLOORS[self.family], self.score)]

    @property
    def dull(self) -> bool:
        """Over much sooner than par, or settled by walls more than by colors."""
        steps = len(self.seen)
        return steps < max(2, self.steps - 1) or 2 * len(seen_colors(self.seen)) < steps


def grade(puzzle: Puzzle) -> Grade | None:
    """None for a puzzle that cannot be resolved."""
    if puzzle.par is None:
        return None
    par, board = puzzle.par.steps, puzzle.board
    steer = puzzle.mode == "steer"
    seen = play_out(puzzle).observations if steer else tuple(map(Observation, puzzle.colors[:par]))
    if puzzle.decoder and puzzle.by_decoder:
        colors = seen_colors(seen)
        work = sum(map(_digits, puzzle.decoder.decode(colors).steps))
        return Grade(puzzle.family, len(colors), seen, arithmetic=work)
    traps = _traps(board, puzzle.strategy, seen) if steer and puzzle.strategy else 0
    return Grade(puzzle.family, par, seen, sum(counts(board, seen)[1:]), traps)


def _digits(step: Step) -> int:
    if not step.question:
        return 0
    given = [
        n for value in step.given.values() for n in ([value] if isinstance(value, int) else value)
    ]
    return _WEIGHTS.get(step.kind, 3) * sum(len(str(abs(n))) for n in (*given, *step.answer))


def _traps(board: Board, strategy: Strategy, seen: Sequence[Observation]) -> int:
    """Moves after the first that look possible but are not sure to finish within par."""
    search, traps, tracker = strategy.search, 0, Tracker(board)
    if search is None:
        return 0
    with suppress(OutOfEffort):
        for step, observation in enumerate(seen[:-1], 1):
            tracker = tracker.see(*observation)
            for _, _, parts in search.options(belief_of(tracker.ranks)):
                traps += not all(search.within(part, strategy.par - step - 1) for part in parts)
    return traps
