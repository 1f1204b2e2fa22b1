"""A page of text laid over another: help, a rule card, the stats."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from blindwalk_tui.app.screens.page import Frame, Key, Page
from blindwalk_tui.app.widgets.pager import Pager
from blindwalk_tui.art.lines import Line, indent

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_SCROLLS = {"down": 1, "up": -1, "z_down": 15, "z_up": -15, "step": 15}


class ReadingPage(Page):
    def __init__(self, host: "BlindwalkApp", title: str, text: Callable[[int], list[Line]]) -> None:
        super().__init__(host)
        self._title, self._text, self._pager = title, text, Pager()

    def draw(self, width: int, height: int) -> Frame:
        lines = self._text(min(width, 100) - 2)
        scroll = [(self.keys["up"] + self.keys["down"], "scroll")] * (len(lines) > height - 3)
        keys = self.key_bar(width, *scroll, ("back", "back"), ("quit", "quit"))
        main = [(), *indent(self._pager.window(lines, height - 3), 1)]
        return Frame(self.title_bar(self._title, width), main, [keys])

    def press(self, key: Key) -> None:
        self._pager.top += _SCROLLS.get(key.action, 0)
        if key.action in ("back", "help", "rules"):
            self.host.pop_screen()
        elif key.action == "quit":
            self.do_quit()
