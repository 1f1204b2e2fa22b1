from datetime import date

import pytest

from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.catalog import begin_any
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.painting.outline import blanks
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.trainer.campaign import lessons, path_of
from blindwalk.trainer.daily import daily_puzzle
from blindwalk_tui.midend.requests import Daily
from blindwalk_tui.settings import load_settings
from tests.app.test_any_keys import assert_everything_fits
from tests.kinds.careful.player import play_carefully
from tests.kinds.painting.test_screen import site_spot
from tests.player import play_by_reasoning
from tests.screens import HOME, running

# A day whose daily is a walk.
DAY = date(2026, 12, 29)


def words(text):
    return " ".join(text.split())


def keys_for(answer):
    arrows = {"→": "right", "←": "left", "↑": "up", "↓": "down", "−": "-"}
    typed = answer[0] if answer in ("yes", "no") else answer.strip("()").replace(" ", "")
    return [*(arrows.get(key, key) for key in typed), "enter"]


async def win(player, puzzle):
    if isinstance(puzzle, PaintPuzzle):
        for site in blanks(puzzle.start):
            await player.click(*site_spot(player, site))
            await player.press(str(puzzle.answer[site] + 1))
    elif isinstance(puzzle, FaceDownPuzzle):
        for card, _ in puzzle.best_play:
            await player.press(*str(card.number), "space")
        await player.press("g", *",".join(map(str, puzzle.end)), "enter")
    elif isinstance(puzzle, PlanPuzzle):
        await player.play(map(puzzle.board.move_name, puzzle.best.moves))
    elif isinstance(puzzle, CarefulPuzzle):
        await player.play(play_carefully(begin_any(puzzle)).moves)
    elif puzzle.ask == "node":
        await player.play(play_by_reasoning(puzzle).moves)
    else:
        await player.press(*keys_for(question(puzzle).answer_text))


CHAPTERS = list(dict.fromkeys(lesson.chapter for lesson in lessons()))


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.title)
async def test_the_whole_campaign_plays_through_at_80x24(chapter):
    taught = [lesson for lesson in lessons() if lesson.chapter == chapter]
    async with running(taught[0].id) as player:
        for lesson in taught:
            puzzle = lesson.puzzle
            assert lesson.title in player.rows[0]
            assert lesson.text in player.words()
            assert_everything_fits(player)
            assert not any(pane.max_scroll_y for pane in player.app.screen.query("TextPane")), (
                lesson.id
            )
            assert not any(cut in player.text for cut in ("Tab more", " scroll", "…")), lesson.id
            await win(player, puzzle)
            assert "★★★" in player.text.replace(" ", ""), lesson.id
            assert_everything_fits(player)
            await player.press("n")
        assert ("t-th root of N" in player.text) == (taught[-1].id == "lost-in-a-million")
        if chapter.bought:
            assert words(chapter.bought) in player.words("picture")
            assert_everything_fits(player)
            await player.press("enter")
        assert (f"★ {3 * len(taught)} of" in player.text) == (taught[-1] is path_of(taught[-1])[-1])
        assert_everything_fits(player)


async def test_last_call_and_the_table_of_pairs_wait_for_their_lessons():
    async with running("first-steps") as player:
        await player.press(*["right", "left"] * 5)
        assert "Guess now" in player.text
        assert "last call" not in player.text.lower()
    for name, shown in ("paint-a-path", False), ("pairs", True):
        async with running(name) as player:
            await player.press("1", "right", "2")
            assert ("has yet to touch" in player.text) == shown


async def test_the_decoder_waits_for_its_lesson():
    async with running("two-layers") as player:
        await player.press("space", "space", "space")
        assert "decode" not in player.text.lower()
        await player.press("g", "9", "enter")
        assert "Found" in player.rows[0] and "decode" not in player.text.lower()


async def test_the_first_puzzle_teaches_its_keys():
    async with running("first-steps") as player:
        assert "Press → to take a step" in player.text
        await player.footer()
        assert not any(
            word in player.text for word in ("decoder", "steer", "par ", "mark", "ghost")
        )
        await player.press("right", "right")
        assert "press g to guess" in player.text


@pytest.mark.parametrize("size", [(80, 24), (200, 60)])
async def test_every_screen_opens_from_home_and_is_ascii_when_asked(size):
    expected = {"Campaign": "The corridor", "Daily": "to do", "Puzzles": "Race the decoder",
                "Ladder": "rung 1", "Stats": "accuracy", "Settings": "ASCII only"}  # fmt: skip
    async with running(HOME, size, lambda: DAY, ascii=True) as player:
        for label, text in expected.items():
            await player.click_on(label)
            assert text in player.text
            assert "quit" in await player.footer()
            assert player.text.isascii()
            await player.press("escape")
        await player.press("?")
        assert "v j s" in player.text
        assert player.text.isascii()


async def test_the_campaign_screen_locks_nothing():
    async with running(HOME) as player:
        await player.press("down", "enter")
        assert "First steps" in player.rows[player.spot("☆☆☆ next")[1]]
        await player.press("up", "enter")
        assert lessons()[-1].title in player.rows[0]


async def test_setting_up_a_family_and_a_custom_game():
    async with running(HOME) as player:
        more = "down", "down", "down", "enter", "up", "enter"
        await player.press(*more, "enter", "right", "down", "right", "enter")
        assert player.app.screen.view.id.startswith("bw1-rsm2-")
        await player.press("escape", *more, "down", "down", "down", "enter")
        await player.press("down", "right", "down", *"9x", "enter")
        assert "'9x' is not a shape" in player.text
        await player.press("7", "down", "right", "down", "right", "down", "right", "enter")
        assert player.app.screen.view.id.startswith("bw1-colord-9x7-t3-fan-")


async def test_the_daily_gives_a_result_to_copy():
    async with running(Daily(DAY), today=lambda: DAY) as player:
        await player.play(play_by_reasoning(daily_puzzle(DAY)).moves)
        await player.press("c")
        assert player.app.clipboard.endswith("★★★, within par, streak 1")
        assert player.app.clipboard in player.words()


async def test_a_changed_setting_shows_at_once_and_is_kept():
    async with running(HOME) as player:
        await player.press("up", "enter", "right")
        assert player.strips[0][0].style.bgcolor.name == "#ffffff"
    assert load_settings().theme == "light"
