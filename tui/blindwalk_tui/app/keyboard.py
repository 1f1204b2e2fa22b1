"""Keys as terminals send them, made into the keys that were meant."""

from textual import events
from textual.message import Message

from blindwalk_tui.actions import BY_NAME
from blindwalk_tui.keys import Keymap

_REPEAT_GAP = 0.12
_STALE = 0.3
_QWERTY = "qwertyuiopasdfghjklzxcvbnm"
# What the same keys type on other layouts. A dot stands for one that types no letter.
_LAYOUTS = (
    "йцукенгшщзфывапролдячсмить",
    "...........\N{CYRILLIC SMALL LETTER BYELORUSSIAN-UKRAINIAN I}..............",
    ".ςερτυθιοπασδφγηξκλζχψωβνμ",
)
_LATIN = {
    letter: latin
    for layout in _LAYOUTS
    for letter, latin in zip(layout, _QWERTY, strict=True)
    if letter != "."
}


class Keyboard:
    """Knows the keymap, and which key came last."""

    def __init__(self, keymap: Keymap) -> None:
        self._actions = keymap.actions
        self._last = "", 0.0

    def is_stale_repeat(self, event: events.Key) -> bool:
        """Whether this is a repeat of a held key that the game has fallen behind on."""
        name = event.character if event.is_printable and event.key != "space" else event.key
        held = self._last[0] == event.key and event.time - self._last[1] < _REPEAT_GAP
        self._last = event.key, event.time
        # An event is stamped as it is read from the terminal, and a new message with the time now.
        late = Message().time - event.time > _STALE
        action = self._actions.get(name or "")
        return held and late and action is not None and BY_NAME[action].repeats

    def meant(self, letter: str) -> str:
        """The letter that the same key types without Caps Lock, on a Latin layout.

        A letter that is the key of some action stays as it is.
        """
        if letter in self._actions:
            return letter
        small = letter.lower()
        return small if small in self._actions else _LATIN.get(small, small)

    def why_ignored(self, letter: str) -> str | None:
        """Why a letter that no one took may have done nothing, if the keyboard is to blame."""
        if letter.isupper():
            return f"{letter} does nothing here, unlike {letter.lower()}. Is Caps Lock on?"
        if not letter.isascii() and letter not in self._actions:
            return f"{letter} is not a key of the game. Switch to a Latin layout, or use the mouse."
        return None
