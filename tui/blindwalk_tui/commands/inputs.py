"""Options and arguments to boards, recipes and puzzles."""

import difflib
import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from blindwalk.errors import InputError, choose, quote
from blindwalk.formats.boards import read_graph
from blindwalk.game.puzzle import DIFFICULTIES, FAMILIES, MODES, Mode
from blindwalk.generator.face_down import FaceDown
from blindwalk.generator.fill import FILL_FAMILIES, Fill
from blindwalk.generator.portals import place_portals
from blindwalk.generator.recipe import Custom, Preset
from blindwalk.kinds import AnyPuzzle, AnyRecipe, named, stream_any
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import KINDS, Kind
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import make_scheme
from blindwalk.trainer.campaign import Lesson, find_lesson, lessons
from blindwalk_tui.options import BoardOptions, GameOptions, given

if TYPE_CHECKING:
    from blindwalk.formats.maps import Maze

_WALLS_NEED_A_MAP = "--walls lists the characters that are walls in a --map, so it needs one"


def graph_of(options: BoardOptions) -> Board | Graph:
    """The board or graph that the options name, with its colors and any portals."""
    graph = _scheme_board(options) if options.graph is None else _own_graph(options, options.graph)
    return with_portals(graph, options.portals)


def with_portals(graph: Board | Graph, portals: int | None) -> Board | Graph:
    """The board with as many portals as --portals asks for."""
    if not portals:
        return graph
    if isinstance(graph, Graph):
        raise InputError("--portals needs a lattice, and this graph has named nodes")
    return place_portals(graph, portals)


def _own_graph(options: BoardOptions, file: str) -> Board | Graph:
    if options.walls is not None and options.map is None:
        raise InputError(_WALLS_NEED_A_MAP)
    if given((options.scheme, options.shape, options.map, options.t)):
        raise InputError("--graph brings its own colors: drop --scheme, --shape, --map and -t")
    if given((options.lattice, options.tiles)):
        raise InputError("--graph brings its own lattice and colors: drop --lattice and --tiles")
    return read_graph(file, options.undirected)


def _scheme_board(options: BoardOptions) -> Board:
    if options.scheme is None:
        raise InputError("name a board: --scheme with --shape or --map, or --graph")
    shape, maze = shape_and_maze(options)
    kind = lattice_kind(options.lattice)
    scheme = make_scheme(options.scheme, shape, options.t, kind)
    return Board(scheme, None if maze is None else maze.passable_on(kind))


def lattice_kind(written: str | None) -> Kind:
    """The kind of lattice that --lattice names."""
    return "square" if written is None else choose("lattice", written, KINDS)


def shape_and_maze(options: BoardOptions) -> tuple[tuple[int, ...], "Maze | None"]:
    """The sides that --shape or --map gives, and the map if there is one."""
    if options.walls is not None and options.map is None:
        raise InputError(_WALLS_NEED_A_MAP)
    if options.undirected:
        raise InputError("--undirected goes with --graph; a scheme settles this itself")
    if (options.shape is None) == (options.map is None):
        raise InputError("give either --shape, like 9x9, or --map")
    if options.map is None:
        return parse_shape(options.shape or ""), None
    from blindwalk.formats.maps import read_maze

    maze = read_maze(options.map, options.walls)
    return maze.floor.shape, maze


def recipe_of(board: BoardOptions, game: GameOptions, default_mode: Mode = "steer") -> AnyRecipe:
    """What to generate: a preset, or puzzles on the board that the options name."""
    if game.face_down:
        return _face_down_of(board, game)
    if game.family and choose("family", game.family, FAMILIES + FILL_FAMILIES) in FILL_FAMILIES:
        return fill_of(board, game)
    mode = choose("mode", game.mode or default_mode, MODES)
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
    if board.graph is None:
        if board.scheme is not None and board.shape is None and board.map is None:
            board = board._replace(shape="9x9")
        shape, maze = shape_and_maze(board)
        if maze is None:
            return custom(shape, board.scheme, board.t)
        return custom(shape, board.scheme, board.t, floor=maze.floor.ravel(), links=maze.links)
    if not isinstance(own := _own_graph(board, board.graph), Board):
        raise InputError(f"{board.graph}: only a lattice can be played, with nodes like [4,2]")
    return custom(board=own)


def _face_down_of(board: BoardOptions, game: GameOptions) -> FaceDown:
    family = choose("family", game.family or "reckon", FAMILIES + FILL_FAMILIES)
    others = *board._replace(scheme=None), game.mode, game.dimensions, game.colors
    if family != "reckon" or given(others):
        raise InputError(
            "--face-down is a form of reckon that picks its own board; "
            "it takes --scheme, --difficulty and --seed"
        )
    return FaceDown(choose("difficulty", game.difficulty or "medium", DIFFICULTIES), board.scheme)


def fill_of(board: BoardOptions, game: GameOptions) -> Fill:
    """The kind of Fill puzzle that the options name."""
    family = choose("family", game.family or "dominoes", FILL_FAMILIES)
    if family == "dominoes":
        board = board._replace(tiles=False)
    if given(board) or given(game._replace(family=None, difficulty=None, seed=None)):
        raise InputError(
            "a Fill puzzle picks its own board, and takes only --family, --difficulty and --seed; "
            "`blindwalk paint --shape` opens a blank one"
        )
    return Fill(family, choose("difficulty", game.difficulty or "easy", DIFFICULTIES))


def lesson_named(target: str) -> Lesson | None:
    """A file of the same name comes first."""
    lesson = find_lesson(target)
    return None if lesson is None or Path(target).is_file() else lesson


def puzzles_in(target: str) -> Iterator[AnyPuzzle]:
    """The puzzles that a lesson's name, a file or an ID stands for."""
    if lesson := lesson_named(target):
        yield lesson.puzzle
    elif target == "-" or os.path.lexists(target):
        yield from stream_any(target)
    elif puzzle := named(target):
        yield puzzle
    else:
        near = difflib.get_close_matches(target[:60], [lesson.id for lesson in lessons()], 1, 0.8)
        advice = f"did you mean {near[0]}?" if near else "see `blindwalk list`"
        raise InputError(f"{quote(target)} is no such file, puzzle ID or lesson; {advice}")


def refuse_options(*options: tuple[object, ...]) -> None:
    """Raise InputError if any of these options was given beside an ID or a file."""
    if any(map(given, options)):
        raise InputError("an ID or a file is a whole puzzle: drop the options that make a new one")
