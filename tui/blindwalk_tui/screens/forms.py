"""Screens whose rows are fields with options."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import line, width_of
from blindwalk_tui.midend.form import Form
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers
from blindwalk_tui.screens.widgets.panel import TextPane

WIDTH = 76
_LIST_ROWS = 10
_ABOUT_ROWS = 10
LABEL = 12
START = "Start"


class FormPage(MenuPage):
    """A screen of fields.

    Left and right turn the highlighted one through its options, as a click does.
    """

    place = "form"

    def __init__(self, look: Look) -> None:
        super().__init__(look)
        self.about = TextPane(look, "about")

    def options(self, field: str) -> Sequence[object]:
        """What a field can be. Empty if it has no options."""
        raise NotImplementedError

    def value(self, field: str) -> object:
        """What a field is now."""
        raise NotImplementedError

    def set_value(self, field: str, value: object) -> None:
        """Give a field the value that the player has chosen."""
        raise NotImplementedError

    def parts(self) -> Iterable[Widget]:
        """The fields, and the text about them."""
        return self.choices, self.about

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go: the fields over the text. The top stays put as fields come and go."""
        left = (body.width - WIDTH) // 2
        top = body.y + 1 + (body.height - _LIST_ROWS - _ABOUT_ROWS - 2) // 2
        rows = len(self.rows())
        return {
            self.choices: Region(left, top, WIDTH, rows),
            self.about: Region(left + 2, top + rows + 1, WIDTH - 2, _ABOUT_ROWS),
        }

    def handlers(self) -> Handlers:
        """The list's keys, with left and right on a field that has options."""
        found = super().handlers()
        if self.options(str(self.highlighted)):
            found |= {"left": partial(self._turn, -1), "right": partial(self._turn, 1)}
        return found

    def choose(self, value: object) -> None:
        """Turn the field to its next option."""
        self._turn(1)

    def field_row(self, field: str) -> Row:
        """A field's row, with the current option marked.

        If the options are many, it has just that one.
        """
        current = self.value(field)
        options = line(
            *(
                (f"‹{o}›", "gold") if o == current else (f" {o} ", "dim")
                for o in self.options(field)
            )
        )
        if not options or width_of(options) > WIDTH - LABEL - 2:
            options = line((f"‹{safe(str(current))[: WIDTH - LABEL - 4]}›", "gold"))
        return line(f"  {field:<{LABEL}}", *options), field

    def _turn(self, by: int) -> None:
        field = str(self.highlighted)
        if options := self.options(field):
            self.set_value(field, options[(options.index(self.value(field)) + by) % len(options)])


class StartPage(FormPage):
    """One of the mid-end's forms, from which a game is started."""

    def __init__(self, look: Look, form: Form) -> None:
        super().__init__(look)
        self._form = form

    def options(self, field: str) -> Sequence[object]:
        """What a field of the form can be. Empty for a row that is not a field."""
        return self._form.options(field) if field in self._form.fields() else ()

    def value(self, field: str) -> object:
        """What a field of the form is now."""
        return self._form.value(field)

    def set_value(self, field: str, value: object) -> None:
        """Set a field in the form, which outlasts this screen."""
        self._form.choose(field, value)

    def rows(self) -> Sequence[Row]:
        """The fields that apply, a gap, and the ways to start."""
        return [*map(self.field_row, self._form.fields()), (line(" "), None), *self.start_rows()]

    def start_rows(self) -> list[Row]:
        """The rows under the fields."""
        return [(line((f"  {START}", "title")), START)]
