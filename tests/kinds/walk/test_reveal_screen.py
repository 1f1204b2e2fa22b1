from blindwalk import Puzzle, from_id
from tests.boards import corridor, scheme_board
from tests.screens import running

CORRIDOR = corridor("ABBACCA")
ROUND_TRIP = "right", "left", "up", "down"


def counts(player):
    """The numbers at the end of the funnel's rows."""
    return [row.split()[-1] for row in player.rows if "■" in row]


async def test_it_scrubs_and_the_animation_can_be_skipped():
    async with running(Puzzle(CORRIDOR, start=(3, 0)), animation=True) as player:
        await player.press("right", "right", *"5,0", "enter", "space")
        rivals = []
        for key in "enter", "left", "left", "right":
            await player.press(key)
            rivals.append(player.words("map").count("◆"))
        assert rivals == [0, 2, 7, 2]
        assert counts(player) == ["8", "3", "1"]
        await player.click_on("start ■")
        assert player.words("map").count("◆") == 7
        await player.press("space")
        while player.app.screen.result.step < 2:
            await player.pilot.pause(0.1)
        assert "Certain from step 2" in player.text
        assert "○ start" in player.text


async def test_a_scheme_closes_in_as_bands():
    async with running(Puzzle(scheme_board("color2", (9, 9)), start=(4, 2))) as player:
        await player.press(*ROUND_TRIP, *"4,2", "enter")
        assert counts(player) == ["81", "27", "9", "3", "1"]
        areas = []
        for _ in range(3):
            await player.press("left")
            areas.append(player.words("map").count("█"))
        # Each node is 4×2 cells, and the walker covers one.
        assert areas == [8 * 2, 8 * 8, 8 * 26]


async def test_a_million_nodes_are_cut_to_bands_and_then_zoomed_into():
    async with running("million") as player:
        await player.press(*ROUND_TRIP, *"742,395", "enter")
        assert counts(player) == ["1,000,000", "32,000", "1,000", "32", "1"]
        slide, titles = player.app.screen.result, []
        slide.go_to(0)
        while not slide.finished:
            slide.advance()
            await player.press("f5", "r", "escape")
            titles.append(player.words("map").split(" all of it")[0][:15])
        assert titles[:4] == ["the whole board"] * 4
        assert titles[4:] == ["zoomed in 4×", "zoomed in 16×", "zoomed in 62×"]
        assert player.rows[player.spot("395 ")[1]].count("@") == 1


async def test_the_reasoning_comes_a_step_at_a_time_beside_what_it_speaks_of():
    async with running(Puzzle(scheme_board("color2", (9, 9)), start=(4, 2))) as player:
        await player.press(*ROUND_TRIP, *"4,2", "enter", "down", "down")
        assert "Lower x = 3 × 1 + 1 = 4" in player.words()
        assert ("→ showed 1" in player.text, "showed 6" in player.text) == (True, False)
        await player.press("down", "down")
        assert ("→ showed 1" in player.text, "showed 6" in player.text) == (False, True)


async def test_the_review_shows_how_the_best_move_splits_the_candidates():
    async with running(Puzzle(CORRIDOR, start=(3, 0))) as player:
        await player.press("right", "left", "right", "right", *"5,0", "enter", "down")
        assert player.words().startswith("Step 2 gave up par")
        stuck = [x for x in range(8) if player.glyph_at((x, 0)) in "◆&"]
        assert stuck == [0, 3, 6]
        await player.press("right")
        assert [player.glyph_at((x, 0)) for x in (1, 4, 7)] == ["B", "C", "#"]
        await player.press("right")
        assert [player.glyph_at((x, 0)) for x in (1, 4, 7)] == ["A", "A", "A"]


async def test_the_id_is_offered_only_afterwards_and_a_copy_is_not_promised():
    async with running(from_id("bw1-dse2-z25bxftb")) as player:
        assert "bw1" not in player.text
        await player.press("g", "enter", "c")
        assert player.app.clipboard == "bw1-dse2-z25bxftb"
        assert "Not every terminal will" in player.notices[0]
