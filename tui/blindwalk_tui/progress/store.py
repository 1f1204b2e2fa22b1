"""Saved games, results, and which secrets have been seen."""

import json
import sqlite3
import threading
import time
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from msgspec import structs

from blindwalk.errors import InputError
from blindwalk_tui.places import store_path
from blindwalk_tui.progress import database, schema
from blindwalk_tui.progress.rows import Occasion, Result, Revealed, Saved, StoredRow, read_rows
from blindwalk_tui.progress.writes import (
    RecordResult,
    RevealSecret,
    SaveGame,
    Write,
    find_pending,
    leave_pending,
)

__all__ = ["Occasion", "Result", "Saved", "Store"]

# Seconds to wait for a lock. Another game holds one for a moment; another program, for any time.
_WAIT_TO_OPEN = 0.5
_WAIT_TO_WRITE = 0.1
_WAIT_TO_CLOSE = 0.5
_NOUNS = {Saved: "saved game", Result: "result", Revealed: "record of a seen puzzle"}


class Store:
    """A player's results and saved games.

    It never raises: a write that fails is kept, and tried again with the next and at close.
    `notices` collects what the player has yet to be told.
    """

    def __init__(self) -> None:
        self.notices: list[str] = []
        self._path = store_path()
        self._connection: sqlite3.Connection | None = None
        self._inode = 0
        # Why the file is behind, and meanwhile a copy in memory that is not.
        self._failure: Exception | None = None
        self._stand_in: sqlite3.Connection | None = None
        left = find_pending(self._path)
        self._pending_files = list(left)
        self._pending = {write.key: write for writes in left.values() for write in writes}
        # What was revealed in this run, which holds even while nothing can be written.
        self._seen: set[str] = set()
        self._passed_over: set[tuple[type, int]] = set()
        # Puzzles are made in a worker thread, which also looks for their saved games.
        self._lock = threading.RLock()
        self._closed = False
        self._catch_up(_WAIT_TO_OPEN)

    @property
    def saving(self) -> bool:
        """Whether everything so far is in the file."""
        return self._failure is None

    def close(self) -> None:
        """Write what is pending. What a lock still keeps out is left for the next launch."""
        with self._lock:
            if self._pending:
                self._catch_up(_WAIT_TO_CLOSE)
            if self._pending and database.is_locked(self._failure):
                try:
                    leave_pending(self._path, self._pending.values())
                    self._forget_pending()
                except InputError as error:
                    self.notices.append(_cannot_save(error))
            self._disconnect()
            self._drop_stand_in()
            self._closed = True

    def saved(self, slot: str | None = None) -> Saved | None:
        """The latest unfinished game, in that slot if one is given.

        An endless game that a later result has set aside is found only by its slot.
        """
        clauses = (
            "WHERE (?1 IS NULL AND (saved < 0) IS NOT 1) OR slot = ?1 ORDER BY abs(saved) DESC"
        )
        return next(iter(self._read(Saved, clauses, slot, most=1)), None)

    def results(self) -> list[Result]:
        """Every result, oldest first."""
        return self._read(Result, "ORDER BY rowid")

    def milestones(self) -> list[Result]:
        """The results that decide stars and streaks: the lessons and dailies, less the repeats.

        Of a daily's repeats the first is kept, which is the one to share. Of a lesson's it is the
        last, since the campaign goes on from there.
        """
        kept = (
            "SELECT CASE kind WHEN 'daily' THEN min(rowid) ELSE max(rowid) END FROM results "
            "WHERE kind = 'lesson' OR kind = 'daily' "
            "GROUP BY name, stars, CASE kind WHEN 'daily' THEN day END"
        )
        return self._read(Result, f"WHERE rowid IN ({kept}) ORDER BY rowid")

    def has_results(self) -> bool:
        """Whether anything has ever been finished."""
        return bool(self._read(Result, "LIMIT 1") or self.results())

    def games_played(self) -> int:
        """How many of the results are not drills."""
        with self._lock, suppress(sqlite3.Error):
            if not self._closed:
                query = "SELECT count(*) FROM results WHERE kind != 'drill'"
                return int(self._reader().execute(query).fetchone()[0])
        return 0

    def is_revealed(self, fingerprint: str) -> bool:
        """Whether this puzzle's secret has been seen."""
        if fingerprint in self._seen:
            return True
        return bool(self._read(Revealed, "WHERE fingerprint = ?", fingerprint))

    def revealed(self) -> set[str]:
        """The fingerprints of the puzzles whose secrets have been seen."""
        return self._seen | {row.fingerprint for row in self._read(Revealed)}

    def save(self, game: Saved, moves: Sequence[str], replaces: str | None) -> None:
        """Keep a game's moves. `replaces` is the ID of the saved game that it resumed."""
        self._write(SaveGame(structs.replace(game, moves=json.dumps(moves)), time.time(), replaces))

    def record(self, result: Result, fingerprint: str | None = None, reveals: bool = True) -> None:
        """Keep a result, which finishes the puzzle with this fingerprint and may reveal it."""
        if fingerprint and reveals:
            self._seen.add(fingerprint)
        self._write(RecordResult(uuid.uuid4().hex, result, fingerprint, reveals))

    def reveal(self, fingerprint: str) -> None:
        """Keep the fact that this puzzle's secret has been seen."""
        self._seen.add(fingerprint)
        self._write(RevealSecret(fingerprint))

    def _read(
        self, row_type: type[StoredRow], clauses: str = "", *values: object, most: int | None = None
    ) -> list[StoredRow]:
        """Read rows. One that makes no sense stays in the file, and is passed over."""
        found: list[StoredRow] = []
        damaged = set()
        with self._lock:
            if self._closed:
                return []
            try:
                for number, row in self._query(row_type, clauses, *values):
                    if row is None:
                        damaged.add((row_type, number))
                    else:
                        found.append(row)
                    if len(found) == most:
                        break
            except sqlite3.Error as error:
                self.notices.append(f"Cannot read your progress ({error}).")
            if new := damaged - self._passed_over:
                self._passed_over |= new
                self.notices.append(_damage_notice(_NOUNS[row_type], len(new)))
        return found

    def _query(
        self, row_type: type[StoredRow], clauses: str, *values: object
    ) -> Iterator[tuple[int, StoredRow | None]]:
        try:
            yield from read_rows(self._reader(), row_type, clauses, *values)
        except sqlite3.Error as error:
            if not database.is_corrupt(error):
                raise
            # The damage came after the launch. Opening the file again mends it.
            self._disconnect()
            self._catch_up(_WAIT_TO_WRITE)
            yield from read_rows(self._reader(), row_type, clauses, *values)

    def _reader(self) -> sqlite3.Connection:
        if self._connection is not None and self._failure is None:
            return self._connection
        if self._stand_in is None:
            self._stand_in = self._copy_of_file()
            self._apply_to_stand_in(self._pending.values())
        return self._stand_in

    def _copy_of_file(self) -> sqlite3.Connection:
        if self._connection is not None:
            with suppress(*database.FAILURES):
                return database.memory_copy(self._connection)
        # On POSIX, reading the file's bytes would silently drop an open connection's locks.
        self._disconnect()
        return database.stand_in(self._path)

    def _write(self, write: Write) -> None:
        with self._lock:
            if self._closed:
                return
            self._pending.pop(write.key, None)
            self._pending[write.key] = write
            if self._failure is None:
                self._catch_up(_WAIT_TO_WRITE)
            elif self._connection is not None or database.is_locked(self._failure):
                # Any other failure to open the file is slow to find again, and waits for `close`.
                self._catch_up(0)
            self._apply_to_stand_in([write])

    def _apply_to_stand_in(self, writes: Iterable[Write]) -> None:
        if self._stand_in is not None:
            with suppress(sqlite3.Error):
                for write in writes:
                    write.apply(self._stand_in)

    def _catch_up(self, seconds: float) -> None:
        """Bring the file up to date, or tell the player why not, once for each spell of failure."""
        try:
            database.patiently(self._flush, seconds)
        except database.FAILURES as error:
            if self._failure is None:
                self.notices.append(_cannot_save(error))
            self._failure = error
        else:
            self._failure = None
            self._drop_stand_in()
            self._forget_pending()

    def _flush(self) -> None:
        if self._connection is not None:
            try:
                self._commit(self._connection)
                return
            except (sqlite3.Error, _StaleError) as error:
                if not (isinstance(error, _StaleError) or database.is_corrupt(error)):
                    raise
                self._disconnect()
        self._connection = database.connect(self._path, self.notices.append)
        self._inode = self._path.stat().st_ino
        self._commit(self._connection)

    def _commit(self, connection: sqlite3.Connection) -> None:
        if not self._pending:
            return
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            is_in_place = self._path.exists() and self._path.stat().st_ino == self._inode
            if not is_in_place or schema.stated_version(connection) != schema.latest_version():
                raise _StaleError("the file has changed")
            for write in self._pending.values():
                write.apply(connection)

    def _forget_pending(self) -> None:
        self._pending.clear()
        while self._pending_files:
            with suppress(OSError):
                self._pending_files.pop().unlink()

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None

    def _drop_stand_in(self) -> None:
        if self._stand_in is not None:
            self._stand_in.close()
            self._stand_in = None


class _StaleError(OSError):
    """Since the file was opened, another game has set it aside or migrated it."""


def _cannot_save(error: Exception) -> str:
    if isinstance(error, schema.NewerError):
        return "Your progress is from a newer Blindwalk and is left untouched. Cannot save."
    if database.is_locked(error):
        return "Another program has locked your progress file. Saving goes on once it lets go."
    cause = getattr(error, "strerror", None) or str(error) or "the file is damaged"
    return f"Cannot save progress ({cause.lower()}). You can still play. See {store_path()}"


def _damage_notice(noun: str, count: int) -> str:
    if count == 1:
        return f"A damaged {noun} in your progress file was passed over."
    return f"{count:,} damaged rows in your progress file were passed over."
