"""A page in a real browser. BLINDWALK_SHOTS names a folder to keep pictures in."""

import json
import os
import time
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from tests.web.serving import PATIENCE, Display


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
        self.wait_until(lambda: text in self.display.text)

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, self.display.text
            self.page.wait_for_timeout(20)

    def wait_for_notice(self, text):
        self.page.get_by_text(text).wait_for()

    def reload(self):
        self.display = Display(80, 24)
        self.page.reload()

    def pixel(self, column, row):
        box, screen = self.page.locator(".xterm-screen").bounding_box(), self.display.screen
        x = box["x"] + (column + 0.5) * box["width"] / screen.columns
        y = box["y"] + (row + 0.5) * box["height"] / screen.lines
        return x, y

    def click(self, column, row):
        self.page.mouse.click(*self.pixel(column, row))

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
        """The terminal has the cells that the game needs, and the page is no wider than asked."""
        box, size = self.page.locator(".xterm-screen").bounding_box(), self.page.viewport_size
        room, screen = self.page.locator("#terminal").bounding_box(), self.display.screen
        return (
            (screen.columns >= 80 and screen.lines >= 24)
            and box["width"] <= room["width"] <= size["width"]
            and box["height"] <= room["height"] <= size["height"]
            and self.page.evaluate("document.documentElement.scrollWidth") <= size["width"]
        )


def visitor(browser, width, height, **options):
    return browser.new_context(viewport={"width": width, "height": height}, **options)
