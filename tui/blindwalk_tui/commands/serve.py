"""`blindwalk serve`: the game for browsers."""

import asyncio
import shlex
import signal
import socket
import sys
from contextlib import suppress
from importlib.metadata import requires
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from blindwalk.errors import InputError
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.places import store_path
from blindwalk_tui.web.addresses import PublicUrl, is_loopback, listen, parse_public_url, url_of
from blindwalk_tui.web.limits import Limits

_SECONDS_TO_STOP = 2


def run(
    host: Annotated[
        str, flags.option("H", "0.0.0.0 lets other machines in.", "--host")
    ] = "127.0.0.1",
    port: Annotated[int, flags.option("P", "0 takes any free port.", "--port")] = 8000,
    games: Annotated[int, flags.option("N", "The most games at once.", "--games")] = 40,
    visitors: Annotated[int, flags.option("N", "The most visitors to keep.", "--visitors")] = 1000,
    public_url: Annotated[
        str | None, flags.option("URL", "The address that a proxy gives it.", "--public-url")
    ] = None,
) -> int:
    """Serve the game to browsers, each with its own progress.

    \b
    Examples:
      blindwalk serve
      blindwalk serve --host 0.0.0.0 --port 8080
      blindwalk serve --public-url https://school.example/blindwalk/
    """
    if find_spec("textual_serve") is None:
        raise InputError(f"serving needs the web extra: run {_how_to_install()}")
    if min(games, visitors) < 1:
        raise InputError("--games and --visitors must be at least 1")
    host = host.strip().strip("[]").casefold()
    public = None if public_url is None else parse_public_url(public_url)
    with listen(host, port) as listener:
        return asyncio.run(_serve(listener, host, public, Limits(games, visitors)))


def _how_to_install() -> str:
    """The command that adds the web extra. pipx and uv keep a program out of the reach of `pip`."""
    marked = (need.partition(";") for need in requires("blindwalk") or ())
    packages = shlex.join(package.strip() for package, _, marker in marked if '"web"' in marker)
    if Path(sys.prefix, "pipx_metadata.json").exists():
        return f"`pipx inject {shlex.quote(Path(sys.prefix).name)} {packages}`"
    if Path(sys.prefix, "uv-receipt.toml").exists():
        return f"`uv pip install --python {shlex.quote(sys.executable)} {packages}`"
    return (
        '`pip install ".[web]"` in a clone of Blindwalk, or '
        '`pip install "blindwalk[web] @ git+URL"` with its git URL'
    )


async def _serve(
    listener: socket.socket, host: str, public: PublicUrl | None, limits: Limits
) -> int:
    from aiohttp import web

    from blindwalk_tui.web.server import GameServer

    address, port, *_ = listener.getsockname()
    local_name = host if is_loopback(address) else None
    root = store_path().with_name("visitors")
    try:
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot keep progress in {root}: {error.strerror}") from None
    server = GameServer(root, limits, local_name, public, tell)
    runner = web.AppRunner(server.application(), access_log=None, shutdown_timeout=_SECONDS_TO_STOP)
    signals = _ending_signals()
    await runner.setup()
    try:
        await server.launcher.get_ready()
        await web.SockSite(runner, listener).start()
        print(f"Serving Blindwalk at {public or url_of(host, port)}", flush=True)
        if public:
            tell(f"the proxy should pass requests to {url_of(host, port)}")
        elif local_name:
            tell("only this machine can play; --host 0.0.0.0 lets others in")
        tell(f"up to {limits.games:,} games at once, and {limits.visitors:,} visitors in {root}")
        tell("Ctrl+C stops it")
        return 128 + await signals.get()
    finally:
        await runner.cleanup()


def _ending_signals() -> asyncio.Queue[int]:
    """The signals that ask the server to stop, as they come."""
    received: asyncio.Queue[int] = asyncio.Queue()
    for name in "SIGHUP", "SIGINT", "SIGTERM":
        number = getattr(signal, name, None)
        # One that is ignored stays so, as under `nohup`.
        if number and signal.getsignal(number) != signal.SIG_IGN:
            # Windows has no such handlers. There, Ctrl+C cancels the server's task.
            with suppress(NotImplementedError):
                asyncio.get_running_loop().add_signal_handler(number, received.put_nowait, number)
    return received
