"""Where `blindwalk` and `python -m blindwalk_tui` start."""

import os
import sys

from blindwalk_tui.dispatch import run_command, whole_process
from blindwalk_tui.options import LookOptions


def main() -> None:
    """Run the command line. With nothing on it to parse, the game opens without loading Typer."""
    # The shell asks for completions through a variable, and passes no arguments.
    if sys.argv[1:] or "_BLINDWALK_COMPLETE" in os.environ:
        from blindwalk_tui import cli

        cli.main()
    else:
        with whole_process():
            sys.exit(run_command("play.home", LookOptions()))


if __name__ == "__main__":
    main()
