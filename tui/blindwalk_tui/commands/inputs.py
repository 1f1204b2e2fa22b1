"""Options and arguments to boards, recipes and puzzles."""

import difflib
import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from blindwalk.errors import InputError, choose, quote
from blindwalk.formats.boards import read_graph
from blindwalk.formats.maps import read_map
from blindwalk.formats.puzzles import stream_puzzles
from blindwalk.game.puzzle import DIFFICULTIES, FAMILIES, MODES, Mode, Puzzle
from blindwalk.generator.generate import from_id
from blindwalk.generator.recipe import Custom, Preset, Recipe, looks_like_id
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Mask
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import parse_shape
from blindwalk.lattice.subgraph import on_floor
from blindwalk.schemes import make_scheme
from blindwalk.trainer.campaign import Lesson, find_lesson, lessons
from blindwalk_tui.options import BoardOptions, GameOptions, given


def graph_of(options: BoardOptions) -> Board | Graph:
    if options.graph is not None:
        if given((options.scheme, options.shape, options.map, options.t)):
            raise InputError("--graph brings its own colors: drop --scheme, --shape, --map and -t")
        return read_graph(options.graph, options.undirected)
    if options.scheme is None:
        raise InputError("name a board: --scheme with --shape or --map, or --graph")
    shape, floor = _ground(options)
    scheme = make_scheme(options.scheme, shape, options.t)
    return Board(scheme, None if floor is None else on_floor(scheme.lattice, floor))


def _ground(options: BoardOptions) -> tuple[tuple[int, ...], Mask | None]:
    if options.undirected:
        raise InputError("--undirected goes with --graph; a scheme settles this itself")
    if (options.shape is None) == (options.map is None):
        raise InputError("give either --shape, like 9x9, or --map")
    if options.map is None:
        return parse_shape(options.shape or ""), None
    floor = read_map(options.map)
    return floor.shape, floor.ravel()


def recipe_of(board: BoardOptions, game: GameOptions, default_mode: Mode = "steer") -> Recipe:
    mode = choose("mode", game.mode or default_mode, MODES)
    difficulty = (
        None if game.difficulty is None else choose("difficulty", game.difficulty, DIFFICULTIES)
    )
    if not given(board):
        family = choose("family", game.family or ("reckon" if game.no_map else "deduce"), FAMILIES)
        if game.no_map and family != "reckon":
            raise InputError(f"a {family} puzzle needs its map; --no-map is for reckon")
        if game.colors is not None:
            raise InputError("--colors needs a --shape or a --map to deal them on")
        return Preset(
            family, mode, difficulty or "medium", 2 if game.dimensions is None else game.dimensions
        )
    if given((game.family, game.dimensions)):
        raise InputError("--family and --dimensions pick a board, so they cannot go with your own")
    custom = partial(
        Custom, colors=game.colors, mode=mode, difficulty=difficulty, show_map=not game.no_map
    )
    if board.graph is None:
        if board.scheme is not None and board.shape is None and board.map is None:
            board = board._replace(shape="9x9")
        shape, floor = _ground(board)
        return custom(shape, board.scheme, board.t, floor=floor)
    if not isinstance(own := graph_of(board), Board):
        raise InputError(f"{board.graph}: only a lattice can be played, with nodes like [4,2]")
    return custom(board=own)


def lesson_named(target: str) -> Lesson | None:
    """A file of the same name comes first."""
    lesson = find_lesson(target)
    return None if lesson is None or Path(target).is_file() else lesson


def puzzles_in(target: str) -> Iterator[Puzzle]:
    if lesson := lesson_named(target):
        yield lesson.puzzle
    elif target == "-" or os.path.lexists(target):
        yield from stream_puzzles(target)
    elif looks_like_id(target):
        yield from_id(target)
    else:
        near = difflib.get_close_matches(target[:60], [lesson.id for lesson in lessons()], 1, 0.8)
        advice = f"did you mean {near[0]}?" if near else "see `blindwalk list`"
        raise InputError(f"{quote(target)} is no such file, puzzle ID or lesson; {advice}")


def refuse_options(*options: tuple[object, ...]) -> None:
    if any(map(given, options)):
        raise InputError("an ID or a file is a whole puzzle: drop the options that make a new one")
