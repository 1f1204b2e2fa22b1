"""Which screen draws each view. Each is imported when first needed, to keep the launch short."""

from blindwalk.facedown.rules import FaceDownView
from blindwalk.game.activity import QuestionView
from blindwalk.game.reveal import Reveal
from blindwalk.game.view import View
from blindwalk_tui.app.screens.page import ActivityPage
from blindwalk_tui.midend.midend import Scene


def page_class(scene: Scene) -> type[ActivityPage]:
    """The screen that draws this kind of view."""
    match scene.view:
        case View():
            from blindwalk_tui.app.screens.play import PlayPage

            return PlayPage
        case Reveal():
            from blindwalk_tui.app.screens.reveal import RevealPage

            return RevealPage
        case FaceDownView(ending=None):
            from blindwalk_tui.app.screens.face_down import FaceDownPage

            return FaceDownPage
        case FaceDownView():
            from blindwalk_tui.app.screens.face_down_reveal import FaceDownRevealPage

            return FaceDownRevealPage
        case QuestionView():
            from blindwalk.trainer.rounds import DrillView
            from blindwalk_tui.app.screens.drills import DrillPage
            from blindwalk_tui.app.screens.question import QuestionPage

            return DrillPage if isinstance(scene.view, DrillView) else QuestionPage
        case _:
            from blindwalk_tui.app.screens.paint import PaintPage

            return PaintPage
