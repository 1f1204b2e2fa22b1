"""The puzzle file: one JSON object, a list of them, or one a line."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.errors import InputError, choose, within
from blindwalk.formats.boards import BoardFile, NodeField, board_json, graph_from, node_from
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.text import Source, line_at, reading
from blindwalk.game.puzzle import ASKS, DIFFICULTIES, MAX_STEPS, MODES, TOO_LONG, Puzzle
from blindwalk.game.questions import question
from blindwalk.lattice.board import Board

FORMAT = 1
MAX_TITLE = 1000
MAX_LESSON = 4000
_LONG_WALK = re.compile(rf'"walk"\s*:\s*\[(?:\s*\[[^\]]*\]\s*,){{{MAX_STEPS + 1}}}')


def _noted(text: str) -> msgspec.Meta:
    return msgspec.Meta(description=text)


class PuzzleFile(msgspec.Struct):
    """A Blindwalk puzzle. Steer mode has a start; follow mode has a walk, or only its colors."""

    board: BoardFile
    format: int = FORMAT
    title: Annotated[str, msgspec.Meta(max_length=MAX_TITLE)] | int = ""
    lesson: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    mode: Annotated[str | None, _noted(" or ".join(MODES))] = None
    start: NodeField | None = None
    walk: list[NodeField] = []
    colors: Annotated[list[int | str], _noted("What the walk shows.")] = []
    budget: Annotated[int | None, _noted("The most steps that may be taken.")] = None
    show_map: bool = True
    ask: Annotated[str, _noted(", ".join(ASKS))] = "node"
    id: str | None = None
    difficulty: Annotated[str | None, _noted(", ".join(DIFFICULTIES))] = None
    family: Annotated[str | None, _noted("Written by export, and ignored when read.")] = None
    par: Annotated[int | None, _noted("Written by export, and worked out again when read.")] = None
    par_exact: Annotated[bool, _noted("False when a shorter strategy may exist.")] = True
    answer: Annotated[list[int] | None, _noted("Where the walk ends. Ignored when read.")] = None


def read_puzzles(source: Source) -> list[Puzzle]:
    return list(stream_puzzles(source))


def stream_puzzles(source: Source) -> Iterator[Puzzle]:
    """One at a time, so that a long batch is never all in memory as boards."""
    with reading(source) as text:
        # Parsing a walk of millions of steps, only to refuse it, would take seconds.
        if long_walk := _LONG_WALK.search(text):
            raise InputError(f"line {line_at(text, long_walk.start())}: {TOO_LONG}")
        found = False
        for document in documents(text):
            found = True
            yield _puzzle_in(document)
        if not found:
            raise InputError("the file holds no puzzle")


def parse_puzzle(text: str) -> Puzzle:
    for document in documents(text):
        return _puzzle_in(document)
    raise InputError("there is no puzzle")


def _puzzle_in(document: Document) -> Puzzle:
    version = document.value.get("format") if isinstance(document.value, dict) else None
    if isinstance(version, int) and version != FORMAT:
        cause = "comes from a newer Blindwalk" if version > FORMAT else "does not exist"
        raise InputError(f"line {document.line_of('format')}: format {version} {cause}")
    if isinstance(document.value, dict) and "edges" in document.value:
        raise InputError("this is a board, not a puzzle; it goes with --graph")
    file = document.convert(PuzzleFile)
    with within(f"line {document.line_of('board')}"):
        board = graph_from(file.board)
        if not isinstance(board, Board):
            raise InputError("a puzzle's nodes must be coordinates on a lattice")
    with within(f"line {document.line_of('walk' if file.walk else 'start')}"):
        return puzzle_from(file, board)


def puzzle_from(file: PuzzleFile, board: Board) -> Puzzle:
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
        difficulty=choose("difficulty", file.difficulty, DIFFICULTIES) if file.difficulty else None,
    )
    if colors and colors != puzzle.colors:
        raise InputError('the "colors" are not those that the "walk" shows')
    if puzzle.ask != "node":
        question(puzzle)
    return puzzle


def puzzle_json(puzzle: Puzzle, answers: bool = True) -> dict[str, Any]:
    """Without `answers`: no walk, par or ID, so only a follow puzzle has anything left."""
    if not answers and puzzle.mode == "steer":
        raise InputError("a steer puzzle is nothing without its start; use follow mode")
    if not answers and puzzle.ask == "twin":
        raise InputError("a question about a twin is nothing without its walk")
    written: dict[str, Any] = {
        "format": FORMAT,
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
        secret = (
            {"walk": puzzle.walk, "answer": puzzle.walk[-1]}
            if puzzle.walk
            else {"start": puzzle.start}
        )
        par = puzzle.par if puzzle.ask == "node" else None
        written |= secret | {"id": puzzle.id, "par": par and par.steps}
        if par and not par.exact:
            written["par_exact"] = False
    return written


def puzzle_schema() -> dict[str, Any]:
    """The JSON Schema of a puzzle file, and of each line of a JSON Lines file."""
    one, definitions = msgspec.json.schema_components([PuzzleFile])
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Blindwalk puzzle file",
        "anyOf": [one[0], {"type": "array", "items": one[0]}],
        "$defs": definitions,
    }
