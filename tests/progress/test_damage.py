"""A damaged store gives up all that can still be read."""

import multiprocessing
import sqlite3
import sys
from contextlib import closing
from datetime import date

import pytest

from blindwalk_tui.progress.store import Result, Store

TODAY = date(2026, 12, 20)


@pytest.mark.parametrize("damage", ["cut short", "overwritten page", "other tables", "twice"])
def test_each_kind_of_damage_is_set_aside(home, damage):
    path = home / "progress.sqlite3"
    for _ in range(1 + (damage == "twice")):
        with closing(Store()) as store:
            for _ in range(200):
                store.record(Result(TODAY, "drill", "", "pair", True, 3))
        data = path.read_bytes()
        if damage == "other tables":
            with closing(sqlite3.connect(path)) as connection:
                connection.execute("DROP TABLE revealed")
        else:
            path.write_bytes(
                data[:5000] if damage == "cut short" else data[:-4096] + b"\xff" * 4096
            )
        broken = path.read_bytes()
        with closing(Store()) as store:
            assert "damaged" in store.notices[0]
            assert (store.saving, store.results()) == (True, [])
    kept = sorted(home.glob("*.damaged-?"))
    assert (len(kept), kept[-1].read_bytes()) == (1 + (damage == "twice"), broken)


def open_and_record(barrier):
    barrier.wait()
    with closing(Store()) as store:
        store.record(Result(TODAY, "drill", "", "pair", True, 3))


@pytest.mark.skipif(sys.platform != "linux", reason="forks")
@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("damaged", [False, True])
def test_games_that_start_together_share_one_new_store(tmp_path, monkeypatch, damaged):
    forks = multiprocessing.get_context("fork")
    for attempt in range(12):
        (home := tmp_path / str(attempt)).mkdir()
        monkeypatch.setenv("BLINDWALK_HOME", str(home))
        if damaged:
            (home / "progress.sqlite3").write_bytes(b"junk" * 500)
        barrier = forks.Barrier(3)
        games = [forks.Process(target=open_and_record, args=[barrier]) for _ in range(3)]
        for action in "start", "join":
            for game in games:
                getattr(game, action)()
        with closing(Store()) as store:
            assert (len(store.results()), len(list(home.glob("*.damaged-?")))) == (3, damaged)
