"""Plans from a seed.

bw1-plan-m-k3x9q7ab      the difficulty, and the seed's token
"""

import itertools
from collections.abc import Iterator
from functools import partial

from msgspec import Struct

from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.generator.stream import Stream
from blindwalk.kinds.ghosts.drafts import HOPELESS, PERFECT, Plot, search
from blindwalk.kinds.ghosts.world import World
from blindwalk.kinds.plan.grading import Ideas
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.search import Shortest, first_groups, shortest


class PlanRecipe(Struct, frozen=True):
    """Plans of one difficulty."""

    difficulty: Difficulty = "easy"


class _Spec(Struct, frozen=True):
    """A hard pair has at least `goal` steps to go, and there are at most so many `false_leads`."""

    plots: tuple[Plot, ...]
    pars: tuple[int, ...]
    goal: int = 0
    false_leads: int = 0


_SPECS: dict[Difficulty, _Spec] = {
    "easy": _Spec((Plot((5, 4), 3, 3, 2), Plot((5, 4), 4, 4, 2)), (3, 4)),
    "medium": _Spec((Plot((6, 5), 4, 5, 3),), (5, 6), goal=3, false_leads=0),
    "hard": _Spec((Plot((7, 5), 5, 5, 4),), (6, 7), goal=4, false_leads=1),
    "expert": _Spec((Plot((7, 6), 5, 5, 5),), (7, 8), goal=4, false_leads=3),
}
# A draft that lacks an idea scores less than any that only has too many false leads.
_MOST_LEADS_COUNTED = 4


def generate_plan(recipe: PlanRecipe, stream: Stream) -> PlanPuzzle:
    """A Plan with just the ideas of the recipe's difficulty."""
    plot = stream.choice(_SPECS[recipe.difficulty].plots)
    world = search(plot, partial(_score, recipe.difficulty), stream)
    while _has_an_idle_mark(world):
        world = search(plot, partial(_score, recipe.difficulty), stream)
    return PlanPuzzle(
        board=world.board(),
        starts=world.start_nodes,
        title=f"Plan, {recipe.difficulty}",
        difficulty=recipe.difficulty,
    )


def _score(difficulty: Difficulty, world: World, least: int) -> int:
    """PERFECT, less a point for each thing that a Plan of this difficulty lacks.

    The count stops once it is below `least`.
    """
    spec = _SPECS[difficulty]
    best = shortest(world, first_groups(world), max(spec.pars) + 1)
    if best is None:
        return HOPELESS
    ideas, complete = Ideas(world, best), PERFECT - _MOST_LEADS_COUNTED
    points = complete - min(abs(par - len(best.moves)) for par in spec.pars)
    for is_met in _wanted(difficulty, ideas):
        points -= 0 if is_met else 1
        if points < min(least, complete):
            return points
    if points < complete:
        return points
    extra_leads = 0 if difficulty == "easy" else ideas.false_leads() - spec.false_leads
    return max(complete, PERFECT - max(0, extra_leads))


def _wanted(difficulty: Difficulty, ideas: Ideas) -> Iterator[bool]:
    """Whether the Plan has each thing that its difficulty asks for, the quickest to tell first."""
    best = ideas.best
    turns = sum(before != after for before, after in itertools.pairwise(best.moves))
    if difficulty == "easy":
        yield from (best.count <= 2, turns >= 1, not ideas.has_trap)
        return
    yield from (best.count == 1, best.count <= 3, turns >= 2)
    if difficulty != "medium":
        yield ideas.has_split
    yield ideas.has_trap
    yield ideas.has_goal(_SPECS[difficulty].goal)
    yield bool(ideas.blockers) == (difficulty != "medium")
    if difficulty != "medium":
        yield (len(ideas.blockers) > 1) == (difficulty == "expert")


def _has_an_idle_mark(world: World) -> bool:
    """Whether without some mark the plan would be the same, and the grade no lower."""

    def plan_and_level(some: World) -> tuple[Shortest | None, int]:
        best = shortest(some, first_groups(some))
        return best, DIFFICULTIES.index(Ideas(some, best).difficulty) if best else 0

    plan, level = plan_and_level(world)
    barer = map(plan_and_level, world.with_a_mark_less())
    return any(other_plan == plan and other_level >= level for other_plan, other_level in barer)
