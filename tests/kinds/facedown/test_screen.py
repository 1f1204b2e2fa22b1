"""The face-down screens, under Pilot."""

from blindwalk import Board, make_scheme
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk_tui.midend.requests import GivenPuzzles, Resume
from blindwalk_tui.midend.setup import Setup
from blindwalk_tui.progress.stats import summarize
from tests.screens import running

NINE = Board(make_scheme("color2", (9, 9)))
# → → ↑ ← ↓, reveal at (4,2).
HOOK = FaceDownPuzzle.of_walk(NINE, [(3, 2), (4, 2), (5, 2), (5, 3), (4, 3), (4, 2)])


async def test_keys_alone_win_three_stars_and_the_game_is_saved_on_the_way():
    async with running(GivenPuzzles((HOOK,)), ascii=True) as player:
        profile = player.app.midend.profile
        await player.press("right", "space")
        assert "2→ 1 x div 3 = 1 56 › 24 ends fit" in player.words("side")
        resumed = Resume(profile.store.saved()).open(profile).sitting.activity
        assert resumed.turned == player.app.screen.view.turned != ()
        await player.press("5", "enter", "3", "space", "tab", "space", *"4,2", "enter")
        assert "Found at (4,2), with 4 cards; par 4." in player.rows[0]
        assert player.text.isascii()
        reckon = summarize(profile.store.results(), profile.today()).skills["reckon"]
        assert (reckon.played, reckon.over_par) == (1, 0)


async def test_the_mouse_alone_loses_and_is_shown_the_best_cards():
    async with running(GivenPuzzles((HOOK,))) as player:
        for _ in range(2):
            await player.click_on("2→")
        assert "x div 3 = 1" in player.words("side")
        await player.click_on("g guess")
        for key in "3,2":
            await player.click(player.rows[-2].rindex(key), 22)
        await player.click_on("Enter commit")
        assert "Lost: the walk ends at (4,2), not (3,2)." in player.rows[0]
        assert "The best cards" in player.words("side")
        assert "One → and one ← give x" in player.words()


async def test_two_secrets_look_alike_until_a_card_tells_them_apart():
    async def screens(end):
        async with running(GivenPuzzles((HOOK.moved_to(end),))) as player:
            seen = []
            # Both have x = 4 and y div 3 = 0, so only card 5 differs.
            for keys in "iii", ["2", "space"], "i", ["4", "space", "3", "space"], "ii", ["space"]:
                await player.press(*keys)
                seen.append(player.strips[:-1])
            return seen

    *before, last = await screens((4, 2))
    *twin_before, twin_last = await screens((4, 1))
    assert before == twin_before
    assert last != twin_last


async def test_a_walk_too_large_for_the_screen_scrolls_to_the_cursor():
    board = Board(make_scheme("color2", (1000, 1000)))
    walk = board.lattice.trace((500, 500), [0] * 20 + [1] * 16 + [2, 0, 3, 1])
    async with running(GivenPuzzles((FaceDownPuzzle.of_walk(board, walk),))) as player:
        await player.footer()
        assert " 1→]" in player.text
        await player.press("3", "7")
        assert "[37←" in player.text


def test_the_set_up_screen_offers_it_first_for_reckon():
    setup = Setup()
    setup.choose("Family", "reckon")
    assert setup.recipe() == FaceDown("easy")
    setup.choose("Family", "deduce")
    assert setup.recipe().mode == "steer"


async def test_a_sum_begun_while_choosing_cards_is_a_guess():
    async with running("four-cards") as player:
        await player.press(*"2*3+1,4")
        assert "It ends at 2*3+1,4  = 7,4" in player.text


async def test_an_arrow_goes_to_the_card_straight_ahead_before_a_nearer_one():
    async with running("four-cards") as player:
        await player.press("7", "right")
        assert player.app.screen.cursor.number == 4
        await player.press("g", *"1,1", "enter")
        assert "four-cards" not in player.text
