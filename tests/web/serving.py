"""A real `blindwalk serve` on loopback, and a visitor who speaks to it as the page does."""

import asyncio
import secrets
import subprocess
import sys
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass
from pathlib import Path

import aiohttp
import pyte
from aiohttp.test_utils import TestServer

from blindwalk_tui.web.limits import Limits
from blindwalk_tui.web.server import GameServer

RIGHT = "\x1b[C"
PATIENCE = 60


@dataclass
class Served:
    url: str
    process: subprocess.Popen


@contextmanager
def served(*options, cwd=None, python=sys.executable):
    line = [python, "-P", "-m", "blindwalk_tui", "serve", "--port", "0", *options]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(line, text=True, cwd=cwd, **pipes) as process:
        try:
            first = process.stdout.readline()
            assert first, process.stderr.read()
            yield Served(first.split()[-1].rstrip("/"), process)
        finally:
            process.terminate()


@asynccontextmanager
async def listening(root, local_name="127.0.0.1", **limits):
    """A server in this process, with limits that the command has no flag for."""
    server = GameServer(root, Limits(**{"games": 5, "visitors": 5} | limits), local_name, print)
    async with TestServer(server.application()) as listener:
        yield f"http://127.0.0.1:{listener.port}"


def games_of(server_pid):
    """The process IDs of a server's games. This needs Linux."""
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parent = int(stat.read_text().rpartition(")")[2].split()[1])
            if parent == server_pid and b".guest" in stat.with_name("cmdline").read_bytes():
                found.append(int(stat.parent.name))
        except OSError:
            continue
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/cmdline").read_bytes() != b""
    except OSError:
        return False


async def eventually(condition):
    async with asyncio.timeout(PATIENCE):
        while not condition():
            await asyncio.sleep(0.02)


class Display:
    """What a terminal shows, given the bytes sent to it."""

    def __init__(self, width, height):
        self.screen = pyte.Screen(width, height)
        self.feed = pyte.ByteStream(self.screen).feed

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def spot(self, text):
        return next(
            (row.index(text), y) for y, row in enumerate(self.screen.display) if text in row
        )


class Tab:
    def __init__(self, socket):
        self.socket, self.display = socket, Display(80, 24)
        self.said = {}

    async def type(self, text):
        await self.socket.send_json(["stdin", text])

    async def wait_for(self, text):
        while text not in self.display.text:
            assert await self._receive(), f"{self.said}\n{self.display.text}"

    async def ending(self):
        while await self._receive():
            pass
        return self.said.get("ending")

    async def _receive(self):
        try:
            message = await self.socket.receive(PATIENCE)
        except TimeoutError:
            raise AssertionError(self.display.text) from None
        if message.type is aiohttp.WSMsgType.BINARY:
            self.display.feed(message.data)
        elif message.type is aiohttp.WSMsgType.TEXT:
            kind, value = message.json()
            self.said[kind] = value
        else:
            return False
        return True


def new_cookie():
    return f"blindwalk={secrets.token_hex(32)}"


@asynccontextmanager
async def opened_tab(url, cookie, puzzle="", origin=None, **headers):
    query = {"width": 80, "height": 24, "puzzle": puzzle}
    headers = {"Cookie": cookie, "Origin": url if origin is None else origin, **headers}
    async with (
        aiohttp.ClientSession() as session,
        session.ws_connect(f"{url}/socket", params=query, headers=headers) as socket,
    ):
        yield Tab(socket)
