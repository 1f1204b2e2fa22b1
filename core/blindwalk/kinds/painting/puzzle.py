"""A painting puzzle: an outline, what it starts with, and what counts as finishing it."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from blindwalk.difficulty import Difficulty
from blindwalk.errors import InputError
from blindwalk.game.kind import ENDLESS
from blindwalk.kinds.painting.deduction import Deduction, Solver, solver_for
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, colors_used, with_color
from blindwalk.lattice.notation import count

Goal = Literal["fill", "fewest", "free"]
GOALS: tuple[Goal, ...] = get_args(Goal)
# So many that the verdict still comes at once, and the solver within moments.
MAX_QUICK_SITES = 64
MAX_FILL_COLORS = 9


@dataclass(frozen=True, eq=False)
class PaintPuzzle:
    """An `outline` to make observable, which begins as `start`, or blank.

    To fill it, keep those colors and use just so many `colors`. For the fewest, `best` is a
    painting with as few as can be, and `advice` is the hint. Free painting has no end.
    `title`, `lesson`, `id` and `difficulty` are shown to the player.

    Raises InputError if what the goal needs is missing, or the board is too large for it.
    """

    outline: Outline
    goal: Goal = "free"
    start: Paint = ()
    colors: int | None = None
    best: Paint | None = None
    advice: str = ""
    title: str = ""
    lesson: str = ""
    id: str | None = None
    difficulty: Difficulty | None = None

    def __post_init__(self) -> None:
        outline = self.outline
        object.__setattr__(self, "start", self.start or outline.blank)
        if self.goal != "free" and len(outline.sites) > MAX_QUICK_SITES:
            most = count(MAX_QUICK_SITES, outline.noun)
            raise InputError(f"a {self.goal} puzzle has at most {most}; paint this one freely")
        if self.goal == "fill" and not 1 <= (self.colors or 0) <= MAX_FILL_COLORS:
            raise InputError(f'a fill puzzle needs its number of "colors", 1 to {MAX_FILL_COLORS}')
        if max(self.start) >= self.palette_size:
            raise InputError(f"the colors here are 1 to {self.palette_size}")
        if self.goal == "fill" and BLANK not in self.start:
            raise InputError(f"a fill puzzle needs a blank {outline.noun}")
        if self.goal == "fewest" and not self.colors:
            raise InputError('a fewest puzzle needs its par, as the number of "colors"')
        if self.best and (BLANK in self.best or outline.twins(self.best)):
            raise InputError('the "answer" is not an observable painting of the whole board')
        if self.best and colors_used(self.best) != self.colors:
            raise InputError(f'the "answer" does not have {count(self.colors or 0, "color")}')

    @property
    def palette_size(self) -> int:
        """How many colors may be used. Unless it is a Fill, each site can have its own."""
        if self.goal == "fill" and self.colors:
            return self.colors
        return max(len(self.outline.sites), MAX_FILL_COLORS)

    @property
    def display_title(self) -> str:
        """The title, or else a description of the board."""
        return self.title or f"Painting {self.outline.lattice} {self.outline.noun}s"

    def is_given(self, site: int) -> bool:
        """Whether this site's color is part of the puzzle, and cannot be changed."""
        return self.goal == "fill" and self.start[site] != BLANK

    @cached_property
    def solver(self) -> Solver:
        """The solver that reasons about this Fill."""
        return solver_for(self.outline, self.palette_size)

    @cached_property
    def deductions(self) -> tuple[Deduction, ...]:
        """How a Fill is solved, as far as the solver gets."""
        return () if self.outline.twins(self.start) else tuple(self.solver.deductions(self.start))

    @cached_property
    def answer(self) -> Paint | None:
        """The one way to fill it, if deduction finds that. Otherwise the `best`, if it has one."""
        if self.goal != "fill":
            return self.best
        paint = self.start
        for deduction in self.deductions:
            paint = with_color(paint, deduction.site, deduction.color)
        return None if BLANK in paint or self.outline.twins(paint) else paint

    @cached_property
    def fingerprint(self) -> str:
        """A text that two puzzles share if they pose the same problem."""
        outline = self.outline
        ground = outline.lattice.shape, outline.lattice.directed, outline.lattice.kind
        facts = self.goal, ground, outline.tiles, outline.t, self.start, self.colors
        return hashlib.sha256(repr(facts).encode() + outline.passable.tobytes()).hexdigest()[:32]

    @property
    def slot(self) -> str:
        """Where its unfinished game is saved."""
        return f"{ENDLESS}{self.fingerprint}" if self.goal == "free" else self.fingerprint
