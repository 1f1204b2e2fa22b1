"""Saved games, results, and which secrets have been seen."""

import json
import sqlite3
import threading
import time
import uuid
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from datetime import date
from typing import Any, Literal, TypeVar

import msgspec

from blindwalk_tui.places import store_path
from blindwalk_tui.progress.database import cannot_save, connect

_REVEAL = "INSERT OR IGNORE INTO revealed VALUES (?)"
Kind = Literal["free", "lesson", "daily", "drill"]


@dataclass(frozen=True)
class Saved:
    """An unfinished game. `name` is a lesson's ID or a daily's date; `slot` is what resumes it.

    Each open game writes under an `id` of its own, so two windows never overwrite each other.
    """

    id: str
    slot: str
    fingerprint: str
    kind: Kind
    name: str
    title: str
    puzzle: str
    moves: str = "[]"


@dataclass(frozen=True)
class Result:
    """`stars` is None for an unrated game. A drill has 3 or 0."""

    day: date
    kind: Kind
    name: str
    skill: str
    won: bool
    stars: int | None
    over_par: int | None = None
    lead: int | None = None
    hints: int = 0


Row = TypeVar("Row", Saved, Result)


class Store:
    """Never raises. A write that fails is kept, and tried again with the next.

    `notices` collects what the player has yet to be told.
    """

    def __init__(self) -> None:
        self._connection, self._on_disk, notice = connect(store_path())
        self.notices = [notice] if notice else []
        self._pending: dict[str, Callable[[], object]] = {}
        # What was revealed in this run, which holds even while nothing can be written.
        self._seen: set[str] = set()
        # Puzzles are made in a worker thread, which also looks for their saved games.
        self._lock = threading.RLock()

    @property
    def saving(self) -> bool:
        return self._on_disk and not self._pending

    def close(self) -> None:
        with self._lock:
            self._flush()
            self._connection.close()

    def saved(self, slot: str | None = None) -> Saved | None:
        """The latest unfinished game, in that slot if one is given."""
        columns = ", ".join(Saved.__dataclass_fields__)
        query = (
            f"SELECT {columns} FROM games WHERE ?1 IS NULL OR slot = ?1 ORDER BY saved DESC LIMIT 1"
        )
        return next(iter(self._read(Saved, query, slot)), None)

    def results(self) -> list[Result]:
        """Oldest first."""
        columns = ", ".join(Result.__dataclass_fields__)
        return self._read(Result, f"SELECT {columns} FROM results ORDER BY rowid")

    def revealed(self) -> set[str]:
        return self._seen | {row[0] for row in self._rows("SELECT fingerprint FROM revealed")}

    def save(self, game: Saved, moves: Sequence[str], replaces: str | None) -> None:
        def write() -> None:
            changed = json.dumps(moves), time.time()
            if not self._run(
                "UPDATE games SET moves = ?, saved = ? WHERE id = ?", *changed, game.id
            ):
                self._run("DELETE FROM games WHERE id = ?", replaces)
                self._run(f"INSERT INTO games VALUES (?{', ?' * 8})", *astuple(game)[:-1], *changed)

        self._write(game.id, write)

    def record(self, result: Result, fingerprint: str | None = None) -> None:
        """Keep a result. The puzzle with this fingerprint is now finished and revealed."""
        name = uuid.uuid4().hex
        values = (name, result.day.isoformat(), *astuple(result)[1:])

        def write() -> None:
            self._run(f"INSERT INTO results VALUES (?{', ?' * 9})", *values)
            if fingerprint:
                self._run("DELETE FROM games WHERE fingerprint = ?", fingerprint)
                self._run(_REVEAL, fingerprint)

        self._seen.update([fingerprint] if fingerprint else [])
        self._write(name, write)

    def reveal(self, fingerprint: str) -> None:
        self._seen.add(fingerprint)
        self._write(fingerprint, lambda: self._run(_REVEAL, fingerprint))

    def _run(self, statement: str, *values: object) -> int:
        return self._connection.execute(statement, values).rowcount

    def _rows(self, query: str, *values: object) -> list[tuple[Any, ...]]:
        with self._lock:
            try:
                return self._connection.execute(query, values).fetchall()
            except sqlite3.Error as error:
                self.notices.append(f"Cannot read your progress ({error}).")
                return []

    def _read(self, kind: type[Row], query: str, *values: object) -> list[Row]:
        """A row that makes no sense stays in the file, and is passed over."""
        found = []
        for row in self._rows(query, *values):
            with suppress(msgspec.ValidationError):
                fields = dict(zip(kind.__dataclass_fields__, row, strict=True))
                found.append(msgspec.convert(fields, kind, strict=False))
        return found

    def _write(self, name: str, write: Callable[[], object]) -> None:
        with self._lock:
            was_saving = not self._pending
            self._pending[name] = write
            if (error := self._flush()) and was_saving:
                self.notices.append(cannot_save(error))

    def _flush(self) -> sqlite3.Error | None:
        try:
            with self._connection:
                for write in self._pending.values():
                    write()
        except sqlite3.Error as error:
            return error
        self._pending.clear()
        return None
