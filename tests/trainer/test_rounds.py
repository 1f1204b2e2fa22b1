from contextlib import closing
from datetime import date

import pytest

from blindwalk.kinds.painting.puzzle import GOALS
from blindwalk.trainer.campaign import every_lesson, lessons
from blindwalk.trainer.drills import DRILLS, SKILLS, drill
from blindwalk.trainer.rounds import ROUND_LENGTH, best_scores
from blindwalk_tui.midend.drills import Drill, drill_entries, scorecard_of
from blindwalk_tui.midend.menus import home_entries
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.progress.store import Result, Store
from blindwalk_tui.settings import Settings
from tests.app.test_any_keys import assert_everything_fits
from tests.app.test_trainer_screens import keys_for
from tests.progress.stores import released_store
from tests.screens import HOME, running

TODAY = date(2026, 12, 20)


@pytest.fixture
def profile():
    with closing(Store()) as store:
        yield Profile(store, Settings())


def play_round(profile, request, verdicts):
    """Returns the scorecard, and what would come next. Only a number can be got wrong."""
    midend = MidEnd(profile)
    for right in verdicts:
        exercise = midend.begin(request.open(profile)).view.exercise
        assert not midend.send(f"answer {exercise.answer_text if right else 9999}").refusal
        request = midend.onward()
    return scorecard_of(midend.playing.sitting), request


def best_of(profile):
    return {entry.choice: entry.best for entry in drill_entries(profile) if entry.best is not None}


def test_a_round_ends_with_a_score_and_only_a_finished_one_is_a_best(profile):
    card, following = play_round(profile, Drill("pair"), [1, 1, 1, 0, 1, 1, 1, 1])
    assert [answer.level for answer in card.answers] == [1, 1, 2, 2, 1, 1, 2, 2]
    assert (card.score, card.to_beat, following) == (10, None, Menu.SCORE)
    card, following = play_round(profile, Drill("pair"), [1] * 7)
    assert (card.score, card.to_beat) == (29, 10)
    assert following is not Menu.SCORE
    assert best_of(profile) == {"pair": 10}
    play_round(profile, following, [0])
    play_round(profile, Drill("pair"), [0] * 8)
    assert best_of(profile) == {"pair": 29}


@pytest.mark.parametrize(("choice", "verdicts"), [("pair", [1, 1, 1, 0]), ("mixed", [1] * 4)])
def test_a_round_is_continued_in_another_run_at_the_same_question(profile, choice, verdicts):
    play_round(profile, Drill(choice), [1] * 8)
    card, following = play_round(profile, Drill(choice), verdicts)
    asked = following.open(profile).sitting.activity.view
    with closing(Store()) as store:
        later = Profile(store, Settings())
        entry = home_entries(later)[0]
        assert (entry.label, entry.detail) == ("Continue", f"{card.title}, question 5 of 8")
        assert "question 5" in next(e.note for e in drill_entries(later) if e.choice == choice)
        resumed = entry.target.open(later).sitting.activity.view
        assert (resumed.scorecard, resumed.title) == (card, asked.title)
        assert resumed.exercise.answer_text == asked.exercise.answer_text
        assert play_round(later, entry.target, [1] * 4)[1] is Menu.SCORE
        assert store.saved() is None


def test_a_round_that_went_on_in_two_windows_counts_once_and_ends(profile):
    _, in_the_other = play_round(profile, Drill("pair"), [1] * 2)
    card, _ = play_round(profile, Drill("pair"), [0] * 6)
    play_round(profile, in_the_other, [1])
    assert best_of(profile) == {"pair": card.score}
    assert len(play_round(profile, Drill("pair"), [1])[0].answers) == 1


def test_a_round_ends_even_if_nothing_is_kept(profile, monkeypatch):
    monkeypatch.setattr(profile.store, "record", lambda *_: None)
    card, following = play_round(profile, Drill(), [1] * ROUND_LENGTH)
    assert (card.score, following) == (ROUND_LENGTH, Menu.SCORE)


def test_mixed_rounds_keep_to_what_has_been_met(profile):
    def asked():
        return {answer.skill for answer in play_round(profile, Drill(), [1] * 8)[0].answers}

    deduce = {"split", "locate", "plan"}
    assert asked() == deduce
    profile.store.record(Result(TODAY, "lesson", "no-map", "reckon", False, 0))
    profile.store.record(Result(TODAY, "free", "", "fill", True, 3))
    assert {"pair", "blank", "clash"} <= asked() <= deduce | {"pair", "blank", "clash"}


def test_each_skill_can_be_reached():
    names = {lesson.id for lesson in lessons()} | set(GOALS)
    assert {name for skill in DRILLS.values() for name in skill.taught_by[:1]} <= names
    # A retired lesson still counts for those who played it.
    names |= {lesson.id for lesson in every_lesson()}
    assert {name for skill in DRILLS.values() for name in skill.taught_by} <= names


def test_results_from_before_rounds_are_in_no_round(home):
    assert best_scores([("", True)] * ROUND_LENGTH + [("a b c", True)] * ROUND_LENGTH) == {}
    released_store(home)
    with closing(Store()) as store:
        assert {entry.best for entry in drill_entries(Profile(store, Settings()))} == {None}


async def test_a_round_on_screen():
    async with running(HOME, ascii=True) as player:
        await player.open_more("Drills")
        assert player.text.index("Mixed") < player.text.index("Best move")
        assert_everything_fits(player)
        await player.click_on("Polynomials")
        await player.press("1", "enter")
        assert "the answer is 2 numbers" in player.words()
        await player.press(*",99", "enter")
        assert "The answer is" in player.text
        for number in range(2, ROUND_LENGTH + 1):
            await player.press("enter")
            assert f"{number} of 8" in player.rows[0]
            await player.press(*keys_for(player.app.screen.view.exercise.answer_text))
            assert ("goes up to level" in player.words()) == (number in (3, 5, 7))
        await player.press("enter")
        assert "Score 16, with 7 of 8 right" in player.text
        assert player.text.isascii()
        await player.press("enter")
        assert "best 16" in player.rows[0]
        await player.press("escape", "escape")
        await player.click_on("Stats")
        await player.press("pagedown")
        assert "Twin walks" in player.text
        assert "known" not in player.text


@pytest.mark.parametrize("skill", SKILLS[:6])
async def test_the_hardest_boards_fit_at_80x24(skill, monkeypatch):
    monkeypatch.setattr("blindwalk.trainer.rounds.drill", lambda *_: drill(skill, 5, "a"))
    async with running(Drill(skill)) as player:
        for keys in [], keys_for(drill(skill, 5, "a").answer_text):
            await player.press(*keys)
            assert_everything_fits(player)
            assert not any(pane.max_scroll_y for pane in player.app.screen.query("TextPane"))
            assert " scroll" not in player.text
        assert "Right: " in player.text
