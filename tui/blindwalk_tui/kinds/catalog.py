"""The presentation of each kind. mypy notices a kind of the core's that is missing here."""

from typing import Any

from blindwalk.errors import choose
from blindwalk.game.exercise import QuestionView
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.reveal import CarefulReveal
from blindwalk.kinds.careful.rules import CarefulView
from blindwalk.kinds.catalog import ALL_FAMILIES, AnyPuzzle, AnyRecipe, AnyView
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.painting.rules import PaintView
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.rules import PlanView
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.view import View
from blindwalk_tui.kinds.careful.presentation import CAREFUL
from blindwalk_tui.kinds.facedown.presentation import FACE_DOWN
from blindwalk_tui.kinds.painting.presentation import PAINTING
from blindwalk_tui.kinds.plan.presentation import PLAN
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.kinds.walk.presentation import WALK
from blindwalk_tui.options import BoardOptions, GameOptions
from blindwalk_tui.worksheets.sheet import Sheet

# In the order of the gallery.
_PRESENTATIONS: tuple[Presentation[Any, Any, Any], ...] = CAREFUL, PLAN, PAINTING, WALK, FACE_DOWN


def presentation_of(thing: AnyPuzzle | AnyView) -> Presentation[Any, Any, Any]:
    """The presentation of a puzzle, or of a view of one."""
    match thing:
        case Puzzle() | View() | Reveal() | QuestionView():
            return WALK
        case CarefulPuzzle() | CarefulView() | CarefulReveal():
            return CAREFUL
        case PlanPuzzle() | PlanView():
            return PLAN
        case PaintPuzzle() | PaintView():
            return PAINTING
        case FaceDownPuzzle() | FaceDownView():
            return FACE_DOWN


def recipe_of(board: BoardOptions, game: GameOptions) -> AnyRecipe:
    """What the flags ask to have generated. Raises InputError if they do not go together."""
    if game.family:
        game = game._replace(family=choose("family", game.family, ALL_FAMILIES))
    # --face-down refuses a family that is not its own, so it is asked first.
    asked = next((one for one in reversed(_PRESENTATIONS) if one.is_asked_for(game)), WALK)
    recipe: AnyRecipe = asked.recipe(board, game)
    return recipe


def sheet_of(puzzle: AnyPuzzle) -> Sheet:
    """A puzzle of any kind in print."""
    return presentation_of(puzzle).sheet(puzzle)


def showcases() -> list[Showcase[AnyRecipe]]:
    """Each kind's place in the gallery, in the gallery's order."""
    return [one.showcase for one in _PRESENTATIONS]
