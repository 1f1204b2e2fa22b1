"""A screen that is mostly a list to choose from."""

from collections.abc import Sequence

from rich.segment import Segment
from rich.style import Style
from textual import on
from textual.strip import Strip
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.themes import style
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers, Page

# What a row shows, and what it stands for. A row that stands for None is only a heading.
Row = tuple[Line, object]


class Choices(OptionList, can_focus=False, inherit_bindings=False):
    """A list to choose from. It has no keys of its own, since the screen's can be remapped."""

    def __init__(self) -> None:
        super().__init__(compact=True, markup=False)
        self.chosen_style = Style()
        # So many columns on the left hold pictures, which keep their own colors.
        self.picture_width = 0

    def render_line(self, y: int) -> Strip:
        """One line. The highlighted row's words are all in `chosen_style`, so none is dim."""
        strip = super().render_line(y)
        # A row can take several lines, each of which Textual tags with the row's number.
        rows = {segment.style.meta.get("option") for segment in strip if segment.style}
        if self.highlighted is None or self.highlighted not in rows:
            return strip
        picture, words = strip.crop(0, self.picture_width), strip.crop(self.picture_width)
        chosen = Segment.apply_style(words, post_style=self.chosen_style)
        return Strip([*picture, *chosen], strip.cell_length)


class MenuPage(Page):
    """A screen with a list. A subclass gives the `rows`, and says what choosing one does."""

    own_rules = (
        "In Blindwalk you are lost on a map, and each step shows only a color. From the colors, "
        "you work out where you are.",
        "The campaign teaches it from the first step. Inside any puzzle, this page gives that "
        "puzzle's own rules.",
        "Choose with the arrows or the mouse. Every move is saved, so you can quit at any time.",
    )

    def __init__(self, look: Look) -> None:
        super().__init__(look)
        self.choices = Choices()
        self._listed: tuple[Look, Sequence[Row]] = look, []

    def rows(self) -> Sequence[Row]:
        """The list as it should be now."""
        raise NotImplementedError

    def choose(self, value: object) -> None:
        """Act on the row that stands for this value, which was clicked or confirmed."""
        raise NotImplementedError

    def first_choice(self) -> object:
        """What the row to start on stands for, or None to start at the top."""
        return None

    @property
    def highlighted(self) -> object:
        """What the highlighted row stands for."""
        rows, index = self._listed[1], self.choices.highlighted
        return None if index is None else rows[index][1]

    def highlight(self, value: object) -> None:
        """Move to the row that stands for this."""
        self.choices.highlighted = [stands_for for _, stands_for in self._listed[1]].index(value)

    def draw(self) -> None:
        """Refill the list if its rows or the look have changed, and keep the highlight's place."""
        rows, choices = self.rows(), self.choices
        if (self.look, rows) == self._listed:
            return
        self._listed, index = (self.look, rows), choices.highlighted
        choices.chosen_style = style(self.look.theme, "chosen") + Style(dim=False)
        choices.set_options(
            Option(self.look.text(row), disabled=value is None) for row, value in rows
        )
        if index is not None:
            choices.highlighted = index
        elif (first := self.first_choice()) is not None:
            self.highlight(first)
        else:
            choices.action_first()

    def handlers(self) -> Handlers:
        """The keys that move through the list, and choose from it."""
        choices = self.choices
        return super().handlers() | {
            "up": choices.action_cursor_up,
            "down": choices.action_cursor_down,
            "z_up": choices.action_page_up,
            "z_down": choices.action_page_down,
            "confirm": choices.action_select,
        }

    @on(Choices.OptionSelected)
    def _selected(self, event: Choices.OptionSelected) -> None:
        self.choose(self._listed[1][event.option_index][1])
        self.redraw()

    @on(Choices.OptionHighlighted)
    def _highlighted(self) -> None:
        self.redraw()
