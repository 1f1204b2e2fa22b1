"""`decode`: where each walk ends."""

from typing import Annotated, Any

import typer

from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.formats.sequences.read import parse_colors, read_walks
from blindwalk.game.locate import Location, locate
from blindwalk.game.narration import elimination
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.graph import Graph
from blindwalk.pictures.words import color_names, safe
from blindwalk.schemes.decoding import Step
from blindwalk_tui.board_options import graph_of
from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.options import BoardOptions

_SHOWN = 10


def run(
    context: typer.Context,
    words: Annotated[list[str] | None, typer.Argument(metavar="[COLOR]...")] = None,
    scheme: puzzle_flags.Scheme = None,
    shape: puzzle_flags.Shape = None,
    t: puzzle_flags.T = None,
    map_file: puzzle_flags.Map = None,
    walls: puzzle_flags.Walls = None,
    graph_file: puzzle_flags.Graph = None,
    tile_grid: puzzle_flags.TileGrid = None,
    undirected: puzzle_flags.Undirected = False,
    lattice: puzzle_flags.Lattice = None,
    portals: puzzle_flags.Portals = None,
    file: Annotated[
        str | None, flags.option("FILE", "Walks, one a row; - is standard input.", "--file")
    ] = None,
    explain: Annotated[bool, flags.flag("--explain", "Show the reasoning.")] = False,
    as_json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> int:
    """Say where a walk ends, from its colors. On tiles, the starting tile comes first.

    \b
    Examples:
      blindwalk decode --scheme color2 --shape 1000x1000 19 72 41 123 --explain
      blindwalk decode --graph edges.csv --file walks.csv --json
    """
    options = BoardOptions(
        scheme,
        shape,
        t,
        map_file,
        graph_file,
        undirected,
        walls,
        lattice,
        portals=portals,
        tile_grid=tile_grid,
    )
    graph = graph_of(options)
    if words == ["-"] and file is None and graph.palette.find("-") is None:
        words, file = [], "-"
    if words and file is not None:
        raise InputError("give the colors or --file, not both")
    walks = (
        [parse_colors(words or [], graph.palette)]
        if file is None
        else read_walks(file, graph.palette)
    )
    if not walks[0]:
        if isinstance(graph, Board) and graph.tiles:
            raise InputError("give the tiles' colors, the starting tile first, or --file")
        raise InputError("give the colors seen, like 1 6 4 11, or --file")
    printer, all_located = Printer(flags.look(context, ascii)), True
    for colors in walks:
        with progress("Following the colors") as report:
            location = locate(graph, colors, report)
        all_located &= location.status == "located"
        steps = _reasoning(graph, colors, location) if explain else []
        if as_json:
            print_json(_json(location, steps if explain else None))
            continue
        printer.say(safe(_summary(location)), "title")
        if steps and isinstance(graph, Board):
            for text in color_names(graph):
                printer.say(text, "dim", 2)
        for step in steps:
            printer.say(safe(step.text), margin=2)
    return int(not all_located)


def _summary(location: Location) -> str:
    if location.position is not None:
        return f"located: {show_node(location.position)}"
    if not location.count or not location.candidates:
        return f"{location.status}: {location.reason}"
    nodes = " ".join(map(show_node, location.candidates[:_SHOWN]))
    if location.count > _SHOWN:
        nodes += " …"
    decoder = f"; the decoder cannot say: {location.decoding.reason}" if location.decoding else ""
    return f"ambiguous: {location.count:,} candidates, {nodes}{decoder}"


def _reasoning(graph: Board | Graph, colors: list[int], location: Location) -> list[Step]:
    decoding = location.decoding
    steps = list(decoding.steps if decoding else ())
    if (decoding is None or decoding.status == "not yet") and location.count is not None:
        with progress("Explaining each step") as report:
            lines = elimination(graph, list(map(Observation, colors)), progress=report)
        steps += [Step("eliminate", text) for text in lines]
    return steps


def _json(location: Location, steps: list[Step] | None) -> dict[str, Any]:
    found: dict[str, Any] = {
        "status": location.status,
        "position": location.position,
        "candidates": location.candidates,
    }
    if location.status != "located":
        found |= {"count": location.count, "reason": location.reason or None}
    if steps is not None:
        found["steps"] = [
            {"kind": step.kind, "text": step.text, "given": dict(step.given), "answer": step.answer}
            for step in steps
        ]
    return found
