"""What every screen shares: a title, Textual's footer, and the actions of the one table."""

import itertools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import ClassVar

from rich.cells import cell_len
from textual import events, on
from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding, BindingType
from textual.geometry import Region, Size
from textual.screen import Screen
from textual.widget import Widget

from blindwalk.pictures.words import safe
from blindwalk_tui.actions import ACTIONS, BY_NAME
from blindwalk_tui.art.lines import Line, indent, line, shorten, spread, width_of, wrap
from blindwalk_tui.keys import DEFAULT_KEYS, Keymap, shown
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.widgets.footer import KeyFooter
from blindwalk_tui.screens.widgets.panel import Panel

MIN_SIZE = Size(80, 24)
Handlers = dict[str, Callable[[], object]]
# These stay in the footer however little room there is.
_ALWAYS_SHOWN = ("back", "help", "quit")


def textual_keymap(keymap: Keymap) -> dict[str, str]:
    """The player's keys, as Textual takes them: all or none, since some actions share a key."""
    if keymap.keys == DEFAULT_KEYS:
        return {}
    return {name: ",".join(keys) for name, keys in keymap.keys.items()}


class BareScreen(Screen[None], inherit_bindings=False):
    """A screen with no keys of its own. An empty one lies under the first page."""

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        """Spare a new screen a second styling: Textual reports a resume for it too."""
        if not self.stack_updates:
            event.refresh_styles = False


class Page(BareScreen):
    """A screen of the game.

    A screen says which actions work now (`handlers`), where its parts go, and what they show. After
    each action, all three are asked again.
    """

    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(",".join(action.keys), f"perform({action.name!r})", priority=True, id=action.name)
        for action in ACTIONS
    ]
    # Picks the footer's labels in the table of actions.
    place = ""
    # What help says in place of the rules for walking, a paragraph at a time.
    own_rules: tuple[str, ...] = ()

    def __init__(self, look: Look) -> None:
        super().__init__()
        self.look = look
        self._title = Panel(look, "title")
        self._size_warning = Panel(look, "too-small")
        self._parts: list[Widget] = []
        self._regions: dict[Widget, Region | None] = {}
        self._handlers: Handlers = {}
        self._labels: dict[str, str] = {}
        self._sent_move = False

    def parts(self) -> Iterable[Widget]:
        """The widgets between the title and the footer."""
        raise NotImplementedError

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where in the body each part goes. One that is left out is hidden."""
        raise NotImplementedError

    def draw(self) -> None:
        """Give each part its lines. This changes no state."""
        raise NotImplementedError

    def title_line(self, width: int) -> Line:
        """The top row."""
        return ()

    def handlers(self) -> Handlers:
        """What each action that works now does."""
        return {
            "back": lambda: self.post_message(messages.Open(Menu.HOME)),
            "help": lambda: self.post_message(
                messages.Help(tuple(self._handlers), self.own_rules, self.untaught)
            ),
            "quit": self.app.exit,
        }

    @property
    def untaught(self) -> frozenset[str]:
        """The words that help should do without here."""
        return frozenset()

    def footer_labels(self) -> dict[str, str]:
        """Each action's label, for those that the footer may show."""
        placed = (action for action in ACTIONS if self.place in action.footer)
        return {action.name: action.footer[self.place] for action in placed}

    def compose(self) -> ComposeResult:
        """The title and the parts, which `redraw` places."""
        self._parts = [self._title, *self.parts(), self._size_warning]
        for part in self._parts:
            yield part.add_class("part", update=False)

    @on(events.Mount)
    async def _draw_first(self) -> None:
        """Draw, and then mount the footer, since drawing settles which keys work."""
        self.redraw()
        # Unlike `mount`, this does nothing if the app is already on its way out.
        await self.mount_all([KeyFooter(self)])

    def on_resize(self) -> None:
        """Lay the screen out for its new size."""
        self.redraw()
        # The footer may now have room for more, or for less.
        self.refresh_bindings()

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        """Catch up with what changed while another screen was on top."""
        if self.stack_updates:
            self.redraw()

    def restyle(self, look: Look) -> None:
        """Draw in another theme or character set."""
        self.look = look
        for panel in self.query(Panel):
            panel.look = look
            panel.refresh()
        self.redraw()

    def redraw(self) -> None:
        """Bring the screen up to date with its state."""
        if not self._parts:
            return
        width, height = self.app.size
        if width < MIN_SIZE.width or height < MIN_SIZE.height:
            self._warn_of_size(width, height)
            return
        body = Region(0, 1, width, height - 2)
        self._place({self._title: Region(0, 0, width, 1), **self.regions(body)})
        self._title.show([self.title_line(width)])
        self.draw()
        self._offer(self.handlers())

    def width_of(self, part: Widget) -> int:
        """The columns that a part was last given."""
        region = self._regions.get(part)
        return region.width if region else 0

    def height_of(self, part: Widget) -> int:
        """The rows that a part was last given."""
        region = self._regions.get(part)
        return region.height if region else 0

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Whether an action works now, which it does only while it has a handler."""
        return action != "perform" or parameters[0] in self._handlers

    def action_perform(self, name: str) -> None:
        """Do what this action does here, if anything."""
        if handler := self._handlers.get(name):
            self._sent_move = False
            handler()
            # The answer to a move brings its own redraw.
            if not self._sent_move:
                self.redraw()

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """What the footer shows: each labelled action's first key, as far as there is room."""
        active = super().active_bindings
        first: dict[str, tuple[str, ActiveBinding]] = {}
        for name in self._labels:
            for key in reversed(self.look.settings.keymap.keys[name]):
                found = active.get(_textual_name(key))
                if found and found.binding.id == name:
                    first[name] = shown(key), found
        groups = _grouped({name: self._labels[name] for name in first})
        displays = {name: display for name, (display, _) in first.items()}
        entries = {}
        for label, names in _fitted(groups, displays, self.app.size.width).items():
            for display, found in map(first.__getitem__, names):
                group = Binding.Group(label, compact=True)
                binding = replace(
                    found.binding, description=label, show=True, key_display=display, group=group
                )
                entries[binding.key] = found._replace(binding=binding)
        return entries

    def _offer(self, handlers: Handlers) -> None:
        if self.look.guest:
            handlers = {name: handlers[name] for name in handlers if not BY_NAME[name].host_only}
        self._handlers = handlers
        labels = self.footer_labels()
        labels = {
            name: labels[name] for name in labels if name in handlers and self.look.keys[name]
        }
        if labels != self._labels:
            self._labels = labels
            self.refresh_bindings()

    def _place(self, regions: Mapping[Widget, Region]) -> None:
        for part in self._parts:
            region = regions.get(part)
            if part in self._regions and self._regions[part] == region:
                continue
            self._regions[part] = region
            part.display = region is not None
            if region is not None:
                part.styles.offset = region.offset
                part.styles.width, part.styles.height = region.size

    def _warn_of_size(self, width: int, height: int) -> None:
        window = "window" if self.look.guest else "terminal"
        text = (
            f"Blindwalk needs {MIN_SIZE.width}×{MIN_SIZE.height}, and this {window} is "
            f"{width}×{height}. Please make it larger: nothing is lost."
        )
        self._place({self._size_warning: Region(0, 0, width, max(1, height - 1))})
        self._size_warning.show(indent(wrap(text, width - 2), 1))
        self._offer({"quit": self.app.exit})


class ActivityPage(Page):
    """A screen that draws what is being played."""

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look)
        self.scene = scene

    @property
    def untaught(self) -> frozenset[str]:
        """The words that the campaign has yet to explain."""
        return self.scene.untaught

    def handlers(self) -> Handlers:
        """Any page's, but back leads to the scene's menu."""
        menu = self.scene.back
        return super().handlers() | {"back": lambda: self.post_message(messages.Open(menu))}

    def footer_labels(self) -> dict[str, str]:
        """Any page's, but back is called home only where it leads there."""
        labels = super().footer_labels()
        if labels.get("back") == "home" and self.scene.back is not Menu.HOME:
            labels["back"] = "back"
        return labels

    def show(self, scene: Scene) -> None:
        """Draw the scene that followed a move."""
        self.scene = scene
        self.redraw()

    def send(self, move: str) -> None:
        """Ask for a move to be played. The answer comes to `show`."""
        self._sent_move = True
        self.post_message(messages.Move(move))

    def onward_handlers(self) -> Handlers:
        """The ways on from a game that is over."""
        found: Handlers = {"next": lambda: self.post_message(messages.GoOn())}
        if self.scene.can_retry:
            found["again"] = lambda: self.post_message(messages.GoOn(retry=True))
        return found

    def copy_handlers(self, puzzle_id: str | None) -> Handlers:
        """Copying a finished daily's result, or else this ID, if there is either."""
        if text := self.scene.share or puzzle_id:
            return {"copy": lambda: self.post_message(messages.Copy(text))}
        return {}

    def titled(self, title: str, width: int, right: Line, ink: str = "title") -> Line:
        """A title row, which also says if moves are not being saved."""
        if not self.scene.saving:
            right += line(("  not saving", "bad"))
        return title_row(title, width, right, ink)


def scroll_handlers(scroll_rows: Callable[[int], None]) -> Handlers:
    """Scrolling some text by a row, up or down."""
    return {"scroll_up": partial(scroll_rows, -1), "scroll_down": partial(scroll_rows, 1)}


def title_row(title: str, width: int, right: Line = (), ink: str = "title") -> Line:
    """A title on the left, cut short if it would run into what is on the right."""
    left = line((f" {shorten(safe(title), width - width_of(right) - 4)}", ink))
    return spread(left, right, width - 1)


@cache
def _textual_name(key: str) -> str:
    """A key's name in Textual, such as `question_mark`."""
    return next(iter(Binding.make_bindings([Binding(key, "")]))).key


def _grouped(labels: Mapping[str, str]) -> dict[str, list[str]]:
    """The actions under each label.

    Those with the same one, such as the four that walk, share it.
    """
    groups: dict[str, list[str]] = {}
    for name, label in labels.items():
        groups.setdefault(label, []).append(name)
    return groups


def _fitted(
    groups: dict[str, list[str]], keys: Mapping[str, str], width: int
) -> dict[str, list[str]]:
    def columns(label: str) -> int:
        return sum(cell_len(keys[name]) for name in groups[label]) + len(label) + 3

    kept = [label for label, names in groups.items() if names[0] in _ALWAYS_SHOWN]
    others = [label for label in groups if label not in kept]
    room = width + 1 - sum(map(columns, kept))
    totals = itertools.accumulate(map(columns, others))
    fitting = [label for label, total in zip(others, totals, strict=True) if total <= room]
    return {label: groups[label] for label in fitting + kept}
