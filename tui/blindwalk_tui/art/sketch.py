"""Small fixed pictures, written as rows of text over rows of ink letters."""

from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.themes import hue

# A digit is a hue as a line or a label, and the letters A to F are the same hues, lit.
_INKS = {".": "dim", "w": "cursor", "g": "good", "c": "card", " ": "text"}
_INKS |= {str(number): hue(number, "label") for number in range(6)}
_INKS |= {letter: hue(number, "lit") for number, letter in enumerate("ABCDEF")}


def sketch(*rows: tuple[str, str]) -> tuple[Line, ...]:
    """Each row is its text, and a letter for the ink of each character."""
    return tuple(
        tuple((character, _INKS[ink]) for character, ink in zip(text, inks, strict=True))
        for text, inks in rows
    )
