"""Every kind of puzzle alike. Whatever plays or stores one need not ask which it is.

The public `read_puzzles`, `from_id` and `puzzle_json` are for walks, so that their types hold.
What only a painting needs is imported when one comes, to keep the launch short.
"""

from collections.abc import Iterator

from blindwalk.errors import InputError
from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.facedown.rules import Turning
from blindwalk.formats.any_puzzle import AnyPuzzle as AnyPuzzle
from blindwalk.formats.any_puzzle import any_in
from blindwalk.formats.documents import documents
from blindwalk.formats.puzzles import stream_documents
from blindwalk.formats.text import Source
from blindwalk.game.activity import Activity, begin
from blindwalk.game.puzzle import Puzzle
from blindwalk.generator.face_down import (
    FaceDown,
    face_down_from_token,
    generate_face_down,
    parse_face_down_id,
)
from blindwalk.generator.fill import Fill, fill_from_token, generate_fill, parse_fill_id
from blindwalk.generator.generate import from_id, generate
from blindwalk.generator.recipe import Recipe, looks_like_id, recipe_like
from blindwalk.painting.puzzle import PaintPuzzle

AnyRecipe = Recipe | FaceDown | Fill


def begin_any(puzzle: AnyPuzzle, free_ghosts: bool = False) -> Activity:
    """The activity that a puzzle poses. Raises InputError if it cannot be played."""
    if isinstance(puzzle, PaintPuzzle):
        from blindwalk.painting.rules import Painting

        return Painting.begin(puzzle)
    if isinstance(puzzle, FaceDownPuzzle):
        return Turning(puzzle)
    return begin(puzzle, free_ghosts)


def generate_any(recipe: AnyRecipe, seed: str | None = None) -> AnyPuzzle:
    """The puzzle that this recipe and seed give."""
    if isinstance(recipe, FaceDown):
        return generate_face_down(recipe, seed)
    return generate_fill(recipe, seed) if isinstance(recipe, Fill) else generate(recipe, seed)


def named(text: str) -> AnyPuzzle | None:
    """The puzzle with this ID, or None if the text is not meant as one. Raises InputError."""
    if fill := parse_fill_id(text):
        return fill_from_token(*fill)
    if face_down := parse_face_down_id(text):
        return face_down_from_token(*face_down)
    if looks_like_id(text):
        return from_id(text)
    from blindwalk.painting.fewest import find_fewest

    return find_fewest(text)


def what_follows(puzzle: AnyPuzzle) -> AnyPuzzle | AnyRecipe:
    """The next puzzle of its series, or else a recipe for more like it."""
    if isinstance(puzzle, Puzzle):
        return recipe_like(puzzle)
    if isinstance(puzzle, FaceDownPuzzle):
        spelled = parse_face_down_id(puzzle.id or "")
        return spelled[0] if spelled else FaceDown(puzzle.difficulty or "easy")
    if fill := parse_fill_id(puzzle.id or ""):
        return fill[0]
    from blindwalk.painting.fewest import fewest_after

    return fewest_after(puzzle) or Fill(difficulty=puzzle.difficulty or "easy")


def parse_any(text: str) -> AnyPuzzle:
    """The first puzzle in a file's text."""
    for document in documents(text):
        return any_in(document)
    raise InputError("there is no puzzle")


def stream_any(source: Source) -> Iterator[AnyPuzzle]:
    """The puzzles of a file, one at a time."""
    return stream_documents(source, any_in)
