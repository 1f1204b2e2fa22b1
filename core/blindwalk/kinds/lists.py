"""Puzzles written one after another, as JSON, JSON Lines or CSV. None is held once written."""

import csv
import itertools
import json
from collections.abc import Iterable
from typing import TextIO

from blindwalk.errors import InputError
from blindwalk.formats.cells import as_text
from blindwalk.kinds.catalog import AnyPuzzle, any_json, kind_of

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
    """One puzzle a row, with its board as JSON. Only a puzzle with ghosts has starts."""
    columns = ["id", *_COLUMNS, "par", "start", "walk", "answer"] if answers else _COLUMNS
    writer = csv.DictWriter(
        file, [*columns, "board", "starts"], extrasaction="ignore", lineterminator="\n"
    )
    for number, puzzle in enumerate(puzzles):
        kind = kind_of(puzzle)
        if kind.csv_row is None:
            raise InputError(f"CSV cannot hold {kind.noun}; write it as JSON")
        row = kind.csv_row(puzzle, answers)
        board = row["board"]
        row |= {key: board.get(key) for key in ("scheme", "t")}
        row |= {"shape": "x".join(map(str, board["shape"])), "board": json.dumps(board)}
        if not number:
            writer.writeheader()
        writer.writerow({key: as_text(value) for key, value in row.items()})
