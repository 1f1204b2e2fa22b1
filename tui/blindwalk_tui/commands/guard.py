"""Around every command: one short message for bad input, and never a traceback."""

import codecs
import io
import os
import sys
import warnings
from collections.abc import Callable
from pathlib import Path

from blindwalk.errors import InputError, InputWarning
from blindwalk_tui.art.lines import ASCII, safe

_MOST_REMARKS = 5


def tell(message: str) -> None:
    print(f"blindwalk: {safe(message)}", file=sys.stderr)


def guarded(work: Callable[..., int | None], *arguments: object) -> int:
    """The exit status."""
    sys.stdout = sys.stdout or Path(os.devnull).open("w")  # noqa: SIM115
    codecs.register_error("blindwalk", _as_ascii)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="blindwalk")
    told: set[str] = set()

    def remark(message: object, *_: object) -> None:
        if str(message) not in told and len(told) < _MOST_REMARKS:
            told.add(str(message))
            tell(f"note: {message}")

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", InputWarning)
            warnings.showwarning = remark  # type: ignore[assignment]
            status = work(*arguments)
        sys.stdout.flush()
    except InputError as error:
        tell(str(error))
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # Python would try to flush again on the way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            # As if ended by SIGPIPE: quiet, and not to be taken for a yes.
            return 141
        tell((error.strerror or str(error)).lower())
        return 2
    return status or 0


def _as_ascii(error: UnicodeError) -> tuple[str, int]:
    """For an output encoding that lacks a character."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end].translate(ASCII)
    return text.encode("ascii", "backslashreplace").decode(), error.end
