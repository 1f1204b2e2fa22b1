"""Whether a terminal can be trusted with lines, arrows and stars."""

import os
import re
import sys
from typing import TextIO

# The consoles of Linux and the BSDs, and hardware terminals, have small fixed fonts.
# A multiplexer names the terminal outside it after a dot, as in `screen.linux`.
_SMALL_FONT = re.compile(r"(.*\.)?(linux|vt\d+|ansi|pcansi|cons\d+|wsvt\d+|sun|hurd|dumb)\b")


def needs_ascii(stream: TextIO | None = None) -> bool:
    """Whether the terminal's font, or the stream's encoding, lacks the game's glyphs.

    The default stream is standard error, which the game draws on.
    """
    encoding = (stream or sys.stderr).encoding or "utf-8"
    if "utf" not in encoding.casefold():
        return True
    return _SMALL_FONT.match(os.environ.get("TERM", "")) is not None
