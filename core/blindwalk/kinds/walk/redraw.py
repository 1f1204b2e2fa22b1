"""A new secret for an old puzzle, so that a retry is not a test of memory."""

import itertools
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.game.kind import first_unseen
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import Aim, draw_node, draw_walk, wander
from blindwalk.kinds.walk.puzzle import Puzzle, decoder_step
from blindwalk.kinds.walk.questions import question
from blindwalk.kinds.walk.solution import play_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes import make_scheme

_TRIES = 400


def redraw_walk(puzzle: Puzzle, stream: Stream, seen: Collection[str]) -> Puzzle:
    """Another puzzle with the same idea and par.

    One whose fingerprint is `seen` is a last resort.
    """
    return first_unseen(puzzle, _variants(replace(puzzle, id=None), stream), seen)


def _variants(puzzle: Puzzle, stream: Stream) -> Iterator[Puzzle]:
    draw: Callable[[Puzzle, Stream], Puzzle | None]
    if puzzle.mode == "steer":
        draw = _start
    elif puzzle.ask == "node":
        draw = _same_moves if puzzle.by_decoder else _same_par
    elif puzzle.ask in ("known", "misread") and puzzle.decoder:
        draw = _same_moves
    else:
        draw = _BY_BOARD.get(puzzle.ask, _question)
    for _ in range(_TRIES):
        # A walk may leave the board, or fail to pose the question.
        with suppress(InputError):
            if other := draw(puzzle, stream):
                yield other


def _question(puzzle: Puzzle, stream: Stream) -> Puzzle:
    steps = len(puzzle.colors) - puzzle.board.seen_at_start
    other = replace(puzzle, walk=wander(puzzle.board, steps, stream))
    question(other)
    return other


def _resized(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    """The puzzle on a board of another size, since the bound depends on the board alone."""
    assert puzzle.decoder
    shape = [stream.between(side // 2, 2 * side) for side in puzzle.board.lattice.shape]
    return _recolored(puzzle, shape, puzzle.decoder.t)


def _other_square(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    """A corridor whose length has a root that is easy to see."""
    return _recolored(puzzle, [(10 * stream.between(2, 10)) ** 2], None)


def _other_t(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    lattice = puzzle.board.lattice
    return _recolored(puzzle, lattice.shape, stream.between(2, lattice.headings))


def _recolored(puzzle: Puzzle, shape: Sequence[int], t: int | None) -> Puzzle | None:
    """With its scheme on this shape and t, if that changes the answer."""
    assert puzzle.decoder
    other = replace(puzzle, board=Board(make_scheme(puzzle.decoder.name, shape, t)))
    return other if question(other).answers != question(puzzle).answers else None


# For each question whose answer does not depend on the walk, how to change the board.
_BY_BOARD = {
    "bound": _resized,
    "turns": _resized,
    "width": _other_square,
    "directions": _other_t,
    "growth": _other_t,
}


def _start(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    """Another start: not much luckier than the first, and clear of the walls if that was."""
    other = replace(puzzle, start=draw_node(puzzle.board, stream))
    if puzzle.decoder and _is_clear(puzzle) and not _is_clear(other):
        return None
    luck = len(play_out(puzzle).observations) - len(play_out(other).observations)
    return other if abs(luck) <= 1 else None


def _is_clear(puzzle: Puzzle) -> bool:
    board = puzzle.board
    return all(board.color(puzzle.start or (), k) is not None for k in board.lattice.directions)


def _same_moves(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    """The walk moved elsewhere, since its shape and its borrows are what the lesson is about."""
    board = puzzle.board
    moves = list(itertools.starmap(board.move_between, itertools.pairwise(puzzle.walk)))
    start = _start_for(board, moves, stream)
    other = replace(puzzle, walk=tuple(itertools.accumulate(moves, board.step, initial=start)))
    return other if _borrows(other) == _borrows(puzzle) else None


def _start_for(board: Board, moves: list[int], stream: Stream) -> Node:
    """A random start for these moves. If they take a portal, it is one that leads to a portal."""
    if board.portal_move not in moves:
        return draw_node(board, stream)
    lattice, approach = board.lattice, moves[: moves.index(board.portal_move)]
    tail = stream.choice(list(board.portals))
    return lattice.trace(tail, map(lattice.opposite, reversed(approach)))[-1]


def _borrows(puzzle: Puzzle) -> list[tuple[int, ...]]:
    steps = puzzle.decoder.decode(puzzle.colors).steps if puzzle.decoder else ()
    return [step.answer for step in steps if step.kind == "digit differences"]


def _same_par(puzzle: Puzzle, stream: Stream) -> Puzzle | None:
    board, par = puzzle.board, puzzle.par.steps if puzzle.par else 0
    lead = (decoder_step(board, list(map(Observation, puzzle.colors))) or 0) > par
    aim = Aim(range(par, par + 1), puzzle.steps_allowed, lead=lead)
    walk = draw_walk(board, draw_node(board, stream), aim, stream)
    return replace(puzzle, walk=walk) if walk else None
