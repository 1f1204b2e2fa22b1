"""Opening the SQLite file, whatever state it is in."""

import itertools
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from blindwalk_tui.places import store_path

SCHEMA_VERSION = 1
_TABLES = {
    "games": "id TEXT PRIMARY KEY, slot TEXT, fingerprint TEXT, kind TEXT, name TEXT, title TEXT, "
    "puzzle TEXT, moves TEXT, saved REAL",
    "results": "id TEXT PRIMARY KEY, day TEXT, kind TEXT, name TEXT, skill TEXT, won INTEGER, "
    "stars INTEGER, over_par INTEGER, lead INTEGER, hints INTEGER",
    "revealed": "fingerprint TEXT PRIMARY KEY",
}
_PATIENCE = 5.0


class _Damaged(Exception):
    pass


class _Newer(Exception):
    pass


def connect(path: Path) -> tuple[sqlite3.Connection, bool, str]:
    """A connection, whether it is to the disk, and what the player should be told."""
    notice = ""
    try:
        if path.exists():
            with suppress(_Damaged):
                return _open(path), True, notice
        with _alone(path):
            try:
                return _open(path), True, notice
            except _Damaged:
                notice = f"Your progress file was damaged. It is kept as {_set_aside(path)}."
                return _open(path), True, notice
    except _Newer:
        notice = "Your progress is from a newer Blindwalk and is left untouched. Cannot save."
        return _in_memory(None), False, notice
    except (OSError, sqlite3.Error, _Damaged) as error:
        return _in_memory(path), False, f"{notice} {cannot_save(error)}".strip()


def cannot_save(error: Exception) -> str:
    cause = getattr(error, "strerror", None) or str(error) or "the file is damaged"
    return f"Cannot save progress ({cause.lower()}). You can still play. See {store_path()}"


@contextmanager
def _alone(path: Path) -> Iterator[None]:
    """One game at a time makes a new file, lest another take it for the damaged one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    # SQLite's own lock works on every platform, and dies with its process.
    with closing(sqlite3.connect(path.with_suffix(".lock"), timeout=_PATIENCE)) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        yield


def _open(path: Path) -> sqlite3.Connection:
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            return _open_once(path)
        except sqlite3.OperationalError as error:
            # Two games that start together can each hold a lock that the other wants.
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
        except (sqlite3.DatabaseError, UnicodeDecodeError):
            raise _Damaged from None


def _open_once(path: Path) -> sqlite3.Connection:
    if path.exists():
        with closing(_read_only(path)) as reader:
            _inspect(reader)
    connection = sqlite3.connect(path, timeout=_PATIENCE, check_same_thread=False)
    try:
        # A commit to the log survives any crash of the game, and needs no wait for the disk.
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = NORMAL")
        _create(connection)
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _read_only(path: Path, with_log: bool = True) -> sqlite3.Connection:
    """Without a log to read, `immutable` keeps SQLite from creating any file beside this one."""
    logged = with_log and Path(f"{path}-wal").exists()
    return sqlite3.connect(f"{path.as_uri()}?{'mode=ro' if logged else 'immutable=1'}", uri=True)


def _inspect(reader: sqlite3.Connection) -> None:
    reader.execute("BEGIN")
    (version,) = reader.execute("PRAGMA user_version").fetchone()
    if version > SCHEMA_VERSION:
        raise _Newer
    tables = [name for (name,) in reader.execute("SELECT name FROM sqlite_master")]
    if not (version or tables):
        return
    for table, columns in _TABLES.items():
        found = [row[1] for row in reader.execute(f"PRAGMA table_info({table})")]
        if found != [column.split()[0] for column in columns.split(",")]:
            raise _Damaged
    if reader.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        raise _Damaged


def _create(connection: sqlite3.Connection) -> None:
    if connection.execute("PRAGMA user_version").fetchone() != (SCHEMA_VERSION,):
        tables = "".join(f"CREATE TABLE IF NOT EXISTS {t} ({cs});" for t, cs in _TABLES.items())
        version = f"PRAGMA user_version = {SCHEMA_VERSION};"
        connection.executescript(f"BEGIN IMMEDIATE; {tables} {version} COMMIT;")


def _set_aside(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.damaged-{n}") for n in itertools.count(1))
    aside = next(name for name in names if not name.exists())
    for suffix in ("-wal", "-shm", ""):
        with suppress(FileNotFoundError):
            Path(f"{path}{suffix}").rename(f"{aside}{suffix}")
    return aside


def _in_memory(path: Path | None) -> sqlite3.Connection:
    """A stand-in that starts with whatever can still be read."""
    memory = sqlite3.connect(":memory:", check_same_thread=False)
    for with_log in (True, False) if path else ():
        assert path
        with (
            suppress(OSError, sqlite3.Error, _Damaged, _Newer),
            closing(_read_only(path, with_log)) as reader,
        ):
            _inspect(reader)
            reader.backup(memory)
            break
    _create(memory)
    return memory
