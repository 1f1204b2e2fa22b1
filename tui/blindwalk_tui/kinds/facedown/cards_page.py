"""Reckon face down: the screen for turning cards over."""

from collections.abc import Iterable, Mapping
from functools import partial

from textual import events, on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.game.walkthrough import Walkthrough
from blindwalk.kinds.facedown.ends import Card
from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk.lattice.geometry import AXES
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, flowed, line, paragraphs, wrap
from blindwalk_tui.art.walkthrough import worked_lines
from blindwalk_tui.kinds.facedown import card_words
from blindwalk_tui.kinds.facedown.deck import closing_in, room_ranges, turned_table
from blindwalk_tui.kinds.facedown.deck_page import DeckPage
from blindwalk_tui.kinds.facedown.deck_panel import DeckPanel
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers
from blindwalk_tui.screens.prompt_page import PromptPage, Tool
from blindwalk_tui.screens.stage import words_width
from blindwalk_tui.screens.widgets import entry

_TOOLS = {
    "guess": Tool("It ends at", entry.NUMBERS, entry.NUMBER_KEYS),
    "work": Tool("Answer", entry.NUMBERS, entry.NUMBER_KEYS),
}
_WAYS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}


class FaceDownPage(DeckPage, PromptPage):
    """The cards of a walk under a cursor. The cursor is not part of the game, and is not saved."""

    place = "cards"
    tools = _TOOLS

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self.cursor = self.view.deck.cards[0]
        # The digits typed since the last action.
        self._typed = ""

    @property
    def walkthrough(self) -> Walkthrough | None:
        """The questions that lead to the end, which a hint opens once one end fits."""
        return self.view.walkthrough

    def on_mount(self) -> None:
        """Bring the first card into sight."""
        self.call_after_refresh(self._point_at, self.cursor)

    def parts(self) -> Iterable[Widget]:
        """The deck's picture and panels, and the prompt."""
        return *super().parts(), self.prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go.

        The words get the rows that the introduction needs. An open prompt has the last.
        """
        introduction = card_words.introduction(self.view, words_width(body))
        stage = self._set_stage(body, len(introduction) + int(bool(self.scene.coach)))
        last_row = self._status if self.tool is None else self.prompt
        return self._regions_on(stage) | {last_row: stage.status}

    def title_line(self, width: int) -> Line:
        """The title row, with the cards turned and par."""
        return self.titled(self.view.title, width, card_words.tally(self.view))

    def draw(self) -> None:
        """The deck under the cursor, what the cards have told, and what the next would."""
        view = self.view
        cursor = self.cursor if self._is_choosing else None
        face_up = [card for card, _ in view.turned]
        self._deck.show(self._deck.picture.lines(face_up, cursor))
        self._side.show(self._side_lines(self.width_of(self._side) - 1))
        self._words.show(self._word_lines(self.width_of(self._words) - 1))
        width = self.width_of(self._status)
        self._status.show([card_words.status(view, self.cursor, self.look.keys, width)])
        end = ",".join(AXES[: view.deck.scheme.lattice.d])
        self.prompt.entry.placeholder = f" type {end}" if self.tool == "guess" else ""

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels. Once one end fits, the hint is called the walkthrough."""
        labels = super().footer_labels()
        if self.tool != "work" and self.view.ends.count == 1:
            labels["hint"] = "walkthrough"
        return labels

    def handlers(self) -> Handlers:
        """What each action does.

        The arrows choose among the cards until one end fits, or the prompt is open.
        """
        found = super().handlers() | {"rules": self._read_rules}
        if self.tool:
            return found
        if not self._is_choosing:
            return found | {"confirm": self.start_guess}
        found |= {action: partial(self._move_cursor, *way) for action, way in _WAYS.items()}
        return found | {"step": self._turn, "confirm": self._turn, "slices": self._next_card}

    def action_perform(self, name: str) -> None:
        """Forget the digits typed so far, and do what this action does here."""
        self._typed = ""
        super().action_perform(name)

    def follow_move(self, before: Scene) -> None:
        """Follow a hint: to the walkthrough's next question, or to the card that it names."""
        assert isinstance(before.view, FaceDownView)
        if self.view.walkthrough != before.view.walkthrough:
            self.open_walkthrough()
        elif card := self.view.hinted_card:
            self.pick_up(None)
            self._point_at(card)

    @property
    def _is_choosing(self) -> bool:
        return self.tool is None and self.view.ends.count > 1

    def _side_lines(self, width: int) -> list[Line]:
        """The side panel. When room runs out, what is known of the board gives way to the table."""
        view, deck = self.view, self.view.deck
        board = [line(), line(("Each card tells", "dim"))]
        board += [*wrap("\n".join(deck.ends.rule()), width), line()]
        room = [line(("To fit on the board", "dim"))]
        room += [*flowed(map(line, room_ranges(deck)), width), line()]
        table = [*turned_table(deck, view.turned, width), *closing_in(deck, view.turned, width)]
        work = worked_lines(view.walkthrough, width)
        height = self.height_of(self._side)
        for lines in board + room + table + work, room + table + work, table + work:
            if len(lines) <= height:
                return lines
        return (table + work)[-height:] if work else table

    def _word_lines(self, width: int) -> list[Line]:
        view, coach = self.view, self.scene.coach
        lines = card_words.words(view, width)
        if self.complaint:
            return wrap(safe(self.complaint), width, "bad") + lines
        if coach and not view.hint_level:
            advice = coach[min(len(view.turned), len(coach) - 1)].format_map(self.look.keys)
            lines += wrap(f"▸ {advice}", width, "gold")
        return lines

    def _point_at(self, card: Card) -> None:
        self.cursor = card
        self._deck.bring_into_sight(card)

    def _move_cursor(self, right: int, down: int) -> None:
        self._point_at(self._deck.picture.neighbor(self.cursor, right, down))

    def _next_card(self) -> None:
        cards = self.view.deck.cards
        self._point_at(cards[self.cursor.number % len(cards)])

    def _turn(self) -> None:
        self.send(f"turn {self.cursor.number}")

    def _read_rules(self) -> None:
        text = partial(paragraphs, card_words.rules_texts(self.view, self.look))
        self.post_message(messages.Read(f"Rule card: {self.view.deck.scheme}", text))

    def on_key(self, event: events.Key) -> None:
        """Digits point at a card. With a comma or a sum after, or once one end fits, they guess."""
        character = entry.NODE.get(event.character or "")
        if character is None or self.tool or "guess" not in self._handlers:
            return
        self._typed += character
        if self._is_choosing and character.isdigit():
            self._point_by_number()
        else:
            self.type_guess(self._typed)
        self.redraw()

    def _point_by_number(self) -> None:
        """Point at the card that the last two digits number, or else the last one."""
        cards = self.view.deck.cards
        for number in int(self._typed[-2:]), int(self._typed[-1]):
            if 1 <= number <= len(cards):
                self._point_at(cards[number - 1])
                return

    @on(DeckPanel.Clicked)
    def _clicked(self, event: DeckPanel.Clicked) -> None:
        """A click points at a card, and another turns it."""
        self.complaint = ""
        if self._is_choosing and event.card == self.cursor:
            self._turn()
        elif self.view.ends.count > 1:
            self.pick_up(None)
            self._point_at(event.card)
            self.redraw()
