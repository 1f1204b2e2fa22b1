"""What is left of a damaged store. SQLite does the reading, on patched copies of the file."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from operator import itemgetter
from pathlib import Path
from typing import Any

from blindwalk_tui.progress import schema
from blindwalk_tui.progress.rows import TABLES, read_rows, text_or_bytes

# The layout of the file, from https://www.sqlite.org/fileformat.html.
_HEADER_BYTES = 100
_PAGE_SIZE = slice(16, 18)
_PAGE_COUNT = slice(28, 32)
_TABLE_LEAF = 0x0D
# Every row has an ID or a fingerprint of this length, which bounds the rows in a file.
_LEAST_ROW_BYTES = 32
# A bad length can make SQLite ask for any amount of memory, or quote bad bytes in its message.
_UNREADABLE = sqlite3.Error, UnicodeDecodeError, MemoryError

# A row's number, and then its columns.
_Numbered = tuple[Any, ...]


def salvage(path: Path, into: sqlite3.Connection) -> None:
    """Make an empty database a store with every sound row of the file, which is left as it is."""
    data = path.read_bytes()
    version = _likely_version(path, data)
    tables = schema.tables_of(version)
    # The first page holds the header, and then the list of tables. Either may be what is damaged.
    first_page = _sound_first_page(version)
    patches = b"", first_page[:_HEADER_BYTES], first_page
    found: dict[str, list[_Numbered]] = {table: [] for table in tables}
    for patch in patches:
        with private_copy(path, patch + data[len(patch) :]) as copy:
            for table in tables:
                found[table] += _readable_rows(copy, table, len(data) // _LEAST_ROW_BYTES)
            if patch is first_page:
                found["results"] += _results_by_page(copy, data, len(first_page))

    schema.build(into, version)
    with into:
        into.execute("BEGIN")
        for table, columns in tables.items():
            # Most rows were found more than once, and the primary key keeps one of each.
            insert = f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' for _ in columns)})"
            for _, *row in sorted(found[table], key=itemgetter(0)):
                if len(row) >= len(columns):
                    into.execute(insert, row[: len(columns)])
        schema.migrate(into, version)
        _drop_nonsense(into)


@contextmanager
def private_copy(path: Path, data: bytes) -> Iterator[sqlite3.Connection]:
    """A connection to a temporary file that holds `data`, with the log of the store at `path`."""
    with tempfile.TemporaryDirectory(prefix="blindwalk-") as folder:
        copy = Path(folder, "copy")
        copy.write_bytes(data)
        for log in "-wal", "-journal":
            with suppress(FileNotFoundError):
                shutil.copyfile(f"{path}{log}", f"{copy}{log}")
        with closing(sqlite3.connect(copy, isolation_level=None)) as connection:
            connection.text_factory = text_or_bytes
            yield connection


def _likely_version(path: Path, data: bytes) -> int:
    header = _sound_first_page(schema.latest_version())[:_HEADER_BYTES]
    for patch in b"", header:
        with private_copy(path, patch + data[len(patch) :]) as copy, suppress(*_UNREADABLE):
            if not patch and 0 < (stated := schema.stated_version(copy)) <= schema.latest_version():
                return stated
            if version := schema.version_by_tables(copy):
                return version
    return schema.latest_version()


def _sound_first_page(version: int) -> bytes:
    """The first page of a new store, whose tables start where those of a used one do."""
    with tempfile.TemporaryDirectory(prefix="blindwalk-") as folder:
        model = Path(folder, "model")
        with closing(sqlite3.connect(model)) as connection:
            connection.execute("PRAGMA synchronous = OFF")
            schema.build(connection, version)
        data = bytearray(model.read_bytes())
    # With no count, SQLite goes by the size of the file.
    data[_PAGE_COUNT] = bytes(4)
    return bytes(data[: int.from_bytes(data[_PAGE_SIZE])])


def _readable_rows(copy: sqlite3.Connection, table: str, most: int) -> list[_Numbered]:
    query = f"SELECT rowid, * FROM {table} NOT INDEXED"
    try:
        # This lets SQLite open a file that is cut short, or has a bad entry in its list of tables.
        copy.execute("PRAGMA writable_schema = ON")
        copy.execute(f"{query} LIMIT 0")
    except _UNREADABLE:
        return []
    rows: list[_Numbered] = []
    with suppress(*_UNREADABLE):
        rows.extend(copy.execute(query))
        return rows
    # A scan ends at the first bad place. The rows beyond it can still be asked for one by one.
    scanned = {row[0] for row in rows}
    for number in range(1, most + 1):
        if number not in scanned:
            with suppress(*_UNREADABLE):
                rows.extend(copy.execute(f"{query} WHERE rowid = ?", (number,)))
    return rows


def _results_by_page(copy: sqlite3.Connection, data: bytes, page_size: int) -> list[_Numbered]:
    """Read each page of rows as if it were the whole table, in case the way to it is lost.

    Other tables' rows make no sense as results, and are dropped later. This would not do for
    games, which are deleted: a freed page could bring a finished one back.
    """
    rows: list[_Numbered] = []
    for page, first_byte in enumerate(data[::page_size], start=1):
        if first_byte == _TABLE_LEAF:
            with suppress(*_UNREADABLE):
                copy.execute("PRAGMA synchronous = OFF")
                copy.execute("PRAGMA writable_schema = ON")
                copy.execute("UPDATE sqlite_master SET rootpage = ? WHERE name = 'results'", [page])
                copy.execute("PRAGMA writable_schema = RESET")
                rows += _readable_rows(copy, "results", most=0)
    return rows


def _drop_nonsense(connection: sqlite3.Connection) -> None:
    for row_type, table in TABLES.items():
        for number, row in read_rows(connection, row_type):
            if row is None:
                connection.execute(f"DELETE FROM {table} WHERE rowid = ?", (number,))
