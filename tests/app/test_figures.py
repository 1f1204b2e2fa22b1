import pytest
from msgspec.structs import replace

from blindwalk.trainer.campaign import find_lesson, lessons
from blindwalk_tui.settings import Settings
from tests.screens import running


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


def test_every_coach_fits_beside_last_call():
    keys = Settings().keymap.labels
    for lesson in lessons():
        assert all(len("▸ " + row.format_map(keys)) <= 79 for row in lesson.coach), lesson.id
        if (lesson.figure and lesson.coach) or lesson.id == "there-and-back":
            assert len(" Last call  " + lesson.coach[-1].format_map(keys)) <= 79, lesson.id
