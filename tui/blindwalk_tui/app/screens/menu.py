"""A list to choose from, by keys or by mouse."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from blindwalk_tui.app.screens.page import Page
from blindwalk_tui.app.widgets.pager import Pager
from blindwalk_tui.art.lines import Line, indent, line

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp


Option = TypeVar("Option")


@dataclass(frozen=True)
class Item:
    """`choose` runs on Enter or a click, and `turn` on left (-1) or right (+1)."""

    label: str
    detail: Line = ()
    choose: Callable[[], None] | None = None
    turn: Callable[[int], None] | None = None
    heading: str | None = None
    about: str = ""


class MenuPage(Page):
    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__(host)
        self.selected = 0
        self._pager = Pager()
        self._rows: dict[int, int] = {}

    def items(self) -> list[Item]:
        raise NotImplementedError

    @property
    def item(self) -> Item:
        items = self.items()
        return items[self.selected % len(items)]

    def menu(self, height: int, top: int, left: int) -> list[Line]:
        """The rows of the list, to be placed `top` rows down the main panel."""
        items, rows = self.items(), {}
        lines: list[Line] = []
        self.selected %= len(items)
        pitch = max(len(item.label) for item in items)
        for index, item in enumerate(items):
            if item.heading is not None:
                lines += [line()] * bool(lines) + [line((item.heading, "key"))] * bool(item.heading)
            rows[len(lines)] = index
            chosen = index == self.selected
            if chosen:
                self._pager.keep_in_sight(len(lines), height)
            label = f"{'▸' if chosen else ' '} {item.label:<{pitch}} "
            lines.append(line((label, "chosen" if chosen else "text"), " ", *item.detail))
        shown = self._pager.window(lines, height)
        self._rows = {row - self._pager.top + top: index for row, index in rows.items()}
        return indent(shown, left)

    def click(self, panel: str, x: int, y: int) -> None:
        if panel == "main" and y in self._rows:
            self.selected = self._rows[y]
            self.do_right() if self.item.turn else self.do_confirm()

    def do_down(self) -> None:
        self.selected += 1

    def do_up(self) -> None:
        self.selected -= 1

    def do_left(self) -> None:
        if turn := self.item.turn:
            turn(-1)

    def do_right(self) -> None:
        if turn := self.item.turn:
            turn(1)

    def do_confirm(self) -> None:
        if choose := self.item.choose:
            choose()
        else:
            self.do_right()


def choice(options: Sequence[object], current: object) -> Line:
    """All the options with the current one marked, or just that one if they are many."""
    if len(options) > 6:
        return line(("‹ ", "dim"), (str(current), "title"), (" ›", "dim"))
    return line(*((f"‹{o}›", "gold") if o == current else (f" {o} ", "dim") for o in options))


def turned(options: Sequence[Option], current: Option, by: int) -> Option:
    return options[(options.index(current) + by) % len(options)]
