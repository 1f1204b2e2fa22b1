"""A new secret for an old puzzle, so that a retry is not a test of memory."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.game.puzzle import Puzzle, decoder_step
from blindwalk.game.questions import question
from blindwalk.game.solution import play_out
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import Aim, draw_node, draw_walk
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node

_TRIES = 400


def wander(board: Board, steps: int, stream: Stream) -> tuple[Node, ...]:
    """A random walk that seldom turns straight back."""
    lattice, walk = board.lattice, [draw_node(board, stream)]
    for _ in range(steps):
        here = walk[-1]
        exits = [
            lattice.step(here, k) for k in lattice.directions if board.color(here, k) is not None
        ]
        onward = [node for node in exits if [node] != walk[-2:-1]]
        walk.append(stream.choice(onward if onward and stream.below(5) else exits))
    return tuple(walk)


def redraw(puzzle: Puzzle, seed: str, avoid: Collection[str] = ()) -> Puzzle:
    """The same board and par. A fingerprint in `avoid` comes only as a last resort."""
    fallback = puzzle
    for other in _variants(replace(puzzle, id=None), Stream(seed)):
        if other.fingerprint != puzzle.fingerprint:
            if other.fingerprint not in avoid:
                return other
            fallback = other
    return fallback


def _variants(puzzle: Puzzle, stream: Stream) -> Iterator[Puzzle]:
    board = puzzle.board
    for _ in range(_TRIES):
        if puzzle.ask != "node":
            other = replace(puzzle, walk=wander(board, len(puzzle.colors), stream))
            with suppress(InputError):
                question(other)
                yield other
        elif puzzle.mode == "steer":
            other = replace(puzzle, start=draw_node(board, stream))
            # Neither a lucky start nor an unlucky one.
            if (
                abs(len(play_out(other).observations) - len(play_out(puzzle).observations))
                <= 1 - puzzle.by_decoder
            ):
                yield other
        elif puzzle.par:
            par = puzzle.par.steps
            lead = (decoder_step(board, list(map(Observation, puzzle.colors))) or 0) > par
            aim = Aim(range(par, par + 1), puzzle.steps_allowed, not puzzle.by_decoder, lead)
            if walk := draw_walk(board, draw_node(board, stream), aim, stream):
                yield replace(puzzle, walk=walk)
