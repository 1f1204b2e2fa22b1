"""Inks and their colors. Each is in the 256-color palette, so it looks the same there."""

from functools import cache
from typing import Literal

from msgspec import Struct, structs
from rich.color import Color, blend_rgb
from rich.style import Style

from blindwalk.pictures.inks import PRINT_HUES

# How a board's color is drawn: as a line, as text, reversed, as a portal's entrance, as a bright
# line among muted ones, as a filled band, or as a tile in the shade: its face, and its half blocks.
HueUse = Literal["edge", "label", "lit", "gate", "bright", "muted", "band", "shaded", "shade"]


class Theme(Struct, frozen=True):
    """The colors of a screen.

    `hues` go to the board's colors in turn. The first four, which Deduce uses, differ most.
    """

    background: str
    text: str
    dim: str
    faint: str
    accent: str
    good: str
    bad: str
    gold: str
    hues: tuple[str, ...]

    @property
    def mono(self) -> bool:
        """Whether it has no colors of its own."""
        return len(self.hues) == 1

    @property
    def tints(self) -> bool:
        """Whether its colors are known, so that they can be mixed with the background."""
        return self.background.startswith("#")


def _hues(text: str) -> tuple[str, ...]:
    return tuple(text.split())


_ANY = "default"
_DARK = Theme(
    "#1c1c1c", "#e4e4e4", "#949494", "#4e4e4e", "#5fd7ff", "#5fd787", "#ff8787", "#ffd75f",
    _hues("#ff5f5f #5fafff #ffd75f #5fd787 #d787ff #00d7d7 #ff8700 #afd700 #ff87af #8787ff "
          "#d7af87 #afffd7"),
)  # fmt: skip
_LIGHT = Theme(
    "#ffffff", "#1c1c1c", "#626262", "#bcbcbc", "#005faf", "#008700", "#d70000", "#af5f00",
    PRINT_HUES,
)  # fmt: skip
THEMES = {
    "dark": _DARK,
    "light": _LIGHT,
    "colorblind": structs.replace(
        _DARK, good="#5fd7ff", bad="#ff875f",
        hues=_hues("#ff5faf #5f87ff #ffff00 #afffaf #af875f #87af00"),
    ),
    "colorblind-light": structs.replace(
        _LIGHT, good="#005faf", bad="#af0000", gold="#875f00",
        hues=_hues("#af005f #005faf #875f00 #8700ff #5f0000 #000087"),
    ),
    "mono": Theme(_ANY, _ANY, _ANY, _ANY, _ANY, _ANY, _ANY, _ANY, (_ANY,)),
}  # fmt: skip
# With 16 colors the terminal's own palette is used, since the nearest matches would coincide.
_SIXTEEN_DARK = Theme(
    "black", "bright_white", "white", "bright_black",
    "bright_cyan", "bright_green", "bright_red", "bright_yellow",
    _hues("bright_red bright_cyan bright_yellow bright_green bright_magenta bright_blue"),
)  # fmt: skip
_SIXTEEN_LIGHT = Theme(
    "bright_white", "black", "bright_black", "white", "blue", "green", "red", "magenta",
    _hues("red blue magenta green black cyan"),
)  # fmt: skip
_SIXTEEN_THEMES = {
    "dark": _SIXTEEN_DARK,
    "light": _SIXTEEN_LIGHT,
    "colorblind": structs.replace(
        _SIXTEEN_DARK, good="bright_cyan",
        hues=_hues("bright_red bright_blue bright_yellow bright_white")
    ),
    "colorblind-light": structs.replace(
        _SIXTEEN_LIGHT, good="blue", hues=_hues("red blue black cyan")
    ),
}  # fmt: skip


def pick_theme(name: str, color_system: str | None, no_color: bool) -> Theme:
    """The theme of that name, as this terminal can show it."""
    if no_color or color_system is None or name == "mono":
        return THEMES["mono"]
    return (THEMES if color_system in ("truecolor", "256") else _SIXTEEN_THEMES)[name]


def hue(number: int, use: HueUse = "edge") -> str:
    """The ink that draws a theme's hue in this way."""
    # Twelve is a multiple of every theme's count, and keeps the set of inks small.
    return f"{use} {number % 12}"


@cache
def style(theme: Theme, ink: str) -> Style:
    """An ink's style in a theme.

    What must be noticed also differs in weight or reversal, to survive without color.
    """
    use, _, number = ink.partition(" ")
    if number:
        look = _hue_styles(theme, theme.hues[int(number) % len(theme.hues)])[use]
    else:
        look = _named_styles(theme)[use]
    return Style(bgcolor=theme.background) + look


@cache
def _named_styles(theme: Theme) -> dict[str, Style]:
    mono = theme.mono
    return {
        "text": Style(color=theme.text),
        "title": Style(color=theme.text, bold=True),
        "dim": Style(color=theme.dim, dim=mono),
        "faint": Style(color=theme.faint, dim=mono),
        "key": Style(color=theme.accent, bold=True),
        "good": Style(color=theme.good, bold=True),
        "bad": Style(color=theme.bad, bold=True),
        "gold": Style(color=theme.gold, bold=True),
        "blank": Style(color=theme.text, bgcolor=theme.faint),
        "mark": Style(color=theme.good, bold=True, reverse=True),
        "bump": Style(color=theme.dim, bold=True, reverse=not mono, underline=mono),
        "card": Style(color=theme.text, bgcolor=theme.faint, underline=mono),
        "cursor": Style(color=theme.text, bold=True, reverse=True, underline=mono),
        "chosen": Style(color=theme.accent, bold=True, reverse=True),
        "alert": Style(color=theme.gold, bold=True, reverse=True),
        "won": Style(color=theme.good, bold=True, reverse=True),
        "wrong": Style(color=theme.bad, bold=True, reverse=True),
    }


@cache
def _hue_styles(theme: Theme, color: str) -> dict[str, Style]:
    # A terminal's own colors are unknown, so they cannot be mixed with the background.
    muted, band = Style(color=color, dim=theme.mono), Style(color=color)
    shade = shaded = muted
    if theme.tints:
        shade = Style(color=_mixed(color, theme.background, 0.55))
        shaded = Style(color=theme.text, bgcolor=shade.color)
        muted = Style(color=_mixed(color, theme.background, 0.3))
        band = Style(color=color, bgcolor=_mixed(color, theme.background, 0.78))
    return {
        "edge": Style(color=color),
        "label": Style(color=color, bold=not theme.mono),
        "lit": Style(color=color, bold=True, reverse=True),
        "gate": Style(color=color, bold=True, reverse=True, underline=theme.mono),
        "bright": Style(color=color, bold=True),
        "muted": muted,
        "band": band,
        "shaded": shaded,
        "shade": shade,
    }


def _mixed(color: str, background: str, share: float) -> str:
    start, end = (Color.parse(name).get_truecolor() for name in (color, background))
    return blend_rgb(start, end, share).hex
