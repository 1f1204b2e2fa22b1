"""Worksheets one after another, and then the key to them all."""

import shutil
import tempfile
from collections.abc import Callable, Iterable
from typing import Protocol, TextIO

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.game.kind import Solution
from blindwalk.kinds.catalog import AnyPuzzle, kind_of
from blindwalk.pictures.words import safe
from blindwalk_tui.worksheets.sheet import Sheet


class Heading(Struct, frozen=True):
    """What stands over a puzzle's sheet. `is_first` marks the one that opens the booklet."""

    title: str
    id: str
    lesson: str
    is_first: bool


class Format(Protocol):
    """A way to set worksheets. `opening` and `closing` go round all the pages."""

    opening: str
    closing: str

    def puzzle(self, heading: Heading, sheet: Sheet) -> str:
        """The page that sets one puzzle."""

    def answer(self, heading: Heading, sheet: Sheet, solution: Solution) -> str:
        """One puzzle's part of the answer key."""


def write_booklet(
    format: Format,
    sheet_of: Callable[[AnyPuzzle], Sheet],
    puzzles: Iterable[AnyPuzzle],
    file: TextIO,
    answers: bool,
) -> None:
    """Write a page for each puzzle and then, with `answers`, the key to them all."""
    # The key follows the last puzzle, so it waits on disk rather than in memory.
    with tempfile.SpooledTemporaryFile(2**20, "w+", encoding="utf-8", newline="") as key:
        for number, puzzle in enumerate(puzzles, 1):
            sheet = sheet_of(puzzle)
            if sheet.unprintable:
                raise InputError(sheet.unprintable)
            heading = Heading(
                f"{number}. {safe(puzzle.display_title)}",
                # The ID gives the answer away, so it is printed only with the key.
                safe(puzzle.id or "") if answers else "",
                safe(puzzle.lesson),
                is_first=number == 1,
            )
            if heading.is_first:
                file.write(format.opening)
            file.write(format.puzzle(heading, sheet))
            if answers:
                key.write(format.answer(heading, sheet, kind_of(puzzle).solve(puzzle)))
        key.seek(0)
        shutil.copyfileobj(key, file)
    file.write(format.closing)
