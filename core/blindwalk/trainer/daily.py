"""Three short puzzles a day, the same for everyone: a walk, a Plan and Dominoes."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from datetime import date, timedelta

from msgspec import Struct

from blindwalk.difficulty import DIFFICULTY_BY_LETTER, Difficulty
from blindwalk.errors import choose
from blindwalk.generator.ids import token_of
from blindwalk.kinds.catalog import AnyPuzzle, AnyRecipe, generate_any, puzzle_id
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.walk.generator.recipe import Preset
from blindwalk.trainer.tracks import TRACKS, Track, track_recipe

# Each track's difficulties from Monday to Sunday, by their letters. Dominoes take longest.
_WEEK: dict[Track, str] = {"walk": "eemmhhx", "plan": "emmmhhx", "dominoes": "eeemmmh"}
CAREFUL_FROM = date(2027, 1, 4)
# Before that the walk is an open one, from Monday to Sunday.
OPEN_WEEK = (
    Preset("deduce", "steer", "easy"),
    Preset("race", "follow", "easy"),
    Preset("deduce", "steer", "medium"),
    Preset("deduce", "follow", "medium"),
    Preset("race", "steer", "hard"),
    Preset("reckon", "follow", "hard"),
    Preset("deduce", "steer", "expert"),
)
# The last week of open walks tours the grounds, each of which a shared result names.
_TOUR_FROM = CAREFUL_FROM - timedelta(7)
_TOUR: tuple[tuple[str, AnyRecipe], ...] = (
    ("squares", Preset(difficulty="easy")),
    ("tiles", Preset(difficulty="easy", tiles=True)),
    ("triangles", Preset(lattice="triangular")),
    ("honeycomb", Preset(mode="follow", lattice="hexagonal")),
    ("portals", Preset(difficulty="hard", portals=4)),
    ("painting", Fill("dominoes", "hard")),
    ("squares", Preset(difficulty="expert")),
)


class Finish(Struct, frozen=True):
    """How a daily puzzle ended. `stars` is None if it was unrated."""

    stars: int | None
    over_par: int | None
    hints: int


def daily_name(day: date, track: Track) -> str:
    """What a daily puzzle's results are stored under. The walk's is just its date."""
    return day.isoformat() if track == "walk" else f"{day.isoformat()} {track}"


def parse_daily_name(name: str) -> tuple[date, Track]:
    """The day and the track in a `daily_name`. Raises ValueError for any other text."""
    day, _, track = name.partition(" ")
    return date.fromisoformat(day), choose("daily puzzle", track or "walk", TRACKS)


def daily_difficulty(day: date, track: Track = "walk") -> Difficulty:
    """It rises through the week."""
    return DIFFICULTY_BY_LETTER[_WEEK[track][day.weekday()]]


def daily_label(day: date, track: Track) -> str:
    """What a player calls a daily puzzle. Only from the first careful one is a walk just a Walk."""
    if track != "walk" or day >= CAREFUL_FROM:
        return track.capitalize()
    return "Painting" if isinstance(daily_recipe(day)[0], Fill) else "Open walk"


def daily_recipe(day: date, track: Track = "walk") -> tuple[AnyRecipe, str]:
    """The recipe and the seed of a daily puzzle."""
    seed = f"daily {day.isoformat()}"
    if track != "walk":
        return track_recipe(track, daily_difficulty(day, track)), f"{seed} {track}"
    if day >= CAREFUL_FROM:
        return track_recipe(track, daily_difficulty(day)), seed
    return (_TOUR[day.weekday()][1] if day >= _TOUR_FROM else OPEN_WEEK[day.weekday()]), seed


def daily_id(day: date, track: Track = "walk") -> str:
    """The ID of a daily puzzle."""
    recipe, seed = daily_recipe(day, track)
    return puzzle_id(recipe, token_of(seed)) or ""


def daily_puzzle(
    day: date, track: Track = "walk", generate: Callable[[AnyRecipe, str], AnyPuzzle] = generate_any
) -> AnyPuzzle:
    """A daily puzzle, titled with its date. Another `generate` may have made it ahead."""
    name = "" if track == "walk" else f" {track.capitalize()}"
    return replace(generate(*daily_recipe(day, track)), title=f"Daily{name} {day.isoformat()}")


def streak(days_won: Collection[date], today: date) -> int:
    """Days in a row up to today, or up to yesterday while today can still be won."""
    day = today if today in days_won else today - timedelta(1)
    length = 0
    while day - timedelta(length) in days_won:
        length += 1
    return length


def best_streak(days_won: Collection[date]) -> int:
    """The most days in a row, ever."""
    ends = (day for day in days_won if day + timedelta(1) not in days_won)
    return max((streak(days_won, day) for day in ends), default=0)


def share_text(day: date, finishes: Mapping[Track, Finish], run: int) -> str:
    """One line for the day's finished puzzles, and the `run` of days in a row.

    It has no node, move or color, and no step count, which in follow mode would say when to guess.
    """
    parts = []
    for track, finish in finishes.items():
        label: str = daily_difficulty(day, track)
        if track == "walk" and _TOUR_FROM <= day < CAREFUL_FROM:
            label += f" {_TOUR[day.weekday()][0]}"
        facts = ["unrated" if finish.stars is None else ("★" * finish.stars).ljust(3, "☆")]
        if finish.stars and finish.over_par is not None:
            facts.append(f"{finish.over_par} over par" if finish.over_par > 0 else "within par")
        if finish.hints:
            facts.append(f"hints {finish.hints}")
        name = "" if list(finishes) == ["walk"] else f"{track.capitalize()} "
        parts.append(f"{name}({label}): {', '.join(facts)}")
    return f"Blindwalk {day.isoformat()} {'; '.join(parts)}" + (f", streak {run}" if run else "")
