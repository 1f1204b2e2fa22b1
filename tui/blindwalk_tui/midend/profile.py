"""The player: their progress, their settings, and what day it is for them."""

from collections.abc import Callable
from datetime import date
from typing import Any

from msgspec import Struct, field, structs

from blindwalk.errors import InputError
from blindwalk_tui.midend.workshop import Workshop
from blindwalk_tui.places import store_path
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings, save_setting


class Profile(Struct):
    """The player's store and settings.

    `today` is asked each time, since a game can run past midnight. A `guest` plays on someone
    else's machine, and is offered no file and shown no path or command.
    """

    store: Store
    settings: Settings
    today: Callable[[], date] = date.today
    guest: bool = False
    workshop: Workshop = field(default_factory=Workshop)

    def tell(self, notice: str) -> None:
        """Have the player told something."""
        self.store.notices.append(notice)

    def take_notices(self) -> list[str]:
        """What the player has yet to be told, each once."""
        notices = []
        while self.store.notices:
            notices.append(self.store.notices.pop(0))
        if self.guest:
            notices = [notice.replace(str(store_path().parent), "…") for notice in notices]
        return list(dict.fromkeys(notices))

    def change_setting(self, name: str, value: Any) -> None:
        """Change a setting for this run, and for later ones if the file can be written."""
        self.settings = structs.replace(self.settings, **{name: value})
        try:
            save_setting(name, value)
        except InputError as error:
            cause = "." if self.guest else f": {error}"
            self.tell(f"Changed for now, but not saved{cause}")
