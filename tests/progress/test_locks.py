"""Another program's lock neither holds the game up nor loses anything."""

import sqlite3
from contextlib import closing, contextmanager
from types import SimpleNamespace

import pytest
from msgspec.structs import replace

from blindwalk_tui.progress import database
from blindwalk_tui.progress.store import Store
from tests.progress.stores import GAME, filled_store, query, result

LOCKS = {
    "writers": "BEGIN IMMEDIATE",
    "readers too": "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE",
    "in the other journal mode": "PRAGMA journal_mode = DELETE; BEGIN EXCLUSIVE",
}


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """Adds up the waiting in place of doing it."""

    def sleep(seconds):
        clock.waited += seconds

    clock = SimpleNamespace(waited=0, sleep=sleep, monotonic=lambda: clock.waited)
    monkeypatch.setattr(database, "time", clock)
    return clock


@contextmanager
def locked(path, lock="writers"):
    with closing(sqlite3.connect(path)) as other:
        other.executescript(LOCKS[lock])
        yield


def test_only_the_first_move_waits_and_the_next_after_the_lock_catches_up(home, clock):
    path = filled_store(home, 1)
    with closing(Store()) as store:
        assert store._connection.execute("PRAGMA busy_timeout").fetchone() == (0,)
        with locked(path):
            for count in range(1, 21):
                store.save(GAME, ["+x"] * count, None)
                assert store.saved().moves.count("+x") == count
            store.record(result(1), GAME.fingerprint)
            assert (store.saved(), store.results()) == (None, [result(0), result(1)])
            assert (store.saving, len(store.notices)) == (False, 1)
            assert clock.waited < 0.2
        store.record(result(2))
        assert store.saving
        assert query(path, "SELECT count(*) FROM results") == [(3,)]
        assert query(path, "SELECT * FROM games") == []


@pytest.mark.parametrize("lock", LOCKS)
def test_a_launch_under_a_lock_shows_progress_and_saves_at_close(home, clock, lock):
    path = filled_store(home, 1)
    with locked(path, lock):
        store = Store()
        store.record(result(1))
        assert (store.results(), store.saved()) == ([result(0), result(1)], GAME)
        assert clock.waited < 0.6
    store.close()
    (notice,) = store.notices
    assert "locked" in notice
    assert query(path, "SELECT count(*) FROM results") == [(2,)]


@pytest.mark.parametrize("lock", LOCKS)
def test_a_lock_that_outlasts_two_games_loses_nothing(home, lock):
    path = filled_store(home, 1)
    resumed = replace(GAME, id="two", moves='["+x"]')
    with locked(path, lock):
        with closing(Store()) as store:
            store.record(result(1), "finished")
            store.save(resumed, ["+x"], GAME.id)
        with closing(Store()) as store:
            assert store.saved() == resumed
            store.reveal("seen")
    (pending,) = home.glob("*.pending-*")
    left = pending.read_bytes()
    # Twice, as after a kill between the commit and the removal of the file.
    for _ in range(2):
        pending.write_bytes(left)
        with closing(Store()) as store:
            assert (store.results(), store.saved()) == ([result(0), result(1)], resumed)
            assert store.revealed() >= {"finished", "seen"}
        assert not pending.exists()
    assert query(path, "SELECT id FROM games") == [("two",)]


@pytest.mark.parametrize("junk", [b"", b"\xff", b"[{}]", b"[" * 10_000])
def test_a_pending_file_that_makes_no_sense_is_let_be(home, junk):
    pending = filled_store(home, 1).with_suffix(".sqlite3.pending-1")
    pending.write_bytes(junk)
    with closing(Store()) as store:
        assert (store.results(), store.saving) == ([result(0)], True)
    assert pending.read_bytes() == junk


def test_a_title_that_is_not_unicode_holds_up_no_write():
    with closing(Store()) as store:
        store.save(replace(GAME, title="caf\udce9"), [], None)
        assert (store.saving, store.saved().title) == (True, "caf?")
