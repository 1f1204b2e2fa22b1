"""How a flag is declared, and the flags for looks and output. The core is not imported here."""

from collections.abc import Callable, Collection
from typing import Annotated, Any

import typer

from blindwalk_tui.options import THEME_NAMES, LookOptions


def option(metavar: str, text: str, *flags: str, words: Collection[str] = ()) -> Any:
    """An option with a value. Its help lists the `words`, and the shell completes them."""
    if words:
        text += f" One of: {', '.join(words)}."
    return typer.Option(
        *flags, metavar=metavar, help=text, autocompletion=completing(words) if words else None
    )


def flag(name: str, text: str) -> Any:
    """An option with no value."""
    return typer.Option(name, help=text)


def completing(words: Collection[str]) -> Callable[[str], list[str]]:
    """A function that gives the shell those of the words that start with what was typed."""
    return lambda incomplete: [word for word in words if word.startswith(incomplete)]


def look(
    context: typer.Context, ascii: bool, theme: str | None = None, no_animation: bool = False
) -> LookOptions:
    """A command's own flags for looks, joined with any that came before its name."""
    before: LookOptions = context.obj
    return LookOptions(
        ascii or before.ascii, theme or before.theme, no_animation or before.no_animation
    )


Ascii = Annotated[bool, flag("--ascii", "Draw with ASCII characters only.")]
Theme = Annotated[
    str | None,
    option("NAME", "The colors.", "--theme", words=THEME_NAMES),
]
NoAnimation = Annotated[bool, flag("--no-animation", "Show the reveal at once.")]
Json = Annotated[bool, flag("--json", "Print JSON.")]
Out = Annotated[
    str | None, option("PATH", "Write to this file, whole or not at all.", "--out", "-o")
]
Force = Annotated[bool, flag("--force", "Replace the file if it exists.")]
