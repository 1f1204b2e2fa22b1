"""Keys drawn on the screen, so that walking and typing can be done with a mouse."""

from collections.abc import Sequence
from dataclasses import dataclass

from rich.cells import cell_len
from textual import events
from textual.message import Message

from blindwalk_tui.art.lines import Run
from blindwalk_tui.screens.widgets.panel import Panel

# (what is drawn, what a click on it means). Nothing is meant by a gap.
Key = tuple[str, str]
ERASE = "⌫"


class Keypad(Panel):
    """Rows of keys."""

    @dataclass
    class Pressed(Message):
        """A key was clicked, with the main button or another."""

        meaning: str
        main_button: bool

    _rows: Sequence[Sequence[Key]] = ()

    @property
    def meanings(self) -> list[str]:
        """What each key means, in the order of reading."""
        return [meaning for row in self._rows for _, meaning in row if meaning]

    def show_keys(self, rows: Sequence[Sequence[Key]]) -> None:
        """Draw these rows of keys from now on."""
        self._rows = rows
        self.show([tuple(map(_run, row)) for row in rows])

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Report the key under the mouse, if any."""
        right = 0
        for text, meaning in self._rows[event.y] if event.y < len(self._rows) else ():
            right += cell_len(text)
            if event.x < right:
                if meaning:
                    self.post_message(self.Pressed(meaning, event.button <= 1))
                return


def typing_keys(characters: str) -> list[Key]:
    """One row with a key for each character, and one to erase."""
    return [(f" {character}", character) for character in characters + ERASE]


def _run(key: Key) -> Run:
    text, meaning = key
    return text, "key" if meaning else "faint"
