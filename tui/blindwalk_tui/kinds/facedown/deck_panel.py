"""The picture of a face-down walk, which tells which card was clicked."""

from dataclasses import dataclass

from textual import events
from textual.containers import ScrollableContainer
from textual.geometry import Region
from textual.message import Message

from blindwalk.kinds.facedown.ends import Card
from blindwalk_tui.art.lines import Line
from blindwalk_tui.kinds.facedown.deck import DeckPicture
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.widgets.panel import Panel


class DeckPanel(ScrollableContainer, can_focus=False, inherit_bindings=False):
    """The picture of the cards on the screen. It scrolls if it is larger than its room."""

    @dataclass
    class Clicked(Message):
        """A card was clicked."""

        card: Card

    def __init__(self, look: Look, picture: DeckPicture) -> None:
        self._panel = Panel(look)
        super().__init__(self._panel, id="deck")
        self.picture = picture

    def show(self, lines: list[Line]) -> None:
        """Draw these lines of the picture from now on."""
        self._panel.styles.width, self._panel.styles.height = self.picture.size
        self._panel.show(lines)

    def bring_into_sight(self, card: Card) -> None:
        """Scroll to this card and what is round it."""
        column, row = self.picture.spots[card]
        self.scroll_to_region(Region(column - 8, row - 2, 17, 5), animate=False, immediate=True)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Report the card under the mouse, if any."""
        if self.scrollable_content_region.contains_point(event.screen_offset):
            column, row = event.screen_offset - self._panel.region.offset
            if card := self.picture.card_at(column, row):
                self.post_message(self.Clicked(card))
