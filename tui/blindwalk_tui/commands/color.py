"""`color`: the board, as a drawing or as data."""

from typing import Annotated, TextIO

import typer

from blindwalk.errors import warn
from blindwalk.formats.graphs.dot_writer import write_dot
from blindwalk.formats.graphs.edge_lists import csv_note, write_csv, write_json
from blindwalk.formats.tile_grids.write import write_tile_grid
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import lookalikes
from blindwalk.notebook import whole_svg
from blindwalk.pictures.words import safe
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.maps.printed_map import draw_whole
from blindwalk_tui.art.maps.rule_card import map_key
from blindwalk_tui.board_options import graph_of
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.output import Printer, chosen_format, opened
from blindwalk_tui.options import BoardOptions, Output


def _write_svg(graph: Board | Graph, file: TextIO) -> None:
    file.writelines(f"{element}\n" for element in whole_svg(graph))


WRITERS = {
    "json": write_json,
    "csv": write_csv,
    "dot": write_dot,
    "svg": _write_svg,
    "grid": write_tile_grid,
}
FORMATS = "text", *WRITERS
FormatFlag = Annotated[
    str | None, flags.option("F", "Default: by --out, or text.", "--format", words=FORMATS)
]


@board_flags(without="tiles")
def run(
    context: typer.Context,
    options: BoardOptions,
    format: FormatFlag = None,
    out: flags.Out = None,
    force: flags.Force = False,
    ascii: flags.Ascii = False,
) -> None:
    """Print a colored board.

    \b
    Examples:
      blindwalk color --scheme color2 --shape 9x9
      blindwalk color --scheme residue --shape 6x6 --lattice triangular --out board.svg
      blindwalk color --scheme corner --map maze.txt --format json
    """
    output = Output(format, out, force, flags.look(context, ascii))
    format = chosen_format(output, FORMATS)
    graph = graph_of(options)
    if isinstance(graph, Board):
        graph.lattice.require_trackable("list edge by edge")
    if format == "csv" and (note := csv_note(graph)):
        warn(note)
    if format not in ("text", "svg") and (alike := lookalikes(graph.palette)):
        warn(f"read it back with --literal, or {alike} will be taken as one color")
    with opened(output) as file:
        if format == "text":
            print_drawing(graph, Printer(output.look, file))
        else:
            WRITERS[format](graph, file)


def print_drawing(graph: Board | Graph, printer: Printer) -> None:
    """A board as a map with its key, and a graph as a list of edges."""
    if isinstance(graph, Graph):
        head = "→" if graph.directed else "─"
        for tail, other, color in graph.edges():
            printer.say(
                safe(f"{graph.label(tail)} ─{graph.palette.name(color)}{head} {graph.label(other)}")
            )
        return
    drawing = draw_whole(graph, printer.width)
    name = scheme_of(graph) or f"{graph.lattice} board"
    printer.say(f"{name}: {count(graph.colors_used, 'color')}", "title")
    printer.lines([(), *drawing, ()])
    for text in map_key(graph):
        printer.say(text, "dim")
