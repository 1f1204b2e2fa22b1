"""Terminal events to keys, less the repeats of a held key that have piled up."""

from textual import events
from textual.message import Message

from blindwalk_tui.app.screens.page import Key
from blindwalk_tui.keys import AXIS_ACTIONS, Keymap

_REPEATING = {"step", "scroll_left", "scroll_right", "scroll_up", "scroll_down"}.union(
    *AXIS_ACTIONS
)
_REPEAT_GAP = 0.12
_STALE = 0.3


class Keyboard:
    def __init__(self, keymap: Keymap) -> None:
        self._actions = keymap.actions
        self._last = "", 0.0

    def read(self, event: events.Key | events.Paste) -> list[Key]:
        if isinstance(event, events.Paste):
            # Pasted text may be typed into a field, but never acts as commands.
            return [Key("", text, "") for text in event.text[:200] if text.isprintable()]
        text = event.character or "" if event.is_printable else ""
        if "+" in event.key.rstrip("+") and not event.key.startswith("shift+"):
            text = ""
        name = text if text.strip() else event.key
        key = Key(name, text, self._actions.get(name, ""))
        held = self._last[0] == name and event.time - self._last[1] < _REPEAT_GAP
        self._last = name, event.time
        # An event is stamped as it is read from the terminal, and a new message with the time now.
        late = Message().time - event.time > _STALE
        return [] if held and late and key.action in _REPEATING else [key]
