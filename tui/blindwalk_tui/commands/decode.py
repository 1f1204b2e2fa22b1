"""`decode`: where each walk ends."""

from typing import Annotated, Any

import typer

from blindwalk.analysis.misread_tracker import MAX_MISREADS
from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.formats.sequences.read import parse_colors, read_walks
from blindwalk.formats.sequences.unread import ForgivingPalette
from blindwalk.game.corrections import corrections, explanation, wrong_steps
from blindwalk.game.locate import Location, as_misreads, locate
from blindwalk.game.narration import elimination, show_nodes
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Palette
from blindwalk.pictures.words import color_names, safe
from blindwalk.schemes.decoding import Step
from blindwalk_tui.board_options import graph_of
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.options import BoardOptions

_SHOWN = 10


@board_flags(without="tiles")
def run(
    context: typer.Context,
    words: Annotated[list[str] | None, typer.Argument(metavar="[COLOR]...")] = None,
    *,
    options: BoardOptions,
    file: Annotated[
        str | None, flags.option("FILE", "Walks, one a row; - is standard input.", "--file")
    ] = None,
    misreads: Annotated[
        int | None,
        flags.option(
            "K",
            f"Up to K colors, at most {MAX_MISREADS}, may be wrong, or ? if not read.",
            "--misreads",
        ),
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
      blindwalk decode --tile-grid floor.csv --file robot.log --misreads 2
    """
    graph = graph_of(options)
    palette = graph.palette
    if misreads is not None:
        as_misreads(misreads)
        palette = ForgivingPalette(palette.size, palette.names)
    walks = _walks(words or [], file, palette)
    if not walks[0]:
        if isinstance(graph, Board) and graph.tiles:
            raise InputError("give the tiles' colors, the starting tile first, or --file")
        raise InputError("give the colors seen, like 1 6 4 11, or --file")
    printer, statuses = Printer(flags.look(context, ascii)), set()
    for colors in walks:
        with progress("Following the colors") as report:
            location = locate(graph, colors, report, misreads)
        statuses.add(location.status)
        steps = _reasoning(graph, colors, location, misreads) if explain else []
        if as_json:
            repairs = {} if misreads is None else _misreads_json(graph, colors, location)
            print_json(_json(location, steps if explain else None) | repairs)
            continue
        printer.say(safe(_summary(graph, location)), "title")
        if steps and isinstance(graph, Board):
            for text in color_names(graph):
                printer.say(text, "dim", 2)
        for text in [step.text for step in steps] + corrections(graph, colors, location):
            printer.say(safe(text), margin=2)
    if misreads is None and "impossible" in statuses:
        tell("if a color may have been misread, try --misreads 1")
    return int(statuses != {"located"})


def _walks(words: list[str], file: str | None, palette: Palette) -> list[list[int]]:
    if words == ["-"] and file is None and palette.find("-") is None:
        words, file = [], "-"
    if words and file is not None:
        raise InputError("give the colors or --file, not both")
    return [parse_colors(words, palette)] if file is None else read_walks(file, palette)


def _summary(graph: Board | Graph, location: Location) -> str:
    despite = f", with {count(location.misreads, 'misread')}" if location.misreads else ""
    if location.position is not None:
        return f"located: {show_nodes(graph, [location.position])}{despite}"
    if not location.count or not location.candidates:
        return f"{location.status}: {location.reason}"
    nodes = show_nodes(graph, location.candidates[:_SHOWN])
    if location.count > _SHOWN:
        nodes += " …"
    decoder = f"; the decoder cannot say: {location.decoding.reason}" if location.decoding else ""
    return f"ambiguous: {location.count:,} candidates, {nodes}{despite}{decoder}"


def _reasoning(
    graph: Board | Graph, colors: list[int], location: Location, misreads: int | None
) -> list[Step]:
    if misreads is not None:
        with progress("Explaining each step") as report:
            return explanation(graph, colors, misreads, location, report)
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


def _misreads_json(graph: Board | Graph, colors: list[int], location: Location) -> dict[str, Any]:
    """The keys that --misreads adds, all null if no walk was found."""
    found = {
        "misreads": location.misreads,
        "corrected": list(map(graph.palette.name, location.corrected or ())),
        "wrong_steps": wrong_steps(graph, colors, location),
        "only_correction": location.only_correction,
    }
    return dict.fromkeys(found) if location.corrected is None else found
