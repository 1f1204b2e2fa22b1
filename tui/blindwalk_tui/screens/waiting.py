"""Shown if a puzzle takes a moment to make."""

from collections.abc import Iterable, Mapping

from textual.geometry import Region
from textual.widget import Widget

from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import line
from blindwalk_tui.art.themes import hue
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers, Page
from blindwalk_tui.screens.widgets.panel import Panel

_LINKS = 5
_WIDTH = 4 * _LINKS + 1


class WaitingPage(Page):
    """The screen shown while a puzzle is made: a little walk that goes in circles."""

    place = "waiting"

    def __init__(self, look: Look) -> None:
        super().__init__(look)
        self._panel, self._steps = Panel(look), 0

    def on_mount(self) -> None:
        """Start the animation, if the settings allow it."""
        if self.look.settings.animation:
            self.set_interval(0.15, self._step)

    def parts(self) -> Iterable[Widget]:
        """One panel, for the words and the walk."""
        return [self._panel]

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the panel goes: in the middle."""
        return {self._panel: Region((body.width - _WIDTH) // 2, body.height // 2 - 1, _WIDTH, 3)}

    def draw(self) -> None:
        """The walk, with a link colored for each step so far."""
        walk = [glyphs.NODE]
        for link in range(_LINKS):
            walk += [("───", hue(link) if link < self._steps else "faint"), glyphs.NODE]
        self._panel.show([line("Making a puzzle…".center(_WIDTH)), (), line(*walk)])

    def handlers(self) -> Handlers:
        """The keys that leave. There is no help, since the puzzle could arrive under it."""
        return {name: handler for name, handler in super().handlers().items() if name != "help"}

    def _step(self) -> None:
        self._steps = (self._steps + 1) % (_LINKS + 1)
        self.redraw()
