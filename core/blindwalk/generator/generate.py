"""A recipe and a seed, or an ID, to its puzzle."""

from dataclasses import replace

from blindwalk.errors import warn
from blindwalk.game.puzzle import Puzzle
from blindwalk.generator.custom import custom_puzzle
from blindwalk.generator.preset_puzzles import preset_puzzle
from blindwalk.generator.recipe import Custom, Preset, Recipe, parse_id, puzzle_id, token_of
from blindwalk.generator.stream import Stream


def generate(recipe: Recipe, seed: str | int | None = None) -> Puzzle:
    """Returns a fair puzzle of the kind that `recipe`, a `Preset`, describes.

    The same recipe and `seed` always give the same puzzle. Any text is a seed, a whole number
    stands for its digits, and None draws one at random. Raises InputError if no puzzle is found.

    >>> from blindwalk import Preset
    >>> generate(Preset(), 42).id == generate(Preset(), "42").id
    True
    """
    puzzle = _generate(recipe, token_of(seed))
    if isinstance(recipe, Custom) and recipe.colors and puzzle.board.palette.size > recipe.colors:
        dealt = puzzle.board.palette.size
        warn(f"no walk was found with {recipe.colors} colors on this board; this has {dealt}")
    if recipe.difficulty not in (None, puzzle.difficulty):
        warn(f"no {recipe.difficulty} puzzle was found on this board; this is {puzzle.difficulty}")
    return puzzle


def from_id(text: str) -> Puzzle:
    """Returns the puzzle whose ID is `text`, in any letter case.

    Raises InputError if the text is not a whole ID, or comes from a newer release.

    >>> from_id("bw1-dsm2-4e01rpth").difficulty
    'medium'
    """
    return _generate(*parse_id(text))


def _generate(recipe: Recipe, token: str) -> Puzzle:
    name = puzzle_id(recipe, token)
    stream = Stream(name or token)
    puzzle = (
        preset_puzzle(recipe, stream)
        if isinstance(recipe, Preset)
        else custom_puzzle(recipe, stream)
    )
    return replace(puzzle, id=name)
