"""The process that imports the game once, and forks a copy of itself for each visitor.

Its standard input is a socket. Each message is a job, and brings two more sockets: the game's
standard streams, and a report, on which the game writes its process ID and later its exit status.
"""

import gc
import importlib
import os
import pkgutil
import signal
import socket
import sys
from contextlib import suppress
from typing import NoReturn

import msgspec
from rich.cells import cell_len

from blindwalk.trainer.campaign import lessons
from blindwalk_tui import app, kinds, screens
from blindwalk_tui.web import guest
from blindwalk_tui.web.job import Job

_LONGEST_JOB = 2**16


def main() -> None:
    """Write a byte when ready, and then fork until the server goes. This starts no thread."""
    _load_the_game()
    # A collection writes to every object that it visits, and each game would then copy the pages.
    gc.freeze()
    # The system reaps the games.
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    with socket.socket(fileno=os.dup(sys.stdin.fileno())) as server, suppress(ConnectionError):
        server.send(b".")
        while True:
            job, descriptors, *_ = socket.recv_fds(server, _LONGEST_JOB, 2)
            if not job:
                return
            # If there is no room for a process, the server finds the report empty, and says so.
            with suppress(OSError):
                if os.fork() == 0:
                    server.close()
                    _become_game(job, *descriptors)
            for descriptor in descriptors:
                os.close(descriptor)


def _load_the_game() -> None:
    """What a game would otherwise load when it first needs it, Rich's table of widths too."""
    for package in app, kinds, screens:
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
    for name in "textual.drivers.headless_driver", "textual.layouts.factory", "textual.pilot":
        importlib.import_module(name)
    cell_len("★")
    lessons()


def _become_game(job: bytes, streams: int, report: int) -> NoReturn:
    def leave(status: int) -> NoReturn:
        with suppress(OSError):
            os.write(report, b"%d" % status)
        os._exit(status)

    try:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        # Linux shares the processor between sessions first, so each visitor gets an equal part.
        os.setsid()
        os.write(report, b"%d\n" % os.getpid())
        os.dup2(streams, sys.stdin.fileno())
        os.dup2(streams, sys.stdout.fileno())
        guest.run(msgspec.json.decode(job, type=Job), leave)
    finally:
        # Whatever is raised, a game must not go back to the template's loop.
        os._exit(1)


if __name__ == "__main__":
    main()
