"""The end of a side path: what its idea bought, in colors, beside the bound."""

from blindwalk.schemes.bounds import counting_bound
from blindwalk.trainer.campaign import Chapter, Rule
from blindwalk_tui.app.menus.home import HomePage
from blindwalk_tui.art.lines import Line, centered, line, padded, wrap
from blindwalk_tui.midend.menus import HomeEntry
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.screens.look import Look

_WIDTH = 66
_BOUND = (
    "No painting can beat the bound. It counts every short walk, so it is higher than the count "
    "of one walk to a block."
)


class PathEndPage(HomePage):
    """The chapter's last word, over a table of its rules and the ways on."""

    def __init__(self, look: Look, chapter: Chapter) -> None:
        ways_on = [
            HomeEntry("Campaign", "choose another path", Menu.CAMPAIGN),
            HomeEntry("Home", "", Menu.HOME),
        ]
        super().__init__(look, ways_on)
        self._lines = [
            line((f"{chapter.title}: what it bought", "good")),
            line(),
            *wrap(" ".join(chapter.bought.split()), _WIDTH),
            line(),
            _row("rule", "board", "t", "colors", "bound", ink="dim"),
            *map(_price, chapter.compare),
            line(),
            *wrap(_BOUND, _WIDTH, "dim"),
            line(),
        ]
        self.picture_rows = len(self._lines)

    def picture_lines(self, width: int) -> list[Line]:
        """The words and the table, as one block in the middle."""
        return [centered(padded(row, _WIDTH), width) for row in self._lines]


def _price(rule: Rule) -> Line:
    scheme = rule.make()
    board = f"{scheme.lattice}{' tiles' if scheme.tiles else ''}"
    t, bound = "-", "-"
    if scheme.locates:
        t, bound = str(scheme.t), f"{counting_bound(scheme.lattice, scheme.t, scheme.tiles):,}"
    return _row(scheme.name, board, t, f"{scheme.palette.size:,}", bound, ink="title")


def _row(rule: str, board: str, t: str, colors: str, bound: str, ink: str) -> Line:
    return line((f"  {rule:<12}{board:<22}{t:>2}{colors:>12}{bound:>12}", ink))
