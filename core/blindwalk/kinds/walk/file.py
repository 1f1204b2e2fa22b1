"""A walk in a puzzle file, and as a row of CSV."""

from typing import Annotated, Any

import msgspec

from blindwalk.difficulty import DIFFICULTIES, difficulty_from
from blindwalk.errors import InputError, choose, quote, within
from blindwalk.formats.documents import Document
from blindwalk.formats.graphs.board_files import (
    BoardFile,
    NodeField,
    board_from,
    board_json,
    node_from,
)
from blindwalk.formats.graphs.edge_lists import node_cell
from blindwalk.formats.puzzles import MAX_LESSON, MAX_TITLE, format_of, keys_of, noted
from blindwalk.formats.text import remark
from blindwalk.kinds.walk.puzzle import ASKS, MODES, Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.lattice.board import Board, is_plain

# The keys of a board that format 1 does not have.
GROUND_KEYS = "lattice", "tiles", "portals"

# The first format that has each question, if that is not 1.
_FORMAT_OF_ASK = {"turns": 2, "width": 3, "directions": 3, "growth": 3, "misread": 3}


class PuzzleFile(msgspec.Struct):
    """A Blindwalk puzzle. Steer mode has a start; follow mode has a walk, or only its colors."""

    board: BoardFile
    format: int = 1
    title: Annotated[str, msgspec.Meta(max_length=MAX_TITLE)] | int = ""
    lesson: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    mode: Annotated[str | None, noted(" or ".join(MODES))] = None
    start: NodeField | None = None
    walk: list[NodeField] = []
    colors: Annotated[list[int | str], noted("What the walk shows.")] = []
    budget: Annotated[int | None, noted("The most steps that may be taken.")] = None
    show_map: bool = True
    face_down: Annotated[bool, noted("Show the walk's shape, and hide its colors.")] = False
    ask: Annotated[str, noted(", ".join(ASKS))] = "node"
    id: str | None = None
    difficulty: Annotated[str | None, noted(", ".join(DIFFICULTIES))] = None
    family: Annotated[str | None, noted("Written by export, and ignored when read.")] = None
    par: Annotated[int | None, noted("Written by export, and worked out again when read.")] = None
    par_exact: Annotated[bool, noted("False when a shorter strategy may exist.")] = True
    answer: Annotated[list[int] | None, noted("The node that wins. Ignored when read.")] = None


def format_for(board: Board) -> int:
    """The first format that can hold `board`."""
    return 1 if is_plain(board) else 2


def _pass_over_later_keys(document: Document) -> None:
    board = keys_of(document).get("board")
    for key in GROUND_KEYS:
        if isinstance(board, dict) and board.pop(key, None) is not None:
            note = f'ignored the unknown key {quote(key)}; it is read with "format": 2'
            remark(document.line_of("board", key), note)
    if keys_of(document).pop("face_down", None) is not None:
        note = "ignored the unknown key 'face_down'; it is read with \"format\": 2"
        remark(document.line_of("face_down"), note)


def puzzle_in(document: Document) -> Puzzle:
    """The walk that `document` poses. Raises InputError, naming the line."""
    version = format_of(document)
    if "edges" in keys_of(document):
        raise InputError("this is a board, not a puzzle; it goes with --graph")
    if version >= 3 and keys_of(document).keys() & {"starts", "drawing"}:
        line = document.line_of("family")
        raise InputError(f'line {line}: a puzzle with ghosts needs "family": "plan" or "careful"')
    if keys_of(document).pop("starts", None) is not None:
        note = 'it is read with "format": 3, and a "family" that has ghosts'
        remark(document.line_of("starts"), f"ignored the unknown key 'starts'; {note}")
    if version == 1:
        _pass_over_later_keys(document)
    file = document.convert(PuzzleFile)
    with within(f"line {document.line_of('board')}"):
        board = board_from(file.board)
        if format_for(board) > version:
            raise InputError(f'a board of tiles needs "format": {format_for(board)}')
    with within(f"line {document.line_of('walk' if file.walk else 'start')}"):
        return _puzzle_from(file, board)


def _puzzle_from(file: PuzzleFile, board: Board) -> Puzzle:
    mode = file.mode and choose("mode", file.mode, MODES)
    if mode == "steer" and file.start is None:
        raise InputError('a steer puzzle needs a "start"')
    if mode == "follow" and not (file.walk or file.colors):
        raise InputError('a follow puzzle needs a "walk"')
    colors = tuple(map(board.palette.parse, file.colors))
    puzzle = Puzzle(
        board,
        start=None if file.start is None else node_from(file.start),
        walk=tuple(map(node_from, file.walk)),
        colors=colors,
        title=str(file.title),
        budget=file.budget,
        show_map=file.show_map,
        ask=choose("question", file.ask, ASKS),
        lesson=file.lesson,
        id=file.id,
        difficulty=difficulty_from(file.difficulty),
    )
    if colors and colors != puzzle.colors:
        raise InputError('the "colors" are not those that the "walk" shows')
    if puzzle.ask != "node":
        question(puzzle)
    return puzzle


def puzzle_json(puzzle: Puzzle, answers: bool = True) -> dict[str, Any]:
    """Returns `puzzle` as a puzzle file holds it: a dictionary, ready for `json.dumps`.

    Its `format` is 2 if the board has tiles or portals or is not square, or if it asks about
    turns. It is 3 if it asks about width, directions, growth or a misread, and otherwise 1.
    A follow puzzle's `answer` is the node that wins the game: where the walk stands at last call.
    Without `answers`, the walk, the answer, the par and the ID are left out. That leaves nothing
    of a steer puzzle or of a question about a twin, so those raise InputError.

    >>> from blindwalk import make_scheme
    >>> board = Board(make_scheme("color2", (9, 9)))
    >>> puzzle_json(Puzzle(board, start=(4, 2)))["board"]
    {'scheme': 'color2', 'shape': [9, 9], 't': 4}
    """
    if not answers and puzzle.mode == "steer":
        raise InputError("a steer puzzle is nothing without its start; use follow mode")
    if not answers and puzzle.ask == "twin":
        raise InputError("a question about a twin is nothing without its walk")
    written: dict[str, Any] = {
        "format": max(_FORMAT_OF_ASK.get(puzzle.ask, 1), format_for(puzzle.board)),
        "title": puzzle.title,
        "board": board_json(puzzle.board),
        "mode": puzzle.mode,
    }
    optional = {"lesson": puzzle.lesson, "budget": puzzle.budget, "difficulty": puzzle.difficulty}
    written |= {key: value for key, value in optional.items() if value}
    written |= {"family": puzzle.family} if puzzle.ask == "node" else {"ask": puzzle.ask}
    if not puzzle.show_map:
        written["show_map"] = False
    if puzzle.colors:
        written["colors"] = list(map(puzzle.board.palette.name, puzzle.colors))
    if answers and (puzzle.start or puzzle.walk):
        if puzzle.walk:
            written |= {"walk": puzzle.walk, "answer": puzzle.answer}
        else:
            written["start"] = puzzle.start
        par = puzzle.par if puzzle.ask == "node" else None
        written |= {"id": puzzle.id, "par": par and par.steps}
        if par and not par.exact:
            written["par_exact"] = False
    return written


def walk_row(puzzle: Puzzle, answers: bool) -> dict[str, Any]:
    """`puzzle` as a row of CSV: the keys of its file, with its nodes and colors as text."""
    row = puzzle_json(puzzle, answers)
    row |= {key: node_cell(row[key]) for key in ("start", "answer") if key in row}
    return row | {
        "budget": puzzle.steps_allowed,
        "colors": " ".join(map(puzzle.board.palette.label, puzzle.colors)),
        "walk": " ".join(map(node_cell, puzzle.walk)),
    }
