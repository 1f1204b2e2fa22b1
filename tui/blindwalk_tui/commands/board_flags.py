"""The flags that name a board, declared once for all the commands that take them."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

import typer

from blindwalk.lattice.geometry import LATTICE_KINDS
from blindwalk.schemes import SCHEMES
from blindwalk_tui.commands.flags import completing, flag, option
from blindwalk_tui.options import BoardOptions

_Command = Callable[..., int | None]

# The flag for each field of BoardOptions, in the order of the help.
FLAGS = {
    "scheme": typer.Option(
        "--scheme",
        metavar="NAME",
        help="A coloring, such as color2. `blindwalk schemes` lists them.",
        autocompletion=completing(SCHEMES),
    ),
    "shape": option("9x9", "The sides of the board, 1 to 6 of them.", "--shape"),
    "t": option("T", "Directions that a walk must span. Default: all.", "-t"),
    "map": option("FILE", "A text maze, Sokoban level or Moving AI map.", "--map"),
    "walls": option(
        "CHARS", "The walls of --map or --tile-grid: characters, or cells like 17,18.", "--walls"
    ),
    "graph": option(
        "FILE", "A colored graph: edge list, JSON, DOT, GraphML, GEXF or GML.", "--graph"
    ),
    "tile_grid": option("FILE", "A floor: a grid of tile colors, with # for walls.", "--tile-grid"),
    "undirected": flag("--undirected", "The edges of --graph run both ways."),
    "columns": option("FROM,TO", "The columns of --graph, by heading or number.", "--columns"),
    "color_by": option("NAME", "The column or attribute that is the color.", "--color-by"),
    "literal": flag("--literal", "Take names and labels exactly as written."),
    "as_listed": flag("--as-listed", "Take edges as listed, however they are drawn."),
    "lattice": option("KIND", "Default: square.", "--lattice", words=LATTICE_KINDS),
    "tiles": flag("--tiles", "Put the colors on the nodes."),
    "portals": option("N", "Add so many one-way long links.", "--portals"),
}


def board_flags(without: str = "", **reworded: Any) -> Callable[[_Command], _Command]:
    """Decorates a command that has a BoardOptions parameter, which the `FLAGS` then fill.

    `without` lists the fields that get no flag, between spaces. `reworded` replaces their flags.
    """
    flags = {
        field: one for field, one in (FLAGS | reworded).items() if field not in without.split()
    }

    def decorate(run: _Command) -> _Command:
        signature = inspect.signature(run)
        own = [p.replace(kind=p.KEYWORD_ONLY) for p in signature.parameters.values()]
        place = [parameter.annotation for parameter in own].index(BoardOptions)
        name = own[place].name
        own[place : place + 1] = [_parameter(field, one) for field, one in flags.items()]

        @wraps(run)
        def command(**parsed: Any) -> int | None:
            board = BoardOptions(**{field: parsed.pop(field) for field in flags})
            return run(**parsed, **{name: board})

        # Typer finds a command's flags in its signature.
        command.__signature__ = signature.replace(parameters=own)  # type: ignore[attr-defined]
        return command

    return decorate


def _parameter(field: str, flag: Any) -> inspect.Parameter:
    """The parameter by which Typer reads a field of BoardOptions from this `flag`."""
    declared = inspect.signature(BoardOptions).parameters[field]
    annotation = Annotated[declared.annotation, flag]  # type: ignore[name-defined]
    return declared.replace(kind=declared.KEYWORD_ONLY, annotation=annotation)
