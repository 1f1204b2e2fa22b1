"""The commands of `blindwalk`, as Typer declares them."""

import copy
import sys
from typing import Annotated

import typer

from blindwalk_tui import flags
from blindwalk_tui.dispatch import run_command, whole_process
from blindwalk_tui.options import BoardOptions, GameOptions, LookOptions, Output

app = typer.Typer(
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


def main() -> None:
    """Run the command line, and exit with its status."""
    with whole_process():
        _app_for(sys.argv[1:2])(prog_name="blindwalk")


def _app_for(names: list[str]) -> typer.Typer:
    """The app with only the command of this name, if any, since Typer builds all that it has."""
    wanted = [info for info in app.registered_commands if _name_of(info) in names]
    if not wanted:
        return app
    narrowed = copy.copy(app)
    narrowed.registered_commands = wanted
    return narrowed


def _name_of(info: typer.models.CommandInfo) -> str:
    assert info.callback
    return info.name or info.callback.__name__


def _run(command: str, *arguments: object) -> None:
    raise typer.Exit(run_command(command, *arguments))


def _look(context: typer.Context, *own: bool | str | None) -> LookOptions:
    """These options work before the command's name as well as after it."""
    before = context.obj or LookOptions()
    return LookOptions._make(
        [*(a or b for a, b in zip(own, before, strict=False)), *before[len(own) :]]
    )


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"blindwalk {version('blindwalk')}")
        raise typer.Exit


@app.callback(invoke_without_command=True)
def root(
    context: typer.Context,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """You can see the map, but not yourself. Walk, watch the colors, and say where you are.

    With no command, the game opens. Exit status: 0 yes, 1 a well-formed no, 2 bad input.

    \b
    Examples:
      blindwalk
      blindwalk play --family race --difficulty hard
      blindwalk decode --scheme color2 --shape 9x9 1 6 4 11
      blindwalk export --count 10 --out class.html
    """
    context.obj = LookOptions(ascii, theme, no_animation)
    if context.invoked_subcommand is None:
        _run("play.home", context.obj)


@app.command()
def play(
    context: typer.Context,
    target: Annotated[
        flags.Text, typer.Argument(metavar="[ID or FILE]", autocompletion=flags.lesson_ids)
    ] = None,
    family: flags.Family = None,
    mode: flags.Mode = None,
    difficulty: flags.Difficulty = None,
    dimensions: flags.Dimensions = None,
    seed: flags.Seed = None,
    scheme: flags.Scheme = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: flags.Graph = None,
    undirected: flags.Undirected = False,
    lattice: flags.Lattice = None,
    tiles: flags.Tiles = False,
    portals: flags.Portals = None,
    colors: flags.Colors = None,
    no_map: flags.NoMap = False,
    face_down: flags.FaceDown = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> None:
    """Play one puzzle: a lesson, an ID, a file, or a new one.

    \b
    Examples:
      blindwalk play --difficulty hard --seed "any text"
      blindwalk play --scheme color2 --shape 1000x1000 --no-map
      blindwalk play --lattice hexagonal --tiles --portals 4
      blindwalk play --face-down --difficulty easy
      blindwalk play --map maze.txt --mode follow
      blindwalk play bw1-dsm2-k3x9q7ab
    """
    board = BoardOptions(scheme, shape, t, map, graph, undirected, walls, lattice, tiles, portals)
    game = GameOptions(family, mode, difficulty, dimensions, colors, seed, no_map, face_down)
    _run("play", target, board, game, _look(context, ascii, theme, no_animation))


@app.command()
def paint(
    context: typer.Context,
    target: Annotated[flags.Text, typer.Argument(metavar="[ID or FILE]")] = None,
    family: Annotated[
        flags.Text,
        flags.option("F", "The kind of Fill puzzle.", "--family", words="dominoes streets"),
    ] = None,
    difficulty: flags.Difficulty = None,
    seed: flags.Seed = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    undirected: Annotated[
        bool, flags.flag("--undirected", "Give each link just one color.")
    ] = False,
    lattice: flags.Lattice = None,
    tiles: flags.Tiles = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> None:
    """Color a board so that no walker gets lost: a puzzle, or a blank board.

    \b
    Examples:
      blindwalk paint
      blindwalk paint --family streets --difficulty medium
      blindwalk paint fewest-nine-tiles
      blindwalk paint --shape 5x5 --tiles -t 1
    """
    board = BoardOptions(None, shape, t, map, None, undirected, walls, lattice, tiles)
    game = GameOptions(family, difficulty=difficulty, seed=seed)
    _run("paint", target, board, game, _look(context, ascii, theme, no_animation))


@app.command()
def daily(
    context: typer.Context,
    date: Annotated[
        flags.Text, flags.option("YYYY-MM-DD", "Another day's puzzle.", "--date")
    ] = None,
    share: Annotated[
        bool, flags.flag("--share", "Print the result to copy, and do not play.")
    ] = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> None:
    """Play today's puzzle, the same for everyone.

    \b
    Examples:
      blindwalk daily
      blindwalk daily --share
    """
    _run("daily", date, share, _look(context, ascii, theme, no_animation))


@app.command()
def train(
    context: typer.Context,
    skill: Annotated[
        flags.Text,
        flags.option(
            "NAME",
            "Drill just this.",
            "--skill",
            words="split locate plan known blank clash pair trace remainders polynomial signs",
        ),
    ] = None,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
) -> None:
    """Play a round of short drills, for a score.

    \b
    Examples:
      blindwalk train
      blindwalk train --skill remainders
    """
    _run("train", skill, _look(context, ascii, theme))


@app.command("list")
def list_(context: typer.Context, json: flags.Json = False, ascii: flags.Ascii = False) -> None:
    """List the campaign's puzzles, with your stars.

    \b
    Example:
      blindwalk list --json
    """
    _run("list", json, _look(context, ascii))


@app.command()
def stats(context: typer.Context, json: flags.Json = False, ascii: flags.Ascii = False) -> None:
    """Show your accuracy, lead and streaks.

    \b
    Example:
      blindwalk stats --json
    """
    _run("stats", json, _look(context, ascii))


@app.command()
def solve(
    context: typer.Context,
    target: Annotated[str, typer.Argument(metavar="ID or FILE", autocompletion=flags.lesson_ids)],
    ascii: flags.Ascii = False,
) -> None:
    """Print a worked solution. The puzzle then replays unrated.

    \b
    Examples:
      blindwalk solve bw1-dsm2-k3x9q7ab
      blindwalk solve puzzle.json
    """
    _run("solve", target, _look(context, ascii))


@app.command()
def export(
    context: typer.Context,
    targets: Annotated[
        list[str] | None, typer.Argument(metavar="[ID or FILE]...", autocompletion=flags.lesson_ids)
    ] = None,
    format: Annotated[
        flags.Text,
        flags.option(
            "F", "Default: by --out, or json.", "--format", words="json jsonl csv html md txt"
        ),
    ] = None,
    out: flags.Out = None,
    force: flags.Force = False,
    no_answers: Annotated[
        bool, flags.flag("--no-answers", "Leave out walk, par, key and ID.")
    ] = False,
    count: Annotated[
        int | None, flags.option("N", "How many puzzles to generate.", "--count")
    ] = None,
    family: flags.Family = None,
    mode: flags.Mode = None,
    difficulty: flags.Difficulty = None,
    dimensions: flags.Dimensions = None,
    seed: flags.Seed = None,
    scheme: flags.Scheme = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: flags.Graph = None,
    undirected: flags.Undirected = False,
    lattice: flags.Lattice = None,
    tiles: flags.Tiles = False,
    portals: flags.Portals = None,
    colors: flags.Colors = None,
    no_map: flags.NoMap = False,
    face_down: flags.FaceDown = False,
    ascii: flags.Ascii = False,
) -> None:
    """Write puzzles as data, or as worksheets to print.

    \b
    Examples:
      blindwalk export --count 100 --seed demo --format jsonl
      blindwalk export --family reckon --count 12 --out class.html
      blindwalk export puzzles.jsonl --no-answers --out handout.md
    """
    board = BoardOptions(scheme, shape, t, map, graph, undirected, walls, lattice, tiles, portals)
    game = GameOptions(family, mode, difficulty, dimensions, colors, seed, no_map, face_down)
    output = Output(format, out, force, _look(context, ascii))
    _run("export", targets or [], board, game, count, not no_answers, output)


@app.command()
def color(
    context: typer.Context,
    scheme: flags.Scheme = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: flags.Graph = None,
    undirected: flags.Undirected = False,
    lattice: flags.Lattice = None,
    portals: flags.Portals = None,
    format: Annotated[
        flags.Text,
        flags.option("F", "Default: by --out, or text.", "--format", words="text json csv dot svg"),
    ] = None,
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
    board = BoardOptions(scheme, shape, t, map, graph, undirected, walls, lattice, portals=portals)
    _run("color", board, Output(format, out, force, _look(context, ascii)))


@app.command()
def decode(
    context: typer.Context,
    colors: Annotated[list[str] | None, typer.Argument(metavar="[COLOR]...")] = None,
    scheme: flags.Scheme = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: flags.Graph = None,
    undirected: flags.Undirected = False,
    lattice: flags.Lattice = None,
    portals: flags.Portals = None,
    file: Annotated[
        flags.Text, flags.option("FILE", "Walks, one a row; - is standard input.", "--file")
    ] = None,
    explain: Annotated[bool, flags.flag("--explain", "Show the reasoning.")] = False,
    json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> None:
    """Say where a walk ends, from its colors. On tiles, the starting tile comes first.

    \b
    Examples:
      blindwalk decode --scheme color2 --shape 1000x1000 19 72 41 123 --explain
      blindwalk decode --graph edges.csv --file walks.csv --json
    """
    board = BoardOptions(scheme, shape, t, map, graph, undirected, walls, lattice, portals=portals)
    _run("decode", board, colors or [], file, explain, json, _look(context, ascii))


@app.command()
def check(
    context: typer.Context,
    scheme: flags.Scheme = None,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: flags.Graph = None,
    undirected: flags.Undirected = False,
    lattice: flags.Lattice = None,
    portals: flags.Portals = None,
    require: Annotated[int | None, flags.option("T", "Ask about another t.", "--require")] = None,
    json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> None:
    """Decide exactly whether a coloring is observable.

    \b
    Examples:
      blindwalk check --scheme residue --shape 16x16 -t 3
      blindwalk check --scheme color2 --shape 9x9 --require 3
      blindwalk check --graph edges.csv --json
    """
    board = BoardOptions(scheme, shape, t, map, graph, undirected, walls, lattice, portals=portals)
    _run("check", board, require, json, _look(context, ascii))


@app.command()
def design(
    context: typer.Context,
    shape: flags.Shape = None,
    t: flags.T = None,
    map: flags.Map = None,
    walls: flags.Walls = None,
    graph: Annotated[
        flags.Text, flags.option("FILE", "A board or graph, with colors or without.", "--graph")
    ] = None,
    undirected: Annotated[
        bool, flags.flag("--undirected", "One color for both ways of a link.")
    ] = False,
    lattice: flags.Lattice = None,
    tiles: flags.Tiles = False,
    portals: flags.Portals = None,
    steps: Annotated[
        int | None,
        flags.option("T", "For named nodes: the most steps that it may take.", "--steps"),
    ] = None,
    seconds: Annotated[float, flags.option("N", "How long to search.", "--seconds")] = 10,
    seed: Annotated[
        flags.Text, flags.option("TEXT", "Other text, another search.", "--seed")
    ] = None,
    format: Annotated[
        flags.Text,
        flags.option("F", "Default: by --out, or text.", "--format", words="text json csv dot svg"),
    ] = None,
    out: flags.Out = None,
    force: flags.Force = False,
    ascii: flags.Ascii = False,
) -> None:
    """Find an observable coloring with few colors.

    It stops at a proven optimum, after --seconds, or on Ctrl+C, with the best so far.

    \b
    Examples:
      blindwalk design --shape 4x4 --undirected
      blindwalk design --map floor.txt --tiles -t 1 --seconds 30 --out floor.json
      blindwalk design --graph rooms.csv --steps 3
    """
    board = BoardOptions(None, shape, t, map, graph, undirected, walls, lattice, tiles, portals)
    output = Output(format, out, force, _look(context, ascii))
    _run("design", board, steps, seconds, seed, output)


@app.command()
def schemes(
    context: typer.Context,
    shape: flags.Shape = "16x16",
    t: flags.T = None,
    lattice: flags.Lattice = None,
    json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> None:
    """Compare the colors that each scheme uses.

    \b
    Examples:
      blindwalk schemes --shape 16x16
      blindwalk schemes --shape 16x16 --lattice hexagonal -t 3
    """
    _run("schemes", shape, lattice, t, json, _look(context, ascii))


@app.command()
def serve(
    host: Annotated[
        str, flags.option("H", "0.0.0.0 lets other machines in.", "--host")
    ] = "127.0.0.1",
    port: Annotated[int, flags.option("P", "0 takes any free port.", "--port")] = 8000,
    games: Annotated[int, flags.option("N", "The most games at once.", "--games")] = 40,
    visitors: Annotated[int, flags.option("N", "The most visitors to keep.", "--visitors")] = 1000,
) -> None:
    """Serve the game to browsers, each with its own progress.

    \b
    Examples:
      blindwalk serve
      blindwalk serve --host 0.0.0.0 --port 8080
    """
    _run("serve", host, port, games, visitors)


@app.command()
def settings() -> None:
    """Check the settings file, and print what is in force.

    \b
    Example:
      blindwalk settings
    """
    _run("settings")
