"""What the home screen and the campaign list offer."""

from collections.abc import Mapping

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.lattice.notation import count
from blindwalk.trainer.campaign import Lesson
from blindwalk.trainer.daily import Finish, daily_difficulty
from blindwalk.trainer.tracks import TRACKS
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Daily, Menu, Request, Resume, TakeLesson
from blindwalk_tui.progress.stats import (
    campaign_of,
    daily_finishes,
    daily_streak,
    lesson_stars,
    next_lesson,
)


class HomeEntry(Struct, frozen=True):
    """A line of the home screen, and where it leads."""

    label: str
    detail: str
    target: Menu | Request


class LessonEntry(Struct, frozen=True):
    """A lesson with its best stars. `upcoming` marks the one to play next."""

    lesson: Lesson
    stars: int
    upcoming: bool


def home_entries(profile: Profile) -> list[HomeEntry]:
    """The lines of the home screen. Continue comes first, while there is anything to continue."""
    results, today = profile.store.milestones(), profile.today()
    entries = []
    if saved := profile.store.saved():
        request = Drill(saved.name) if saved.kind == "drill" else Resume(saved)
        entries.append(HomeEntry("Continue", saved.title, request))
    elif lesson := next_lesson(results):
        entries.append(HomeEntry("Continue", f"next: {lesson.title}", TakeLesson(lesson)))
    done = len(daily_finishes(results, today))
    daily = f"{done} of {len(TRACKS)} done today" if done else "three short puzzles"
    if days := daily_streak(results, today).current:
        daily += f"; streak {days}"
    return [
        *entries,
        HomeEntry("Campaign", _campaign_detail(lesson_stars(results)), Menu.CAMPAIGN),
        HomeEntry("Daily", daily, Menu.DAILY),
        HomeEntry("Puzzles", "pick one, and how hard", Menu.GALLERY),
        HomeEntry("Ladder", "one after another, at your level", Menu.LADDER),
        HomeEntry("Stats", count(profile.store.games_played(), "game"), Menu.STATS),
        HomeEntry("Settings", "theme, characters, animation", Menu.SETTINGS),
    ]


def _campaign_detail(stars: Mapping[str, int]) -> str:
    """How far along the main path the player is, and their stars from every path."""
    main = [one for one in campaign_of(stars) if one.chapter.path == "main"]
    won = sum(bool(stars.get(one.id)) for one in main)
    progress = "main path done" if won == len(main) else f"{won} of {len(main)} lessons"
    return f"{progress}, {count(sum(stars.values()), 'star')}"


class DailyEntry(Struct, frozen=True):
    """One of today's puzzles, and how it was finished if it has been."""

    request: Daily
    difficulty: Difficulty
    finish: Finish | None


def daily_entries(profile: Profile) -> list[DailyEntry]:
    """Today's three puzzles."""
    today = profile.today()
    finishes = daily_finishes(profile.store.milestones(), today)
    return [
        DailyEntry(Daily(today, track), daily_difficulty(today, track), finishes.get(track))
        for track in TRACKS
    ]


def lesson_entries(profile: Profile) -> list[LessonEntry]:
    """The campaign, in the order of play."""
    results = profile.store.milestones()
    stars, upcoming = lesson_stars(results), next_lesson(results)
    return [LessonEntry(one, stars.get(one.id, 0), one is upcoming) for one in campaign_of(stars)]


def finale_entries(profile: Profile) -> list[HomeEntry]:
    """Where to go once the main path has been walked."""
    stars = lesson_stars(profile.store.milestones())
    pack = [
        one for one in campaign_of(stars) if one.chapter.path == "pack" and not stars.get(one.id)
    ]
    entries = [HomeEntry("Side paths", "the rest of the paper, an idea at a time", Menu.CAMPAIGN)]
    if pack:
        entries.append(HomeEntry("The pack", "Plans that each have one idea", TakeLesson(pack[0])))
    return [
        *entries,
        HomeEntry("Ladder", "one puzzle after another, at your level", Menu.LADDER),
        HomeEntry("Daily", "three short puzzles every day", Menu.DAILY),
        HomeEntry("Home", "", Menu.HOME),
    ]
