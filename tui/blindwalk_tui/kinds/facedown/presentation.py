"""The interface's record of the face-down walk."""

from functools import partial
from typing import TYPE_CHECKING

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError, choose, quote
from blindwalk.kinds.facedown import kind
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk.kinds.facedown.solution import coloring_rule
from blindwalk.lattice.geometry import AXES
from blindwalk_tui.art.lines import width_of
from blindwalk_tui.art.sketch import sketch
from blindwalk_tui.kinds.facedown.deck import printed_deck, room_text
from blindwalk_tui.kinds.presentation import Presentation, Showcase
from blindwalk_tui.options import BoardOptions, GameOptions, given
from blindwalk_tui.worksheets.sheet import TEXT_WIDTH, Drawing, Sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


def _recipe(board: BoardOptions, game: GameOptions) -> FaceDown:
    others = *board._replace(scheme=None), game.mode, game.dimensions, game.colors
    if (game.family or "reckon") != "reckon" or given(others):
        raise InputError(
            "--face-down is a form of reckon that picks its own board; "
            "it takes --scheme, --difficulty and --seed"
        )
    return FaceDown(choose("difficulty", game.difficulty or "medium", DIFFICULTIES), board.scheme)


def _page(view: FaceDownView) -> "type[ActivityPage]":
    from blindwalk_tui.kinds.facedown.cards_page import FaceDownPage
    from blindwalk_tui.kinds.facedown.reveal_page import FaceDownRevealPage

    return FaceDownRevealPage if view.reveal else FaceDownPage


def _sheet(puzzle: FaceDownPuzzle) -> Sheet:
    deck, lattice = puzzle.deck, puzzle.deck.scheme.lattice
    drawing, unprintable = Drawing(partial(printed_deck, deck)), ""
    if max(map(width_of, drawing.lines(TEXT_WIDTH))) > TEXT_WIDTH:
        unprintable = f"the walk of {quote(puzzle.display_title)} is too wide for a page"
    task = (
        f"This walk went from ○ to @, somewhere on the {lattice} board. {room_text(deck)} Each "
        "step is a card, and its color is under the fold. Look up one at a time, and as few as "
        f"will tell you where @ is. Chosen well, {deck.par.steps} will do."
    )
    return Sheet(
        facts=(str(deck.par),),
        task=task,
        drawing=drawing,
        key_drawing=drawing,
        card=coloring_rule(deck),
        notes=[*coloring_rule(deck), room_text(deck)],
        blank=f"Cards turned, and the end ({', '.join(AXES[: lattice.d])}):",
        folded=[str(color) for _, color in puzzle.faces],
        unprintable=unprintable,
    )


_SHOWCASE = Showcase(
    "Cards",
    sketch(
        ("○─ 1 ─•─ 2 ─•", "..ccc...DDD.."),
        ("           3 ", "          ccc"),
        ("      @─ 4 ─•", "      w.ccc.."),
    ),
    "The colors of a walk lie face down: turn as few as will tell where it ends.",
    # The scheme that the main path teaches.
    partial(FaceDown, scheme="color2"),
)
FACE_DOWN = Presentation(
    kind=kind.FACE_DOWN,
    is_asked_for=lambda game: game.face_down,
    recipe=_recipe,
    page=_page,
    sheet=_sheet,
    showcase=_SHOWCASE,
)
