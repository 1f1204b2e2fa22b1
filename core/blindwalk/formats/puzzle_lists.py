"""Puzzles written one after another, as JSON, JSON Lines or CSV. None is held once written."""

import csv
import itertools
import json
from collections.abc import Iterable
from typing import TextIO

from blindwalk.errors import InputError
from blindwalk.formats.any_puzzle import AnyPuzzle, any_json
from blindwalk.formats.cells import as_text
from blindwalk.formats.edge_lists import node_cell
from blindwalk.game.puzzle import Puzzle

_COLUMNS = ["title", "family", "mode", "difficulty", "scheme", "shape", "t", "budget", "colors"]


def write_jsonl(puzzles: Iterable[AnyPuzzle], file: TextIO, answers: bool) -> None:
    """One puzzle a line."""
    for puzzle in puzzles:
        file.write(json.dumps(any_json(puzzle, answers)) + "\n")


def write_json(puzzles: Iterable[AnyPuzzle], file: TextIO, answers: bool) -> None:
    """One puzzle is an object, and several are a list, which is closed even if a puzzle fails."""
    written = (any_json(puzzle, answers) for puzzle in puzzles)
    first = list(itertools.islice(written, 2))
    if len(first) == 1:
        fields = (f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in first[0].items())
        file.write("{\n" + ",\n".join(fields) + "\n}\n")
        return
    file.write("[")
    separator = ""
    try:
        for puzzle in itertools.chain(first, written):
            file.write(f"{separator}\n  {json.dumps(puzzle)}")
            separator = ","
    finally:
        file.write("\n]\n")


def write_csv(puzzles: Iterable[AnyPuzzle], file: TextIO, answers: bool) -> None:
    """One puzzle a row, with its board as JSON in the last column."""
    columns = ["id", *_COLUMNS, "par", "start", "walk", "answer"] if answers else _COLUMNS
    writer = csv.DictWriter(file, [*columns, "board"], extrasaction="ignore", lineterminator="\n")
    for number, puzzle in enumerate(puzzles):
        if not isinstance(puzzle, Puzzle):
            raise InputError("CSV cannot hold a painting or a face-down walk; write it as JSON")
        row = any_json(puzzle, answers)
        row |= {key: row["board"].get(key) for key in ("scheme", "t")}
        row |= {key: node_cell(row[key]) for key in ("start", "answer") if key in row}
        row |= {
            "shape": "x".join(map(str, row["board"]["shape"])),
            "budget": puzzle.steps_allowed,
            "colors": " ".join(map(puzzle.board.palette.label, puzzle.colors)),
            "walk": " ".join(map(node_cell, puzzle.walk)),
            "board": json.dumps(row["board"]),
        }
        if not number:
            writer.writeheader()
        writer.writerow({key: as_text(value) for key, value in row.items()})
