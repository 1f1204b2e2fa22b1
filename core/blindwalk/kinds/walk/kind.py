"""The record of the blind walk."""

from collections.abc import Iterator
from dataclasses import replace

from blindwalk.errors import quote
from blindwalk.game.kind import Kind
from blindwalk.generator.stream import Stream
from blindwalk.kinds.walk import file
from blindwalk.kinds.walk.activity import WalkView, begin
from blindwalk.kinds.walk.generator import codes
from blindwalk.kinds.walk.generator.custom import custom_puzzle
from blindwalk.kinds.walk.generator.preset_puzzles import preset_puzzle
from blindwalk.kinds.walk.generator.recipe import Custom, Preset, Recipe
from blindwalk.kinds.walk.puzzle import FAMILIES, Puzzle
from blindwalk.kinds.walk.redraw import redraw_walk
from blindwalk.kinds.walk.schema import narrow_schema
from blindwalk.kinds.walk.solution import worked_solution


def _generate(recipe: Recipe, stream: Stream) -> Puzzle:
    if isinstance(recipe, Preset):
        return preset_puzzle(recipe, stream)
    return custom_puzzle(recipe, stream)


def _shortfalls(recipe: Recipe, puzzle: Puzzle) -> Iterator[str]:
    dealt = puzzle.board.palette.size
    if isinstance(recipe, Custom) and recipe.colors and dealt > recipe.colors:
        yield f"no walk was found with {recipe.colors} colors on this board; this has {dealt}"
    if recipe.difficulty not in (None, puzzle.difficulty):
        yield f"no {recipe.difficulty} puzzle was found on this board; this is {puzzle.difficulty}"


def _caveats(puzzle: Puzzle) -> Iterator[str]:
    if puzzle.ask == "node" and (puzzle.start or puzzle.walk) and puzzle.par is None:
        yield f"{quote(puzzle.display_title)} was not found to resolve, and will play unrated"


def _same_board(puzzle: Puzzle) -> Recipe:
    return Custom(board=puzzle.board, mode=puzzle.mode, show_map=puzzle.show_map)


def _without_map(puzzle: Puzzle) -> Puzzle:
    return replace(puzzle, show_map=False, id=None) if puzzle.show_map else puzzle


WALK: Kind[Puzzle, Recipe, WalkView] = Kind(
    noun="a walk",
    command="play",
    puzzle_type=Puzzle,
    recipe_type=Preset | Custom,
    families=FAMILIES,
    skills={"deduce": "Deduce", "race": "Race", "reckon": "Reckon, Cards"},
    spell_code=codes.spell_code,
    read_code=codes.read_code,
    example_id="bw1-dsm2-k3x9q7ab",
    generate=_generate,
    shortfalls=_shortfalls,
    follow=_same_board,
    redraw=redraw_walk,
    without_map=_without_map,
    # It takes whatever is left, so that its reader can say what a stray object lacks.
    claims=lambda document: False,
    read=file.puzzle_in,
    write=file.puzzle_json,
    csv_row=file.walk_row,
    caveats=_caveats,
    file_type=file.PuzzleFile,
    narrow_schema=narrow_schema,
    begin=begin,
    solve=worked_solution,
    mode_and_ask=lambda puzzle: (puzzle.mode, puzzle.ask),
)
