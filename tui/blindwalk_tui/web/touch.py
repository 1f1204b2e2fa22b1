"""Play by finger. The page reports gestures, and only the game knows what lies under them."""

import math
from collections import Counter
from typing import Annotated

from msgspec import Meta, Struct
from textual import events
from textual.containers import ScrollableContainer
from textual.errors import NoWidget
from textual.scroll_view import ScrollView
from textual.widget import Widget

from blindwalk_tui.actions import BY_NAME
from blindwalk_tui.screens.page import Page
from blindwalk_tui.screens.widgets.keypad import Keypad
from blindwalk_tui.screens.widgets.map_panel import MapPanel

_FOUR_WAYS = {"right": 0, "up": 90, "left": 180, "down": 270}
_SLANTS = {"up_right": 60, "up_left": 120, "down_left": 240, "down_right": 300}
# A step cannot be taken back, so a swipe that is further than this from every way is let pass.
_MOST_DEGREES_OFF = 35

_Cells = Annotated[int, Meta(ge=-1000, le=1000)]


class Drag(Struct, tag="drag"):
    """A finger that came down on the cell `x`, `y` has moved on by so many more."""

    x: _Cells
    y: _Cells
    right: _Cells
    down: _Cells


class Swipe(Struct, tag="swipe"):
    """A finger that came down on this cell has left, so many degrees counterclockwise of right."""

    x: _Cells
    y: _Cells
    degrees: Annotated[int, Meta(ge=-180, le=180)]


class Press(Struct, tag="press"):
    """One of the page's buttons. On a keypad's key, a `long` press is a right click."""

    name: str
    long: bool = False


Gesture = Drag | Swipe | Press


class Touched(events.InputEvent):
    """It waits its turn with the keys."""

    def __init__(self, gesture: Gesture) -> None:
        super().__init__()
        self.gesture = gesture


def buttons_of(page: Page) -> list[tuple[str, str]]:
    """The name and label of each button: the ways to move, the keypads' keys, and the footer's."""
    ways, footer = _ways(page), page.footer_labels()
    labels = {name: label for name, label in footer.items() if _works(page, name)}
    for panel in filter(_is_shown, page.query(MapPanel)):
        labels |= {name: "" for name in panel.handlers() if name not in labels}
    uses = Counter(labels.values())
    actions = [
        # In the footer, keys that share a label are told apart by the keys.
        (name, label if label and uses[label] == 1 else name.replace("_", " "))
        for name, label in labels.items()
        if name not in _FOUR_WAYS | _SLANTS
    ]
    return [(way, way.replace("_", " ")) for way in ways] + [(k, k) for k in _keys(page)] + actions


def perform(gesture: Gesture, page: Page) -> None:
    """Text and lists follow a finger. Anywhere else a swipe does what an arrow does."""
    match gesture:
        case Press(name, long):
            if keypad := _keys(page).get(name):
                keypad.post_message(Keypad.Pressed(name, main_button=not long))
            else:
                page.action_perform(name)
        case Drag(x, y, right, down):
            if pane := _pane_at(page, x, y):
                pane.scroll_relative(-right, -down, animate=False, immediate=True)
        case Swipe(x, y, degrees) if not _pane_at(page, x, y):
            off = {way: abs(math.remainder(degrees - at, 360)) for way, at in _ways(page).items()}
            if near := [way for way in off if off[way] <= _MOST_DEGREES_OFF]:
                page.action_perform(min(near, key=off.__getitem__))


def _works(page: Page, name: str) -> bool:
    return page.check_action("perform", (name,))


def _is_shown(widget: Widget) -> bool:
    return all(node.display for node in widget.ancestors_with_self)


def _ways(page: Page) -> dict[str, int]:
    """The actions that move now, with their directions. Slanting ones replace up and down."""
    ways = {name: degrees for name, degrees in (_FOUR_WAYS | _SLANTS).items() if _works(page, name)}
    if ways.keys() & _SLANTS:
        return {name: degrees for name, degrees in ways.items() if degrees % 180 != 90}
    return ways


def _keys(page: Page) -> dict[str, Keypad]:
    """The keys on the screen that are no actions, such as digits, and where each is."""
    if _works(page, "next"):
        # The game is over, and a palette stays only as a legend.
        return {}
    keypads = filter(_is_shown, page.query(Keypad))
    return {key: keypad for keypad in keypads for key in keypad.meanings if key not in BY_NAME}


def _pane_at(page: Page, x: int, y: int) -> Widget | None:
    try:
        widget, _ = page.get_widget_at(x, y)
    except NoWidget:
        return None
    panes = (ScrollableContainer, ScrollView)
    return next((node for node in widget.ancestors_with_self if isinstance(node, panes)), None)
