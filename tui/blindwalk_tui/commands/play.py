"""`play`: a lesson, an ID or a file, or else a new puzzle."""

from typing import Annotated

import typer

from blindwalk.errors import InputError
from blindwalk.kinds.catalog import AnyPuzzle, begin_any, kind_of
from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, refuse_options
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.kinds.catalog import recipe_of
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle, TakeLesson
from blindwalk_tui.options import BoardOptions, GameOptions


@board_flags()
def run(
    context: typer.Context,
    target: Annotated[
        str | None, typer.Argument(metavar="[ID or FILE]", autocompletion=puzzle_flags.lesson_ids)
    ] = None,
    family: puzzle_flags.Family = None,
    mode: puzzle_flags.Mode = None,
    difficulty: puzzle_flags.Difficulty = None,
    dimensions: puzzle_flags.Dimensions = None,
    seed: puzzle_flags.Seed = None,
    *,
    board: BoardOptions,
    colors: puzzle_flags.Colors = None,
    no_map: puzzle_flags.NoMap = False,
    face_down: puzzle_flags.FaceDown = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> int:
    """Play one puzzle: a lesson, an ID, a file, or a new one.

    \b
    Examples:
      blindwalk play --difficulty hard --seed "any text"
      blindwalk play --scheme color2 --shape 1000x1000 --no-map
      blindwalk play --lattice hexagonal --tiles --portals 4
      blindwalk play --face-down --difficulty easy
      blindwalk play --map maze.txt --mode follow
      blindwalk play bw1-dsm2-k3x9q7ab
    """
    game = GameOptions(family, mode, difficulty, dimensions, colors, seed, no_map, face_down)
    look = flags.look(context, ascii, theme, no_animation)
    if target is None:
        return launch(look, NewPuzzle(recipe_of(board, game), game.seed))
    refuse_options(board, game._replace(no_map=False))
    if not game.no_map and (lesson := lesson_named(target)):
        return launch(look, TakeLesson(lesson))
    puzzles = tuple(puzzles_in(target))
    if game.no_map:
        puzzles = tuple(map(_without_map, puzzles))
    # So that a file which cannot be played says why, even where there is no terminal.
    begin_any(puzzles[0])
    return launch(look, GivenPuzzles(puzzles))


def _without_map(puzzle: AnyPuzzle) -> AnyPuzzle:
    kind = kind_of(puzzle)
    if kind.without_map is None:
        raise InputError(f"{kind.noun} needs its map")
    return kind.without_map(puzzle)
