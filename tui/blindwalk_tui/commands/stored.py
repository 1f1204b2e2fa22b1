"""The store, for commands that have no screen to show its notices on."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from blindwalk_tui.commands.guard import tell
from blindwalk_tui.progress.store import Result, Store


@contextmanager
def opened_store(quiet: bool = False) -> Iterator[Store]:
    """The store, closed at the end. Unless `quiet`, its notices then go to standard error."""
    with closing(Store()) as store:
        yield store
    for notice in () if quiet else store.notices:
        tell(notice)


def stored_results() -> list[Result]:
    """Every result, oldest first."""
    with opened_store() as store:
        return store.results()
