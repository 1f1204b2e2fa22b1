"""The home screen."""

from datetime import date
from typing import TYPE_CHECKING

from blindwalk.lattice.notation import count
from blindwalk.trainer.daily import daily_difficulty
from blindwalk_tui.app.screens.campaign import CampaignPage
from blindwalk_tui.app.screens.menu import Item, MenuPage
from blindwalk_tui.app.screens.page import Frame
from blindwalk_tui.app.screens.preferences import PreferencesPage
from blindwalk_tui.app.screens.setup import SetupPage
from blindwalk_tui.art.charts import stats_lines
from blindwalk_tui.art.lines import Line, Run, indent, line, safe, shorten
from blindwalk_tui.art.themes import hue
from blindwalk_tui.progress.stats import daily_share, next_lesson, summarize

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_NAME = "BLINDWALK"
_WIDTH = 6 * len(_NAME) + 1


def _logo() -> list[Line]:
    """The name, as a walk along a lattice."""
    rows: list[list[Run]] = [[], [], [], [], []]
    for n, letter in enumerate(_NAME):
        for row in 0, 4:
            rows[row] += [("●", "dim"), ("─────", hue(5 * n + row + 2))]
        for row in 1, 3:
            rows[row].append(("│     ", hue(7 * n + 3 * row)))
        rows[2] += [("●" if n else "?", "dim" if n else "mark"), (f"──{letter}──", hue(n, "lit"))]
    ends = ("●", "dim"), ("│", hue(1)), ("@", "cursor"), ("│", hue(2)), ("●", "dim")
    return [(*row, end) for row, end in zip(rows, ends, strict=True)]


class HomePage(MenuPage):
    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__(host)
        results, today = host.store.results(), date.today()
        stats, saved, lesson = summarize(results, today), host.store.saved(), next_lesson(results)
        daily = (
            "done for today"
            if daily_share(results, today)
            else f"today is {daily_difficulty(today)}"
        )
        entries = [
            (
                "Campaign",
                f"{stats.campaign_stars} of {3 * stats.campaign_total} stars",
                lambda: host.show(CampaignPage(host)),
            ),
            (
                "Daily",
                f"{daily}; streak {stats.daily_streak.current}",
                lambda: host.start_daily(today),
            ),
            ("New game", "Deduce, Race, Reckon, or your own", lambda: host.show(SetupPage(host))),
            ("Drills", "short exercises that follow your level", host.start_drill),
            (
                "Stats",
                count(stats.games, "game"),
                lambda: host.read("Stats", lambda _: stats_lines(stats)),
            ),
            ("Settings", "theme, characters, animation", lambda: host.show(PreferencesPage(host))),
        ]
        if saved:
            entries.insert(
                0, ("Continue", shorten(safe(saved.title), 40), lambda: host.resume(saved))
            )
        elif lesson:
            entries.insert(
                0, ("Continue", f"next: {lesson.title}", lambda: host.start_lesson(lesson))
            )
        self._items = [Item(label, line((text, "dim")), choose) for label, text, choose in entries]

    def items(self) -> list[Item]:
        return self._items

    def draw(self, width: int, height: int) -> Frame:
        left = (width - _WIDTH) // 2
        motto = line(("You can see the map, but not yourself.".center(_WIDTH), "dim"))
        head = [*[line()] * max(0, (height - 20) // 2), *indent([*_logo(), (), motto], left), ()]
        main = head + self.menu(height - 2 - len(head), len(head), left + 4)
        choose = self.keys["up"] + self.keys["down"], "choose"
        keys = self.key_bar(width, choose, ("confirm", "open"), ("help", "help"), ("quit", "quit"))
        return Frame(self.title_bar("", width), main, [keys])

    def do_back(self) -> None:
        pass
