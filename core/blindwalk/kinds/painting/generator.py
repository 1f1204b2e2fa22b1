"""Fill puzzles: paint a board, then erase for as long as the solver can deduce it all again.

bw1-pdm-k3x9q7ab      p for paint, dominoes or streets, the difficulty, and the seed's token
"""

import re
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple, get_args

from msgspec import Struct, structs

from blindwalk.difficulty import (
    DIFFICULTIES,
    DIFFICULTY_BY_LETTER,
    LETTER_OF_DIFFICULTY,
    Difficulty,
)
from blindwalk.errors import InputError, choose
from blindwalk.generator.stream import Stream
from blindwalk.kinds.painting.deduction import Level, Solver, solver_for
from blindwalk.kinds.painting.fill_boards import Painted, grow_dominoes, paint_streets
from blindwalk.kinds.painting.outline import BLANK, Paint, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle

FillFamily = Literal["dominoes", "streets"]
FILL_FAMILIES: tuple[FillFamily, ...] = get_args(FillFamily)
_FAMILY = dict(zip("ds", FILL_FAMILIES, strict=True))
_BOARDS = 5000
_ERASINGS_PER_BOARD = 4


class _FillSpec(NamedTuple):
    """What a difficulty asks for. `draw` paints a board, given the `colors` and a stream.

    A puzzle has at least so many `blanks`, and so many `hardest_steps` of its own level.
    """

    title: str
    draw: Callable[[int, Stream], Painted | None]
    colors: int
    most_sites: int
    blanks: int
    hardest_steps: int


_SPECS: dict[FillFamily, tuple[_FillSpec, ...]] = {
    "dominoes": (
        _FillSpec("Dominoes", partial(grow_dominoes, (5, 5)), 7, 16, 9, 1),
        _FillSpec("Dominoes", partial(grow_dominoes, (6, 5)), 8, 21, 12, 2),
        _FillSpec("Dominoes", partial(grow_dominoes, (7, 6)), 9, 25, 14, 3),
        _FillSpec("Dominoes", partial(grow_dominoes, (7, 6)), 9, 25, 15, 2),
    ),
    "streets": (
        _FillSpec("One-way streets", partial(paint_streets, (3, 3), 12, 2), 3, 12, 8, 1),
        _FillSpec("One-way streets", partial(paint_streets, (4, 3), 17, 3), 3, 17, 9, 3),
        _FillSpec("The first figure", partial(paint_streets, (3, 3), 12, 4), 2, 12, 8, 2),
        _FillSpec("One-way streets", partial(paint_streets, (4, 3), 17, 3), 3, 17, 10, 1),
    ),
}


class Fill(Struct, frozen=True):
    """A `family` of Fill puzzles, dominoes or streets, and its `difficulty`. Raises InputError."""

    family: FillFamily = "dominoes"
    difficulty: Difficulty = "easy"

    def __post_init__(self) -> None:
        structs.force_setattr(self, "family", choose("family", self.family, FILL_FAMILIES))
        structs.force_setattr(
            self, "difficulty", choose("difficulty", self.difficulty, DIFFICULTIES)
        )


def spell_code(recipe: Fill) -> str:
    """The part of an ID that stands for this recipe."""
    return f"p{recipe.family[0]}{LETTER_OF_DIFFICULTY[recipe.difficulty]}"


def read_code(code: str) -> Fill | None:
    """The recipe that a code spells, if it is a Fill's."""
    match = re.fullmatch("p([ds])([emhx])", code)
    return Fill(_FAMILY[match[1]], DIFFICULTY_BY_LETTER[match[2]]) if match else None


def generate_fill(recipe: Fill, stream: Stream) -> PaintPuzzle:
    """The first puzzle drawn that has the recipe's grade."""
    level = Level(DIFFICULTIES.index(recipe.difficulty))
    spec = _SPECS[recipe.family][level]
    for _ in range(_BOARDS):
        drawn = spec.draw(spec.colors, stream)
        if drawn is None or len(drawn[1]) > spec.most_sites:
            continue
        outline, answer = drawn
        solver = solver_for(outline, spec.colors)
        for _ in range(_ERASINGS_PER_BOARD):
            start = _erased(solver, answer, level, stream)
            if start.count(BLANK) < spec.blanks:
                continue
            levels = [deduction.level for deduction in solver.deductions(start, level)]
            if len(levels) == start.count(BLANK) and levels.count(level) >= spec.hardest_steps:
                return PaintPuzzle(
                    outline,
                    "fill",
                    start,
                    spec.colors,
                    title=spec.title,
                    difficulty=recipe.difficulty,
                )
    raise InputError(f"no {recipe.difficulty} puzzle was found; try another seed")


def _erased(solver: Solver, paint: Paint, level: Level, stream: Stream) -> Paint:
    for site in stream.shuffled(range(len(paint))):
        without = with_color(paint, site, BLANK)
        if any(deduction.site == site for deduction in solver.deductions(without, level)):
            paint = without
    return paint
