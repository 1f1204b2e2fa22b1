"""The row where the player types: a label, the entry and its value, and keys for the mouse."""

import re

from textual import on
from textual.containers import Horizontal

from blindwalk.lattice.arithmetic import worked_out
from blindwalk.lattice.notation import spell_node
from blindwalk_tui.art.lines import line, shorten, width_of
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.widgets.entry import Alphabet, Entry
from blindwalk_tui.screens.widgets.keypad import ERASE, Keypad, typing_keys
from blindwalk_tui.screens.widgets.panel import Panel

# A digit with an operator somewhere after it.
_SUM = re.compile(r"[0-9].*[-+*/^%=]")


class Prompt(Horizontal):
    """The row where the player types. It is hidden until it is opened."""

    DEFAULT_CSS = """
    Prompt { display: none; }
    Prompt > Entry { width: 1fr; }
    Prompt > Panel { height: 1; }
    Prompt > #result { width: 0; }
    """

    def __init__(self, look: Look) -> None:
        self.entry = Entry()
        self._label, self._keypad = Panel(look), Keypad(look, "typing")
        self._result = Panel(look, "result")
        super().__init__(self._label, self.entry, self._result, self._keypad)

    def open(self, label: str, alphabet: Alphabet, keys: str = "") -> None:
        """Start afresh, taking these characters, with `keys` drawn for the mouse."""
        self.display = True
        self.entry.alphabet, self.entry.value = alphabet, ""
        self._label.show([line((f"{label} ", "key"))])
        self._keypad.show_keys([typing_keys(keys) if keys else []])
        for panel in self._label, self._keypad:
            panel.styles.width = width_of(panel.lines[0])
        self.screen.set_focus(self.entry, scroll_visible=False)

    def close(self) -> None:
        """Hide it, and give the keys back to the screen."""
        self.entry.value = ""
        self.screen.set_focus(None)
        self.display = False

    @on(Entry.Changed)
    def _work_out(self) -> None:
        """Show what a sum comes to, right after it if there is room."""
        typed, result = self.entry.value, ""
        if self.entry.alphabet is not None and _SUM.search(typed):
            numbers = worked_out(typed)
            result = f"= {spell_node(numbers)}" if numbers else "= ?"
        room = self.size.width - self._label.size.width - self._keypad.size.width
        result = shorten(result, room // 2) if result else ""
        self._result.show([line((result, "gold"))])
        self._result.styles.width = max(len(result), room - len(typed) - 2) if result else 0

    @on(Keypad.Pressed)
    def _type(self, event: Keypad.Pressed) -> None:
        event.stop()
        if event.meaning == ERASE:
            self.entry.action_delete_left()
        else:
            self.entry.replace(event.meaning, *self.entry.selection)
