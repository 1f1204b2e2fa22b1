"""The one description of a puzzle in print, for worksheets, their keys, and `solve`."""

from collections.abc import Callable, Iterable, Sequence

from msgspec import Struct

from blindwalk_tui.art.lines import Line, text_of

TEXT_WIDTH = 78
FOLD = "Fold this under before you start. It has the color of each card."


class Drawing(Struct, frozen=True):
    """A picture as `lines` of text for a width, and as the elements of an `svg` if it has one.

    The `legend` says how to read it. One that `is_large` needs most of a page.
    """

    lines: Callable[[int], list[Line]]
    svg: Callable[[], Iterable[str]] | None = None
    legend: Sequence[str] = ()
    is_large: bool = False

    @property
    def text(self) -> str:
        """Its lines without their inks, for the width of a page."""
        return "\n".join(text_of(row).rstrip() for row in self.lines(TEXT_WIDTH))


class Sheet(Struct, frozen=True, kw_only=True):
    """What a kind of puzzle has to print. Its title, ID and solution are the same for all kinds."""

    task: str
    drawing: Drawing | None
    # For the key. Where pictures are only text, it is left out unless it is the answer itself.
    key_drawing: Drawing | None
    is_answer_drawn: bool = False
    # The rule card, and the words before the line to answer on.
    card: Sequence[str] = ()
    blank: str = ""
    # The colors seen, each as its label and any SVG of its stroke.
    colors: Sequence[tuple[str, str]] = ()
    # The colors of cards, to fold out of sight.
    folded: Sequence[str] = ()
    # Why it makes no worksheet, though it can be solved.
    unprintable: str = ""
    # `solve` sets no task. It has these beside the title, and under the drawing.
    facts: Sequence[str] = ()
    notes: Sequence[str] = ()
    given: str = ""
