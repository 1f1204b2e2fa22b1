"""A real browser, through a real nginx with the manual's block, all on loopback."""

import re
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from blindwalk_tui.web.endings import Ending
from tests.web.browser.windows import Window, visitor
from tests.web.serving import PATIENCE, served

MANUAL = Path(__file__).parents[3] / "docs" / "serving.md"
BLOCK = re.search(r"```nginx\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1]
AT_THE_ROOT = BLOCK.replace("/blindwalk/", "/")
# As many sites have it: the host and the path are passed on.
PASSING_ALL = BLOCK.replace(":8000/;", ":8000; proxy_set_header Host $host;")
NO_UPGRADE = re.sub("proxy_set_header.*", "", BLOCK)
CONFIGURATION = """
daemon off; master_process off; pid nginx.pid; events {{}}
http {{
    access_log off;
    client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .;
    uwsgi_temp_path .; scgi_temp_path .;
    server {{ listen 127.0.0.1:{port} {tls}; {block} }}
}}
"""
TLS = "ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem"
SELF_SIGN = (
    "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes "
    "-subj /CN=school.example -keyout key.pem -out cert.pem"
)


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


@pytest.fixture
def proxy(nginx, port, tmp_path):
    @contextmanager
    def running(block, server, scheme="http"):
        if scheme == "https":
            subprocess.run(SELF_SIGN.split(), cwd=tmp_path, check=True, capture_output=True)
        block = block.replace("127.0.0.1:8000", server.address)
        text = CONFIGURATION.format(port=port, tls=TLS if scheme == "https" else "", block=block)
        (tmp_path / "nginx.conf").write_text(text)
        line = [nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]
        with subprocess.Popen(line) as process:
            try:
                # It writes this file once it is listening.
                deadline = time.monotonic() + PATIENCE
                while not (tmp_path / "nginx.pid").exists():
                    assert process.poll() is None and time.monotonic() < deadline
                    time.sleep(0.02)
                yield
            finally:
                process.terminate()

    return running


@pytest.mark.parametrize(
    ("scheme", "path", "block"),
    [
        ("http", "", AT_THE_ROOT),
        ("http", "/blindwalk", BLOCK),
        ("https", "/blindwalk", BLOCK),
        ("https", "/blindwalk", PASSING_ALL),
    ],
    ids=["plain", "under a path", "self-signed", "host and path passed on"],
)
def test_a_game_is_played_and_reloaded_through_nginx(browser, proxy, port, scheme, path, block):
    public = f"{scheme}://school.example:{port}{path}"
    context = visitor(browser, 1000, 600, ignore_https_errors=True)
    with served("--public-url", public) as server, proxy(block, server, scheme):
        assert server.url == public
        window = Window(context, f"{public}?puzzle=bump")
        window.wait_for("step 0")
        window.page.keyboard.press("ArrowRight")
        window.wait_for("step 1")
        window.reload()
        window.wait_for("step 1")
        assert window.page.url == f"{public}/?puzzle=bump"
        window.page.keyboard.press("q")
        window.page.get_by_role("link", name="Play").click()
        window.wait_until(lambda: sum("/socket" in url for url in window.requested) == 3)
        window.wait_for("step 1")

        (cookie,) = context.cookies()
        assert (cookie["secure"], cookie["path"]) == (scheme == "https", path or "/")
        for url in map(urlsplit, window.requested):
            assert url.scheme in (scheme, scheme.replace("http", "ws"))
            assert (url.netloc, url.path[: len(path)]) == (f"school.example:{port}", path)
        assert window.errors == []
    assert "refused" not in server.console


@pytest.mark.parametrize(
    ("block", "is_public", "on_the_page", "on_the_console"),
    [
        (BLOCK, False, Ending.UNKNOWN_ADDRESS, "'http://school.example:{port}' is not our address"),
        (PASSING_ALL, False, Ending.UNKNOWN_ADDRESS, "'school.example' is not our address"),
        (BLOCK.replace(":8000/", ":8000"), False, Ending.NO_PAGE, "no page '/blindwalk/'"),
        (NO_UPGRADE, True, Ending.NO_WEBSOCKET, "must pass on Upgrade"),
    ],
    ids=["origin", "host", "path", "upgrade"],
)
def test_a_refusal_is_explained_on_the_page_and_the_console(
    browser, proxy, port, block, is_public, on_the_page, on_the_console
):
    public = f"http://school.example:{port}/blindwalk/"
    with served(*["--public-url", public] * is_public) as server, proxy(block, server):
        window = Window(visitor(browser, 1000, 600), public)
        window.wait_for_notice(on_the_page)
        window.shoot(f"refused-{on_the_page.name}")
    assert on_the_console.format(port=port) in server.console
