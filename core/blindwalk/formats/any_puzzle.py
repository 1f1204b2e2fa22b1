"""A puzzle of any kind in a puzzle file: a walk, a face-down walk or a painting."""

from typing import Any

from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.formats.documents import Document
from blindwalk.formats.face_down import face_down_in, face_down_json
from blindwalk.formats.paintings import painting_in, painting_json
from blindwalk.formats.puzzles import is_face_down, is_painting, puzzle_in, puzzle_json
from blindwalk.game.puzzle import Puzzle
from blindwalk.painting.puzzle import PaintPuzzle

AnyPuzzle = Puzzle | FaceDownPuzzle | PaintPuzzle


def any_in(document: Document) -> AnyPuzzle:
    """The puzzle that `document` holds. Raises InputError, naming the line."""
    if is_painting(document):
        return painting_in(document)
    return face_down_in(document) if is_face_down(document) else puzzle_in(document)


def any_json(puzzle: AnyPuzzle, answers: bool = True) -> dict[str, Any]:
    """A puzzle as a puzzle file holds it."""
    if isinstance(puzzle, PaintPuzzle):
        return painting_json(puzzle, answers)
    if isinstance(puzzle, FaceDownPuzzle):
        return face_down_json(puzzle, answers)
    return puzzle_json(puzzle, answers)
