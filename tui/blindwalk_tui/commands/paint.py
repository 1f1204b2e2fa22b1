"""`paint`: a painting puzzle, or a blank board."""

from typing import Annotated

import typer

from blindwalk.errors import InputError
from blindwalk.kinds.painting.generator import FILL_FAMILIES
from blindwalk.kinds.painting.outline import Outline, require_paintable
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.geometry import Lattice
from blindwalk_tui.board_options import lattice_kind, shape_and_maze
from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.inputs import puzzles_in, refuse_options, require_command
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.kinds.painting.presentation import fill_of
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle
from blindwalk_tui.options import BoardOptions, GameOptions, given


@board_flags(
    without="scheme graph tile_grid columns color_by literal as_listed portals",
    undirected=flags.flag("--undirected", "Give each link just one color."),
)
def run(
    context: typer.Context,
    target: Annotated[str | None, typer.Argument(metavar="[ID or FILE]")] = None,
    family: Annotated[
        str | None,
        flags.option("F", "The kind of Fill puzzle.", "--family", words=FILL_FAMILIES),
    ] = None,
    difficulty: puzzle_flags.Difficulty = None,
    seed: puzzle_flags.Seed = None,
    *,
    board: BoardOptions,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> int:
    """Color a board so that no walker gets lost: a puzzle, or a blank board.

    \b
    Examples:
      blindwalk paint
      blindwalk paint --family streets --difficulty medium
      blindwalk paint fewest-nine-tiles
      blindwalk paint --shape 5x5 --tiles -t 1
    """
    game = GameOptions(family, difficulty=difficulty, seed=seed)
    look = flags.look(context, ascii, theme, no_animation)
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
