"""`plan`: a Plan puzzle."""

from typing import Annotated

import typer

from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, refuse_options, require_command
from blindwalk_tui.commands.launch import launch
from blindwalk_tui.kinds.catalog import recipe_of
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle, TakeLesson
from blindwalk_tui.options import BoardOptions, GameOptions


def run(
    context: typer.Context,
    target: Annotated[str | None, typer.Argument(metavar="[ID or FILE]")] = None,
    difficulty: puzzle_flags.Difficulty = None,
    seed: puzzle_flags.Seed = None,
    ascii: flags.Ascii = False,
    theme: flags.Theme = None,
    no_animation: flags.NoAnimation = False,
) -> int:
    """Find the steps that tell a few ghosts apart.

    \b
    Examples:
      blindwalk plan
      blindwalk plan --difficulty hard --seed "any text"
      blindwalk plan bw1-plan-m-k3x9q7ab
    """
    look = flags.look(context, ascii, theme, no_animation)
    if target is None:
        recipe = recipe_of(BoardOptions(), GameOptions("plan", difficulty=difficulty))
        return launch(look, NewPuzzle(recipe, seed))
    refuse_options((difficulty, seed))
    puzzles, lesson = tuple(puzzles_in(target)), lesson_named(target)
    require_command(puzzles[0], "plan")
    return launch(look, TakeLesson(lesson) if lesson else GivenPuzzles(puzzles))
