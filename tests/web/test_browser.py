"""The game in a real browser. BLINDWALK_BROWSER names it, and BLINDWALK_SHOTS keeps pictures."""

import json
import os
import shutil
import time
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest

from blindwalk_tui.web.endings import Ending
from tests.web.serving import PATIENCE, Display, served

BROWSER = os.environ.get("BLINDWALK_BROWSER")
WHITE = "ffffff"
pytestmark = pytest.mark.skipif(
    not BROWSER, reason="needs the `browser` extra, and BLINDWALK_BROWSER=chromium to name one"
)


@pytest.fixture
def browser():
    from playwright.sync_api import sync_playwright

    program = shutil.which(BROWSER)
    assert program, f"{BROWSER} is not installed"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])


class Window:
    """The page draws on a canvas, so its text is read from what its socket is sent."""

    def __init__(self, context, url):
        self.page, self.display = context.new_page(), Display(80, 24)
        self.requested, self.errors = [], []
        self.page.on("request", lambda request: self.requested.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(error.message))
        self.page.on("websocket", self._listen)
        self.page.goto(url)

    def _listen(self, socket):
        self.requested.append(socket.url)
        query = parse_qs(urlsplit(socket.url).query)
        display = self.display = Display(int(query["width"][0]), int(query["height"][0]))

        def received(frame):
            if isinstance(frame, bytes):
                display.feed(frame)

        def sent(frame):
            if (message := json.loads(frame))[0] == "resize":
                display.screen.resize(message[1]["height"], message[1]["width"])

        socket.on("framereceived", received)
        socket.on("framesent", sent)

    def wait_for(self, text):
        deadline = time.monotonic() + PATIENCE
        while text not in self.display.text:
            assert time.monotonic() < deadline, self.display.text
            self.page.wait_for_timeout(20)

    def wait_for_notice(self, text):
        self.page.get_by_text(text).wait_for()

    def reload(self):
        self.display = Display(80, 24)
        self.page.reload()

    def click(self, column, row):
        box, screen = self.page.locator(".xterm-screen").bounding_box(), self.display.screen
        x = box["x"] + (column + 0.5) * box["width"] / screen.columns
        y = box["y"] + (row + 0.5) * box["height"] / screen.lines
        self.page.mouse.click(x, y)

    def click_on(self, text):
        self.wait_for(text)
        self.click(*self.display.spot(text))

    def node_spot(self, x):
        """Where a corridor's node is drawn: above its number."""
        column, row = self.display.spot("0   ")
        return self.display.screen.display[row].index(str(x), column), row - 1

    def shoot(self, name):
        if folder := os.environ.get("BLINDWALK_SHOTS"):
            self.page.wait_for_timeout(1500)
            self.page.screenshot(path=Path(folder, f"{name}.png"))

    @property
    def background(self):
        column, row = self.display.spot("Campaign")
        return self.display.screen.buffer[row][column].bg

    def is_all_in_view(self):
        box, size = self.page.locator(".xterm-screen").bounding_box(), self.page.viewport_size
        return box["width"] <= size["width"] and box["height"] <= size["height"]


def visitor(browser, width, height):
    return browser.new_context(viewport={"width": width, "height": height})


def test_one_visitor_wins_by_mouse_while_another_reloads_in_mid_game(browser):
    laptop, small = visitor(browser, 1366, 650), visitor(browser, 640, 400)
    with served("--games", "2") as server:
        mouse = Window(laptop, server.url)
        keys = Window(small, f"{server.url}/?puzzle=BW1-DSM2-K3X9Q7AB&ping=/elsewhere")
        keys.wait_for("step 0")
        keys.page.keyboard.press("ArrowRight")
        keys.wait_for("step 1")

        mouse.wait_for("First steps")
        for step in 1, 2:
            mouse.click_on("→ walk")
            mouse.wait_for(f"step {step}")
        mouse.shoot("laptop")
        mouse.click(*mouse.node_spot(5))
        mouse.click(*mouse.node_spot(5))
        mouse.wait_for("Found")
        mouse.wait_for("★★★")
        mouse.shoot("won")
        mouse.click_on("Esc home")
        mouse.wait_for("3 of")
        mouse.click_on("Settings")
        mouse.click_on("Theme")
        mouse.wait_for("‹light›")

        assert keys.page.url == f"{server.url}/?puzzle=bw1-dsm2-k3x9q7ab"
        keys.reload()
        keys.wait_for("step 1")
        keys.shoot("small")
        keys.page.keyboard.press("Escape")
        keys.wait_for("Campaign    0 of")
        assert keys.page.url == f"{server.url}/"
        assert keys.background != WHITE

        third = Window(visitor(browser, 800, 500), server.url)
        third.wait_for_notice(Ending.NO_SEAT)
        third.shoot("full")

        for window in mouse, keys:
            assert window.is_all_in_view()
            assert window.errors == []
            assert {urlsplit(url).netloc for url in window.requested} == {
                urlsplit(server.url).netloc
            }
            assert "/elsewhere" not in [urlsplit(url).path for url in window.requested]
        assert laptop.cookies()[0]["value"] != small.cookies()[0]["value"]
    mouse.wait_for_notice(Ending.SERVER_STOPPED)

    with served("--port", str(urlsplit(server.url).port)):
        mouse.display = Display(80, 24)
        mouse.page.get_by_role("link", name="Play").click()
        mouse.wait_for("Campaign    3 of")
        mouse.shoot("home")
        assert mouse.background == WHITE


def test_a_second_tab_takes_over_and_a_window_made_small_still_fits(browser):
    context = visitor(browser, 1366, 650)
    with served() as server:
        first = Window(context, f"{server.url}/?puzzle=fewest-corridor")
        first.wait_for("quit")
        first.shoot("paint")
        second = Window(context, first.page.url)
        first.wait_for_notice(Ending.OTHER_TAB)
        second.wait_for("quit")

        with second.page.expect_websocket():
            second.page.set_viewport_size({"width": 600, "height": 420})
        second.wait_for("? help")
        assert second.is_all_in_view()
        second.click_on("q quit")
        second.wait_for_notice(Ending.QUIT)
