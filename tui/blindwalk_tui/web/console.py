"""What the host is told when a visitor is turned away."""

import time
from collections.abc import Callable

from blindwalk.errors import quote
from blindwalk_tui.web.endings import Ending

_CAUSES = {
    Ending.UNKNOWN_ADDRESS: "{} is not our address; if it is a proxy's, give it as --public-url",
    Ending.NO_PAGE: "there is no page {}; if that is a proxy's path, end --public-url with it",
    Ending.NO_WEBSOCKET: "no WebSocket came through; a proxy must pass on Upgrade and Connection",
    Ending.NO_COOKIE: "their browser sent no cookie",
    Ending.BAD_LINK: "{} is not a puzzle's ID",
    Ending.NO_SEAT: "every seat is taken; --games allows more",
    Ending.NO_ROOM: "there is no room for their progress; --visitors allows more",
}
# A class is refused all at once, and one line will do for them all.
_QUIET_SECONDS = 10


class Console:
    """Has `tell` write its lines."""

    def __init__(self, tell: Callable[[str], None]) -> None:
        self.tell = tell
        self._quiet_until: dict[Ending, float] = {}

    def refuse(self, ending: Ending, detail: str = "") -> Ending:
        """Say why, unless the like has just been said. Returns `ending`, for the visitor."""
        now = time.monotonic()
        if now >= self._quiet_until.get(ending, now):
            self._quiet_until[ending] = now + _QUIET_SECONDS
            self.tell(f"refused a visitor: {_CAUSES[ending].format(quote(detail))}")
        return ending
