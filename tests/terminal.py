"""The real game in a real pseudo-terminal, read back through a terminal emulator."""

import contextlib
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import sys
import termios
import time

import pyte

KEYS = {"right": "\x1b[C", "left": "\x1b[D", "up": "\x1b[A", "down": "\x1b[B", "enter": "\r"}
GAME = "from blindwalk_tui.__main__ import main; main()"
_TAKE_TERMINAL = "import fcntl, termios; fcntl.ioctl(0, termios.TIOCSCTTY, 0)"


class Terminal:
    """`before` is Python to run in the process first."""

    def __init__(self, *arguments, size=(80, 24), env=None, before="", program=GAME):
        self.screen = pyte.Screen(*size)
        self._stream, self.raw = pyte.ByteStream(self.screen), b""
        self.master, slave = pty.openpty()
        self._set_size(*size)
        self.first_modes = self.modes
        self.process = subprocess.Popen(
            [sys.executable, "-c", f"{_TAKE_TERMINAL}\n{before}\n{program}", *arguments],
            stdin=slave,
            stdout=slave,
            stderr=slave,
            env=os.environ | {"LC_ALL": "C.UTF-8", "COLORTERM": ""} | (env or {}),
            start_new_session=True,
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def send(self, *keys):
        os.write(self.master, "".join(KEYS.get(key, key) for key in keys).encode())
        return self

    def send_bytes(self, data):
        os.write(self.master, data)
        return self

    @property
    def modes(self):
        """Echo, line editing and the rest, as `stty` would show them."""
        return termios.tcgetattr(self.master)

    def read(self, timeout):
        """Whatever arrives within the timeout, without passing it to the emulator."""
        with contextlib.suppress(OSError):
            if select.select([self.master], [], [], timeout)[0]:
                return os.read(self.master, 1 << 20)
        return b""

    def wait_for(self, *texts):
        return self.wait_until(lambda: all(text in self.text for text in texts), texts)

    def wait_until(self, condition, what="the state awaited"):
        deadline = time.monotonic() + 40
        while not condition():
            assert time.monotonic() < deadline, f"{what} never showed in:\n{self.text}"
            self._take(self.read(0.05))
        return self

    def settle(self):
        while data := self.read(0.2):
            self._take(data)
        return self

    def finish(self):
        deadline = time.monotonic() + 40
        while (data := self.read(0.05)) or self.process.poll() is None:
            assert time.monotonic() < deadline, f"still running:\n{self.text}"
            self._take(data)
        assert b"Traceback" not in self.raw, self.text
        return self.process.returncode

    def resize(self, width, height):
        self.screen.resize(height, width)
        self._set_size(width, height)
        self.process.send_signal(signal.SIGWINCH)
        return self

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            self.master = None

    def _take(self, data):
        self.raw += data
        self._stream.feed(data)

    def _set_size(self, width, height):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", height, width, 0, 0))
