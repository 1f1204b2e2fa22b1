"""A game with no end is the one to continue only until something else is finished."""

from contextlib import closing
from datetime import date

from blindwalk.game.kind import ENDLESS
from blindwalk_tui.progress.store import Result, Saved, Store

FINISHED = Result(date(2026, 12, 20), "lesson", "bump", "deduce", True, 3)


def game(name, slot):
    return Saved(name, slot, name, "free", "", name, "{}")


def test_a_result_sets_an_endless_game_aside_until_its_next_move():
    slot = f"{ENDLESS}a"
    with closing(Store()) as store:
        for saved in game("walk", "b"), game("first window", slot), game("painting", slot):
            store.save(saved, ["one"], None)
        assert store.saved().title == "painting"
        for _ in range(2):
            store.record(FINISHED)
            assert (store.saved().title, store.saved(slot).title) == ("walk", "painting")
        store.save(game("painting", slot), ["one", "two"], None)
        assert store.saved().title == "painting"
