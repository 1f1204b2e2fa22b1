"""Graphviz's spellings of a color: names, hexadecimal, and hue, saturation and value."""

import colorsys
import re
import tomllib
from functools import cache
from importlib.resources import files

_INVISIBLE = ("transparent", "invis", "none")
# The names that mean another color in the scheme `svg` than in X11's.
_SVG_NAMES = {name: f"web{name}" for name in ("gray", "green", "maroon", "purple")}
_FRACTION = r"([01]?\.\d{1,20}|[01]\.?)"
_HSV = re.compile(rf"{_FRACTION}[, ]+{_FRACTION}[, ]+{_FRACTION}")


def colors_in(value: str) -> list[str]:
    """The visible colors in a list such as `red;0.3:blue`."""
    colors = (part.partition(";")[0].strip() for part in value.split(":"))
    return [color for color in colors if color and not _is_invisible(color)]


def _is_invisible(color: str) -> bool:
    return color.lower() in _INVISIBLE or bool(re.fullmatch(r"#[0-9a-fA-F]{6}00", color))


def ink_of(color: str) -> str | None:
    """The color as `#rrggbb`, with any opacity after it. None for a name that is not X11's."""
    color = color.lower()
    if re.fullmatch(r"#[0-9a-f]{3}", color):
        return "#" + "".join(2 * digit for digit in color[1:])
    if found := re.fullmatch(r"(#[0-9a-f]{6})(?:ff|([0-9a-f]{2}))?", color.replace(" ", "")):
        return found[1] + (found[2] or "")
    if found := _HSV.fullmatch(color):
        hue, saturation, value = (min(float(part), 1) for part in found.groups())
        parts = colorsys.hsv_to_rgb(hue, saturation, value)
        return "#" + "".join(f"{int(255 * part):02x}" for part in parts)
    scheme, _, name = color.replace("grey", "gray").rpartition("/")
    if scheme == "/svg":
        name = _SVG_NAMES.get(name, name)
    return _named_inks().get(name)


@cache
def _named_inks() -> dict[str, str]:
    table = tomllib.loads(files(__package__).joinpath("x11_colors.toml").read_text("ascii"))
    return {name: f"#{ink}" for ink, names in table.items() for name in names.split()}
