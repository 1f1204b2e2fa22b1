"""Where `blindwalk` and `python -m blindwalk_tui` start."""

import gc
import os
import sys

from blindwalk_tui.crash import report_crash, require_room_for_numpy
from blindwalk_tui.options import LookOptions


def main() -> None:
    """Run the command line, and exit with its status. A crash is one line, and status 2."""
    # A launch makes over 100,000 objects and almost no garbage, so collecting can wait until after.
    gc.set_threshold(200_000)
    # Nothing here uses BLAS, whose threads NumPy would otherwise start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        require_room_for_numpy()
        _run()
    except Exception as error:
        raise SystemExit(report_crash(error)) from None


def _run() -> None:
    """Load Typer only if there is something to parse. An import that fails here is a crash."""
    # The shell asks for completions through a variable, and passes no arguments.
    if sys.argv[1:] or "_BLINDWALK_COMPLETE" in os.environ:
        from blindwalk_tui.cli import app

        app(prog_name="blindwalk")
    else:
        from blindwalk_tui.commands.launch import open_game

        sys.exit(open_game(LookOptions()))


if __name__ == "__main__":
    main()
