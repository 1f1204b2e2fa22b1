"""The hue of each color."""

from blindwalk.lattice.palette import Palette

PRINT_HUES = (
    "#d70000", "#005fd7", "#875f00", "#008700", "#d700af", "#005f87",
    "#5f0000", "#5f00af", "#00875f", "#d7005f", "#0000ff", "#5f005f",
)  # fmt: skip
_NAMED_HUES = ("red", "blue", "yellow", "green", "purple", "cyan", "orange")


def hue_of(palette: Palette, color: int) -> int:
    """A color's place among a theme's hues. An edge that its owner calls red is drawn red."""
    names = palette.names if palette.size <= len(_NAMED_HUES) else ()
    if names and all(str(name).casefold() in _NAMED_HUES for name in names):
        return _NAMED_HUES.index(str(names[color]).casefold())
    return color


def print_color(palette: Palette, color: int) -> str:
    """The color's hue on white paper."""
    return PRINT_HUES[hue_of(palette, color) % len(PRINT_HUES)]
