"""Opening the screen, which every command that plays something ends with."""

import os
import sys
from contextlib import closing

from blindwalk.errors import InputError
from blindwalk_tui.commands.guard import guarded, tell
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, Request
from blindwalk_tui.options import LookOptions
from blindwalk_tui.places import settings_path
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings, for_terminal, load_settings, overruled


def open_game(look: LookOptions) -> int:
    """`blindwalk` with no command, under the guard. Returns the exit status."""
    return guarded(lambda: launch(look, None))


def launch(look: LookOptions, request: Request | Menu | None) -> int:
    """Open the screen on this request or menu, or with none wherever the player left off."""
    settings, mistake = _settings_or_defaults()
    settings = overruled(settings, **look._asdict())
    _require_terminal()
    with closing(Store()) as store:
        midend = MidEnd(Profile(store, for_terminal(settings, sys.stderr)))
        if mistake:
            midend.profile.tell(mistake)
        midend.open_on(request or midend.first_request() or Menu.HOME)

        # Textual is loaded only now, for the commands that can also do without a screen.
        from blindwalk_tui.app.app import BlindwalkApp

        app = BlindwalkApp(midend)
        app.run()
    # Closing the store may have had something to say.
    for notice in midend.profile.take_notices():
        tell(notice)
    if app.is_making_a_puzzle:
        # Python would wait for the worker's thread, whose puzzle no one wants any more.
        os._exit(app.return_code or 0)
    return app.return_code or 0


def _settings_or_defaults() -> tuple[Settings, str]:
    """The settings, and what is wrong with the file if they could not be read."""
    try:
        return load_settings(), ""
    except InputError as error:
        # The cause comes first, since a long path could push it off the screen.
        cause = str(error).removeprefix(f"{settings_path()}: ")
        return Settings(), f"Using default settings. {settings_path().name}: {cause}"


def _require_terminal() -> None:
    # Textual reads standard input, and draws on standard error.
    streams = sys.stdin, sys.stdout, sys.stderr
    if (
        not all(stream and stream.isatty() for stream in streams)
        or os.environ.get("TERM") == "dumb"
    ):
        raise InputError(
            "the game needs a terminal; without one, try `blindwalk solve` or `export`"
        )
