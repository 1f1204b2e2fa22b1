"""Hints: first where to look, then the deduction. The player still makes the stroke."""

from collections.abc import Iterator

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.painting import words
from blindwalk.kinds.painting.deduction import Deduction
from blindwalk.kinds.painting.outline import BLANK, Paint, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle


class PaintHint(Struct, frozen=True):
    """A hint's `text`, the `site` that it points at, and the `color` that belongs there.

    One that tries colors out has the paint to imagine, which is `supposed`.
    """

    text: str
    site: int | None = None
    color: int | None = None
    supposed: Paint | None = None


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
    pointer = PaintHint(words.pointer(puzzle, deduction), pointed_at)
    site, color = deduction.site, deduction.color
    if puzzle.outline.by_pairs:
        return [pointer, PaintHint(words.reasons(puzzle, known, deduction), site, color)]
    conclusion = f"So {puzzle.outline.show(site)} is {color + 1}."
    return [pointer, *_trials(puzzle, known, deduction), PaintHint(conclusion, site, color)]


def _trials(puzzle: PaintPuzzle, paint: Paint, deduction: Deduction) -> Iterator[PaintHint]:
    """A deduction one wrong color at a time, so that the twins of each can be seen on the map."""
    site, supposed, dead_end = deduction.site, deduction.supposed, deduction.dead_end
    yield from _wrong_colors(puzzle, paint, site, {deduction.color, supposed})
    if supposed is None or dead_end is None or dead_end.site is None:
        return
    paint = with_color(paint, site, supposed)
    low, high = sorted((supposed + 1, deduction.color + 1))
    text = f"Both {low} and {high} seem to fit here. Suppose that it is {supposed + 1}."
    yield PaintHint(text, site, supposed=paint)
    for forced in deduction.chain:
        yield from _wrong_colors(puzzle, paint, forced.site, {forced.color})
        paint = with_color(paint, forced.site, forced.color)
        yield PaintHint(f"That forces {forced.color + 1} here.", forced.site, supposed=paint)
    yield from _wrong_colors(puzzle, paint, dead_end.site, set())
    text = f"No color fits here, so it was wrong to suppose {supposed + 1}."
    yield PaintHint(text, dead_end.site, supposed=paint)


def _wrong_colors(
    puzzle: PaintPuzzle, paint: Paint, site: int, but: set[int | None]
) -> Iterator[PaintHint]:
    for color in range(puzzle.palette_size):
        if color not in but:
            text = f"Not {color + 1} here: these two walkers would see the same, and end apart."
            yield PaintHint(text, site, supposed=with_color(paint, site, color))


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
