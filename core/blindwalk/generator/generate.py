"""Draw a board and a secret, grade them, and throw away what is unfair or too easy."""

from dataclasses import replace

from blindwalk.errors import InputError, warn
from blindwalk.game.puzzle import DIFFICULTIES, Puzzle
from blindwalk.game.solution import play_out
from blindwalk.generator.custom import custom_puzzle
from blindwalk.generator.grading import Grader
from blindwalk.generator.portals import draw_portals
from blindwalk.generator.presets import PRESETS, Spec
from blindwalk.generator.race import is_race
from blindwalk.generator.recipe import Custom, Preset, Recipe, parse_id, puzzle_id, token_of
from blindwalk.generator.secrets import aim_for, draw_secrets
from blindwalk.generator.stream import Stream
from blindwalk.generator.terrain import deal_colors, deal_tiles, draw_terrain
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.schemes import make_scheme

_PRESET_BOARDS = 500
_SECRETS_PER_BOARD = 8
_NUMBER_WORDS = {2: "Two", 3: "Three", 4: "Four"}
_PLACES = {
    "open": "",
    "rooms": " in rooms",
    "maze": " in a maze",
    "one-way": ", one way",
}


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
        _preset(recipe, stream) if isinstance(recipe, Preset) else custom_puzzle(recipe, stream)
    )
    return replace(puzzle, id=name)


def _preset(preset: Preset, stream: Stream) -> Puzzle:
    level = DIFFICULTIES.index(preset.difficulty)
    specs = PRESETS[preset.family, preset.mode, preset.dimensions][level]
    show_map = preset.family != "reckon"
    racing = preset.family == "race" and preset.mode == "steer"
    grader = Grader()
    for _ in range(_PRESET_BOARDS):
        spec = stream.choice(specs)
        board = draw_portals(_build(preset, spec, stream), preset.portals, stream)
        aim = aim_for(board, preset.difficulty, show_map) if preset.mode == "follow" else None
        puzzles = draw_secrets(board, aim, show_map, stream, _SECRETS_PER_BOARD)
        for tried, puzzle in enumerate(puzzles):
            if puzzle.par is None or not puzzle.par.exact:
                break
            # Being a race is a matter of the board, so its first secret settles it.
            if racing and tried == 0 and not is_race(puzzle):
                break
            found = grader.grade(puzzle)
            if not found or found.difficulty != preset.difficulty or found.dull:
                continue
            if not racing or play_out(puzzle, grader.pilot(puzzle)).last_call != "decoder":
                return replace(puzzle, title=_title(spec, puzzle), difficulty=preset.difficulty)
    raise InputError(f"no {preset.difficulty} {preset.family} puzzle was found; try another seed")


def _build(preset: Preset, spec: Spec, stream: Stream) -> Board:
    if isinstance(spec.coloring, int):
        lattice = Lattice(
            spec.shape, spec.terrain == "one-way" and not preset.tiles, preset.lattice
        )
        deal = deal_tiles if preset.tiles else deal_colors
        passable = None if preset.tiles else draw_terrain(spec.terrain, lattice, stream)
        return deal(lattice, passable, spec.coloring, stream)
    scheme = make_scheme(spec.coloring, spec.shape, spec.t)
    return Board(scheme, draw_terrain(spec.terrain, scheme.lattice, stream))


def _title(spec: Spec, puzzle: Puzzle) -> str:
    if isinstance(spec.coloring, int):
        return f"{_NUMBER_WORDS[spec.coloring]} colors{_PLACES[spec.terrain]}"
    if puzzle.show_map:
        return f"Race {spec.coloring}{_PLACES[spec.terrain]}"
    return f"Reckon {spec.coloring} on {puzzle.board.lattice}"
