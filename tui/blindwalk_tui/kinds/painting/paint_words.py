"""What the painting screen says."""

from collections.abc import Mapping

from blindwalk.kinds.painting import words
from blindwalk.kinds.painting.outline import BLANK, Twins, colors_used
from blindwalk.kinds.painting.rules import FREE_CLASHES, HINTS_FOR_TWO_STARS, PaintView
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count
from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, cropped, line, wrap
from blindwalk_tui.kinds.painting.tables import chip

WALKERS = glyphs.YOU, glyphs.TWIN
HELP = (
    "Color the board so that what a walker sees tells where they are. A walker sees only colors, "
    "and does not know which way they are going. Two walkers who see the same "
    "colors and end apart are twins. They appear as soon as a stroke makes them, and a blank "
    "counts as like no other.",
    "A digit paints at the cursor, and 0 or Backspace erases. With a mouse, click a place and "
    "then a color. The right button erases a place, or pencils in a color. For a color past 9, "
    "type both digits.",
    "Fill: the solid colors are given. Just one way of filling the rest works, and you never "
    "need to guess.",
    f"★★★ no hint, and at most {FREE_CLASHES} strokes that made twins\n"
    f"★★☆ at most {HINTS_FOR_TWO_STARS} hints\n★☆☆ finished",
    "Dominoes: the table lists the colors that each has yet to touch. A blank can take only a "
    "color that is listed for each of its neighbors, whose rows are marked ▸. "
    "Past easy, count sides: a color touches each other color once, so "
    "it cannot go on a tile with more neighbors than it has sides left. When that is not enough, "
    "pick a pair that is left, and look for its place.",
    "Streets: two arrows out of one node always differ. Beyond that, ask where else the same "
    "colors could lead. Only one of two twins need go in enough directions.",
    "Fewest: par is the least number of colors that can work. Par with no hint earns three "
    "stars, and one color more earns two. Try things freely: twins cost nothing here.",
    "Every stroke is saved.",
)


def brief(view: PaintView, width: int) -> list[Line]:
    """The lesson if there is one, and else the task."""
    return wrap(safe(view.puzzle.lesson) or words.task(view.puzzle), width)


def twin_lines(view: PaintView, twins: Twins, step: int, width: int) -> list[Line]:
    """What two twins see, and where each goes, with the `step` that they are at picked out."""
    seen = [chip(view.shown_paint[site]) for site in twins.sites[0]]
    if view.hint:
        lines = [line((view.hint.text, "gold"))]
    elif cause := words.broken_rule(view.puzzle.outline, view.paint, twins):
        lines = [line((f"{cause} So these two walks look alike, but end apart.", "bad"))]
    else:
        lines = [line(("Twins: these two walks show the same colors, but end apart.", "bad"))]
    for glyph, walk in zip(WALKERS, twins.walks, strict=True):
        nodes = [
            (f" {show_node(node)}", "title" if n == step else "dim") for n, node in enumerate(walk)
        ]
        lines.append(line(glyph, " sees ", *seen, " along", *nodes))
    return [cropped(row, width) for row in lines]


def observable_lines(view: PaintView, keys: Mapping[str, str], width: int) -> list[Line]:
    """What to say of a whole board with no twins, while the puzzle is not yet over."""
    puzzle, used = view.puzzle, count(colors_used(view.paint), "color")
    advice = f"Press {keys['walk']} to walk it."
    if keys["save"]:
        advice = f"Press {keys['walk']} to walk it, or {keys['save']} to save it as a file."
    if puzzle.goal == "fewest":
        advice = (
            f"Par is {puzzle.colors}. Repaint to save a color, or press {keys['confirm']} to "
            "hand this in."
        )
    return [*wrap(f"Observable, with {used}.", width, "good"), *wrap(advice, width)]


def ending(view: PaintView, keys: Mapping[str, str], share: str | None, width: int) -> list[Line]:
    """What to say of a puzzle that is over. A result to `share` takes the moral's place."""
    puzzle, used = view.puzzle, colors_used(view.paint)
    if puzzle.goal == "fill":
        headline = "Solved, and cleanly!" if not (view.hints or view.clashes) else "Solved!"
    elif used > (puzzle.colors or 0):
        headline = f"Observable, with {count(used, 'color')}. It can be done with {puzzle.colors}."
    else:
        headline = f"Par! No one can do it with fewer than {count(used, 'color')}."
    moral = "No twins are left: colors alone tell a walker where they are."
    if puzzle.outline.by_pairs:
        moral = "Any two tiles in a row tell a walker where they are, and which way they went."
    if share:
        return [*wrap(headline, width, "good"), *wrap(share, width, "gold")]
    onward = f"Press {keys['next']} for the next puzzle, or {keys['walk']} to walk this board."
    return [*wrap(headline, width, "good"), *wrap(moral, width), *wrap(onward, width, "dim")]


def score(view: PaintView) -> str:
    """The counts at the right end of the title row."""
    puzzle, facts = view.puzzle, []
    if puzzle.goal != "fill":
        facts.append(count(colors_used(view.paint), "color"))
    if puzzle.goal == "fewest":
        facts.append(f"par {puzzle.colors}")
    # A rung's title ends with its difficulty.
    if puzzle.difficulty and not puzzle.title.endswith(f"({puzzle.difficulty})"):
        facts.append(puzzle.difficulty)
    if left := view.paint.count(BLANK):
        facts.append(f"{left} blank")
    if view.clashes:
        facts.append(count(view.clashes, "slip"))
    if view.hints:
        facts.append(count(view.hints, "hint"))
    return " · ".join(facts)
