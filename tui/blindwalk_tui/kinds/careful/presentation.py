"""The interface's record of the careful walk."""

from typing import TYPE_CHECKING

from blindwalk.kinds.careful import kind
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.reveal import CarefulReveal
from blindwalk.kinds.careful.rules import CarefulView
from blindwalk.lattice.notation import count
from blindwalk_tui.art.sketch import sketch
from blindwalk_tui.kinds.ghosts.printing import WALL_RULE, difficulty_asked, ghost_drawing
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.worksheets.sheet import Sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


def _page(view: CarefulView | CarefulReveal) -> "type[ActivityPage]":
    from blindwalk_tui.kinds.careful.page import CarefulPage
    from blindwalk_tui.kinds.careful.reveal_page import CarefulRevealPage

    return CarefulRevealPage if isinstance(view, CarefulReveal) else CarefulPage


def _sheet(puzzle: CarefulPuzzle) -> Sheet:
    """Paper cannot answer a step, so the task is to prepare for every answer."""
    drawing = ghost_drawing(puzzle)
    task = (
        "You are one of these ghosts, and see only the colors of the links that you cross. Say "
        "which steps you would take, and what you would do after each color that you might see, "
        f"so that you are sure to know which you are within {count(puzzle.par.steps, 'step')}."
    )
    leaving = "A ghost that has seen another color than you is not you, and leaves the board."
    return Sheet(
        facts=(str(puzzle.par),),
        task=task,
        drawing=drawing,
        key_drawing=drawing,
        card=[WALL_RULE, leaving, *drawing.legend],
    )


_SHOWCASE = Showcase(
    "Walk",
    sketch(
        ("(?)──•══B═(?)", "www...1111www"),
        (" │   │     │ ", " .   .     . "),
        (" •──(?)────• ", " ...www..... "),
    ),
    "You are one of a few ghosts: walk, watch your colors, and find out which.",
    CarefulRecipe,
)
CAREFUL = Presentation(
    kind=kind.CAREFUL,
    is_asked_for=lambda game: game.family in kind.CAREFUL.families,
    recipe=lambda board, game: CarefulRecipe(difficulty_asked(board, game)),
    page=_page,
    sheet=_sheet,
    showcase=_SHOWCASE,
)
