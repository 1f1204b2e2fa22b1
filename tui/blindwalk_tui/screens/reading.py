"""A page of text: a rule card or reasoning laid over the game, and the stats."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from textual.geometry import Region
from textual.widget import Widget

from blindwalk_tui.art.charts import stats_lines
from blindwalk_tui.art.lines import Line
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.progress.stats import Stats
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers, Page, title_row
from blindwalk_tui.screens.widgets.panel import TextPane

_SCROLLS = {"down": 1, "up": -1, "z_down": 15, "z_up": -15, "step": 15}
_MOST_WIDTH = 90


class ReadingPage(Page):
    """A page of text to scroll through. `text` wraps it to a width."""

    place = "reading"

    def __init__(self, look: Look, title: str, text: Callable[[int], list[Line]]) -> None:
        super().__init__(look)
        self._heading, self._text, self._pane = title, text, TextPane(look, "text")

    def parts(self) -> Iterable[Widget]:
        """One pane of text."""
        return [self._pane]

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the pane goes: in the middle, at a readable width."""
        width = min(body.width - 1, _MOST_WIDTH)
        left = (body.width - width + 1) // 2
        return {self._pane: Region(left, body.y + 1, width, body.height - 1)}

    def title_line(self, width: int) -> Line:
        """The title row, with the title that the page was given."""
        return title_row(self._heading, width)

    def draw(self) -> None:
        """The text, wrapped to the pane."""
        self._pane.show(self._text(self.width_of(self._pane) - 1))

    def handlers(self) -> Handlers:
        """The keys that scroll, and those that leave: back and the rules key. There is no help."""
        found: Handlers = {a: partial(self._pane.scroll_rows, rows) for a, rows in _SCROLLS.items()}
        return found | {"back": self.leave, "rules": self.leave, "quit": self.app.exit}

    def leave(self) -> None:
        """Go back to the screen beneath."""
        self.post_message(messages.Close())


class StatsPage(ReadingPage):
    """What the results add up to."""

    def __init__(self, look: Look, stats: Stats) -> None:
        super().__init__(look, "Stats", lambda _: stats_lines(stats))

    def leave(self) -> None:
        """Go home, since no screen lies beneath."""
        self.post_message(messages.Open(Menu.HOME))
