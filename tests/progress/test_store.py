import sqlite3
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

import pytest

from blindwalk import Board, Puzzle, from_id, make_scheme, subgraph
from blindwalk.trainer.campaign import find_lesson
from blindwalk.trainer.daily import daily_id
from blindwalk_tui.progress.sitting import Sitting
from blindwalk_tui.progress.stats import next_lesson, summarize
from blindwalk_tui.progress.store import Result, Store
from tests.boards import scheme_board
from tests.player import guess, play_by_reasoning

TODAY = date(2026, 12, 20)


@pytest.fixture
def store():
    with closing(Store()) as opened:
        yield opened


def win(sitting):
    return [sitting.send(move) for move in play_by_reasoning(sitting.puzzle).moves][-1]


def test_a_revealed_puzzle_replays_unrated(store):
    puzzle = Puzzle(scheme_board("color2", (4, 4)), start=(1, 1))
    assert [win(Sitting(store, puzzle)).outcome.stars for _ in range(2)] == [3, None]
    assert store.saved() is None


def test_a_campaign_retry_has_a_new_secret_and_stays_rated(store):
    lesson = find_lesson("bump")
    sittings = []
    for _ in range(8):
        sittings.append(Sitting.of_lesson(store, lesson))
        assert win(sittings[-1]).outcome.stars == 3
    starts = [sitting.puzzle.start for sitting in sittings]
    assert starts[0] == lesson.puzzle.start not in starts[1:]
    assert next_lesson(store.results()).id == "first-steps"


def test_a_retry_resumes_with_its_own_secret(store):
    lesson = find_lesson("by-hand")
    Sitting.of_lesson(store, lesson).send(guess((0, 0)))
    retry = Sitting.of_lesson(store, lesson)
    for move in "+x", "note x is odd":
        retry.send(move)
    resumed = Sitting.of_lesson(store, lesson)
    assert resumed.puzzle.start == retry.puzzle.start != lesson.puzzle.start
    assert (resumed.view.observations, resumed.view.notes) == (
        retry.view.observations,
        ("x is odd",),
    )


def test_two_windows_on_one_game_do_not_mix_their_moves(store):
    puzzle = Puzzle(scheme_board("color2", (9, 9)), start=(4, 4))
    one = Sitting(store, puzzle)
    one.send("+x")
    with closing(Store()) as other:
        Sitting(other, puzzle).send("+y")
    one.send("-y")
    assert Sitting(store, puzzle).view.observations == one.view.observations


def test_a_write_that_fails_is_made_up_for_later(store):
    sitting = Sitting.of_lesson(store, find_lesson("first-steps"))
    store._connection.execute("PRAGMA query_only = ON")
    win(sitting)
    assert (store.saving, len(store.notices), store.results()) == (False, 1, [])
    assert sitting.puzzle.fingerprint in store.revealed()
    store._connection.execute("PRAGMA query_only = OFF")
    store.reveal("anything")
    assert store.saving
    assert [result.stars for result in store.results()] == [3]
    assert store.saved() is None


def test_damaged_moves_resume_as_far_as_they_go(store):
    puzzle = Puzzle(scheme_board("color2", (9, 9)), start=(4, 4))
    Sitting(store, puzzle).send("+x")
    store._connection.execute("""UPDATE games SET moves = '["+x", "fly"]'""")
    assert len(Sitting(store, puzzle).view.observations) == 1
    assert "damaged" in store.notices[0]


def test_a_map_with_no_walls_resumes(store):
    scheme = make_scheme("color2", (5, 4))
    Sitting(store, Puzzle(Board(scheme, subgraph(scheme.lattice)), start=(1, 1))).send("+x")
    assert len(Sitting.resume(store, store.saved()).view.observations) == 1


def test_the_daily_counts_when_played_by_its_id(store):
    sitting = Sitting(store, from_id(daily_id(date.today())))
    win(sitting)
    assert sitting.share().endswith("streak 1")


def test_a_question_answered_in_another_window_is_unrated(store):
    one, two = (Sitting.of_lesson(store, find_lesson("mod3")) for _ in range(2))
    assert (one.answer(False), two.answer(True)) == (0, None)


def test_stats():
    yesterday = TODAY - timedelta(1)
    stats = summarize(
        [
            Result(yesterday, "daily", str(yesterday), "race", True, 3, 0, 2),
            Result(TODAY, "daily", "2026-01-01", "race", True, 2, 3, 0),
            Result(TODAY, "lesson", "bump", "deduce", False, 0),
            Result(TODAY, "lesson", "bump", "deduce", True, 2, 1),
            Result(TODAY, "free", "", "race", False, None),
            Result(TODAY, "drill", "", "pair", True, 3),
        ],
        TODAY,
    )
    race, deduce = stats.skills["race"], stats.skills["deduce"]
    assert (race.played, race.accuracy, race.over_par, race.lead) == (2, 1, 1.5, 1)
    assert (deduce.accuracy, stats.campaign_stars, stats.games, stats.drills) == (0.5, 2, 5, 1)
    assert (stats.daily_streak.current, stats.win_streak.current, stats.win_streak.best) == (
        1,
        1,
        2,
    )


def test_a_store_of_schema_version_1_opens_whole(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.executescript((Path(__file__).parent / "released" / "1.sql").read_text("utf-8"))
    with closing(Store()) as store:
        stats = summarize(store.results(), TODAY)
        assert (stats.campaign_stars, stats.daily_streak.current, stats.drills) == (3, 1, 1)
        assert store.revealed() == {find_lesson("first-steps").puzzle.fingerprint}
        rooms = Sitting.resume(store, store.saved()).view
        assert sorted(rooms.marks) == [
            (0, 0),
            (4, 0),
            (4, 1),
            (4, 3),
            (5, 0),
            (5, 1),
            (5, 2),
            (5, 3),
        ]
        million = Sitting.of_lesson(store, find_lesson("million")).view
        assert (million.notes, million.worksheet.done[-1].answer) == (("x is 742",), (742,))
        assert store.notices == []
