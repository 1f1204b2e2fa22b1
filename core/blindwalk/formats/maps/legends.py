"""Which characters of a map are walls. Whatever is not plain to see gets a remark."""

import re
from collections import Counter

from blindwalk.errors import InputError, quote
from blindwalk.formats.text import remark

# A map's rows, top first, each with the number of its line.
Rows = list[tuple[int, str]]

WALLS = "#%@█▓■⬛"
_FLOOR = ". ·_░□⬜"
# Floor by custom: start, goal, exit, player, pellet, and a path drawn in.
MARKERS = "SGEPOsgepo*"
_MOVING_AI_WALLS, _MOVING_AI_FLOOR = "@OTW#%", ".GS"
# Where a map has several of these, they may well be obstacles.
_OBSTACLES = "XxTW0123456789"
_SAY_WHICH = "list the walls with --walls"


def moving_ai_walls(rows: Rows) -> set[str]:
    """The walls of a Moving AI map. Any character outside its alphabet is refused."""
    known = _MOVING_AI_WALLS + _MOVING_AI_FLOOR
    if strangers := _census(rows).keys() - set(known + known.lower()):
        raise _neither(rows, strangers, "@ O T")
    return set(_MOVING_AI_WALLS + _MOVING_AI_WALLS.lower())


def given_walls(rows: Rows, walls: str) -> set[str]:
    """The walls that the user listed. All else is floor."""
    counts = _census(rows)
    if walls and not counts.keys() & set(walls):
        remark(rows[0][0], f"the map has none of the walls {quote(walls)}")
    return set(walls)


def guessed_walls(rows: Rows) -> set[str]:
    """The walls of a text maze: the usual ones if it has any, or else what stands in for them."""
    counts = _census(rows)
    walls = counts.keys() & set(WALLS)
    lone_at = counts["@"] == 1
    unwalled = not walls or (walls == {"@"} and lone_at)
    if unwalled and (others := _stand_ins(counts)):
        _remark_at(rows, others, f"read {_shown(others)} as walls")
        walls = others
    if lone_at and "@" in walls:
        rest = "".join(sorted(walls - {"@"}))
        remark(
            _first(rows, {"@"})[0],
            f"read the lone '@' as a wall; if it is a player, say --walls '{rest}'",
        )
    floor = set(_FLOOR + "0") if walls == {"1"} else set(_FLOOR)
    rest_counts = {mark: n for mark, n in counts.items() if mark not in walls | floor}
    strangers = {mark for mark, n in rest_counts.items() if not _is_marker(mark, n, bool(walls))}
    if strangers:
        raise _neither(rows, strangers, " ".join(sorted(walls)) or "# % @")
    # One or two of a customary marker are no guess, unless they are all that could be a wall.
    doubtful = {
        mark
        for mark, n in rest_counts.items()
        if mark not in MARKERS or n > 2 or (mark in "*Oo" and not walls)
    }
    if doubtful:
        _remark_at(rows, doubtful, f"read {_shown(doubtful)} as floor")
    return walls


def _stand_ins(counts: Counter[str]) -> set[str]:
    if counts["1"] and (counts["0"] or counts["1"] > 1):
        return {"1"}
    # A single X marks a spot, and two stars may be a start and a goal.
    if counts["X"] + counts["x"] > 1:
        return counts.keys() & {"X", "x"}
    return {"*"} if counts["*"] > 2 else set()


def _is_marker(mark: str, times: int, has_walls: bool) -> bool:
    if mark in MARKERS or mark == "@":
        return True
    if not mark.isalnum():
        return False
    return times == 1 or (has_walls and mark not in _OBSTACLES)


def _census(rows: Rows) -> Counter[str]:
    return Counter("".join(row for _, row in rows))


def _first(rows: Rows, marks: set[str]) -> tuple[int, str]:
    """The line on which one of these marks first stands, and that mark."""
    pattern = re.compile(f"[{re.escape(''.join(marks))}]")
    return next((number, found[0]) for number, row in rows if (found := pattern.search(row)))


def _shown(marks: set[str]) -> str:
    return quote("".join(sorted(marks)))


def _remark_at(rows: Rows, marks: set[str], guess: str) -> None:
    remark(_first(rows, marks)[0], f"{guess}; if that is wrong, {_SAY_WHICH}")


def _neither(rows: Rows, strangers: set[str], walls: str) -> InputError:
    number, mark = _first(rows, strangers)
    tiles = ", or give a grid of tile colors to --tile-grid" if len(strangers) > 1 else ""
    return InputError(
        f"line {number}: {quote(mark)} is neither a wall ({walls}) nor floor (.); "
        f"{_SAY_WHICH}{tiles}"
    )
