"""What the searches know of a board or a graph.

Glossary
    site     what gets a color: an edge, a link or a tile
    arc      one step from node to node. It shows a site, and is made by a move
    phase    how far a walk has got toward being one that must tell where it ends
    telling  a walk in the last phase, COMPLETE
    twins    two walks with the same colors that end apart, the first of them telling
    settled  a node that a telling walk can end on, so that its exits must all differ

A coloring is an array with a color for each site. It solves the problem if it has no twins.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from blindwalk.analysis.pairs import ranges
from blindwalk.lattice.geometry import Mask, Ranks
from blindwalk.lattice.span import COMPLETE, START
from blindwalk.schemes.numbers import ceil_root

# The most edges to search over, which lets in 70×70. A link that runs both ways counts twice.
MAX_EDGES = 20_000
EDGE_LIMIT = f"the search takes up to {MAX_EDGES:,} edges"


class Walks(NamedTuple):
    """Walks of one length: their `arcs`, shaped (walks, length), and which are `telling`."""

    arcs: Ranks
    telling: Mask


@dataclass(frozen=True, eq=False)
class Problem:
    """Arcs between `nodes` nodes, each with an entry in `tails`, `heads`, `moves` and `shows`.

    `phases[move, phase]` is the phase after that move. A walk begins with one of the `openers`.
    On tiles those come from a node off the board, and show the tile that the walk starts on.
    """

    nodes: int
    tails: Ranks
    heads: Ranks
    moves: Ranks
    shows: Ranks
    phases: Ranks
    openers: Ranks

    @cached_property
    def sites(self) -> int:
        """How many sites there are."""
        return int(self.shows.max()) + 1

    @cached_property
    def _exits(self) -> tuple[Ranks, Ranks, Ranks]:
        """The arcs in order of their tails, where each node's begin, and how many it has."""
        degrees = np.bincount(self.tails, minlength=self.nodes)
        return np.argsort(self.tails, kind="stable"), np.cumsum(degrees) - degrees, degrees

    def degrees(self, nodes: Ranks) -> Ranks:
        """How many arcs leave each of these nodes."""
        return self._exits[2][nodes]

    def leaving(self, nodes: Ranks) -> tuple[Ranks, Ranks]:
        """Every arc that leaves one of the `nodes`: that node's index among them, and the arc."""
        by_tail, first, _ = self._exits
        degrees = self.degrees(nodes)
        return np.repeat(np.arange(len(nodes)), degrees), by_tail[ranges(first[nodes], degrees)]

    @cached_property
    def settled(self) -> Ranks:
        """The nodes that a telling walk can end on."""
        reached = np.zeros((self.phases.shape[1], self.nodes), bool)
        arcs, phases = self.openers, np.full(len(self.openers), START)
        while len(arcs):
            states = self.phases[self.moves[arcs], phases] * self.nodes + self.heads[arcs]
            fresh = np.unique(states[~reached.flat[states]])
            reached.flat[fresh] = True
            sources, arcs = self.leaving(fresh % self.nodes)
            phases = fresh[sources] // self.nodes
        return np.flatnonzero(reached[COMPLETE])

    @cached_property
    def shortest(self) -> int:
        """How many arcs a telling walk has at least."""
        phases, length = self.phases[self.moves[self.openers], START], 1
        while COMPLETE not in phases:
            phases, length = np.unique(self.phases[:, np.unique(phases)]), length + 1
        return length

    def shortest_walks(self, most: int) -> Walks | None:
        """All walks of the `shortest` length, or None if they have over `most` arcs in all."""
        arcs = self.openers[:, None]
        for length in range(2, self.shortest + 1):
            ends = self.heads[arcs[:, -1]]
            if self.degrees(ends).sum() * length > most:
                return None
            sources, onward = self.leaving(ends)
            arcs = np.column_stack((arcs[sources], onward))
        return self.walks(arcs)

    def walks(self, arcs: Ranks) -> Walks:
        """The walks whose arcs are these rows."""
        phases = np.full(len(arcs), START)
        for step in arcs.T:
            phases = self.phases[self.moves[step], phases]
        return Walks(arcs, phases == COMPLETE)

    def counted_bound(self, some: Iterable[Walks]) -> int:
        """The fewest colors that give a sequence of its own to each end of these telling walks."""
        bound = 1
        for arcs, telling in some:
            ends = np.unique(self.heads[arcs[telling, -1]])
            bound = max(bound, ceil_root(len(ends), arcs.shape[1]))
        return bound

    def showing(self, labels: Ranks) -> "Problem":
        """This problem with fewer sites: arcs that have equal `labels` must share a color."""
        return replace(self, shows=renumbered(labels))

    def coloring(self, arc_colors: Ranks) -> Ranks:
        """The coloring that gives each site the color of one of its arcs."""
        colors = np.empty(self.sites, np.intp)
        colors[self.shows] = arc_colors
        return colors


def renumbered(labels: Ranks) -> Ranks:
    """The labels as 0, 1, 2 and so on, in their order and with no gaps."""
    return np.unique(labels, return_inverse=True)[1]
