"""From where a walk ends back to a whole walk, in little memory."""

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.tracker import Tracker
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node


def walks_to(board: Board, colors: Sequence[int], ends: Sequence[Node]) -> list[tuple[Node, ...]]:
    """A walk with these colors to each of the `ends`, which must be candidates."""
    walks = [[end] for end in ends]
    if walks:
        for color, before in zip(colors[::-1], _trackers_backward(board, colors), strict=True):
            for walk in walks:
                walk.append(_step_back(board, walk[-1], color, before))
    # A starting tile was traced as if it were a step, from a node that is no part of the walk.
    return [tuple(walk[::-1][board.seen_at_start :]) for walk in walks]


def _step_back(board: Board, head: Node, color: int, before: Tracker) -> Node:
    for move in board.moves:
        tail = board.step_back(head, move)
        if tail and board.color(tail, move) == color and before.holds(board.lattice.rank(tail)):
            return tail
    raise LookupError(f"{head} is not a candidate")


def _trackers_backward(board: Board, colors: Sequence[int]) -> Iterator[Tracker]:
    """The tracker before each step, the last step first.

    A thousand trackers of a large board would take gigabytes. So the first pass keeps only the
    one at the start of each stretch, and a stretch is tracked again when its turn comes.
    """
    length = math.isqrt(len(colors)) + 1
    trackers = itertools.accumulate(colors[:-1], Tracker.see, initial=Tracker(board))
    checkpoints = [_packed(board, t) for t in itertools.islice(trackers, 0, len(colors), length)]
    for number in reversed(range(len(checkpoints))):
        stretch = colors[number * length : (number + 1) * length]
        first = _unpacked(board, checkpoints[number])
        trackers = itertools.accumulate(stretch[:-1], Tracker.see, initial=first)
        for bits in reversed([_packed(board, tracker) for tracker in trackers]):
            yield _unpacked(board, bits)


def _packed(board: Board, tracker: Tracker) -> NDArray[np.uint8]:
    """The candidates as one bit for each rank."""
    held = np.zeros(board.lattice.size, bool)
    held[tracker.ranks] = True
    return np.packbits(held)


def _unpacked(board: Board, bits: NDArray[np.uint8]) -> Tracker:
    return Tracker(board, np.flatnonzero(np.unpackbits(bits).view(bool)))
