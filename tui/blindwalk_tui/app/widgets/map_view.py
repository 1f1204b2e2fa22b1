"""The map, with the keys and the wheel that scroll it."""

from blindwalk.lattice.board import Board
from blindwalk_tui.art.drawing import Overlay
from blindwalk_tui.art.lines import Line, line, width_of
from blindwalk_tui.art.viewport import Viewport
from blindwalk_tui.keys import Keymap

_PANS = {
    "scroll_right": (1, 0),
    "scroll_left": (-1, 0),
    "scroll_up": (0, 1),
    "scroll_down": (0, -1),
}


class MapView(Viewport):
    def __init__(self, board: Board, keymap: Keymap) -> None:
        super().__init__(board)
        self._keys = keymap.labels

    def draw(self, overlay: Overlay, width: int, height: int) -> list[Line]:
        self.fit(width, height)
        lines = self.lines(overlay)
        if not (self.scrolls or self.pages):
            return lines
        keys = self._keys
        advice = (
            (f"{keys['scroll_right']} etc.", " scroll")
            if self.scrolls
            else (keys["slices"], " more")
        )
        caption = line((f" {self.caption()}  ", "dim"), (advice[0], "key"), (advice[1], "dim"))
        if width_of(caption) > width:
            caption = caption[:1]
        return [*lines[: height - 1], *[()] * (height - 1 - len(lines)), caption]

    def act(self, action: str) -> None:
        if action in _PANS:
            self.pan(*_PANS[action])
        elif action == "slices":
            self.turn_page(1)

    def wheel(self, down: int, sideways: bool) -> None:
        if self.scrolls:
            self.pan(*((down, 0) if sideways else (0, -down)))
        else:
            self.turn_page(down)
