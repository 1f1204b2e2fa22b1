"""The hue of each color."""

import itertools
from functools import lru_cache

from blindwalk.lattice.palette import Name, Palette

PRINT_HUES = (
    "#d70000", "#005fd7", "#875f00", "#008700", "#d700af", "#005f87",
    "#5f0000", "#5f00af", "#00875f", "#d7005f", "#0000ff", "#5f005f",
)  # fmt: skip
_NAMED_HUES = ("red", "blue", "yellow", "green", "purple", "cyan", "orange")
# Among more colors than this a hue tells little, and the names are not worth reading.
_MOST_NAMED = 256


def hue_of(palette: Palette, color: int) -> int:
    """A color's place among a theme's hues. An edge that its owner calls red is drawn red."""
    if not palette.names or palette.size > _MOST_NAMED:
        return color
    return _hues(palette.names)[color]


@lru_cache(maxsize=8)
def _hues(names: tuple[Name, ...]) -> list[int]:
    """The name of a hue gets that hue, and the other names those that are left, in turn."""
    words = [str(name).casefold() for name in names]
    named = {word: hue for hue, word in enumerate(_NAMED_HUES) if word in words}
    spare = (hue for hue in itertools.count() if hue not in named.values())
    return [named[word] if word in named else next(spare) for word in words]


def print_color(palette: Palette, color: int) -> str:
    """The color's hue on white paper."""
    return PRINT_HUES[hue_of(palette, color) % len(PRINT_HUES)]
