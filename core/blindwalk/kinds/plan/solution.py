"""A Plan's worked solution."""

from blindwalk.game.kind import Solution
from blindwalk.kinds.ghosts.reasons import all_reasons
from blindwalk.kinds.ghosts.troop import Troop
from blindwalk.kinds.ghosts.world import ARROWS
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.rules import advanced, news
from blindwalk.lattice.notation import count


def worked_plan(puzzle: PlanPuzzle) -> Solution:
    """The hard pairs and their blockers, and then what each step of a shortest plan does."""
    troop = Troop.at_start(puzzle.world)
    reasons, steps = all_reasons(troop), []
    for number, move in enumerate(puzzle.best.moves, 1):
        before, troop = troop, advanced(troop, move)
        steps.append(f"Step {number}: {ARROWS[move]}. {news(before, troop) or 'No one is parted.'}")
    answer, plans = " ".join(ARROWS[move] for move in puzzle.best.moves), puzzle.best.count
    claim = "the only plan" if plans == 1 else f"one of {plans:,} plans"
    conclusion = f"Answer: {answer}, {claim} of {count(puzzle.par.steps, 'step')}."
    return Solution([("What must happen", reasons), ("The plan", steps)], answer, conclusion)
