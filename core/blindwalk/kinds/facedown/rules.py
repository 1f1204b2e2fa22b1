"""The rules of a face-down puzzle. A move is a short string:

turn 7       turn over the card of step 7      guess 4,2    say where the walk ends
hint         the next hint                     work 617     answer the walkthrough
"""

from functools import cached_property

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.answers import typed_node
from blindwalk.game.outcome import Outcome, with_stars
from blindwalk.game.walkthrough import Walkthrough
from blindwalk.kinds.facedown.ends import Card, Ends, Turned
from blindwalk.kinds.facedown.puzzle import Deck, FaceDownPuzzle
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import as_whole


class FaceDownReveal(Struct, frozen=True):
    """What is told once the guess is made: the `puzzle` with its secret, and the `outcome`."""

    puzzle: FaceDownPuzzle
    guess: Node
    outcome: Outcome


class FaceDownView(Struct, frozen=True, dict=True):
    """All that the player may know now. The secret is only in `reveal`, which is None until then.

    `hint_level` is how many of the `hints` have been given since the last card was turned.
    """

    title: str
    lesson: str
    id: str | None
    deck: Deck
    turned: tuple[Turned, ...]
    hint_level: int
    walkthrough: Walkthrough | None
    rated: bool
    reveal: FaceDownReveal | None

    @cached_property
    def history(self) -> tuple[Ends, ...]:
        """The ends that fitted at first, and after each card."""
        history = [self.deck.ends]
        for card, color in self.turned:
            history.append(history[-1].after(card, color))
        return tuple(history)

    @property
    def ends(self) -> Ends:
        """The ends that fit now."""
        return self.history[-1]

    @cached_property
    def hints(self) -> list[str]:
        """The hints while more than one end fits: the ideas, and last a card."""
        card = self.ends.best_card(self.turned)
        return [*self.ends.advice(), f"Turn card {card.number}. It tells {self.ends.tells(card)}."]

    @property
    def hinted_card(self) -> Card | None:
        """The card that the last hint names, once that has been given."""
        if self.hint_level and self.hint_level == len(self.hints):
            return self.ends.best_card(self.turned)
        return None


class Turning(Struct, frozen=True, eq=False, dict=True):
    """A face-down puzzle and the moves made on it: an activity. It is immutable."""

    puzzle: FaceDownPuzzle
    rated: bool = True
    moves: tuple[str, ...] = ()
    turned: tuple[Turned, ...] = ()
    guess: Node | None = None
    hints: int = 0
    _hint_level: int = 0
    _walkthrough: Walkthrough | None = None

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""
        return "reckon"

    @cached_property
    def view(self) -> FaceDownView:
        """All that the player may know now."""
        puzzle, reveal = self.puzzle, None
        if self.guess is not None and self.outcome:
            reveal = FaceDownReveal(puzzle, self.guess, self.outcome)
        return FaceDownView(
            title=puzzle.display_title,
            lesson=puzzle.lesson,
            id=puzzle.id,
            deck=puzzle.deck,
            turned=self.turned,
            hint_level=self._hint_level,
            walkthrough=self._walkthrough,
            rated=self.rated,
            reveal=reveal,
        )

    @cached_property
    def outcome(self) -> Outcome | None:
        """The result, or None until the guess is made. Its steps are the cards turned."""
        if self.guess is None:
            return None
        deck, cards = self.puzzle.deck, len(self.turned)
        right, left = self.guess == self.puzzle.end, deck.ends_after(self.turned).count
        outcome = Outcome(right, None, cards, deck.par, self.hints, left, lead=None)
        return with_stars(outcome) if self.rated else outcome

    def play(self, move: str) -> "Turning":
        """The state after this move. Raises InputError if the rules forbid it."""
        if self.guess is not None:
            raise InputError("the game is over")
        return structs.replace(self._apply(move), moves=(*self.moves, move))

    def unrated(self) -> "Turning":
        """The same game for no stars, for a player who has seen the answer."""
        return structs.replace(self, rated=False)

    def _apply(self, move: str) -> "Turning":
        match move.partition(" "):
            case "turn", _, text:
                return self._turn(text)
            case "guess", _, text:
                return structs.replace(
                    self, guess=self.puzzle.deck.scheme.lattice.require(typed_node(text))
                )
            case "hint", "", "":
                return self._hint()
            case "work", _, text if self._walkthrough:
                return structs.replace(self, _walkthrough=self._walkthrough.enter(text))
        raise InputError(f"{quote(move)} is not a move here; turn a card, or guess")

    def _turn(self, text: str) -> "Turning":
        faces, number = self.puzzle.faces, as_whole(text)
        if number is None or not 1 <= number <= len(faces):
            raise InputError(f"{quote(text)} is not a card; they are 1 to {len(faces)}")
        if faces[number - 1] in self.turned:
            raise InputError(f"card {number} is face up already")
        if self.view.ends.count == 1:
            raise InputError("these cards leave one end, so no more are needed")
        return structs.replace(self, turned=(*self.turned, faces[number - 1]), _hint_level=0)

    def _hint(self) -> "Turning":
        view, hinted = self.view, structs.replace(self, hints=self.hints + 1)
        if view.walkthrough:
            return structs.replace(hinted, _walkthrough=view.walkthrough.give_away())
        if view.ends.count == 1:
            return structs.replace(
                hinted, _walkthrough=Walkthrough.of(tuple(view.ends.working(self.turned)))
            )
        if view.hinted_card:
            # There is no more to tell, so nothing is counted.
            return self
        return structs.replace(hinted, _hint_level=self._hint_level + 1)
