"""The tracker: exact elimination, on any edge-colored graph."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from blindwalk.analysis.crowds import Crowd, is_crowd
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_int, as_tuple
from blindwalk.lattice.geometry import Node, Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count


class Observation(NamedTuple):
    """One step as the walker knows it: the `color` seen, and the `direction` that was steered.

    No color is a bump, and no direction is a step that was not steered. A board's portal is one
    more direction. On tiles, the starting tile comes before the steps, as a color alone.
    """

    color: int | None
    direction: int | None = None


def with_first_tile(
    first_tile: int | None, steps: tuple[Observation, ...]
) -> tuple[Observation, ...]:
    """The evidence: all that a walker has seen, with the starting tile first if there is one."""
    return steps if first_tile is None else (Observation(first_tile), *steps)


def as_observation(step: Iterable[int | None]) -> Observation:
    """A caller's (color,) or (color, direction), with each an int or None."""
    parts = as_tuple(step, "an observation")
    if not 1 <= len(parts) <= 2:
        raise InputError("an observation is a color, and a direction if it was steered")
    color = None if parts[0] is None else as_int(parts[0], "a color")
    if len(parts) == 1 or parts[1] is None:
        return Observation(color)
    return Observation(color, as_int(parts[1], "a direction"))


@dataclass(frozen=True, eq=False, repr=False)
class Tracker:
    """The nodes of `graph`, a Board or a Graph, where the walker can be now: at first, any.

    It never changes: seeing a step returns a new tracker. On tiles, let it `see` the starting
    tile first. Using one raises InputError on a board of more than 2^21 nodes.

    >>> from blindwalk import Board, make_scheme
    >>> Tracker(Board(make_scheme("color2", (9, 9)))).see(1).see(4).see(6).candidates()
    [(4, 1), (4, 2), (4, 3)]
    """

    graph: Board | Graph
    # None until the first step, which spares a list of every node.
    _ranks: Ranks | None = None
    # In place of the ranks while they are a good part of a board.
    _crowd: Crowd | None = None

    def __repr__(self) -> str:
        held = "anywhere" if self._anywhere else count(self.count, "candidate")
        return f"<Tracker {held} on {self.graph!r}>"

    def see(self, color: int | None, direction: int | None = None) -> "Tracker":
        """Returns the tracker after a step that showed `color`, steered in `direction` if given.

        With a direction, no color is a bump. A color that the board lacks leaves no candidate.
        Raises InputError for a fraction, or a direction that the board lacks.
        """
        graph = self.graph
        if direction is None and color is not None:
            return self._follow(as_int(color, "a color"))
        if direction is not None and isinstance(graph, Board):
            return Tracker(graph, graph.steer(self.ranks, direction, color))
        raise InputError("a step needs a color, or on a lattice a direction")

    def _follow(self, color: int) -> "Tracker":
        graph, ranks, crowd = self.graph, self._ranks, self._crowd
        if isinstance(graph, Graph):
            return Tracker(graph, graph.follow(ranks, color))
        if ranks is not None and len(ranks) == 1:
            return _among(graph, graph.follow_one(ranks.item(), color))
        if ranks is not None and is_crowd(graph, len(ranks)):
            crowd = Crowd.of(graph, ranks)
        if crowd is None:
            return Tracker(graph, graph.follow(ranks, color))
        crowd = crowd.follow(color)
        if is_crowd(graph, crowd.count):
            return Tracker(graph, None, crowd)
        return Tracker(graph, crowd.ranks())

    @property
    def _anywhere(self) -> bool:
        return self._ranks is None and self._crowd is None

    def after(self, observations: Iterable[Observation]) -> "Tracker":
        """Returns the tracker after each of the `observations` in turn. Raises as `see` does."""
        tracker, graph = self, self.graph
        steps = (one if type(one) is Observation else as_observation(one) for one in observations)
        for step in steps:
            tracker = tracker.see(*step)
            ranks = tracker._ranks
            if ranks is not None and len(ranks) == 1 and isinstance(graph, Board):
                tracker = _follow_alone(graph, ranks.item(), steps)
        return tracker

    @property
    def ranks(self) -> Ranks:
        """The candidates' ranks, ascending."""
        if self._crowd is not None:
            return self._crowd.ranks()
        return self.graph.ranks() if self._ranks is None else self._ranks

    @property
    def count(self) -> int:
        """The number of candidates."""
        return len(self.ranks) if self._crowd is None else self._crowd.count

    def candidates(self, most: int | None = None) -> list[Node | str]:
        """Returns the nodes where the walker can be, by rank: all, or the first `most`."""
        if most is not None:
            most = as_int(most, "the number of candidates")
        return [self.graph.node(rank) for rank in self.ranks[:most].tolist()]

    def holds(self, rank: int) -> bool:
        """Whether the node with this rank is a candidate."""
        rank = as_int(rank, "a rank")
        if self._anywhere and isinstance(self.graph, Board):
            return 0 <= rank < self.graph.lattice.size and bool(self.graph.floor[rank])
        if self._crowd is not None:
            return rank >= 0 and bool(self._crowd.bits >> rank & 1)
        ranks = self.ranks
        place = ranks.searchsorted(rank)
        return bool(place < len(ranks) and ranks[place] == rank)


def _among(board: Board, ranks: list[int]) -> Tracker:
    return Tracker(board, np.array(ranks, np.intp))


def _follow_alone(board: Board, rank: int, steps: Iterator[Observation]) -> Tracker:
    """Take steps while they are followed from one candidate, with no tracker between them."""
    ranks = [rank]
    for color, direction in steps:
        if len(ranks) != 1 or color is None or direction is not None:
            return _among(board, ranks).see(color, direction)
        ranks = board.follow_one(ranks[0], as_int(color, "a color"))
    return _among(board, ranks)


def counts(board: Board, observations: Iterable[Observation]) -> list[int]:
    """How many candidates there are before any observation, and after each."""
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

    Gives the observation (from 0) that fails and the nodes at which it would have had to be made,
    or None if some walk fits. It never lists the board, so it works at any size.
    """
    ends = {node}
    for place in reversed(range(len(observations))):
        color, steered = observations[place]
        starts = set()
        for end in ends:
            for move in board.moves if steered is None else [steered]:
                start = end if color is None else board.step_back(end, move)
                if start is not None and board.color(start, move) == color:
                    starts.add(start)
        if not starts:
            return place, sorted(ends)
        ends = starts
    return None
