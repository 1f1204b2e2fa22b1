"""Is a board t-observable? A breadth-first search over pairs of walks with equal colors.

A state is (node, twin node, phase), packed into one integer. The phase is the first walk's Span.
The first states are where two edges of one color end or, on tiles, two tiles of one color.
"""

import itertools
from collections.abc import Iterator

import numpy as np

from blindwalk.analysis.pairs import (
    CHUNK,
    Progress,
    Verdict,
    pairs_within,
    require_pairs,
    union,
    with_subject,
)
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Colors, Ranks
from blindwalk.lattice.span import COMPLETE, START, phase_table

MAX_PAIRS = 30_000_000
MAX_STATES = 80_000_000
_TABLE_BITS = 24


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
    t = board.lattice.require_t(t)
    return with_subject(board, t, _search(_PairSearch(board, t), progress))


def _search(pairs: "_PairSearch", progress: Progress | None) -> Verdict:
    levels: list[Colors] = []
    seen = _SeenTable(pairs.state_bits) if pairs.state_bits <= _TABLE_BITS else _SeenRuns()
    frontier = pairs.first_level()
    searched = 0
    while len(frontier):
        levels.append(frontier)
        seen.add(frontier)
        known = searched + len(frontier)
        found = []
        for first in range(0, len(frontier), CHUNK):
            states = frontier[first : first + CHUNK]
            nodes, twins, phases = pairs.unpack(states)
            apart = np.flatnonzero((phases == COMPLETE) & (nodes != twins))
            if len(apart):
                return pairs.witness(int(states[apart[0]]), levels)
            found.append(seen.fresh(pairs.next_steps(states, nodes, twins, phases)))
            searched += len(states)
            known += len(found[-1])
            if known > MAX_STATES:
                raise InputError(f"too large to check: the search passed {MAX_STATES:,} states")
            if progress:
                progress(searched, known)
        frontier = union(found, sum(map(len, found)), frontier.dtype)
    return Verdict(True)


class _SeenTable:
    """A set of states as a flag for each that there could be, on a board where those are few."""

    def __init__(self, state_bits: int) -> None:
        self._flags = np.zeros(1 << state_bits, bool)

    def add(self, states: Colors) -> None:
        self._flags[states] = True

    def fresh(self, states: Colors) -> Colors:
        """The states that are not in the set yet, sorted and distinct."""
        return distinct(states.compress(~self._flags.take(states)))


class _SeenRuns:
    """A growing set, as a few sorted runs, so that a long thin search does not re-sort it all."""

    def __init__(self) -> None:
        self._runs: list[Colors] = []

    def add(self, states: Colors) -> None:
        while self._runs and len(self._runs[-1]) < 2 * len(states):
            states = np.sort(np.concatenate((self._runs.pop(), states)))
        self._runs.append(states)

    def fresh(self, states: Colors) -> Colors:
        """The states that are not in the set yet, sorted and distinct."""
        states = distinct(states)
        for run in self._runs:
            states = states[run.take(run.searchsorted(states), mode="clip") != states]
        return states


def _idle_phases(table: Ranks) -> dict[int, int]:
    """For each move, the phase of a walk that has made only that move, if more of it keeps it so.

    Such a step ends where a first step could, in a state of the first level.
    """
    firsts = enumerate(table[:, START].tolist())
    return {move: phase for move, phase in firsts if table[move, phase] == phase}


class _PairSearch:
    def __init__(self, board: Board, t: int) -> None:
        self.board = board
        exists = board.exits != NO_EDGE
        first_colors = board.tile_colors[board.floor] if board.tiles else board.exits[exists]
        _, self._class_sizes = np.unique(first_colors, return_counts=True)
        require_pairs(self._class_sizes, MAX_PAIRS, "tiles" if board.tiles else "edges")
        # The phase that follows, by [move, phase].
        self._phases = np.array(phase_table(board, t), np.intp).T.copy()
        self._phase_bits = (self._phases.shape[1] - 1).bit_length()
        self._node_bits = (board.lattice.size - 1).bit_length()
        self.state_bits = 2 * self._node_bits + self._phase_bits
        self._dtype = np.int32 if self.state_bits < 32 else np.int64
        # What each move adds to a state for its phase, by [move, phase].
        self._phase_changes = (self._phases - np.arange(self._phases.shape[1])).astype(self._dtype)
        self._idle_phases = {} if board.tiles else _idle_phases(self._phases)
        # By [rank, move], which is the quicker to gather from.
        self._exits = board.exits.T.copy()
        # A twin's missing edge must not match the first walk's.
        self._twin_exits = np.where(exists, board.exits, NO_EDGE - 1).T.copy()
        palettes = [set(distinct(colors).tolist()) - {NO_EDGE} for colors in board.exits]
        self._alike = [
            (a, b)
            for a, b in itertools.product(board.moves, repeat=2)
            if not palettes[a].isdisjoint(palettes[b])
        ]

    def pack(self, nodes: Ranks, twins: Ranks, phases: Ranks) -> Colors:
        states: Colors = (nodes << self._node_bits | twins) << self._phase_bits | phases
        return states.astype(self._dtype)

    def unpack(self, states: Colors) -> tuple[Ranks, Ranks, Ranks]:
        both = states >> self._phase_bits
        twins = both & (1 << self._node_bits) - 1
        return both >> self._node_bits, twins, states & (1 << self._phase_bits) - 1

    def _first_sights(self) -> tuple[Colors, Ranks, Ranks]:
        """Each way to see a first color: that color, and the walker's rank and phase then."""
        board = self.board
        if board.tiles:
            ranks = board.ranks()
            return board.tile_colors[ranks], ranks, np.full_like(ranks, START)
        exists = board.exits != NO_EDGE
        heads = [board.heads(np.flatnonzero(exists[move]), move) for move in board.moves]
        phases = np.repeat(self._phases[:, START], list(map(len, heads)))
        return board.exits[exists], np.concatenate(heads), phases

    def first_level(self) -> Colors:
        return union(self._first_states(), int(np.square(self._class_sizes).sum()), self._dtype)

    def _first_states(self) -> Iterator[Colors]:
        colors, ranks, phases = self._first_sights()
        order = np.argsort(colors, kind="stable")
        none = np.zeros_like(ranks)
        firsts = self.pack(ranks[order], none, phases[order])
        twins = self.pack(none, ranks[order], none)
        for first, twin in pairs_within(self._class_sizes):
            yield firsts.take(first) | twins.take(twin)

    def next_steps(self, states: Colors, nodes: Ranks, twins: Ranks, phases: Ranks) -> Colors:
        """Where the `states`, also given unpacked, lead. Idle steps are left out."""
        board, shifts = self.board, self.board.lattice.shifts
        colors = self._exits.take(nodes, axis=0).T.copy()
        twin_colors = self._twin_exits.take(twins, axis=0).T.copy()
        found = []
        for a, b in self._alike:
            alike = colors[a] == twin_colors[b]
            if a in self._idle_phases:
                alike &= phases != self._idle_phases[a]
            some = np.flatnonzero(alike)
            if board.portal_move in (a, b):
                heads = board.heads(nodes[some], a), board.heads(twins[some], b)
                found.append(self.pack(*heads, self._phases[a, phases[some]]))
                continue
            # Two directions add the same to every state, which spares packing them afresh.
            shift = ((shifts[a] << self._node_bits) + shifts[b]) << self._phase_bits
            changes = self._phase_changes[a] + shift
            found.append(states.take(some) + changes.take(phases.take(some)))
        return np.concatenate(found)

    def witness(self, state: int, levels: list[Colors]) -> Verdict:
        """Walk back from a bad state in the last level, through each level before it."""
        lattice = self.board.lattice
        node, twin, phase = (int(part[0]) for part in self.unpack(np.array([state])))
        path = [(node, twin)]
        earlier: list[Colors | None] = list(levels[-2::-1])
        if not self.board.tiles:
            # The first level lies one step in.
            earlier.append(None)
        for level in earlier:
            node, twin, phase = next(self._steps_back(node, twin, phase, level))
            path.append((node, twin))
        first, second = (tuple(map(lattice.node, walk)) for walk in zip(*path[::-1], strict=True))
        return Verdict(False, (first, second), self.board.read(first))

    def _steps_back(
        self, node: int, twin: int, phase: int, level: Colors | None
    ) -> Iterator[tuple[int, int, int]]:
        tails, twin_tails = self._tails(node), self._tails(twin)
        for a, b in self._alike:
            if a not in tails or b not in twin_tails:
                continue
            u, v = tails[a], twin_tails[b]
            if self.board.exits[a, u] != self.board.exits[b, v]:
                continue
            for before in np.flatnonzero(self._phases[a] == phase).tolist():
                if level is None:
                    if before == START:
                        yield u, v, before
                    continue
                state = self.pack(np.array([u]), np.array([v]), np.array([before]))
                if level.take(level.searchsorted(state), mode="clip") == state:
                    yield u, v, before

    def _tails(self, rank: int) -> dict[int, int]:
        """For each move that arrives at this rank, the rank that it leaves."""
        board, head = self.board, self.board.node(rank)
        tails = {move: board.step_back(head, move) for move in board.moves}
        return {move: board.lattice.raw_rank(tail) for move, tail in tails.items() if tail}
