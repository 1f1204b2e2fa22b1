"""The flags that several commands share. Nothing heavy is imported, so --help stays quick."""

from typing import Annotated, Any

import typer


def option(metavar: str, text: str, *flags: str, words: str = "") -> Any:
    """An option with a value. `words` are what the shell completes it with."""

    def complete(incomplete: str) -> list[str]:
        return [word for word in words.split() if word.startswith(incomplete)]

    if words:
        text += f" One of: {', '.join(words.split())}."
    return typer.Option(
        *flags, metavar=metavar, help=text, autocompletion=complete if words else None
    )


def flag(name: str, text: str) -> Any:
    """An option with no value."""
    return typer.Option(name, help=text)


def _scheme_names(incomplete: str) -> list[str]:
    from blindwalk.schemes import SCHEMES

    return [name for name in SCHEMES if name.startswith(incomplete)]


def lesson_ids(incomplete: str) -> list[str]:
    """The lessons' IDs that the shell can complete this with."""
    from blindwalk.trainer.campaign import lessons

    return [lesson.id for lesson in lessons() if lesson.id.startswith(incomplete)]


Text = str | None
Scheme = Annotated[
    Text,
    typer.Option(
        "--scheme",
        metavar="NAME",
        help="A coloring, such as color2. `blindwalk schemes` lists them.",
        autocompletion=_scheme_names,
    ),
]
Shape = Annotated[Text, option("9x9", "The sides of the board, 1 to 6 of them.", "--shape")]
T = Annotated[int | None, option("T", "Directions that a walk must span. Default: all.", "-t")]
Map = Annotated[Text, option("FILE", "A text maze, Sokoban level or Moving AI map.", "--map")]
Walls = Annotated[Text, option("CHARS", "The walls of --map; all else is floor.", "--walls")]
Graph = Annotated[
    Text, option("FILE", "A colored graph: edge list, JSON, DOT, GraphML, GEXF or GML.", "--graph")
]
Undirected = Annotated[bool, flag("--undirected", "The edges of --graph run both ways.")]
Lattice = Annotated[
    Text, option("KIND", "Default: square.", "--lattice", words="square triangular hexagonal")
]
Tiles = Annotated[bool, flag("--tiles", "Put the colors on the nodes.")]
Portals = Annotated[int | None, option("N", "Add so many one-way long links.", "--portals")]

Family = Annotated[
    Text,
    option("F", "The kind of puzzle.", "--family", words="deduce race reckon dominoes streets"),
]
Mode = Annotated[Text, option("M", "Who picks the moves.", "--mode", words="steer follow")]
Difficulty = Annotated[
    Text, option("D", "Graded by the solver.", "--difficulty", words="easy medium hard expert")
]
Dimensions = Annotated[int | None, option("N", "2 or 3, for a family.", "--dimensions")]
Colors = Annotated[int | None, option("N", "Colors to deal, 2 to 4, with no scheme.", "--colors")]
Seed = Annotated[Text, option("TEXT", "The same text gives the same puzzle.", "--seed")]
NoMap = Annotated[bool, flag("--no-map", "Hide the map: only the rule card is shown.")]
FaceDown = Annotated[bool, flag("--face-down", "Reckon by turning over as few colors as will do.")]

Ascii = Annotated[bool, flag("--ascii", "Draw with ASCII characters only.")]
Theme = Annotated[
    Text,
    option("NAME", "The colors.", "--theme", words="dark light colorblind colorblind-light mono"),
]
NoAnimation = Annotated[bool, flag("--no-animation", "Show the reveal at once.")]
Json = Annotated[bool, flag("--json", "Print JSON.")]
Out = Annotated[Text, option("PATH", "Write to this file, whole or not at all.", "--out", "-o")]
Force = Annotated[bool, flag("--force", "Replace the file if it exists.")]
