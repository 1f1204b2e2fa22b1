"""A line to type in, which takes only what belongs there."""

import unicodedata
from collections.abc import Mapping

from textual import events
from textual.widgets import Input

# What may be typed, and what each character then becomes. None takes anything as it is.
Alphabet = Mapping[str, str] | None

DIGITS = {digit: digit for digit in "0123456789"}
# A keypad has a point but no comma, and an input method has commas of its own.
COMMAS = dict.fromkeys(",.;。、", ",")
# The last four are no part of a sum. They are taken so as to be refused, lest 23/2 become 232.
_OPERATORS = {sign: sign for sign in "+-*()/^%="} | {"−": "-", "×": "*"}
NODE = DIGITS | COMMAS | _OPERATORS
SIGNS = {"+": "+", "-": "-", "−": "-", " ": " "}
NUMBERS = NODE | SIGNS
# What is drawn for the mouse where numbers are typed.
NUMBER_KEYS = "1234567890,+-*()"


class Entry(Input):
    """A line to type in.

    A key that is not in its `alphabet` is left for the screen's own bindings.
    """

    def __init__(self) -> None:
        super().__init__(compact=True, max_length=120, select_on_focus=False, id="entry")
        self.alphabet: Alphabet = None
        self.cursor_blink = False

    def takes(self, character: str) -> bool:
        """Whether typing this adds to the text."""
        return bool(self._spelled(character))

    def check_consume_key(self, key: str, character: str | None) -> bool:
        """Whether a key is kept from the bindings, as only the characters that it takes are."""
        return character is not None and character.isprintable() and self.takes(character)

    def replace(self, text: str, start: int, end: int) -> None:
        """Put text in place of a span, less what the alphabet lacks.

        Every edit comes here, typed or pasted.
        """
        spelled = self._spelled(text)
        if spelled or not text:
            super().replace(spelled, start, end)

    def on_key(self, event: events.Key) -> None:
        """Keep other keys from Input, which would swallow them before the screen could say why."""
        if event.is_printable and not self.takes(event.character or ""):
            event.prevent_default()

    def _spelled(self, text: str) -> str:
        if self.alphabet is None:
            return "".join(filter(str.isprintable, text))
        # Full-width digits become the usual ones.
        characters = unicodedata.normalize("NFKC", text).casefold()
        return "".join(self.alphabet.get(character, "") for character in characters)
