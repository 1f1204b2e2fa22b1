"""A painting puzzle's worked solution."""

from blindwalk.game.kind import Solution
from blindwalk.kinds.painting import words
from blindwalk.kinds.painting.outline import BLANK, blanks, colors_used, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.notation import count


def worked_painting(puzzle: PaintPuzzle) -> Solution:
    """The deductions of a Fill, the least colors of a Fewest, or the verdict on free painting."""
    if puzzle.goal == "fill":
        return _filled(puzzle)
    if puzzle.goal == "fewest":
        if puzzle.best is None:
            return Solution([], None, "No answer: the file has it left out.")
        colors = count(colors_used(puzzle.best), "color")
        return Solution([], colors, f"Answer: {colors} will do.")
    if twins := puzzle.outline.twins(puzzle.start):
        seen = " ".join(words.colors_seen(puzzle.start, twins))
        return Solution([], None, f"No answer: two walkers see {seen}, and end apart.")
    if BLANK in puzzle.start:
        return Solution([], None, "No single answer: free painting goes on, with no twins so far.")
    colors = count(colors_used(puzzle.start), "color")
    return Solution([], colors, f"Answer: it is observable, with {colors}.")


def _filled(puzzle: PaintPuzzle) -> Solution:
    paint, lines = puzzle.start, []
    for deduction in puzzle.deductions:
        lines.append(words.reasons(puzzle, paint, deduction))
        paint = with_color(paint, deduction.site, deduction.color)
    sections = [("By deduction", lines)] if lines else []
    if puzzle.answer is None:
        return Solution(sections, None, "No answer: deduction finds no single way to fill it.")
    filled = ", ".join(f"{puzzle.outline.show(s)} {paint[s] + 1}" for s in blanks(puzzle.start))
    return Solution(sections, filled, f"Answer: {filled}.")
