"""The square boards of links that each family draws from, by dimensions and difficulty."""

from typing import NamedTuple

from blindwalk.generator.terrain import Terrain
from blindwalk.kinds.walk.puzzle import MODES, Family, Mode
from blindwalk.lattice.notation import parse_shape


class Spec(NamedTuple):
    """A board that a preset can draw.

    `coloring` is a scheme's name, or how many colors to deal at random.
    """

    shape: tuple[int, ...]
    coloring: str | int
    terrain: Terrain = "open"
    t: int | None = None


def on(shape: str, coloring: str | int, *terrains: Terrain, t: int | None = None) -> list[Spec]:
    """A spec for each of the `terrains`, or one for open ground."""
    sides = parse_shape(shape)
    return [Spec(sides, coloring, terrain, t) for terrain in terrains or _OPEN]


_OPEN: tuple[Terrain, ...] = ("open",)
_WALLED: tuple[Terrain, ...] = ("rooms", "maze", "one-way")
_EVERY: tuple[Terrain, ...] = ("open", *_WALLED)

# Each list runs easy, medium, hard, expert.
_RECKON = {
    2: [
        on("9x9", "color2") + on("16x16", "color2") + on("25x25", "color2")
        + on("20x20", "corner"),
        on("64x64", "color2") + on("100x100", "color2") + on("6x5", "residue", t=2),
        on("1000x1000", "color2") + on("10x10", "residue", t=2) + on("6x4", "colord", t=2),
        on("10x10", "residue", t=3) + on("20x10", "residue", t=4) + on("10x10", "colord", t=2)
        + on("10x10", "undircolor", t=2),
    ],
    3: [
        on("6x6x6", "corner") + on("9x9x9", "corner"),
        on("9x9x9", "color2") + on("16x9x9", "color2"),
        on("100x100x100", "color2") + on("4x4x4", "residue", t=2) + on("4x4x3", "colord", t=2),
        on("5x5x4", "residue", t=3) + on("6x6x6", "corner", t=2)
        + on("4x4x3", "undircolor", t=2),
    ],
}  # fmt: skip

PRESETS: dict[tuple[Family, Mode, int], list[list[Spec]]] = {
    ("deduce", "steer", 2): [
        on("4x4", 4, *_EVERY) + on("5x4", 4, *_EVERY) + on("5x4", 3, "open", "rooms"),
        on("7x6", 3, *_EVERY) + on("8x7", 4, *_WALLED),
        on("9x9", 3, *_EVERY) + on("7x7", 2, *_EVERY),
        on("9x9", 2, *_EVERY) + on("11x9", 2, "open", "rooms"),
    ],
    ("deduce", "steer", 3): [
        on("3x3x2", 4, "open", "maze", "one-way"),
        on("4x4x2", 3, *_WALLED) + on("4x3x3", 3, "maze"),
        on("4x4x3", 2, "open", "rooms", "maze") + on("4x5x3", 3, "maze"),
        on("4x6x3", 2, "rooms", "maze") + on("4x7x3", 2, "open", "rooms"),
    ],
    ("deduce", "follow", 2): [
        on("4x3", 4, *_EVERY) + on("4x4", 4, "maze"),
        on("5x4", 4, *_EVERY) + on("5x4", 3, "maze"),
        on("6x5", 4, *_WALLED) + on("6x5", 3, "maze"),
        on("8x6", 4, *_WALLED) + on("8x7", 3, "maze"),
    ],
    ("deduce", "follow", 3): [
        on("3x2x2", 4, "maze", "one-way"),
        on("3x3x2", 4, "maze", "one-way"),
        on("4x3x2", 4, *_WALLED) + on("3x3x3", 4, "maze"),
        on("4x4x2", 4, *_WALLED) + on("4x4x3", 4, "maze"),
    ],
    ("race", "steer", 2): [
        on("4x4", "color2", "one-way") + on("5x5", "residue", "open", "one-way")
        + on("4x4", "residue", "maze", "one-way"),
        on("7x7", "color2", "one-way") + on("7x7", "residue", "maze", "one-way")
        + on("9x9", "residue"),
        on("9x8", "color2", "one-way") + on("9x7", "color2", "maze")
        + on("9x7", "residue", "maze"),
        on("9x9", "color2", "maze", "one-way") + on("9x9", "residue", "maze"),
    ],
    ("race", "steer", 3): [
        on("3x2x2", "color2", "open", "one-way") + on("3x3x2", "residue", "open", "one-way"),
        on("3x4x2", "color2", "open", "maze", "one-way") + on("3x4x2", "residue", "maze"),
        on("4x4x3", "color2", "maze") + on("4x4x3", "residue", "maze", "rooms"),
        on("4x4x4", "color2", "maze") + on("5x4x4", "residue", "maze"),
    ],
    ("race", "follow", 2): [
        on("4x4", "color2", *_EVERY) + on("5x5", "residue", *_EVERY, t=3),
        on("6x6", "color2", *_EVERY) + on("7x7", "residue", *_EVERY),
        on("9x9", "color2", *_EVERY) + on("9x9", "residue", *_WALLED, t=3),
        on("9x9", "color2", "open", "rooms") + on("9x9", "residue", *_EVERY),
    ],
    ("race", "follow", 3): [
        on("3x2x2", "color2", "open", "maze") + on("3x3x2", "residue", "open", "maze", t=4),
        on("3x3x2", "color2", "open", "maze") + on("3x4x2", "residue", "open", "one-way"),
        on("3x5x2", "color2", "open", "one-way") + on("3x5x2", "residue", "open", "rooms"),
        on("4x4x4", "color2", "open", "rooms") + on("4x4x4", "residue", "open", "maze"),
    ],
    **{("reckon", mode, d): specs for mode in MODES for d, specs in _RECKON.items()},
}  # fmt: skip

# Follow mode, for each difficulty: when the position becomes known, and the budget.
FOLLOW_PAR = [range(2, 4), range(3, 6), range(4, 8), range(5, 10)]
FOLLOW_BUDGET = [6, 8, 12, 14]
