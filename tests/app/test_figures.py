import re

import pytest
from msgspec.structs import replace
from textual.geometry import Region

from blindwalk import Puzzle
from blindwalk.trainer.campaign import every_lesson, find_lesson
from blindwalk_tui.screens.stage import words_width
from blindwalk_tui.settings import Settings
from tests.player import play_by_reasoning
from tests.screens import HOME, running


@pytest.mark.parametrize(
    ("name", "secret", "keys"),
    [
        ("two-remainders", {"start": [5]}, ["right"]),
        ("slide", {"walk": [[1, 1], [1, 2], [0, 2]]}, []),
        ("no-map", {"start": [43]}, ["right"]),
        ("dark-rows", {"start": [4, 2]}, []),
        ("two-points", {"start": [5]}, []),
        ("wrap", {"walk": [[1, 1], [1, 2], [0, 2]]}, []),
        ("mod3", {"walk": [[3], [2], [1], [0]]}, ["-", "+"]),
    ],
)
async def test_two_secrets_that_have_shown_the_same_look_the_same(
    name, secret, keys, monkeypatch, tmp_path
):
    lesson, screens = find_lesson(name), []
    for puzzle in lesson.puzzle, replace(lesson, fields=lesson.fields | secret).puzzle:
        monkeypatch.setitem(vars(lesson), "puzzle", puzzle)
        monkeypatch.setenv("BLINDWALK_HOME", str(tmp_path / str(len(screens))))
        async with running(name) as player:
            assert player.app.midend.playing.sitting.puzzle is puzzle
            await player.press(*keys)
            screens.append(player.strips[:-1])
    assert screens[0] == screens[1]


async def test_the_arrows_walk_first_and_then_move_the_figure_as_the_mouse_does():
    async with running("two-points", ascii=True) as player:
        assert "tilt" not in player.words("figure")
        await player.press("right", "left", "right", "right")
        assert "a = 2, from b = 3" in player.text
        await player.click_on("  tilt", offset=-1)
        assert "It fits: step 1's lower end is 17." in player.text
        assert player.text.isascii()
        await player.press("r")
        assert "Rule card" in player.rows[0]
        await player.press("escape", *"17", "enter")
        assert "Found" in player.text


async def test_a_question_keeps_its_rule_a_key_away_and_tries_what_is_typed():
    async with running("mod3") as player:
        assert "no change" not in player.text
        await player.press("r")
        assert "no change" in player.text
        await player.press("escape", "-", "+")
        assert player.words("figure").endswith("✓ ✗")


def test_no_coach_line_is_cut_at_80_columns_even_beside_last_call():
    keys, room = Settings().keymap.labels, words_width(Region(0, 0, 80, 22)) + 1
    for lesson in every_lesson():
        rows = [row.format_map(keys) for row in lesson.coach]
        assert all(len("▸ " + row) <= room for row in rows), lesson.id
        if rows and isinstance(lesson.puzzle, Puzzle):
            game = play_by_reasoning(lesson.puzzle)
            earliest = len(game.observations)
            if lesson.puzzle.by_decoder and earliest <= len(rows) - 1:
                assert len(" Last call  " + rows[-1]) <= room, lesson.id


@pytest.mark.parametrize(
    ("name", "wrong", "confirmed", "key", "moved"),
    [
        ("counting", "9", "4×4 = 16", "down", "3×3 = 9"),
        ("raise-t", "1", "63×63×63", "down", "500×500"),
        ("the-theorem", "10", "1,000,000,000 nodes", "left", "100,000,000 nodes"),
    ],
)
async def test_a_figure_that_would_tell_the_answer_waits_for_it(name, wrong, confirmed, key, moved):
    async with running(name) as player:
        before = player.words("figure")
        await player.press("up", "right")
        assert player.words("figure") == before and confirmed not in before
        await player.press(*wrong, "enter")
        assert confirmed in player.words("figure")
        await player.press(key)
        assert moved in player.words("figure")


@pytest.mark.parametrize("name", [HOME, "first-steps"])
async def test_help_keeps_to_what_a_beginner_has_met(name):
    async with running(name, (120, 70)) as player:
        await player.press("?")
        assert "only" in player.words("rules")
        assert not re.search("decoder|last call|4D|slants", player.text, re.I)
