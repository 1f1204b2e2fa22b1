"""Which action goes in which direction, and the compass that shows it."""

from collections.abc import Mapping

from blindwalk.lattice.geometry import Lattice
from blindwalk_tui.actions import AXIS_ACTIONS
from blindwalk_tui.app.widgets.keypad import Key


def directions_by_action(lattice: Lattice) -> dict[str, int]:
    """The actions that move on this lattice."""
    directions = {}
    for axis, (up, down) in enumerate(AXIS_ACTIONS[: lattice.d]):
        directions[up], directions[down] = axis, lattice.opposite(axis)
    return directions


def compass(lattice: Lattice, keys: Mapping[str, str]) -> list[list[Key]]:
    """Three rows of keys that lie as the directions do. Further axes stand to the right."""

    def key(action: str) -> Key:
        return keys[action].center(5), action

    gap = " " * 5, ""
    rows = [
        [gap, key("up"), gap],
        [key("left"), ("  +  ", ""), key("right")],
        [gap, key("down"), gap],
    ]
    if lattice.d == 1:
        return [[], rows[1], []]
    for up, down in AXIS_ACTIONS[2 : lattice.d][:2]:
        rows[0].append((keys[up][:3].center(3), up))
        rows[1].append((up[0].center(3), ""))
        rows[2].append((keys[down][:3].center(3), down))
    return rows
