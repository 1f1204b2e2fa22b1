from contextlib import closing
from dataclasses import replace
from datetime import date, timedelta

import pytest

from blindwalk import Board, Puzzle, from_id, make_scheme, subgraph
from blindwalk.trainer.campaign import find_lesson, lessons
from blindwalk.trainer.daily import daily_id
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import (
    Daily,
    GivenPuzzles,
    Menu,
    Resume,
    TakeLesson,
)
from blindwalk_tui.progress.stats import next_lesson, summarize
from blindwalk_tui.progress.store import Result, Store
from blindwalk_tui.settings import Settings
from tests.boards import scheme_board
from tests.player import guess, play_by_reasoning
from tests.progress.stores import released_store

TODAY = date(2026, 12, 20)


@pytest.fixture
def store():
    with closing(Store()) as opened:
        yield opened


def playing(store, request, today=TODAY, **settings):
    """`request` may also be a puzzle, or a lesson's ID."""
    if isinstance(request, Puzzle):
        request = GivenPuzzles((request,))
    elif isinstance(request, str):
        request = TakeLesson(find_lesson(request))
    midend = MidEnd(Profile(store, Settings(**settings), lambda: today))
    midend.begin(request.open(midend.profile))
    return midend


def puzzle_of(midend):
    return midend.playing.sitting.puzzle


def win(midend, skip=0):
    return [midend.send(move) for move in play_by_reasoning(puzzle_of(midend)).moves[skip:]][-1]


def test_a_revealed_puzzle_replays_unrated(store):
    puzzle = Puzzle(scheme_board("color2", (4, 4)), start=(1, 1))
    assert [win(playing(store, puzzle)).view.outcome.stars for _ in range(2)] == [3, None]
    assert store.saved() is None


def test_a_campaign_retry_has_a_new_secret_and_stays_rated(store):
    starts = []
    for _ in range(8):
        midend = playing(store, "bump")
        starts.append(puzzle_of(midend).start)
        assert win(midend).view.outcome.stars == 3
    assert starts[0] == find_lesson("bump").puzzle.start not in starts[1:]
    assert next_lesson(store.results()).id == "led-by-the-hand"


def test_a_retry_resumes_with_its_own_secret(store):
    playing(store, "by-hand").send(guess((0, 0)))
    retry = playing(store, "by-hand")
    for move in "+x", "note x is odd":
        retry.send(move)
    resumed = playing(store, "by-hand")
    assert puzzle_of(resumed).start == puzzle_of(retry).start != find_lesson("by-hand").puzzle.start
    view = resumed.scene().view
    assert (view.observations, view.notes) == (retry.scene().view.observations, ("x is odd",))


def test_two_windows_on_one_game_do_not_mix_their_moves(store):
    puzzle = Puzzle(scheme_board("color2", (9, 9)), start=(4, 4))
    one = playing(store, puzzle)
    one.send("+x")
    with closing(Store()) as other:
        playing(other, puzzle).send("+y")
    seen = one.send("-y").view.observations
    assert playing(store, puzzle).scene().view.observations == seen


def test_a_write_that_fails_is_made_up_for_later(store):
    midend = playing(store, "first-steps")
    store._connection.execute("PRAGMA query_only = ON")
    assert not win(midend).saving
    assert (len(store.notices), len(store.results())) == (1, 1)
    assert puzzle_of(midend).fingerprint in store.revealed()
    store._connection.execute("PRAGMA query_only = OFF")
    store.reveal("anything")
    assert store.saving
    assert [result.stars for result in store.results()] == [3]
    assert store.saved() is None


def test_damaged_moves_resume_as_far_as_they_go(store):
    puzzle = Puzzle(scheme_board("color2", (9, 9)), start=(4, 4))
    playing(store, puzzle).send("+x")
    store._connection.execute("""UPDATE games SET moves = '["+x", "fly"]'""")
    assert len(playing(store, puzzle).scene().view.observations) == 1
    assert "damaged" in store.notices[0]


def test_a_map_with_no_walls_resumes(store):
    scheme = make_scheme("color2", (5, 4))
    playing(store, Puzzle(Board(scheme, subgraph(scheme.lattice)), start=(1, 1))).send("+x")
    assert len(playing(store, Resume(store.saved())).scene().view.observations) == 1


def test_a_refused_move_says_why_and_saves_nothing(store):
    scene = playing(store, "bump").send("guess 99")
    assert ("off the board" in scene.refusal, store.saved()) == (True, None)
    assert "cannot read" in playing(store, "mod3").send("answer what").refusal
    assert store.results() == []


def test_the_daily_counts_when_played_by_its_id(store):
    assert win(playing(store, from_id(daily_id(TODAY)))).share.endswith("streak 1")


@pytest.mark.parametrize(
    ("begun", "won", "quits", "streak"),
    [(0, 1, False, 1), (0, 1, True, 1), (1, 1, False, 0), (1, 1, True, 0), (0, 2, True, 0)],
)
def test_a_daily_begun_on_its_day_counts_if_won_by_the_next(store, begun, won, quits, streak):
    midend = playing(store, Daily(TODAY), TODAY + timedelta(begun))
    midend.send(play_by_reasoning(puzzle_of(midend)).moves[0])
    later = TODAY + timedelta(won)
    midend.profile.today = lambda: later
    if quits:
        midend = playing(store, Resume(store.saved()), later)
    assert win(midend, skip=1).view.outcome.stars == 3
    assert summarize(store.results(), later).daily_streak.best == streak


def test_a_question_answered_in_another_window_is_unrated(store):
    one, two = (playing(store, "mod3") for _ in range(2))
    right = one.scene().view.exercise.answer_text
    assert one.send("answer +++").view.outcome.stars == 0
    assert two.send(f"answer {right}").view.outcome.stars is None


def test_what_follows_each_kind_of_round(store):
    first, second = (Puzzle(scheme_board("color2", (4, 4)), start=(x, 1)) for x in (1, 2))
    assert playing(store, GivenPuzzles((first, second))).onward() == GivenPuzzles((second,))
    assert playing(store, second).onward().recipe.board is second.board
    assert playing(store, Daily(TODAY)).onward() == Daily(TODAY, "plan")
    midend = playing(store, lessons()[0].id)
    assert midend.onward() == TakeLesson(lessons()[1])
    assert midend.onward(retry=True) == TakeLesson(lessons()[0])
    assert playing(store, lessons()[-1].id).onward() is Menu.CAMPAIGN


def test_only_a_win_of_the_last_main_lesson_is_celebrated(store):
    lost, won = (playing(store, "lost-in-a-million") for _ in range(2))
    lost.send("guess 0,0")
    win(won)
    assert (lost.onward(), won.onward()) == (Menu.CAMPAIGN, Menu.FINALE)


def test_the_ghosts_setting_costs_a_hint_except_where_a_lesson_offers_them(store):
    offered = next(lesson for lesson in lessons() if lesson.offers_ghosts)
    assert win(playing(store, offered.id, ghosts=True)).view.outcome.stars == 3
    assert win(playing(store, "bump", ghosts=True)).view.outcome.stars == 2
    hidden = replace(find_lesson("by-hand").puzzle, id=None)
    assert win(playing(store, hidden, ghosts=True)).view.outcome.stars == 3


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
    released_store(home)
    with closing(Store()) as store:
        stats = summarize(store.results(), TODAY)
        assert (stats.campaign_stars, stats.daily_streak.current, stats.drills) == (3, 1, 1)
        assert store.revealed() == {find_lesson("first-steps").puzzle.fingerprint}
        rooms = playing(store, Resume(store.saved())).scene().view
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
        million = playing(store, "million").scene().view
        assert (million.notes, million.worksheet.done[-1].answer) == (("x is 742",), (742,))
        assert store.notices == []


def test_a_store_of_schema_version_2_opens_whole(home):
    released_store(home, 2)
    with closing(Store()) as store:
        stats = summarize(store.results(), TODAY)
        assert (stats.campaign_stars, stats.drills, store.saved().begun) == (3, 1, TODAY)
        view = playing(store, Resume(store.saved())).scene().view
        assert (view.marks, view.ghosts.count) == ({(2,), (3,), (4,)}, 4)
        assert store.notices == []
