"""The painting menu: Fill, the list of Fewest puzzles, or a blank board."""

from collections.abc import Mapping, Sequence

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.lattice.notation import count
from blindwalk_tui.art.lines import Line, line, paragraphs, star_line
from blindwalk_tui.kinds.painting.setup import FewestEntry, PaintSetup
from blindwalk_tui.midend.requests import GivenPuzzles
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.forms import StartPage
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import Row
from blindwalk_tui.screens.page import Handlers, title_row


class PaintMenuPage(StartPage):
    """The form for a new painting.

    Enter starts from any row: on the list of Fewest, the first puzzle that is not at par.
    """

    def __init__(self, look: Look, setup: PaintSetup, fewest: Sequence[FewestEntry]) -> None:
        super().__init__(look, setup)
        self._setup, self._fewest = setup, fewest

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go.

        They are cut to the body, since the list of Fewest leaves the words less room.
        """
        return {part: region.intersection(body) for part, region in super().regions(body).items()}

    def title_line(self, width: int) -> Line:
        """The title row, which names the screen."""
        return title_row("Paint", width)

    def start_rows(self) -> list[Row]:
        """The rows under the fields: Start, or for Fewest a row for each puzzle."""
        if self.value("Game") == "fewest":
            return [(_fewest_row(entry), entry) for entry in self._fewest]
        return super().start_rows()

    def draw(self) -> None:
        """The fields, and what the chosen game is."""
        super().draw()
        texts = self._setup.about(self.look.guest)
        self.about.show(paragraphs(texts, self.width_of(self.about) - 1, "dim"))

    def handlers(self) -> Handlers:
        """The form's keys, with confirm starting a painting instead of turning a field."""
        return super().handlers() | {"confirm": lambda: self._start(self.highlighted)}

    def choose(self, value: object) -> None:
        """A click on a field turns it, and one on any other row starts a painting."""
        if value in self._setup.fields():
            super().choose(value)
        else:
            self._start(value)

    def _start(self, chosen: object) -> None:
        if self.value("Game") != "fewest":
            self.post_message(messages.Open(self._setup.request()))
            return
        if not isinstance(chosen, FewestEntry):
            unbeaten = (entry for entry in self._fewest if entry.best != entry.puzzle.colors)
            chosen = next(unbeaten, self._fewest[0])
        self.post_message(messages.Open(GivenPuzzles((chosen.puzzle,))))


def _fewest_row(entry: FewestEntry) -> Line:
    puzzle, outline = entry.puzzle, entry.puzzle.outline
    board = count(len(outline.sites), outline.noun)
    best = "" if entry.best is None else f"your best {entry.best}"
    return line(
        "  ",
        *star_line(entry.stars),
        f"  {puzzle.title:<21}",
        (f"{board:<19}par {puzzle.colors}   ", "dim"),
        (best, "good" if entry.best == puzzle.colors else "text"),
    )
