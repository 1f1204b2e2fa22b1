"""Setting the process up, and calling a command. Its work is imported only when it runs."""

import gc
import importlib
import os
from collections.abc import Iterator
from contextlib import contextmanager

from blindwalk_tui.crash import report_crash, require_room_for_numpy


@contextmanager
def whole_process() -> Iterator[None]:
    """Around all that the program does. A crash exits with one line."""
    # Start-up makes many objects and no garbage, so it is spared most collections.
    gc.set_threshold(100_000)
    # Nothing here uses BLAS, whose threads NumPy would otherwise start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        yield
    except Exception as error:
        # This one came before the guard was up.
        raise SystemExit(report_crash(error)) from None


def run_command(command: str, *arguments: object) -> int:
    """The exit status of `run` in that module of `commands`, or of the function after a dot."""
    require_room_for_numpy()
    from blindwalk_tui.commands.guard import guarded

    def work() -> int | None:
        name, _, function = command.partition(".")
        module = importlib.import_module(f"blindwalk_tui.commands.{name}")
        status: int | None = getattr(module, function or "run")(*arguments)
        return status

    return guarded(work)
