"""A real `blindwalk serve` on loopback, and a visitor who speaks to it as the page does."""

import asyncio
import secrets
import subprocess
import sys
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import urlsplit

import aiohttp
import pyte
from aiohttp.test_utils import TestServer

from blindwalk_tui.web.addresses import parse_public_url
from blindwalk_tui.web.limits import Limits
from blindwalk_tui.web.server import GameServer

RIGHT = "\x1b[C"
PATIENCE = 60


@dataclass
class Served:
    """`console` is all that it told its host, once it has stopped."""

    url: str
    process: subprocess.Popen
    console: str = ""

    @cached_property
    def address(self):
        """Where it listens for a proxy, which it tells its host first if it has a public URL."""
        told = self.process.stderr.readline()
        return urlsplit(told.split()[-1] if "proxy" in told else self.url).netloc


@contextmanager
def served(*options, cwd=None, python=sys.executable, env=None):
    line = [python, "-P", "-m", "blindwalk_tui", "serve", "--port", "0", *options]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(line, text=True, cwd=cwd, env=env, **pipes) as process:
        try:
            first = process.stdout.readline()
            assert first, process.stderr.read()
            yield (server := Served(first.split()[-1].rstrip("/"), process))
        finally:
            process.terminate()
        server.console = process.stderr.read()


@asynccontextmanager
async def listening(root, local_name="127.0.0.1", public=None, tell=print, **limits):
    """A server in this process, with limits that the command has no flag for."""
    limits = Limits(**{"games": 5, "visitors": 5} | limits)
    server = GameServer(root, limits, local_name, public and parse_public_url(public), tell)
    async with TestServer(server.application()) as listener:
        yield f"http://127.0.0.1:{listener.port}"


def children_of(pid, module):
    """The IDs of a process's children that run this module of the server. This needs Linux."""
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parent = int(stat.read_text().rpartition(")")[2].split()[1])
            if parent == pid and f".web.{module}" in stat.with_name("cmdline").read_text():
                found.append(int(stat.parent.name))
        except OSError:
            continue
    return found


def games_of(server_pid):
    """Those that were started afresh, and those that were forked."""
    found = children_of(server_pid, "guest")
    for template in children_of(server_pid, "template"):
        found += children_of(template, "template")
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

    async def touch(self, kind, **details):
        await self.socket.send_json(["touch", {"type": kind, **details}])

    async def wait_for(self, text):
        await self.wait_until(lambda: text in self.display.text)

    async def wait_until(self, condition):
        while not condition():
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
