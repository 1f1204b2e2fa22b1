"""The report of a crash. It needs only the standard library, since an import may be what failed."""

import os
import sys
import traceback
from contextlib import suppress

_TRACEBACK = "BLINDWALK_TRACEBACK"
_LONGEST_CAUSE = 120
_NUMPY_BYTES = 80 * 2**20


def require_room_for_numpy() -> None:
    """Raise MemoryError if NumPy could not load. Its BLAS would itself exit with 1, meaning no."""
    # The pages are never touched, so this takes no time and no real memory.
    bytes(_NUMPY_BYTES)


def report_crash(error: BaseException) -> int:
    """Say in one line what went wrong. Returns the exit status, which is neither yes nor no."""
    # With no memory left or nowhere to write, the status is all that can be given.
    with suppress(Exception):
        if os.environ.get(_TRACEBACK, "0") not in ("", "0"):
            traceback.print_exception(error)
        # The frames may hold the very memory that ran out.
        error.__traceback__ = error.__context__ = None
        sys.stderr.write(f"blindwalk: {_describe(error)}\n")
    return 2


def _describe(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    cause = type(error).__name__
    if text := " ".join(str(error).split()):
        # The text may quote a user's file, so control characters are spelled out.
        cause += f": {ascii(text)[1:-1]}"
    if len(cause) > _LONGEST_CAUSE:
        cause = cause[:_LONGEST_CAUSE] + "..."
    return f"crashed ({cause}); {_TRACEBACK}=1 shows where"
