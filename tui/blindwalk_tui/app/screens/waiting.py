"""Shown if a puzzle takes a moment to make."""

import time
from typing import TYPE_CHECKING

from blindwalk_tui.app.screens.page import Frame, Page
from blindwalk_tui.art.lines import indent, line
from blindwalk_tui.art.themes import hue

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp


class WaitingPage(Page):
    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__(host)
        self._since = time.monotonic()

    def on_mount(self) -> None:
        if self.host.settings.animation:
            self.set_interval(0.15, self.redraw)

    def draw(self, width: int, height: int) -> Frame:
        steps = int((time.monotonic() - self._since) / 0.15) % 6
        walk = [
            run
            for n in range(5)
            for run in (("───", hue(n) if n < steps else "faint"), ("●", "dim"))
        ]
        lines = [
            *[line()] * (height // 2 - 3),
            line("  Making a puzzle…"),
            (),
            line(("●", "dim"), *walk),
        ]
        keys = self.key_bar(width, ("back", "cancel"), ("quit", "quit"))
        return Frame((), indent(lines, (width - 21) // 2), [keys])

    def do_help(self) -> None:
        pass
