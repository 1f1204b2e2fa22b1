"""Starting a game's process: by a fork of the template where that is safe, or else afresh."""

import asyncio
import os
import signal
import socket
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from contextlib import ExitStack, suppress
from typing import Any

import msgspec

from blindwalk_tui.web.job import Job

# Windows has no fork, and the system libraries of macOS may not survive one.
CAN_FORK = hasattr(os, "fork") and sys.platform != "darwin"
# What Python needs to start and to know the date. The rest of the environment is the host's own.
_INHERITED = (
    "PATH", "HOME", "PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE", "LD_LIBRARY_PATH", "TMPDIR", "TZ",
    "SYSTEMROOT", "APPDATA", "USERPROFILE", "TEMP",
)  # fmt: skip
_FIXED = {"OPENBLAS_NUM_THREADS": "1", "PYTHONUTF8": "1", "TEXTUAL_COLOR_SYSTEM": "truecolor"}
_NO_STATUS = -1
_Streams = tuple[asyncio.StreamReader, asyncio.StreamWriter]


class Forked:
    """A game that the template forked, with as much of asyncio's `Process` as the server uses."""

    def __init__(self, pid: int, streams: _Streams, report: _Streams) -> None:
        self.pid, (self.stdout, self.stdin) = pid, streams
        self._status = asyncio.create_task(report[0].read())
        self._status.add_done_callback(lambda _: report[1].close())

    async def wait(self) -> int:
        """Wait until it has gone, and return its exit status."""
        return int(await asyncio.shield(self._status) or _NO_STATUS)

    def kill(self) -> None:
        """End it now. Once it has gone, its ID may be another's."""
        if not self._status.done():
            os.kill(self.pid, signal.SIGKILL)


class Launcher:
    """Keeps the template, and starts another if it has died. Its games do not need it."""

    def __init__(self) -> None:
        self._template: tuple[Process, socket.socket] | None = None
        self._lock = asyncio.Lock()

    async def get_ready(self) -> None:
        """Load the game now, so that the first visitor need not wait. Raises OSError."""
        if CAN_FORK:
            await self._line_to_template()

    async def launch(self, job: Job) -> Process | Forked:
        """A game that speaks on its standard streams. Raises OSError."""
        text = msgspec.json.encode(job)
        if not CAN_FORK:
            return await _python("guest", text.decode(), stdin=PIPE, stdout=PIPE)
        line = await self._line_to_template()
        with ExitStack() as on_failure:
            streams, its_streams = map(on_failure.enter_context, socket.socketpair())
            report, its_report = map(on_failure.enter_context, socket.socketpair())
            with its_streams, its_report:
                socket.send_fds(line, [text], [its_streams.fileno(), its_report.fileno()])
            reader, writer = await asyncio.open_connection(sock=report)
            on_failure.callback(writer.close)
            if not (pid := await reader.readline()):
                raise OSError("the system would not start another process")
            game = Forked(int(pid), await asyncio.open_connection(sock=streams), (reader, writer))
            on_failure.pop_all()
            return game

    async def close(self) -> None:
        """End the template."""
        if self._template:
            (process, line), self._template = self._template, None
            line.close()
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()

    async def _line_to_template(self) -> socket.socket:
        async with self._lock:
            if self._template is None or self._template[0].returncode is not None:
                await self.close()
                line, its_end = socket.socketpair(type=socket.SOCK_SEQPACKET)
                with its_end:
                    self._template = await _python("template", stdin=its_end, stdout=DEVNULL), line
                line.setblocking(False)
                if not await asyncio.get_running_loop().sock_recv(line, 1):
                    raise OSError("the game could not be loaded")
            return self._template[1]


async def _python(module: str, *arguments: str, **streams: Any) -> Process:
    return await asyncio.create_subprocess_exec(
        # With -P, nothing is imported from the folder that the server was started in.
        *(sys.executable, "-P", "-m", f"blindwalk_tui.web.{module}", *arguments),
        env={name: os.environ[name] for name in _INHERITED if name in os.environ} | _FIXED,
        # Ctrl+C is for the server, which tells each visitor why their game has ended.
        start_new_session=True,
        **streams,
    )
