"""What the two kinds with ghosts share away from the screen: their flags, and their drawing."""

from functools import partial

from blindwalk.difficulty import Difficulty, difficulty_from
from blindwalk.errors import InputError
from blindwalk.kinds.ghosts.puzzle import GhostPuzzle
from blindwalk.kinds.ghosts.troop import Troop
from blindwalk.kinds.ghosts.world import GHOST_NAMES, color_letters
from blindwalk.pictures.board import starts_svg
from blindwalk_tui.art.lines import Line
from blindwalk_tui.kinds.ghosts.picture import Emphasis, GhostMap
from blindwalk_tui.options import BoardOptions, GameOptions, given
from blindwalk_tui.worksheets.sheet import Drawing

_PRINTED_ROWS = 17
WALL_RULE = "No step may take any ghost into a wall or off the board."


def difficulty_asked(board: BoardOptions, game: GameOptions) -> Difficulty:
    """The difficulty that the flags name. Raises InputError for any that shape a board."""
    if given(board) or game.shapes_a_walk:
        raise InputError(
            f"the family {game.family} picks its own board, and takes only --difficulty and --seed"
        )
    return difficulty_from(game.difficulty) or "easy"


def ghost_drawing(puzzle: GhostPuzzle) -> Drawing:
    """The board, with each ghost on its start."""
    world, board = puzzle.world, puzzle.board

    def lines(width: int) -> list[Line]:
        picture = GhostMap(world, board, width, _PRINTED_ROWS)
        return picture.lines(Troop.at_start(world), Emphasis())

    letters = color_letters(board)
    marks = {color: letter for color, letter in enumerate(letters) if color != world.plain}
    starts = dict(zip(puzzle.starts, GHOST_NAMES, strict=False))
    legend = f"A link with no letter has the plain color, {letters[world.plain]}."
    return Drawing(lines, partial(starts_svg, board, marks, starts), [legend])
