"""The interface's record of the blind walk."""

from typing import TYPE_CHECKING

from blindwalk.game.exercise import QuestionView
from blindwalk.kinds.walk import kind
from blindwalk.kinds.walk.activity import WalkView
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.view import View
from blindwalk_tui.kinds.presentation import Presentation
from blindwalk_tui.kinds.walk.recipes import walk_recipe
from blindwalk_tui.kinds.walk.sheet import walk_sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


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


WALK = Presentation(
    kind=kind.WALK, is_asked_for=lambda game: True, recipe=walk_recipe, page=_page, sheet=walk_sheet
)
