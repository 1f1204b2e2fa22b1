"""Chromium's tablet and phone, played by touch alone."""

import re

import pytest

from blindwalk.kinds.catalog import named
from blindwalk.kinds.ghosts.world import MOVE_NAMES
from blindwalk.kinds.painting.outline import BLANK
from blindwalk_tui.art.glyphs import MARK
from tests.web.browser.windows import Window, visitor
from tests.web.serving import served

PLAN, DOMINOES = "bw1-plan-e-k3x9q7ab", "bw1-pde-k3x9q7ab"
# What is left of each screen beside the browser's own bars, and its pixels to a CSS pixel.
DEVICES = {"tablet": (810, 1010, 2), "phone": (390, 664, 3), "turned phone": (750, 342, 3)}
WAYS = {"+x": ("right", 1, 0), "-x": ("left", -1, 0), "+y": ("up", 0, -1), "-y": ("down", 0, 1)}
FINGER_PIXELS = 44
LONG_MILLISECONDS = 800


class TouchScreen(Window):
    def __init__(self, browser, device, url):
        width, height, scale = DEVICES[device]
        options = {"has_touch": True, "is_mobile": True, "device_scale_factor": scale}
        context = visitor(browser, width, height, **options)
        super().__init__(context, url)
        self._devtools = context.new_cdp_session(self.page)

    def _touch(self, kind, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        self._devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    def tap(self, column, row):
        self.page.touchscreen.tap(*self.pixel(column, row))

    def hold(self, x, y):
        self._touch("touchStart", (x, y))
        self.page.wait_for_timeout(LONG_MILLISECONDS)
        self._touch("touchEnd")

    def swipe(self, column, row, right, down):
        x, y = self.pixel(column, row)
        self._touch("touchStart", (x, y))
        for part in 0.5, 1:
            self._touch("touchMove", (x + part * right, y + part * down))
        self._touch("touchEnd")

    def button(self, label):
        button = self.page.get_by_role("button", name=label, exact=True)
        box = button.bounding_box()
        assert min(box["width"], box["height"]) >= FINGER_PIXELS
        return button

    def tile_spot(self, x, y):
        """Above its column's number, and beside its row's."""
        rows = self.display.screen.display
        bottom = next(n for n, row in enumerate(rows) if re.match(r" +0 +1 +2 ", row))
        row = next(n for n in range(bottom) if rows[n].lstrip().startswith(f"{y} "))
        return rows[bottom].index(str(x)), row


@pytest.fixture
def server(browser):
    with served() as running:
        yield running


@pytest.mark.parametrize("device", DEVICES)
def test_a_plan_is_won_by_swipes_and_arrow_buttons(browser, server, device):
    screen = TouchScreen(browser, device, f"{server.url}/?puzzle={PLAN}")
    screen.wait_for("step 0 · par")
    assert screen.is_all_in_view()
    assert screen.page.get_by_text("Turn the phone").is_visible() == (device == "phone")
    assert screen.page.locator("textarea").get_attribute("inputmode") == "none"
    ways = [WAYS[MOVE_NAMES[move]] for move in named(PLAN).best.moves]

    screen.button(ways[0][0]).tap()
    screen.wait_for("step 1")
    screen.shoot(f"plan, {device}")
    screen.button("undo").tap()
    screen.wait_for("step 0")
    middle = screen.display.screen.columns // 3, screen.display.spot("•")[1] + 4
    for number, (_, right, down) in enumerate(ways, 1):
        screen.swipe(*middle, 50 * right, 50 * down)
        screen.wait_for(f"step {number}")
    screen.wait_for("★★★")
    screen.shoot(f"plan won, {device}")
    assert screen.errors == []


@pytest.mark.parametrize("device", DEVICES)
def test_dominoes_are_won_by_taps(browser, server, device):
    screen = TouchScreen(browser, device, f"{server.url}/?puzzle={DOMINOES}")
    puzzle = named(DOMINOES)
    blanks = [site for site, color in enumerate(puzzle.start) if color == BLANK]
    screen.wait_for(f"{len(blanks)} blank")
    assert screen.is_all_in_view()
    box = screen.button("3").bounding_box()
    screen.hold(box["x"] + 20, box["y"] + 20)
    screen.wait_for("marked 3")
    screen.shoot(f"dominoes, {device}")
    for site in blanks:
        ((x, y),) = puzzle.outline.sites[site]
        screen.tap(*screen.tile_spot(x, y))
        screen.wait_for(f"paints ({x},{y})")
        screen.button(str(puzzle.answer[site] + 1)).tap()
    screen.wait_for("★★★")
    screen.shoot(f"dominoes won, {device}")
    assert screen.errors == []


def test_the_phone_is_turned_and_a_long_press_marks_and_a_swipe_scrolls_a_list(browser, server):
    screen = TouchScreen(browser, "phone", server.url)
    screen.wait_for("step 0")
    width, height, scale = DEVICES["turned phone"]
    screen.page.set_viewport_size({"width": width, "height": height})
    screen.wait_until(lambda: screen.display.screen.lines < 30)
    screen.wait_until(lambda: "q quit" in screen.display.screen.display[-1])
    assert screen.is_all_in_view()
    canvas = screen.page.locator("canvas").first
    assert round(canvas.evaluate("canvas => canvas.width / canvas.offsetWidth")) == scale

    column, row = screen.node_spot(5)
    screen.hold(*screen.pixel(column, row))
    screen.wait_until(lambda: screen.display.screen.display[row][column] == MARK[0])
    screen.shoot("marked")

    screen.button("home").tap()
    screen.wait_for("Campaign")
    screen.tap(*screen.display.spot("Campaign"))
    screen.wait_for("Pencil marks")
    before = screen.display.spot("Pencil marks")
    screen.swipe(before[0], 15, 0, -30)
    screen.wait_until(lambda: "Pencil marks" in "".join(screen.display.screen.display[: before[1]]))
    screen.shoot("scrolled")
