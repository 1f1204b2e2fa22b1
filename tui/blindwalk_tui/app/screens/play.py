"""The play screen. It turns keys into moves, and draws the view that comes back."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from blindwalk.errors import InputError
from blindwalk.game.hints import hint
from blindwalk.game.view import View
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import as_numbers
from blindwalk.schemes import scheme_of
from blindwalk_tui.app.screens.page import Frame, Key, Page
from blindwalk_tui.app.screens.play_text import Hand, key_entries, message, status, tally
from blindwalk_tui.app.widgets.evidence import sidebar, worksheet
from blindwalk_tui.app.widgets.map_view import MapView
from blindwalk_tui.app.widgets.pager import Pager
from blindwalk_tui.art.cards import map_key, rule_card
from blindwalk_tui.art.drawing import Overlay
from blindwalk_tui.art.lines import Line, indent, line, paragraphs, safe, spread, wrap
from blindwalk_tui.keys import AXIS_ACTIONS

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_TYPABLE = {"guess": "0123456789, ", "marks": "0123456789,", "work": "0123456789,+- "}
_MAX_TYPED = 120


class PlayPage(Page):
    """`send` plays a move and returns the next view. `coach` has a line for each early step."""

    def __init__(
        self,
        host: "BlindwalkApp",
        view: View,
        send: Callable[[str], View],
        coach: tuple[str, ...] = (),
    ) -> None:
        super().__init__(host)
        self.view, self._send, self._coach = view, send, coach
        self.hand = Hand()
        self._hint = hint(view)
        self._map = MapView(view.board, host.settings.keymap) if view.show_map else None
        self._card = Pager()
        self._lit = True
        d = view.board.lattice.d
        self._directions = {
            action: axis + down * d
            for axis, actions in enumerate(AXIS_ACTIONS[:d])
            for down, action in enumerate(actions)
        }

    def draw(self, width: int, height: int) -> Frame:
        view, hand, ascii_only = self.view, self.hand, self.host.look.ascii
        words = message(view, self._hint, width - 2)
        prompt = status(view, hand, self.keys, self._coach, width)
        footer = [
            *indent(words, 1),
            *[()] * (3 - len(words)),
            spread(prompt, line((f"{safe(view.id or '')} ", "dim")), width),
            self.key_bar(width, *key_entries(view, hand, self.host.settings.keymap)),
        ]
        room = height - 1 - len(footer)
        if self._map:
            side_width = 40 if view.by_decoder else 24 if width < 110 else 30
            main = self._map.draw(self._overlay(), width - side_width, room)
        else:
            side_width = min(width // 2, 60)
            main = self._rule_card(min(width - side_width, 70) - 3, room)
        side = (worksheet if view.by_decoder else sidebar)(view, side_width - 2, room, ascii_only)
        title = self.title_bar(view.title, width, tally(view))
        return Frame(title, main, footer, indent(side, 1), side_width)

    def press(self, key: Key) -> None:
        hand = self.hand
        hand.complaint = ""
        if not self._type(key):
            if key.action in self._directions:
                self._go(self._directions[key.action])
            elif key.action in ("fill", "clear", "undo"):
                self._play(key.action)
            elif key.action == "slices" and hand.tool in ("guess", "marks") and self.view.marks:
                marks = sorted(self.view.marks)
                self._point(next((mark for mark in marks if mark > (hand.cursor or ())), marks[0]))
                return
            else:
                super().press(key)
            if self._map:
                self._map.act(key.action)

    def click(self, panel: str, x: int, y: int) -> None:
        node = self._map.drawing.node_at(x, y) if self._map and panel == "main" else None
        if node is None:
            return
        hand = self.hand
        again = hand.tool == "guess" and hand.cursor == node
        hand.tool = "marks" if hand.tool == "marks" else "guess"
        hand.cursor, hand.typed, hand.complaint = node, "", ""
        if again or hand.tool == "marks":
            self.do_confirm()

    def wheel(self, panel: str, down: int, sideways: bool) -> None:
        if self._map:
            self._map.wheel(down, sideways)
        self._card.top += down

    def do_step(self) -> None:
        if self.hand.tool == "marks":
            self.do_confirm()
        elif self.hand.tool == "walk" and self.view.mode == "follow" and not self.view.last_call:
            self._play("next")

    def do_confirm(self) -> None:
        hand = self.hand
        place = hand.typed.strip() or ",".join(map(str, hand.cursor or ()))
        if hand.tool == "note":
            if self._play(f"note {hand.typed.strip()}"):
                self._pick_up("walk")
        elif hand.tool == "work":
            if hand.typed and self._play(f"work {hand.typed}"):
                self._open_worksheet()
        elif hand.tool != "walk" and place:
            verb = "mark" if hand.tool == "marks" else "guess"
            hand.typed = "" if self._play(f"{verb} {place}") else hand.typed

    def do_back(self) -> None:
        if self.hand.tool == "walk":
            super().do_back()
        self._pick_up("walk")

    def do_guess(self) -> None:
        if self.hand.tool != "guess":
            self._pick_up("guess")
            if len(self.view.marks) == 1:
                self._point(*self.view.marks)

    def do_marks(self) -> None:
        if self._map:
            self._pick_up("walk" if self.hand.tool == "marks" else "marks")

    def do_note(self) -> None:
        if self.view.by_decoder:
            self._pick_up("note")

    def do_light(self) -> None:
        self._lit = not self._lit

    def do_hint(self) -> None:
        # Going back to a worksheet that is already open gives nothing away.
        sheet = self.view.worksheet
        if sheet is None or (self.hand.tool == "work" and sheet.question):
            self._play("hint")
        if self.view.worksheet:
            self._open_worksheet()

    def do_rules(self) -> None:
        board = self.view.board
        texts = list(dict.fromkeys(rule_card(board) + map_key(board)))
        self.host.read(
            f"Rule card: {scheme_of(board) or 'no scheme'}", lambda w: paragraphs(texts, w)
        )

    def _play(self, move: str) -> bool:
        try:
            self.view = self._send(move)
        except InputError as error:
            self.hand.complaint = str(error)
            return False
        self._hint = hint(self.view)
        return True

    def _type(self, key: Key) -> bool:
        """Take the key as text, if the tool in hand takes it. A digit starts a guess."""
        hand = self.hand
        if hand.tool == "walk" and key.text.isdecimal() and key.text.isascii():
            self._pick_up("guess")
        if key.name == "backspace":
            hand.typed = hand.typed[:-1]
        elif key.text and (hand.tool == "note" or key.text in _TYPABLE.get(hand.tool, "")):
            hand.typed = (hand.typed + key.text).lstrip()[:_MAX_TYPED]
        else:
            return False
        node = as_numbers(hand.typed)
        if (
            hand.cursor
            and hand.tool in ("guess", "marks")
            and node
            and node in self.view.board.lattice
        ):
            self._point(node)
        return True

    def _go(self, direction: int) -> None:
        hand, lattice = self.hand, self.view.board.lattice
        if hand.tool == "walk" and self.view.mode == "steer":
            if not self.view.last_call:
                self._play(lattice.move_name(direction))
        elif hand.tool == "walk":
            hand.complaint = f"This walk is fixed: {self.keys['step']} shows its next color." * (
                not self.view.last_call
            )
        elif hand.cursor and hand.tool in ("guess", "marks"):
            hand.typed = ""
            if (node := lattice.step(hand.cursor, direction)) in lattice:
                self._point(node)

    def _pick_up(self, tool: str) -> None:
        hand = self.hand
        hand.tool, hand.typed = tool, ""
        if self._map and hand.cursor not in self._map.drawing.spots:
            hand.cursor = self._map.middle

    def _point(self, node: Node) -> None:
        if self._map:
            self.hand.cursor = node
            self._map.show(node)

    def _open_worksheet(self) -> None:
        sheet = self.view.worksheet
        self._pick_up("work" if sheet and sheet.question else "guess")

    def _overlay(self) -> Overlay:
        view, hand = self.view, self.hand
        nodes = dict.fromkeys(view.faded_marks, ("?", "dim"))
        if self._hint:
            nodes |= dict.fromkeys(self._hint.candidates, ("◆", "good"))
        nodes |= dict.fromkeys(view.marks, ("?", "mark"))
        if self._hint and self._hint.mistake:
            nodes[self._hint.mistake] = "✗", "wrong"
        if hand.cursor and hand.tool in ("guess", "marks"):
            nodes[hand.cursor] = "?" if hand.cursor in view.marks else "@", "cursor"
        return Overlay(nodes, view.observations[-1] if view.observations and self._lit else None)

    def _rule_card(self, width: int, height: int) -> list[Line]:
        texts = rule_card(self.view.board)
        lines = paragraphs(texts, width)
        if len(lines) > height - 2:
            lines = [row for text in texts for row in wrap(text, width, hang=1)]
        title = line((str(scheme_of(self.view.board)), "key"))
        return [
            (),
            *indent(
                [
                    title,
                    *self._card.window(lines, height - 2, f"{self.keys['rules']} shows it all"),
                ],
                1,
            ),
        ]
