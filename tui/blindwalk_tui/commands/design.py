"""`design`: find an observable coloring with few colors."""

from functools import partial
from typing import Annotated, TextIO

import numpy as np
import typer

from blindwalk.designer.design import design
from blindwalk.designer.graphs import NoColoring
from blindwalk.designer.result import Design
from blindwalk.errors import InputError, warn
from blindwalk.formats.graphs.edge_lists import csv_note, write_json
from blindwalk.formats.tile_grids.write import require_grid
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import subgraph
from blindwalk_tui.board_options import (
    graph_in,
    lattice_kind,
    own_floor,
    shape_and_maze,
    with_portals,
)
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.color import FORMATS, WRITERS, FormatFlag, print_drawing
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.output import Printer, chosen_format, opened
from blindwalk_tui.commands.status_line import StatusLine
from blindwalk_tui.options import BoardOptions, Output, given


@board_flags(
    without="scheme",
    graph=flags.option("FILE", "A board or graph, with colors or without.", "--graph"),
    undirected=flags.flag("--undirected", "One color for both ways of a link."),
    color_by=flags.option("NAME", "Allowed as on check; the colors are ignored.", "--color-by"),
)
def run(
    context: typer.Context,
    options: BoardOptions,
    both_ways: Annotated[
        bool,
        flags.flag("--both-ways", "Each edge of --graph runs both ways, with a color for each."),
    ] = False,
    steps: Annotated[
        int | None,
        flags.option("T", "For named nodes: the most steps that it may take.", "--steps"),
    ] = None,
    seconds: Annotated[float, flags.option("N", "How long to search.", "--seconds")] = 10,
    seed: Annotated[
        str | None, flags.option("TEXT", "Other text, another search.", "--seed")
    ] = None,
    format: FormatFlag = None,
    out: flags.Out = None,
    force: flags.Force = False,
    ascii: flags.Ascii = False,
) -> int:
    """Find an observable coloring with few colors.

    It stops at a proven optimum, after --seconds, or on Ctrl+C, with the best so far.

    \b
    Examples:
      blindwalk design --shape 4x4 --undirected
      blindwalk design --map floor.txt --tiles -t 1 --seconds 30 --out floor.json
      blindwalk design --graph rooms.csv --steps 3
    """
    output = Output(format, out, force, flags.look(context, ascii))
    format = chosen_format(output, FORMATS)
    if both_ways and options.graph is None:
        raise InputError("--both-ways goes with --graph; other boards run both ways already")
    ground = _ground(options)
    if format == "grid":
        require_grid(ground, options.tiles)
    try:
        # The file is opened first, so that one in the way is refused before the wait.
        with opened(output) as file:
            with StatusLine() as status:
                found = design(
                    ground,
                    options.t,
                    tiles=options.tiles or None,
                    both_ways=both_ways,
                    steps=steps,
                    seconds=seconds,
                    seed=seed or "",
                    progress=partial(_show_search, status, seconds),
                    check_progress=partial(status.count, "Checking"),
                )
            _write(found, format, file, output)
    except NoColoring as reason:
        tell(str(reason))
        return 1
    if format != "text" or output.path not in (None, "-"):
        tell(" ".join(_summary(found)))
    return 0


def _ground(options: BoardOptions) -> Board | Graph:
    """What the options name, all in one color."""
    if options.tile_grid is not None:
        floor = own_floor(options._replace(t=None), options.tile_grid)
        return with_portals(floor, options.portals)
    if sum(source is not None for source in (options.shape, options.map, options.graph)) != 1:
        raise InputError("name one board: --shape, like 9x9, or --map, --graph or --tile-grid")
    if options.graph is None:
        ground: Board | Graph = _blank_board(options)
    elif given((options.lattice, options.walls)):
        raise InputError("--graph brings its own lattice and walls: drop --lattice and --walls")
    else:
        ground = graph_in(options.graph, options, ignore_colors=True)
    return with_portals(ground, options.portals)


def _blank_board(options: BoardOptions) -> Board:
    shape, maze = shape_and_maze(options._replace(undirected=False))
    kind = lattice_kind(options.lattice)
    lattice = Lattice(shape, not options.undirected, kind)
    lattice.require_trackable("design")
    passable = subgraph(lattice) if maze is None else maze.passable_on(kind)
    return Board.from_table(lattice, Palette(1), np.where(passable, np.int8(0), np.int8(NO_EDGE)))


def _write(found: Design, format: str, file: TextIO, output: Output) -> None:
    if found.stopped == "size":
        warn(f"too large to search further; {found.limit}")
    if not found.checked:
        warn("it is too large for the checker, so it rests on the formula's proof")
    if format == "csv" and (note := csv_note(found.board)):
        warn(note)
    if format == "text":
        printer = Printer(output.look, file)
        print_drawing(found.board, printer)
        printer.lines([()])
        for sentence in _summary(found):
            printer.say(sentence)
    elif format == "json":
        keys = ["t", "colors", "lower_bound", "optimal", "steps", "method", "stopped", "checked"]
        write_json(found.board, file, **{key: getattr(found, key) for key in keys})
    else:
        WRITERS[format](found.board, file)


def _summary(found: Design) -> list[str]:
    """What was found, and how near it is to the best possible."""
    if found.t is None:
        claim = "Observable"
        if found.steps is not None:
            claim += f" in {count(found.steps, 'step')}"
    else:
        claim = f"{found.t}-observable"
    sentences = [f"{claim} with {count(found.colors, 'color')} ({found.method})."]
    if found.optimal:
        return [*sentences, "That is proven optimal."]
    sentences.append(f"The lower bound is {found.lower_bound:,}, so it is not proven optimal.")
    if found.stopped == "time":
        sentences.append("More --seconds may find fewer.")
    elif found.stopped == "interrupt":
        sentences.append("The search was interrupted.")
    return sentences


def _show_search(status: StatusLine, seconds: float, colors: int, bound: int) -> None:
    text = f"{colors:,} colors so far, lower bound {bound:,}: {status.elapsed:.0f} of {seconds:g} s"
    status.show(text, ". Ctrl+C takes the best so far.")
