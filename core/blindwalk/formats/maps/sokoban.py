"""Sokoban levels. Boxes, goals and the player stand on floor, and the outside is wall."""

import re

from blindwalk.formats.maps.legends import Rows
from blindwalk.formats.text import remark

_ROW = re.compile(r"[ \-_]*+[#*][#@+$*. \-_]*")
_PLAYER = re.compile("[@+]")


def first_level(rows: Rows) -> Rows | None:
    """The first level, redrawn in # and dots. None unless it walls in a player and has a box."""
    if not any("$" in row for _, row in rows):
        return None
    start = next((n for n, (_, row) in enumerate(rows) if _is_row(row)), len(rows))
    block = []
    for number, row in rows[start:]:
        if row.strip():
            if not _is_row(row):
                break
            block.append((number, row.rstrip()))
    cells = [list(row) for _, row in block]
    lowest = _flood(cells)
    if lowest is None:
        return None
    # Below the last wall that is needed, the level may go on as ornament, up to a blank line.
    end = lowest + 2
    while end < len(block) and block[end][0] == block[end - 1][0] + 1:
        if _PLAYER.search(block[end][1]):
            end = lowest + 2
            break
        end += 1
    level = block[:end]
    if sum(len(_PLAYER.findall(row)) for _, row in level) > 1:
        return None
    later = any(number > level[-1][0] and _is_row(row) for number, row in rows)
    what = "the first Sokoban level of several" if later else "a Sokoban level"
    remark(level[0][0], f"read {what}: the floor is all that its player is walled in with")
    return [
        (number, "".join("." if cell == "" else "#" for cell in row))
        for (number, _), row in zip(level, cells, strict=False)
    ]


def _is_row(row: str) -> bool:
    return "#" in row and bool(_ROW.fullmatch(row))


def _flood(cells: list[list[str]]) -> int | None:
    """Empty each cell that the first player can reach. The lowest such row, or None at a leak."""
    players = ((y, x) for y, row in enumerate(cells) for x, cell in enumerate(row) if cell in "@+")
    player = next(players, None)
    if player is None:
        return None
    reached, lowest = [player], 0
    while reached:
        y, x = reached.pop()
        if not (0 <= y < len(cells) and 0 <= x < len(cells[y])):
            return None
        if cells[y][x] not in ("#", ""):
            cells[y][x] = ""
            lowest = max(lowest, y)
            reached += (y - 1, x), (y + 1, x), (y, x - 1), (y, x + 1)
    return lowest
