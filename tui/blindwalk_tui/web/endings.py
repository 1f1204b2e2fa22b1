"""What the page says when there is no game on it."""

from enum import StrEnum

_KEPT = "Your progress is saved."


class Ending(StrEnum):
    """Why a game ended, or could not start."""

    QUIT = f"Thanks for playing. {_KEPT}"
    IDLE = f"This game was left alone for a while, so it has made room for others. {_KEPT}"
    OTHER_TAB = "You have opened Blindwalk in another tab, and your game is there."
    SERVER_STOPPED = f"The server has been stopped. {_KEPT}"
    DISCONNECTED = f"The connection to the server was lost. {_KEPT}"
    CRASHED = f"Sorry, the game stopped unexpectedly. {_KEPT}"
    TOO_COSTLY = "Sorry, that puzzle takes too long to make on a shared server. Try a smaller one."
    NO_SEAT = "Sorry, every seat is taken just now. Please try again in a few minutes."
    NO_ROOM = "Sorry, this server has no room for another player's progress. Please tell its host."
    NO_COOKIE = "Blindwalk finds your progress by a cookie. Please allow cookies for this address."
    BAD_LINK = "This link does not name a puzzle. A puzzle's ID looks like bw1-dsm2-k3x9q7ab."
    NO_PAGE = "There is no such page on this Blindwalk server. Check the address with its host."
    UNKNOWN_ADDRESS = (
        "This Blindwalk server does not know the address that you came by. Use the one that it "
        "printed, or ask its host to start it with this one as --public-url."
    )
    NO_WEBSOCKET = (
        "The page came through, but the game's WebSocket did not. A proxy or a filter between you "
        "and the server must let WebSockets pass. Please tell the server's host."
    )
