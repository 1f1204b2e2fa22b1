"""The puzzle file: one JSON object, a list of them, or one a line."""

import re
from collections.abc import Callable, Iterator
from typing import Annotated, Any, TypeVar

import msgspec

from blindwalk.errors import InputError, choose, quote, within
from blindwalk.formats.board_files import (
    BoardFile,
    NodeField,
    board_from,
    board_json,
    node_from,
)
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.text import Source, line_at, reading, remark
from blindwalk.game.puzzle import ASKS, DIFFICULTIES, MAX_STEPS, MODES, TOO_LONG, Difficulty, Puzzle
from blindwalk.game.questions import question
from blindwalk.lattice.board import Board, is_plain

# Unknown keys are passed over, so a key that changes the rules needs a new format, which an older
# Blindwalk will refuse. A puzzle is written in the first format that can hold it.
FORMATS = 1, 2
# The keys of a board that format 1 does not have.
GROUND_KEYS = "lattice", "tiles", "portals"
MAX_TITLE = 1000
MAX_LESSON = 4000
Read = TypeVar("Read")
_LONG_WALK = re.compile(rf'"walk"\s*:\s*\[(?:\s*\[[^\]]*\]\s*,){{{MAX_STEPS + 1}}}')


def _noted(text: str) -> msgspec.Meta:
    return msgspec.Meta(description=text)


class PuzzleFile(msgspec.Struct):
    """A Blindwalk puzzle. Steer mode has a start; follow mode has a walk, or only its colors."""

    board: BoardFile
    format: int = 1
    title: Annotated[str, msgspec.Meta(max_length=MAX_TITLE)] | int = ""
    lesson: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    mode: Annotated[str | None, _noted(" or ".join(MODES))] = None
    start: NodeField | None = None
    walk: list[NodeField] = []
    colors: Annotated[list[int | str], _noted("What the walk shows.")] = []
    budget: Annotated[int | None, _noted("The most steps that may be taken.")] = None
    show_map: bool = True
    face_down: Annotated[bool, _noted("Show the walk's shape, and hide its colors.")] = False
    ask: Annotated[str, _noted(", ".join(ASKS))] = "node"
    id: str | None = None
    difficulty: Annotated[str | None, _noted(", ".join(DIFFICULTIES))] = None
    family: Annotated[str | None, _noted("Written by export, and ignored when read.")] = None
    par: Annotated[int | None, _noted("Written by export, and worked out again when read.")] = None
    par_exact: Annotated[bool, _noted("False when a shorter strategy may exist.")] = True
    answer: Annotated[list[int] | None, _noted("The node that wins. Ignored when read.")] = None


def read_puzzles(source: Source) -> list[Puzzle]:
    """Read a puzzle file: one JSON object, a list of them, or one on each line.

    `source` is a path, or "-" for standard input. Returns the puzzles in order. An unknown key
    is passed over with an InputWarning. Raises InputError, naming the file, the line and the
    cause, if the file is missing or faulty, holds no puzzle, or comes from a newer Blindwalk.

    >>> from pathlib import Path
    >>> text = '{"board": {"scheme": "color2", "shape": [9, 9]}, "start": [4, 2]}'
    >>> _ = Path("mine.json").write_text(text)
    >>> [puzzle.start for puzzle in read_puzzles("mine.json")]
    [(4, 2)]
    """
    return list(stream_documents(source, puzzle_in))


def stream_documents(source: Source, read: Callable[[Document], Read]) -> Iterator[Read]:
    """What `read` makes of each object in a puzzle file, one at a time to spare memory."""
    with reading(source) as text:
        # Parsing a walk of millions of steps, only to refuse it, would take seconds.
        if long_walk := _LONG_WALK.search(text):
            raise InputError(f"line {line_at(text, long_walk.start())}: {TOO_LONG}")
        found = False
        for document in documents(text):
            found = True
            yield read(document)
        if not found:
            raise InputError("the file holds no puzzle")


def format_of(document: Document) -> int:
    """The format that `document` is in. Raises InputError unless it is one of FORMATS."""
    stated = document.value.get("format") if isinstance(document.value, dict) else None
    try:
        version = msgspec.convert(stated, int, strict=False)
    except msgspec.ValidationError:
        # Left out, or else no number, which reading the keys will report.
        version = 1
    if version not in FORMATS:
        cause = "comes from a newer Blindwalk" if version > max(FORMATS) else "does not exist"
        raise InputError(f"line {document.line_of('format')}: format {version} {cause}")
    return version


def format_for(board: Board) -> int:
    """The first format that can hold `board`."""
    return 1 if is_plain(board) else 2


def _pass_over_later_keys(document: Document) -> None:
    board = document.value.get("board") if isinstance(document.value, dict) else None
    for key in GROUND_KEYS:
        if isinstance(board, dict) and board.pop(key, None) is not None:
            note = f'ignored the unknown key {quote(key)}; it is read with "format": 2'
            remark(document.line_of("board", key), note)
    if isinstance(document.value, dict) and document.value.pop("face_down", None) is not None:
        note = "ignored the unknown key 'face_down'; it is read with \"format\": 2"
        remark(document.line_of("face_down"), note)


def is_painting(document: Document) -> bool:
    """Whether `document` has an outline to paint, in place of a board to walk."""
    keys = document.value if isinstance(document.value, dict) else {}
    return "outline" in keys and "board" not in keys


def is_face_down(document: Document) -> bool:
    """Whether `document` poses its walk face down, which format 1 cannot."""
    keys = document.value if isinstance(document.value, dict) else {}
    try:
        stated = msgspec.convert(keys.get("face_down", False), bool, strict=False)
    except msgspec.ValidationError:
        # Reading the keys will report it.
        return False
    return stated and format_of(document) > 1


def puzzle_in(document: Document) -> Puzzle:
    """The walk that `document` poses. Raises InputError, naming the line."""
    version = format_of(document)
    if is_painting(document):
        raise InputError("this is a painting, not a walk; it goes with `blindwalk paint`")
    if is_face_down(document):
        raise InputError("this walk is face down; it goes with `blindwalk play`")
    if isinstance(document.value, dict) and "edges" in document.value:
        raise InputError("this is a board, not a puzzle; it goes with --graph")
    if version == 1:
        _pass_over_later_keys(document)
    file = document.convert(PuzzleFile)
    with within(f"line {document.line_of('board')}"):
        board = board_from(file.board)
        if format_for(board) > version:
            raise InputError(f'a board of tiles needs "format": {format_for(board)}')
    with within(f"line {document.line_of('walk' if file.walk else 'start')}"):
        return puzzle_from(file, board)


def difficulty_from(field: str | None) -> Difficulty | None:
    """The difficulty that a file names, or None if it leaves that blank."""
    return choose("difficulty", field, DIFFICULTIES) if field else None


def puzzle_from(file: PuzzleFile, board: Board) -> Puzzle:
    """The puzzle that `file` sets on `board`, in place of any board that the file describes."""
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
    turns, and otherwise 1.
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
        "format": 2 if puzzle.ask == "turns" else format_for(puzzle.board),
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
