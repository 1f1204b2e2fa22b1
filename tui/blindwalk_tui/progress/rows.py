"""What the store keeps, and reading it from rows that may be damaged."""

import sqlite3
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal, TypeVar

from msgspec import Meta, Struct, ValidationError, convert

from blindwalk.trainer.daily import parse_daily_name
from blindwalk.trainer.ladder import parse_rung_name

Occasion = Literal["free", "lesson", "daily", "ladder", "drill"]


class Saved(Struct, frozen=True):
    """An unfinished game. `name` is a lesson's ID or a daily's date; `slot` is what resumes it.

    A round of drills has its choice for a `name`, its token for a `fingerprint`, and no puzzle.
    Each open game writes under an `id` of its own, so two windows never overwrite each other.
    """

    id: str
    slot: str
    fingerprint: str
    kind: Occasion
    name: str
    title: str
    puzzle: str
    moves: str = "[]"
    begun: date | None = None


class Result(Struct, frozen=True):
    """A finished game. `stars` is None for an unrated game. A drill has 3 or 0."""

    day: date
    kind: Occasion
    name: str
    skill: str
    won: bool
    stars: Annotated[int, Meta(ge=0, le=3)] | None
    over_par: int | None = None
    lead: int | None = None
    hints: int = 0


class Revealed(Struct, frozen=True):
    """A puzzle whose secret has been seen."""

    fingerprint: str


StoredRow = TypeVar("StoredRow", Saved, Result, Revealed)
TABLES: dict[type, str] = {Saved: "games", Result: "results", Revealed: "revealed"}


def text_or_bytes(data: bytes) -> str | bytes:
    """A connection's `text_factory`. With the default, one bad byte fails the whole query."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data


def read_rows(
    connection: sqlite3.Connection, row_type: type[StoredRow], clauses: str = "", *values: object
) -> Iterator[tuple[int, StoredRow | None]]:
    """Each row's number and its value, which is None if the row makes no sense."""
    names = row_type.__struct_fields__
    query = f"SELECT rowid, {', '.join(names)} FROM {TABLES[row_type]} {clauses}"
    for number, *columns in connection.execute(query, values).fetchall():
        try:
            row = convert(dict(zip(names, columns, strict=True)), row_type, strict=False)
            if isinstance(row, Saved) and row.kind == "daily":
                parse_daily_name(row.name)
            if isinstance(row, Saved | Result) and row.kind == "ladder":
                parse_rung_name(row.name)
        except (ValidationError, ValueError):
            yield number, None
        else:
            yield number, row
