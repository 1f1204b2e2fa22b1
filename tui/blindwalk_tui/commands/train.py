"""`train`: rounds of drills."""

from blindwalk.errors import choose
from blindwalk.trainer.drills import SKILLS
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.options import LookOptions


def run(skill: str | None, look: LookOptions) -> int:
    """A round of one skill, or else the choice of drills."""
    return launch(look, Menu.DRILLS if skill is None else Drill(choose("skill", skill, SKILLS)))
