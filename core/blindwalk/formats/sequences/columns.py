"""Walks listed one step to a row, and sorted out by the columns that name the walk and the step."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from blindwalk.errors import InputError, quote
from blindwalk.formats.text import Remarks, remark
from blindwalk.lattice.notation import as_whole
from blindwalk.lattice.palette import Name, fold


class StepRow(NamedTuple):
    """A row with one color. `owner` and `place` are empty where the table does not give them."""

    line: int
    color: int
    owner: str = ""
    place: str = ""


def gathered(steps: list[StepRow]) -> list[list[int]]:
    """The walks, in the order in which each first appears."""
    remarks = Remarks()
    by_owner: dict[Name, list[StepRow]] = {}
    spellings: dict[Name, str] = {}
    key: Name = ""
    for before, step in itertools.pairwise([steps[0], *steps]):
        previous = key
        if step.owner:
            # 007 and 7 may be two walks, but 7.0 is what a spreadsheet makes of 7.
            key = step.owner if step.owner.startswith("00") else fold(step.owner)
            other = spellings.setdefault(key, step.owner)
            if other != step.owner and not isinstance(key, int):
                remarks.once(step.line, "walks whose names differ only in letter case are one")
        elif spellings:
            remarks.once(step.line, "a row that names no walk goes on with the walk above it")
        if key != previous and key in by_owner:
            remarks.once(step.line, "rows that name the same walk are joined, though lying apart")
        elif key == previous and step.line > before.line + 1:
            remarks.once(before.line + 1, "no color here; the column is read on as one walk")
        by_owner.setdefault(key, []).append(step)
    runs = (run for own in by_owner.values() for run in _in_order(own, remarks))
    return [[step.color for step in run] for run in runs]


def _in_order(steps: list[StepRow], remarks: Remarks) -> Iterator[list[StepRow]]:
    """One walk by its step numbers, or several if those start over."""
    numbers = [as_whole(step.place) if step.place else None for step in steps]
    places = [number for number in numbers if number is not None]
    if len(places) < len(steps):
        yield steps
    elif len(set(places)) == len(places):
        ordered = sorted(zip(places, steps, strict=True))
        if places != sorted(places):
            remark(steps[0].line, "the rows are out of order, so they are sorted by step")
        for (a, _), (b, step) in itertools.pairwise(ordered):
            if b > a + 1:
                remarks.once(step.line, "a step's number is skipped; the walk is read on")
        yield [step for _, step in ordered]
    else:
        yield from _restarted(steps, places, remarks)


def _restarted(
    steps: list[StepRow], places: list[int], remarks: Remarks
) -> Iterator[list[StepRow]]:
    start = 0
    for row in range(1, len(steps)):
        if places[row] > places[row - 1]:
            continue
        if places[row] != places[0] or places[row] == places[row - 1]:
            raise InputError(
                f"line {steps[row].line}: step {quote(steps[row].place)} is repeated or out of "
                "order; tell the walks apart in a column headed walk"
            )
        remarks.once(steps[row].line, "the steps start over, so another walk begins")
        yield steps[start:row]
        start = row
    yield steps[start:]
