import threading

import pytest
from textual.events import Key, Paste

from blindwalk import Preset, Puzzle, generate
from blindwalk.generator.recipe import Custom
from blindwalk_tui.app import app as app_module
from blindwalk_tui.app.keyboard import Keyboard
from blindwalk_tui.keys import Keymap
from tests.boards import LOCATING, SQUARE_WALK, corridor, scheme_board
from tests.player import play_by_reasoning
from tests.screens import running

COLOR2 = scheme_board("color2", (9, 9))


@pytest.mark.parametrize(
    ("secret", "steps"),
    [({"start": (4, 2)}, ["d", "k", "left", "s"]), ({"walk": SQUARE_WALK}, ["space"] * 4)],
)
@pytest.mark.parametrize(("typed", "headline"), [("4,2", "Found"), ("4,3", "Lost")])
async def test_whole_games_won_and_lost(secret, steps, typed, headline):
    async with running(Puzzle(COLOR2, **secret)) as player:
        await player.pilot.press(*steps)
        assert "Last call" in player.text
        await player.pilot.press("g", *typed, "enter")
        await player.pilot.pause()
        assert player.rows[0].startswith(f" {headline}: you are at (4,2)")
        assert ("★★★" in player.rows[0]) == (headline == "Found")
        await player.press("r")
        assert "3 × 1 + 1 = 4" in " ".join(player.text.split())
        await player.press("escape", "n")
        assert "step 0 of" in player.rows[0]


@pytest.mark.parametrize("name", LOCATING)
@pytest.mark.parametrize(
    ("mode", "shape", "show_map"), [("steer", (3, 3, 2), True), ("follow", (7, 5), False)]
)
async def test_every_scheme_can_be_won(name, mode, shape, show_map):
    puzzle = generate(Custom(shape, name, mode=mode, show_map=show_map), "a")
    async with running(puzzle) as player:
        assert ("z = 0" in player.text) == show_map
        await player.play(play_by_reasoning(puzzle).moves)
        assert player.rows[0].startswith(" Found")
        assert "★★★" in player.rows[0]


STEERED = [
    "right",
    "f",
    "i",
    "i",
    "i",
    "m",
    "up",
    "space",
    "m",
    "e",
    "g",
    "left",
    "escape",
    "r",
    "escape",
]
FOLLOWED = ["space", "f", "i", "i", "i", "space", "g", "tab", "escape", "i"]
BIG, DEEP = scheme_board("color2", (1000, 1000)), scheme_board("color2", (4, 4, 9))


@pytest.mark.parametrize(
    ("keys", "first", "second"),
    [
        (STEERED, Puzzle(COLOR2, start=(3, 0)), Puzzle(COLOR2, start=(5, 8))),
        (STEERED, Puzzle(BIG, start=(640, 3)), Puzzle(BIG, start=(671, 990))),
        (STEERED, Puzzle(DEEP, start=(0, 0, 0)), Puzzle(DEEP, start=(1, 3, 8))),
        (["right", "i", "i", "t", "a", "enter", "g"],
         Puzzle(BIG, start=(640, 3), show_map=False), Puzzle(BIG, start=(650, 9), show_map=False)),
        (FOLLOWED, Puzzle(COLOR2, walk=SQUARE_WALK),
         Puzzle(COLOR2, walk=[(3, 0), (4, 0), (4, 1), (4, 2)])),
    ],
)  # fmt: skip
async def test_different_secrets_draw_the_same_screens(keys, first, second):
    films = []
    for puzzle in first, second:
        async with running(puzzle) as player:
            films.append([player.strips])
            for key in keys:
                await player.press(key)
                films[-1].append(player.strips)
    assert films[0] == films[1]
    assert len({repr(frame) for frame in films[0]}) > len(keys) // 2


async def test_9x9_color2_fits_whole_and_a_larger_terminal_is_roomier():
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        assert [row.count("●◂") for row in player.rows[1:18:2]] == [8] * 9
        assert player.rows[18].split() == list("012345678")
        await player.pilot.resize_terminal(160, 50)
        assert player.text.count("●◂──") == 72


async def test_guessing_by_cursor_and_by_mouse():
    board = corridor("ABBACCA")
    async with running(Puzzle(board, start=(3, 0))) as player:
        await player.press("right", "right", "g", "right", "escape", "g", "right", "enter")
        assert player.rows[0].startswith(" Found")
    async with running(Puzzle(board, start=(2, 0))) as player:
        x, y = player.spot("●──A")
        await player.pilot.click(offset=(x + 13, y))
        assert "I am at 2,0" in player.text
        await player.pilot.click(offset=(x + 12, y))
        await player.pilot.pause()
        assert player.rows[0].startswith(" Found")


async def test_a_guess_off_the_board_is_refused_and_costs_nothing():
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        await player.press(*"4,22", "enter")
        assert "(4,22) is off the board, which ends at (8,8)" in player.text
        await player.press("backspace", "enter")
        assert player.rows[0].startswith(" Found")


async def test_a_large_board_scrolls_to_the_cursor():
    async with running(Puzzle(scheme_board("color2", (10**9, 10**9)), start=(5, 5))) as player:
        await player.press("shift+right", "K")
        assert "x 1–" in player.text
        await player.press(*"123456789,987654321")
        assert "@" in player.rows[player.spot("987654321 ")[1]]


async def test_the_reveal_scrubs_and_the_animation_can_be_skipped():
    async with running(Puzzle(corridor("ABBACCA"), start=(3, 0)), animation=True) as player:
        await player.press("right", "right", *"5,0", "enter", "space")
        rivals = []
        for key in "enter", "left", "left", "right":
            await player.press(key)
            rivals.append(player.rows[player.spot("─A─")[1]].count("?"))
        assert rivals == [0, 2, 7, 2]
        await player.press("space")
        while player.app.screen.step < 2:
            await player.pilot.pause(0.1)
        assert "Knowable at step 2" in player.text


async def test_the_worksheet_and_notes():
    async with running(Puzzle(BIG, start=(617, 283), show_map=False)) as player:
        await player.press("right", "left", "up", "down", "t", *"q[b]", "enter")
        assert "x div 32 = 19" in player.text
        assert "q[b]" in player.text
        await player.press("i", *"616", "enter")
        assert "Not 616" in player.text
        await player.press(
            *"617", "enter", "i", *"283", "enter", *"283", "enter", *"617,283", "enter"
        )
        assert "★★☆" in player.rows[0]


async def test_remapped_keys_work_and_are_shown():
    keymap = Keymap({"right": ("o",), "guess": ("f2",)})
    async with running(Puzzle(COLOR2, start=(4, 2)), keymap=keymap) as player:
        await player.press("right", "g", "o")
        assert "step 1 of" in player.rows[0]
        assert "←↑↓o walk  F2 guess" in player.rows[-1]


async def test_the_screen_stays_alive_while_a_puzzle_is_made(monkeypatch):
    release = threading.Event()
    monkeypatch.setattr(
        app_module, "generate", lambda recipe: release.wait(30) and generate(recipe)
    )
    async with running(lambda app: app.go_home()) as player:
        player.app.start_recipe(Preset())
        await player.pilot.pause()
        assert "Making a puzzle" in player.text
        await player.pilot.press("escape")
        release.set()
        await player.pilot.pause(0.2)
        assert "Campaign" in player.text


def test_repeats_that_have_piled_up_are_dropped_but_typing_is_not():
    def kept(key, age):
        keyboard, events = Keyboard(Keymap()), [Key(key, None) for _ in range(20)]
        for event in events:
            event.time = events[-1].time - age
        return sum(len(keyboard.read(event)) for event in events)

    assert (kept("right", 5), kept("right", -60), kept("0", 5)) == (1, 20, 20)
    assert {key.action for key in Keyboard(Keymap()).read(Paste("q\n4,2"))} == {""}
