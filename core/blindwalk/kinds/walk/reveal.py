"""The reveal: the true walk, what could be known at each step, and how the guess fared."""

from functools import cached_property
from typing import NamedTuple

from blindwalk.analysis.tracker import Observation, Tracker, with_first_tile
from blindwalk.errors import InputError
from blindwalk.game.narration import elimination, why_not
from blindwalk.kinds.walk.puzzle import decoder_step, knowable_step, seen_colors
from blindwalk.kinds.walk.review import Review, review
from blindwalk.kinds.walk.rules import Game
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count


class Remark(NamedTuple):
    """A piece of the decoder's reasoning, and the steps of the walk (from 0) that it is about."""

    text: str
    about: tuple[int, ...] = ()


class Reveal:
    """What is told once the guess is made.

    In follow mode the replay runs past an early guess, to the step that would have settled it.
    `knowable` and `decoded` are the steps at which the tracker and the decoder had the position. On
    tiles `first_tile` is the color started on, and `knowable` is 0 if that was enough.
    """

    def __init__(self, game: Game) -> None:
        if game.outcome is None or game.guess is None:
            raise InputError("there is no reveal before the guess")
        puzzle = game.puzzle
        self.game = game
        self.board = puzzle.board
        self.outcome = game.outcome
        self.guess = game.guess
        self.first_tile = puzzle.first_tile
        whole = tuple(map(Observation, puzzle.colors_allowed)) or game.evidence
        self.knowable = knowable_step(self.board, whole)
        self.decoded = decoder_step(self.board, whole)
        steps = max(self.outcome.steps, self.knowable or 0, self.decoded or 0)
        self.observations = whole[self.board.seen_at_start :][:steps]
        self.evidence = with_first_tile(self.first_tile, self.observations)
        self.path = puzzle.walk[: len(self.observations) + 1] or game.path

    @property
    def headline(self) -> str:
        """The first line, which starts with Found or Lost."""
        answer = show_node(self.game.path[-1])
        if self.outcome.right:
            return f"Found: you are at {answer}"
        return f"Lost: you are at {answer}, not {show_node(self.guess)}"

    @cached_property
    def verdict(self) -> str:
        """Why the guess earned what it did."""
        outcome = self.outcome
        others = (outcome.candidates or 0) - 1
        rivals = f"so {'was' if others == 1 else 'were'} {count(others, 'other')}"
        if not outcome.right:
            reason = why_not(self.board, self.game.evidence, self.guess)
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
        trackers = [Tracker(self.board).after(with_first_tile(self.first_tile, ()))]
        for observation in self.observations:
            trackers.append(trackers[-1].see(*observation))
        return trackers

    @cached_property
    def review(self) -> Review | None:
        """The move that gave up par, if one did."""
        return review(self.game)

    @cached_property
    def _elimination(self) -> list[str]:
        return elimination(self.board, self.evidence, 4) if self.trackers else []

    @property
    def opening(self) -> str:
        """What the starting tile left. Empty without tiles, or on a board too large to track."""
        return self._elimination[0] if self.board.tiles and self._elimination else ""

    @property
    def eliminations(self) -> list[str]:
        """For each step, what it left. Empty on a board too large to track."""
        return self._elimination[self.board.seen_at_start :]

    @cached_property
    def remarks(self) -> list[Remark]:
        """The decoder's reasoning, in order. Empty on a board that has no decoder."""
        decoder = self.game.puzzle.decoder
        if decoder is None:
            return []
        seen = self.observations[: self.decoded]
        decoding = decoder.decode(seen_colors(with_first_tile(self.first_tile, seen)))
        moved = [step for step, (color, _) in enumerate(seen) if color is not None]
        preface = []
        if decoding.status == "located" and self.game.last_call != "decoder":
            preface.append(f"Had you waited until step {self.decoded}, it would have said this.")
        if len(moved) < len(seen):
            preface.append("It sees no bumps, so it numbers only the steps that moved.")
        remarks = [Remark(" ".join(preface))] if preface else []
        remarks += [
            Remark(step.text, tuple(moved[n] for n in step.about)) for step in decoding.steps
        ]
        if decoding.status != "located":
            remarks.append(Remark(f"It could not answer: {decoding.reason}."))
        return remarks

    @property
    def reasoning(self) -> list[tuple[str, list[str]]]:
        """The whole explanation in titled sections.

        The decoder comes first if it called the end.
        """
        sections = [
            ("By elimination", self._elimination),
            ("The decoder", [remark.text for remark in self.remarks]),
        ]
        if self.game.last_call == "decoder":
            sections.reverse()
        if self.review:
            sections.insert(0, ("Review", [self.review.text]))
        return [(title, lines) for title, lines in sections if lines]
