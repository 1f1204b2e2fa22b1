"""The daily and the ladder: each a choice of a walk, a Plan or Dominoes."""

from collections.abc import Iterable, Mapping, Sequence

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.trainer.daily import daily_label
from blindwalk.trainer.ladder import difficulty_of
from blindwalk.trainer.tracks import Track
from blindwalk_tui.art.charts import rung_chart
from blindwalk_tui.art.lines import Line, line, star_line, wrap
from blindwalk_tui.midend.menus import DailyEntry
from blindwalk_tui.midend.requests import Climb, Request
from blindwalk_tui.progress.stats import LadderStats
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers, title_row
from blindwalk_tui.screens.widgets.panel import Panel

_WIDTH = 68
_ABOUT_ROWS = 7


class TracksPage(MenuPage):
    """A row for each of the three puzzles, over a few words."""

    place = "home"

    def __init__(self, look: Look) -> None:
        super().__init__(look)
        self._about = Panel(look, "about")

    def about_lines(self, width: int) -> list[Line]:
        """The words under the list."""
        raise NotImplementedError

    def parts(self) -> Iterable[Widget]:
        """The list, and the words."""
        return self.choices, self._about

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The list over the words, in the middle."""
        rows, left = len(self.rows()), (body.width - _WIDTH) // 2
        top = body.y + (body.height - rows - 2 - _ABOUT_ROWS) // 2
        return {
            self.choices: Region(left, top, _WIDTH, rows),
            self._about: Region(left + 2, top + rows + 2, _WIDTH - 2, _ABOUT_ROWS),
        }

    def draw(self) -> None:
        """The list, and the words."""
        super().draw()
        self._about.show(self.about_lines(self.width_of(self._about)))

    def footer_labels(self) -> dict[str, str]:
        """A list's, with the way home."""
        return super().footer_labels() | {"confirm": "play", "back": "home", "copy": "copy"}

    def choose(self, value: object) -> None:
        """Play that puzzle."""
        assert isinstance(value, Request)
        self.post_message(messages.Open(value))


class DailyPage(TracksPage):
    """Today's puzzles, and the one result that they share."""

    def __init__(self, look: Look, entries: Sequence[DailyEntry], share: str | None) -> None:
        super().__init__(look)
        self._entries, self._share = entries, share

    def first_choice(self) -> Request | None:
        """The first puzzle that is still to do."""
        return next((entry.request for entry in self._entries if entry.finish is None), None)

    def title_line(self, width: int) -> Line:
        """The screen's name, and the date."""
        return title_row("Daily", width, line((str(self._entries[0].request.day), "dim")))

    def rows(self) -> Sequence[Row]:
        """Each puzzle with its difficulty, and its stars once it is finished."""
        rows: list[Row] = []
        for entry in self._entries:
            result = star_line(entry.finish.stars) if entry.finish else line(("to do", "gold"))
            name = f"  {daily_label(entry.request.day, entry.request.track):<12}"
            rows.append((line(name, (f"{entry.difficulty:<10}", "dim"), *result), entry.request))
        return rows

    def about_lines(self, width: int) -> list[Line]:
        """What keeps the streak, and the result to copy."""
        about = (
            "Everyone gets the same three, and they grow harder from Monday to Sunday. Win any one "
            "to keep your streak."
        )
        share = wrap(self._share, width, "gold") if self._share else []
        return [*wrap(about, width, "dim"), (), *share]

    def handlers(self) -> Handlers:
        """The list's keys, and copying the result once there is one."""
        found = super().handlers()
        if share := self._share:
            found["copy"] = lambda: self.post_message(messages.Copy(share))
        return found


class LadderPage(TracksPage):
    """Where the player stands on each ladder. `latest` is the one that was just left, if any."""

    def __init__(
        self, look: Look, ladders: Mapping[Track, LadderStats], latest: Track | None
    ) -> None:
        super().__init__(look)
        self._ladders, self._latest = ladders, latest

    def first_choice(self) -> Climb | None:
        """The ladder that was just left."""
        return Climb(self._latest) if self._latest else None

    def title_line(self, width: int) -> Line:
        """Just the screen's name."""
        return title_row("Ladder", width)

    def rows(self) -> Sequence[Row]:
        """Each ladder with its rung, the best so far, and the latest rises and falls."""
        rows: list[Row] = []
        for track, ladder in self._ladders.items():
            best = f"best {ladder.best}" if ladder.best else ""
            facts = f"{difficulty_of(ladder.rung):<8}{best:<8}"
            name = f"  {track.capitalize():<12}rung {ladder.rung:<4}"
            rows.append((line(name, (facts, "dim"), *rung_chart(ladder, 24)), Climb(track)))
        return rows

    def about_lines(self, width: int) -> list[Line]:
        """How rungs are won and lost."""
        about = (
            "Three stars take you up a rung, and two keep you there. With fewer you go down.\n\n"
            "The puzzles get harder at rungs 4, 7 and 10, and there is no top. Where you start "
            "depends on what you have already won."
        )
        return wrap(about, width, "dim")
