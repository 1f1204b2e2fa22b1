"""The tracker for a sensor that errs: each node has the fewest misreads of a walk ending there.

A misread is a step whose color is not the one that the walk shows. A color outside the palette is
shown by no walk, so it stands for one that was not read.
"""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from blindwalk.analysis.pairs import Progress
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Colors, Mask, Node, Ranks
from blindwalk.lattice.graph import Graph

# Twice this, and a little more, must fit a byte.
MAX_MISREADS = 100
UNREAD = -1
Counts = NDArray[np.uint8]


class Fit(Struct, frozen=True):
    """The walks that need the fewest `misreads`. They have `count` ends, and `ends` has the first.

    `corrected` is the colors of one of them, and `only_correction` says whether all show those.
    """

    misreads: int
    ends: tuple[Node | str, ...]
    count: int
    corrected: tuple[int, ...]
    only_correction: bool


def correction(read: int, possible: Collection[int]) -> int:
    """Which of the `possible` colors of a step to report: the one that was `read`, or the least."""
    return read if read in possible else min(possible)


class _Edges(NamedTuple):
    """Edges side by side. A direction's ends are slices of the ranks, so some of it is no edge."""

    tails: slice | Ranks
    heads: slice | Ranks
    colors: Colors
    # What crossing each adds to the misreads, unless its color was the one read.
    toll: Counts


class MisreadTracker:
    """Counts misreads on `graph`, up to `most`. A node that needs more has the count `most` + 1."""

    def __init__(self, graph: Board | Graph, most: int) -> None:
        self._graph, self._most = graph, most
        self._edges = [
            _Edges(tails, heads, colors, np.where(colors == NO_EDGE, most + 1, 1).astype(np.uint8))
            for tails, heads, colors in _edges_of(graph)
        ]
        floor = graph.floor if isinstance(graph, Board) else np.ones(len(graph.names), bool)
        self._start = np.where(floor, 0, most + 1).astype(np.uint8)

    def counts(self, colors: Sequence[int], start: Counts | None = None) -> Iterator[Counts]:
        """The count of each rank before any of the `colors`, and after each."""
        return itertools.accumulate(
            colors, self._see, initial=self._start if start is None else start
        )

    def fit(
        self, colors: Sequence[int], listed: int, progress: Progress | None = None
    ) -> Fit | None:
        """The `Fit`, with at most `listed` ends, or None if every walk has too many misreads."""
        # All the counts of a long walk would take gigabytes. So only those at the start of each
        # stretch are kept, and the way back counts each stretch again.
        length = math.isqrt(len(colors)) + 1
        checkpoints = []
        for step, counts in enumerate(self.counts(colors)):
            if counts.min() > self._most:
                return None
            if step % length == 0:
                checkpoints.append(counts)
            if progress and step:
                progress(step, 2 * len(colors))
        fewest = int(counts.min())
        ranks = np.flatnonzero(counts == fewest)
        on_walk, corrected, only = counts == fewest, list(colors), True
        for first in reversed(range(0, len(colors), length)):
            stretch = self.counts(colors[first : first + length], checkpoints[first // length])
            for step, (before, after) in reversed([*enumerate(itertools.pairwise(stretch), first)]):
                tails, shown = self._last_edges(on_walk, before, after, colors[step])
                corrected[step] = correction(colors[step], distinct(shown).tolist())
                only = only and bool((shown == corrected[step]).all())
                on_walk = np.zeros_like(on_walk)
                on_walk[tails[shown == corrected[step]]] = True
            if progress:
                progress(2 * len(colors) - first, 2 * len(colors))
        ends = tuple(self._graph.node(rank) for rank in ranks[:listed].tolist())
        return Fit(fewest, ends, len(ranks), tuple(corrected), only)

    def _see(self, before: Counts, color: int) -> Counts:
        after = np.full_like(before, self._most + 1)
        for edges in self._edges:
            across = self._across(edges, before, color)
            if isinstance(edges.heads, slice):
                np.minimum(after[edges.heads], across, out=after[edges.heads])
            else:
                np.minimum.at(after, edges.heads, across)
        return after

    def _across(self, edges: _Edges, before: Counts, color: int) -> Counts:
        """The count that each of the `edges` brings to its head, if `color` was read on it."""
        across: Counts = before[edges.tails] + edges.toll
        if 0 <= color < self._graph.palette.size:
            across -= edges.colors == color
        return across

    def _last_edges(
        self, ends: Mask, before: Counts, after: Counts, color: int
    ) -> tuple[Ranks, Colors]:
        """The tails and colors of the edges by which the best walks to `ends` take this step."""
        tails, colors = [], []
        for edges in self._edges:
            best = self._across(edges, before, color) == after[edges.heads]
            taken = np.flatnonzero(best & ends[edges.heads])
            starts = edges.tails
            tails.append(taken + starts.start if isinstance(starts, slice) else starts[taken])
            colors.append(edges.colors[taken])
        return np.concatenate(tails), np.concatenate(colors)


def _edges_of(graph: Board | Graph) -> Iterator[tuple[slice | Ranks, slice | Ranks, Colors]]:
    """(tails, heads, colors) for all of a graph's edges, or for each move of a board."""
    if isinstance(graph, Graph):
        yield graph.tails, graph.heads, graph.colors
        return
    size = graph.lattice.size
    for colors, shift in zip(graph.exits, graph.lattice.shifts, strict=False):
        tails = slice(max(0, -shift), size - max(0, shift))
        yield tails, slice(tails.start + shift, tails.stop + shift), colors[tails]
    if graph.portal_move is not None:
        colors = graph.exits[graph.portal_move]
        ranks = np.flatnonzero(colors != NO_EDGE)
        yield ranks, graph.heads(ranks, graph.portal_move), colors[ranks]
