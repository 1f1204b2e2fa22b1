"""Changes to the store, as values that can wait: in memory, or in a file until the next launch.

A change that is applied twice has the effect of one.
"""

import json
import sqlite3
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import msgspec

from blindwalk.game.kind import ENDLESS
from blindwalk_tui.progress.rows import Result, Saved
from blindwalk_tui.whole_file import writing


class SaveGame(msgspec.Struct, tag="save"):
    """The moves of a game, at a time. Its first save takes the place of the game it resumed."""

    game: Saved
    time: float
    replaces: str | None

    @property
    def key(self) -> str:
        """What this change replaces: a later one with the same key makes it needless."""
        return self.game.id

    def apply(self, connection: sqlite3.Connection) -> None:
        """Make the change, in the caller's transaction."""
        update = "UPDATE games SET moves = ?, saved = ? WHERE id = ?"
        if not connection.execute(update, (self.game.moves, self.time, self.game.id)).rowcount:
            connection.execute("DELETE FROM games WHERE id = ?", (self.replaces,))
            _insert(connection, "games", msgspec.to_builtins(self.game) | {"saved": self.time})


class RecordResult(msgspec.Struct, tag="record"):
    """A result, which finishes the puzzle with this fingerprint, and usually `reveals` it.

    It also sets the endless games aside, or one of them would be the game to continue for ever.
    The sign of that is a negative time of saving, which the game's next move overwrites.
    """

    key: str
    result: Result
    fingerprint: str | None
    reveals: bool = True

    def apply(self, connection: sqlite3.Connection) -> None:
        """Make the change, in the caller's transaction."""
        row = msgspec.structs.asdict(self.result) | {
            "id": self.key,
            "day": self.result.day.isoformat(),
        }
        _insert(connection, "results", row)
        set_aside = "UPDATE games SET saved = -saved WHERE saved > 0 AND instr(slot, ?) = 1"
        connection.execute(set_aside, (ENDLESS,))
        if self.fingerprint:
            connection.execute("DELETE FROM games WHERE fingerprint = ?", (self.fingerprint,))
        if self.fingerprint and self.reveals:
            RevealSecret(self.fingerprint).apply(connection)


class RevealSecret(msgspec.Struct, tag="reveal"):
    """That the secret has been seen of the puzzle whose fingerprint is `key`."""

    key: str

    def apply(self, connection: sqlite3.Connection) -> None:
        """Make the change, in the caller's transaction."""
        _insert(connection, "revealed", {"fingerprint": self.key})


Write = SaveGame | RecordResult | RevealSecret


def leave_pending(store: Path, writes: Iterable[Write]) -> None:
    """Put changes in a new file beside the store. Raises InputError if it cannot be written."""
    name = f"{store.name}.pending-{time.time_ns()}-{uuid.uuid4().hex[:8]}"
    with writing(store.with_name(name), replace=False) as file:
        json.dump(msgspec.to_builtins(list(writes)), file)


def find_pending(store: Path) -> dict[Path, list[Write]]:
    """The changes that earlier runs left, oldest first. A file that makes no sense is let be."""
    found = {}
    with suppress(OSError):
        for path in sorted(store.parent.glob(f"{store.name}.pending-*")):
            with suppress(OSError, ValueError, RecursionError, msgspec.ValidationError):
                found[path] = msgspec.convert(json.loads(path.read_bytes()), list[Write])
    return found


def _insert(connection: sqlite3.Connection, table: str, row: dict[str, object]) -> None:
    # A title taken from a file's name may not be Unicode, and SQLite would refuse it.
    values = [
        value.encode(errors="replace").decode() if isinstance(value, str) else value
        for value in row.values()
    ]
    places = ", ".join("?" for _ in row)
    connection.execute(
        f"INSERT OR IGNORE INTO {table} ({', '.join(row)}) VALUES ({places})", values
    )
