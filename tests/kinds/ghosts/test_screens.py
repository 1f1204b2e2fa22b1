from dataclasses import replace

import pytest

from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk_tui.midend import workshop
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle
from tests.app.test_any_keys import assert_everything_fits
from tests.kinds.ghosts.examples import drawn
from tests.screens import HOME, running

PLAN = GivenPuzzles((drawn(),))
SOLUTION = "left", "up", "right", "up", "up", "right"


def careful(start):
    return GivenPuzzles((drawn("careful", start=start),))


async def test_a_plan_shows_refusals_groups_and_travel_without_color():
    async with running(PLAN, theme="mono") as player:
        await player.press("down")
        assert "↓ would take a into a wall" in player.text
        assert player.text.count("✗") == 1
        await player.press("left", "tab")
        assert all(figure in player.text for figure in ("[b]", "[c]", "(a)", "(d)"))
        assert "✗" not in player.text
        assert player.text.count("◇") > 5


async def test_a_longer_plan_can_be_tried_again_for_par_now_or_later():
    detour = "up", "down", *SOLUTION
    async with running(PLAN) as player:
        await player.press(*detour)
        assert "★☆☆" in player.rows[0]
        assert "try for par" in await player.footer()
        await player.press("p", "left", "up")
    async with running(HOME) as player:
        await player.press("enter", *SOLUTION[2:])
        assert "★★★" in player.rows[0]
        await player.press("ctrl+r")
        assert "par 6 · unrated" in player.rows[0]
    async with running(PLAN) as player:
        assert "par 6 · unrated" in player.rows[0]
        await player.press(*SOLUTION)
        assert "unrated" in player.rows[0]


async def test_a_plan_is_won_by_the_mouse_alone():
    async with running(PLAN) as player:
        x, y = player.spot("─(d)─")
        x += 1
        await player.drag((x + 1, y), (x - 7, y))
        await player.click_on("undo")
        await player.click(x + 1, y)
        await player.click(x - 7, y)
        assert "step 1" in player.rows[0]
        compass = player.app.screen.query_one("#compass").region
        for key in SOLUTION[1:]:
            dx, dy = {"up": (7, 0), "right": (12, 1)}[key]
            await player.click(compass.x + dx, compass.y + dy)
        assert "★★★" in player.rows[0]


async def test_different_secrets_draw_the_same_careful_screens_refusals_included():
    keys = ["down", "right", "i", "i", "tab", "left", "down", "i", "up", "g", "right", "9", "enter"]
    films = []
    for start in [2, 1], [4, 1]:
        async with running(careful(start)) as player:
            films.append([player.strips])
            for key in keys:
                await player.press(key)
                films[-1].append((player.strips[:-1], player.app.screen.active_bindings.keys()))
    assert films[0][1:] == films[1][1:]
    assert films[0][0][:-1] == films[1][0][:-1]
    assert len({repr(frame) for frame in films[0]}) > len(keys) // 2


@pytest.mark.parametrize(
    "guess", [["enter"], ["g", "enter"], ["g", "b", "enter"], [*"3,4", "enter"]]
)
async def test_a_careful_walk_ends_in_its_reveal(guess):
    async with running(careful([2, 1]), ascii=True) as player:
        await player.press(*SOLUTION, *guess)
        assert player.rows[0].startswith(" Found: you are ghost b, at (3,4)")
        assert player.text.isascii()


async def test_the_review_shows_the_position_in_which_par_was_lost():
    async with running(careful([2, 1])) as player:
        await player.press("up", "g", "enter", "down")
        assert player.rows[0].startswith(" Lost")
        assert "you, at the start" in player.text
        assert player.words().startswith("Step 1 gave up par")


@pytest.mark.parametrize("family", ["plan", "careful"])
async def test_the_largest_board_fits(family):
    rows = ["a B b C c - d D e - f B g - h - o - o - o - o"]
    rows += ["|   " * 11 + "|", " - ".join("o" * 12)] * 7
    puzzle = drawn(family, rows, **({"start": [0, 7]} if family == "careful" else {}))
    async with running(GivenPuzzles((replace(puzzle, lesson="word " * 150),))) as player:
        for key in "i", "right", "up", "g", "enter":
            await player.press(key)
            assert_everything_fits(player)
        assert "11" in player.text


async def test_the_next_puzzle_is_made_while_this_one_is_played(monkeypatch):
    async with running(NewPuzzle(PlanRecipe(), "a")) as player:
        midend = player.app.midend
        midend.prepare_onward()
        ahead = next(iter(midend.profile.workshop._orders.values())).result(30)
        monkeypatch.setattr(workshop, "generate_any", None)
        assert midend.onward().open(midend.profile).sitting.puzzle is ahead
