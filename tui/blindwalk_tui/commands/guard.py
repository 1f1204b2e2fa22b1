"""Around every command: one short message for bad input or a crash, and never a traceback."""

import codecs
import io
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from blindwalk.errors import InputError, InputWarning
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import ASCII
from blindwalk_tui.crash import report_crash

_MOST_NOTES = 5
# Given back after a crash, so that there is room to say that memory ran out.
_RESERVE_BYTES = 4 * 2**20


def tell(message: str) -> None:
    """Write a line to standard error. A command's answer stands even if that fails."""
    with suppress(OSError):
        print(f"blindwalk: {safe(message)}", file=sys.stderr)


def guarded(work: Callable[[], int | None]) -> int:
    """Do a command's work, and return the exit status. Only the work itself can give 0 or 1."""
    _prepare_streams()
    reserve = bytes(_RESERVE_BYTES)
    try:
        with _telling_notes():
            status = work()
        sys.stdout.flush()
    except InputError as error:
        tell(str(error))
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # As if ended by SIGPIPE: quiet, and not to be taken for a yes.
        return 141
    except OSError as error:
        tell((error.strerror or str(error)).lower())
        return 2
    except SystemExit:
        raise
    except BaseException as error:
        del reserve
        return report_crash(error)
    finally:
        _flush_or_discard(sys.stdout)
        _flush_or_discard(sys.stderr)
    return status or 0


def _prepare_streams() -> None:
    """Let any text be written to both, even if one is closed or has a narrow encoding."""
    sys.stdout = sys.stdout or Path(os.devnull).open("w")  # noqa: SIM115
    sys.stderr = sys.stderr or Path(os.devnull).open("w")  # noqa: SIM115
    codecs.register_error("blindwalk", _as_ascii)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="blindwalk")


@contextmanager
def _telling_notes() -> Iterator[None]:
    """Tell the first few different warnings as they come, and at the end count the rest."""
    notes: set[str] = set()

    def note(message: object, *_: object) -> None:
        if str(message) not in notes:
            notes.add(str(message))
            if len(notes) <= _MOST_NOTES:
                tell(f"note: {message}")

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", InputWarning)
            warnings.showwarning = note  # type: ignore[assignment]
            yield
    finally:
        untold = len(notes) - _MOST_NOTES
        if untold == 1:
            tell("note: 1 more note is not shown")
        elif untold > 1:
            tell(f"note: {untold:,} more notes are not shown")


def _flush_or_discard(stream: TextIO) -> None:
    try:
        stream.flush()
    except OSError:
        # Python would try again on the way out, complain, and change the exit status.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _as_ascii(error: UnicodeError) -> tuple[str, int]:
    """For an output encoding that lacks a character."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end].translate(ASCII)
    return text.encode("ascii", "backslashreplace").decode(), error.end
