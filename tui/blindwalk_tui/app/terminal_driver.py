"""Textual's POSIX driver, made to survive stray bytes, signals, job control and a hang-up."""

import asyncio
import atexit
import codecs
import os
import select
import signal
import sys
import termios
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TextIO

from textual.app import App
from textual.drivers.linux_driver import LinuxDriver

from blindwalk_tui.textual_private import XTermParser, app_of, report, wrap_output

assert sys.platform != "win32"

_ENDING_SIGNALS = signal.SIGHUP, signal.SIGINT, signal.SIGTERM
_JOB_SIGNALS = signal.SIGTSTP, signal.SIGCONT
_POLL_SECONDS = 0.05
_X10_START = b"\x1b[M"
_X10_LENGTH = 3


class InputDecoder:
    """A terminal's bytes as text, less those that are not UTF-8. They may be split anywhere."""

    def __init__(self) -> None:
        self._utf8 = codecs.getincrementaldecoder("utf-8")(errors="ignore")
        self._recent = b""

    def decode(self, data: bytes) -> str:
        """The text that these bytes complete."""
        cleaned = bytearray()
        for byte in data:
            # An X10 mouse report ends in three raw bytes. Textual passes over it only if they
            # come as three characters: with fewer, it takes the next key for the rest.
            if byte > 0x7F and _X10_START in self._recent:
                cleaned += b"!"
            else:
                cleaned.append(byte)
            self._recent = (self._recent + bytes([byte]))[1 - len(_X10_START) - _X10_LENGTH :]
        return self._utf8.decode(bytes(cleaned))


class _Output:
    """A stream that never raises. If Textual's writing thread died, the app would block on it."""

    def __init__(self, stream: TextIO, on_crash: Callable[[Exception], None]) -> None:
        self._stream, self._on_crash = stream, on_crash

    def write(self, text: str) -> None:
        self._attempt(self._stream.write, text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[..., object], *arguments: str) -> None:
        try:
            action(*arguments)
        except OSError:
            # The terminal has gone, which the input thread is about to find.
            pass
        except Exception as error:
            self._on_crash(error)


class TerminalDriver(LinuxDriver):
    """Handles signals between the app's messages, and only while it holds the terminal.

    A suspended game has nothing to restore, so a signal ends it as it would any program.
    """

    def __init__(self, app: App[Any], **options: Any) -> None:
        super().__init__(app, **options)
        wrap_output(self, lambda stream: _Output(stream, self._report_crash))
        self._app_loop = asyncio.get_running_loop()
        self._holding_terminal = False
        self._ending = False
        # Textual's own handler starts a second time on any SIGCONT, and then cannot restore echo.
        for number in _JOB_SIGNALS:
            signal.signal(number, signal.SIG_DFL)

    def start_application_mode(self) -> None:
        """Take the terminal, once the game is in the foreground."""
        # The system stops a background job at this call, until `fg`.
        with suppress(termios.error):
            termios.tcdrain(self.fileno)
        for number in _ENDING_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:
                self._app_loop.add_signal_handler(number, self._end, number)
        for number in _JOB_SIGNALS:
            self._app_loop.add_signal_handler(number, self._retake_terminal, number)
        self._holding_terminal = True
        try:
            super().start_application_mode()  # type: ignore[no-untyped-call]
        except Exception:
            self.stop_application_mode()
            raise

    def stop_application_mode(self) -> None:
        """Give the terminal back."""
        self._holding_terminal = False
        super().stop_application_mode()

    def close(self) -> None:
        """Finish writing, and only then let signals have their usual effect."""
        super().close()
        for number in *_ENDING_SIGNALS, *_JOB_SIGNALS:
            self._app_loop.remove_signal_handler(number)

    def run_input_thread(self) -> None:
        """Send the app what is typed, until told to stop or the terminal goes."""
        try:
            self._read_input()
        except Exception as error:
            self._report_crash(error)

    def _read_input(self) -> None:
        # Textual's loop has no place to put another decoder, and spins on a closed terminal.
        parser, decoder = XTermParser(), InputDecoder()
        while not self.exit_event.is_set():
            if select.select([self.fileno], [], [], _POLL_SECONDS)[0]:
                data = b""
                with suppress(OSError):
                    data = os.read(self.fileno, 4096)
                if not data:
                    self._app_loop.call_soon_threadsafe(self._end, signal.SIGHUP)
                    return
                # The parser would take empty text for the end of input.
                if text := decoder.decode(data):
                    for message in parser.feed(text):
                        self.process_message(message)
            for message in parser.tick():
                self.process_message(message)

    def _report_crash(self, error: Exception) -> None:
        report(app_of(self), error)

    def _end(self, number: int) -> None:
        """Leave by the usual way out, so that the caller can still save what is pending."""
        if self._ending:
            return
        self._ending = True
        if not os.isatty(self.fileno):
            atexit.register(_die_of_hang_up)
        app_of(self).exit(return_code=128 + number)

    def _retake_terminal(self, number: int) -> None:
        """Give the terminal back and take it afresh. On SIGTSTP, stay stopped in between."""
        if self._ending or not self._holding_terminal:
            return
        self.suspend_application_mode()
        if number == signal.SIGTSTP:
            # The whole job, or the shell would go on waiting for a launcher such as `uv run`.
            # Where there is no shell to come back from, the system ignores this.
            os.killpg(os.getpgrp(), signal.SIGTSTP)
        self.resume_application_mode()
        self.send_message(self.SignalResume())


def _die_of_hang_up() -> None:
    """Python's own exit would fail to flush its streams, and give a status that says only that."""
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
    signal.raise_signal(signal.SIGHUP)
