"""The ladder: one puzzle after another, on a rung that follows how well the player does.

A rung stands for one of the solver's grades, three rungs to each. There is no top: from the tenth
up, all are expert.
"""

from collections import Counter
from collections.abc import Iterable

from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.errors import choose
from blindwalk.trainer.tracks import TRACKS, Track

_RUNGS_PER_GRADE = 3
# The first rung of hard. The rest have to be climbed.
_HIGHEST_START = 2 * _RUNGS_PER_GRADE + 1
# How many clean wins at each of these skills lift the start by a rung. Deduce is often luck.
_WINS_PER_RUNG: dict[Track, dict[str, int]] = {
    "walk": {"careful": 2, "deduce": 8},
    "plan": {"planning": 2},
    "dominoes": {"fill": 2},
}


def difficulty_of(rung: int) -> Difficulty:
    """The grade of a rung's puzzles. Rungs count from 1."""
    return DIFFICULTIES[min((rung - 1) // _RUNGS_PER_GRADE, len(DIFFICULTIES) - 1)]


def first_rung(track: Track, clean_wins: Iterable[str]) -> int:
    """Where a player starts, given the skill of each game that they have won with three stars."""
    wins = Counter(clean_wins)
    lift = sum(wins[skill] // needed for skill, needed in _WINS_PER_RUNG[track].items())
    return min(1 + lift, _HIGHEST_START)


def rung_after(rung: int, stars: int | None) -> int:
    """Three stars go up a rung, and one or none go down. Two, or an unrated game, stay."""
    if stars is None or stars == 2:
        return rung
    return rung + 1 if stars == 3 else max(1, rung - 1)


def climb_text(track: Track, rung: int, stars: int | None) -> str:
    """Where a game on this rung has left the player."""
    after = rung_after(rung, stars)
    way = {1: "up to", 0: "still on", -1: "down to"}[after - rung]
    return f"{track.capitalize()} ladder: {way} rung {after} ({difficulty_of(after)})."


def rung_name(track: Track, rung: int) -> str:
    """What a game on the ladder is stored under."""
    return f"{track} {rung}"


def parse_rung_name(name: str) -> tuple[Track, int]:
    """The track and the rung in a `rung_name`. Raises ValueError for any other text."""
    track, _, rung = name.partition(" ")
    return choose("ladder", track, TRACKS), max(1, int(rung))
