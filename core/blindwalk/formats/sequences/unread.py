"""The colors in the log of a sensor that errs, where a word may be none of the board's."""

import re

from blindwalk.analysis.misread_tracker import UNREAD
from blindwalk.errors import quote, warn
from blindwalk.lattice.notation import as_whole, plain
from blindwalk.lattice.palette import Name, Palette, likeness

# Like `1.000` or `2.5`: a number gone wrong in a spreadsheet, rather than in the sensor.
_NOT_WHOLE = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


class ForgivingPalette(Palette):
    """A palette that reads `?`, and any name that it lacks, as UNREAD."""

    def find(self, text: Name) -> int | None:
        """The color with this name or label, UNREAD for `?`, and otherwise None."""
        color = super().find(text)
        return UNREAD if color is None and plain(str(text)) == "?" else color

    def parse(self, text: Name) -> int:
        """The color, or else UNREAD with a note. Raises InputError for what is only mistyped."""
        word = plain(str(text))
        mistyped = _NOT_WHOLE.fullmatch(word) and as_whole(word) is None
        if mistyped or self.find(text) is not None or self.find(likeness(word)) is not None:
            return super().parse(text)
        warn(f"{quote(text)} is not a color of this board, so it counts as a misread")
        return UNREAD

    def is_run(self, word: str) -> bool:
        """Whether a word is letters run together though a few are no colors, as in ABXA."""
        known = sum(self.find(letter) is not None for letter in word)
        one_letter_names = all(len(str(name)) == 1 for name in self.names)
        return 2 * known > len(word) and (one_letter_names or word.isupper())
