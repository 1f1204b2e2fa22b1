"""The map on the screen: it scrolls by the wheel, and tells which node the mouse is on."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from textual import events
from textual.geometry import Offset
from textual.message import Message

from blindwalk.lattice.geometry import Node
from blindwalk_tui.art.lines import Line, indent, line, shorten, width_of
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.viewport import Viewport
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.widgets.panel import Panel

_PANS = {
    "scroll_right": (1, 0),
    "scroll_left": (-1, 0),
    "scroll_up": (0, 1),
    "scroll_down": (0, -1),
}
_LEFT_BUTTON = 1


class MapPanel(Panel):
    """Shows its `viewport` in the middle, with a caption below if part is out of sight."""

    @dataclass
    class Clicked(Message):
        """A node was clicked, with the main button or another."""

        node: Node
        main_button: bool

    @dataclass
    class Dragged(Message):
        """The mouse was dragged over these nodes."""

        nodes: list[Node]

    class Scrolled(Message):
        """Another part of the board is to be drawn."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, "map")
        self.viewport: Viewport | None = None
        self._inset = 0
        self._pressed_at: Offset | None = None
        self._dragging = False

    def draw(self, overlay: Overlay, width: int) -> None:
        """Draw the viewport under an overlay, in so many columns."""
        viewport = self.viewport
        assert viewport
        self._inset = max(0, (width - viewport.extent[0]) // 2)
        lines = viewport.lines(overlay)
        if self._inset:
            lines = indent(lines, self._inset)
        if not viewport.whole:
            lines += [line()] * (viewport.extent[1] - len(lines))
            lines.append(self._caption(viewport, width))
        self.show(lines)

    def handlers(self) -> dict[str, Callable[[], object]]:
        """The actions that bring more of the board into sight."""
        viewport, found = self.viewport, dict[str, Callable[[], object]]()
        if viewport and viewport.scrolls:
            found |= {action: partial(viewport.pan, *by) for action, by in _PANS.items()}
        if viewport and viewport.pages:
            found["slices"] = partial(viewport.turn_page, 1)
        return found

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Begin what may be a click or a drag."""
        self._pressed_at, self._dragging = event.offset, False

    def on_mouse_move(self, event: events.MouseMove) -> None:
        """Report the nodes that a drag passes over."""
        if self._pressed_at is None or event.button != _LEFT_BUTTON:
            return
        # The mouse can skip many cells between reports.
        start, end = self._pressed_at, event.offset
        cells = max(abs(end.x - start.x), abs(end.y - start.y), 1)
        along = (self._node_at(start.blend(end, n / cells)) for n in range(cells + 1))
        nodes = list(dict.fromkeys(filter(None, along)))
        # A wobble within one node is still a click.
        self._dragging |= len(nodes) > 1
        if self._dragging:
            self._pressed_at = end
            self.post_message(self.Dragged(nodes))

    def on_mouse_up(self, event: events.MouseUp) -> None:
        """Report a click, unless this ends a drag."""
        clicked = self._pressed_at is not None and not self._dragging
        self._pressed_at = None
        if clicked and (node := self._node_at(event.offset)):
            self.post_message(self.Clicked(node, event.button <= _LEFT_BUTTON))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        """Scroll down, or right with Shift or Ctrl."""
        self._wheel(1, sideways=event.shift or event.ctrl)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        """Scroll up, or left with Shift or Ctrl."""
        self._wheel(-1, sideways=event.shift or event.ctrl)

    def on_mouse_scroll_right(self) -> None:
        """Scroll right."""
        self._wheel(1, sideways=True)

    def on_mouse_scroll_left(self) -> None:
        """Scroll left."""
        self._wheel(-1, sideways=True)

    def _wheel(self, by: int, sideways: bool) -> None:
        viewport = self.viewport
        if viewport is None:
            return
        if not viewport.scrolls:
            viewport.turn_page(by)
        elif sideways or viewport.box.size[1] == viewport.slices.plane[1]:
            viewport.pan(by, 0)
        else:
            viewport.pan(0, -by)
        self.post_message(self.Scrolled())

    def _node_at(self, at: Offset) -> Node | None:
        return self.viewport.canvas.node_at(at.x - self._inset, at.y) if self.viewport else None

    def _caption(self, viewport: Viewport, width: int) -> Line:
        keys = self.look.keys
        advice = line((keys["slices"], "key"), (" more", "dim"))
        if viewport.scrolls:
            advice = line((f"{keys['scroll_right']} etc.", "key"), (" scroll", "dim"))
        caption = line((f"{viewport.caption()}  ", "dim"), *advice)
        if width_of(caption) > width:
            return line((shorten(viewport.caption(), width), "dim"))
        return caption
