"""Fill puzzles: paint a board, then erase for as long as the solver can deduce it all again.

bw1-pdm-k3x9q7ab      p for paint, dominoes or streets, the difficulty, and the seed's token
"""

import re
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple, get_args

from msgspec import Struct, structs

from blindwalk.errors import InputError, choose
from blindwalk.game.puzzle import DIFFICULTIES, Difficulty
from blindwalk.generator.fill_boards import Painted, grow_dominoes, paint_streets
from blindwalk.generator.recipe import (
    DIFFICULTY_BY_LETTER,
    TOKEN_PATTERN,
    VERSION,
    difficulty_letter,
    tidy_id,
    token_of,
)
from blindwalk.generator.stream import Stream
from blindwalk.painting.deduction import Level, Solver, solver_for
from blindwalk.painting.outline import BLANK, Paint, with_color
from blindwalk.painting.puzzle import PaintPuzzle

FillFamily = Literal["dominoes", "streets"]
FILL_FAMILIES: tuple[FillFamily, ...] = get_args(FillFamily)
_FAMILY = dict(zip("ds", FILL_FAMILIES, strict=True))
_ID = re.compile(rf"bw{VERSION}-p([ds])([emhx])-({TOKEN_PATTERN})")
_BOARDS = 5000
_ERASINGS_PER_BOARD = 4


class _Spec(NamedTuple):
    """What a difficulty asks for. `draw` paints a board, given the `colors` and a stream.

    A puzzle has at least so many `blanks`, and so many `hardest_steps` of its own level.
    """

    title: str
    draw: Callable[[int, Stream], Painted | None]
    colors: int
    most_sites: int
    blanks: int
    hardest_steps: int


_SPECS: dict[FillFamily, tuple[_Spec, ...]] = {
    "dominoes": (
        _Spec("Dominoes", partial(grow_dominoes, (5, 5)), 7, 16, 9, 1),
        _Spec("Dominoes", partial(grow_dominoes, (6, 5)), 8, 21, 12, 2),
        _Spec("Dominoes", partial(grow_dominoes, (7, 6)), 9, 25, 14, 3),
        _Spec("Dominoes", partial(grow_dominoes, (7, 6)), 9, 25, 15, 2),
    ),
    "streets": (
        _Spec("One-way streets", partial(paint_streets, (3, 3), 12, 2), 3, 12, 8, 1),
        _Spec("One-way streets", partial(paint_streets, (4, 3), 17, 3), 3, 17, 9, 3),
        _Spec("The first figure", partial(paint_streets, (3, 3), 12, 4), 2, 12, 8, 2),
        _Spec("One-way streets", partial(paint_streets, (4, 3), 17, 3), 3, 17, 10, 1),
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


def generate_fill(recipe: Fill, seed: str | None = None) -> PaintPuzzle:
    """The same puzzle for the same recipe and seed. None draws a seed at random."""
    return fill_from_token(recipe, token_of(seed))


def fill_id(recipe: Fill, token: str) -> str:
    """The ID of the puzzle that this recipe and token give."""
    return f"bw{VERSION}-p{recipe.family[0]}{difficulty_letter(recipe.difficulty)}-{token}"


def parse_fill_id(text: str) -> tuple[Fill, str] | None:
    """The recipe and the token that a Fill's ID spells, or None for any other text."""
    match = _ID.fullmatch(tidy_id(text))
    return (Fill(_FAMILY[match[1]], DIFFICULTY_BY_LETTER[match[2]]), match[3]) if match else None


def fill_from_token(recipe: Fill, token: str) -> PaintPuzzle:
    """The puzzle whose ID ends in this token."""
    level = Level(DIFFICULTIES.index(recipe.difficulty))
    name = fill_id(recipe, token)
    spec, stream = _SPECS[recipe.family][level], Stream(name)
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
                    id=name,
                    difficulty=recipe.difficulty,
                )
    raise InputError(f"no {recipe.difficulty} puzzle was found; try another seed")


def _erased(solver: Solver, paint: Paint, level: Level, stream: Stream) -> Paint:
    for site in stream.shuffled(range(len(paint))):
        without = with_color(paint, site, BLANK)
        if any(deduction.site == site for deduction in solver.deductions(without, level)):
            paint = without
    return paint
