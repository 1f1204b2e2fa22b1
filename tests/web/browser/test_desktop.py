"""The game in a real browser, by mouse and keyboard."""

from urllib.parse import urlsplit

from blindwalk_tui.web.endings import Ending
from tests.web.browser.windows import Window, visitor
from tests.web.serving import Display, served

WHITE = "ffffff"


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
        mouse.wait_for("3 stars")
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
        mouse.wait_for("Campaign    1 of")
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

        second.page.set_viewport_size({"width": 600, "height": 420})
        second.wait_until(second.is_all_in_view)
        second.wait_until(lambda: "q quit" in second.display.screen.display[-1])
        second.click_on("q quit")
        second.wait_for_notice(Ending.QUIT)


def test_a_round_of_drills_outlasts_a_narrower_window_and_a_reload(browser):
    with served() as server:
        window = Window(visitor(browser, 1366, 650), f"{server.url}/?puzzle=drill-pair")
        window.wait_for("1 of 8")
        window.page.keyboard.type("9999\n")
        window.wait_for("The answer is")
        display = window.display
        window.page.set_viewport_size({"width": 420, "height": 650})
        window.wait_until(lambda: display.screen.columns < 100 and window.is_all_in_view())
        window.shoot("narrow")
        window.page.keyboard.press("Enter")
        window.wait_for("2 of 8")
        assert window.display is display, "the page was reloaded"
        window.reload()
        window.wait_for("2 of 8  ✗")


def test_a_free_painting_is_under_continue_after_a_reload(browser):
    with served() as server:
        window = Window(visitor(browser, 1000, 600), server.url)
        for text in "Esc home", "Puzzles", "More", "Free painting", "Enter start":
            window.click_on(text)
        window.wait_for(" paints ")
        before = window.display.screen.display[0].split()
        window.page.keyboard.press("1")
        window.wait_until(lambda: window.display.screen.display[0].split() != before)
        painted = window.display.screen.display[0].split()
        window.reload()
        window.click_on("Continue    Painting")
        window.wait_until(lambda: window.display.screen.display[0].split() == painted)


def test_ctrl_c_copies_and_never_ends_the_game(browser):
    context = visitor(browser, 1366, 650, permissions=["clipboard-read"])
    with served() as server:
        window = Window(context, server.url)
        window.wait_for("step 0")
        keyboard, mouse = window.page.keyboard, window.page.mouse
        keyboard.press("Control+c")
        column, row = window.display.spot("First steps")
        keyboard.down("Shift")
        mouse.move(*window.pixel(column - 0.4, row))
        mouse.down()
        mouse.move(*window.pixel(column + 10.4, row))
        mouse.up()
        keyboard.up("Shift")
        mouse.move(*window.pixel(column + 20, row + 3))
        keyboard.press("Control+c")
        assert window.page.evaluate("navigator.clipboard.readText()") == "First steps"
        keyboard.press("ArrowRight")
        window.wait_for("step 1")


def test_the_keyboard_leaves_the_game_and_turns_on_the_screen_readers_rows(browser):
    with served() as server:
        window = Window(visitor(browser, 1366, 650), server.url)
        page = window.page
        window.wait_for("step 0")
        assert "Shift+Tab" in page.locator(":focus").get_attribute("aria-label")
        page.keyboard.press("Tab")
        assert page.locator("#terminal :focus").count() == 1
        assert "First steps" not in page.locator("body").aria_snapshot()

        page.keyboard.press("Shift+Tab")
        assert page.locator(":focus").inner_text() == "Screen reader"
        for key in "Enter", "Tab", "ArrowRight":
            page.keyboard.press(key)
        page.get_by_role("listitem").filter(has_text="step 1").first.wait_for()
        assert "First steps" in page.locator("body").aria_snapshot()

        window.reload()
        page.get_by_role("listitem").filter(has_text="step 1").first.wait_for()
        for key in "Shift+Tab", "Shift+Tab", "Enter":
            page.keyboard.press(key)
        page.get_by_role("button", name="right").press("Enter")
        window.wait_for("step 2")
        window.shoot("reader")
        window.click_on("q quit")
        window.wait_for_notice(Ending.QUIT)
        assert page.locator(":focus").inner_text() == "Play"
        assert window.errors == []
