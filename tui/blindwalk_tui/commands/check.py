"""`check`: is the coloring observable?"""

from typing import Annotated

import typer

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.analysis.pairs import Verdict
from blindwalk.errors import InputError
from blindwalk.game.narration import show_nodes
from blindwalk.lattice.board import Board, is_plain
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count, in_a_row
from blindwalk.pictures.words import safe
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.printed_map import draw_if_it_fits
from blindwalk_tui.art.maps.rule_card import map_key
from blindwalk_tui.board_options import graph_of
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.options import BoardOptions

# The letters of the first walk's nodes and the twin's: the last, and the ones before.
_GLYPHS = ("X", "x"), ("Y", "y")


@board_flags(without="tiles")
def run(
    context: typer.Context,
    options: BoardOptions,
    require: Annotated[int | None, flags.option("T", "Ask about another t.", "--require")] = None,
    as_json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> int:
    """Decide exactly whether a coloring is observable.

    \b
    Examples:
      blindwalk check --scheme residue --shape 16x16 -t 3
      blindwalk check --scheme color2 --shape 9x9 --require 3
      blindwalk check --graph edges.csv --json
    """
    if options.graph is not None or options.tile_grid is not None:
        # With no scheme to choose, -t can only be the question.
        require, options = options.t if require is None else require, options._replace(t=None)
    graph, t = graph_of(options), None
    with progress("Searching pairs of walks") as report:
        if isinstance(graph, Board):
            own = scheme_of(graph)
            t = graph.lattice.require_t(own.t if own and require is None else require)
            verdict = check_board(graph, t, report)
        elif require is None:
            verdict = check_graph(graph, report)
        else:
            raise InputError("t counts directions, and a graph with named nodes has none")
    if as_json:
        answer = {"observable": verdict.observable, "colors": graph.colors_used}
        shown = list(map(graph.palette.name, verdict.colors)) or None
        more = {"steps": verdict.steps, "t": t, "witness_colors": shown}
        print_json({**answer, "witness": verdict.witness, **more})
    else:
        _describe(graph, t, verdict, Printer(flags.look(context, ascii)))
    return int(not verdict.observable)


def _spanning(board: Board, t: int) -> str:
    """What a walk must span. On tiles one link is enough, since its two ends show two colors."""
    if board.directed:
        return count(t, "direction")
    axes = "1 axis" if t == 1 else f"{t} axes"
    return axes if board.tiles else f"{axes}, over two links,"


def _describe(graph: Board | Graph, t: int | None, verdict: Verdict, printer: Printer) -> None:
    claim = f"{f'{t}-' if t else ''}observable, with {count(graph.colors_used, 'color')}"
    if verdict.witness is None:
        enough = f"{count(verdict.steps or 0, 'step')} or more"
        if isinstance(graph, Board):
            enough = _spanning(graph, t or 1)
        printer.say(f"Yes: {claim}. Any walk of {enough} tells where it ends.", "good")
        return
    colors = in_a_row([str(graph.palette.name(color)) for color in verdict.colors])
    if isinstance(graph, Board) and graph.tiles:
        colors += ", the starting tile first"
    printer.say(f"No: not {claim}.", "bad")
    printer.say(safe(f"These twin walks both show {colors}, and end apart:"))
    for (letter, _), walk in zip(_GLYPHS, verdict.witness, strict=True):
        printer.say(safe(f"{letter}: {show_nodes(graph, walk)}"), margin=2)
    if verdict.loop:
        printer.say(f"Both loop back after {count(verdict.loop, 'step')}, as often as you like.")
    if not verdict.shortest:
        printer.say("The search for a shorter pair was cut short.", "dim")
    if isinstance(graph, Board):
        walks = [[node for node in walk if not isinstance(node, str)] for walk in verdict.witness]
        nodes = {
            node: (small, "title")
            for (_, small), walk in zip(_GLYPHS, walks, strict=True)
            for node in walk
        }
        nodes |= {walk[-1]: (big, "cursor") for (big, _), walk in zip(_GLYPHS, walks, strict=True)}
        if drawing := draw_if_it_fits(graph, printer.width, Overlay(nodes, walks=walks)):
            printer.lines([(), *drawing])
            if not is_plain(graph):
                printer.lines([()])
                for text in map_key(graph):
                    printer.say(text, "dim")
