"""Where a walk ends, by the decoder if it can say and otherwise by the tracker."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Literal

from blindwalk.analysis.misread_tracker import MAX_MISREADS, UNREAD, Fit, MisreadTracker
from blindwalk.analysis.pairs import Progress
from blindwalk.analysis.tracker import Tracker
from blindwalk.errors import InputError
from blindwalk.game.narration import first_step, step_name
from blindwalk.game.pieces import PieceSearch, Undecided
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_colors, as_int, as_tuple
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.lattice.reprs import brief_repr
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk.schemes.decoding import Decoding

MAX_CANDIDATES = 1000


@dataclass(frozen=True, repr=False)
class Location:
    """What `locate` returns. Its `status` is located, ambiguous or impossible.

    `position` is the node when located, and `reason` may say why not. `candidates` holds the first
    thousand of `count`; both may be None on a board too large to track. `decoding` is what the
    board's scheme made of the colors, if it has one.

    Where misreads were allowed for, there is no `decoding`. `misreads` is then the fewest that any
    walk needs, and the candidates are the ends of such walks. `corrected` is the colors of one of
    them, and `only_correction` says whether they all show those.
    """

    status: Literal["located", "ambiguous", "impossible"]
    position: Node | str | None = None
    candidates: tuple[Node | str, ...] | None = None
    count: int | None = None
    reason: str = ""
    decoding: Decoding | None = None
    misreads: int | None = None
    corrected: tuple[int, ...] | None = None
    only_correction: bool = False

    def __repr__(self) -> str:
        return brief_repr(self, "status", "position", "count", "misreads", "reason")


def locate(
    graph: Board | Graph,
    colors: Iterable[int | None],
    progress: Progress | None = None,
    misreads: int | None = None,
) -> Location:
    """Returns the `Location` of the end of a walk that shows `colors` on `graph`, a Board or Graph.

    On tiles the starting tile comes first. `progress` is called with the colors tracked so far and
    their total. Raises InputError for a color that is not a whole number. One outside the palette
    is impossible.

    With `misreads`, from 0 to 100, up to so many colors may be wrong. A color outside the palette
    is then one of those, and so is None, NaN or "?", for a color that was not read.

    >>> from blindwalk import make_scheme
    >>> locate(Board(make_scheme("color2", (9, 9))), [1, 4, 6])
    Location(status='ambiguous', count=3)
    >>> found = locate(Board(make_scheme("color2", (9, 9))), [1, 6, 4, 11, 7, 6, 4], misreads=1)
    >>> found.position, found.misreads, found.corrected
    ((4, 3), 1, (1, 6, 4, 11, 1, 6, 4))
    """
    if misreads is not None:
        return _despite_misreads(graph, _as_read(colors), as_misreads(misreads), progress)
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


def as_misreads(misreads: int) -> int:
    """How many misreads to allow for, as an int. Raises InputError past the limit."""
    misreads = as_int(misreads, "the number of misreads")
    if not 0 <= misreads <= MAX_MISREADS:
        raise InputError(f"the number of misreads must be 0 to {MAX_MISREADS}, not {misreads}")
    return misreads


def _as_read(colors: Iterable[int | None]) -> tuple[int, ...]:
    """The colors as ints, with UNREAD for each None, NaN and "?"."""
    read = as_tuple(list(colors) if isinstance(colors, str) else colors, "the colors")
    return as_colors([UNREAD if c is None or _is_blank(c) else c for c in read])


def _is_blank(color: object) -> bool:
    return color == "?" if isinstance(color, str) else isinstance(color, Real) and color != color


def _despite_misreads(
    graph: Board | Graph, colors: Sequence[int], most: int, progress: Progress | None
) -> Location:
    """By pieces if the board has a decoder and they can say, and otherwise by the tracker."""
    trackable = isinstance(graph, Graph) or graph.lattice.trackable
    if isinstance(graph, Board) and (decoder := decoder_of(graph)):
        try:
            return _best(PieceSearch(graph, decoder, colors, most).fit(MAX_CANDIDATES), most)
        except Undecided as why:
            if not trackable:
                return Location("ambiguous", reason=f"the board is too large to track, and {why}")
    if not trackable:
        return Location("ambiguous", reason="the board is too large to track, and has no decoder")
    return _best(MisreadTracker(graph, most).fit(colors, MAX_CANDIDATES, progress), most)


def _best(fit: Fit | None, most: int) -> Location:
    if fit is None:
        reason = f"every walk on this board needs more than {count(most, 'misread')}"
        return Location("impossible", None, (), 0, reason)
    return Location(
        "located" if fit.count == 1 else "ambiguous",
        fit.ends[0] if fit.count == 1 else None,
        fit.ends,
        fit.count,
        misreads=fit.misreads,
        corrected=fit.corrected,
        only_correction=fit.only_correction,
    )
