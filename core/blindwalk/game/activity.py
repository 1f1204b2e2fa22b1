"""Activities: whatever takes string moves, and gives a view and in the end an outcome.

The mid-end and the store treat all of them alike. `begin` starts those that a walk poses.
"""

from dataclasses import replace
from functools import cached_property
from typing import Protocol

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.exercise import Exercise
from blindwalk.game.outcome import Outcome
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.questions import question
from blindwalk.game.reveal import Reveal
from blindwalk.game.rules import Game
from blindwalk.game.view import View


class QuestionView(Struct, frozen=True):
    """A question to show. Once it is answered, `outcome` says how, and `given` with what."""

    title: str
    lesson: str
    exercise: Exercise
    given: str
    outcome: Outcome | None


class Activity(Protocol):
    """Immutable, and the same whenever the same moves are played."""

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""

    @property
    def moves(self) -> tuple[str, ...]:
        """The moves so far, which are all that need be saved."""

    @property
    def view(self) -> object:
        """What the player may be shown now. Its type picks the screen."""

    @property
    def outcome(self) -> Outcome | None:
        """None until it is over."""

    def play(self, move: str) -> "Activity":
        """The state after this move. Raises InputError if the rules forbid it."""

    def unrated(self) -> "Activity":
        """The same, for a player who has seen the answer."""


class Walking(Struct, frozen=True, dict=True):
    """Walking blind, then guessing. Its moves are those of `Game`."""

    game: Game

    @property
    def skill(self) -> str:
        """The puzzle's family: deduce, race or reckon."""
        return self.game.puzzle.family

    @property
    def moves(self) -> tuple[str, ...]:
        """The game's moves, with its marks, notes and hints among them."""
        return self.game.moves

    @cached_property
    def view(self) -> View | Reveal:
        """The game's view until the guess, and then its reveal."""
        return self.game.view if self.game.guess is None else Reveal(self.game)

    @property
    def outcome(self) -> Outcome | None:
        """None until the guess is made."""
        return self.game.outcome

    def play(self, move: str) -> "Walking":
        """The walk after `Game.play` has taken the move."""
        return Walking(self.game.play(move))

    def unrated(self) -> "Walking":
        """The same game, marked as revealed."""
        return Walking(replace(self.game, revealed=True))


class Answering(Struct, frozen=True):
    """Answering one question. Its one move is `answer TEXT`."""

    exercise: Exercise
    skill: str
    title: str
    lesson: str = ""
    rated: bool = True
    given: str = ""

    @property
    def moves(self) -> tuple[str, ...]:
        """The one that gave the answer, once it is given."""
        return (f"answer {self.given}",) if self.given else ()

    @property
    def view(self) -> QuestionView:
        """The question, with the answer and its outcome once that is given."""
        return QuestionView(self.title, self.lesson, self.exercise, self.given, self.outcome)

    @property
    def outcome(self) -> Outcome | None:
        """Three stars if right and none if wrong, with no steps or par. None until answered."""
        if not self.given:
            return None
        right = self.exercise.is_right(self.given)
        stars = None
        if self.rated:
            stars = 3 if right else 0
        return Outcome(right, stars, steps=0, par=None, hints=0, candidates=None, lead=None)

    def play(self, move: str) -> "Answering":
        """Takes one answer, right or wrong. Text that is no whole answer raises InputError."""
        verb, _, text = move.partition(" ")
        if self.given:
            raise InputError("the question has been answered")
        if verb != "answer":
            raise InputError(f"{quote(move)} is not a move here; give an answer")
        # A slip that is no answer at all raises here, and so costs nothing.
        self.exercise.is_right(text)
        return structs.replace(self, given=text)

    def unrated(self) -> "Answering":
        """The same question, for no stars."""
        return structs.replace(self, rated=False)


def begin(puzzle: Puzzle, free_ghosts: bool = False) -> Activity:
    """The activity that a puzzle poses. Raises InputError if it cannot be played.

    This can take a moment, since it works out par.
    """
    puzzle.require_secret()
    if puzzle.ask != "node":
        skill = "signs" if puzzle.ask == "signs" else "known"
        return Answering(question(puzzle), skill, puzzle.display_title, puzzle.lesson)
    _ = puzzle.par
    return Walking(Game(puzzle, free_ghosts=free_ghosts))
