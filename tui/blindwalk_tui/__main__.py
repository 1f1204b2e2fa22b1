"""Where `blindwalk` and `python -m blindwalk_tui` start."""

import gc
import os

from blindwalk_tui.crash import report_crash, require_room_for_numpy


def main() -> None:
    """Run the command line, and exit with its status. A crash is one line, and status 2."""
    # A launch makes over 100,000 objects and almost no garbage, so collecting can wait until after.
    gc.set_threshold(200_000)
    # Nothing here uses BLAS, whose threads NumPy would otherwise start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        require_room_for_numpy()
        # Here, since an import may be what fails.
        from blindwalk_tui.cli import app

        app(prog_name="blindwalk")
    except Exception as error:
        raise SystemExit(report_crash(error)) from None


if __name__ == "__main__":
    main()
