"""How the game looks on this terminal, for our own widgets and for Textual's alike."""

from functools import lru_cache

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.color import Color
from textual.filter import LineFilter
from textual.strip import Strip

from blindwalk.generator.ids import looks_like_id
from blindwalk.pictures.words import safe
from blindwalk_tui.actions import ACTIONS
from blindwalk_tui.art.lines import ASCII, Line, Run, merged
from blindwalk_tui.art.themes import Theme, style
from blindwalk_tui.settings import Settings


class Look:
    """Turns lines into what Textual draws, for one theme and the player's settings."""

    def __init__(self, settings: Settings, theme: Theme, guest: bool = False) -> None:
        self.settings, self.theme = settings, theme
        # A guest plays in a browser: they are offered no file, and shown no path or command.
        self.guest = guest
        self.ascii = settings.ascii
        # Each action's key, as shown.
        self.keys = dict(settings.keymap.labels)
        if guest:
            self.keys |= {action.name: "" for action in ACTIONS if action.host_only}
        self._segment = lru_cache(4096)(self._make_segment)
        # A strip remembers its escape codes, so a row that comes back costs nothing.
        self.strip = lru_cache(2048)(self._make_strip)

    def text(self, line: Line) -> Text:
        """A line for one of Textual's widgets, which gives it its background."""
        styles = {ink: style(self.theme, ink) for _, ink in line}
        return Text.assemble(
            *(
                (text, styles[ink].without_color + Style(color=styles[ink].color))
                for text, ink in line
            ),
            no_wrap=True,
        )

    def how_to_open(self, puzzle_id: str) -> str:
        """What a player passes on to share the puzzle on screen."""
        if self.guest:
            return f"this page's address, which names {puzzle_id}"
        return f"blindwalk play {puzzle_id}"

    def css_variables(self) -> dict[str, str]:
        """The theme, under the names that `blindwalk.tcss` uses."""
        names = "background", "text", "dim", "accent", "gold"
        colors = {name: getattr(self.theme, name) for name in names}
        return {f"ink-{n}": c if c.startswith("#") else f"ansi_{c}" for n, c in colors.items()}

    def _make_segment(self, run: Run) -> Segment:
        text, ink = run
        return Segment(text.translate(ASCII) if self.ascii else text, style(self.theme, ink))

    def _make_strip(self, line: Line, width: int) -> Strip:
        strip = Strip(map(self._segment, merged(line)))
        return strip.adjust_cell_length(width, style(self.theme, "text"))


class AsciiFilter(LineFilter):
    """Keeps Textual's own widgets to ASCII."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        """The same segments, in ASCII."""
        return [Segment(segment.text.translate(ASCII), segment.style) for segment in segments]


def sharing_texts(puzzle_id: str | None, look: Look) -> list[str]:
    """How to open this puzzle again, if it has an ID that does so."""
    if not (puzzle_id and looks_like_id(puzzle_id)):
        return []
    return [f"To play this again, or to share it: {look.how_to_open(safe(puzzle_id))}"]


def shown_id(puzzle_id: str | None) -> str:
    """A generated ID, which is worth passing on. Any other name gives the empty string."""
    return safe(puzzle_id) if puzzle_id and looks_like_id(puzzle_id) else ""
