"""The reveal: the true walk, what could be known at each step, and how the guess fared."""

from functools import cached_property
from itertools import accumulate

from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.errors import InputError
from blindwalk.game.narration import elimination, why_not
from blindwalk.game.puzzle import decoder_step, knowable_step, seen_colors
from blindwalk.game.rules import Game
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count


class Reveal:
    """In follow mode the replay runs past an early guess, to the step that would have settled it.

    `knowable` and `decoded` are the steps at which the tracker and the decoder had the position.
    """

    def __init__(self, game: Game) -> None:
        if game.outcome is None or game.guess is None:
            raise InputError("there is no reveal before the guess")
        puzzle = game.puzzle
        self.game, self.board, self.outcome, self.guess = (
            game,
            puzzle.board,
            game.outcome,
            game.guess,
        )
        whole = tuple(map(Observation, puzzle.colors[: puzzle.steps_allowed])) or game.observations
        self.knowable = knowable_step(self.board, whole)
        self.decoded = decoder_step(self.board, whole)
        self.observations = whole[: max(self.outcome.steps, self.knowable or 0, self.decoded or 0)]
        self.path = puzzle.walk[: len(self.observations) + 1] or game.path

    @property
    def headline(self) -> str:
        answer = show_node(self.game.path[-1])
        if self.outcome.right:
            return f"Found: you are at {answer}"
        return f"Lost: you are at {answer}, not {show_node(self.guess)}"

    @property
    def verdict(self) -> str:
        outcome = self.outcome
        others = (outcome.candidates or 0) - 1
        rivals = f"so {'was' if others == 1 else 'were'} {count(others, 'other')}"
        if not outcome.right:
            reason = why_not(self.board, self.game.observations, self.guess)
            rivals = rivals if outcome.candidates else "so were others"
            return reason or f"{show_node(self.guess)} was possible, but {rivals}."
        if not outcome.proven:
            return f"Right by luck: it was possible, but {rivals}."
        text = f"Proven in {count(outcome.steps, 'step')}"
        if outcome.par and outcome.steps > outcome.par.steps:
            text += f", {outcome.steps - outcome.par.steps} over par"
        if outcome.hints:
            text += f", with {count(outcome.hints, 'hint')}"
        if outcome.lead:
            text += f", {count(outcome.lead, 'step')} ahead of the decoder"
        return text + "."

    @cached_property
    def trackers(self) -> list[Tracker] | None:
        """The candidates before any step and after each, unless the board is too large."""
        if not self.board.lattice.trackable:
            return None
        start = Tracker(self.board)
        return list(accumulate(self.observations, lambda t, seen: t.see(*seen), initial=start))

    @property
    def reasoning(self) -> list[tuple[str, list[str]]]:
        """Headed sections: the decoder's arithmetic, the tracker's elimination, or both."""
        sections, spoke = [], self.game.last_call == "decoder"
        if decoder := self.game.puzzle.decoder:
            decoding = decoder.decode(seen_colors(self.observations[: self.decoded]))
            lines = [step.text for step in decoding.steps]
            if any(color is None for color, _ in self.observations):
                lines.insert(0, "It sees no bumps, so it numbers only the steps that moved.")
            if decoding.status != "located":
                lines.append(f"It could not answer: {decoding.reason}.")
            elif not spoke:
                lines.insert(
                    0, f"Had you waited until step {self.decoded}, it would have said this."
                )
            sections.append(("The decoder", lines))
        if self.trackers and self.observations:
            by_logic = "By elimination", elimination(self.board, self.observations, 4)
            sections.insert(len(sections) if spoke else 0, by_logic)
        return sections
