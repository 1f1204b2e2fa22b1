"""`train`: rounds of drills."""

from typing import Annotated

import typer

from blindwalk.errors import choose
from blindwalk.trainer.drills import SKILLS
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.requests import Menu


def run(
    context: typer.Context,
    skill: Annotated[
        str | None,
        flags.option("NAME", "Drill just this.", "--skill", words=SKILLS),
    ] = None,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
) -> int:
    """Play a round of short drills, for a score.

    \b
    Examples:
      blindwalk train
      blindwalk train --skill remainders
    """
    look = flags.look(context, ascii, theme)
    return launch(look, Menu.DRILLS if skill is None else Drill(choose("skill", skill, SKILLS)))
