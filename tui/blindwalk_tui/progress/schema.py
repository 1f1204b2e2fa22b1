"""The store's tables, as the steps that build them. A store's version counts the steps it has had.

To change the schema, append a step, and add a dump of the new version to `tests/progress/released`.
A released step is never edited, since stores are checked against the tables that it makes.
"""

import sqlite3
from collections.abc import Callable
from contextlib import closing

Tables = dict[str, list[str]]
# Far more versions than there will ever be, so a higher number may be a bad byte.
_MOST_VERSIONS = 127


class DamagedError(Exception):
    """The file is not a sound store of any version."""


class NewerError(Exception):
    """The store has had steps that this release does not know."""


def _first_tables(connection: sqlite3.Connection) -> None:
    connection.execute(
        "CREATE TABLE games (id TEXT PRIMARY KEY, slot TEXT, fingerprint TEXT, kind TEXT, "
        "name TEXT, title TEXT, puzzle TEXT, moves TEXT, saved REAL)"
    )
    connection.execute(
        "CREATE TABLE results (id TEXT PRIMARY KEY, day TEXT, kind TEXT, name TEXT, skill TEXT, "
        "won INTEGER, stars INTEGER, over_par INTEGER, lead INTEGER, hints INTEGER)"
    )
    connection.execute("CREATE TABLE revealed (fingerprint TEXT PRIMARY KEY)")


def _day_begun(connection: sqlite3.Connection) -> None:
    connection.execute("ALTER TABLE games ADD COLUMN begun TEXT")
    # An older game was begun no later than its last move.
    connection.execute("UPDATE games SET begun = date(saved, 'unixepoch', 'localtime')")


STEPS: list[Callable[[sqlite3.Connection], None]] = [_first_tables, _day_begun]


def latest_version() -> int:
    """The version that this release reads and writes."""
    return len(STEPS)


def stated_version(connection: sqlite3.Connection) -> int:
    """The version in the file's header, unchecked."""
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    return version


def checked_version(connection: sqlite3.Connection) -> int:
    """The store's version, or 0 if it is empty. Raises NewerError or DamagedError."""
    stated = stated_version(connection)
    if stated > latest_version():
        if stated > _MOST_VERSIONS and _is_one_byte_off(stated, version_by_tables(connection)):
            raise DamagedError
        raise NewerError
    if stated > 0 and _has_tables_of(connection, stated):
        return stated
    if stated == 0:
        if not connection.execute("SELECT 1 FROM sqlite_master").fetchall():
            return 0
        # A store that was restored from an SQL dump has lost its number.
        if version := version_by_tables(connection):
            return version
    raise DamagedError


def version_by_tables(connection: sqlite3.Connection) -> int | None:
    """The latest version whose tables the store has, if there is one."""
    versions = range(latest_version(), 0, -1)
    return next((version for version in versions if _has_tables_of(connection, version)), None)


def migrate(connection: sqlite3.Connection, start: int, end: int | None = None) -> None:
    """Take the steps from one version to another (the latest), in the caller's transaction."""
    if end is None:
        end = latest_version()
    connection.set_authorizer(_forbid_commits)
    try:
        for step in STEPS[start:end]:
            step(connection)
    finally:
        connection.set_authorizer(None)
    connection.execute(f"PRAGMA user_version = {end}")


def build(connection: sqlite3.Connection, version: int) -> None:
    """Make an empty database a store of that version."""
    with connection:
        connection.execute("BEGIN")
        migrate(connection, 0, version)


def tables_of(version: int) -> Tables:
    """The names of each table's columns in that version."""
    with closing(sqlite3.connect(":memory:")) as model:
        build(model, version)
        names = model.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        return {name: _columns(model, name) for (name,) in names}


def _has_tables_of(connection: sqlite3.Connection, version: int) -> bool:
    tables = tables_of(version)
    return all(_columns(connection, name) == columns for name, columns in tables.items())


def _columns(connection: sqlite3.Connection, table: str) -> list[str]:
    return [row[1] for row in connection.execute(f"PRAGMA table_info({table})")]


def _is_one_byte_off(stated: int, version: int | None) -> bool:
    return version is not None and (stated ^ version).to_bytes(4).count(0) == 3


def _forbid_commits(action: int, *_: str | None) -> int:
    """Keep the steps of a migration from committing.

    A step that committed, as `executescript` does, could leave half a migration behind.
    """
    return sqlite3.SQLITE_DENY if action == sqlite3.SQLITE_TRANSACTION else sqlite3.SQLITE_OK
