"""The list of commands, and what `blindwalk` does with none.

Every command needs the core, and so NumPy, which takes several times as long to load as all of
`blindwalk --help`. So nothing at the top of this module imports the core.
"""

from functools import partial, wraps
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from blindwalk_tui.commands import flags
from blindwalk_tui.completion import mend_zsh_script
from blindwalk_tui.options import LookOptions

# Each is a module of `commands`, here with the first line of its help.
COMMANDS = {
    "play": "Play one puzzle: a lesson, an ID, a file, or a new one.",
    "plan": "Find the steps that tell a few ghosts apart.",
    "paint": "Color a board so that no walker gets lost: a puzzle, or a blank board.",
    "daily": "Play today's puzzles, the same for everyone.",
    "train": "Play a round of short drills, for a score.",
    "list": "List the campaign's puzzles, with your stars.",
    "stats": "Show your accuracy, lead and streaks.",
    "solve": "Print a worked solution. The puzzle then replays unrated.",
    "export": "Write puzzles as data, or as worksheets to print.",
    "color": "Print a colored board.",
    "decode": "Say where a walk ends, from its colors. On tiles, the starting tile comes first.",
    "check": "Decide exactly whether a coloring is observable.",
    "design": "Find an observable coloring with few colors.",
    "schemes": "Compare the colors that each scheme uses.",
    "serve": "Serve the game to browsers, each with its own progress.",
    "settings": "Check the settings file, and print what is in force.",
}


class _LazyGroup(TyperGroup):
    """Holds a name and a line for each command, and loads the one that is chosen."""

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        name, listed, rest = super().resolve_command(ctx, args)
        return name, _load(name) if name and listed else None, rest


def _load(name: str) -> Any:
    """The command that a module's `run` declares, with the guard around its work."""
    from blindwalk_tui.commands.guard import guarded

    run = import_module(f"blindwalk_tui.commands.{name}").run
    alone = typer.Typer(add_completion=False, rich_markup_mode=None)

    @alone.command(name)
    @wraps(run)
    def command(**parsed: object) -> None:
        raise typer.Exit(guarded(partial(run, **parsed)))

    return typer.main.get_command(alone)


mend_zsh_script()
app = typer.Typer(
    cls=_LazyGroup,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
for _name, _summary in COMMANDS.items():
    app.command(_name, help=_summary)(lambda: None)


def _version(wanted: bool) -> None:
    if wanted:
        # It alone would add a fifth to `--help`.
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
        from blindwalk_tui.commands.launch import open_game

        raise typer.Exit(open_game(context.obj))
