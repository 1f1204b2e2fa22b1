"""Starts and walks to hide on a board."""

from collections.abc import Iterator

from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import Aim, draw_node, draw_walk
from blindwalk.kinds.walk.generator.presets import FOLLOW_BUDGET, FOLLOW_PAR
from blindwalk.kinds.walk.puzzle import Puzzle, only_by_decoder
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes import decoder_of


def aim_for(board: Board, difficulty: Difficulty, show_map: bool) -> Aim:
    """What a followed walk of this difficulty must achieve on this board."""
    level, decoder = DIFFICULTIES.index(difficulty), decoder_of(board)
    budget = FOLLOW_BUDGET[level] + (max(0, decoder.t - 2) if decoder else 0)
    if decoder and only_by_decoder(board, show_map):
        least = max(decoder.t, 1 if decoder.directed else 2)
        return Aim(range(least, least + 1 + min(level, 2)), budget, tracked=False)
    if decoder and board.tiles:
        # A mosaic's tiles tell so much that no walk stays in doubt as long as the top levels ask.
        level = min(level, 1)
    return Aim(FOLLOW_PAR[level], budget, lead=decoder is not None)


def draw_secrets(
    board: Board, aim: Aim | None, show_map: bool, stream: Stream, tries: int
) -> Iterator[Puzzle]:
    """Steer puzzles if there is no aim, and otherwise follow puzzles that meet it."""
    for attempt in range(tries):
        # On some boards logic gets ahead only beside the border.
        start = draw_node(board, stream, near_edge=aim is not None and attempt >= 8)
        if aim is None:
            if show_map and attempt < tries - 1 and _tile_is_unique(board, start):
                continue
            yield Puzzle(board, start=start, show_map=show_map)
        elif walk := draw_walk(board, start, aim, stream):
            yield Puzzle(board, walk=walk, budget=aim.budget, show_map=show_map)


def _tile_is_unique(board: Board, node: Node) -> bool:
    """Whether the first sight alone gives this start away, on a board small enough to map."""
    if not (board.tiles and board.lattice.trackable):
        return False
    return len(board.follow(None, board.tile(node))) == 1
