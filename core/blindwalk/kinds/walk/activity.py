"""What a walk poses to its player: a blind game with a reveal, or else a question."""

from dataclasses import replace
from functools import cached_property

from msgspec import Struct

from blindwalk.game.activity import Activity
from blindwalk.game.exercise import Answering, QuestionView
from blindwalk.game.outcome import Outcome
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.rules import Game
from blindwalk.kinds.walk.view import View

WalkView = View | Reveal | QuestionView
# These count toward the drill on twins. Any other question counts under its own name.
_SKILL_OF_ASK = {"count": "known", "twin": "known"}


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
        """The result, or None until the guess is made."""
        return self.game.outcome

    def play(self, move: str) -> "Walking":
        """The walk after `Game.play` has taken the move."""
        return Walking(self.game.play(move))

    def unrated(self) -> "Walking":
        """The same game, marked as revealed."""
        return Walking(replace(self.game, revealed=True))


def begin(puzzle: Puzzle, free_ghosts: bool = False) -> Activity[WalkView]:
    """The activity that a puzzle poses. Raises InputError if it cannot be played.

    This can take a moment, since it works out par.
    """
    puzzle.require_secret()
    if puzzle.ask != "node":
        skill = _SKILL_OF_ASK.get(puzzle.ask, puzzle.ask)
        return Answering(question(puzzle), skill, puzzle.display_title, puzzle.lesson)
    _ = puzzle.par
    return Walking(Game(puzzle, free_ghosts=free_ghosts))
