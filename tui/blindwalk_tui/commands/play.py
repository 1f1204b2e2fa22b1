"""`play`, and `blindwalk` alone."""

from blindwalk.errors import InputError
from blindwalk.kinds.catalog import AnyPuzzle, begin_any, kind_of
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, refuse_options
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.kinds.catalog import recipe_of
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
    # So that a file which cannot be played says why, even where there is no terminal.
    begin_any(puzzles[0])
    return launch(look, GivenPuzzles(puzzles))


def _without_map(puzzle: AnyPuzzle) -> AnyPuzzle:
    kind = kind_of(puzzle)
    if kind.without_map is None:
        raise InputError(f"{kind.noun} needs its map")
    return kind.without_map(puzzle)
