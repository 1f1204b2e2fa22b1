"""Inks and their colors. Each is in the 256-color palette, so it looks the same there."""

from dataclasses import dataclass, replace
from functools import cache

from rich.style import Style

from blindwalk.lattice.palette import Palette


@dataclass(frozen=True)
class Theme:
    """`hues` go to the board's colors in turn. The first four, which Deduce uses, differ most."""

    paper: str
    text: str
    dim: str
    faint: str
    accent: str
    good: str
    bad: str
    gold: str
    hues: tuple[str, ...]


def _hues(text: str) -> tuple[str, ...]:
    return tuple(text.split())


_NAMED_HUES = ("red", "blue", "yellow", "green", "purple", "cyan", "orange")
_ANY = "default"
_DARK = Theme(
    "#1c1c1c", "#e4e4e4", "#949494", "#4e4e4e", "#5fd7ff", "#5fd787", "#ff8787", "#ffd75f",
    _hues("#ff5f5f #5fafff #ffd75f #5fd787 #d787ff #00d7d7 #ff8700 #afd700 #ff87af #8787ff "
          "#d7af87 #afffd7"),
)  # fmt: skip
THEMES = {
    "dark": _DARK,
    "light": Theme(
        "#ffffff", "#1c1c1c", "#626262", "#bcbcbc", "#005faf", "#008700", "#d70000", "#af5f00",
        _hues("#d70000 #005fd7 #875f00 #008700 #d700af #005f87 #5f0000 #5f00af #00875f #d7005f "
              "#0000ff #5f005f"),
    ),
    "colorblind": replace(
        _DARK, good="#5fd7ff", bad="#ff875f",
        hues=_hues("#ff5faf #5f87ff #ffff00 #afffaf #af875f #87af00"),
    ),
    "mono": Theme(_ANY, _ANY, _ANY, _ANY, _ANY, _ANY, _ANY, _ANY, (_ANY,)),
}  # fmt: skip
# With 16 colors the terminal's own palette is used, since the nearest matches would coincide.
_SIXTEEN = Theme(
    "black", "bright_white", "white", "bright_black",
    "bright_cyan", "bright_green", "bright_red", "bright_yellow",
    _hues("bright_red bright_cyan bright_yellow bright_green bright_magenta bright_blue"),
)  # fmt: skip
_SIXTEEN_THEMES = {
    "dark": _SIXTEEN,
    "light": Theme(
        "bright_white", "black", "bright_black", "white", "blue", "green", "red", "magenta",
        _hues("red blue magenta green black cyan"),
    ),
    "colorblind": replace(
        _SIXTEEN, good="bright_cyan",
        hues=_hues("bright_red bright_blue bright_yellow bright_white")
    ),
}  # fmt: skip


def pick_theme(name: str, color_system: str | None, no_color: bool) -> Theme:
    if no_color or color_system is None or name == "mono":
        return THEMES["mono"]
    return (THEMES if color_system in ("truecolor", "256") else _SIXTEEN_THEMES)[name]


def hue_of(palette: Palette, color: int) -> int:
    """A color's place among a theme's hues. An edge that its owner calls red is drawn red."""
    names = palette.names if palette.size <= len(_NAMED_HUES) else ()
    if names and all(str(name).casefold() in _NAMED_HUES for name in names):
        return _NAMED_HUES.index(str(names[color]).casefold())
    return color


def print_color(palette: Palette, color: int) -> str:
    hues = THEMES["light"].hues
    return hues[hue_of(palette, color) % len(hues)]


def hue(color: int, kind: str = "edge") -> str:
    """The ink of a board color, as an `edge`, a `label` or `lit`."""
    # Twelve is a multiple of every theme's count, and keeps the set of inks small.
    return f"{kind} {color % 12}"


@cache
def style(theme: Theme, ink: str) -> Style:
    """Whatever must be noticed also differs in weight or reversal, to survive without color."""
    kind, _, number = ink.partition(" ")
    mono = theme.hues == (_ANY,)
    color = theme.hues[int(number) % len(theme.hues)] if number else None
    looks = {
        "edge": Style(color=color),
        "label": Style(color=color, bold=not mono),
        "lit": Style(color=color, bold=True, reverse=True),
        "text": Style(color=theme.text),
        "title": Style(color=theme.text, bold=True),
        "dim": Style(color=theme.dim, dim=mono),
        "faint": Style(color=theme.faint, dim=mono),
        "key": Style(color=theme.accent, bold=True),
        "good": Style(color=theme.good, bold=True),
        "bad": Style(color=theme.bad, bold=True),
        "gold": Style(color=theme.gold, bold=True),
        "mark": Style(color=theme.dim, bold=True, reverse=not mono, underline=mono),
        "cursor": Style(color=theme.text, bold=True, reverse=True, underline=mono),
        "chosen": Style(color=theme.accent, bold=True, reverse=True),
        "alert": Style(color=theme.gold, bold=True, reverse=True),
        "wrong": Style(color=theme.bad, bold=True, reverse=True),
    }
    return Style(bgcolor=theme.paper) + looks[kind]
