"""The interface's record of Plan."""

from typing import TYPE_CHECKING

from blindwalk.kinds.plan import kind
from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.rules import PlanView
from blindwalk.lattice.notation import count
from blindwalk_tui.art.sketch import sketch
from blindwalk_tui.kinds.ghosts.printing import WALL_RULE, difficulty_asked, ghost_drawing
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.worksheets.sheet import Sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


def _page(view: PlanView) -> "type[ActivityPage]":
    from blindwalk_tui.kinds.plan.page import PlanPage

    return PlanPage


def _sheet(puzzle: PlanPuzzle) -> Sheet:
    drawing = ghost_drawing(puzzle)
    task = (
        "The ghosts move as one, and each sees the color of every link that it crosses. Find "
        f"{count(puzzle.par.steps, 'step')} after which no two have seen the same colors."
    )
    leaving = "A ghost is found, and leaves the board, as soon as no other has seen the same."
    return Sheet(
        facts=(str(puzzle.par),),
        task=task,
        drawing=drawing,
        key_drawing=drawing,
        card=[WALL_RULE, leaving, *drawing.legend],
        blank="The steps, as arrows:",
    )


_SHOWCASE = Showcase(
    "Plan",
    sketch(
        ("(a)──•══B══• ", "www...11111. "),
        (" │   │  →  │ ", " .   .  g  . "),
        ("(b)──•────(c)", "www.......www"),
    ),
    "Find the steps after which no two ghosts have seen the same colors.",
    PlanRecipe,
)
PLAN = Presentation(
    kind=kind.PLAN,
    is_asked_for=lambda game: game.family in kind.PLAN.families,
    recipe=lambda board, game: PlanRecipe(difficulty_asked(board, game)),
    page=_page,
    sheet=_sheet,
    showcase=_SHOWCASE,
)
