"""The tables beside a painting, which show what a deduction needs."""

from blindwalk.kinds.painting.dominoes import pair_of, pairs_used, sides_left
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.kinds.painting.rules import PaintView
from blindwalk.kinds.painting.sequences import Use, two_steps
from blindwalk.lattice.geometry import show_node
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, centered, line, padded, text_of
from blindwalk_tui.art.themes import hue

# Each is then one digit.
_MOST_COLORS = 9
_MOST_WITH_ENDS = 4
_USED: Run = " .", "faint"


def chip(color: int) -> Run:
    """A color's number on its hue."""
    return (" ? ", "blank") if color == BLANK else (f" {color + 1} ", hue(color, "lit"))


def table_for(view: PaintView, cursor: int | None) -> list[Line]:
    """The table that suits this board, or nothing if none does."""
    outline, paint = view.puzzle.outline, view.paint
    fixed = view.puzzle.goal == "fill"
    colors = view.puzzle.palette_size if fixed else max(paint) + 1
    if not 0 < colors <= _MOST_COLORS:
        return []
    if outline.by_pairs:
        counts_sides = fixed and view.puzzle.difficulty != "easy"
        return _partners(outline, paint, colors, cursor, counts_sides)
    if outline.t == 2 and not outline.tiles:
        return _sequences(outline, paint, colors)
    return []


def _partners(
    outline: Outline, paint: Paint, colors: int, cursor: int | None, counts_sides: bool
) -> list[Line]:
    """For each color, those that it does not touch yet. The cursor's neighbors are pointed out."""
    used, left = pairs_used(outline, paint), sides_left(outline, paint, colors)
    beside: set[int] = set()
    if cursor is not None and paint[cursor] == BLANK:
        beside = {paint[site] for site in outline.neighbors[cursor]} - {BLANK}
    heading = " has yet to touch".ljust(4 + 2 * colors)
    lines = [line((heading, "dim"), ("  sides" if counts_sides else "", "dim"))]
    for color in range(colors):
        row = [("▸", "key") if color in beside else (" ", "text"), chip(color)]
        for other in range(colors):
            links = len(used.get(pair_of(color, other), ()))
            if links > (0 if other == color else 1):
                row += [(" ", "text"), glyphs.CLASH]
            elif links or other == color:
                row.append(_USED)
            else:
                aside = beside and color not in beside
                row.append((f" {other + 1}", hue(other, "muted" if aside else "label")))
        if counts_sides:
            row.append((f"{left[color]:>5}", "bad" if left[color] < 0 else "dim"))
        lines.append(tuple(row))
    if counts_sides:
        lines.append(line((" sides: those still to place", "dim")))
    return lines


def _sequences(outline: Outline, paint: Paint, colors: int) -> list[Line]:
    """For each first color and each second, where those two steps end."""
    uses = two_steps(outline, paint)
    with_ends = colors <= _MOST_WITH_ENDS and max(outline.lattice.shape) <= 10
    with_ends = with_ends and outline.lattice.d <= 2
    width = 6 if with_ends else 3
    seconds = [(str(color + 1).center(width), hue(color, "label")) for color in range(colors)]
    lines = [line((" two steps end at", "dim")), line(("then ", "dim"), *seconds)]
    for first in range(colors):
        cells = [_use(uses.get((first, second)), with_ends) for second in range(colors)]
        runs = (run for cell in cells for run in padded(centered((cell,), width), width))
        lines.append(line(" ", chip(first), " ", *runs))
    if any("~" in text_of(row) for row in lines):
        lines.append(line((" ~ only straight on so far", "dim")))
    return lines


def _use(use: Use | None, with_ends: bool) -> Run:
    if use is None:
        return ".", "faint"
    if use.clashes:
        return glyphs.CLASH
    if not use.turns:
        return "~", "dim"
    return (show_node(min(use.ends)) if with_ends else "■"), "text"
