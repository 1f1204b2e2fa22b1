"""The page, the socket, and who is let in."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import jinja2
import textual_serve
from aiohttp import web
from aiohttp.typedefs import Handler

from blindwalk.generator.ids import tidy_id
from blindwalk_tui.web.addresses import PublicUrl, is_loopback, is_same_origin, name_in
from blindwalk_tui.web.console import Console
from blindwalk_tui.web.endings import Ending
from blindwalk_tui.web.job import Job
from blindwalk_tui.web.launcher import Launcher
from blindwalk_tui.web.limits import Limits
from blindwalk_tui.web.seat import Seat, bounded_size
from blindwalk_tui.web.visitors import Visitors, is_token, new_token

COOKIE = "blindwalk"
# Browsers keep a cookie no longer. Each visit renews it.
_COOKIE_SECONDS = 400 * 24 * 3600
_HEARTBEAT_SECONDS = 30
_LONGEST_MESSAGE = 2**16
# Only the spelling. Making the puzzle may be slow, and is left to the visitor's own process.
_LINK = re.compile(r"([a-z0-9][a-z0-9-]{0,119})?")
_OURS = Path(__file__).parent
_THEIRS = Path(textual_serve.__file__).parent / "static"
# No other file is served.
_ASSETS = {
    **{path.name: path for path in _OURS.iterdir() if path.suffix in (".css", ".js")},
    "textual.js": _THEIRS / "js" / "textual.js",
    "xterm.css": _THEIRS / "css" / "xterm.css",
    "font.ttf": _THEIRS / "fonts" / "RobotoMono-VariableFont_wght.ttf",
}
_PAGE_HEADERS = {
    "Cache-Control": "no-store",
    # The terminal writes style elements of its own.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
}


class GameServer:
    """Keeps the visitors' folders under `root`, and has `tell` say what the host should know.

    Given a `local_name`, it answers only to that, to loopback addresses and to the `public` name.
    Otherwise a web page could reach a server on loopback by pointing a name of its own at it.
    """

    def __init__(
        self,
        root: Path,
        limits: Limits,
        local_name: str | None,
        public: PublicUrl | None,
        tell: Callable[[str], None],
    ) -> None:
        self.launcher = Launcher()
        self._limits, self._local_name, self._public = limits, local_name, public
        self._console = Console(tell)
        self._visitors = Visitors(root, limits.visitors)
        self._seats: dict[str, Seat] = {}
        self._template = jinja2.Template((_OURS / "page.html").read_text("utf-8"), autoescape=True)

    def application(self) -> web.Application:
        """What aiohttp runs. Shutting it down ends every game."""
        slash = web.normalize_path_middleware(merge_slashes=False)
        application = web.Application(middlewares=[self._check_address, slash])
        # A proxy may pass the public path on, or take it off.
        for path in dict.fromkeys([self._public.path if self._public else "/", "/"]):
            application.router.add_get(path, self._page)
            application.router.add_get(f"{path}socket", self._socket)
            application.router.add_post(f"{path}socket", self._socket)
            application.router.add_get(f"{path}assets/{{name}}", _asset)
        application.on_shutdown.append(self._end_games)
        return application

    @web.middleware
    async def _check_address(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        name, names = name_in(request.host), (self._local_name, self._public and self._public.name)
        if self._local_name and name not in names and not is_loopback(name):
            raise web.HTTPForbidden(text=self._console.refuse(Ending.UNKNOWN_ADDRESS, request.host))
        try:
            return await handler(request)
        except web.HTTPNotFound:
            # Browsers also ask for icons and the like, which no one misses.
            if "text/html" not in request.headers.get("Accept", ""):
                raise
            raise web.HTTPNotFound(
                text=self._console.refuse(Ending.NO_PAGE, request.path)
            ) from None

    async def _page(self, request: web.Request) -> web.Response:
        token, link = _token_of(request) or new_token(), _link_of(request)
        refusal = self._refusal(token, link)
        status = 200
        if refusal is Ending.BAD_LINK:
            status, link = 404, ""
        elif refusal:
            status = 503
        text = self._template.render(link=link, refusal=refusal, lost=Ending.DISCONNECTED)
        page = web.Response(
            text=text, status=status, content_type="text/html", headers=_PAGE_HEADERS
        )
        page.set_cookie(
            COOKIE,
            token,
            max_age=_COOKIE_SECONDS,
            # With none, the browser keeps it to the page's own path, whatever a proxy made that.
            path="",
            secure=bool(self._public and self._public.is_secure),
            httponly=True,
            # With Strict, a link from another site would come with no cookie, and get a new one.
            samesite="Lax",
        )
        return page

    async def _socket(self, request: web.Request) -> web.WebSocketResponse:
        """A browser hides why a socket was refused, so the page then posts here, to be told."""
        origin = request.headers.get("Origin", "")
        if not self._is_ours(origin, request.host):
            raise web.HTTPForbidden(text=self._console.refuse(Ending.UNKNOWN_ADDRESS, origin))
        socket = web.WebSocketResponse(heartbeat=_HEARTBEAT_SECONDS, max_msg_size=_LONGEST_MESSAGE)
        if not socket.can_prepare(request):
            raise web.HTTPBadRequest(text=self._console.refuse(Ending.NO_WEBSOCKET))
        await socket.prepare(request)
        ending = await self._play(request, socket)
        with suppress(ConnectionError):
            if ending in (Ending.TOO_COSTLY, Ending.CRASHED):
                # Opening the same puzzle again would end the same way.
                await socket.send_json(["link", ""])
            await socket.send_json(["ending", ending])
        await socket.close()
        return socket

    def _is_ours(self, origin: str, host: str) -> bool:
        if self._public and origin.casefold() == self._public.origin:
            return True
        # Under HTTPS the cookie is secure, so a page that came by plain HTTP has none to play with.
        return is_same_origin(origin, host) and not (self._public and self._public.is_secure)

    async def _play(self, request: web.Request, socket: web.WebSocketResponse) -> Ending:
        token, link = _token_of(request), _link_of(request)
        if token is None:
            return self._console.refuse(Ending.NO_COOKIE)
        if refusal := self._refusal(token, link):
            return refusal
        size = bounded_size(request.query.get("width"), request.query.get("height"))
        # Nothing is awaited until the seat and the folder are taken, so no limit can be passed.
        earlier, seat = self._seats.get(token), Seat(socket, self._limits.idle_seconds)
        try:
            job = Job(str(self._visitors.home_of(token)), link, *size, self._limits)
            self._seats[token] = seat
            if earlier:
                earlier.end(Ending.OTHER_TAB)
                await earlier.vacated.wait()
            return await seat.play(self.launcher, job)
        except OSError as error:
            self._console.tell(f"cannot start a game: {error}")
            return Ending.CRASHED
        finally:
            seat.vacated.set()
            if self._seats.get(token) is seat:
                del self._seats[token]

    def _refusal(self, token: str, link: str) -> Ending | None:
        if not _LINK.fullmatch(link):
            return self._console.refuse(Ending.BAD_LINK, link)
        if not self._visitors.has_room_for(token):
            return self._console.refuse(Ending.NO_ROOM)
        if token not in self._seats and len(self._seats) >= self._limits.games:
            return self._console.refuse(Ending.NO_SEAT)
        return None

    async def _end_games(self, _: web.Application) -> None:
        seats = list(self._seats.values())
        for seat in seats:
            seat.end(Ending.SERVER_STOPPED)
        for seat in seats:
            await seat.vacated.wait()
        await self.launcher.close()


async def _asset(request: web.Request) -> web.FileResponse:
    path = _ASSETS.get(request.match_info["name"])
    if path is None:
        raise web.HTTPNotFound
    headers = {"Cache-Control": "no-cache"}
    if path.suffix == ".js":
        # A module must have this type, and the registry of Windows may give another.
        headers["Content-Type"] = "text/javascript"
    return web.FileResponse(path, headers=headers)


def _token_of(request: web.Request) -> str | None:
    # Two servers on one site may each have set one. That of the longer path comes first.
    cookies = (part.strip().partition("=") for part in request.headers.get("Cookie", "").split(";"))
    return next((value for name, _, value in cookies if name == COOKIE and is_token(value)), None)


def _link_of(request: web.Request) -> str:
    return tidy_id(request.query.get("puzzle", ""))
