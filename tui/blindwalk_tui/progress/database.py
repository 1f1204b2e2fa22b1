"""Opening the SQLite file, whatever state it is in."""

import itertools
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path

from blindwalk_tui.progress import schema
from blindwalk_tui.progress.rows import text_or_bytes
from blindwalk_tui.progress.salvage import private_copy, salvage
from blindwalk_tui.progress.schema import DamagedError, NewerError

_LOGS = "-wal", "-shm", "-journal"
_RETRY_SECONDS = 0.005
# The byte of the header that says which SQLite may write the file, and its highest sound value.
_WRITE_FORMAT_AT, _HIGHEST_WRITE_FORMAT = 18, 2


class MigrationError(Exception):
    """A step failed, and the store is as it was."""


FAILURES = OSError, sqlite3.Error, DamagedError, NewerError, MigrationError


def is_locked(error: Exception | None) -> bool:
    """Whether this failure comes of another connection's lock."""
    return _code(error) in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED, sqlite3.SQLITE_PROTOCOL)


def is_corrupt(error: Exception | None) -> bool:
    """Whether SQLite failed because of what is in the file."""
    return _code(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def patiently(action: Callable[[], None], seconds: float) -> None:
    """Do something, trying again for so long while it finds the store locked."""
    # SQLite's own timeout is for each statement, and is skipped where waiting could deadlock.
    deadline = time.monotonic() + seconds
    while True:
        try:
            action()
            return
        except sqlite3.Error as error:
            if not is_locked(error) or time.monotonic() >= deadline:
                raise
        time.sleep(_RETRY_SECONDS)


def connect(path: Path, tell: Callable[[str], None]) -> sqlite3.Connection:
    """The store, made, mended or migrated as needed. Raises one of FAILURES, and never waits."""
    if path.exists():
        with suppress(DamagedError):
            if _version_on_disk(path) == schema.latest_version():
                return _open(path)
    with _alone(path):
        if not path.exists() and _beside(path, "salvaged").exists():
            # A game was killed between the two renames below.
            _put_salvaged_in_place(path)
        try:
            if path.exists():
                _version_on_disk(path)
            return _open(path, create=True)
        except DamagedError:
            count = _write_salvaged(path)
            aside = _set_aside(path)
            _put_salvaged_in_place(path)
            tell(f"Your progress file was damaged. {count} It is kept as {aside}.")
            return _open(path)


def stand_in(path: Path) -> sqlite3.Connection:
    """A store in memory, of the latest version, with whatever can be read of the file."""
    readers: list[Callable[[], AbstractContextManager[sqlite3.Connection]]] = [
        lambda: closing(_reader(path)),
        # A lock, or a log in a read-only folder, keeps SQLite from reading the file in place.
        lambda: private_copy(path, path.read_bytes()),
        # A full disk has no room for a copy. This leaves out the log.
        lambda: closing(_connection(path, "immutable=1")),
    ]
    for open_reader in readers:
        try:
            with open_reader() as reader:
                return _migrated_copy(reader)
        except NewerError:
            break
        except DamagedError:
            with suppress(*FAILURES):
                return _salvaged(path)
        except FAILURES:
            continue
    empty = _in_memory()
    schema.build(empty, schema.latest_version())
    return empty


def memory_copy(connection: sqlite3.Connection) -> sqlite3.Connection:
    """A copy of an open store. Raises one of FAILURES, and never waits."""
    try:
        return _migrated_copy(connection)
    finally:
        connection.rollback()


def _code(error: Exception | None) -> int:
    """SQLite's primary result code, or 0 for any other error."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _beside(path: Path, ending: str) -> Path:
    return path.with_name(f"{path.name}.{ending}")


def _connection(path: Path, access: str) -> sqlite3.Connection:
    return _connection_to(f"{path.as_uri()}?{access}")


def _connection_to(uri: str) -> sqlite3.Connection:
    connection = sqlite3.connect(
        uri, uri=True, timeout=0, isolation_level=None, check_same_thread=False
    )
    connection.text_factory = text_or_bytes
    return connection


def _in_memory() -> sqlite3.Connection:
    return _connection_to(":memory:")


def _reader(path: Path) -> sqlite3.Connection:
    """A connection that changes nothing, except to undo a transaction that was cut short."""
    if Path(f"{path}-journal").exists():
        return _connection(path, "mode=rw")
    if Path(f"{path}-wal").exists():
        return _connection(path, "mode=ro")
    # Without a log to read, `immutable` keeps SQLite from creating any file beside this one.
    return _connection(path, "immutable=1")


@contextmanager
def _alone(path: Path) -> Iterator[None]:
    """Hold the lock that is taken to change the file itself.

    One game at a time makes, mends or migrates the file, lest another take it for damaged.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    # SQLite's own lock works on every platform, and dies with its process.
    with closing(_connection(path.with_suffix(".lock"), "mode=rwc")) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        yield


def _version_on_disk(path: Path) -> int:
    with closing(_reader(path)) as reader:
        return _inspect(reader)


def _inspect(reader: sqlite3.Connection) -> int:
    """The version of a sound store. Leaves a transaction open, so that it stays as it was seen."""
    try:
        reader.execute("BEGIN")
        version = schema.checked_version(reader)
        # The quick check reads every page, but does not match each row with its index, which takes
        # eight times as long. Only games are changed through an index, and they are few.
        checks = ["quick_check(1)", "integrity_check(games)"] if version else ["quick_check(1)"]
        for check in checks:
            if reader.execute(f"PRAGMA {check}").fetchall() != [("ok",)]:
                raise DamagedError
    except UnicodeDecodeError:
        # SQLite's complaint quotes the bad bytes.
        raise DamagedError from None
    except sqlite3.Error as error:
        # The plain code is what SQLite gives for a header with an unknown format.
        if is_corrupt(error) or _code(error) == sqlite3.SQLITE_ERROR:
            raise DamagedError from None
        raise
    return version


def _open(path: Path, create: bool = False) -> sqlite3.Connection:
    connection = _connection(path, "mode=rwc" if create else "mode=rw")
    try:
        if schema.stated_version(connection) != schema.latest_version():
            _migrate_file(connection, path)
        # A commit to the log survives any crash of the game, and needs no wait for the disk.
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = NORMAL")
        _check_writable(connection)
    except BaseException as error:
        connection.close()
        if isinstance(error, sqlite3.Error) and (is_corrupt(error) or _is_barred(path, error)):
            raise DamagedError from None
        raise
    return connection


def _check_writable(connection: sqlite3.Connection) -> None:
    try:
        connection.execute("BEGIN IMMEDIATE")
        # Only a real write finds out. It is rolled back before it reaches the disk.
        connection.execute(f"PRAGMA user_version = {schema.latest_version()}")
        connection.rollback()
    except sqlite3.Error as error:
        # The store can still be read, and the lock may be gone by the first move.
        if not is_locked(error):
            raise


def _is_barred(path: Path, error: sqlite3.Error) -> bool:
    """Whether a bad byte in the header is what makes the file read-only."""
    if _code(error) != sqlite3.SQLITE_READONLY:
        return False
    with path.open("rb") as file:
        file.seek(_WRITE_FORMAT_AT)
        return int.from_bytes(file.read(1)) > _HIGHEST_WRITE_FORMAT


def _migrate_file(connection: sqlite3.Connection, path: Path) -> None:
    with connection:
        # No other writer can come between the check, the copy and the steps.
        connection.execute("BEGIN IMMEDIATE")
        version = schema.checked_version(connection)
        if 0 < version < schema.latest_version():
            with closing(_connection(path, "mode=ro")) as reader:
                _inspect(reader)
                _write_whole(reader, _beside(path, f"version-{version}"))
        try:
            schema.migrate(connection, version)
        except Exception as error:
            if is_locked(error) or version == 0:
                raise
            raise MigrationError(f"upgrading the file failed: {error}") from error


def _migrated_copy(reader: sqlite3.Connection) -> sqlite3.Connection:
    version = _inspect(reader)
    memory = _in_memory()
    reader.backup(memory)
    # If a step fails, the older tables are still better to read than none.
    with suppress(Exception), memory:
        memory.execute("BEGIN")
        schema.migrate(memory, version)
    return memory


def _write_whole(source: sqlite3.Connection, target: Path) -> None:
    """Copy a database to a file that appears complete or not at all."""
    draft = _beside(target, "part")
    _remove_logs(draft)
    draft.unlink(missing_ok=True)
    try:
        with closing(_connection(draft, "mode=rwc")) as copy:
            source.backup(copy)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _remove_logs(path: Path) -> None:
    for log in _LOGS:
        Path(f"{path}{log}").unlink(missing_ok=True)


def _salvaged(path: Path) -> sqlite3.Connection:
    memory = _in_memory()
    try:
        salvage(path, memory)
    except FAILURES:
        raise
    except Exception as error:
        raise MigrationError(f"upgrading the file failed: {error}") from error
    return memory


def _write_salvaged(path: Path) -> str:
    """Put what can be read in a file beside the store, and say how much that is."""
    with closing(_salvaged(path)) as memory:
        _write_whole(memory, _beside(path, "salvaged"))
        (results,) = memory.execute("SELECT count(*) FROM results").fetchone()
        (games,) = memory.execute("SELECT count(*) FROM games").fetchone()
    return f"Results recovered: {results:,}; saved games: {games:,}."


def _set_aside(path: Path) -> Path:
    names = (_beside(path, f"damaged-{number}") for number in itertools.count(1))
    aside = next(name for name in names if not name.exists())
    # The file goes first: without its log it could pass for a sound, older store.
    for suffix in "", *_LOGS:
        with suppress(FileNotFoundError):
            Path(f"{path}{suffix}").rename(f"{aside}{suffix}")
    return aside


def _put_salvaged_in_place(path: Path) -> None:
    _remove_logs(path)
    _beside(path, "salvaged").rename(path)
