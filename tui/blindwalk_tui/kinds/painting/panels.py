"""What a painter clicks on: the board, and the colors."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual import events
from textual.message import Message

from blindwalk_tui.kinds.painting.paint_map import PaintMap
from blindwalk_tui.kinds.painting.tables import chip
from blindwalk_tui.screens.widgets.keypad import ERASE, Keypad
from blindwalk_tui.screens.widgets.map_panel import MapPanel


class PaintPanel(MapPanel):
    """A map that tells which tile or edge was clicked."""

    @dataclass
    class Picked(Message):
        """A site was clicked, with the main button or another."""

        site: int
        main_button: bool

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Report the site under the mouse, if any."""
        assert isinstance(self.viewport, PaintMap)
        site = self.viewport.site_at(event.x - self._inset, event.y)
        if site is not None:
            self.post_message(self.Picked(site, event.button <= 1))


class PalettePad(Keypad):
    """A key for each color, whose meaning is its number, and one to erase."""

    def show_colors(self, colors: Sequence[int], width: int) -> None:
        """Draw these, in as many rows as they need."""
        keys = [(chip(color), str(color + 1)) for color in colors]
        keys.append(((f" {ERASE} ", "key"), ERASE))
        per_row = width // max(len(text) for (text, _), _ in keys)
        rows = [keys[first : first + per_row] for first in range(0, len(keys), per_row)]
        self._rows = [[(text, meaning) for (text, _), meaning in row] for row in rows]
        self.show([tuple(run for run, _ in row) for row in rows])
