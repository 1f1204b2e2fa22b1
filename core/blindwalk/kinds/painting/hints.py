"""Hints: first where to look, then the whole deduction. The player still makes the stroke."""

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.painting import words
from blindwalk.kinds.painting.deduction import Deduction
from blindwalk.kinds.painting.outline import BLANK, Paint, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle


class PaintHint(Struct, frozen=True):
    """A hint's `text`, the `site` that it points at, and the `color` that belongs there."""

    text: str
    site: int | None = None
    color: int | None = None


def hints_for(puzzle: PaintPuzzle, paint: Paint) -> list[PaintHint]:
    """The hints for this paint, from the gentlest to the fullest.

    Raises InputError if there are none.
    """
    if puzzle.goal != "fill" or puzzle.answer is None:
        if not puzzle.advice:
            raise InputError("there is no hint for this board")
        return [PaintHint(puzzle.advice)]
    for site, color in enumerate(paint):
        if color not in (BLANK, puzzle.answer[site]):
            place = puzzle.outline.show(site)
            text = f"With {color + 1} at {place} the board cannot be finished. Erase it."
            return [PaintHint(text, site, BLANK)]
    known, deduction = _next_deduction(puzzle, paint)
    # Finding the place is the whole of that deduction, so the first hint does not point at it.
    pointed_at = None if deduction.pair else deduction.site
    return [
        PaintHint(words.pointer(puzzle, deduction), pointed_at),
        PaintHint(words.reasons(puzzle, known, deduction), deduction.site, deduction.color),
    ]


def _next_deduction(puzzle: PaintPuzzle, paint: Paint) -> tuple[Paint, Deduction]:
    """A deduction, and the paint that it starts from, all of which the player has."""
    if deduction := puzzle.solver.next_deduction(paint):
        return paint, deduction
    # More paint can lengthen a chain past the solver's reach. Its own path is still open.
    known = puzzle.start
    for deduction in puzzle.deductions:
        if paint[deduction.site] == BLANK:
            return known, deduction
        known = with_color(known, deduction.site, deduction.color)
    raise InputError("the board is finished")
