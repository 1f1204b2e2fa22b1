"""A walk with misreads on a scheme's board of any size, found by decoding it in pieces.

Each piece is just long enough for the decoder. A walk with k misreads is right throughout one of
any k + 1 pieces, which then decodes to its true place. From there the board is followed back to
the walk's start, and from that to its end, with a count of misreads for each node.

Clashes keep the nodes few. A clash is a stretch of colors that no walk shows, so a walk must keep
one misread in hand for each clash that it has yet to cross.
"""

import bisect
import operator
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from blindwalk.analysis.misread_tracker import Fit, correction
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import count
from blindwalk.schemes.scheme import Scheme

# How many nodes may be followed on a board too large to track: so many, and more for each step.
_EFFORT, _EFFORT_A_STEP = 100_000, 100
# The fewest misreads with which a walk is at each node.
_Counts = dict[Node, int]
# From a node and a move: the other end and the color of that edge, if there is one.
_Way = Callable[[Node, int], tuple[Node, int] | None]


class Piece(NamedTuple):
    """The colors from `start` up to `stop`, and the `end` that they decode to, if any walk's."""

    start: int
    stop: int
    end: Node | None


class Undecided(Exception):
    """The pieces cannot settle where the walk ends. The message says why."""


class PieceSearch:
    """The search for the walks on `board` that have at most `most` misreads among `colors`.

    `clashes` are ranges of the colors that do not overlap; no more than `most` + 1 are sought.
    Raises Undecided if there are too many nodes to follow.
    """

    def __init__(self, board: Board, decoder: Scheme, colors: Sequence[int], most: int) -> None:
        self._board, self._decoder, self._colors, self._most = board, decoder, colors, most
        self._decode = cache(lambda start, stop: decoder.decode(colors[start:stop]))
        self._moves_showing = {
            color: _moves_showing(board, decoder, color) for color in set(colors)
        }
        self._leaving: _Way = lru_cache(2**16)(partial(_leaving, board))
        self._entering: _Way = lru_cache(2**16)(partial(_entering, board))
        self._effort = _effort(board, len(colors))
        self.clashes = list(self._find_clashes())
        self._clash_starts = [clash.start for clash in self.clashes]
        self._clash_stops = [clash.stop for clash in self.clashes]

    def fit(self, listed: int) -> Fit | None:
        """The `Fit`, with at most `listed` ends, or None if every walk has too many misreads.

        Raises Undecided if there are too few pieces, or too many nodes to follow.
        """
        for misreads in range(len(self.clashes), self._most + 1):
            layers = [dict.fromkeys(self._starts(misreads), 0)]
            for step, color in enumerate(self._colors):
                allowed = misreads - self._clashes_from(step + 1)
                layers.append(self._follow(layers[-1], self._leaving, color, allowed))
                if not layers[-1]:
                    break
            if layers[-1]:
                ends = sorted(layers[-1])
                return Fit(misreads, tuple(ends[:listed]), len(ends), *self._corrected(layers))
        return None

    def pieces(self, misreads: int) -> list[Piece]:
        """The first pieces: so many that a walk with this many `misreads` is right on one.

        Raises Undecided if the colors run out first.
        """
        pieces: list[Piece] = []
        stop = 0
        while len(pieces) + self._clashes_from(stop) <= misreads:
            piece = self._piece(stop)
            if piece is None:
                raise Undecided(
                    f"it takes {count(misreads + 1, 'piece')} that the decoder can read to allow "
                    f"for {count(misreads, 'misread')}, and these colors make {len(pieces)}"
                )
            pieces.append(piece)
            stop = piece.stop
        return pieces

    def _piece(self, start: int) -> Piece | None:
        """The shortest run of colors from `start` of which the decoder does not say "not yet"."""
        length = _least(
            lambda length: self._decode(start, start + length).status != "not yet",
            self._decoder.t,
            len(self._colors) - start,
        )
        if length is None:
            return None
        return Piece(start, start + length, self._decode(start, start + length).position)

    def _find_clashes(self) -> Iterator[range]:
        """Follow a piece until a color fits no exit, and begin again after that color."""
        start = 0
        for _ in range(self._most + 1):
            piece = self._piece(start)
            if piece is None:
                return
            counts, stop = {} if piece.end is None else {piece.end: 0}, piece.stop
            while counts:
                if stop == len(self._colors):
                    return
                counts, stop = self._follow(counts, self._leaving, self._colors[stop], 0), stop + 1
            yield self._narrowed(range(start, stop))
            start = stop

    def _narrowed(self, clash: range) -> range:
        """The least end of a clash that is one too. The decoder knows no walls, so may see none."""
        length = _least(
            lambda length: self._decode(clash.stop - length, clash.stop).status == "impossible",
            self._decoder.t,
            len(clash),
        )
        return clash if length is None else clash[-length:]

    def _clashes_from(self, step: int) -> int:
        return len(self.clashes) - bisect.bisect_left(self._clash_starts, step)

    def _starts(self, misreads: int) -> _Counts:
        """Nodes among which is the start of every walk with this many `misreads`."""
        pieces = self.pieces(misreads)
        ends = {piece.stop: piece.end for piece in pieces if piece.end is not None}
        counts: _Counts = {}
        for stop in range(max(ends, default=0), 0, -1):
            if stop in ends:
                counts[ends[stop]] = self._clashes_from(stop)
            allowed = misreads - bisect.bisect_left(self._clash_stops, stop)
            counts = self._follow(counts, self._entering, self._colors[stop - 1], allowed)
        return counts

    def _follow(self, counts: _Counts, way: _Way, color: int, allowed: int) -> _Counts:
        """The counts one step further, where `color` was read, less any that pass `allowed`."""
        self._effort -= len(counts)
        if self._effort < 0:
            raise Undecided("the misreads lie too close together to follow")
        following: _Counts = {}
        for node, before in counts.items():
            for other, shown in self._edges(node, way, color, before < allowed):
                after = before + (shown != color)
                if after < following.get(other, allowed + 1):
                    following[other] = after
        return following

    def _edges(self, node: Node, way: _Way, color: int, may_err: bool) -> list[tuple[Node, int]]:
        """The edges at `node` that could be read as `color`: all, if the walk `may_err` here."""
        moves = self._board.moves if may_err else self._moves_showing[color]
        return [edge for move in moves if (edge := way(node, move))]

    def _corrected(self, layers: list[_Counts]) -> tuple[tuple[int, ...], bool]:
        """The colors of one walk to the last layer, and whether every such walk shows them."""
        corrected, only = list(self._colors), True
        on_walk = set(layers[-1])
        for step in reversed(range(len(corrected))):
            read, after = corrected[step], layers[step + 1]
            most = max(after.values())
            tails_by_color: dict[int, set[Node]] = {}
            for tail, wrong in layers[step].items():
                for head, shown in self._edges(tail, self._leaving, read, wrong < most):
                    if head in on_walk and wrong + (shown != read) == after[head]:
                        tails_by_color.setdefault(shown, set()).add(tail)
            corrected[step] = correction(read, tails_by_color)
            only = only and len(tails_by_color) == 1
            on_walk = tails_by_color[corrected[step]]
        return tuple(corrected), only


def _effort(board: Board, steps: int) -> int:
    """How many nodes to follow before giving up. If the tracker can take over, about its cost."""
    if board.lattice.trackable:
        return steps * (20 + board.lattice.size // 5000)
    return _EFFORT + _EFFORT_A_STEP * steps


def _least(is_enough: Callable[[int], bool], likely: int, most: int) -> int | None:
    """The least length from 1 to `most` that `is_enough`, or None.

    It doubles from a `likely` one and then halves, since a walker may pace one link for hours.
    """
    short, long = 0, min(likely, most)
    while not is_enough(long):
        if long == most:
            return None
        short, long = long, min(2 * long, most)
    return bisect.bisect_left(range(long), True, short + 1, key=is_enough)


def _moves_showing(board: Board, decoder: Scheme, color: int) -> Sequence[int]:
    """The moves that may show this color. A tile tells none apart, and an edge its heading."""
    if not 0 <= color < board.palette.size:
        return ()
    if board.tiles or color >= board.coloring.palette.size:
        return board.moves
    return board.lattice.directions[decoder.heading(color) :: board.lattice.headings]


def _leaving(board: Board, tail: Node, move: int) -> tuple[Node, int] | None:
    color = board.color(tail, move)
    return None if color is None else (board.step(tail, move), color)


def _entering(board: Board, head: Node, move: int) -> tuple[Node, int] | None:
    if move == board.portal_move:
        tail = board.step_back(head, move)
    else:
        tail = tuple(map(operator.sub, head, board.lattice.units[move]))
    color = None if tail is None else board.color(tail, move)
    return None if tail is None or color is None else (tail, color)
