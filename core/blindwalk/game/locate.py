"""Where a walk ends, by the decoder if it can say and otherwise by the tracker."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from blindwalk.analysis.pairs import Progress
from blindwalk.analysis.tracker import Tracker
from blindwalk.errors import InputError
from blindwalk.game.narration import first_step, step_name
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_colors
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.reprs import brief_repr
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk.schemes.decoding import Decoding

MAX_CANDIDATES = 1000


@dataclass(frozen=True, repr=False)
class Location:
    """What `locate` returns. Its `status` is located, ambiguous or impossible.

    `position` is the node when located, and `reason` may say why not. `candidates` holds the first
    thousand of `count`; both are None on a board too large to track. `decoding` is what the
    board's scheme made of the colors, if it has one.
    """

    status: Literal["located", "ambiguous", "impossible"]
    position: Node | str | None = None
    candidates: tuple[Node | str, ...] | None = None
    count: int | None = None
    reason: str = ""
    decoding: Decoding | None = None

    def __repr__(self) -> str:
        return brief_repr(self, "status", "position", "count", "reason")


def locate(
    graph: Board | Graph, colors: Iterable[int], progress: Progress | None = None
) -> Location:
    """Returns the `Location` of the end of a walk that shows `colors` on `graph`, a Board or Graph.

    On tiles the starting tile comes first. `progress` is called with the colors tracked so far and
    their total. Raises InputError for a color that is not a whole number. One outside the palette
    is impossible.

    >>> from blindwalk import make_scheme
    >>> locate(Board(make_scheme("color2", (9, 9))), [1, 4, 6])
    Location(status='ambiguous', count=3)
    """
    colors = as_colors(colors)
    if isinstance(graph, Graph) or not (scheme := decoder_of(graph) or scheme_of(graph)):
        return _track(graph, colors, None, progress)
    decoding = scheme.decode(colors)
    trackable = graph.lattice.trackable
    if decoding.status == "not yet":
        if trackable:
            return _track(graph, colors, decoding, progress)
        reason = f"the board is too large to track, and the decoder cannot say: {decoding.reason}"
        return Location("ambiguous", reason=reason, decoding=decoding)
    position, reason = decoding.position, decoding.reason
    if position and graph.passable is not None:
        try:
            graph.read(decoding.walk)
        except InputError as error:
            position, reason = None, f"only one walk has these colors, and {error}"
    status: Literal["located", "impossible"] = "located" if position else "impossible"
    if not trackable:
        return Location(status, position, None, None, reason, decoding)
    found = (position,) if position else ()
    return Location(status, position, found, len(found), reason, decoding)


def _track(
    graph: Board | Graph,
    colors: Sequence[int],
    decoding: Decoding | None,
    progress: Progress | None,
) -> Location:
    tracker = Tracker(graph)
    first = first_step(graph)
    for step, color in enumerate(colors, first):
        tracker = tracker.see(color)
        if progress:
            progress(step - first + 1, len(colors))
        if not tracker.count:
            reason = f"no walk on this board gets past {step_name(step).lower()}"
            return Location("impossible", None, (), 0, reason, decoding)
    found = tuple(tracker.candidates(MAX_CANDIDATES))
    if len(found) == 1:
        return Location("located", found[0], found, 1, "", decoding)
    return Location("ambiguous", None, found, tracker.count, "", decoding)
