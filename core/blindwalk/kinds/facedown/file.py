"""A face-down puzzle in a puzzle file: a follow puzzle that says "face_down": true."""

from dataclasses import replace
from typing import Any

import msgspec

from blindwalk.difficulty import difficulty_from
from blindwalk.errors import InputError, choose, within
from blindwalk.formats.documents import Document
from blindwalk.formats.graphs.board_files import board_from, board_json, node_from
from blindwalk.formats.puzzles import format_of, keys_of
from blindwalk.formats.schema_rules import Schema, given, named, one_of
from blindwalk.kinds.facedown.puzzle import MAX_CARDS, SCHEME_NAMES, FaceDownPuzzle
from blindwalk.kinds.walk.file import PuzzleFile
from blindwalk.kinds.walk.puzzle import ASKS, MODES
from blindwalk.lattice.board import Board

FORMAT = 2


def is_face_down(document: Document) -> bool:
    """Whether `document` poses its walk face down, which format 1 cannot."""
    try:
        stated = msgspec.convert(keys_of(document).get("face_down", False), bool, strict=False)
    except msgspec.ValidationError:
        # Reading the keys will report it.
        return False
    return stated and format_of(document) > 1


def face_down_in(document: Document) -> FaceDownPuzzle:
    """The face-down puzzle that `document` holds. Raises InputError, naming the line."""
    file = document.convert(PuzzleFile)
    with within(f"line {document.line_of('board')}"):
        board = board_from(file.board)
    with within(f"line {document.line_of('walk' if file.walk else 'face_down')}"):
        return _face_down_from(file, board)


def _face_down_from(file: PuzzleFile, board: Board) -> FaceDownPuzzle:
    """The puzzle that `file` sets on `board`: by its walk, or else by its colors."""
    steered = file.start is not None or choose("mode", file.mode or "follow", MODES) == "steer"
    if steered or not (file.walk or file.colors):
        raise InputError('a face-down puzzle needs a "walk", and is not steered')
    if file.budget is not None or choose("question", file.ask, ASKS) != "node":
        raise InputError('a face-down puzzle has no "budget", and asks only for the node')
    colors = list(map(board.palette.parse, file.colors))
    if file.walk:
        puzzle = FaceDownPuzzle.of_walk(board, list(map(node_from, file.walk)))
    else:
        puzzle = FaceDownPuzzle.of_colors(board, colors)
    if colors and colors != [color for _, color in puzzle.faces]:
        raise InputError('the "colors" are not those that the "walk" shows')
    return replace(
        puzzle,
        title=str(file.title),
        lesson=file.lesson,
        id=file.id,
        difficulty=difficulty_from(file.difficulty),
    )


def face_down_json(puzzle: FaceDownPuzzle, answers: bool = True) -> dict[str, Any]:
    """`puzzle` as a file holds it. Without `answers`, the walk, answer and ID are left out."""
    par = puzzle.deck.par
    written: dict[str, Any] = {
        "format": FORMAT,
        "title": puzzle.title,
        "board": board_json(puzzle.board),
        "mode": "follow",
        "face_down": True,
        "family": "reckon",
        "colors": [color for _, color in puzzle.faces],
        "par": par.steps,
    }
    optional = {"lesson": puzzle.lesson, "difficulty": puzzle.difficulty}
    written |= {key: value for key, value in optional.items() if value}
    if not par.exact:
        written["par_exact"] = False
    if answers:
        written |= {"walk": puzzle.walk, "answer": puzzle.end, "id": puzzle.id}
    return written


def narrow_schema(definitions: Schema) -> None:
    """Add the rules of a face-down walk to those of format 2, which the walk has defined."""
    key = definitions["PuzzleFile"]["properties"].pop("face_down")
    definitions["Format2"]["properties"]["face_down"] = key | {"type": ["boolean", "null"]}
    definitions["Format2"]["allOf"] = [{"if": given("face_down", const=True), "then": _rules()}]


def _rules() -> Schema:
    board = {
        **named("scheme", *SCHEME_NAMES),
        "allOf": [
            {"properties": {key: {"maxItems": 0} for key in ("walls", "cuts", "portals")}},
            {"properties": {"lattice": one_of("square"), "shape": {"maxItems": 2}}},
        ],
    }
    return {
        "description": "A walk on the whole square board of a scheme, in 1 or 2 dimensions.",
        "properties": {
            "board": board,
            "walk": {"maxItems": MAX_CARDS + 1},
            "colors": {"maxItems": MAX_CARDS},
            "start": {"type": "null"},
            "budget": {"type": "null"},
            "ask": one_of("node"),
        },
    }
