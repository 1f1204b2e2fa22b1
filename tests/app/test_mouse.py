"""Everything can be done by mouse alone."""

from blindwalk import Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.trainer.campaign import find_lesson
from tests.boards import scheme_board
from tests.screens import HOME, running


async def tap(player, text, row):
    """Click each character on the keypad at the right end of this row."""
    for character in text:
        await player.click(player.rows[row].rindex(character), row)


async def test_from_home_to_a_win_and_on():
    async with running(HOME) as player:
        await player.click_on("Campaign")
        await player.click_on("☆☆☆ next")
        await player.click_on("+    →", 5)
        await player.click_on("→ walk")
        assert "step 2 of" in player.rows[0]
        await player.click(*player.node_spot((2,)), button=3)
        assert player.app.screen.view.marks == {(2,)}
        for _ in range(2):
            await player.click(*player.node_spot((5,)))
        assert "★★★" in player.rows[0]
        await player.click_on("n next")
        assert "A bump is a clue" in player.rows[0]
        await player.click_on("Esc home")
        assert "3 stars" in player.text


async def test_an_action_that_the_footer_has_no_room_for_is_on_the_help_page():
    async with running("first-steps", (80, 40)) as player:
        await player.click_on("→ walk")
        await player.click_on("? help")
        await player.click_on("show what fits")
        assert player.words("map").count("◆") == 3


async def test_a_guess_with_no_map_and_an_answer():
    puzzle = Puzzle(scheme_board("color2", (30, 30)), start=(10, 7), show_map=False)
    async with running(puzzle) as player:
        await player.click_on("g guess")
        await tap(player, "10,8⌫7", player.spot("I am at")[1])
        await player.click_on("Enter commit")
        assert player.rows[0].startswith(" Found")
    async with running("mod3") as player:
        signs = question(find_lesson("mod3").puzzle).answer_text.replace("−", "-").split()
        await tap(player, signs, player.spot("Answer")[1])
        await player.click_on("Enter check")
        assert "★★★" in player.rows[0]


async def test_setting_up_a_custom_game():
    async with running(HOME) as player:
        await player.open_more("Deduce")
        while "‹custom›" not in player.text:
            await player.click_on("Family")
        await player.click_on("Shape")
        await tap(player, "5x4", player.spot("Shape")[1])
        await player.click_on("Start")
        assert "color2 5×4" in player.rows[0]
