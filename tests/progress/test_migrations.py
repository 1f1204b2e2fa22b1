"""The released store, taken through trial steps that stand for later releases."""

import ctypes
import os
import signal
from contextlib import closing
from pathlib import Path

import pytest

from blindwalk_tui.progress import schema
from blindwalk_tui.progress.store import Store
from tests.progress.stores import (
    FILE,
    dump,
    in_processes,
    needs_fork,
    open_and_record,
    query,
    released_store,
    result,
)

pytestmark = pytest.mark.filterwarnings("ignore:.*fork")
NAMES = ["first-steps", "2026-12-19", ""]
LATEST = schema.latest_version()


@pytest.fixture(params=["DELETE", "WAL"])
def path(home, request):
    """In each journal mode: the game leaves WAL, and a restored dump has the other."""
    path = released_store(home)
    query(path, f"PRAGMA journal_mode = {request.param}")
    return path


@pytest.fixture
def add_steps(monkeypatch):
    released = list(schema.STEPS)
    return lambda *steps: monkeypatch.setattr(schema, "STEPS", [*released, *steps])


def add_column(connection):
    connection.execute("ALTER TABLE results ADD COLUMN trial INTEGER DEFAULT 1")


def double_column(connection):
    """Needs the step before it, and shows if it is taken twice."""
    connection.execute("UPDATE results SET trial = 2 * trial")


def holds_results(connection):
    """False of the empty model that a store's tables are checked against."""
    return bool(connection.execute("SELECT 1 FROM results").fetchall())


def names(store):
    return [row.name for row in store.results()]


def test_every_version_has_a_released_store():
    dumps = {file.name for file in (Path(__file__).parent / "released").iterdir()}
    assert dumps == {f"{version}.sql" for version in range(1, LATEST + 1)}


def test_steps_are_taken_in_order_once_with_a_copy_kept(path, add_steps):
    before, games = dump(path), query(path, "SELECT id, moves FROM games")
    add_steps(add_column, double_column)
    for _ in range(2):
        with closing(Store()) as store:
            assert (names(store), store.saving, store.notices) == (NAMES, True, [])
    open_and_record()
    assert query(path, "SELECT trial FROM results") == [(2,), (2,), (2,), (1,)]
    assert query(path, "SELECT id, moves FROM games") == games
    assert query(path, "PRAGMA user_version") == [(LATEST + 2,)]
    assert dump(path.with_name(f"{FILE}.version-1")) == before


def test_a_store_is_checked_against_its_own_version(path, add_steps):
    add_steps(add_column)
    query(path, f"PRAGMA user_version = {LATEST + 1}")
    with closing(Store()) as store:
        assert names(store) == NAMES
        assert "damaged" in store.notices[0]


def test_a_damaged_older_store_is_mended_and_migrated(path, add_steps):
    add_steps(add_column, double_column)
    path.write_bytes(bytes(100) + path.read_bytes()[100:])
    Store().close()
    assert query(path, "SELECT name, trial FROM results") == [(name, 2) for name in NAMES]


def test_a_store_that_has_lost_its_number_is_known_by_its_tables(path, add_steps):
    query(path, "PRAGMA user_version = 0")
    add_steps(add_column)
    with closing(Store()) as store:
        assert (names(store), store.saving, store.notices) == (NAMES, True, [])


@pytest.mark.parametrize(
    "fail",
    [
        lambda connection: connection.execute("SELECT nothing FROM nowhere"),
        lambda connection: connection.executescript("SELECT 1"),
        lambda connection: 1 / 0,
    ],
    ids=["bad SQL", "a commit", "bad Python"],
)
def test_a_failing_step_leaves_the_file_as_it_was(path, add_steps, fail):
    def failing(connection):
        if holds_results(connection):
            connection.execute("DELETE FROM results")
            fail(connection)

    before = path.read_bytes()
    add_steps(add_column, failing)
    with closing(Store()) as store:
        assert (names(store), store.saving) == (NAMES, False)
        store.record(result(0))
    (notice,) = store.notices
    assert "upgrading the file failed" in notice
    assert path.read_bytes() == before
    assert not list(path.parent.glob("*.damaged-*"))


@needs_fork
def test_a_kill_in_the_middle_of_a_step_loses_nothing(path, add_steps):
    def dying(connection):
        if holds_results(connection):
            # More than the cache holds, so that some of it reaches the disk.
            connection.execute("UPDATE results SET name = zeroblob(2000000)")
            os.kill(os.getpid(), signal.SIGKILL)

    add_steps(add_column, dying)
    assert in_processes(Store) == [-signal.SIGKILL]
    add_steps(add_column, double_column)
    with closing(Store()) as store:
        assert (names(store), store.notices) == (NAMES, [])
    assert query(path, "SELECT trial FROM results") == [(2,)] * 3


@needs_fork
def test_games_that_start_together_migrate_once(path, add_steps):
    before = dump(path)
    add_steps(add_column, double_column)
    assert in_processes(open_and_record, 4) == [0] * 4
    with closing(Store()) as store:
        assert store.notices == []
    assert query(path, "SELECT trial FROM results") == [(2,)] * 3 + [(1,)] * 4
    assert dump(path.with_name(f"{FILE}.version-1")) == before


@needs_fork
def test_a_read_only_folder_is_migrated_in_memory(path, add_steps):
    def rename_results(connection):
        connection.execute("UPDATE results SET name = 'migrated'")

    def play():
        # Root ignores permissions until it gives up its capabilities.
        ctypes.CDLL(None).capset((ctypes.c_int * 2)(0x20080522), (ctypes.c_int * 6)())
        with closing(Store()) as store:
            store.record(result(0))
            assert (names(store), store.saving) == (["migrated"] * 3 + ["name 000"], False)

    add_steps(rename_results)
    before = path.read_bytes()
    path.parent.chmod(0o555)
    statuses = in_processes(play)
    path.parent.chmod(0o755)
    assert statuses == [0]
    assert {file.name: file.read_bytes() for file in path.parent.iterdir()} == {FILE: before}


@pytest.mark.parametrize("version", [LATEST + 1, 99, 1000])
def test_an_open_game_stops_writing_once_a_newer_release_has_migrated(path, version):
    with closing(Store()) as store:
        query(path, f"PRAGMA user_version = {version}")
        before = dump(path)
        store.record(result(0))
        assert "newer Blindwalk" in store.notices[0]
    assert dump(path) == before
