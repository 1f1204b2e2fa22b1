"""Difficulty, graded by running the solver. Integers only, so every machine agrees."""

import bisect
from collections.abc import Sequence
from contextlib import suppress

from msgspec import Struct

from blindwalk.analysis.search import OutOfEffort, belief_of
from blindwalk.analysis.solver import Pilot
from blindwalk.analysis.tracker import Observation, Tracker, counts
from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.generator.ground import PLAIN, Ground
from blindwalk.kinds.walk.puzzle import Family, Puzzle, seen_colors
from blindwalk.kinds.walk.solution import play_out
from blindwalk.lattice.geometry import LatticeKind
from blindwalk.schemes.decoding import Step

# The least score of medium, hard and expert. A scheme's map takes more reading for each candidate.
_FLOORS: dict[Family, tuple[int, int, int]] = {
    "deduce": (26, 44, 66),
    "race": (24, 40, 54),
    "reckon": (42, 58, 80),
}
# By family, lattice and tiles: grounds that fit fewer nodes on a screen, or have no light scheme.
_GROUND_FLOORS: dict[tuple[Family, LatticeKind, bool], tuple[int, int, int]] = {
    ("deduce", "triangular", False): (26, 38, 52),
    ("deduce", "triangular", True): (26, 40, 56),
    ("deduce", "hexagonal", True): (26, 40, 56),
    ("race", "square", True): (16, 19, 21),
    ("race", "hexagonal", False): (22, 30, 36),
    ("reckon", "square", True): (58, 80, 105),
    ("reckon", "triangular", False): (58, 80, 105),
    ("reckon", "hexagonal", False): (58, 80, 105),
}
# What a digit costs in each kind of step. Following moves is lighter than solving congruences.
_WEIGHTS = {
    "carry": 1,
    "rank difference": 1,
    "portal": 1,
    "pair": 2,
    "number": 2,
    "follow": 2,
    "rank": 2,
    "unrank": 2,
    "signs": 2,
    "shift": 3,
    "combine": 3,
    "digit differences": 3,
    "interpolate": 7,
}


class Grade(Struct, frozen=True):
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
    ground: Ground = PLAIN

    @property
    def score(self) -> int:
        """All the measures in one number."""
        return 3 * self.steps + self.load + self.traps + self.arithmetic

    @property
    def difficulty(self) -> Difficulty:
        """The band of its family and ground that the score lies in."""
        key = self.family, self.ground.lattice, self.ground.tiles
        floors = _GROUND_FLOORS.get(key, _FLOORS[self.family])
        return DIFFICULTIES[bisect.bisect_right(floors, self.score)]

    @property
    def dull(self) -> bool:
        """Whether the game ends much sooner than par, or is settled more by walls than colors."""
        steps = len(self.seen)
        return steps < max(2, self.steps - 1) or 2 * len(seen_colors(self.seen)) < steps


class Grader:
    """Grades the puzzles that one run of the generator tries, in the order that it tries them.

    Puzzles on one board share a pilot, so a grade can depend on those before it. That is part of
    what an ID means, and goes no further than the run.
    """

    def __init__(self) -> None:
        self._pilot: Pilot | None = None

    def pilot(self, puzzle: Puzzle) -> Pilot | None:
        """The pilot for this puzzle's board. None in follow mode, or if it has no strategy."""
        if puzzle.mode == "follow" or puzzle.strategy is None:
            return None
        if self._pilot is None or self._pilot.board is not puzzle.board:
            self._pilot = Pilot(puzzle.board, puzzle.strategy)
        return self._pilot

    def grade(self, puzzle: Puzzle) -> Grade | None:
        """A puzzle's grade, or None if it cannot be resolved."""
        if puzzle.par is None:
            return None
        par, pilot = puzzle.par.steps, self.pilot(puzzle)
        if pilot:
            seen = play_out(puzzle, pilot).evidence
        else:
            seen = tuple(map(Observation, puzzle.colors[: puzzle.board.seen_at_start + par]))
        steps = seen[puzzle.board.seen_at_start :]
        ground = Ground.of(puzzle.board)
        if puzzle.decoder and puzzle.by_decoder:
            work = sum(map(step_cost, puzzle.decoder.decode(seen_colors(seen)).steps))
            return Grade(
                puzzle.family, len(seen_colors(steps)), steps, arithmetic=work, ground=ground
            )
        load = sum(counts(puzzle.board, seen)[1:])
        traps = _traps(pilot, seen) if pilot else 0
        return Grade(puzzle.family, par, steps, load, traps, ground=ground)


def grade(puzzle: Puzzle) -> Grade | None:
    """A puzzle's grade, which depends on the puzzle alone. None if it cannot be resolved."""
    return Grader().grade(puzzle)


def step_cost(step: Step) -> int:
    """The digits in a decoder's step, times the weight of its kind, which must have one."""
    if not step.question:
        return 0
    if step.kind not in _WEIGHTS:
        raise LookupError(f"steps of kind {step.kind!r} have no grading weight")
    numbers = list(step.answer)
    for given in step.given.values():
        numbers += [given] if isinstance(given, int) else given
    return _WEIGHTS[step.kind] * sum(len(str(abs(number))) for number in numbers)


def _traps(pilot: Pilot, seen: Sequence[Observation]) -> int:
    """Moves after the first that look possible but are not sure to finish within par."""
    search, traps, tracker = pilot.search, 0, Tracker(pilot.board)
    if search is None:
        return 0
    with suppress(OutOfEffort):
        for step, observation in enumerate(seen[:-1], 1 - pilot.board.seen_at_start):
            tracker = tracker.see(*observation)
            steps_left = pilot.strategy.par - step - 1
            for _, _, parts in search.options(belief_of(tracker.ranks)):
                if not all(search.within(part, steps_left) for part in parts):
                    traps += 1
    return traps
