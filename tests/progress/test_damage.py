"""A damaged store gives up all that can still be read."""

import os
import random
import shutil
from contextlib import closing

import pytest

from blindwalk_tui.progress import database, schema
from blindwalk_tui.progress.store import Store
from tests.progress.stores import (
    FILE,
    GAME,
    filled_store,
    in_processes,
    needs_fork,
    open_and_record,
    query,
    released_store,
    result,
)

pytestmark = pytest.mark.filterwarnings("ignore:.*fork")
PAGE = 4096
# Enough for several pages of results.
COUNT = 150
ALL = [result(number) for number in range(COUNT)]


def reopened(path, data):
    """What a store with these bytes shows, and the notices. It must then go on saving."""
    shutil.rmtree(path.parent)
    path.parent.mkdir()
    path.write_bytes(data)
    with closing(Store()) as store:
        results, game = store.results(), store.saved()
        store.record(result(999))
        assert store.saving, store.notices
    with closing(Store()) as again:
        assert again.results() == [*results, result(999)]
    return results, game, store.notices


def flipped(data, place):
    return data[:place] + bytes([data[place] ^ 0xFF]) + data[place + 1 :]


def test_no_byte_of_the_header_loses_anything(home):
    path = filled_store(home, 3)
    data = path.read_bytes()
    noticed = set()
    for place in range(100):
        results, game, notices = reopened(path, flipped(data, place))
        assert (results, game) == (ALL[:3], GAME), place
        if notices:
            assert (home / f"{FILE}.damaged-1").read_bytes() == flipped(data, place)
            noticed.add(place)
    # The name, page size and formats; the free list; the version. SQLite ignores most of the rest.
    assert noticed >= {*range(24), *range(32, 40), *range(60, 64)}


def test_a_bad_byte_in_a_row_costs_at_most_two_results(home):
    path = filled_store(home, COUNT)
    data = path.read_bytes()
    # Past the start of each page, which says where its rows are.
    used = [place for place, byte in enumerate(data) if byte and place % PAGE > 200]
    for place in random.Random(0).sample(used, 25):
        results, _, notices = reopened(path, flipped(data, place))
        kept = [row for row in results if row in ALL]
        assert len(kept) >= COUNT - 2, place
        assert notices or len(results) == COUNT, place


def test_a_lost_page_costs_only_the_results_on_it(home):
    path = filled_store(home, COUNT)
    data = path.read_bytes()
    for start in range(0, len(data), PAGE):
        damaged = data[:start] + b"\xff" * PAGE + data[start + PAGE :]
        results, _, (notice,) = reopened(path, damaged)
        assert results == [row for row in ALL if row.name.encode() in damaged], start
        assert f"Results recovered: {len(results)};" in notice


@pytest.mark.parametrize("pages", [0.01, 1.2, 9, 11])
def test_a_file_cut_short_keeps_the_results_that_are_left(home, pages):
    path = filled_store(home, COUNT)
    damaged = path.read_bytes()[: int(pages * PAGE)]
    results, _, (notice,) = reopened(path, damaged)
    assert results == [row for row in ALL if row.name.encode() in damaged]
    assert "damaged" in notice


def test_each_damaged_file_is_kept_under_its_own_name(home):
    path = filled_store(home, 3)
    for number in 1, 2:
        query(path, "DROP TABLE revealed")
        damaged = path.read_bytes()
        with closing(Store()) as store:
            assert (store.results(), store.saved()) == (ALL[:3], GAME)
        assert (home / f"{FILE}.damaged-{number}").read_bytes() == damaged


def test_the_released_store_survives_a_bad_header(home):
    path = released_store(home)
    tables = schema.tables_of(1).items()
    selects = [f"SELECT {', '.join(columns)} FROM {table}" for table, columns in tables]
    rows = [query(path, select) for select in selects]
    path.write_bytes(bytes(100) + path.read_bytes()[100:])
    Store().close()
    assert [query(path, select) for select in selects] == rows


@pytest.mark.parametrize(
    "change", ["name = CAST(x'ff' AS TEXT)", "day = 'soon'", "kind = NULL", "stars = 1000000"]
)
def test_a_bad_row_is_passed_over_with_one_notice(home, change):
    path = filled_store(home, 3)
    query(path, f"UPDATE results SET {change} WHERE rowid = 2")
    with closing(Store()) as store:
        assert store.results() == store.results() == [result(0), result(2)]
        assert store.notices == ["A damaged result in your progress file was passed over."]
    assert query(path, "SELECT count(*) FROM results") == [(3,)]


def test_a_bad_game_or_fingerprint_hides_no_other(home):
    path = filled_store(home, 2)
    query(path, "INSERT INTO games (id, title, saved) VALUES ('two', CAST(x'ff' AS TEXT), 1e12)")
    query(path, "INSERT INTO revealed VALUES (CAST(x'ff' AS TEXT))")
    with closing(Store()) as store:
        assert (store.saved(), store.revealed()) == (GAME, {f"{0:032}", f"{1:032}"})
        assert len(store.notices) == 2


def test_an_open_game_follows_the_file_when_another_sets_it_aside(home):
    path = filled_store(home, 1)
    with closing(Store()) as first:
        query(path, "DROP TABLE revealed")
        Store().close()
        first.record(result(1))
    with closing(Store()) as store:
        assert store.results() == ALL[:2]


@needs_fork
@pytest.mark.parametrize("moment", ["_set_aside", "_put_salvaged_in_place"])
def test_a_kill_while_mending_loses_nothing_even_from_the_log(home, moment):
    def die_with_a_log():
        store = Store()
        store.record(result(3))
        os._exit(9)

    def die_while_mending():
        setattr(database, moment, lambda _: os._exit(9))
        Store()

    path = filled_store(home, 3)
    assert in_processes(die_with_a_log) == [9]
    path.write_bytes(flipped(path.read_bytes(), 0))
    assert in_processes(die_while_mending) == [9]
    with closing(Store()) as store:
        assert store.results() == ALL[:4]


@needs_fork
@pytest.mark.parametrize("damaged", [False, True])
def test_games_that_start_together_share_one_new_store(tmp_path, monkeypatch, damaged):
    for attempt in range(8):
        home = tmp_path / str(attempt)
        monkeypatch.setenv("BLINDWALK_HOME", str(home))
        if damaged:
            path = filled_store(home, 2)
            path.write_bytes(flipped(path.read_bytes(), 0))
        assert in_processes(open_and_record, 3) == [0, 0, 0]
        with closing(Store()) as store:
            assert len(store.results()) == (5 if damaged else 3)
        assert len(list(home.glob("*.damaged-?"))) == damaged
