"""What follows a careful walk: the reveal with its review, and the worked solution."""

from collections.abc import Iterator
from functools import cached_property

from msgspec import Struct

from blindwalk.game.kind import Solution
from blindwalk.game.outcome import Outcome
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.search import Minimax
from blindwalk.kinds.ghosts.reasons import Reason, all_reasons, reasons
from blindwalk.kinds.ghosts.troop import Ghost, Troop, names
from blindwalk.kinds.ghosts.world import ARROWS, color_letters
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.notation import count


class CarefulReview(Struct, frozen=True):
    """The choice made after so many `steps` gave up par, for this `reason`."""

    steps: int
    reason: Reason


class CarefulReveal(Struct, frozen=True, eq=False, dict=True):
    """A finished game, with its secret. `troops` are the ghosts at first and after each step."""

    puzzle: CarefulPuzzle
    troops: tuple[Troop, ...]
    guess: Node
    outcome: Outcome

    @property
    def player(self) -> Ghost:
        """The ghost that the player was, where it ended."""
        return self.puzzle.player_in(self.troops[-1])

    @property
    def headline(self) -> str:
        """Starts with Found or Lost."""
        where = show_node(self.puzzle.world.node(self.player.cell))
        truth = f"you are ghost {self.player.name}, at {where}"
        if self.outcome.right:
            return f"Found: {truth}"
        return f"Lost: {truth}, not {show_node(self.guess)}"

    @property
    def verdict(self) -> str:
        """Why the guess earned what it did."""
        outcome, troop = self.outcome, self.troops[-1]
        if troop.at(troop.world.cell(self.guess)) is None:
            return f"No ghost that saw what you saw is at {show_node(self.guess)}."
        if not outcome.proven:
            luck = "Right by luck" if outcome.right else "Out of luck"
            return f"{luck}: {names(troop.present)} had seen the same."
        text = f"Proven in {count(outcome.steps, 'step')}"
        if outcome.steps > self.puzzle.par.steps:
            text += ", 1 over par"
        if outcome.hints:
            text += f", with {count(outcome.hints, 'hint')}"
        return text + "."

    @cached_property
    def review(self) -> CarefulReview | None:
        """The first choice after which par was no longer sure. None for steps that made par."""
        par, minimax = self.puzzle.par.steps, Minimax(self.puzzle.world)
        if self.outcome.candidates == 1 and self.outcome.steps <= par:
            return None
        for steps, troop in enumerate(self.troops):
            if len(troop.present) == 1:
                text = f"One ghost was left after step {steps}. Walking on gave up par."
                return CarefulReview(steps, Reason(text))
            better = ARROWS[minimax.best_move(troop.cells)]
            if troop is self.troops[-1]:
                text = f"You guessed with par still in reach, by going {better}."
                return CarefulReview(steps, Reason(text))
            following = self.troops[steps + 1]
            if minimax.needed(following.cells, par - steps - 1) is None:
                why = reasons(troop)
                text = (
                    f"Step {steps + 1} gave up par. You went {ARROWS[following.moves[-1]]}, and "
                    f"{better} would have been in time. {' '.join(r.text for r in why)}"
                )
                return CarefulReview(steps, Reason(text, why[0].ghosts, why[0].links))
        return None


def worked_careful(puzzle: CarefulPuzzle) -> Solution:
    """The hard pairs, a strategy for whatever may be seen, and how it goes from the true start."""
    world, minimax, troop = puzzle.world, Minimax(puzzle.world), Troop.at_start(puzzle.world)
    player = puzzle.player_in(troop)
    moves = minimax.best_play(troop.cells, player.cell)
    answer = show_node(world.node(player.cell + sum(world.shifts[move] for move in moves)))
    sections = [
        ("What must happen", all_reasons(troop)),
        ("Whichever ghost you are", list(_strategy(puzzle, minimax, troop))),
    ]
    arrows = " ".join(ARROWS[move] for move in moves)
    return Solution(
        sections, answer, f"Answer: you are {player.name}, and after {arrows} at {answer}."
    )


def _strategy(puzzle: CarefulPuzzle, minimax: Minimax, troop: Troop) -> Iterator[str]:
    """A line for the steps up to the next split, and then the lines for each part."""
    start, moves = troop, []
    while len(troop.groups) == 1:
        moves.append(minimax.best_move(troop.cells))
        troop = troop.stepped(moves[-1])
    letters = color_letters(puzzle.board)
    sights = (f"{letters[group[0].seen[-1]]} to {names(group)}" for group in troop.groups)
    arrows = " ".join(ARROWS[move] for move in moves)
    yield f"Among {names(start.present)}, go {arrows}. The last step shows {'; '.join(sights)}."
    for group in troop.groups:
        if len(group) > 1:
            others = (ghost for ghost in troop.present if ghost not in group)
            yield from _strategy(puzzle, minimax, troop.without(others))
