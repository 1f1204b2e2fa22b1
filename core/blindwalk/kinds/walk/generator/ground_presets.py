"""The boards that each family draws from on tiles, on the other lattices and with portals.

Each fits an 80×24 screen, and has at least 14 nodes, which is room for six portals.
"""

from typing import NamedTuple

from blindwalk.kinds.walk.generator.presets import PRESETS, Spec, on
from blindwalk.kinds.walk.puzzle import MODES, Family, Mode
from blindwalk.lattice.geometry import LatticeKind


class Table(NamedTuple):
    """Which presets a list of boards serves."""

    family: Family
    mode: Mode
    lattice: LatticeKind = "square"
    tiles: bool = False
    portals: bool = False


# Each list runs easy, medium, hard, expert.
_DEDUCE = {
    Table("deduce", "steer", tiles=True): [
        on("5x4", 3, "open", "pillars") + on("6x5", 4, "pillars"),
        on("11x7", 3, "halls", "caves") + on("10x6", 3, "pillars"),
        on("12x8", 3, "pillars") + on("10x7", 2, "halls", "caves"),
        on("11x7", 2, "pillars", "halls") + on("12x8", 2, "caves"),
    ],
    Table("deduce", "follow", tiles=True): [
        on("4x4", 4, "pillars") + on("5x4", 4, "caves"),
        on("6x4", 4, "pillars") + on("7x5", 4, "caves"),
        on("8x5", 4, "halls", "pillars") + on("9x6", 4, "caves"),
        on("11x7", 4, "halls") + on("10x7", 3, "caves"),
    ],
    Table("deduce", "steer", "triangular"): [
        on("5x4", 4) + on("5x5", 4, "pillars") + on("6x5", 3),
        on("6x5", 3) + on("7x6", 3, "pillars"),
        on("6x6", 2) + on("7x6", 2, "open", "pillars"),
        on("7x6", 2) + on("6x8", 2),
    ],
    # Six links at a node outnumber the colors, so a followed walk needs gaps to resolve.
    Table("deduce", "follow", "triangular"): [
        on("5x4", 4, "caves") + on("4x4", 4, "maze"),
        on("4x4", 4, "pillars") + on("5x4", 4, "caves"),
        on("6x4", 4, "halls") + on("6x5", 4, "caves"),
        on("6x6", 4, "halls") + on("6x5", 4, "pillars"),
    ],
    Table("deduce", "steer", "hexagonal"): [
        on("5x5", 4, "comb") + on("6x5", 3, "comb"),
        on("8x6", 3, "comb") + on("9x7", 3, "torn comb"),
        on("10x8", 3, "comb") + on("9x7", 2, "comb"),
        on("10x8", 2, "comb") + on("9x9", 2, "comb", "torn comb"),
    ],
    Table("deduce", "follow", "hexagonal"): [
        on("5x5", 4, "comb"),
        on("6x5", 4, "comb") + on("6x5", 3, "comb"),
        on("8x6", 4, "comb") + on("9x7", 4, "torn comb"),
        on("10x8", 4, "comb") + on("9x7", 3, "torn comb"),
    ],
    Table("deduce", "steer", "triangular", tiles=True): [
        on("5x4", 3, "open", "pillars"),
        on("7x5", 3, "open", "pillars") + on("9x7", 4, "halls"),
        on("8x6", 2, "pillars") + on("10x7", 3, "open"),
        on("9x7", 2, "pillars") + on("9x8", 2, "halls", "caves"),
    ],
    Table("deduce", "follow", "triangular", tiles=True): [
        on("4x4", 4, "pillars") + on("5x4", 4, "caves"),
        on("5x4", 4, "pillars") + on("6x5", 4, "caves"),
        on("7x5", 4, "halls") + on("8x6", 4, "caves"),
        on("9x6", 4, "halls") + on("10x7", 4, "caves"),
    ],
    Table("deduce", "steer", "hexagonal", tiles=True): [
        on("6x5", 3, "comb") + on("7x5", 4, "comb"),
        on("10x7", 3, "comb", "torn comb"),
        on("9x6", 2, "comb") + on("9x8", 2, "torn comb"),
        on("10x7", 2, "comb") + on("9x8", 2, "comb"),
    ],
    Table("deduce", "follow", "hexagonal", tiles=True): [
        on("5x5", 4, "comb"),
        on("6x5", 3, "comb") + on("8x6", 4, "comb"),
        on("9x6", 4, "comb") + on("8x6", 3, "comb"),
        on("10x7", 3, "comb", "torn comb"),
    ],
}

# These are dealt as wallpaper. They are wide, so that no border is near to tell its strips apart.
_DEDUCE_WITH_PORTALS = {
    Table("deduce", "steer", portals=True): [
        on("7x3", 4),
        on("9x3", 4) + on("9x4", 4),
        on("9x5", 3) + on("9x7", 4) + on("9x6", 3),
        on("9x8", 3) + on("9x7", 2),
    ],
    Table("deduce", "steer", tiles=True, portals=True): [
        on("7x3", 4),
        on("9x4", 4),
        on("9x6", 3) + on("10x5", 4),
        on("12x5", 3) + on("11x7", 3),
    ],
    Table("deduce", "steer", "triangular", portals=True): [
        on("7x3", 4),
        on("8x4", 4) + on("8x4", 3),
        on("8x4", 3) + on("8x4", 2),
        on("8x4", 2),
    ],
    Table("deduce", "steer", "hexagonal", portals=True): [
        on("6x4", 4, "comb") + on("7x4", 4, "comb"),
        on("7x4", 4, "comb") + on("9x4", 4, "comb"),
        on("9x6", 4, "comb"),
        on("9x8", 3, "comb") + on("9x8", 2, "comb"),
    ],
    Table("deduce", "steer", "triangular", tiles=True, portals=True): [
        on("7x3", 4),
        on("9x4", 4),
        on("9x5", 3),
        on("10x6", 3) + on("9x7", 2),
    ],
    Table("deduce", "steer", "hexagonal", tiles=True, portals=True): [
        on("7x4", 4, "comb"),
        on("9x5", 4, "comb"),
        on("9x6", 3, "comb"),
        on("10x7", 3, "comb") + on("10x7", 2, "comb"),
    ],
    # A followed walk meets a portal by itself, so these colors are dealt at random.
    Table("deduce", "follow", portals=True): [
        on("4x4", 4, "maze"),
        on("5x4", 4, "open", "maze"),
        on("6x5", 4, "rooms", "maze"),
        on("8x6", 4, "rooms", "maze"),
    ],
}

_RACE = {
    Table("race", "steer", tiles=True): [
        on("7x6", "mosaic", "caves") + on("9x3", "mosaic", "caves"),
        on("8x5", "mosaic", "caves") + on("9x6", "mosaic", "caves"),
        on("9x6", "mosaic", "pillars", "caves"),
        on("9x6", "mosaic", "pillars"),
    ],
    Table("race", "follow", tiles=True): [
        on("5x4", "mosaic") + on("6x5", "mosaic"),
        on("7x6", "mosaic") + on("8x5", "mosaic"),
        on("9x5", "mosaic") + on("9x6", "mosaic", "halls"),
        on("9x6", "mosaic", "open", "pillars"),
    ],
    Table("race", "steer", "triangular"): [
        on("4x4", "residue") + on("5x5", "residue", t=4) + on("5x5", "corner"),
        on("7x6", "residue", "open", "pillars"),
        on("7x6", "residue", "caves", "maze"),
        on("7x6", "residue", "maze"),
    ],
    Table("race", "follow", "triangular"): [
        on("4x4", "residue", t=4) + on("5x5", "corner"),
        on("5x5", "residue") + on("7x6", "residue", t=4),
        on("7x6", "residue", "open", "pillars"),
        on("7x6", "residue"),
    ],
    Table("race", "steer", "hexagonal"): [
        on("6x5", "residue", "comb", t=4) + on("5x5", "residue", "comb", t=5),
        on("5x5", "residue", "comb") + on("7x6", "residue", "torn comb"),
        on("7x6", "residue", "comb", "torn comb"),
        on("7x6", "residue", "comb"),
    ],
    Table("race", "follow", "hexagonal"): [
        on("5x5", "residue", "comb", t=4) + on("7x7", "corner", "comb"),
        on("6x5", "residue", "comb") + on("7x6", "residue", "comb", t=4),
        on("7x6", "residue", "comb") + on("7x6", "residue", "comb", t=5),
        on("7x6", "residue", "comb"),
    ],
    Table("race", "steer", portals=True): [
        on("4x4", "residue") + on("5x5", "residue"),
        on("7x7", "residue", "maze") + on("9x8", "residue"),
        on("7x7", "color2", "maze") + on("9x7", "residue", "maze"),
        on("9x8", "residue", "maze") + on("8x8", "color2", "maze"),
    ],
    Table("race", "follow", portals=True): [
        on("4x4", "color2") + on("5x5", "residue", t=3),
        on("6x6", "color2", "open", "rooms") + on("7x7", "residue"),
        on("9x8", "color2", "open", "maze") + on("9x8", "residue", "rooms"),
        on("9x8", "color2") + on("9x8", "residue"),
    ],
}

_RECKON_MOSAIC = [
    on("4x4", "mosaic") + on("5x4", "mosaic"),
    on("6x6", "mosaic") + on("8x8", "mosaic"),
    on("12x12", "mosaic") + on("16x16", "mosaic"),
    on("32x32", "mosaic") + on("100x100", "mosaic"),
]
_RECKON_THREE_AXES = [
    on("5x5", "residue", t=2) + on("6x5", "residue", t=2),
    on("10x10", "residue", t=2) + on("6x6", "corner", t=2) + on("10x10", "corner", t=2),
    on("10x10", "residue", t=3) + on("6x6", "corner"),
    on("10x10", "corner") + on("20x20", "corner") + on("20x10", "residue", t=4),
]

GROUND_PRESETS: dict[Table, list[list[Spec]]] = _DEDUCE | _DEDUCE_WITH_PORTALS | _RACE
for _mode in MODES:
    GROUND_PRESETS |= {
        Table("reckon", _mode, tiles=True): _RECKON_MOSAIC,
        Table("reckon", _mode, "triangular"): _RECKON_THREE_AXES,
        Table("reckon", _mode, "hexagonal"): _RECKON_THREE_AXES,
        Table("reckon", _mode, portals=True): PRESETS["reckon", _mode, 2],
    }
