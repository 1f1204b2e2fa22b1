"""Textual's footer, spared needless rebuilding."""

from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import Screen
from textual.widgets import Footer

from blindwalk_tui.textual_private import FooterKey


class KeyFooter(Footer):
    """The keys of a `screen`, from its first frame on.

    Textual's own starts out empty, and is rebuilt at each change of focus, which costs more than a
    whole move.
    """

    def __init__(self, screen: Screen[Any]) -> None:
        super().__init__(show_command_palette=False)
        self._shown = _bindings_of(screen)
        super().bindings_changed(screen)

    def compose(self) -> ComposeResult:
        """Textual's keys, each told from the start that it is not compact."""
        for child in super().compose():
            # A key starts out compact, and would be styled twice more on its way to being told no.
            if isinstance(child, FooterKey):
                child.set_reactive(FooterKey.compact, self.compact)
            yield child

    def bindings_changed(self, screen: Screen[Any]) -> None:
        """Rebuild only if the keys on show would differ."""
        bindings = _bindings_of(screen)
        if bindings != self._shown and self.app.app_focus and screen is self.screen:
            self._shown = bindings
            super().bindings_changed(screen)


def _bindings_of(screen: Screen[Any]) -> list[Binding]:
    return [active.binding for active in screen.active_bindings.values()]
