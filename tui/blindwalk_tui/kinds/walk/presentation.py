"""The interface's record of the blind walk."""

from typing import TYPE_CHECKING

from blindwalk.difficulty import Difficulty
from blindwalk.game.exercise import QuestionView
from blindwalk.kinds.walk import kind
from blindwalk.kinds.walk.activity import WalkView
from blindwalk.kinds.walk.generator.recipe import Custom, Recipe
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.view import View
from blindwalk_tui.art.sketch import sketch
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.kinds.walk.recipes import walk_recipe
from blindwalk_tui.kinds.walk.sheet import walk_sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


def _race(difficulty: Difficulty) -> Recipe:
    """A race like the main path's: a followed walk on the whole of a color2 board."""
    side = {"easy": 4, "medium": 6, "hard": 9, "expert": 9}[difficulty]
    return Custom((side, side), "color2", mode="follow", difficulty=difficulty)


def _page(view: WalkView) -> "type[ActivityPage]":
    match view:
        case View():
            from blindwalk_tui.kinds.walk.play_page import PlayPage

            return PlayPage
        case Reveal():
            from blindwalk_tui.kinds.walk.reveal_page import RevealPage

            return RevealPage
        case QuestionView():
            from blindwalk_tui.screens.question import QuestionPage

            return QuestionPage


_SHOWCASE: Showcase[Recipe] = Showcase(
    "Race the decoder",
    sketch(
        ("•─0─•─0─•─1─•", ".000.000.111."),
        ("2   2   3   3", "2   2   3   3"),
        ("•─0─?─0─•─1─•", ".000w000.111."),
    ),
    "Say where you are by logic, before the decoder gets there by arithmetic.",
    _race,
)
WALK = Presentation(
    kind=kind.WALK,
    is_asked_for=lambda game: False,
    recipe=walk_recipe,
    page=_page,
    sheet=walk_sheet,
    showcase=_SHOWCASE,
)
