"""Textual's footer, spared needless rebuilding."""

from typing import Any

from textual.screen import Screen
from textual.widgets import Footer


class KeyFooter(Footer):
    """Textual rebuilds the footer at each change of focus, which costs more than a whole move."""

    def __init__(self) -> None:
        super().__init__(show_command_palette=False)
        self._shown: list[object] | None = None

    def bindings_changed(self, screen: Screen[Any]) -> None:
        bindings: list[object] = [active.binding for active in screen.active_bindings.values()]
        if bindings != self._shown and self.app.app_focus and screen is self.screen:
            self._shown = bindings
            super().bindings_changed(screen)
