"""The interface's record of painting."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError, choose
from blindwalk.kinds.painting import kind, words
from blindwalk.kinds.painting.dominoes import pairs_free
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.kinds.painting.puzzle import MAX_QUICK_SITES, PaintPuzzle
from blindwalk.kinds.painting.rules import PaintView
from blindwalk.pictures.board import fill_in_svg
from blindwalk_tui.art.sketch import sketch
from blindwalk_tui.kinds.painting.paint_map import printed_painting
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.options import BoardOptions, GameOptions, given
from blindwalk_tui.worksheets.sheet import Drawing, Sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


def fill_of(board: BoardOptions, game: GameOptions) -> Fill:
    """The Fill puzzles that the options name."""
    family = choose("family", game.family or "dominoes", FILL_FAMILIES)
    if family == "dominoes":
        board = board._replace(tiles=False)
    if given(board) or game.shapes_a_walk:
        raise InputError(
            "a Fill puzzle picks its own board, and takes only --family, --difficulty and --seed; "
            "`blindwalk paint --shape` opens a blank one"
        )
    return Fill(family, choose("difficulty", game.difficulty or "easy", DIFFICULTIES))


def _page(view: PaintView) -> "type[ActivityPage]":
    from blindwalk_tui.kinds.painting.page import PaintPage

    return PaintPage


def _sheet(puzzle: PaintPuzzle) -> Sheet:
    outline, card, unprintable = puzzle.outline, [], ""
    if len(outline.sites) > 2 * MAX_QUICK_SITES:
        unprintable = f"the {outline.lattice} board would be too small to paint on a page"
    if not outline.by_pairs:
        card.append("No other walk may show those same colors and end somewhere else.")
    elif puzzle.goal == "fill":
        free = pairs_free(outline, puzzle.start, puzzle.palette_size)
        card.append(f"Pairs that have yet to touch: {', '.join(map(words.domino, free))}.")
    if puzzle.goal == "fewest":
        card.append(f"Par is {puzzle.colors}.")
    return Sheet(
        facts=(puzzle.goal, puzzle.difficulty or ""),
        task=words.task(puzzle),
        drawing=_drawing(outline, puzzle.start),
        key_drawing=_drawing(outline, puzzle.answer or puzzle.start),
        is_answer_drawn=puzzle.answer is not None,
        card=card,
        notes=[words.task(puzzle)],
        blank="Colors used:" if puzzle.goal == "fewest" else "",
        unprintable=unprintable,
    )


def painting_svg(outline: Outline, paint: Paint) -> Iterator[str]:
    """The elements of a painting's picture, with room to write in each blank."""
    return fill_in_svg(outline.numbered, [None if color == BLANK else color for color in paint])


def _drawing(outline: Outline, paint: Paint) -> Drawing:
    return Drawing(partial(printed_painting, outline, paint), partial(painting_svg, outline, paint))


_SHOWCASE = Showcase(
    "Dominoes",
    sketch(
        (" 1  2  3  □  ", "AAABBBCCC .  "),
        ("    □  4  1  ", "    . DDDAAA "),
        (" 3  5  □     ", "CCCEEE .     "),
    ),
    "Paint the blank tiles so that every two colors touch exactly once.",
    partial(Fill, "dominoes"),
)
PAINTING = Presentation(
    kind=kind.PAINTING,
    is_asked_for=lambda game: game.family in FILL_FAMILIES,
    recipe=fill_of,
    page=_page,
    sheet=_sheet,
    showcase=_SHOWCASE,
)
