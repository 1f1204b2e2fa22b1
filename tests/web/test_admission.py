"""Who is let in, and what is served. No game starts here."""

import re
import socket
import sys

import aiohttp
import pytest
from yarl import URL

from blindwalk import InputError
from blindwalk_tui.web.addresses import parse_public_url, url_of
from blindwalk_tui.web.endings import Ending
from blindwalk_tui.web.seat import bounded_size
from tests.commands.running import run
from tests.web.serving import listening, new_cookie, opened_tab


async def get(url, **headers):
    async with (
        aiohttp.ClientSession() as session,
        session.get(URL(url, encoded=True), headers=headers) as response,
    ):
        return response, (await response.read()).decode(errors="replace")


async def test_the_page_and_all_that_it_loads_come_from_this_server(tmp_path):
    async with listening(tmp_path) as url:
        response, page = await get(url)
        assert "default-src 'self'" in response.headers["Content-Security-Policy"]
        addresses = set(re.findall(r'(?:src|href)="([^"]*)"', page)) - {"data:,", "./"}
        assert len(addresses) == 4
        imported = re.findall(r'from "\./(.*)"', (await get(f"{url}/assets/page.js"))[1])
        for address in *addresses, *(f"assets/{name}" for name in ("font.ttf", *imported)):
            assert address.startswith("assets/")
            assert (await get(f"{url}/{address}"))[0].status == 200


async def test_the_terminals_script_still_has_the_fields_that_the_page_takes(tmp_path):
    async with listening(tmp_path) as url:
        _, script = await get(f"{url}/assets/textual.js")
    for field in "websocket_url", "terminal", "fitAddon", "socket":
        assert f"this.{field}=" in script, "mend terminal.js"


@pytest.mark.parametrize(
    "path",
    ["/assets/", "/assets/server.py", "/assets/..%2fcli.py", "/assets/../cli.py", "/download/x"],
)
async def test_no_other_file_is_served(tmp_path, path):
    async with listening(tmp_path) as url:
        assert (await get(url + path))[0].status == 404


async def test_a_cookie_is_random_kept_and_takes_no_room_by_itself(tmp_path):
    async with listening(tmp_path) as url:
        first, second = [(await get(url))[0].cookies["blindwalk"] for _ in range(2)]
        assert first.value != second.value
        assert (len(first.value), first["httponly"], first["samesite"]) == (64, True, "Lax")
        again, _ = await get(url, Cookie=f"blindwalk={first.value}")
        assert again.cookies["blindwalk"].value == first.value
        forged, _ = await get(url, Cookie="blindwalk=../home")
        assert len(forged.cookies["blindwalk"].value) == 64
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("cookie", ["", "blindwalk=", "blindwalk=..", "blindwalk=abc"])
async def test_with_no_proper_cookie_there_is_no_game(tmp_path, cookie):
    async with listening(tmp_path) as url, opened_tab(url, cookie) as tab:
        assert await tab.ending() == Ending.NO_COOKIE
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("origin", ["http://other.example", "http://127.0.0.1:1", "null", ""])
async def test_a_socket_from_another_origin_is_refused(tmp_path, origin):
    async with listening(tmp_path) as url:
        with pytest.raises(aiohttp.WSServerHandshakeError, match="403"):
            async with opened_tab(url, new_cookie(), origin=origin):
                pass


async def test_on_loopback_only_our_own_names_are_answered(tmp_path):
    async with listening(tmp_path) as url:
        for name in "localhost:8000", "LOCALHOST", "[::1]:8000", "127.0.0.1":
            assert (await get(url, Host=name))[0].status == 200
        for name in "other.example", "127.0.0.1.other.example:8000", "[":
            assert (await get(url, Host=name))[0].status in (400, 403)
        with pytest.raises(aiohttp.WSServerHandshakeError, match="403"):
            async with opened_tab(url, new_cookie(), origin="http://a.example", Host="a.example"):
                pass
    async with listening(tmp_path, local_name=None) as url:
        assert (await get(url, Host="room12.example:8000"))[0].status == 200


@pytest.mark.parametrize(
    "link", ["a;b", "$(b)", "../home", "puzzle.json", "-", "--help", "<b>", "a\nb", "a" * 200]
)
async def test_a_link_that_could_be_no_id_is_refused(tmp_path, link):
    async with listening(tmp_path) as url:
        response, page = await get(str(URL(url).with_query(puzzle=link)))
        assert (response.status, "does not name a puzzle" in page) == (404, True)
        assert 'data-link=""' in page
        async with opened_tab(url, new_cookie(), link) as tab:
            assert await tab.ending() == Ending.BAD_LINK


async def test_past_the_most_visitors_a_newcomer_is_told_so(tmp_path):
    (tmp_path / "someone").mkdir()
    async with listening(tmp_path, visitors=1) as url:
        response, page = await get(url)
        assert (response.status, "no room for another player" in page) == (503, True)
        async with opened_tab(url, new_cookie()) as tab:
            assert await tab.ending() == Ending.NO_ROOM


async def test_the_public_origin_and_name_are_accepted_and_no_other(tmp_path):
    async with listening(tmp_path, public="https://School.example/class") as url:
        for host in "school.example", "school.example:443", "127.0.0.1":
            for path in "", "/class":
                page, _ = await get(f"{url}{path}/", Host=host)
                assert (page.status, page.cookies["blindwalk"]["secure"]) == (200, True)
                origin = "https://school.example"
                async with opened_tab(url + path, "", origin=origin, Host=host) as tab:
                    assert await tab.ending() == Ending.NO_COOKIE
        assert (await get(f"{url}/class?puzzle=bump"))[0].url.path_qs == "/class/?puzzle=bump"
        assert (await get(url, Host="other.example"))[0].status == 403
        for origin in (
            "http://school.example",
            "https://school.example:444",
            "https://school.example.other.example",
            "https://other.example",
            "",
        ):
            with pytest.raises(aiohttp.WSServerHandshakeError, match="403"):
                async with opened_tab(url, new_cookie(), origin=origin, Host="school.example"):
                    pass
    async with listening(tmp_path, public="http://school.example") as url:
        assert not (await get(url))[0].cookies["blindwalk"]["secure"]


async def test_of_two_servers_cookies_the_one_for_this_path_is_kept(tmp_path):
    ours, theirs = new_cookie(), new_cookie()
    async with listening(tmp_path) as url:
        page, _ = await get(url, Cookie=f"a=b; {ours}; {theirs}")
    assert page.headers["Set-Cookie"].startswith(ours)
    assert "path" not in page.headers["Set-Cookie"].lower()


@pytest.mark.parametrize(
    ("path", "headers", "ending", "cause"),
    [
        ("/", {"Host": "a.example"}, Ending.UNKNOWN_ADDRESS, "'a.example' is not our address"),
        ("/socket", {"Origin": "https://a.example"}, Ending.UNKNOWN_ADDRESS, "--public-url"),
        ("/socket", {}, Ending.NO_WEBSOCKET, "Upgrade"),
        ("/class/%1b", {"Accept": "text/html"}, Ending.NO_PAGE, r"'/class/\x1b'"),
        ("/?puzzle=a.b", {}, "does not name a puzzle", "'a.b'"),
    ],
)
async def test_the_visitor_and_the_host_are_both_told_why(tmp_path, path, headers, ending, cause):
    told = []
    async with listening(tmp_path, tell=told.append) as url:
        await get(f"{url}/favicon.ico")
        for _ in range(3):
            assert ending in (await get(url + path, **{"Origin": url} | headers))[1]
    assert [cause in line for line in told] == [True]


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (" HTTPS://School.Example:443/Class ", "https://school.example/Class/"),
        ("http://school.example:443//", "http://school.example:443/"),
        ("http://[::1]:8080/a/b/", "http://[::1]:8080/a/b/"),
        ("https://école.example", "https://xn--cole-9oa.example/"),
    ],
)
def test_a_public_url_is_spelled_as_a_browser_would(given, meant):
    assert str(parse_public_url(given)) == meant


@pytest.mark.parametrize(
    "given",
    ["", "a.example", "ws://a", "http://", "http://a:b", "http://[", "http://a b", "http://a..b"]
    + [f"http://{rest}" for rest in ("me@a", "a/?puzzle=bump", "a/#b", "a/{b}", "a/../b", "a/b c")],
)
def test_a_public_url_that_is_none_is_refused(given):
    with pytest.raises(InputError, match="--public-url"):
        parse_public_url(given)


def test_a_size_is_kept_within_bounds():
    assert bounded_size("120", 40) == (120, 40)
    assert bounded_size(10**9, -5) == (500, 1)
    assert bounded_size(None, 40) == bounded_size("wide", [1]) == (80, 24)


def test_the_printed_address_is_one_that_a_browser_can_open():
    assert url_of("::1", 80) == "http://[::1]:80/"
    assert url_of("0.0.0.0", 80) == f"http://{socket.gethostname()}:80/"


def test_the_command_names_what_stops_it(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        message = f"blindwalk: port {port} is in use; choose another with --port\n"
        assert run(f"serve --port {port}") == (2, "", message)
    for options, cause in (
        ("--port 70000", "0 to 65535"),
        ("--games 0", "at least 1"),
        ("--public-url a.example", "https://school"),
    ):
        status, _, said = run(f"serve {options}")
        assert (status, cause in said) == (2, True)
    monkeypatch.setitem(sys.modules, "textual_serve", None)
    status, _, said = run("serve")
    assert (status, 'pip install ".[web]"' in said) == (2, True)


@pytest.mark.parametrize(
    ("marker", "advice"),
    [("pipx_metadata.json", "pipx inject blindwalk"), ("uv-receipt.toml", "uv pip")],
)
def test_the_advice_suits_how_the_game_was_installed(monkeypatch, tmp_path, marker, advice):
    (prefix := tmp_path / "blindwalk").mkdir()
    (prefix / marker).touch()
    monkeypatch.setattr(sys, "prefix", str(prefix))
    monkeypatch.setitem(sys.modules, "textual_serve", None)
    status, _, said = run("serve")
    assert (status, advice in said, "'textual-serve" in said, "pytest" in said) == (
        2,
        True,
        True,
        False,
    )
