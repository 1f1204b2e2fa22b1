"""A rectangle of lines that repaints only the rows that changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from rich.segment import Segment
from textual import events
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from blindwalk_tui.art.lines import ASCII, Line, Run, merged
from blindwalk_tui.art.themes import Theme, style


class Look:
    """Turns lines into strips, for one theme and character set."""

    def __init__(self, theme: Theme, ascii_only: bool) -> None:
        self.theme, self.ascii = theme, ascii_only
        self._segment = lru_cache(4096)(self._make_segment)
        # A strip remembers its escape codes, so a row that comes back costs nothing.
        self.strip = lru_cache(2048)(self._make_strip)

    def _make_segment(self, run: Run) -> Segment:
        text, ink = run
        return Segment(text.translate(ASCII) if self.ascii else text, style(self.theme, ink))

    def _make_strip(self, line: Line, width: int) -> Strip:
        strip = Strip(map(self._segment, merged(line)))
        return strip.adjust_cell_length(width, style(self.theme, "text"))


class Panel(Widget):
    ALLOW_SELECT = False

    @dataclass
    class Clicked(Message):
        panel: "Panel"
        x: int
        y: int

    @dataclass
    class Wheeled(Message):
        panel: "Panel"
        down: int
        sideways: bool

    def __init__(self, name: str, look: Look) -> None:
        super().__init__(id=name)
        self._look = look
        self._lines: Sequence[Line] = ()

    def show(self, lines: Sequence[Line], look: Look) -> None:
        old, self._lines = self._lines, lines
        if look is not self._look:
            self._look = look
            self.refresh()
            return
        rows = range(max(len(old), len(lines)))
        width = self.size.width
        if changed := [Region(0, y, width, 1) for y in rows if old[y : y + 1] != lines[y : y + 1]]:
            self.refresh(*changed)

    def render_line(self, y: int) -> Strip:
        return self._look.strip(self._lines[y] if y < len(self._lines) else (), self.size.width)

    def render_lines(self, crop: Region) -> list[Strip]:
        # The strips are finished: there is no border, padding or tint for Textual to add.
        lines, strip, width = self._lines, self._look.strip, self.size.width
        strips = [strip(lines[y] if y < len(lines) else (), width) for y in crop.line_range]
        return strips if crop.width == width else [s.crop(crop.x, crop.right) for s in strips]

    def on_click(self, event: events.Click) -> None:
        self.post_message(self.Clicked(self, event.x, event.y))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.post_message(self.Wheeled(self, 1, event.shift))

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.post_message(self.Wheeled(self, -1, event.shift))
