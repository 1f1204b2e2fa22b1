"""Puzzles on a preset's boards: draw a board and a secret, and keep the first that is good."""

from collections.abc import Iterator
from dataclasses import replace

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError
from blindwalk.generator.dealing import deal_colors, deal_tiles
from blindwalk.generator.ground import PLAIN
from blindwalk.generator.portals import draw_portals
from blindwalk.generator.stream import Stream
from blindwalk.generator.terrain import draw_terrain
from blindwalk.kinds.walk.generator.character import has_character, is_race
from blindwalk.kinds.walk.generator.grading import Grader
from blindwalk.kinds.walk.generator.ground_presets import GROUND_PRESETS, Table
from blindwalk.kinds.walk.generator.presets import PRESETS, Spec
from blindwalk.kinds.walk.generator.recipe import Preset, ground_of
from blindwalk.kinds.walk.generator.secrets import aim_for, draw_secrets
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.solution import play_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import count
from blindwalk.schemes import make_scheme

_BOARDS = 500
# After so many boards, a puzzle need not make use of its ground. One lone portal seldom matters.
_CHOOSY_BOARDS = 12
_SECRETS_PER_BOARD = 8
_NUMBER_WORDS = {2: "Two", 3: "Three", 4: "Four"}
_LATTICES = {"square": "", "triangular": " on triangles", "hexagonal": " on a honeycomb"}
_PLACES = {
    "rooms": " in rooms",
    "maze": " in a maze",
    "one-way": ", one way",
    "halls": " in halls",
    "caves": " in caves",
}


def preset_puzzle(preset: Preset, stream: Stream) -> Puzzle:
    """The first puzzle drawn that is fair, of the difficulty asked for, and true to its ground."""
    specs, grader = specs_of(preset), Grader()
    for drawn in range(_BOARDS):
        spec = stream.choice(specs)
        choosy = drawn < _CHOOSY_BOARDS
        for puzzle in _graded_puzzles(preset, _build(preset, spec, stream), grader, stream):
            if not choosy or has_character(puzzle):
                return replace(puzzle, title=_title(spec, puzzle), difficulty=preset.difficulty)
    raise InputError(f"no {preset.difficulty} {preset.family} puzzle was found; try another seed")


def specs_of(preset: Preset) -> list[Spec]:
    """The boards that a preset draws from."""
    level, ground = DIFFICULTIES.index(preset.difficulty), ground_of(preset)
    if ground == PLAIN:
        return PRESETS[preset.family, preset.mode, preset.dimensions][level]
    table = Table(preset.family, preset.mode, ground.lattice, ground.tiles, ground.portals > 0)
    if table not in GROUND_PRESETS:
        # A ground with no table of its own for portals puts them on its usual boards.
        table = table._replace(portals=False)
    return GROUND_PRESETS[table][level]


def _graded_puzzles(
    preset: Preset, board: Board, grader: Grader, stream: Stream
) -> Iterator[Puzzle]:
    """The fair puzzles of the preset's difficulty, among a few secrets on this board."""
    show_map = preset.family != "reckon"
    racing = preset.family == "race" and preset.mode == "steer"
    aim = aim_for(board, preset.difficulty, show_map) if preset.mode == "follow" else None
    for tried, puzzle in enumerate(draw_secrets(board, aim, show_map, stream, _SECRETS_PER_BOARD)):
        # With no map the solver takes no portals, so it does not call its par exact beside them.
        if puzzle.par is None or not (puzzle.par.exact or (board.portals and not show_map)):
            return
        # Being a race is a matter of the board, so its first secret settles it.
        if racing and tried == 0 and not is_race(puzzle):
            return
        found = grader.grade(puzzle)
        if not found or found.difficulty != preset.difficulty or found.dull:
            continue
        if not racing or play_out(puzzle, grader.pilot(puzzle)).last_call != "decoder":
            yield puzzle


def _build(preset: Preset, spec: Spec, stream: Stream) -> Board:
    if isinstance(spec.coloring, int):
        lattice = Lattice(spec.shape, spec.terrain == "one-way", preset.lattice)
        deal = deal_tiles if preset.tiles else deal_colors
        # Among random colors a portal is almost never the best move. On wallpaper it is a landmark.
        wallpaper = preset.portals > 0 and preset.mode == "steer"
        passable = draw_terrain(spec.terrain, lattice, stream)
        board = deal(lattice, passable, spec.coloring, stream, wallpaper)
    else:
        scheme = make_scheme(spec.coloring, spec.shape, spec.t, preset.lattice)
        board = Board(scheme, draw_terrain(spec.terrain, scheme.lattice, stream))
    return draw_portals(board, preset.portals, stream)


def _title(spec: Spec, puzzle: Puzzle) -> str:
    board = puzzle.board
    place = _LATTICES[board.lattice.kind] + _PLACES.get(spec.terrain, "")
    if isinstance(spec.coloring, int):
        things = "kinds of tile" if board.tiles else "colors"
        title = f"{_NUMBER_WORDS[spec.coloring]} {things}{place}"
    elif puzzle.show_map:
        title = f"Race {spec.coloring}{place}"
    else:
        title = f"Reckon {spec.coloring} on {board.lattice}"
    if board.portals:
        title += f", {count(len(board.portals), 'portal')}"
    return title
