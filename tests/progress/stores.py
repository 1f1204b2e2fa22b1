"""Stores for tests to damage, lock and migrate, and plain ways to look inside them."""

import multiprocessing
import sqlite3
import sys
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest

from blindwalk_tui.progress.store import Result, Saved, Store

FILE = "progress.sqlite3"
GAME = Saved("one", "slot", "print", "free", "", "A title", "{}")
needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="forks")


def result(number):
    return Result(date(2026, 12, 20), "drill", f"name {number:03}", "pair", True, 3)


def filled_store(home, count):
    """With that many results and revealed puzzles, and one saved game."""
    with closing(Store()) as store:
        for number in range(count):
            store.record(result(number), f"{number:032}")
        store.save(GAME, [], None)
    return home / FILE


def released_store(home, version=1):
    home.mkdir()
    with closing(sqlite3.connect(home / FILE)) as connection:
        connection.execute("PRAGMA synchronous = OFF")
        connection.executescript(
            (Path(__file__).parent / "released" / f"{version}.sql").read_text("utf-8")
        )
    return home / FILE


def query(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def dump(path):
    with closing(sqlite3.connect(path)) as connection:
        return [*connection.iterdump(), *connection.execute("PRAGMA user_version")]


def in_processes(work, count=1):
    """The exit codes of forks that all start the work at once."""
    forks = multiprocessing.get_context("fork")
    barrier = forks.Barrier(count)
    processes = [forks.Process(target=lambda: (barrier.wait(), work())) for _ in range(count)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    return [process.exitcode for process in processes]


def open_and_record():
    with closing(Store()) as store:
        store.record(result(0))
