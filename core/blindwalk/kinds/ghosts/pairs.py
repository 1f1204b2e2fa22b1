"""Reasoning about two ghosts: where they can be parted, and who keeps them from getting there."""

import itertools
from collections.abc import Sequence

from msgspec import Struct

from blindwalk.kinds.ghosts.world import RIGHT, UP, World, each_cell, shifted

# A link, as its left or lower cell and the move from there.
CellLink = tuple[int, int]
# A pair is hard if it has no more crossings than this.
MOST_HARD_CROSSINGS = 2


class Pair(Struct, frozen=True):
    """Two ghosts, by their cells, and the `crossings` that can part them.

    A crossing is the link of the `first`, at a step where the `second` sees another color.
    """

    first: int
    second: int
    crossings: tuple[CellLink, ...]

    @property
    def is_hard(self) -> bool:
        """Whether it can be parted, but in only one or two places."""
        return 0 < len(self.crossings) <= MOST_HARD_CROSSINGS

    def both_links(self, crossing: CellLink) -> tuple[CellLink, CellLink]:
        """The links that the first and the second take at a crossing."""
        cell, move = crossing
        return crossing, (cell + self.second - self.first, move)


def crossings(world: World, first: int, second: int, company: Sequence[int] = ()) -> list[CellLink]:
    """Every crossing that two ghosts can get to and make, with any `company` moving along."""
    travel, found = world.travel(first, [second, *company]), []
    for move in RIGHT, UP:
        parting = travel[move]
        for alike in world.exits[move]:
            parting &= ~(alike & shifted(alike, first - second))
        found += [(cell, move) for cell in each_cell(parting)]
    return found


def pairs_among(world: World, cells: Sequence[int]) -> list[Pair]:
    """Each two of the ghosts on these cells."""
    return [
        Pair(first, second, tuple(crossings(world, first, second)))
        for first, second in itertools.combinations(cells, 2)
    ]


def blockers(world: World, pair: Pair, cells: Sequence[int]) -> list[int]:
    """Those of the ghosts on these cells that must have left before the pair can be parted."""
    others = (cell for cell in cells if cell not in (pair.first, pair.second))
    return [cell for cell in others if not crossings(world, pair.first, pair.second, [cell])]
