"""The record of Plan."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from blindwalk.difficulty import DIFFICULTIES, LETTER_OF_DIFFICULTY
from blindwalk.game.kind import Kind, first_unseen
from blindwalk.generator.stream import Stream
from blindwalk.kinds.ghosts.file import has_family, narrow_ghost_schema
from blindwalk.kinds.ghosts.puzzle import mirrors
from blindwalk.kinds.plan import file
from blindwalk.kinds.plan.file import FAMILY
from blindwalk.kinds.plan.generator import PlanRecipe, generate_plan
from blindwalk.kinds.plan.grading import Ideas
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.rules import SKILL, Planning, PlanView
from blindwalk.kinds.plan.solution import worked_plan

_CODES = {PlanRecipe(grade): f"{FAMILY}-{LETTER_OF_DIFFICULTY[grade]}" for grade in DIFFICULTIES}


def _redraw(puzzle: PlanPuzzle, stream: Stream, seen: Collection[str]) -> PlanPuzzle:
    """A mirror image, which has the same idea and other moves."""
    images = (
        replace(puzzle, board=board, starts=tuple(map(flip, puzzle.starts)), id=None)
        for board, flip in stream.shuffled(mirrors(puzzle.board))
    )
    return first_unseen(replace(puzzle, id=None), images, seen)


PLAN: Kind[PlanPuzzle, PlanRecipe, PlanView] = Kind(
    noun="a Plan",
    command="plan",
    puzzle_type=PlanPuzzle,
    recipe_type=PlanRecipe,
    families=(FAMILY,),
    skills={SKILL: "Plan"},
    spell_code=_CODES.get,
    read_code={code: recipe for recipe, code in _CODES.items()}.get,
    example_id="bw1-plan-m-k3x9q7ab",
    generate=generate_plan,
    is_slow_to_generate=True,
    follow=lambda puzzle: PlanRecipe(Ideas(puzzle.world, puzzle.best).difficulty),
    redraw=_redraw,
    without_map=None,
    claims=partial(has_family, FAMILY),
    read=file.plan_in,
    write=file.plan_json,
    csv_row=file.plan_row,
    file_type=file.PlanFile,
    narrow_schema=lambda definitions: narrow_ghost_schema(FAMILY, definitions["PlanFile"]),
    begin=lambda puzzle, free_ghosts: Planning.begin(puzzle),
    # A longer plan leaves the shortest still to be found.
    gives_away=lambda outcome: outcome.par is not None and outcome.steps == outcome.par.steps,
    solve=worked_plan,
    mode_and_ask=lambda puzzle: (FAMILY, "moves"),
)
