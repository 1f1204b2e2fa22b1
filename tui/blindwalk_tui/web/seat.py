"""One tab's game, from the opening of its socket to the reason that it ends."""

import asyncio
from contextlib import suppress

from aiohttp import WSMessage, WSMsgType
from aiohttp.web import WebSocketResponse

from blindwalk_tui.web.endings import Ending
from blindwalk_tui.web.job import Job
from blindwalk_tui.web.launcher import Launcher
from blindwalk_tui.web.limits import TOO_COSTLY
from blindwalk_tui.web.relay import Relay

_MOST_COLUMNS, _MOST_ROWS = 500, 200
_BY_EXIT_STATUS = {0: Ending.QUIT, TOO_COSTLY: Ending.TOO_COSTLY}


def bounded_size(width: object, height: object) -> tuple[int, int]:
    """The size that a browser gave, kept to what can be drawn quickly, or else 80×24."""
    try:
        columns, rows = int(str(width)), int(str(height))
    except ValueError:
        return 80, 24
    return max(1, min(columns, _MOST_COLUMNS)), max(1, min(rows, _MOST_ROWS))


class Seat:
    """Passes a tab's keys to its game. The server sets `vacated` once the game has gone."""

    def __init__(self, socket: WebSocketResponse, idle_seconds: float) -> None:
        self.vacated = asyncio.Event()
        self._socket, self._idle_seconds = socket, idle_seconds
        self._ending: asyncio.Future[Ending] = asyncio.get_running_loop().create_future()

    def end(self, ending: Ending) -> None:
        """Have `play` stop. The first reason stands."""
        if not self._ending.done():
            self._ending.set_result(ending)

    async def play(self, launcher: Launcher, job: Job) -> Ending:
        """Run the game until something ends it. Raises OSError if it cannot be started."""
        if not self._ending.done():
            async with Relay(await launcher.launch(job), self._socket) as game:
                tasks = [
                    asyncio.create_task(self._take_input(game)),
                    asyncio.create_task(self._watch(game)),
                ]
                try:
                    await self._ending
                finally:
                    for task in tasks:
                        task.cancel()
        return self._ending.result()

    async def _watch(self, game: Relay) -> None:
        self.end(_BY_EXIT_STATUS.get(await game.exit_status(), Ending.CRASHED))

    async def _take_input(self, game: Relay) -> None:
        now = asyncio.get_running_loop().time
        try:
            async with asyncio.timeout(self._idle_seconds) as idle:
                async for message in self._socket:
                    match _parsed(message):
                        case ["stdin", str(text)]:
                            idle.reschedule(now() + self._idle_seconds)
                            await game.send_keys(text)
                        case ["touch", dict(gesture)]:
                            idle.reschedule(now() + self._idle_seconds)
                            await game.send_event("touch", gesture=gesture)
                        case ["resize", {"width": width, "height": height}]:
                            columns, rows = bounded_size(width, height)
                            await game.send_event("resize", width=columns, height=rows)
        except TimeoutError:
            self.end(Ending.IDLE)
        finally:
            self.end(Ending.DISCONNECTED)


def _parsed(message: WSMessage) -> object:
    """None for anything but JSON."""
    if message.type is WSMsgType.TEXT:
        with suppress(ValueError, RecursionError):
            return message.json()
    return None
