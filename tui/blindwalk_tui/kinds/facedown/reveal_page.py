"""Reckon face down: the screen that follows the guess."""

from collections.abc import Mapping
from functools import partial

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.kinds.facedown.ends import Turned
from blindwalk.kinds.facedown.rules import FaceDownReveal
from blindwalk.kinds.facedown.solution import card_lines, headline, review
from blindwalk.pictures.words import safe
from blindwalk_tui.art.banner import banner
from blindwalk_tui.art.lines import Line, cropped, line, paragraphs, spread, star_line, wrap
from blindwalk_tui.kinds.facedown.deck import closing_in, turned_table
from blindwalk_tui.kinds.facedown.deck_page import MOST_WORD_ROWS, DeckPage
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look, shown_id
from blindwalk_tui.screens.page import Handlers


class FaceDownRevealPage(DeckPage):
    """The walk in its place, with the player's cards or a best set face up, and why."""

    place = "reveal"

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        outcome = self.reveal.outcome
        over_par = outcome.right and outcome.steps > self.view.deck.par.steps
        self._shows_best = over_par or self.view.ends.count > 1

    @property
    def reveal(self) -> FaceDownReveal:
        """The secret and the outcome."""
        assert self.view.reveal
        return self.view.reveal

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go. The words get their most rows, since they explain the result."""
        stage = self._set_stage(body, MOST_WORD_ROWS)
        return self._regions_on(stage) | {self._status: stage.status}

    def title_line(self, width: int) -> Line:
        """The result, in the ink of a win or a loss, and the stars."""
        outcome = self.reveal.outcome
        ink = "good" if outcome.right else "bad"
        return self.titled(headline(self.reveal), width, star_line(outcome.stars), ink)

    def draw(self) -> None:
        """The walk with one set of cards face up, their table, and the puzzle's name."""
        view = self.view
        self._deck.show(self._deck.picture.lines([card for card, _ in self._cards]))
        self._side.show(self._side_lines(self.width_of(self._side) - 1))
        self._words.show(self._word_lines(self.width_of(self._words) - 1))
        width = self.width_of(self._status)
        title, name = line((safe(view.title), "dim")), line((shown_id(view.id), "dim"))
        self._status.show([spread(cropped(title, width), name, width)])

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels. Left and right name the set of cards that is not on show."""
        other = "your cards" if self._shows_best else "best cards"
        labels = {"left": other, "right": other, "up": "scroll", "down": "scroll"}
        return super().footer_labels() | labels

    def handlers(self) -> Handlers:
        """What each action does.

        Left and right swap the player's cards with the best, and up and down scroll.
        """
        found = super().handlers() | self.onward_handlers()
        found |= {"left": self._switch_cards, "right": self._switch_cards, "rules": self._read}
        found |= {"up": found["scroll_up"], "down": found["scroll_down"]}
        return found | self.copy_handlers(self.view.id)

    @property
    def _cards(self) -> tuple[Turned, ...]:
        return self.reveal.puzzle.best_play if self._shows_best else self.view.turned

    @property
    def _whose_cards(self) -> str:
        return "The best cards" if self._shows_best else "Your cards"

    def _side_lines(self, width: int) -> list[Line]:
        deck = self.view.deck
        whose = line((self._whose_cards, "key"))
        _, *rows = turned_table(deck, self._cards, width)
        result = banner(self.reveal.outcome, width, self.look.ascii)
        lines = [*result, line(), whose, *rows, *closing_in(deck, self._cards, width)]
        return [line(), *lines] if len(lines) < self.height_of(self._side) else lines

    def _word_lines(self, width: int) -> list[Line]:
        fault = review(self.view)
        lines = wrap(fault, width, "gold") if fault else []
        texts = self.view.deck.ends.advice()
        if not self.reveal.outcome.right and self.view.ends.count == 1:
            lines += wrap("Your cards were enough. The sums go like this:", width, "gold")
            texts = [" ".join(self._sums(self.view.turned))]
        return lines + [row for text in texts for row in wrap(text, width)]

    def _sums(self, turned: tuple[Turned, ...]) -> list[str]:
        ends = self.view.deck.ends_after(turned)
        return [step.text for step in ends.working(turned)] if ends.count == 1 else []

    def _switch_cards(self) -> None:
        self._shows_best = not self._shows_best

    def _read(self) -> None:
        deck, cards = self.view.deck, self._cards
        texts = [*deck.ends.advice(), *card_lines(deck, cards), *self._sums(cards)]
        self.post_message(messages.Read(self._whose_cards, partial(paragraphs, texts)))
