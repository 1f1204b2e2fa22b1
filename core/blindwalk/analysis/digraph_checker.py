"""Is a colored digraph observable, in the sense of Jungers and Blondel?

The pair graph has an edge (u, v) → (u', v') for each two edges u → u' and v → v' of one color.
The graph is observable unless two different nodes can be reached from a cycle of the pair graph.
"""

import math
from collections import deque

import numpy as np

from blindwalk.analysis.pairs import Progress, Verdict, pairs_within, ranges, require_pairs
from blindwalk.lattice.board import distinct
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph

MAX_PAIRS = 10_000_000
_WITNESS_EFFORT = 1_000_000


def check_graph(graph: Graph, progress: Progress | None = None) -> Verdict:
    pairs = _PairGraph(graph)
    # Peel off the pairs that nothing leads to. Round k takes those at the end of k steps at most.
    frontier = np.flatnonzero(pairs.incoming == 0)
    rounds = peeled = 0
    steps = int(len(graph.names) > 1)
    while len(frontier):
        rounds += 1
        if pairs.apart[frontier].any():
            steps = rounds
        frontier, peeled = pairs.peel(frontier), peeled + len(frontier)
        if progress:
            progress(peeled, len(pairs.keys))
    if not pairs.apart[pairs.incoming > 0].any():
        return Verdict(True, steps=steps)
    cycle, tail, shortest = pairs.lasso()
    ranks = np.divmod(pairs.keys[cycle + tail], len(graph.names))
    first, second = (tuple(graph.names[rank] for rank in walk) for walk in ranks)
    colors = tuple(map(pairs.color, (cycle + tail)[:-1], (cycle + tail)[1:]))
    return Verdict(False, (first, second), colors, loop=len(cycle), shortest=shortest)


class _PairGraph:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        sizes = np.bincount(graph.colors)
        require_pairs(sizes, MAX_PAIRS)
        n = len(graph.names)
        edges = list(pairs_within(sizes))
        tails, heads = (
            np.concatenate([ends[a] * n + ends[b] for a, b in edges])
            for ends in (graph.tails, graph.heads)
        )
        self.keys = distinct(np.concatenate((tails, heads)))
        self.apart = self.keys // n != self.keys % n
        order = np.argsort(tails)
        self._heads = self.keys.searchsorted(heads[order])
        self._first = np.append(tails[order].searchsorted(self.keys), len(tails))
        self.incoming = np.bincount(self._heads, minlength=len(self.keys))

    def peel(self, pairs: Ranks) -> Ranks:
        """Remove these pairs, and return those that are left with no way in."""
        starts = self._first[pairs]
        heads = self._heads[ranges(starts, self._first[pairs + 1] - starts)]
        np.subtract.at(self.incoming, heads, 1)
        return distinct(heads[self.incoming[heads] == 0])

    def color(self, tail: int, head: int) -> int:
        graph, n = self._graph, len(self._graph.names)
        ends = zip(divmod(self.keys[tail], n), divmod(self.keys[head], n), strict=True)
        first, second = (graph.colors[(graph.tails == u) & (graph.heads == v)] for u, v in ends)
        return int(np.intersect1d(first, second)[0])

    def lasso(self) -> tuple[list[int], list[int], bool]:
        """A shortest cycle and path on from it to two different nodes, and whether the search
        for a shorter one was finished."""
        alive = self.incoming > 0
        tails = self._ways_apart(np.flatnonzero(alive & ~self.apart).tolist())
        floor = 1 if (self._graph.tails == self._graph.heads).any() else 2
        best: tuple[list[int], list[int]] = [], []
        length, effort = math.inf, _WITNESS_EFFORT
        for pair in np.flatnonzero(alive & self.apart).tolist() + list(tails):
            if self.incoming[pair] <= 0:
                continue
            tail = [pair]
            while tail[-1] in tails:
                tail.append(tails[tail[-1]])
            if len(tail) - 1 + floor >= length:
                break
            if effort < 0 and best[0]:
                return *best, False
            cycle, work = self._cycle_through(pair, length - len(tail))
            effort -= work
            if cycle:
                best, length = (cycle, tail), len(cycle) + len(tail) - 1
            # Every cycle through this pair has had its best chance.
            self._remove(pair)
        return *best, True

    def _next(self, pair: int) -> list[int]:
        heads: list[int] = self._heads[self._first[pair] : self._first[pair + 1]].tolist()
        return heads

    def _remove(self, pair: int) -> None:
        self.incoming[pair] = 0
        removed = [pair]
        while removed:
            for head in self._next(removed.pop()):
                self.incoming[head] -= 1
                if self.incoming[head] == 0:
                    removed.append(head)

    def _ways_apart(self, together: list[int]) -> dict[int, int]:
        """For pairs of one node, nearest first: the next pair on a shortest way to part."""
        onward: dict[int, int] = {}
        before: dict[int, list[int]] = {}
        for pair in together:
            for head in self._next(pair):
                before.setdefault(head, []).append(pair)
        queue = deque(head for head in before if self.apart[head])
        while queue:
            head = queue.popleft()
            for pair in before.get(head, ()):
                if pair not in onward:
                    onward[pair] = head
                    queue.append(pair)
        return onward

    def _cycle_through(self, start: int, longest: float) -> tuple[list[int], int]:
        """A shortest cycle from `start`, without its closing step, and the pairs visited."""
        came = {start: start}
        level, length = [start], 1
        while level and length <= longest:
            following = []
            for pair in level:
                for head in self._next(pair):
                    if head == start:
                        cycle = [pair]
                        while cycle[-1] != start:
                            cycle.append(came[cycle[-1]])
                        return cycle[::-1], len(came)
                    if head not in came and self.incoming[head] > 0:
                        came[head] = pair
                        following.append(head)
            level, length = following, length + 1
        return [], len(came)
