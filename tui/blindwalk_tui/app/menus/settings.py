"""The settings screen."""

from collections.abc import Sequence

from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, line, paragraphs
from blindwalk_tui.art.swatches import STROKES
from blindwalk_tui.art.themes import THEMES, hue
from blindwalk_tui.places import settings_path
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.forms import FormPage
from blindwalk_tui.screens.menu import Row
from blindwalk_tui.screens.page import title_row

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
        """The title row, which names the screen."""
        return title_row("Settings", width)

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels, without confirm, since there is nothing to start."""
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
