"""The list of kinds, and what can be done with a puzzle of any of them."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import msgspec

from blindwalk.errors import InputError, quote, warn
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.puzzles import stream_documents
from blindwalk.formats.schema_rules import Schema
from blindwalk.formats.text import Source
from blindwalk.game.activity import Activity
from blindwalk.game.kind import Kind
from blindwalk.generator.ids import looks_like_id, spell_id, split_id, token_of
from blindwalk.generator.stream import Stream
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.careful.kind import CAREFUL
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.reveal import CarefulReveal
from blindwalk.kinds.careful.rules import CarefulView
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.kind import FACE_DOWN
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.painting.kind import PAINTING
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.painting.rules import PaintView
from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk.kinds.plan.kind import PLAN
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.rules import PlanView
from blindwalk.kinds.walk.activity import WalkView
from blindwalk.kinds.walk.generator.recipe import Recipe
from blindwalk.kinds.walk.kind import WALK
from blindwalk.kinds.walk.puzzle import Puzzle

# A new kind joins these four.
KINDS: tuple[Kind[Any, Any, Any], ...] = WALK, CAREFUL, PLAN, PAINTING, FACE_DOWN
AnyPuzzle = Puzzle | CarefulPuzzle | PlanPuzzle | PaintPuzzle | FaceDownPuzzle
AnyRecipe = Recipe | CarefulRecipe | PlanRecipe | Fill | FaceDown
AnyView = WalkView | CarefulView | CarefulReveal | PlanView | PaintView | FaceDownView

AnyKind = Kind[AnyPuzzle, AnyRecipe, AnyView]
ALL_FAMILIES = tuple(family for kind in KINDS for family in kind.families)


def kind_of(thing: AnyPuzzle | AnyRecipe) -> AnyKind:
    """The kind of a puzzle, or of the puzzles that a recipe gives."""
    return next(kind for kind in KINDS if isinstance(thing, kind.puzzle_type | kind.recipe_type))


def begin_any(puzzle: AnyPuzzle, free_ghosts: bool = False) -> Activity[AnyView]:
    """The activity that a puzzle poses. Raises InputError if it cannot be played."""
    return kind_of(puzzle).begin(puzzle, free_ghosts)


def generate_any(recipe: AnyRecipe, seed: str | int | None = None) -> AnyPuzzle:
    """The puzzle that this recipe and seed give. An InputWarning tells how it falls short."""
    puzzle = from_token(recipe, token_of(seed))
    for note in kind_of(recipe).shortfalls(recipe, puzzle):
        warn(note)
    return puzzle


def from_token(recipe: AnyRecipe, token: str) -> AnyPuzzle:
    """The puzzle that this recipe gives, for the seed that the token stands for."""
    name = puzzle_id(recipe, token)
    return replace(kind_of(recipe).generate(recipe, Stream(name or token)), id=name)


def puzzle_id(recipe: AnyRecipe, token: str) -> str | None:
    """The ID of the puzzle that `from_token` gives. None for a recipe that no code spells."""
    code = kind_of(recipe).spell_code(recipe)
    return spell_id(code, token) if code else None


def parse_id(text: str) -> tuple[AnyRecipe, str]:
    """The recipe and the token that an ID spells. Raises InputError if it is not one."""
    code, token = split_id(text)
    example = WALK.example_id
    for kind in KINDS:
        if recipe := kind.read_code(code):
            if token:
                return recipe, token
            example = kind.example_id
    raise InputError(f"{quote(text)} is not a whole puzzle ID, like {example}")


def named(text: str) -> AnyPuzzle | None:
    """The puzzle with this ID or name, or None if the text is neither. Raises InputError."""
    if looks_like_id(text):
        return from_token(*parse_id(text))
    return next(filter(None, (kind.find(text) for kind in KINDS)), None)


def what_follows(puzzle: AnyPuzzle) -> AnyPuzzle | AnyRecipe:
    """The next puzzle of its series, or else a recipe for more like it."""
    with suppress(InputError):
        recipe, _ = parse_id(puzzle.id or "")
        # A file may give its puzzle any ID at all.
        if kind_of(recipe) is kind_of(puzzle):
            return recipe
    return kind_of(puzzle).follow(puzzle)


def redraw(puzzle: AnyPuzzle, seed: str, seen: Collection[str] = ()) -> AnyPuzzle:
    """The puzzle for another try. One whose fingerprint is `seen` comes only as a last resort."""
    return kind_of(puzzle).redraw(puzzle, Stream(seed), seen)


def kind_in(document: Document) -> AnyKind:
    """The kind of puzzle that an object in a puzzle file holds."""
    walk: Kind[Any, Any, Any] = WALK
    return next((kind for kind in KINDS if kind.claims(document)), walk)


def any_in(document: Document) -> AnyPuzzle:
    """The puzzle that `document` holds. Raises InputError, naming the line."""
    return kind_in(document).read(document)


def any_json(puzzle: AnyPuzzle, answers: bool = True) -> dict[str, Any]:
    """A puzzle as a puzzle file holds it."""
    return kind_of(puzzle).write(puzzle, answers)


def parse_any(text: str) -> AnyPuzzle:
    """The first puzzle in a file's text."""
    for document in documents(text):
        return any_in(document)
    raise InputError("there is no puzzle")


def stream_any(source: Source) -> Iterator[AnyPuzzle]:
    """The puzzles of a file, one at a time."""
    return stream_documents(source, any_in)


def puzzle_schema() -> Schema:
    """The JSON Schema of a puzzle file, and of each line of a JSON Lines file.

    It has the readers' own types, narrowed by their rules. A schema cannot say that a node lies on
    the board, or that a walk follows its edges.
    """
    file_types = dict.fromkeys(kind.file_type for kind in KINDS)
    references, definitions = msgspec.json.schema_components(file_types)
    for kind in KINDS:
        kind.narrow_schema(definitions)
    one = {"anyOf": list(references)}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Blindwalk puzzle file",
        "anyOf": [one, {"type": "array", "items": one, "minItems": 1}],
        "$defs": definitions,
    }
