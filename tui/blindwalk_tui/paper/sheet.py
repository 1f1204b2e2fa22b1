"""What goes on a worksheet and its answer page, in any format."""

import shutil
import tempfile
from collections.abc import Iterable
from typing import Protocol, TextIO

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.facedown.solution import coloring_rule, worked_face_down
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.questions import question
from blindwalk.game.solution import Solution, worked_solution
from blindwalk.kinds import AnyPuzzle
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.painting import words
from blindwalk.painting.dominoes import pairs_free
from blindwalk.painting.outline import Outline, Paint
from blindwalk.painting.puzzle import MAX_QUICK_SITES, PaintPuzzle
from blindwalk.painting.solution import worked_painting
from blindwalk.pictures.layout import MAX_DRAWN, extent
from blindwalk.pictures.words import color_names, safe
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.deck import printed_deck, room_text
from blindwalk_tui.art.lines import text_of, width_of
from blindwalk_tui.art.rule_card import map_key, rule_card

CANNOT_STEER = "paper cannot steer: a worksheet needs a puzzle in follow mode"
# Past this, labels would print smaller than five points.
_LEGIBLE = 1400
_TEXT_WIDTH = 78
FOLD = "Fold this under before you start. It has the color of each card."
# A sheet's title, ID and lesson.
_Heading = tuple[str, str, str]


class Sheet(Struct, frozen=True):
    """`board` is None when no map is printed. `walk` is drawn on it, if the question shows one.

    A `painting` is printed in place of a board. `blank` is the line to answer on, if any.
    A face-down puzzle has a `drawing` of its shape, and `faces` to fold out of sight.
    """

    title: str
    id: str
    lesson: str
    task: str
    board: Board | None
    walk: tuple[Node, ...]
    colors: list[str]
    card: list[str]
    blank: str
    painting: tuple[Outline, Paint] | None = None
    drawing: str = ""
    faces: tuple[str, ...] = ()


class Paper(Protocol):
    """A format for worksheets. `opening` and `closing` go round all the pages."""

    opening: str
    closing: str

    def puzzle(self, sheet: Sheet, first: bool) -> str:
        """The page that sets one puzzle."""

    def answer(self, sheet: Sheet, solution: Solution, walk: tuple[Node, ...], first: bool) -> str:
        """One puzzle's part of the answer key."""


def write_sheets(paper: Paper, puzzles: Iterable[AnyPuzzle], file: TextIO, answers: bool) -> None:
    """Write a page for each puzzle and then, with `answers`, the key to them all."""
    # The key follows the last puzzle, so it waits on disk rather than in memory.
    with tempfile.SpooledTemporaryFile(2**20, "w+", encoding="utf-8", newline="") as key:
        for number, puzzle in enumerate(puzzles, 1):
            first, heading = number == 1, _heading(puzzle, number, answers)
            if isinstance(puzzle, PaintPuzzle):
                sheet = _painting_sheet(puzzle, heading)
            elif isinstance(puzzle, FaceDownPuzzle):
                sheet = _face_down_sheet(puzzle, heading)
            else:
                sheet = _walk_sheet(puzzle, heading)
            if first:
                file.write(paper.opening)
            file.write(paper.puzzle(sheet, first))
            if answers:
                key.write(paper.answer(*_answered(sheet, puzzle), first))
        key.seek(0)
        shutil.copyfileobj(key, file)
    file.write(paper.closing)


def _heading(puzzle: AnyPuzzle, number: int, answers: bool) -> _Heading:
    """The ID gives the answer away, so it is printed only with the key."""
    puzzle_id = safe(puzzle.id or "") if answers else ""
    return f"{number}. {safe(puzzle.display_title)}", puzzle_id, safe(puzzle.lesson)


def _answered(sheet: Sheet, puzzle: AnyPuzzle) -> tuple[Sheet, Solution, tuple[Node, ...]]:
    """The sheet as the key shows it, the solution, and the walk to draw."""
    if isinstance(puzzle, PaintPuzzle):
        painted = puzzle.outline, puzzle.answer or puzzle.start
        return structs.replace(sheet, painting=painted), worked_painting(puzzle), ()
    if isinstance(puzzle, FaceDownPuzzle):
        return sheet, worked_face_down(puzzle), ()
    steps_shown = len(puzzle.colors_shown) - puzzle.board.seen_at_start
    return sheet, worked_solution(puzzle), puzzle.walk[: steps_shown + 1]


def _painting_sheet(puzzle: PaintPuzzle, heading: _Heading) -> Sheet:
    outline, card = puzzle.outline, []
    if len(outline.sites) > 2 * MAX_QUICK_SITES:
        raise InputError(f"the {outline.lattice} board would be too small to paint on a page")
    if not outline.by_pairs:
        card.append("No other walk may show those same colors and end somewhere else.")
    elif puzzle.goal == "fill":
        free = pairs_free(outline, puzzle.start, puzzle.palette_size)
        card.append(f"Pairs that have yet to touch: {', '.join(map(words.domino, free))}.")
    if puzzle.goal == "fewest":
        card.append(f"Par is {puzzle.colors}.")
    return Sheet(
        *heading,
        task=words.task(puzzle),
        board=None,
        walk=(),
        colors=[],
        card=card,
        blank="Colors used:" if puzzle.goal == "fewest" else "",
        painting=(outline, puzzle.start),
    )


def _face_down_sheet(puzzle: FaceDownPuzzle, heading: _Heading) -> Sheet:
    deck, lattice = puzzle.deck, puzzle.deck.scheme.lattice
    rows = printed_deck(deck, _TEXT_WIDTH)
    if max(map(width_of, rows)) > _TEXT_WIDTH:
        raise InputError(f"the walk of {quote(puzzle.display_title)} is too wide for a page")
    task = (
        f"This walk went from ○ to @, somewhere on the {lattice} board. {room_text(deck)} Each "
        "step is a card, and its color is under the fold. Look up one at a time, and as few as "
        f"will tell you where @ is. Chosen well, {deck.par.steps} will do."
    )
    return Sheet(
        *heading,
        task=task,
        board=None,
        walk=(),
        colors=[],
        card=coloring_rule(deck),
        blank=f"Cards turned, and the end ({', '.join(AXES[: lattice.d])}):",
        drawing="\n".join(text_of(row).rstrip() for row in rows),
        faces=tuple(str(color) for _, color in puzzle.faces),
    )


def _task(board: Board) -> str:
    walk = f"A walk on the {board.lattice} board"
    if board.tiles:
        sentences = [
            f"{walk} started on a tile of the first color, and stepped on the others in order."
        ]
    else:
        sentences = [f"{walk} crossed these colors, in this order."]
    if board.portals:
        shows = "the tile that it lands on" if board.tiles else "its color"
        sentences.append(f"It may have taken a portal, which is one step and shows {shows}.")
    return " ".join([*sentences, "Where does it end?"])


def _walk_sheet(puzzle: Puzzle, heading: _Heading) -> Sheet:
    board, lattice = puzzle.board, puzzle.board.lattice
    if puzzle.mode == "steer":
        raise InputError(f"{puzzle.display_title}: {CANNOT_STEER}")
    mapped = puzzle.show_map and lattice.size <= MAX_DRAWN and extent(board) <= _LEGIBLE
    if not (mapped or puzzle.decoder or puzzle.ask != "node"):
        raise InputError(f"the {lattice} board would be too small to read on a page")
    task = _task(board)
    blank = f"The walk ends at ({', '.join(AXES[: lattice.d])}) ="
    walk: tuple[Node, ...] = ()
    colors = list(map(board.palette.label, puzzle.colors_shown))
    if puzzle.ask != "node":
        exercise = question(puzzle)
        task, blank, walk, colors = exercise.prompt, "Answer:", exercise.walk, []
    card = rule_card(board) if scheme_of(board) or puzzle.ask == "node" else []
    return Sheet(
        *heading,
        task=task,
        board=board if mapped else None,
        walk=walk,
        colors=colors,
        card=list(dict.fromkeys(card + (map_key(board) if mapped else color_names(board)))),
        blank=blank,
    )
