"""The walk that the flags ask for."""

from functools import partial

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError, choose
from blindwalk.kinds.walk.generator.recipe import Custom, Preset, Recipe
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.palette import lookalikes
from blindwalk_tui.board_options import lattice_kind, own_floor, own_graph, shape_and_maze
from blindwalk_tui.options import BoardOptions, GameOptions, given


def walk_recipe(board: BoardOptions, game: GameOptions) -> Recipe:
    """A preset, or puzzles on the board that the flags name."""
    mode = choose("mode", game.mode or ("follow" if game.prefers_follow else "steer"), MODES)
    difficulty = (
        None if game.difficulty is None else choose("difficulty", game.difficulty, DIFFICULTIES)
    )
    kind, tiles, portals = lattice_kind(board.lattice), board.tiles, board.portals or 0
    # These three flags also go with a preset, so they name no board.
    if not given(board._replace(lattice=None, tiles=False, portals=None)):
        family = choose("family", game.family or ("reckon" if game.no_map else "deduce"), FAMILIES)
        if game.no_map and family != "reckon":
            raise InputError(f"a {family} puzzle needs its map; --no-map is for reckon")
        if game.colors is not None:
            raise InputError("--colors needs a --shape or a --map to deal them on")
        dimensions = 2 if game.dimensions is None else game.dimensions
        return Preset(family, mode, difficulty or "medium", dimensions, kind, tiles, portals)
    if given((game.family, game.dimensions)):
        raise InputError("--family and --dimensions pick a board, so they cannot go with your own")
    custom = partial(
        Custom,
        colors=game.colors,
        mode=mode,
        difficulty=difficulty,
        show_map=not game.no_map,
        lattice=kind,
        tiles=tiles,
        portals=portals,
    )
    if board.tile_grid is not None:
        return custom(board=_playable(own_floor(board, board.tile_grid), board.tile_grid))
    if board.graph is None:
        if board.scheme is not None and board.shape is None and board.map is None:
            board = board._replace(shape="9x9")
        shape, maze = shape_and_maze(board)
        if maze is None:
            return custom(shape, board.scheme, board.t)
        return custom(shape, board.scheme, board.t, floor=maze.floor.ravel(), links=maze.links)
    return custom(board=_playable(own_graph(board, board.graph), board.graph))


def _playable(own: Board | Graph, file: str) -> Board:
    if not isinstance(own, Board):
        raise InputError(f"{file}: only a lattice can be played, with nodes like [4,2]")
    if alike := lookalikes(own.palette):
        raise InputError(f"{file}: a puzzle takes {alike} as one color; rename one")
    return own
