"""The screen that sets up a walk on any ground, or on a board of one's own."""

from collections.abc import Iterable, Mapping

from textual import on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.errors import InputError
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, wrap
from blindwalk_tui.midend.requests import NewPuzzle
from blindwalk_tui.midend.setup import SHAPE, Setup
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.forms import LABEL, START, WIDTH, StartPage
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers, title_row
from blindwalk_tui.screens.widgets import entry
from blindwalk_tui.screens.widgets.prompt import Prompt


class SetupPage(StartPage):
    """The form for a new walk. Enter starts the game from any row."""

    def __init__(self, look: Look, setup: Setup) -> None:
        super().__init__(look, setup)
        self._setup, self._prompt, self._complaint = setup, Prompt(look), ""

    def set_value(self, field: str, value: object) -> None:
        """Set a field, and take away the complaint about the last try."""
        self._complaint = ""
        super().set_value(field, value)

    def parts(self) -> Iterable[Widget]:
        """The fields, the text about them, and a prompt for the shape."""
        return *super().parts(), self._prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go. The prompt shows only while the shape is highlighted."""
        regions = dict(super().regions(body))
        if self.highlighted == SHAPE:
            # The prompt lies over its own row.
            x, y = regions[self.choices].offset
            regions[self._prompt] = Region(x, y + self._setup.fields().index(SHAPE), WIDTH, 1)
        return regions

    def title_line(self, width: int) -> Line:
        """The title row, which names the screen."""
        return title_row("New game", width)

    def draw(self) -> None:
        """The fields, what the choices mean, and why the last start was refused."""
        super().draw()
        width = self.width_of(self.about) - 1
        complaint = wrap(safe(self._complaint), width, "bad")
        self.about.show([*wrap("\n".join(self._setup.about()), width, "dim"), (), *complaint])

    def handlers(self) -> Handlers:
        """The form's keys, with confirm starting the game instead of turning a field."""
        return super().handlers() | {"confirm": self._start}

    def choose(self, value: object) -> None:
        """A click on Start starts the game, and one on a field turns it."""
        if value == START:
            self._start()
        else:
            super().choose(value)

    def _start(self) -> None:
        try:
            self.post_message(messages.Open(NewPuzzle(self._setup.recipe())))
        except InputError as error:
            self._complaint = str(error)

    @on(entry.Entry.Changed)
    def _typed(self) -> None:
        if self.focused:
            self.set_value(SHAPE, self._prompt.entry.value)
            self.redraw()

    def on_option_list_option_highlighted(self) -> None:
        """Open the prompt on the shape's row. What is typed first replaces the old shape."""
        if self.highlighted != SHAPE:
            self._prompt.close()
        elif not self.focused:
            alphabet = entry.DIGITS | dict.fromkeys("x×*,.", "x")
            self._prompt.open(f"  {SHAPE:<{LABEL}}", alphabet, "1234567890x")
            self._prompt.entry.value = str(self.value(SHAPE))
            self._prompt.entry.select_all()
