"""The campaign: every lesson with its stars. Nothing is locked."""

from functools import partial
from typing import TYPE_CHECKING

from blindwalk.trainer.campaign import lessons
from blindwalk_tui.app.screens.menu import Item, MenuPage
from blindwalk_tui.app.screens.page import Frame
from blindwalk_tui.art.lines import indent, line, star_line, wrap
from blindwalk_tui.progress.stats import lesson_stars, next_lesson

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp


class CampaignPage(MenuPage):
    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__(host)
        results = host.store.results()
        stars, upcoming = lesson_stars(results), next_lesson(results)
        self._stars = sum(stars.values())
        self._items = [
            Item(
                lesson.title,
                star_line(stars.get(lesson.id, 0)) + line((" next" * (lesson is upcoming), "gold")),
                partial(host.start_lesson, lesson),
                heading=lesson.chapter
                if not n or lessons()[n - 1].chapter != lesson.chapter
                else None,
                about=lesson.text,
            )
            for n, lesson in enumerate(lessons())
        ]
        self.selected = lessons().index(upcoming) if upcoming else 0

    def items(self) -> list[Item]:
        return self._items

    def draw(self, width: int, height: int) -> Frame:
        main, side_width = [line(), *self.menu(height - 3, 1, 1)], width - 42
        about = [
            (),
            (),
            line((self.item.label, "title")),
            (),
            *wrap(self.item.about, min(side_width - 3, 60)),
        ]
        score = line(("★ ", "gold"), f"{self._stars} of {3 * len(self._items)}")
        choose = self.keys["up"] + self.keys["down"], "choose"
        chapter = self.keys["left"] + self.keys["right"], "chapter"
        keys = self.key_bar(
            width, choose, chapter, ("confirm", "play"), ("back", "home"), ("quit", "quit")
        )
        return Frame(
            self.title_bar("Campaign", width, score), main, [keys], indent(about, 1), side_width
        )

    def do_left(self) -> None:
        self._to_chapter(-1)

    def do_right(self) -> None:
        self._to_chapter(1)

    def _to_chapter(self, way: int) -> None:
        self.selected += way
        while self.item.heading is None:
            self.selected += way
