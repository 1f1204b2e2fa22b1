"""The campaign: every lesson with its stars. Nothing is locked."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from textual.geometry import Region
from textual.widget import Widget

from blindwalk_tui.art.lines import Line, line, star_line, wrap
from blindwalk_tui.midend.menus import LessonEntry
from blindwalk_tui.midend.requests import TakeLesson
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers, title_row
from blindwalk_tui.screens.widgets.panel import TextPane

_LIST_WIDTH = 42
_MOST_WIDTH = 100
_PATHS = {
    "main": "The main path",
    "side": "Side paths, in any order",
    "pack": "The pack",
    "retired": "Earlier lessons that you have won",
}


class CampaignPage(MenuPage):
    """The list, and beside it what the highlighted lesson teaches."""

    place = "campaign"

    def __init__(self, look: Look, entries: Sequence[LessonEntry]) -> None:
        super().__init__(look)
        self._entries, self._about = entries, TextPane(look, "about")
        by_chapter = itertools.groupby(entries, lambda entry: entry.lesson.chapter)
        self._chapters = [list(chapter) for _, chapter in by_chapter]

    def first_choice(self) -> LessonEntry | None:
        """The upcoming lesson."""
        return next((entry for entry in self._entries if entry.upcoming), None)

    def on_mount(self) -> None:
        """Scroll to that lesson, once the list has its size."""
        self.call_after_refresh(self.choices.scroll_to_highlight)

    def parts(self) -> Iterable[Widget]:
        """The list of lessons, and the text about one."""
        return self.choices, self._about

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The list on the left, and the text in what remains of a readable width."""
        width = min(body.width - 2, _MOST_WIDTH)
        left, top, height = (body.width - width) // 2, body.y + 1, body.height - 2
        return {
            self.choices: Region(left, top, _LIST_WIDTH, height),
            self._about: Region(left + _LIST_WIDTH + 2, top, width - _LIST_WIDTH - 2, height),
        }

    def title_line(self, width: int) -> Line:
        """The title row, with the stars won so far."""
        stars = sum(entry.stars for entry in self._entries)
        return title_row(
            "Campaign", width, line(("★ ", "gold"), f"{stars} of {3 * len(self._entries)}")
        )

    def rows(self) -> Sequence[Row]:
        """The lessons, under a heading for each path and chapter."""
        rows: list[Row] = []
        pitch = max(len(entry.lesson.title) for entry in self._entries)
        path = ""
        for chapter in self._chapters:
            rows.append((line(" "), None))
            if chapter[0].lesson.chapter.path != path:
                path = chapter[0].lesson.chapter.path
                rows.append(
                    (line((f"── {_PATHS[path]} ".ljust(_LIST_WIDTH - 2, "─"), "gold")), None)
                )
            rows.append((line((chapter[0].lesson.chapter.title, "key")), None))
            for entry in chapter:
                row = line(f"  {entry.lesson.title:<{pitch}} ", *star_line(entry.stars))
                rows.append((row + line((" next" if entry.upcoming else "", "gold")), entry))
        return rows[1:]

    def draw(self) -> None:
        """The list, and the highlighted lesson's text and what it needs first."""
        super().draw()
        if isinstance(entry := self.highlighted, LessonEntry):
            width = self.width_of(self._about) - 1
            title = wrap(entry.lesson.title, width, "title")
            self._about.show(
                [*title, (), *wrap(entry.lesson.text, width), (), *self._needs(entry, width)]
            )

    def _needs(self, entry: LessonEntry, width: int) -> list[Line]:
        """What its path builds on, and whether each has been won."""
        needed = [other for other in self._entries if other.lesson.id in entry.lesson.chapter.needs]
        lines = [line(("Best played after:", "dim"))] if needed else []
        for other in needed:
            tick, ink = ("✓", "good") if other.stars else ("·", "text")
            lines += wrap(f"{tick} {other.lesson.title}", width, ink, hang=2)
        return lines

    def handlers(self) -> Handlers:
        """The list's keys, with left and right to jump from chapter to chapter."""
        turns: Handlers = {"left": partial(self._turn, -1), "right": partial(self._turn, 1)}
        return super().handlers() | turns

    def choose(self, value: object) -> None:
        """Start that lesson."""
        assert isinstance(value, LessonEntry)
        self.post_message(messages.Open(TakeLesson(value.lesson)))

    def _turn(self, by: int) -> None:
        here = next(n for n, chapter in enumerate(self._chapters) if self.highlighted in chapter)
        self.highlight(self._chapters[(here + by) % len(self._chapters)][0])
