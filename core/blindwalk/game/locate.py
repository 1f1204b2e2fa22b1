"""Where a walk ends, by the decoder if it can say and otherwise by the tracker."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from blindwalk.analysis.tracker import Tracker
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph
from blindwalk.schemes import scheme_of
from blindwalk.schemes.decoding import Decoding

MAX_CANDIDATES = 1000


@dataclass(frozen=True)
class Location:
    """`candidates` holds the first thousand of `count`; both are None if too large to track."""

    status: Literal["located", "ambiguous", "impossible"]
    position: Node | str | None = None
    candidates: tuple[Node | str, ...] | None = None
    count: int | None = None
    reason: str = ""
    decoding: Decoding | None = None


def locate(graph: Board | Graph, colors: Sequence[int]) -> Location:
    if isinstance(graph, Graph) or not (scheme := scheme_of(graph)):
        return _track(graph, colors, None)
    decoding = scheme.decode(colors)
    trackable = graph.lattice.trackable
    if decoding.status == "not yet":
        if trackable:
            return _track(graph, colors, decoding)
        reason = f"the board is too large to track, and the decoder cannot say: {decoding.reason}"
        return Location("ambiguous", reason=reason, decoding=decoding)
    position, reason = decoding.position, decoding.reason
    if position and graph.passable is not None:
        try:
            graph.read(decoding.walk)
        except InputError as error:
            position, reason = None, f"only one walk has these colors, and {error}"
    found = None if not trackable else (position,) if position else ()
    count = None if found is None else len(found)
    return Location(
        decoding.status if position else "impossible", position, found, count, reason, decoding
    )


def _track(graph: Board | Graph, colors: Sequence[int], decoding: Decoding | None) -> Location:
    tracker = Tracker(graph)
    for step, color in enumerate(colors, 1):
        tracker = tracker.see(color)
        if not tracker.count:
            reason = f"no walk on this board gets past step {step}"
            return Location("impossible", None, (), 0, reason, decoding)
    found = tuple(tracker.candidates(MAX_CANDIDATES))
    if len(found) == 1:
        return Location("located", found[0], found, 1, "", decoding)
    return Location("ambiguous", None, found, tracker.count, "", decoding)
