"""`play`, and `blindwalk` alone."""

from dataclasses import replace

from blindwalk.errors import InputError
from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.game.puzzle import Puzzle
from blindwalk.kinds import AnyPuzzle
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, recipe_of, refuse_options
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle, TakeLesson
from blindwalk_tui.options import BoardOptions, GameOptions, LookOptions


def home(look: LookOptions) -> int:
    """The first lesson on a first launch, and after that the home screen."""
    return launch(look, None)


def run(target: str | None, board: BoardOptions, game: GameOptions, look: LookOptions) -> int:
    """A lesson, an ID or a file, or else a new puzzle."""
    if target is None:
        return launch(look, NewPuzzle(recipe_of(board, game), game.seed))
    refuse_options(board, game._replace(no_map=False))
    if not game.no_map and (lesson := lesson_named(target)):
        return launch(look, TakeLesson(lesson))
    puzzles = tuple(puzzles_in(target))
    if game.no_map:
        puzzles = tuple(map(_without_map, puzzles))
    if isinstance(puzzles[0], Puzzle):
        puzzles[0].require_secret()
    return launch(look, GivenPuzzles(puzzles))


def _without_map(puzzle: AnyPuzzle) -> AnyPuzzle:
    if isinstance(puzzle, FaceDownPuzzle):
        return puzzle
    if not isinstance(puzzle, Puzzle):
        raise InputError("a painting needs its map")
    return replace(puzzle, show_map=False, id=None) if puzzle.show_map else puzzle
