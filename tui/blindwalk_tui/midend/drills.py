"""The choice of drills, and playing a round of one."""

import secrets
import uuid
from collections.abc import Sequence

from msgspec import Struct, structs

from blindwalk.errors import choose
from blindwalk.game.activity import Activity
from blindwalk.kinds.catalog import AnyView
from blindwalk.trainer.campaign import find_lesson
from blindwalk.trainer.coach import next_skill, skills_reached, standings
from blindwalk.trainer.drills import DRILLS
from blindwalk.trainer.rounds import CHOICES, MIXED, ROUND_LENGTH, Drilling, Scorecard, best_scores
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, Playing, Request
from blindwalk_tui.midend.sitting import Sitting
from blindwalk_tui.progress.stats import drill_history
from blindwalk_tui.progress.store import Result, Saved, Store


class Drill(Request, frozen=True):
    """A round of drills: of one skill, or mixed. Each choice keeps its unfinished round."""

    choice: str = MIXED

    def open(self, profile: Profile) -> Playing:
        """The question that it was left at, or else the first of a new round."""
        choice, results = choose("drill", self.choice, CHOICES), profile.store.results()
        card = _unfinished(choice, profile.store, results) or Scorecard(
            choice, secrets.token_hex(8)
        )
        to_beat = _best_scores(results).get(choice)
        return _next_question(profile, structs.replace(card, to_beat=to_beat))


class _QuestionSitting(Sitting):
    """The answers are results. The saved game says only which round they belong to."""

    def _keep(self, activity: Activity[AnyView]) -> None:
        assert activity.outcome
        card, store = scorecard_of(self), self._store
        if not card.is_over:
            slot, title = _slot_of(card.choice), f"{card.title}, {_progress(card)}"
            game = Saved(uuid.uuid4().hex, slot, card.token, "drill", card.choice, title, puzzle="")
            earlier = store.saved(slot)
            store.save(game, (), replaces=earlier.id if earlier else None)
        store.record(self._result(activity.outcome), card.token if card.is_over else None)


class _QuestionAfter(Request, frozen=True):
    """A request for a round's next question.

    The score comes from the sitting, so that a round ends even if nothing can be saved.
    """

    sitting: Sitting

    def open(self, profile: Profile) -> Playing:
        return _next_question(profile, scorecard_of(self.sitting))


class DrillEntry(Struct, frozen=True):
    """A line of the list of drills. `note` says what it draws on, or where it is taught."""

    choice: str
    title: str
    about: str
    level: int | None
    best: int | None
    reached: bool
    note: str


def drill_entries(profile: Profile) -> list[DrillEntry]:
    """The list of drills: mixed, and then each skill. None is locked."""
    results = profile.store.results()
    best, reached, table = (
        _best_scores(results),
        _reached(results),
        standings(drill_history(results)),
    )

    def waiting(choice: str) -> str:
        card = _unfinished(choice, profile.store, results)
        return f"Your round goes on from {_progress(card)}." if card else ""

    titles = ", ".join(DRILLS[skill].title for skill in reached)
    note = waiting(MIXED) or f"It draws on {titles}. What you miss comes back sooner."
    about = "all that you have met so far"
    entries = [DrillEntry(MIXED, "Mixed", about, None, best.get(MIXED), True, note)]
    for skill, drill in DRILLS.items():
        is_met, level = skill in reached, table[skill].level
        note = waiting(skill) or ("" if is_met else _where_taught(drill.taught_by))
        entries.append(
            DrillEntry(skill, drill.title, drill.about, level, best.get(skill), is_met, note)
        )
    return entries


def scorecard_of(sitting: Sitting) -> Scorecard:
    """The round that a drill's sitting is part of."""
    assert isinstance(sitting.activity, Drilling)
    return sitting.activity.scorecard


def _slot_of(choice: str) -> str:
    return f"drill {choice}"


def _unfinished(choice: str, store: Store, results: Sequence[Result]) -> Scorecard | None:
    saved = store.saved(_slot_of(choice))
    if saved is None:
        return None
    questions = ((one.name, one.skill, one.won) for one in results if one.kind == "drill")
    card = Scorecard(choice, saved.fingerprint).recalled(questions)
    return None if card.is_over else card


def _progress(card: Scorecard) -> str:
    return f"question {len(card.answers) + 1} of {ROUND_LENGTH}"


def _next_question(profile: Profile, card: Scorecard) -> Playing:
    results = profile.store.results()
    history = drill_history(results)
    skill = next_skill(history, _reached(results)) if card.choice == MIXED else card.choice
    standing = standings(history)[skill]
    activity = Drilling.begin(card, skill, standing)
    sitting = _QuestionSitting(
        profile, activity, kind="drill", name=card.result_name(standing.level)
    )
    is_last = len(card.answers) + 1 == ROUND_LENGTH
    return Playing(sitting, Menu.SCORE if is_last else _QuestionAfter(sitting))


def _best_scores(results: Sequence[Result]) -> dict[str, int]:
    return best_scores((result.name, result.won) for result in results if result.kind == "drill")


def _reached(results: Sequence[Result]) -> list[str]:
    lessons = {result.name for result in results if result.kind == "lesson"}
    games = {result.skill for result in results if result.kind != "drill"}
    return skills_reached(lessons | games)


def _where_taught(taught_by: Sequence[str]) -> str:
    lesson = find_lesson(taught_by[0])
    first = f'played the lesson "{lesson.title}"' if lesson else "finished a painting"
    return f"It joins the mixed rounds once you have {first}. You can try it now."
