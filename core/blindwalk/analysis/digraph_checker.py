"""Is a colored digraph observable, in the sense of Jungers and Blondel?

The pair graph has an edge (u, v) → (u', v') for each two edges u → u' and v → v' of one color.
The graph is observable unless two different nodes can be reached from a cycle of the pair graph.

Swapping the two walkers maps the pair graph onto itself, so only pairs with u ≤ v are held. A
*state* tells the walkers apart again: it is twice the pair's index, plus one if the first walker
stands on v.
"""

import math
from array import array
from collections import deque
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.pairs import (
    CHUNK,
    Progress,
    Verdict,
    pairs_within,
    ranges,
    require_pairs,
    union,
    with_subject,
)
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Mask, Ranks
from blindwalk.lattice.graph import Graph

MAX_PAIRS = 10_000_000
_WITNESS_EFFORT = 1_000_000
# Of 32 bits wherever there are millions.
Indices = NDArray[Any]


def check_graph(graph: Graph, progress: Progress | None = None) -> Verdict:
    """Decide exactly whether every long enough walk on `graph` tells where it ends.

    Returns a Verdict with the least such number of `steps`, or else with a `witness`: two walks
    of the same colors that loop and then end apart. `progress` is called with the pairs of nodes
    settled so far, and their total. Raises InputError if over 10 million pairs of edges share a
    color.

    >>> check_graph(Graph([("a", "b", "red"), ("b", "a", "blue")])).steps
    1
    """
    steps = int(len(graph.names) > 1)
    if not np.diff(graph.heads)[np.diff(graph.colors) == 0].any():
        # Each color leads to one node, as into a hub, so no pair is ever apart.
        return with_subject(graph, None, Verdict(True, steps=steps))
    require_pairs(np.bincount(graph.colors), MAX_PAIRS)
    pairs = _PairGraph(graph)
    # Peel off the pairs that nothing leads to. Wave k takes those that can end a walk of k - 1
    # steps and no longer one. The first wave's pairs are never held.
    frontier: Indices = np.flatnonzero(pairs.incoming == 0).astype(np.int32)
    waves, peeled = 1, 0
    while len(frontier):
        waves += 1
        if pairs.apart[frontier].any():
            steps = waves
        peeled += len(frontier)
        frontier = np.concatenate([pairs.peel(frontier[part]) for part in _parts(len(frontier))])
        if progress:
            progress(peeled, pairs.size)
    if not pairs.apart[pairs.incoming > 0].any():
        return with_subject(graph, None, Verdict(True, steps=steps))
    cycle, tail, shortest = _LassoSearch(pairs, graph).shortest()
    del pairs
    walks = _walks(graph, np.concatenate((cycle, tail)))
    first, second = (tuple(graph.names[rank] for rank in walk) for walk in walks)
    colors = tuple(_shared_colors(graph, *walks))
    verdict = Verdict(False, (first, second), colors, loop=len(cycle), shortest=shortest)
    return with_subject(graph, None, verdict)


def _parts(length: int) -> Iterator[slice]:
    """The work in parts, which keeps NumPy's temporary arrays small."""
    return (slice(start, start + CHUNK) for start in range(0, length, CHUNK))


def _edge_pairs(graph: Graph) -> Iterator[tuple[Ranks, Ranks]]:
    """Each two edges of one color, once and in parts. An edge also pairs with itself."""
    for a, b in pairs_within(np.bincount(graph.colors)):
        yield a[a <= b], b[a <= b]


def _key(graph: Graph, u: Ranks, v: Ranks) -> Ranks:
    keys: Ranks = np.minimum(u, v) * len(graph.names) + np.maximum(u, v)
    return keys


def _head_keys(graph: Graph) -> Ranks:
    """The keys of the pairs that some step ends on, sorted and distinct."""
    sizes = np.bincount(graph.colors)
    keys = (_key(graph, graph.heads[a], graph.heads[b]) for a, b in _edge_pairs(graph))
    return union(keys, int((sizes * (sizes + 1) // 2).sum()), np.int64)


def _walks(graph: Graph, states: Ranks) -> tuple[Ranks, Ranks]:
    """The ranks that each walker stands on. The keys are too large to have been kept for this."""
    pairs, swapped = np.divmod(states, 2)
    u, v = np.divmod(_head_keys(graph)[pairs], len(graph.names))
    return np.where(swapped, v, u), np.where(swapped, u, v)


def _shared_colors(graph: Graph, first: Ranks, second: Ranks) -> Iterator[int]:
    """For each step, the least color that both walks can show."""
    n = len(graph.names)
    order = np.lexsort((graph.colors, graph.heads, graph.tails))
    edges, colors = (graph.tails * n + graph.heads)[order], graph.colors[order].data
    bounds = [
        edges.searchsorted(walk[:-1] * n + walk[1:], side).data
        for walk in (first, second)
        for side in ("left", "right")
    ]
    for start, stop, twin_start, twin_stop in zip(*bounds, strict=True):
        yield min(set(colors[start:stop]).intersection(colors[twin_start:twin_stop]))


class _PairGraph:
    """The pairs that some step ends on. Pair i leads to the states `heads[first[i]:first[i+1]]`."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        keys = _head_keys(graph)
        self.size = len(keys)
        self._link(keys)
        together = keys.searchsorted(_key(graph, graph.heads, graph.heads))
        del keys
        self.apart: Mask = np.ones(self.size, bool)
        self.apart[together] = False
        self.incoming = np.zeros(self.size, np.int32)
        for part in _parts(len(self.heads)):
            np.add.at(self.incoming, self.heads[part] >> 1, np.int32(1))

    def peel(self, pairs: Indices) -> Indices:
        """Remove these pairs, and return those that are left with no way in."""
        heads = self.heads[ranges(self.first[pairs], self.degrees(pairs))] >> 1
        np.subtract.at(self.incoming, heads, np.int32(1))
        return distinct(heads[self.incoming[heads] == 0])

    def degrees(self, pairs: Ranks) -> Ranks:
        """How many edges leave each of these pairs."""
        degrees: Ranks = self.first[pairs + 1] - self.first[pairs]
        return degrees

    def _steps(self, keys: Ranks) -> Iterator[tuple[Ranks, Ranks, Ranks]]:
        """The two edges of each step that leaves a pair in `keys`, and that pair, ascending."""
        tails = self._graph.tails
        for a, b in _edge_pairs(self._graph):
            wanted = _key(self._graph, tails[a], tails[b])
            order = np.argsort(wanted, kind="stable")
            pairs = keys.searchsorted(wanted[order])
            held = keys.take(pairs, mode="clip") == wanted[order]
            yield a[order[held]], b[order[held]], pairs[held]

    def _link(self, keys: Ranks) -> None:
        """A counting sort of the steps by the pair that they leave."""
        tails, heads = self._graph.tails, self._graph.heads
        self.first: Indices = np.zeros(len(keys) + 1, np.int32)
        for _, _, pairs in self._steps(keys):
            np.add.at(self.first, pairs, np.int32(1))
        np.cumsum(self.first, out=self.first)
        self.heads = np.empty(self.first[-1], np.int32)
        # Each pair's share is filled from its end, which leaves `first` at its start.
        for a, b, pairs in self._steps(keys):
            np.subtract.at(self.first, pairs, np.int32(1))
            places = self.first[pairs] + np.arange(len(pairs)) - pairs.searchsorted(pairs)
            swapped = (tails[a] > tails[b]) != (heads[a] > heads[b])
            reached = keys.searchsorted(_key(self._graph, heads[a], heads[b]))
            self.heads[places] = 2 * reached + swapped


class _LassoSearch:
    """Looks for a cycle among the pairs that peeling left, and a path on from it to two nodes."""

    def __init__(self, pairs: _PairGraph, graph: Graph) -> None:
        self._pairs = pairs
        self._least_cycle = 1 if (graph.tails == graph.heads).any() else 2
        # Memory views give single items several times faster than arrays do.
        self._first, self._heads = pairs.first.data, pairs.heads.data
        self._apart, self._incoming = pairs.apart.data, pairs.incoming.data
        # For each pair, a bit for each of its two states.
        self._seen = bytearray(pairs.size)

    def shortest(self) -> tuple[Ranks, Ranks, bool]:
        """The states of the cycle and of the path, and whether no shorter two can exist."""
        cycle, tail = array("i"), array("i")
        length, effort, finished = math.inf, _WITNESS_EFFORT, True
        for path in self._paths_apart():
            if len(path) - 1 + self._least_cycle >= length:
                break
            if effort < 0 and cycle:
                finished = False
                break
            found, work = self._cycle_through(path[0], length - len(path))
            effort -= work
            if found:
                cycle, tail, length = found, path, len(found) + len(path) - 1
            # Every cycle through this pair has had its best chance.
            self._remove(path[0] >> 1)
        return np.asarray(cycle), np.asarray(tail), finished

    def _paths_apart(self) -> Iterator["array[int]"]:
        """From each pair that is left, a shortest path to two different nodes. Shortest first."""
        pairs = self._pairs
        together = np.flatnonzero(~pairs.apart & (pairs.incoming > 0))
        for pair in range(pairs.size):
            if self._apart[pair] and self._incoming[pair] > 0:
                yield array("i", [2 * pair])
        # Breadth first and backward, along the edges that leave a pair of one node.
        degrees = pairs.degrees(together)
        heads = pairs.heads[ranges(pairs.first[together], degrees)] >> 1
        order = np.argsort(heads, kind="stable")
        tails, heads = np.repeat(together, degrees)[order], heads[order]
        onward: dict[int, int] = {}
        queue = deque(distinct(heads[pairs.apart[heads]]))
        while queue:
            head = queue.popleft()
            start, stop = heads.searchsorted(np.array([head, head + 1], heads.dtype))
            for pair in tails[start:stop].tolist():
                if pair in onward:
                    continue
                onward[pair] = int(head)
                queue.append(pair)
                if self._incoming[pair] > 0:
                    path = array("i", [2 * pair])
                    while path[-1] >> 1 in onward:
                        path.append(2 * onward[path[-1] >> 1])
                    yield path

    def _next(self, state: int) -> Iterator[int]:
        pair = state >> 1
        for head in self._heads[self._first[pair] : self._first[pair + 1]]:
            if not self._apart[head >> 1]:
                yield head & ~1
            elif self._apart[pair]:
                yield head ^ (state & 1)
            else:
                # From one node, either walker may take either edge.
                yield head
                yield head ^ 1

    def _remove(self, pair: int) -> None:
        self._incoming[pair] = 0
        removed = array("i", [pair])
        while removed:
            tail = removed.pop()
            for head in self._heads[self._first[tail] : self._first[tail + 1]]:
                self._incoming[head >> 1] -= 1
                if self._incoming[head >> 1] == 0:
                    removed.append(head >> 1)

    def _cycle_through(self, start: int, longest: float) -> tuple["array[int]", int]:
        """A shortest cycle from `start`, without its closing step, and the states visited."""
        states, parents = array("i", [start]), array("i", [-1])
        place = self._search(states, parents, longest)
        for state in states:
            self._seen[state >> 1] = 0
        cycle = array("i")
        while place >= 0:
            cycle.append(states[place])
            place = parents[place]
        return cycle[::-1], len(states)

    def _search(self, states: "array[int]", parents: "array[int]", longest: float) -> int:
        """Extend `states` breadth first. The place of one that leads back to the first, or -1."""
        length, level_end = 1, 1
        for place, state in enumerate(states):
            if place == level_end:
                length, level_end = length + 1, len(states)
            if length > longest:
                break
            for head in self._next(state):
                if head == states[0]:
                    return place
                pair, bit = head >> 1, 1 << (head & 1)
                if self._incoming[pair] > 0 and not self._seen[pair] & bit:
                    self._seen[pair] |= bit
                    states.append(head)
                    parents.append(place)
        return -1
