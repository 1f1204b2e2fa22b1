"""Edges with t = 2: which two colors in a row have been used, and where they lead."""

from collections import defaultdict
from functools import lru_cache

from msgspec import Struct, field

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Node


class Use(Struct):
    """Where the walks of two steps that show some colors end, and whether any of them `turns`."""

    ends: set[Node] = field(default_factory=set)
    turns: bool = False

    @property
    def clashes(self) -> bool:
        """Whether these are twins. Walks that all go straight need not tell where they end."""
        return self.turns and len(self.ends) > 1


@lru_cache(2)
def two_steps(outline: Outline, paint: Paint) -> dict[tuple[int, int], Use]:
    """Where two steps end, by their first and second color, for the walks that cross no blank."""
    lattice, exits = outline.lattice, outline.numbered.exits.T.tolist()
    painted = [
        [
            (k, paint[site])
            for k, site in enumerate(sites)
            if site != NO_EDGE and paint[site] != BLANK
        ]
        for sites in exits
    ]
    uses: defaultdict[tuple[int, int], Use] = defaultdict(Use)
    for rank, leaving in enumerate(painted):
        for first_way, first in leaving:
            middle = rank + lattice.shifts[first_way]
            for second_way, second in painted[middle]:
                use = uses[first, second]
                use.ends.add(lattice.node(middle + lattice.shifts[second_way]))
                use.turns |= first_way % lattice.headings != second_way % lattice.headings
    return dict(uses)
