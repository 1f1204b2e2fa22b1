"""`daily`: the puzzles of a day."""

from datetime import date
from typing import Annotated

import typer

from blindwalk.errors import InputError, choose, quote, warn
from blindwalk.trainer.daily import CAREFUL_FROM
from blindwalk.trainer.tracks import TRACKS, Track
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.inputs import opened_store
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.midend.requests import Daily
from blindwalk_tui.progress.stats import daily_share

_FIRST_DAY = date(2020, 1, 1)
_FAMILIES: dict[str, Track] = {"careful": "walk", **{track: track for track in TRACKS}}


def run(
    context: typer.Context,
    written: Annotated[
        str | None, flags.option("YYYY-MM-DD", "Another day's puzzles.", "--date")
    ] = None,
    family: Annotated[
        str | None, flags.option("F", "Default: the walk.", "--family", words=_FAMILIES)
    ] = None,
    share: Annotated[
        bool, flags.flag("--share", "Print the result to copy, and do not play.")
    ] = False,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> int:
    """Play today's puzzles, the same for everyone.

    \b
    Examples:
      blindwalk daily
      blindwalk daily --family plan
      blindwalk daily --share
    """
    look = flags.look(context, ascii, theme, no_animation)
    try:
        day = date.today() if written is None else date.fromisoformat(written.strip())
    except ValueError:
        raise InputError(f"{quote(written)} is not a date like 2026-12-31") from None
    if not _FIRST_DAY <= day <= date.today():
        raise InputError(f"the daily puzzles run from {_FIRST_DAY} to today")
    family = choose("family", family or "walk", _FAMILIES)
    if family == "careful" and day < CAREFUL_FROM:
        warn(f"the daily walk is an open one until {CAREFUL_FROM}")
    status = 0 if share else launch(look, Daily(day, _FAMILIES[family]))
    # After a game, the screen has shown the notices already.
    with opened_store(quiet=not share) as store:
        result = daily_share(store.milestones(), day)
    if result:
        Printer(look).say(result)
    elif share:
        tell(f"the puzzle of {day} has not been finished")
        return 1
    return status
