"""The end of the main path."""

from collections.abc import Sequence

from blindwalk_tui.app.menus.home import HomePage
from blindwalk_tui.art.fireworks import FRAMES, fireworks
from blindwalk_tui.art.lines import Line, centered, line, wrap
from blindwalk_tui.midend.menus import HomeEntry, LessonEntry
from blindwalk_tui.screens.look import Look

_PACE = 0.12
_SKY_ROWS = 9
_THEOREM = (
    "To tell where any walk in t directions ends on a grid of N nodes, about the t-th root of N "
    "colors are needed, and a fixed multiple of that is enough."
)
_CREDIT = "Observability of Lattice Graphs, by Fangqiu Han, Subhash Suri and Xifeng Yan"


class FinalePage(HomePage):
    """A million counts down to one among fireworks, over the ways on."""

    picture_rows = _SKY_ROWS + 8

    def __init__(
        self, look: Look, entries: Sequence[HomeEntry], lessons: Sequence[LessonEntry]
    ) -> None:
        super().__init__(look, entries)
        self._stars = [entry.stars for entry in lessons if entry.lesson.chapter.path == "main"]
        self._frame = 0 if look.settings.animation else FRAMES

    def on_mount(self) -> None:
        """Start the animation."""
        self._timer = self.set_interval(_PACE, self._advance)

    def picture_lines(self, width: int) -> list[Line]:
        """This frame of the fireworks, over the stars won and what the paper proves."""
        score = f" {sum(self._stars)} of {3 * len(self._stars)} stars on the main path"
        words = [
            line(),
            line(("You found yourself among a million nodes, by hand.", "good")),
            line(("★", "gold"), score),
            line(),
            *wrap(_THEOREM, min(width, 78), "title"),
            line((_CREDIT, "dim")),
        ]
        sky = fireworks(self._frame, min(width, 100), _SKY_ROWS, self.look.ascii)
        return [centered(row, width) for row in sky + words]

    def _advance(self) -> None:
        if self._frame >= FRAMES:
            self._timer.stop()
            return
        self._frame += 1
        self.redraw()
