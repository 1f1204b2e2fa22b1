"""The flags that name a board or a new puzzle. Their words are the core's own lists."""

from typing import Annotated

import typer

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import ALL_FAMILIES
from blindwalk.kinds.walk.puzzle import MODES
from blindwalk.lattice.geometry import LATTICE_KINDS
from blindwalk.schemes import SCHEMES
from blindwalk.trainer.campaign import lessons
from blindwalk_tui.commands.flags import completing, flag, option


def lesson_ids(incomplete: str) -> list[str]:
    """The lessons' IDs that the shell can complete this with."""
    return [lesson.id for lesson in lessons() if lesson.id.startswith(incomplete)]


Scheme = Annotated[
    str | None,
    typer.Option(
        "--scheme",
        metavar="NAME",
        help="A coloring, such as color2. `blindwalk schemes` lists them.",
        autocompletion=completing(SCHEMES),
    ),
]
SHAPE = option("9x9", "The sides of the board, 1 to 6 of them.", "--shape")
Shape = Annotated[str | None, SHAPE]
T = Annotated[int | None, option("T", "Directions that a walk must span. Default: all.", "-t")]
Map = Annotated[str | None, option("FILE", "A text maze, Sokoban level or Moving AI map.", "--map")]
Walls = Annotated[
    str | None,
    option(
        "CHARS", "The walls of --map or --tile-grid: characters, or cells like 17,18.", "--walls"
    ),
]
Graph = Annotated[
    str | None,
    option("FILE", "A colored graph: edge list, JSON, DOT, GraphML, GEXF or GML.", "--graph"),
]
TileGrid = Annotated[
    str | None, option("FILE", "A floor: a grid of tile colors, with # for walls.", "--tile-grid")
]
Undirected = Annotated[bool, flag("--undirected", "The edges of --graph run both ways.")]
Columns = Annotated[
    str | None, option("FROM,TO", "The columns of --graph, by heading or number.", "--columns")
]
ColorBy = Annotated[
    str | None, option("NAME", "The column or attribute that is the color.", "--color-by")
]
Literal = Annotated[bool, flag("--literal", "Take names and labels exactly as written.")]
AsListed = Annotated[bool, flag("--as-listed", "Take edges as listed, however they are drawn.")]
Lattice = Annotated[
    str | None, option("KIND", "Default: square.", "--lattice", words=LATTICE_KINDS)
]
Tiles = Annotated[bool, flag("--tiles", "Put the colors on the nodes.")]
Portals = Annotated[int | None, option("N", "Add so many one-way long links.", "--portals")]

Family = Annotated[
    str | None,
    option("F", "The kind of puzzle.", "--family", words=ALL_FAMILIES),
]
Mode = Annotated[str | None, option("M", "Who picks the moves.", "--mode", words=MODES)]
Difficulty = Annotated[
    str | None, option("D", "Graded by the solver.", "--difficulty", words=DIFFICULTIES)
]
Dimensions = Annotated[int | None, option("N", "2 or 3, for a family.", "--dimensions")]
Colors = Annotated[int | None, option("N", "Colors to deal, 2 to 4, with no scheme.", "--colors")]
Seed = Annotated[str | None, option("TEXT", "The same text gives the same puzzle.", "--seed")]
NoMap = Annotated[bool, flag("--no-map", "Hide the map: only the rule card is shown.")]
FaceDown = Annotated[bool, flag("--face-down", "Reckon by turning over as few colors as will do.")]
