"""The home screen."""

from collections.abc import Iterable, Mapping, Sequence

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, centered, line, shorten
from blindwalk_tui.art.swatches import STROKES
from blindwalk_tui.art.themes import hue
from blindwalk_tui.midend.menus import HomeEntry
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers
from blindwalk_tui.screens.widgets.panel import Panel

_NAME = "BLINDWALK"
_WIDTH = 6 * len(_NAME) + 1


class HomePage(MenuPage):
    """The home screen: the game's name over its menu."""

    place = "home"
    picture_rows = 8

    def __init__(self, look: Look, entries: Sequence[HomeEntry]) -> None:
        super().__init__(look)
        self._entries, self.picture = entries, Panel(look, "picture")

    def parts(self) -> Iterable[Widget]:
        """The picture, and the ways in."""
        return self.picture, self.choices

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The picture over the list, in the middle."""
        left = (body.width - _WIDTH) // 2
        top = body.y + (body.height - self.picture_rows - len(self._entries)) // 2
        return {
            self.picture: Region(1, top, body.width - 2, self.picture_rows),
            self.choices: Region(left, top + self.picture_rows, _WIDTH, len(self._entries)),
        }

    def rows(self) -> Sequence[Row]:
        """Each entry's label, with its detail dimmed."""
        return [
            (line(f"  {entry.label:<12}", (shorten(safe(entry.detail), 40), "dim")), entry)
            for entry in self._entries
        ]

    def draw(self) -> None:
        """The list, and the picture above it."""
        super().draw()
        self.picture.show(self.picture_lines(self.width_of(self.picture)))

    def picture_lines(self, width: int) -> list[Line]:
        """What stands above the list."""
        lines = [*_logo(), line(), line(("You can see the map, but not yourself.", "dim"))]
        return [centered(row, width) for row in lines]

    def handlers(self) -> Handlers:
        """The list's keys, without back, since this is where back leads."""
        return {name: handler for name, handler in super().handlers().items() if name != "back"}

    def choose(self, value: object) -> None:
        """Go where the entry leads."""
        assert isinstance(value, HomeEntry)
        self.post_message(messages.Open(value.target))


def _logo() -> list[Line]:
    """The name, as a walk along a lattice."""

    def across(color: int) -> Run:
        return STROKES[color % 4].across * 5, hue(color % 4)

    def upward(color: int, width: int = 6) -> Run:
        return STROKES[color % 4].upward.ljust(width), hue(color % 4)

    rows: list[list[Run]] = [[], [], [], [], []]
    for n, letter in enumerate(_NAME):
        for row in 0, 4:
            rows[row] += [glyphs.NODE, across(n * n // 3 + n + row // 2)]
        for row in 1, 3:
            rows[row].append(upward(3 * n + row))
        rows[2] += [glyphs.NODE if n else glyphs.START, (f"──{letter}──", hue(n, "lit"))]
    ends = glyphs.NODE, upward(1, 1), glyphs.YOU, upward(2, 1), glyphs.NODE
    return [(*row, end) for row, end in zip(rows, ends, strict=True)]
