"""The tracker: exact elimination, on any edge-colored graph."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, Ranks
from blindwalk.lattice.graph import Graph


class Observation(NamedTuple):
    """One step as the walker knows it. No color is a bump; no direction, a step not steered."""

    color: int | None
    direction: int | None = None


@dataclass(frozen=True, eq=False)
class Tracker:
    """The nodes where the walker can be now. Seeing a step returns a new tracker."""

    graph: Board | Graph
    # None until the first step, which spares a list of every node.
    _ranks: Ranks | None = None

    def see(self, color: int | None, direction: int | None = None) -> "Tracker":
        graph = self.graph
        if direction is None and color is not None:
            return Tracker(graph, graph.follow(self._ranks, color))
        if direction is not None and isinstance(graph, Board):
            return Tracker(graph, graph.steer(self._ranks, direction, color))
        raise InputError("a step needs a color, or on a lattice a direction")

    def after(self, observations: Iterable[Observation]) -> "Tracker":
        tracker = self
        for observation in observations:
            tracker = tracker.see(*observation)
        return tracker

    @property
    def ranks(self) -> Ranks:
        """The candidates' ranks, ascending."""
        return self.graph.ranks() if self._ranks is None else self._ranks

    @property
    def count(self) -> int:
        return len(self.ranks)

    def candidates(self, most: int | None = None) -> list[Node | str]:
        return [self.graph.node(rank) for rank in self.ranks[:most].tolist()]

    def holds(self, rank: int) -> bool:
        if self._ranks is None and isinstance(self.graph, Board):
            return bool(self.graph.floor[rank])
        ranks = self.ranks
        place = ranks.searchsorted(rank)
        return bool(place < len(ranks) and ranks[place] == rank)


def counts(board: Board, observations: Iterable[Observation]) -> list[int]:
    """How many candidates there are before any step, and after each."""
    tracker = Tracker(board)
    found = [tracker.count]
    for observation in observations:
        tracker = tracker.see(*observation)
        found.append(tracker.count)
    return found


def rule_out(
    board: Board, observations: Sequence[Observation], node: Node
) -> tuple[int, list[Node]] | None:
    """Why the walker cannot be at `node` now, found by walking backward from it.

    Gives the step (from 0) that fails and the nodes at which that step would have had to end, or
    None if some walk fits. It never lists the board, so it works at any size.
    """
    lattice = board.lattice
    ends = {node}
    for step in reversed(range(len(observations))):
        color, direction = observations[step]
        starts = set()
        for end in ends:
            for k in lattice.directions if direction is None else [direction]:
                start = end if color is None else lattice.step(end, lattice.opposite(k))
                if board.color(start, k) == color:
                    starts.add(start)
        if not starts:
            return step, sorted(ends)
        ends = starts
    return None
