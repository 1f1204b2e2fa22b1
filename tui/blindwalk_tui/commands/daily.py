"""`daily`: the puzzle of a day."""

from datetime import date
from typing import Annotated

import typer

from blindwalk.errors import InputError, quote
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.inputs import opened_store
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.midend.requests import Daily
from blindwalk_tui.progress.stats import daily_share

_FIRST_DAY = date(2020, 1, 1)


def run(
    context: typer.Context,
    written: Annotated[
        str | None, flags.option("YYYY-MM-DD", "Another day's puzzle.", "--date")
    ] = None,
    share: Annotated[
        bool, flags.flag("--share", "Print the result to copy, and do not play.")
    ] = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> int:
    """Play today's puzzle, the same for everyone.

    \b
    Examples:
      blindwalk daily
      blindwalk daily --share
    """
    look = flags.look(context, ascii, theme, no_animation)
    try:
        day = date.today() if written is None else date.fromisoformat(written.strip())
    except ValueError:
        raise InputError(f"{quote(written)} is not a date like 2026-12-31") from None
    if not _FIRST_DAY <= day <= date.today():
        raise InputError(f"the daily puzzles run from {_FIRST_DAY} to today")
    status = 0 if share else launch(look, Daily(day))
    # After a game, the screen has shown the notices already.
    with opened_store(quiet=not share) as store:
        result = daily_share(store.milestones(), day)
    if result:
        Printer(look).say(result)
    elif share:
        tell(f"the puzzle of {day} has not been finished")
        return 1
    return status
