"""What a launch reads of the store, against reading it all."""

import random
from contextlib import closing
from datetime import date, timedelta

from blindwalk.trainer.campaign import lessons
from blindwalk_tui.progress.stats import daily_share, lesson_stars, next_lesson, summarize
from blindwalk_tui.progress.store import Result, Store
from tests.progress.stores import GAME, filled_store, result

TODAY = date(2026, 12, 20)
DAYS = [TODAY - timedelta(back) for back in range(6)]


def test_milestones_give_the_same_stars_streaks_and_shares(home):
    rng = random.Random(1)
    with closing(Store()) as store:
        assert (store.has_results(), store.games_played()) == (False, 0)
        for _ in range(300):
            kind = rng.choice(["free", "lesson", "daily", "drill"])
            name = str(rng.choice(DAYS)) if kind == "daily" else rng.choice("abcde")
            stars = rng.choice([None, 0, 1, 2, 3])
            day, hints = rng.choice(DAYS), rng.randrange(9)
            store.record(Result(day, kind, name, "deduce", bool(stars), stars, 0, 0, hints))
        few, every = store.milestones(), store.results()
        assert (store.has_results(), store.games_played()) == (True, summarize(every, TODAY).games)
    assert len(few) < len(every) / 3
    assert lesson_stars(few) == lesson_stars(every)
    assert summarize(few, TODAY).daily_streak == summarize(every, TODAY).daily_streak
    assert [daily_share(few, day) for day in DAYS] == [daily_share(every, day) for day in DAYS]


def test_the_campaign_goes_on_from_a_replay_that_won_the_same_stars(home):
    ids = [lesson.id for lesson in lessons()]
    with closing(Store()) as store:
        for played in 0, 5, 0, 5:
            store.record(Result(TODAY, "lesson", ids[played], "deduce", True, 3))
            assert next_lesson(store.milestones()).id == ids[played + 1]


def test_one_fingerprint_is_looked_up(home):
    filled_store(home, 3)
    with closing(Store()) as store:
        assert [store.is_revealed(f"{n:032}") for n in (2, 3)] == [True, False]


def test_a_game_that_its_index_has_lost_is_mended_at_launch(home):
    path = filled_store(home, 3)
    data = path.read_bytes()
    at = data.rindex(GAME.id.encode(), 0, 3 * 4096)
    path.write_bytes(data[:at] + b"X" + data[at + 1 :])
    with closing(Store()) as store:
        assert "damaged" in store.notices[0]
        store.record(result(9), GAME.fingerprint)
        assert (store.saving, store.saved(), len(store.results())) == (True, None, 4)
