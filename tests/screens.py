"""The app under Textual's Pilot."""

from contextlib import asynccontextmanager, closing

from textual.events import Key

from blindwalk_tui.app.app import BlindwalkApp
from blindwalk_tui.app.screens.waiting import WaitingPage
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings

_KEY_OF = {
    "+x": "right",
    "-x": "left",
    "+y": "up",
    "-y": "down",
    "+z": "]",
    "-z": "[",
    "+w": "}",
    "-w": "{",
}


class Player:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        """Straight to the app's key handling, which is what Pilot does less a pause for each."""
        for key in keys:
            await self.app.on_event(_event(key))
            while isinstance(self.app.screen, WaitingPage):
                await self.pilot.pause(0.02)
        await self.pilot.pause(0)

    async def play(self, moves):
        for move in moves:
            verb, _, place = move.partition(" ")
            await self.press(
                *(["g", *place, "enter"] if verb == "guess" else [_KEY_OF.get(move, "space")])
            )

    @property
    def strips(self):
        return [list(strip) for strip in self.app.screen._compositor.render_strips()]

    @property
    def rows(self):
        return ["".join(segment.text for segment in strip) for strip in self.strips]

    @property
    def text(self):
        return "\n".join(self.rows)

    def spot(self, text):
        """Where on the screen this text starts."""
        return next((row.index(text), y) for y, row in enumerate(self.rows) if text in row)


def _event(key):
    return Key(key, " " if key == "space" else key if len(key) == 1 else None)


@asynccontextmanager
async def running(opening, size=(80, 24), **settings):
    """`opening` is a puzzle to play, or a function that puts up the first screen."""
    start = opening if callable(opening) else lambda app: app.start_puzzle(opening)
    with closing(Store()) as store:
        app = BlindwalkApp(store, Settings(**{"animation": False} | settings), start)
        async with app.run_test(size=size) as pilot:
            while isinstance(app.screen, WaitingPage):
                await pilot.pause(0.02)
            await pilot.pause()
            yield Player(pilot)
