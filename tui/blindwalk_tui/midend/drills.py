"""The choice of drills, and playing a round of one."""

import secrets
from collections.abc import Sequence

from msgspec import Struct

from blindwalk.trainer.campaign import find_lesson
from blindwalk.trainer.coach import next_skill, skills_reached, standings
from blindwalk.trainer.drills import DRILLS
from blindwalk.trainer.rounds import MIXED, ROUND_LENGTH, Drilling, Scorecard, best_scores
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, Playing, Request
from blindwalk_tui.midend.sitting import Sitting
from blindwalk_tui.progress.stats import drill_history
from blindwalk_tui.progress.store import Result


class Drill(Request, frozen=True):
    """A round of drills: of one skill, or mixed."""

    choice: str = MIXED

    def open(self, profile: Profile) -> Playing:
        """The first question, with the best score so far as the one to beat."""
        to_beat = _best_scores(profile.store.results()).get(self.choice)
        return _next_question(profile, Scorecard(self.choice, secrets.token_hex(8), to_beat))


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
    titles = ", ".join(DRILLS[skill].title for skill in reached)
    note = f"It draws on {titles}. What you miss comes back sooner."
    about = "all that you have met so far"
    entries = [DrillEntry(MIXED, "Mixed", about, None, best.get(MIXED), True, note)]
    for skill, drill in DRILLS.items():
        note = "" if skill in reached else _where_taught(drill.taught_by)
        level = table[skill].level
        entries.append(
            DrillEntry(skill, drill.title, drill.about, level, best.get(skill), not note, note)
        )
    return entries


def scorecard_of(sitting: Sitting) -> Scorecard:
    """The round that a drill's sitting is part of."""
    assert isinstance(sitting.activity, Drilling)
    return sitting.activity.scorecard


def _next_question(profile: Profile, card: Scorecard) -> Playing:
    results = profile.store.results()
    history = drill_history(results)
    skill = next_skill(history, _reached(results)) if card.choice == MIXED else card.choice
    standing = standings(history)[skill]
    activity = Drilling.begin(card, skill, standing)
    sitting = Sitting(profile, activity, kind="drill", name=card.result_name(standing.level))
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
