"""Screens whose rows are fields with options: a new game, and the settings."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from textual import on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.errors import InputError
from blindwalk.pictures.words import safe
from blindwalk_tui.app import messages
from blindwalk_tui.app.look import Look
from blindwalk_tui.app.screens.menu import MenuPage, Row
from blindwalk_tui.app.screens.page import Handlers, title_row
from blindwalk_tui.app.widgets import entry
from blindwalk_tui.app.widgets.panel import TextPane
from blindwalk_tui.app.widgets.prompt import Prompt
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, line, paragraphs, width_of, wrap
from blindwalk_tui.art.swatches import STROKES
from blindwalk_tui.art.themes import THEMES, hue
from blindwalk_tui.midend.requests import NewPuzzle
from blindwalk_tui.midend.setup import SHAPE, Form, Setup
from blindwalk_tui.places import settings_path

_WIDTH = 76
_LIST_ROWS = 10
_ABOUT_ROWS = 10
_LABEL = 12
_START = "Start"


class FormPage(MenuPage):
    """Left and right turn the highlighted field through its options, and so does a click."""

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
        """The player has changed a field."""
        raise NotImplementedError

    def parts(self) -> Iterable[Widget]:
        """The fields, and the text about them."""
        return self.choices, self.about

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The fields over the text. The top stays put as fields come and go."""
        left = (body.width - _WIDTH) // 2
        top = body.y + 1 + (body.height - _LIST_ROWS - _ABOUT_ROWS - 2) // 2
        rows = len(self.rows())
        return {
            self.choices: Region(left, top, _WIDTH, rows),
            self.about: Region(left + 2, top + rows + 1, _WIDTH - 2, _ABOUT_ROWS),
        }

    def handlers(self) -> Handlers:
        """Left and right work on a field that has options."""
        found = super().handlers()
        if self.options(str(self.highlighted)):
            found |= {"left": partial(self._turn, -1), "right": partial(self._turn, 1)}
        return found

    def choose(self, value: object) -> None:
        """Turn the field to its next option."""
        self._turn(1)

    def field_row(self, field: str) -> Row:
        """All the options with the current one marked, or just that one if they are many."""
        current = self.value(field)
        options = line(
            *(
                (f"‹{o}›", "gold") if o == current else (f" {o} ", "dim")
                for o in self.options(field)
            )
        )
        if not options or width_of(options) > _WIDTH - _LABEL - 2:
            options = line((f"‹{safe(str(current))[: _WIDTH - _LABEL - 4]}›", "gold"))
        return line(f"  {field:<{_LABEL}}", *options), field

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
        """Empty for a row that is not one of the form's fields."""
        return self._form.options(field) if field in self._form.fields() else ()

    def value(self, field: str) -> object:
        """As the form has it."""
        return self._form.value(field)

    def set_value(self, field: str, value: object) -> None:
        """In the form, which outlasts this screen."""
        self._form.choose(field, value)

    def rows(self) -> Sequence[Row]:
        """The fields that apply, a gap, and the ways to start."""
        return [*map(self.field_row, self._form.fields()), (line(" "), None), *self.start_rows()]

    def start_rows(self) -> list[Row]:
        """The rows under the fields."""
        return [(line((f"  {_START}", "title")), _START)]


class SetupPage(StartPage):
    """Enter starts the game from any row."""

    def __init__(self, look: Look, setup: Setup) -> None:
        super().__init__(look, setup)
        self._setup, self._prompt, self._complaint = setup, Prompt(look), ""

    def set_value(self, field: str, value: object) -> None:
        """Any change takes away the complaint about the last try."""
        self._complaint = ""
        super().set_value(field, value)

    def parts(self) -> Iterable[Widget]:
        """The form's, and a prompt for the shape."""
        return *super().parts(), self._prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The prompt shows only while the shape is highlighted."""
        regions = dict(super().regions(body))
        if self.highlighted == SHAPE:
            # The prompt lies over its own row.
            x, y = regions[self.choices].offset
            regions[self._prompt] = Region(x, y + self._setup.fields().index(SHAPE), _WIDTH, 1)
        return regions

    def title_line(self, width: int) -> Line:
        """Just the screen's name."""
        return title_row("New game", width)

    def draw(self) -> None:
        """The fields, what the choices mean, and why the last start was refused."""
        super().draw()
        width = self.width_of(self.about) - 1
        complaint = wrap(safe(self._complaint), width, "bad")
        self.about.show([*wrap("\n".join(self._setup.about()), width, "dim"), (), *complaint])

    def handlers(self) -> Handlers:
        """Confirm starts the game instead of turning a field."""
        return super().handlers() | {"confirm": self._start}

    def choose(self, value: object) -> None:
        """A click on Start starts the game, and one on a field turns it."""
        if value == _START:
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
        """The shape is typed, and what is typed first replaces the old one."""
        if self.highlighted != SHAPE:
            self._prompt.close()
        elif not self.focused:
            alphabet = entry.DIGITS | dict.fromkeys("x×*,.", "x")
            self._prompt.open(f"  {SHAPE:<{_LABEL}}", alphabet, "1234567890x")
            self._prompt.entry.value = str(self.value(SHAPE))
            self._prompt.entry.select_all()


_SETTINGS = {"Theme": "theme", "ASCII only": "ascii", "Animation": "animation", "Ghosts": "ghosts"}


class SettingsPage(FormPage):
    """The settings that can be changed from inside the game."""

    def options(self, field: str) -> Sequence[object]:
        """The themes, or on and off."""
        return list(THEMES) if field == "Theme" else ["on", "off"]

    def value(self, field: str) -> object:
        """The setting in force, with a switch as on or off."""
        value = getattr(self.look.settings, _SETTINGS[field])
        if isinstance(value, bool):
            return "on" if value else "off"
        return value

    def set_value(self, field: str, value: object) -> None:
        """Have the app apply and save it at once."""
        setting = str(value) if field == "Theme" else value == "on"
        self.post_message(messages.ChangeSetting(_SETTINGS[field], setting))

    def title_line(self, width: int) -> Line:
        """Just the screen's name."""
        return title_row("Settings", width)

    def footer_labels(self) -> dict[str, str]:
        """Without confirm, since there is nothing to start."""
        return {name: label for name, label in super().footer_labels().items() if name != "confirm"}

    def rows(self) -> Sequence[Row]:
        """A field for each setting."""
        return list(map(self.field_row, _SETTINGS))

    def draw(self) -> None:
        """The fields, a sample of the strokes, and for the host where keys are changed."""
        super().draw()
        sample = [glyphs.NODE]
        for color, (letter, stroke) in enumerate(zip("ABCD", STROKES, strict=True)):
            sample += [(letter.center(7, stroke.lit_across), hue(color)), glyphs.NODE]
        texts = ["Ghosts show every node that fits, at each step. They count as a hint."]
        if not self.look.guest:
            path = safe(str(settings_path()))
            texts.append(f"Keys are changed in {path}; `blindwalk settings` lists them.")
        self.about.show(
            [line(*sample), (), *paragraphs(texts, self.width_of(self.about) - 1, "dim")]
        )
