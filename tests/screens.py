"""The app under Textual's Pilot."""

from contextlib import asynccontextmanager, closing
from datetime import date

from textual import events
from textual.keys import _character_to_key
from textual.message import Message

from blindwalk import Puzzle
from blindwalk.trainer.campaign import find_lesson
from blindwalk_tui.app.app import BlindwalkApp
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import GivenPuzzles, TakeLesson
from blindwalk_tui.progress.store import Store
from blindwalk_tui.screens.moves import moves_by_action
from blindwalk_tui.screens.waiting import WaitingPage
from blindwalk_tui.screens.widgets.panel import Panel
from blindwalk_tui.settings import Settings

HOME = None


class Player:
    """Keys and clicks go in as a terminal's would, with none of Pilot's pauses between them."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        await self.send(*map(key_event, keys))

    async def send(self, *inputs):
        for event in inputs:
            # Stamped now, lest a slow machine take the key for a held one and drop it.
            event.time = Message().time
            await self.app.on_event(event)
            await self.app.input_taken()
        await self.settle()

    async def settle(self):
        # Twice, since a click on the footer sends a key.
        for _ in range(2):
            await self.app.input_taken()
            await self.pilot.pause(0)
        while isinstance(self.app.screen, WaitingPage):
            await self.pilot.pause(0.02)
        # What the screen's own timer would do a moment later.
        self.app.screen._on_timer_update()
        await self.pilot.pause(0)

    async def footer(self):
        """The bottom row, which Textual rebuilds after a frame or two."""
        for _ in range(3):
            await self.pilot.pause(0.02)
        return self.rows[-1]

    async def click(self, x, y, button=1):
        await self.send(mouse(events.MouseDown, x, y, button), mouse(events.MouseUp, x, y, button))

    async def click_on(self, text, offset=0):
        await self.footer()
        x, y = self.spot(text)
        await self.click(x + offset, y)

    async def open_more(self, label):
        """From home, by way of the gallery."""
        for text in "Puzzles", "More", label:
            await self.click_on(text)

    async def drag(self, start, end):
        await self.send(
            mouse(events.MouseDown, *start),
            mouse(events.MouseMove, *end),
            mouse(events.MouseUp, *end),
        )

    async def play(self, moves):
        board = self.app.midend.playing.sitting.puzzle.board
        keys = self.app.look.settings.keymap.keys
        key_of = {board.move_name(k): keys[a][0] for a, k in moves_by_action(board).items()}
        typed = []
        for move in moves:
            verb, _, place = move.partition(" ")
            typed += ["g", *place, "enter"] if verb == "guess" else [key_of.get(move, "space")]
        await self.press(*typed)

    @property
    def strips(self):
        return [list(strip) for strip in self.app.screen._compositor.render_strips()]

    @property
    def rows(self):
        return ["".join(segment.text for segment in strip) for strip in self.strips]

    @property
    def text(self):
        return "\n".join(self.rows)

    def words(self, part="words"):
        """All the text of one part of the screen, on one line."""
        widget = self.app.screen.query_one(f"#{part}")
        panel = widget if isinstance(widget, Panel) else widget.query_one(Panel)
        return " ".join(" ".join("".join(text for text, _ in row) for row in panel.lines).split())

    @property
    def notices(self):
        return [notice.message for notice in self.app._notifications]

    def spot(self, text):
        """Where on the screen this text starts."""
        return next((row.index(text), y) for y, row in enumerate(self.rows) if text in row)

    def node_spot(self, node, layer=0):
        """Where on the screen a node is drawn."""
        panel = self.app.screen.query_one("#map")
        row, column = panel.viewport.canvas.spots[node][layer]
        return panel.region.x + panel._inset + column, panel.region.y + row

    def glyph_at(self, node, layer=0):
        x, y = self.node_spot(node, layer)
        return self.rows[y][x]


def key_event(key):
    if len(key) == 1:
        return events.Key(_character_to_key(key), key)
    return events.Key(key, " " if key == "space" else None)


def mouse(kind, x, y, button=1):
    return kind(None, x, y, 0, 0, button, False, False, False, screen_x=x, screen_y=y)


@asynccontextmanager
async def running(opening, size=(80, 24), today=date.today, **settings):
    """`opening` is a puzzle, a lesson's ID, a request, or HOME."""
    if isinstance(opening, Puzzle):
        opening = GivenPuzzles((opening,))
    elif isinstance(opening, str):
        opening = TakeLesson(find_lesson(opening))
    with closing(Store()) as store:
        midend = MidEnd(Profile(store, Settings(**{"animation": False} | settings), today))
        if opening:
            midend.begin(opening.open(midend.profile))
        async with BlindwalkApp(midend).run_test(size=size, notifications=True) as pilot:
            player = Player(pilot)
            await player.settle()
            yield player
