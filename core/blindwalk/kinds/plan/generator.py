"""Plans from a seed.

bw1-plan-m-k3x9q7ab      the difficulty, and the seed's token
"""

from functools import partial

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.generator.stream import Stream
from blindwalk.kinds.ghosts.drafts import PERFECT, Plot, search
from blindwalk.kinds.ghosts.world import World
from blindwalk.kinds.plan.grading import Ideas
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.search import first_groups, shortest


class PlanRecipe(Struct, frozen=True):
    """Plans of one difficulty."""

    difficulty: Difficulty = "easy"


class _Spec(Struct, frozen=True):
    plots: tuple[Plot, ...]
    pars: tuple[int, ...]


_SPECS: dict[Difficulty, _Spec] = {
    "easy": _Spec((Plot((5, 4), 3, 3, 2), Plot((5, 4), 4, 4, 2)), (3, 4)),
    "medium": _Spec((Plot((6, 5), 4, 4, 3),), (5, 6)),
    "hard": _Spec((Plot((5, 5), 5, 4, 3), Plot((6, 5), 5, 5, 3)), (6, 7)),
    "expert": _Spec((Plot((7, 5), 5, 5, 4),), (7, 7, 8)),
}
_HOPELESS = -100


def generate_plan(recipe: PlanRecipe, stream: Stream) -> PlanPuzzle:
    """A Plan with just the ideas of the recipe's difficulty."""
    spec = _SPECS[recipe.difficulty]
    plot, par = stream.choice(spec.plots), stream.choice(spec.pars)
    world = search(plot, partial(score, recipe.difficulty, par), stream)
    return PlanPuzzle(
        board=world.board(),
        starts=world.start_nodes,
        title=f"Plan, {recipe.difficulty}",
        difficulty=recipe.difficulty,
    )


def score(difficulty: Difficulty, par: int, world: World) -> int:
    """PERFECT less a point or two for each thing that a Plan of this difficulty and par lacks."""
    best = shortest(world, first_groups(world), par + 1)
    if best is None:
        return _HOPELESS
    ideas = Ideas(world, best)
    if difficulty == "easy":
        wanted = [best.count <= 2, not ideas.has_trap]
    else:
        wanted = [best.count == 1, best.count <= 3, ideas.has_trap, bool(ideas.hard_pairs)]
    if difficulty == "medium":
        wanted += [not ideas.blockers, any(len(pair.crossings) == 1 for pair in ideas.hard_pairs)]
    if difficulty in ("hard", "expert"):
        wanted += [ideas.has_split, bool(ideas.blockers)]
        wanted.append((len(ideas.blockers) > 1) == (difficulty == "expert"))
    return PERFECT - wanted.count(False) - abs(par - len(best.moves))
