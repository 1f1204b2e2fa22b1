"""The server's end of one game: the packets of Textual's web driver, to and from a tab."""

import asyncio
import json
from asyncio.subprocess import Process
from contextlib import suppress
from typing import Self

from aiohttp.web import WebSocketResponse

from blindwalk_tui.web.launcher import Forked

# The driver writes this line, and then packets: a letter, four bytes of length, and the payload.
_GREETING = b"__GANGLION__\n"
_DATA, _META = b"D", b"M"
_SECONDS_TO_EXIT = 3


class Relay:
    """Passes on what a game draws, within an `async with`. After that, the process is gone."""

    def __init__(self, process: Process | Forked, socket: WebSocketResponse) -> None:
        assert process.stdin and process.stdout
        self._process, self._socket = process, socket
        self._input, self._output = process.stdin, process.stdout

    async def __aenter__(self) -> Self:
        self._passing = asyncio.create_task(self._pass_on())
        return self

    async def __aexit__(self, *_: object) -> None:
        # The end of its input tells the game to close its store and exit.
        with suppress(OSError):
            self._input.write_eof()
        try:
            await asyncio.wait_for(self.exit_status(), _SECONDS_TO_EXIT)
        except TimeoutError:
            with suppress(ProcessLookupError):
                self._process.kill()
        # It may be stuck on a tab that has stopped reading.
        self._passing.cancel()
        await asyncio.wait([self._passing])
        with suppress(ConnectionError):
            await self._output.read()
        await self.exit_status()
        self._input.close()

    async def exit_status(self) -> int:
        """Wait for the game to end."""
        return await self._process.wait()

    async def send_keys(self, text: str) -> None:
        """What a terminal would send for keys and the mouse."""
        await self._send(_DATA, text.encode(errors="ignore"))

    async def send_event(self, kind: str, **details: object) -> None:
        """Anything else, such as a change of size."""
        await self._send(_META, json.dumps({"type": kind, **details}).encode())

    async def _send(self, letter: bytes, payload: bytes) -> None:
        with suppress(ConnectionError):
            self._input.write(letter + len(payload).to_bytes(4) + payload)
            await self._input.drain()

    async def _pass_on(self) -> None:
        """A request to deliver a file or to open a URL is dropped."""
        with suppress(asyncio.IncompleteReadError, ConnectionError):
            await self._output.readuntil(_GREETING)
            while True:
                head = await self._output.readexactly(5)
                letter, payload = head[:1], await self._output.readexactly(int.from_bytes(head[1:]))
                # Go on reading after the tab has closed, lest the game block on a full pipe.
                with suppress(ConnectionError):
                    if letter == _DATA:
                        await self._socket.send_bytes(payload)
                    elif letter == _META and (meta := json.loads(payload))["type"] == "page":
                        await self._socket.send_json(meta["message"])
