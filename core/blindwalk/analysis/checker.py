"""Is a board t-observable? A breadth-first search over pairs of walks with equal colors.

A state is (node, twin node, phase), packed into one integer. The phase is the first walk's Span.
"""

import itertools
from collections.abc import Iterator

import numpy as np

from blindwalk.analysis.pairs import CHUNK, Progress, Verdict, pairs_within, require_pairs
from blindwalk.errors import InputError
from blindwalk.lattice.board import NO_EDGE, Board, distinct
from blindwalk.lattice.geometry import Colors, Lattice, Ranks
from blindwalk.lattice.span import Span

MAX_PAIRS = 30_000_000
MAX_STATES = 80_000_000
_COMPLETE, _START = 0, 1


def check_board(board: Board, t: int, progress: Progress | None = None) -> Verdict:
    """Returns the exact `Verdict` on whether `board` is `t`-observable.

    A witness is a shortest one, and its first walk spans t headings. `progress` is called with
    the states searched and the states known. Raises InputError for a t that the lattice does not
    have, or a board too large to check.

    >>> from blindwalk import make_scheme
    >>> check_board(Board(make_scheme("color2", (9, 9))), t=4)
    Verdict(observable=True)
    """
    board.lattice.require_trackable("check")
    pairs = _PairSearch(board, board.lattice.require_t(t))
    levels: list[Colors] = []
    seen = _Seen()
    frontier = distinct(np.concatenate(list(pairs.first_steps())))
    searched = 0
    while len(frontier):
        levels.append(frontier)
        seen.add(frontier)
        known = searched + len(frontier)
        found = []
        for first in range(0, len(frontier), CHUNK):
            states = frontier[first : first + CHUNK]
            nodes, twins, phases = pairs.unpack(states)
            apart = np.flatnonzero((phases == _COMPLETE) & (nodes != twins))
            if len(apart):
                return pairs.witness(int(states[apart[0]]), levels)
            found.append(seen.without(distinct(pairs.next_steps(nodes, twins, phases))))
            searched += len(states)
            known += len(found[-1])
            if known > MAX_STATES:
                raise InputError(f"too large to check: the search passed {MAX_STATES:,} states")
            if progress:
                progress(searched, known)
        frontier = distinct(np.concatenate(found))
    return Verdict(True)


class _Seen:
    """A growing set, as a few sorted runs, so that a long thin search does not re-sort it all."""

    def __init__(self) -> None:
        self._runs: list[Colors] = []

    def add(self, states: Colors) -> None:
        while self._runs and len(self._runs[-1]) < 2 * len(states):
            states = np.sort(np.concatenate((self._runs.pop(), states)))
        self._runs.append(states)

    def without(self, states: Colors) -> Colors:
        for run in self._runs:
            states = states[run.take(run.searchsorted(states), mode="clip") != states]
        return states


def _phase_table(lattice: Lattice, t: int) -> Ranks:
    """The phase that follows, by [direction, phase]."""
    spans = [Span(lattice, t)]
    phases = {spans[0]: _START}
    table = [[_COMPLETE] * len(lattice.directions)]
    for span in spans:
        row = []
        for following in map(span.after, lattice.directions):
            if not following.complete and following not in phases:
                spans.append(following)
                phases[following] = len(spans)
            row.append(phases.get(following, _COMPLETE))
        table.append(row)
    return np.array(table, np.intp).T.copy()


class _PairSearch:
    def __init__(self, board: Board, t: int) -> None:
        self.board = board
        exists = board.exits != NO_EDGE
        _, self._class_sizes = np.unique(board.exits[exists], return_counts=True)
        require_pairs(self._class_sizes, MAX_PAIRS)
        self._phases = _phase_table(board.lattice, t)
        self._phase_bits = (self._phases.shape[1] - 1).bit_length()
        self._node_bits = (board.lattice.size - 1).bit_length()
        self._dtype = np.int32 if 2 * self._node_bits + self._phase_bits < 32 else np.int64
        # A twin's missing edge must not match the first walk's.
        self._twin_exits = np.where(exists, board.exits, NO_EDGE - 1)
        palettes = [set(distinct(colors).tolist()) - {NO_EDGE} for colors in board.exits]
        self._alike = [
            (a, b)
            for a, b in itertools.product(board.lattice.directions, repeat=2)
            if not palettes[a].isdisjoint(palettes[b])
        ]

    def pack(self, nodes: Ranks, twins: Ranks, phases: Ranks) -> Colors:
        states: Colors = (nodes << self._node_bits | twins) << self._phase_bits | phases
        return states.astype(self._dtype)

    def unpack(self, states: Colors) -> tuple[Ranks, Ranks, Ranks]:
        wide = states.astype(np.intp)
        both = wide >> self._phase_bits
        twins = both & (1 << self._node_bits) - 1
        return both >> self._node_bits, twins, wide & (1 << self._phase_bits) - 1

    def first_steps(self) -> Iterator[Colors]:
        exits = self.board.exits
        directions, tails = np.nonzero(exits != NO_EDGE)
        order = np.argsort(exits[directions, tails], kind="stable")
        heads = (tails + np.array(self.board.lattice.shifts)[directions])[order]
        none = np.zeros_like(heads)
        firsts = self.pack(heads, none, self._phases[directions[order], _START])
        twins = self.pack(none, heads, none)
        for first, twin in pairs_within(self._class_sizes):
            yield firsts.take(first) | twins.take(twin)

    def next_steps(self, nodes: Ranks, twins: Ranks, phases: Ranks) -> Colors:
        shifts = self.board.lattice.shifts
        colors = self.board.exits.take(nodes, axis=1)
        twin_colors = self._twin_exits.take(twins, axis=1)
        places = self.pack(nodes, twins, phases) - phases.astype(self._dtype)
        found = []
        for a, b in self._alike:
            some = np.flatnonzero(colors[a] == twin_colors[b])
            shift = ((shifts[a] << self._node_bits) + shifts[b]) << self._phase_bits
            following = self._phases[a].astype(self._dtype) + shift
            found.append(places.take(some) + following.take(phases.take(some)))
        return np.concatenate(found)

    def witness(self, state: int, levels: list[Colors]) -> Verdict:
        """Walk back from a bad state in the last level, through each level before it."""
        lattice = self.board.lattice
        node, twin, phase = (int(part[0]) for part in self.unpack(np.array([state])))
        path = [(node, twin)]
        for level in [*levels[-2::-1], None]:
            node, twin, phase = next(self._steps_back(node, twin, phase, level))
            path.append((node, twin))
        first, second = (tuple(map(lattice.node, walk)) for walk in zip(*path[::-1], strict=True))
        return Verdict(False, (first, second), self.board.read(first))

    def _steps_back(
        self, node: int, twin: int, phase: int, level: Colors | None
    ) -> Iterator[tuple[int, int, int]]:
        lattice = self.board.lattice
        for a, b in self._alike:
            u, v = node - lattice.shifts[a], twin - lattice.shifts[b]
            if min(u, v) < 0 or max(u, v) >= lattice.size:
                continue
            if self.board.exits[a, u] != self._twin_exits[b, v]:
                continue
            for before in np.flatnonzero(self._phases[a] == phase).tolist():
                if level is None:
                    if before == _START:
                        yield u, v, before
                    continue
                state = self.pack(np.array([u]), np.array([v]), np.array([before]))
                if level.take(level.searchsorted(state), mode="clip") == state:
                    yield u, v, before
