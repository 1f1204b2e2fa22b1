"""`paint`: a painting puzzle, or a blank board."""

from blindwalk.errors import InputError
from blindwalk.kinds.painting.outline import Outline, require_paintable
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.geometry import Lattice
from blindwalk_tui.board_options import lattice_kind, shape_and_maze
from blindwalk_tui.commands.inputs import puzzles_in, refuse_options, require_command
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.kinds.painting.presentation import fill_of
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle
from blindwalk_tui.options import BoardOptions, GameOptions, LookOptions, given


def run(target: str | None, board: BoardOptions, game: GameOptions, look: LookOptions) -> int:
    """An ID or a file, a blank board if one is named, or else a new Fill."""
    if target is not None:
        refuse_options(board, game)
        puzzles = tuple(puzzles_in(target))
        require_command(puzzles[0], "paint")
        return launch(look, GivenPuzzles(puzzles))
    if board.shape is None and board.map is None:
        return launch(look, NewPuzzle(fill_of(board, game), game.seed))
    if given(game):
        raise InputError("a blank board has no --family, --difficulty or --seed")
    return launch(look, GivenPuzzles((PaintPuzzle(_outline_of(board)),)))


def _outline_of(board: BoardOptions) -> Outline:
    shape, maze = shape_and_maze(board._replace(undirected=False))
    kind = lattice_kind(board.lattice)
    lattice = require_paintable(Lattice(shape, not (board.undirected or board.tiles), kind))
    return Outline(lattice, board.t, board.tiles, None if maze is None else maze.passable_on(kind))
