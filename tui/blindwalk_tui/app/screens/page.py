"""What every screen shares: a title, two columns and a footer, redrawn from its state."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from textual.app import ComposeResult
from textual.screen import Screen

from blindwalk_tui.app.widgets.panel import Panel
from blindwalk_tui.art.lines import Line, indent, line, safe, shorten, spread, width_of, wrap

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

MIN_SIZE = 80, 24


class Key(NamedTuple):
    """`text` is what the key types, if anything, and `action` what it is bound to."""

    name: str
    text: str
    action: str


@dataclass(frozen=True)
class Frame:
    """`main` and `side` share the rows that the title and the footer leave."""

    title: Line
    main: Sequence[Line]
    footer: Sequence[Line]
    side: Sequence[Line] = ()
    side_width: int = 0


class Page(Screen[None], inherit_bindings=False):
    DEFAULT_CSS = """
    Page { layout: horizontal; overflow: hidden hidden; }
    Page #top { dock: top; width: 100%; height: 1; }
    Page #bottom { dock: bottom; width: 100%; height: 1; }
    Page #main { width: 1fr; height: 100%; }
    Page #side { width: 0; height: 100%; }
    """

    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__()
        self.host = host
        self.keys = host.settings.keymap.labels
        self.panels = {name: Panel(name, host.look) for name in ("top", "bottom", "main", "side")}
        self._sizes = (1, 1, 0)

    def draw(self, width: int, height: int) -> Frame:
        raise NotImplementedError

    def press(self, key: Key) -> None:
        """By default, call the method `do_<action>` if the screen has one."""
        if handler := getattr(self, f"do_{key.action}", None):
            handler()

    def click(self, panel: str, x: int, y: int) -> None:
        pass

    def wheel(self, panel: str, down: int, sideways: bool) -> None:
        self.press(Key("", "", "down" if down > 0 else "up"))

    def do_quit(self) -> None:
        self.host.exit()

    def do_back(self) -> None:
        self.host.go_home()

    def do_help(self) -> None:
        self.host.show_help()

    @property
    def too_small(self) -> bool:
        width, height = self.host.size
        return width < MIN_SIZE[0] or height < MIN_SIZE[1]

    def compose(self) -> ComposeResult:
        self.redraw()
        yield from self.panels.values()

    def on_resize(self) -> None:
        self.redraw()

    def on_screen_resume(self) -> None:
        self.redraw()

    def on_panel_clicked(self, event: Panel.Clicked) -> None:
        if not self.too_small and self.is_active:
            self.click(event.panel.id or "", event.x, event.y)
            self.redraw()

    def on_panel_wheeled(self, event: Panel.Wheeled) -> None:
        if not self.too_small and self.is_active:
            self.wheel(event.panel.id or "", event.down, event.sideways)
            self.redraw()

    def redraw(self) -> None:
        width, height = self.host.size
        banner = [
            line((f" {row[0][0]}".ljust(width), "alert"))
            for notice in self.host.notices()
            for row in wrap(safe(notice), width - 2)
        ][:4]
        if self.too_small:
            banner, frame = [], self._plea(width, height)
        else:
            frame = self.draw(width, height - len(banner))
        top, look, panels = [*banner, frame.title], self.host.look, self.panels
        sizes = len(top), len(frame.footer), frame.side_width
        if sizes != self._sizes:
            self._sizes = sizes
            panels["top"].styles.height, panels["bottom"].styles.height = sizes[:2]
            panels["side"].styles.width = sizes[2]
        for name, lines in zip(panels, (top, frame.footer, frame.main, frame.side), strict=True):
            panels[name].show(list(lines), look)

    def title_bar(self, title: str, width: int, right: Line = (), ink: str = "title") -> Line:
        right += line(" " if self.host.store.saving else ("  not saving ", "bad"))
        left = line((f" {shorten(safe(title), width - width_of(right) - 3)}", ink))
        return spread(left, right, width)

    def key_bar(self, width: int, *entries: tuple[str, str]) -> Line:
        """(action or literal keys, meaning) pairs. Those before the last two give way first."""
        runs = [
            line(("  ", "text"), (self.keys.get(a, a), "key"), (f" {m}", "dim")) for a, m in entries
        ]
        while len(runs) > 2 and sum(map(width_of, runs)) > width + 1:
            del runs[-3]
        return line(" ", *[run for entry in runs for run in entry][1:])

    def _plea(self, width: int, height: int) -> Frame:
        text = (
            f"Blindwalk needs {MIN_SIZE[0]}×{MIN_SIZE[1]}, and this terminal is {width}×{height}. "
            f"Please make it larger: nothing is lost. {self.keys['quit']} quits."
        )
        return Frame((), indent(wrap(text, width - 2), 1), [()])
