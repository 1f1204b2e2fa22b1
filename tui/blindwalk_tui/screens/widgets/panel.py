"""Lines of text on the screen: a fixed rectangle of them, and a pane that scrolls."""

from collections.abc import Sequence

from textual.containers import VerticalScroll
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from blindwalk_tui.art.lines import Line
from blindwalk_tui.screens.look import Look


class Panel(Widget):
    """A rectangle of styled lines, which repaints only the rows that changed."""

    def __init__(self, look: Look, id: str | None = None) -> None:
        super().__init__(id=id)
        self.look = look
        self.lines: Sequence[Line] = ()

    def show(self, lines: Sequence[Line]) -> None:
        """Draw these lines from now on."""
        old, self.lines = self.lines, lines
        rows = range(max(len(old), len(lines)))
        width = self.size.width
        if changed := [Region(0, y, width, 1) for y in rows if old[y : y + 1] != lines[y : y + 1]]:
            self.refresh(*changed)

    def render_line(self, y: int) -> Strip:
        """One row, which is blank past the last line."""
        return self.look.strip(self.lines[y] if y < len(self.lines) else (), self.size.width)

    def render_lines(self, crop: Region) -> list[Strip]:
        """The rows in this region."""
        # The strips are finished: there is no border, padding or tint for Textual to add.
        strips = list(map(self.render_line, crop.line_range))
        if crop.width == self.size.width:
            return strips
        return [strip.crop(crop.x, crop.right) for strip in strips]


class TextPane(VerticalScroll, can_focus=False, inherit_bindings=False):
    """Text that may be longer than its room. Its last column is left to the scrollbar."""

    def __init__(self, look: Look, id: str | None = None) -> None:
        self._panel = Panel(look)
        super().__init__(self._panel, id=id)

    def show(self, lines: Sequence[Line]) -> None:
        """Draw these lines from now on, from the top if they are new."""
        if lines != self._panel.lines:
            self._panel.styles.height = len(lines)
            self._panel.show(lines)
            self.scroll_y = 0

    def scroll_rows(self, rows: int) -> None:
        """Scroll down by so many rows, or up."""
        self.scroll_to(y=self.scroll_y + rows, animate=False, immediate=True)
