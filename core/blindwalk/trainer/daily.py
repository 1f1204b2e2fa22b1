"""One puzzle a day, the same for everyone."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date, timedelta

from blindwalk.generator.ids import token_of
from blindwalk.kinds.catalog import AnyPuzzle, generate_any, puzzle_id
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.walk.generator.recipe import Preset
from blindwalk.kinds.walk.puzzle import Mode

# Monday to Sunday, before the rotation. The difficulties hold after it too.
WEEK = (
    Preset("deduce", "steer", "easy"),
    Preset("race", "follow", "easy"),
    Preset("deduce", "steer", "medium"),
    Preset("deduce", "follow", "medium"),
    Preset("race", "steer", "hard"),
    Preset("reckon", "follow", "hard"),
    Preset("deduce", "steer", "expert"),
)
_ROTATION_BEGINS = date(2026, 12, 28)
_GROUNDS = {
    "squares": Preset("deduce"),
    "tiles": Preset("deduce", tiles=True),
    "triangles": Preset("deduce", lattice="triangular"),
    "honeycomb": Preset("deduce", lattice="hexagonal"),
    "portals": Preset("deduce", portals=4),
}
# Six, so that in six weeks each has fallen on every day of the week.
_ROTATION = *_GROUNDS, "painting"
_THURSDAY = 3


def daily_id(day: date) -> str:
    """The ID of that day's puzzle."""
    return puzzle_id(_recipe(day), token_of(_seed(day))) or ""


def daily_puzzle(day: date) -> AnyPuzzle:
    """That day's puzzle, titled with its date."""
    return replace(generate_any(_recipe(day), _seed(day)), title=f"Daily {day.isoformat()}")


def daily_label(day: date) -> str:
    """Its difficulty, from easy on Monday to expert on Sunday, and its kind: `hard tiles`."""
    difficulty, kind = _recipe(day).difficulty, _kind(day)
    return f"{difficulty} {kind}" if kind else difficulty


def _seed(day: date) -> str:
    return f"daily {day.isoformat()}"


def _kind(day: date) -> str | None:
    days = (day - _ROTATION_BEGINS).days
    return None if days < 0 else _ROTATION[days % len(_ROTATION)]


def _recipe(day: date) -> Preset | Fill:
    kind, weekly = _kind(day), WEEK[day.weekday()]
    if kind is None:
        return weekly
    if kind in _GROUNDS:
        mode: Mode = "follow" if day.weekday() == _THURSDAY else "steer"
        return replace(_GROUNDS[kind], mode=mode, difficulty=weekly.difficulty)
    laps = (day - _ROTATION_BEGINS).days // len(_ROTATION)
    return Fill(FILL_FAMILIES[laps % 2], weekly.difficulty)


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


def share_text(day: date, stars: int | None, over_par: int | None, hints: int, run: int) -> str:
    """A day's result to pass on.

    No node, move or color, and no step count, which in follow mode would say when to guess.
    """
    facts = ["unrated" if stars is None else ("★" * stars).ljust(3, "☆")]
    if stars and over_par is not None:
        facts.append(f"{over_par} over par" if over_par > 0 else "within par")
    if hints:
        facts.append(f"hints {hints}")
    if run:
        facts.append(f"streak {run}")
    return f"Blindwalk {day.isoformat()} ({daily_label(day)}): {', '.join(facts)}"
