"""The half of the play screen that names nodes, to guess or to mark: by cursor, mouse or typing."""

from functools import partial

from textual import events, on

from blindwalk.kinds.walk.view import View
from blindwalk.lattice.arithmetic import worked_out
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.lattice.notation import spell_node
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.moves import cursor_after, moves_by_action
from blindwalk_tui.screens.page import Handlers
from blindwalk_tui.screens.prompt_page import PromptPage, Tool
from blindwalk_tui.screens.widgets import entry
from blindwalk_tui.screens.widgets.map_panel import MapPanel

_TOOLS = {
    "guess": Tool("I am at", entry.NUMBERS, entry.NUMBER_KEYS),
    "marks": Tool("Mark", entry.NODE),
    "note": Tool("Note (empty drops the last)", None),
    "work": Tool("Answer", entry.NUMBERS, entry.NUMBER_KEYS),
}


class PointingPage(PromptPage):
    """A map with a `cursor`, which shows while the tool in hand is `guess` or `marks`."""

    tools = _TOOLS

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self.cursor: Node | None = None
        self._map = MapPanel(look)
        self._moves = moves_by_action(self.view.board)

    @property
    def view(self) -> View:
        """All that the player may know."""
        assert isinstance(self.scene.view, View)
        return self.scene.view

    @property
    def is_pointing(self) -> bool:
        """Whether the tool in hand names a node."""
        return self.tool in ("guess", "marks")

    def handlers(self) -> Handlers:
        """While pointing, the arrows move the cursor, and a key takes it to the next mark."""
        found = super().handlers()
        if not (self.is_pointing and self._map.viewport):
            return found
        found |= {action: partial(self._move_cursor, k) for action, k in self._moves.items()}
        if self.prompt.entry.value:
            # These two now edit what was typed.
            del found["left"], found["right"]
        if self.tool == "marks":
            found["step"] = self.confirm
        if self.view.marks:
            found["slices"] = self._next_mark
        return found

    def pick_up(self, tool: str | None) -> None:
        """Open or close the prompt. A cursor that is out of sight comes to the middle."""
        super().pick_up(tool)
        viewport = self._map.viewport
        if tool and viewport and self.cursor not in viewport.canvas.spots:
            self.cursor = viewport.middle

    def start_guess(self) -> None:
        """Open the prompt for a guess. If just one mark still stands, the cursor goes to it."""
        if self.tool != "guess":
            self.pick_up("guess")
            if len(standing := self.view.standing_marks) == 1:
                self._point(*standing)

    def confirm(self) -> None:
        """Send what was typed, or else the node under the cursor. A note may be empty."""
        typed = self.prompt.entry.value.strip()
        if self.tool == "note":
            self.send(f"note {typed}")
        elif not self.is_pointing:
            super().confirm()
        elif node := typed or spell_node(self.cursor or ()):
            self.send(f"{'mark' if self.tool == 'marks' else 'guess'} {node}")

    def _placeholder(self) -> str:
        if not self.is_pointing:
            return ""
        # The first cell is under the text cursor.
        if self.cursor:
            return " " + spell_node(self.cursor)
        return " type " + ",".join(AXES[: self.view.board.lattice.d])

    def _pointed(self) -> Node:
        assert self.cursor
        return self.cursor

    def _point(self, node: Node) -> None:
        if self._map.viewport:
            self.cursor = node
            self._map.viewport.show(node)

    def _move_cursor(self, move: int) -> None:
        self.prompt.entry.value = ""
        node = cursor_after(self.view.board, self._pointed(), move)
        if node != self.cursor:
            self._point(node)

    def _next_mark(self) -> None:
        """Point at the next mark.

        It is a struck one while marks are being edited, and a standing one to guess.
        """
        wanted = self.view.odd_marks if self.tool == "marks" else self.view.standing_marks
        marks = wanted or sorted(self.view.marks)
        self.prompt.entry.value = ""
        self._point(next((mark for mark in marks if mark > self._pointed()), marks[0]))

    def on_key(self, event: events.Key) -> None:
        """Start a guess on a digit or a bracket."""
        if (event.character or "").isdecimal() or event.character == "(":
            self._start_typing(event.character or "")

    def on_paste(self, event: events.Paste) -> None:
        """Start a guess with pasted text that has a digit. It never acts as commands."""
        if any(map(str.isdecimal, event.text[:200])):
            self._start_typing(event.text[:200])

    def _start_typing(self, text: str) -> None:
        if self.tool is None and self.check_action("perform", ("guess",)):
            self.type_guess(text)
            self.redraw()

    @on(entry.Entry.Changed)
    def _typed(self) -> None:
        typed = self.prompt.entry.value
        node = worked_out(typed)
        if self.is_pointing and node and node in self.view.board.lattice:
            self._point(node)
        if typed:
            self.complaint = ""
        self.redraw()

    @on(MapPanel.Clicked)
    def _clicked(self, event: MapPanel.Clicked) -> None:
        """The main button points, and commits if it points there already. Another one marks."""
        self.complaint, self.prompt.entry.value = "", ""
        if self.tool == "marks" or not event.main_button:
            self.send(f"mark {spell_node(event.node)}")
        elif self.tool == "guess" and self.cursor == event.node:
            self.confirm()
        else:
            self.pick_up("guess")
        self.cursor = event.node
        self.redraw()

    @on(MapPanel.Dragged)
    def _dragged(self, event: MapPanel.Dragged) -> None:
        for node in event.nodes:
            if node in self.view.marks:
                self.send(f"erase {spell_node(node)}")

    @on(MapPanel.Scrolled)
    def _scrolled(self) -> None:
        self.redraw()
