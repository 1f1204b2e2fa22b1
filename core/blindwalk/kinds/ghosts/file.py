"""What the files of a Plan and of a careful walk share. Both need format 3."""

from typing import Annotated, Any

import msgspec

from blindwalk.difficulty import DIFFICULTIES, difficulty_from
from blindwalk.errors import InputError, within
from blindwalk.formats.documents import Document
from blindwalk.formats.drawing import drawn_board, drawn_starts
from blindwalk.formats.graphs.board_files import (
    BoardFile,
    NodeField,
    board_from,
    board_json,
    node_from,
)
from blindwalk.formats.puzzles import MAX_LESSON, MAX_TITLE, format_of, keys_of, noted
from blindwalk.formats.schema_rules import NODE, Schema, given, named, one_of
from blindwalk.kinds.ghosts.puzzle import GhostPuzzle
from blindwalk.kinds.ghosts.world import GHOST_NAMES, MAX_SHAPE, World

FORMAT = 3
# Well past the largest board, so that one which is only a little too large hears of that limit.
_MOST_DRAWN = 20 * max(MAX_SHAPE)
_Row = Annotated[str, msgspec.Meta(max_length=_MOST_DRAWN)]
_Rows = Annotated[list[_Row], msgspec.Meta(max_length=_MOST_DRAWN)]


class GhostFile(msgspec.Struct, kw_only=True):
    """The keys that both kinds have."""

    format: int = FORMAT
    family: str
    title: Annotated[str, msgspec.Meta(max_length=MAX_TITLE)] | int = ""
    lesson: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    board: BoardFile | None = None
    starts: list[NodeField] = []
    drawing: Annotated[_Rows, noted("The board and its starts as rows of text.")] = []
    id: str | None = None
    difficulty: Annotated[str | None, noted(", ".join(DIFFICULTIES))] = None
    par: Annotated[int | None, noted("Written by export, and worked out again when read.")] = None


def has_family(family: str, document: Document) -> bool:
    """Whether `document` names this family, and is no walk of a format that ignores that key."""
    keys = keys_of(document)
    if str(keys.get("family")).strip().casefold() != family:
        return False
    is_walk = "board" in keys and any(key in keys for key in ("start", "walk", "colors"))
    return format_of(document) >= FORMAT or not is_walk


def fields_from(document: Document, file: GhostFile) -> dict[str, Any]:
    """The fields of a `GhostPuzzle` that `file` gives. Raises InputError, naming the line."""
    if format_of(document) < FORMAT:
        raise InputError(f'line {document.line}: a puzzle with ghosts needs "format": {FORMAT}')
    with within(f"line {document.line_of('drawing' if file.drawing else 'board')}"):
        if bool(file.drawing) == (file.board is not None):
            raise InputError('give either a "board" and its "starts", or a "drawing"')
        drawing = "\n".join(file.drawing)
        if file.board is None:
            board = drawn_board(drawing)
        else:
            # Links run both ways here, so a file need not say so.
            file.board.directed = bool(file.board.directed)
            board = board_from(file.board)
    with within(f"line {document.line_of('starts' if file.starts else 'drawing')}"):
        starts = tuple(map(node_from, file.starts)) or tuple(drawn_starts(drawing))
        World.of(board, starts)
    with within(f"line {document.line_of('difficulty')}"):
        difficulty = difficulty_from(file.difficulty)
    shown = {"title": str(file.title), "lesson": file.lesson, "id": file.id}
    return {"board": board, "starts": starts, "difficulty": difficulty, **shown}


def ghost_json(family: str, puzzle: GhostPuzzle, par: int) -> dict[str, Any]:
    """The keys that both kinds write, with the answers or without."""
    written = {
        "format": FORMAT,
        "family": family,
        "title": puzzle.title,
        "lesson": puzzle.lesson,
        "difficulty": puzzle.difficulty,
        "board": board_json(puzzle.board),
        "starts": puzzle.starts,
        "par": par,
    }
    return {key: value for key, value in written.items() if value}


def narrow_ghost_schema(family: str, definition: Schema) -> None:
    """Add the rules that both kinds' files have to the `definition` of one."""
    keys = definition["properties"]
    keys["format"] |= {"const": FORMAT}
    keys["difficulty"] |= one_of(*DIFFICULTIES, "")
    keys["starts"] |= {"items": NODE, "maxItems": len(GHOST_NAMES)}
    definition["required"].append("format")
    definition["allOf"] = [named("family", family)]
    definition["oneOf"] = [
        {"allOf": [given("board"), given("starts", minItems=2)]},
        given("drawing", minItems=1),
    ]
