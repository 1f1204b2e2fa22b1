"""A tally of the color sequences that some walks show, kept up to date as sites are recolored.

A sequence, read as a number in base `radix`, is a cell of a table that counts the walks showing it.
So the twins that each color would give one site are a look-up for each walk through that site.
Numbers past the table's end wrap round. That may invent or hide a twin, which misleads the search
a little and does no other harm: every coloring that it finds is searched for twins exactly.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from blindwalk.designer.problem import Problem, Walks
from blindwalk.lattice.geometry import Colors, Mask, Ranks

_CELLS = 1 << 23
_WRAP = _CELLS - 1


class _Rows(NamedTuple):
    """Walks of one length. Each is counted in the cell `bases` + the number that `sites` show."""

    sites: Ranks
    bases: Ranks
    telling: Mask


class Tally:
    """The twins among these `walks`, and among settled nodes' exits, under `colors`.

    `colors` is changed in place, and stays below `palette`. Unless walks may `merge`, two that
    show the same count as twins even if they end together, which halves the work.
    """

    def __init__(
        self, problem: Problem, walks: Sequence[Walks], colors: Ranks, palette: int, merge: bool
    ) -> None:
        self.colors = colors
        self._palette = np.arange(palette)
        # An odd radix keeps the first colors of a long walk from wrapping away to nothing.
        radix = palette | 1
        blocks = _lay_out(problem, walks, radix, merge)
        self._merge = merge
        self._telling = np.concatenate([block.telling for block in blocks])
        self._index_by_site(blocks, radix, problem.sites)
        self._numbers = np.concatenate([block.bases for block in blocks])
        np.add.at(self._numbers, self._rows, self._weights * colors[self._sites])
        # The first half counts all walks, and the second only the telling ones. A telling walk
        # is the twin of any in its cell, and any other only of those that are telling.
        self._counts = np.zeros(2 * _CELLS, np.int16)
        self._count(self._numbers & _WRAP, self._telling, 1)
        self._halves = np.where(self._telling, 0, _CELLS)
        self._entry_telling = self._telling[self._rows]
        self._entry_halves = self._halves[self._rows, None]

    @property
    def entries(self) -> int:
        """How many times a walk meets a site, which is what the work grows with."""
        return len(self._rows)

    @property
    def busiest(self) -> int:
        """The most walks that meet one site, which is what `recolor`'s memory grows with."""
        return int(np.diff(self._first).max())

    def _index_by_site(self, blocks: list[_Rows], radix: int, sites: int) -> None:
        """An entry for each site of each row, with what one more in its color adds to the row."""
        total, keys, weights = len(self._telling), [], []
        first = 0
        for block in blocks:
            rows = np.arange(first, first + len(block.bases))
            first += len(rows)
            for place, column in enumerate(block.sites.T):
                keys.append(column * total + rows)
                weights.append(np.full(len(rows), pow(radix, place, _CELLS)))
        entries, places = np.unique(np.concatenate(keys), return_inverse=True)
        self._weights = np.zeros(len(entries), np.intp)
        np.add.at(self._weights, places, np.concatenate(weights))
        self._sites, self._rows = np.divmod(entries, total)
        self._first: list[int] = self._sites.searchsorted(np.arange(sites + 1)).tolist()

    def _count(self, cells: Ranks, telling: Mask, change: int) -> None:
        np.add.at(self._counts, cells, np.int16(change))
        np.add.at(self._counts, cells[telling] + _CELLS, np.int16(change))

    def _apart(self, alike: Colors) -> Colors:
        """For each walk, its twins: those that show the same, less those that also share its end.

        With `merge` each walk has two rows, the first in the first half of `alike`.
        """
        if not self._merge:
            return alike
        half = len(alike) // 2
        apart: Colors = np.maximum(alike[:half] - alike[half:], 0)
        return apart

    def troubled(self) -> tuple[int, Ranks]:
        """About how many pairs of twins there are, and the sites that they pass."""
        others = self._counts.take((self._numbers & _WRAP) + self._halves) - self._telling
        twins = self._apart(others)
        twinned = np.zeros(len(others), bool)
        twinned[: len(twins)] = twins > 0
        sites = np.unique(self._sites[twinned.take(self._rows)])
        return (int(twins.sum()) + 1) // 2, sites

    def recolor(self, site: int, noise: NDArray[np.float64]) -> None:
        """Give the site the color for which its twins plus that color's `noise` are least."""
        own = slice(self._first[site], self._first[site + 1])
        rows, weights, telling = self._rows[own], self._weights[own], self._entry_telling[own]
        numbers = self._numbers.take(rows)
        self._count(numbers & _WRAP, telling, -1)
        numbers -= weights * self.colors[site]
        cells = (numbers[:, None] + weights[:, None] * self._palette) & _WRAP
        alike = self._counts.take(cells + self._entry_halves[own])
        scores = self._apart(alike).sum(axis=0) + noise
        color = scores.argmin()
        # Two walks through the site may be each other's twins, which the counts cannot show
        # while they are both out. So a color's score is mended before it is taken.
        mended = set()
        while color not in mended:
            mended.add(color)
            scores[color] += self._twins_among(cells[:, color], telling)
            color = scores.argmin()
        self._count(cells[:, color], telling, 1)
        self._numbers[rows] = numbers + weights * color
        self.colors[site] = color

    def _twins_among(self, cells: Ranks, telling: Mask) -> int:
        """How many pairs of twins the rows of one site make among themselves."""
        if not self._merge:
            return _pairs_sharing(cells, telling)
        half = len(cells) // 2
        alike = _pairs_sharing(cells[:half], telling[:half])
        if alike == 0:
            return 0
        return alike - _pairs_sharing(cells[half:], telling[half:])


def _pairs_sharing(cells: Ranks, telling: Mask) -> int:
    """How many pairs of rows share a cell, one or both of them telling."""
    if len(set(cells.tolist())) == len(cells):
        return 0
    order = np.lexsort((telling, cells))
    cells = cells[order]
    # A cell's telling rows come last, so each of those pairs with all before it there.
    earlier = np.arange(len(cells)) - cells.searchsorted(cells)
    return int(earlier @ telling[order])


def _lay_out(problem: Problem, walks: Sequence[Walks], radix: int, merge: bool) -> list[_Rows]:
    """A range of cells for each length of walk, and with `merge` one for each length and end."""
    # The exits of a node act as telling walks of one step, in a range that is that node's alone.
    sources, exits = problem.leaving(problem.settled)
    groups = [(Walks(exits[:, None], np.ones(len(exits), bool)), sources, len(problem.settled))]
    groups += [(some, np.zeros(len(some.arcs), np.intp), 1) for some in walks]
    blocks, by_end = [], []
    free = 0
    for some, places, room in groups:
        ends, sites = problem.heads[some.arcs[:, -1]], problem.shows[some.arcs]
        # Walks that pass the same sites to the same end are as one.
        kept, telling = _distinct(np.column_stack((places, ends, sites)), some.telling)
        span = pow(radix, sites.shape[1], _CELLS)
        blocks.append(_Rows(sites[kept], free + places[kept] * span, telling))
        free = (free + room * span) % _CELLS
        if merge:
            # No two exits of a node end together, so each may have a range to itself.
            places = ends[kept] if some is not groups[0][0] else np.arange(len(kept))
            by_end.append(_Rows(sites[kept], free + places * span, telling))
            free = (free + (int(places.max(initial=0)) + 1) * span) % _CELLS
    return blocks + by_end


def _distinct(rows: Ranks, telling: Mask) -> tuple[Ranks, Mask]:
    """The index of one of each set of equal rows, and whether any of that set is telling."""
    order = np.lexsort((~telling, *rows.T))
    fresh = np.ones(len(order), bool)
    fresh[1:] = (rows[order[1:]] != rows[order[:-1]]).any(axis=1)
    return order[fresh], telling[order[fresh]]
