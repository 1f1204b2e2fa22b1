"""The gallery, the daily and the ladder, on the screen."""

import re
from contextlib import closing
from datetime import date

import pytest

from blindwalk.trainer.campaign import every_lesson, lessons, path_of
from blindwalk_tui.progress.store import Result, Store
from tests.app.test_any_keys import assert_everything_fits
from tests.app.test_trainer_screens import win
from tests.screens import HOME, running

MONDAY = date(2027, 1, 4)
KEYS = "right", "up", "left", "down"


async def win_plan(player):
    await player.press(*(KEYS[move] for move in player.app.screen.view.puzzle.best.moves))


async def test_the_front_uses_no_word_that_the_main_path_has_not_taught():
    main = {word for lesson in path_of(lessons()[0]) for word in lesson.teaches}
    untaught = {word for lesson in every_lesson() for word in lesson.teaches} - main
    untaught |= {"deduce", "reckon", "streets", "fewest", "honeycomb", "scheme", "lattice"}
    async with running(HOME, today=lambda: date(2026, 12, 31)) as player:
        text = player.text
        for label in "Daily", "Puzzles", "Ladder":
            await player.click_on(label)
            assert_everything_fits(player)
            text += player.text
            await player.press("escape")
    assert "Dominoes" in text
    assert [word for word in untaught if re.search(rf"\b{word}s?\b", text, re.I)] == []


@pytest.mark.parametrize(
    ("row", "code"), list(enumerate(["careful-m", "plan-m", "pdm", "color2-6x6-t4-fm", "fcm"]))
)
async def test_each_puzzle_of_the_gallery_starts_at_the_chosen_difficulty(row, code):
    async with running(HOME) as player:
        await player.click_on("Puzzles")
        await player.press(*["down"] * row, "right", "enter")
        assert player.app.midend.playing.sitting.puzzle.id.startswith(f"bw1-{code}-")


@pytest.mark.parametrize("menu", ["Puzzles", "Ladder"])
async def test_leaving_a_puzzle_leads_back_to_where_it_was_chosen(menu):
    async with running(HOME) as player:
        await player.click_on(menu)
        await player.press("down", "down", "enter")
        assert "back" in player.rows[-1]
        await player.press("escape")
        assert player.rows[0].strip() == menu
        await player.press("enter")
        assert player.app.midend.playing.sitting.puzzle.id.startswith("bw1-pde-")
        await player.press("escape", "escape", "enter")
        assert "home" in player.rows[-1]


async def test_only_the_chosen_puzzle_of_the_gallery_is_lit():
    async with running(HOME) as player:
        await player.click_on("Puzzles")
        choices = player.app.screen.choices
        for first, name in zip((0, 4, 8), ("Walk", "Plan", "Dominoes"), strict=True):
            lines = [choices.render_line(y) for y in range(choices.size.height)]
            lit = [y for y, strip in enumerate(lines) if list(strip)[-1].style.reverse]
            assert lit == [first, first + 1, first + 2]
            assert name in lines[first].text
            await player.press("down")


async def test_more_holds_all_the_rest():
    doors = {"Deduce": "‹deduce›", "Other races": "‹race›", "Reckon": "‹reckon›",
             "Your own board": "‹custom›",
             "Streets": "‹streets›", "Fewest": "Four tiles", "Free painting": "‹free›",
             "Drills": "Mixed"}  # fmt: skip
    async with running(HOME) as player:
        for row, (label, text) in enumerate(doors.items()):
            await player.press("down", "down", "down", "enter", "up", "enter")
            assert label in player.text
            await player.press(*["down"] * row, "enter")
            assert text in player.text
            await player.press("escape")


async def test_the_dailies_lead_to_each_other_and_share_one_result():
    async with running(HOME, today=lambda: MONDAY) as player:
        await player.press("down", "down", "enter", "down", "enter")
        await win_plan(player)
        await player.press("n")
        assert "Daily 2027-01-04" in player.rows[0]
        await player.press("g", "9", "escape", "g", "enter", "escape", "escape")
        assert "2 of 3 done today; streak 1" in player.text
        await player.press("down", "down", "enter", "c")
        shared = (
            r"Blindwalk 2027-01-04 Walk \(easy\): .☆☆; Plan \(easy\): ★★★, within par, streak 1"
        )
        assert re.fullmatch(shared, player.app.clipboard)
        await player.press("enter")
        assert "Daily Dominoes" in player.rows[0]


async def test_a_climb_shows_its_rung_and_its_history():
    async with running(HOME) as player:
        await player.press("up", "up", "up", "enter", "down", "enter")
        await win_plan(player)
        assert "up to rung 2" in player.words()
        await player.press("n")
        assert "Plan ladder, rung 2" in player.rows[0]
        await player.press("escape", "escape", "up", "up", "enter")
        assert re.search(r"Plan +2 +2 +1 ↑2", player.text)


async def test_a_finished_dominoes_shows_its_rung_without_scrolling():
    async with running(HOME) as player:
        await player.press("up", "up", "up", "enter", "down", "down", "enter")
        await win(player, player.app.screen.view.puzzle)
        assert "up to rung 2" in " ".join(player.text.split())
        assert not any(pane.max_scroll_y for pane in player.app.screen.query("TextPane"))


async def test_a_ladder_past_its_hundredth_rung_still_fits():
    with closing(Store()) as store:
        for rung in range(110, 130):
            store.record(Result(MONDAY, "ladder", f"walk {rung}", "careful", True, 3))
    for menu in "Ladder", "Stats":
        async with running(HOME) as player:
            await player.click_on(menu)
            assert "↑129 ↑130" in player.text
            assert "Dominoes  " in player.text
