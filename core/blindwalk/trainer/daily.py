"""One puzzle a day, the same for everyone."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date, timedelta

from blindwalk.game.puzzle import Difficulty, Puzzle
from blindwalk.generator.generate import from_id
from blindwalk.generator.recipe import Preset, puzzle_id, token_of

# Monday to Sunday.
_WEEK = (
    Preset("deduce", "steer", "easy"),
    Preset("race", "follow", "easy"),
    Preset("deduce", "steer", "medium"),
    Preset("deduce", "follow", "medium"),
    Preset("race", "steer", "hard"),
    Preset("reckon", "follow", "hard"),
    Preset("deduce", "steer", "expert"),
)


def daily_id(day: date) -> str:
    """The ID of that day's puzzle."""
    return puzzle_id(_WEEK[day.weekday()], token_of(f"daily {day.isoformat()}")) or ""


def daily_puzzle(day: date) -> Puzzle:
    """That day's puzzle, titled with its date."""
    puzzle = from_id(daily_id(day))
    return replace(puzzle, title=f"Daily {day.isoformat()}")


def daily_difficulty(day: date) -> Difficulty:
    """From easy on Monday to expert on Sunday."""
    return _WEEK[day.weekday()].difficulty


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
    """No node, move or color, and no step count, which in follow mode would say when to guess."""
    facts = ["unrated" if stars is None else ("★" * stars).ljust(3, "☆")]
    if stars and over_par is not None:
        facts.append(f"{over_par} over par" if over_par > 0 else "within par")
    if hints:
        facts.append(f"hints {hints}")
    if run:
        facts.append(f"streak {run}")
    return f"Blindwalk {day.isoformat()} ({daily_difficulty(day)}): {', '.join(facts)}"
