"""The rules of Plan. A move is a short string:

+x -x +y -y   every ghost takes that step     undo, redo   one step
restart       undo every step                 hint         the next hint

A solved board takes only `restart`, for another try.
"""

from functools import cached_property

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.outcome import Outcome
from blindwalk.kinds.ghosts.reasons import Reason, first_untold
from blindwalk.kinds.ghosts.troop import Troop, names
from blindwalk.kinds.ghosts.world import ARROWS, MOVE_NAMES, cells_of
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.plan.search import Moves, shortest
from blindwalk.lattice.notation import count

MAX_STEPS = 200
# Its row of the stats. A drill has the name "plan".
SKILL = "planning"


class PlanView(Struct, frozen=True, eq=False):
    """All of a Plan in play. `undone` are the steps that redo would take, in order."""

    puzzle: PlanPuzzle
    troop: Troop
    undone: Moves
    hint: Reason | None
    outcome: Outcome | None
    rated: bool


class Planning(Struct, frozen=True, eq=False, dict=True):
    """The activity of a Plan. It is immutable: `play` returns the next state."""

    puzzle: PlanPuzzle
    # The ghosts at the start, and after each step that stands.
    troops: tuple[Troop, ...]
    rated: bool = True
    moves: tuple[str, ...] = ()
    _undone: Moves = ()
    _hint: Reason | None = None
    # The text of every hint so far. Undo does not take them back.
    _told: tuple[str, ...] = ()

    @classmethod
    def begin(cls, puzzle: PlanPuzzle) -> "Planning":
        """The ghosts on their starts."""
        return cls(puzzle, (Troop.at_start(puzzle.world),))

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""
        return SKILL

    @cached_property
    def view(self) -> PlanView:
        """What the player is shown, which is everything."""
        troop = self.troops[-1]
        return PlanView(self.puzzle, troop, self._undone, self._hint, self.outcome, self.rated)

    @property
    def outcome(self) -> Outcome | None:
        """None until all are found. That is one star, par is two, and par with no hint three."""
        troop, par, hints = self.troops[-1], self.puzzle.par, len(self._told)
        if troop.present:
            return None
        stars = 2 if hints else 3
        if len(troop.moves) > par.steps:
            stars = 1
        return Outcome(
            True, stars if self.rated else None, len(troop.moves), par, hints, None, None
        )

    def unrated(self) -> "Planning":
        """The same, for a player who has seen a shortest plan."""
        return structs.replace(self, rated=False)

    def play(self, move: str) -> "Planning":
        """The state after this move. Raises InputError if the rules forbid it."""
        if self.outcome and move != "restart":
            raise InputError("every ghost is found; restart to try again")
        return structs.replace(self._apply(move), moves=(*self.moves, move))

    def _apply(self, move: str) -> "Planning":
        steps = len(self.troops) - 1
        if move in MOVE_NAMES:
            return self._step(MOVE_NAMES.index(move))
        if move == "hint":
            return self._hinted()
        if move == "redo":
            if not self._undone:
                raise InputError("there is nothing to redo")
            return self._step(self._undone[0])
        if move in ("undo", "restart"):
            if not steps:
                raise InputError("the ghosts are where they started")
            return self._back_to(steps - 1 if move == "undo" else 0)
        raise InputError(f"{quote(move)} is not a move here; step with {' '.join(MOVE_NAMES)}")

    def _step(self, move: int) -> "Planning":
        if len(self.troops) > MAX_STEPS:
            raise InputError(f"a plan has at most {MAX_STEPS} steps; undo, or restart")
        troops = (*self.troops, advanced(self.troops[-1], move))
        undone = self._undone[1:] if self._undone[:1] == (move,) else ()
        return structs.replace(self, troops=troops, _undone=undone, _hint=None)

    def _back_to(self, steps: int) -> "Planning":
        undone = self.troops[-1].moves[steps:] + self._undone
        return structs.replace(self, troops=self.troops[: steps + 1], _undone=undone, _hint=None)

    def _hinted(self) -> "Planning":
        if self._hint and self._hint.move:
            # There is no more to tell, so nothing is counted.
            return self
        hint = first_untold(self.troops[-1], self._told) or self._advice()
        return structs.replace(self, _hint=hint, _told=(*self._told, hint.text))

    def _advice(self) -> Reason:
        """The next step of a shortest plan, or how far back the plan left them all."""
        steps, par = len(self.troops) - 1, self.puzzle.par.steps
        onward = _rest_of_plan(self.troops[-1])
        if steps + len(onward) == par:
            return Reason(_errand(self.troops[-1], onward), move=MOVE_NAMES[onward[0]])
        kept = max(
            taken
            for taken, troop in enumerate(self.troops[:par])
            if taken + len(_rest_of_plan(troop)) == par
        )
        text = (
            f"Step {kept + 1} gave up par: undo {count(steps - kept, 'step')}. "
            f"Or go {ARROWS[onward[0]]}, to finish in {len(onward)} more."
        )
        return Reason(text, move="undo")


def advanced(troop: Troop, move: int) -> Troop:
    """The troop after a step, less each ghost whose colors are now its own. Raises InputError."""
    stepped = troop.stepped(move)
    return stepped.without(group[0] for group in stepped.groups if len(group) == 1)


def _errand(troop: Troop, plan: Moves) -> str:
    """The first move of a plan, and the split that it leads to."""
    steps, result = 0, ""
    while not result:
        before, troop = troop, advanced(troop, plan[steps])
        steps, result = steps + 1, news(before, troop)
    when = "Then" if steps == 1 else f"In {steps} steps,"
    return f"Go {ARROWS[plan[0]]}. {when} {result}"


def _rest_of_plan(troop: Troop) -> Moves:
    groups = sorted(cells_of(ghost.cell for ghost in group) for group in troop.groups)
    best = shortest(troop.world, tuple(groups))
    # Every step can be retraced, so a board that can be solved stays so.
    assert best
    return best.moves


def news(before: Troop, after: Troop) -> str:
    """Who was found or parted by the step between two troops. Empty if no one was."""
    sentences = []
    if found := after.just_left:
        sentences.append(f"{names(found)} {'is' if len(found) == 1 else 'are'} found.")
    for group in before.groups:
        members = {ghost.name for ghost in group}
        parts = [part for part in after.groups if part[0].name in members]
        if len(parts) > 1:
            sentences.append(f"{' are parted from '.join(map(names, parts))}.")
    return " ".join(sentences)
