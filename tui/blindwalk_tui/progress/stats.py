"""What the results add up to."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from msgspec import Struct

from blindwalk.kinds.catalog import KINDS
from blindwalk.trainer.campaign import Lesson, every_lesson, lessons
from blindwalk.trainer.coach import standings
from blindwalk.trainer.daily import Finish, best_streak, daily_name, share_text, streak
from blindwalk.trainer.drills import SKILLS
from blindwalk.trainer.ladder import first_rung, parse_rung_name, rung_after
from blindwalk.trainer.tracks import TRACKS, Track
from blindwalk_tui.progress.store import Result

_RECENT = 30
_ROWS = (*(skill for kind in KINDS for skill in kind.skills), *SKILLS)


class SkillStats(Struct, frozen=True):
    """One skill's record over rated games and drills.

    `over_par` is a mean over proven wins, and `lead` over wins.
    """

    played: int
    accuracy: float | None
    over_par: float | None
    lead: float | None
    level: int | None


class Streak(Struct, frozen=True):
    """A count of wins in a row."""

    current: int
    best: int


class LadderStats(Struct, frozen=True):
    """The `rung` to play next, the `best` ever reached, and the latest that were stood on."""

    rung: int
    best: int | None
    history: list[int]


class Stats(Struct, frozen=True):
    """All that the results add up to. Its fields are the keys of `stats --json`."""

    games: int
    won: int
    drills: int
    campaign_stars: int
    campaign_solved: int
    campaign_total: int
    daily_streak: Streak
    win_streak: Streak
    skills: dict[str, SkillStats]
    recent_leads: list[int]
    ladders: dict[Track, LadderStats]


def summarize(results: Sequence[Result], today: date) -> Stats:
    """All that the stats screen shows."""
    games = [result for result in results if result.kind != "drill"]
    rated = [game for game in games if game.stars is not None]
    runs = [(won, len(list(run))) for won, run in itertools.groupby(game.won for game in rated)]
    wins = [length if won else 0 for won, length in runs] or [0]
    stars = lesson_stars(results)
    levels = {skill: s.level for skill, s in standings(drill_history(results)).items()}
    return Stats(
        games=len(games),
        won=sum(game.won for game in games),
        drills=len(results) - len(games),
        campaign_stars=sum(stars.values()),
        campaign_solved=sum(map(bool, stars.values())),
        campaign_total=len(campaign_of(stars)),
        daily_streak=daily_streak(results, today),
        win_streak=Streak(wins[-1], max(wins)),
        skills={skill: _skill(results, skill, levels.get(skill)) for skill in _ROWS},
        recent_leads=[game.lead for game in rated if game.lead is not None][-_RECENT:],
        ladders={track: ladder_stats(results, track) for track in TRACKS},
    )


def daily_streak(results: Sequence[Result], today: date) -> Streak:
    """The days in a row on which a daily puzzle was won."""
    days = _days_won(results)
    return Streak(streak(days, today), best_streak(days))


def lesson_stars(results: Iterable[Result]) -> dict[str, int]:
    """The most stars won in each lesson that has been played."""
    best: dict[str, int] = {}
    for result in results:
        if result.kind == "lesson":
            best[result.name] = max(best.get(result.name, 0), result.stars or 0)
    return best


def campaign_of(stars: Mapping[str, int]) -> list[Lesson]:
    """The lessons on offer to a player with these stars, who keeps any retired one they won."""
    return [one for one in every_lesson() if one.chapter.path != "retired" or stars.get(one.id)]


def next_lesson(results: Iterable[Result]) -> Lesson | None:
    """The first lesson without a star, from the one last played and then from the start."""
    results, ids = list(results), [lesson.id for lesson in lessons()]
    stars = lesson_stars(results)
    played = [one.name for one in results if one.kind == "lesson" and one.name in ids]
    last = ids.index(played[-1]) if played else 0
    in_turn = lessons()[last:] + lessons()[:last]
    return next((lesson for lesson in in_turn if not stars.get(lesson.id)), None)


def drill_history(results: Iterable[Result]) -> list[tuple[str, bool]]:
    """Each drill's skill and whether it was right, oldest first."""
    return [(result.skill, result.won) for result in results if result.kind == "drill"]


def daily_finishes(results: Iterable[Result], day: date) -> dict[Track, Finish]:
    """The best finish of each of that day's puzzles that has one, and of equals the first."""
    dailies, finishes = [result for result in results if result.kind == "daily"], {}
    for track in TRACKS:
        if own := [result for result in dailies if result.name == daily_name(day, track)]:
            best = max(own, key=lambda result: -1 if result.stars is None else result.stars)
            finishes[track] = Finish(best.stars, best.over_par, best.hints)
    return finishes


def daily_share(results: Sequence[Result], day: date) -> str | None:
    """The line to copy for that day's puzzles, if any is finished."""
    finishes, days = daily_finishes(results, day), _days_won(results)
    if not finishes:
        return None
    is_won = any(finish.stars != 0 for finish in finishes.values())
    return share_text(day, finishes, streak(days, day) if is_won else 0)


def ladder_stats(results: Sequence[Result], track: Track) -> LadderStats:
    """Where the player stands on a track's ladder, and how they got there."""
    history: list[int] = []
    for result in results:
        if result.kind == "ladder" and result.name.startswith(track):
            _, rung = parse_rung_name(result.name)
            history = history or [rung]
            # An unrated game may be from a window that was left open on an earlier rung.
            history.append(history[-1] if result.stars is None else rung_after(rung, result.stars))
    if not history:
        games = (result for result in results if result.kind != "drill")
        rung = first_rung(track, (game.skill for game in games if game.stars == 3))
        return LadderStats(rung, best=None, history=[])
    return LadderStats(history[-1], max(history), history[-_RECENT:])


def _days_won(results: Iterable[Result]) -> set[date]:
    """A day counts if any of its puzzles was won on it."""
    won = (result for result in results if result.kind == "daily" and result.stars)
    return {result.day for result in won if result.name.startswith(result.day.isoformat())}


def _skill(results: Iterable[Result], skill: str, level: int | None) -> SkillStats:
    rated = [result for result in results if result.skill == skill and result.stars is not None]
    return SkillStats(
        len(rated),
        _mean(result.won for result in rated),
        _mean(result.over_par for result in rated),
        _mean(result.lead for result in rated),
        level,
    )


def _mean(values: Iterable[int | None]) -> float | None:
    known = [value for value in values if value is not None]
    return round(sum(known) / len(known), 3) if known else None
