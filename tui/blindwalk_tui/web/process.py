"""The server's end of one game's process."""

import asyncio
import json
import os
import sys
from asyncio.subprocess import PIPE, Process
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from aiohttp.web import WebSocketResponse
from textual_serve.app_service import AppService
from textual_serve.download_manager import DownloadManager

from blindwalk_tui.web.limits import Limits

# What Python needs to start and to know the date. The rest of the environment is the host's own.
_INHERITED = (
    "PATH", "HOME", "PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE", "LD_LIBRARY_PATH", "TMPDIR", "TZ",
    "SYSTEMROOT", "APPDATA", "USERPROFILE", "TEMP",
)  # fmt: skip
_SECONDS_TO_EXIT = 3


class GameProcess(AppService):
    """textual-serve's relay, with no shell, no downloads, and an end that a game cannot put off."""

    def __init__(self, socket: WebSocketResponse, home: Path, link: str, limits: Limits) -> None:
        async def close() -> None:
            await socket.close()

        super().__init__(
            "",
            write_bytes=socket.send_bytes,
            write_str=socket.send_str,
            close=close,
            download_manager=DownloadManager(),
        )
        self._home = home
        self._arguments = str(limits.making_seconds), str(limits.memory_bytes), link

    @asynccontextmanager
    async def running(self, width: int, height: int) -> AsyncIterator[Process]:
        """Start the game, and relay what it draws. On the way out, the process is gone."""
        process = await self._open_app_process(width, height)
        relay = asyncio.create_task(self.run())
        try:
            yield process
        finally:
            # The end of its input tells the game to close its store and exit.
            self.stdin.close()
            with suppress(TimeoutError):
                await asyncio.wait_for(process.wait(), _SECONDS_TO_EXIT)
            if process.returncode is None:
                process.kill()
            # It may be stuck on a tab that has stopped reading.
            relay.cancel()
            await asyncio.wait([relay])
            await process.communicate()

    async def on_data(self, payload: bytes) -> None:
        """Go on reading after the tab has closed, lest the game block on a full pipe."""
        with suppress(ConnectionError):
            await super().on_data(payload)

    async def on_meta(self, data: bytes) -> None:
        """Pass on the puzzle's name. A request to deliver a file or to open a URL is dropped."""
        meta = json.loads(data)
        if meta["type"] == "link":
            with suppress(ConnectionError):
                await self.remote_write_str(json.dumps(["link", meta["puzzle"]]))

    def _build_environment(self, width: int = 80, height: int = 24) -> dict[str, str]:
        return {name: os.environ[name] for name in _INHERITED if name in os.environ} | {
            "BLINDWALK_HOME": str(self._home),
            "COLUMNS": str(width),
            "ROWS": str(height),
            "OPENBLAS_NUM_THREADS": "1",
            "PYTHONUTF8": "1",
            "TEXTUAL_COLOR_SYSTEM": "truecolor",
        }

    async def _open_app_process(self, width: int = 80, height: int = 24) -> Process:
        # With -P, nothing is imported from the folder that the server was started in.
        self._process = await asyncio.create_subprocess_exec(
            sys.executable,
            *("-P", "-m", "blindwalk_tui.web.guest", *self._arguments),
            stdin=PIPE,
            stdout=PIPE,
            stderr=PIPE,
            env=self._build_environment(width, height),
            # Ctrl+C is for the server, which tells each visitor why their game has ended.
            start_new_session=True,
        )
        self._stdin = self._process.stdin
        return self._process
