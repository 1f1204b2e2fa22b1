"""Reading a graph for its edges alone. Every edge then gets one color, whatever the file says."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

SOLE_COLOR = 0
# It must reach the readers through `from_networkx` too, as the name of the file does.
_ignoring: ContextVar[bool] = ContextVar("ignoring", default=False)


@contextmanager
def ignoring_colors(ignore: bool) -> Iterator[None]:
    """If `ignore`, the readers ask for no colors within the block."""
    token = _ignoring.set(ignore)
    try:
        yield
    finally:
        _ignoring.reset(token)


def colors_ignored() -> bool:
    """Whether the graph being read is wanted without its colors."""
    return _ignoring.get()
