import threading

import pytest
from textual.events import Key, MouseScrollDown, Paste

from blindwalk import Board, Preset, Puzzle, generate, make_scheme, subgraph
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk_tui.app.keyboard import Keyboard
from blindwalk_tui.art.themes import style
from blindwalk_tui.keys import Keymap
from blindwalk_tui.midend import requests, workshop
from blindwalk_tui.screens import messages
from blindwalk_tui.settings import parse_settings
from tests import reference
from tests.boards import LOCATING, SQUARE_WALK, corridor, scheme_board
from tests.player import play_by_reasoning
from tests.screens import HOME, mouse, running

CORRIDOR = corridor("ABBACCA")
COLOR2 = scheme_board("color2", (9, 9))


@pytest.mark.parametrize(
    ("secret", "steps"),
    [({"start": (4, 2)}, ["d", "k", "left", "s"]), ({"walk": SQUARE_WALK}, ["space"] * 4)],
)
@pytest.mark.parametrize(("typed", "headline"), [("4,2", "Found"), ("4,3", "Lost")])
async def test_whole_games_won_and_lost(secret, steps, typed, headline):
    async with running(Puzzle(COLOR2, **secret)) as player:
        await player.press(*steps)
        assert "Last call" in player.text
        await player.press("g", *typed, "enter")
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


STEERED = ["right", "f", "i", "i", "i", "m", "up", "space", "tab", "m", "o", "v", "b", "e", "g"]
STEERED += ["left", "escape", "r", "escape"]
BRIEFLY = ["right", "f", "i", "i", "i", "o", "v", "g"]
FOLLOWED = ["space", "f", "i", "i", "i", "space", "f", "o", "v", "g", "tab", "escape", "i"]
BIG, DEEP = scheme_board("color2", (1000, 1000)), scheme_board("color2", (4, 4, 9))


@pytest.mark.parametrize(
    ("keys", "first", "second"),
    [
        (STEERED, Puzzle(COLOR2, start=(3, 0)), Puzzle(COLOR2, start=(5, 8))),
        (BRIEFLY, Puzzle(BIG, start=(640, 3)), Puzzle(BIG, start=(671, 990))),
        (BRIEFLY, Puzzle(DEEP, start=(0, 0, 0)), Puzzle(DEEP, start=(1, 3, 8))),
        (["right", "i", "i", "t", "a", "enter", "g"],
         Puzzle(BIG, start=(640, 3), show_map=False), Puzzle(BIG, start=(650, 9), show_map=False)),
        (STEERED, Puzzle(CORRIDOR, start=(0, 0)), Puzzle(CORRIDOR, start=(6, 0))),
        (FOLLOWED, Puzzle(COLOR2, walk=SQUARE_WALK),
         Puzzle(COLOR2, walk=[(3, 0), (4, 0), (4, 1), (4, 2)])),
    ],
)  # fmt: skip
async def test_different_secrets_draw_the_same_screens(keys, first, second):
    films = []
    for puzzle in first, second:
        async with running(puzzle) as player:
            films.append([player.strips[:-1]])
            for key in keys:
                await player.press(key)
                films[-1].append((player.strips[:-1], player.app.screen.active_bindings.keys()))
    assert films[0] == films[1]
    assert len({repr(frame) for frame in films[0]}) > len(keys) // 2


async def test_9x9_color2_opens_as_four_whole_layers_and_has_one_map_too():
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        await player.press("right", "left", "m")
        assert all(title in player.text for title in ("→ showed 1", "← showed 4", "↓ not seen"))
        assert [player.glyph_at((4, 4), layer) for layer in range(4)] == ["@"] * 4
        await player.press("m", "v")
        assert player.text.count("•◂") == 72
        await player.pilot.resize_terminal(170, 55)
        await player.settle()
        assert player.text.count("•◂───3") == 27


async def test_a_guess_starts_on_the_one_mark_that_is_not_struck():
    async with running("pencil") as player:
        await player.press("right", "f", "right", "right")
        view = player.app.screen.view
        assert len(view.marks) == len(view.odd_marks) + 1 > 1
        await player.press("g", "tab", "enter")
        assert player.rows[0].startswith(" Found")


async def test_where_the_layers_do_not_all_fit_the_newest_shows():
    async with running(Puzzle(scheme_board("color2", (4, 5, 4)), start=(1, 1, 1))) as player:
        for key, title in ("[", "-z showed"), ("down", "↓ showed"), ("right", "→ showed"):
            await player.press(key)
            assert title in player.text
            assert "of 6 layers" in player.text


async def test_few_colors_are_lines_with_strokes_and_a_key_turns_the_letters_on():
    async with running("up-and-down") as player:
        assert not set("ABCD") & set(player.words("map"))
        assert set("━╸║┅╏") <= set(player.words("map"))
        await player.press("b")
        assert set("ABCD") <= set(player.words("map"))
    async with running("up-and-down", ascii=True) as player:
        assert set("ABCD") <= set(player.words("map"))


async def test_a_mark_shows_the_color_it_crossed_and_dragging_erases():
    async with running(Puzzle(CORRIDOR, start=(3, 0))) as player:
        await player.press("right", "f", "right")
        assert [player.glyph_at((x, 0)) for x in (2, 5)] == ["≠", "C"]
        await player.drag(player.node_spot((0, 0)), player.node_spot((4, 0)))
        assert player.app.screen.view.marks == {(5, 0)}
        await player.press("u", "m", "tab", "space")
        assert player.app.screen.view.marks == {(5, 0)}


def inked(player, *inks):
    lines = player.app.screen.query_one("#map").lines
    return "".join(text for runs in lines for text, ink in runs if ink.startswith(inks)).split()


async def test_only_the_living_marks_are_bright():
    async with running("greedy-split") as player:
        await player.press("right", "f", "down", "up", "right", "down")
        assert "".join(inked(player, "dim")).count("≠") == 11
        assert inked(player, "lit", "label", "bad", "mark") == ["A"]
        await player.press("f")
        assert "≠" not in player.text
    async with running("courtyard") as player:
        await player.press("f", "right")
        assert player.app.screen.view.standing_marks == [(2, 2), (3, 1)]
        assert inked(player, "lit") == ["B", "B"]


async def test_marking_all_marks_just_where_you_could_be():
    async with running("fork") as player:
        for keys in ["space", "f"], ["space", "space", "f"]:
            await player.press(*keys)
            view = player.app.screen.view
            seen = [color for color, _ in view.observations]
            assert view.marks == set(reference.ends(reference.arcs(view.board), seen))


async def test_a_guess_may_be_a_sum_which_is_worked_out_as_it_is_typed():
    puzzle = Puzzle(scheme_board("color2", (1000, 1000)), start=(742, 9), show_map=False)
    async with running(puzzle) as player:
        await player.press(*"23/2,9", "enter")
        assert "23/2,9  = ?" in player.text and "is not a node" in player.text
        await player.press("escape", *"(20+3)*32+6,10-1")
        assert "= 742,9" in player.text
        await player.press("enter")
        assert "Found" in player.rows[0]


async def test_the_chosen_row_of_a_menu_is_in_one_strong_style():
    async with running(HOME) as player:
        await player.press("down")
        choices = player.app.screen.choices
        row = [segment for segment in choices.render_line(choices.highlighted) if segment.text]
        chosen = style(player.app.look.theme, "chosen")
        assert len(row) > 1
        assert {(s.style.color, s.style.reverse) for s in row} == {(chosen.color, True)}


async def test_nothing_covers_a_faded_mark():
    async with running("fork") as player:
        await player.press("space", "f", "space", "f", "o", "m")
        await player.click(*player.node_spot((0, 0)))
        view = player.app.screen.view
        assert view.faded_marks & view.marks
        for node in view.faded_marks:
            assert player.glyph_at(node) == ("◈" if node in view.marks else "◇")


async def test_ghosts_show_what_fits():
    async with running(Puzzle(CORRIDOR, start=(3, 0))) as player:
        await player.press("o", "right")
        assert [x for x in range(8) if player.glyph_at((x, 0)) == "◆"] == [1, 4, 7]


async def test_guessing_by_cursor():
    async with running(Puzzle(CORRIDOR, start=(3, 0))) as player:
        await player.press("right", "right", "g", "right", "escape", "g", "right", "enter")
        assert player.rows[0].startswith(" Found")


@pytest.mark.parametrize("typed", ["4,2", "4.2", "4 2", "\uff14\uff0c\uff12", "\uff14\u3002\uff12"])
async def test_a_guess_as_any_keyboard_types_it(typed):
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        await player.press(*(key.replace(" ", "space") for key in typed), "enter")
        assert player.rows[0].startswith(" Found")


async def test_left_edits_a_typed_guess_and_a_paste_is_never_commands():
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        await player.press(*"4,", "left", "right", "left", "backspace", "5", "right", "2")
        assert "I am at 5,2" in player.text
        await player.press("escape")
        await player.send(Paste("q (4, 2)\nq"))
        await player.press("enter")
        assert player.rows[0].startswith(" Found")


async def test_a_guess_off_the_board_is_refused_and_costs_nothing():
    async with running(Puzzle(COLOR2, start=(4, 2))) as player:
        await player.press(*"4,22", "enter")
        assert "(4,22) is off the board, which ends at (8,8)" in player.words()
        await player.press("backspace", "enter")
        assert player.rows[0].startswith(" Found")


async def test_caps_lock_and_other_layouts_act_or_say_why_not():
    async with running(Puzzle(CORRIDOR, start=(3, 0))) as player:
        await player.press("D", "\N{CYRILLIC SMALL LETTER VE}")
        assert ("step 2 of" in player.rows[0], player.notices) == (True, [])
        await player.press("L")
        assert "Caps Lock" in player.notices[0]
        await player.press("\N{ARABIC LETTER SHEEN}")
        assert "Latin layout" in player.notices[0]
    async with running(Puzzle(BIG, start=(1, 1), show_map=False)) as player:
        await player.press("T", *"Да", "enter")
        assert player.app.screen.view.notes == ("Да",)


async def test_a_large_board_scrolls_to_the_cursor():
    async with running(Puzzle(scheme_board("color2", (10**9, 10**9)), start=(5, 5))) as player:
        await player.press("shift+right", "K")
        assert "x 1–" in player.text
        await player.send(mouse(MouseScrollDown, *player.node_spot((1, 1))))
        assert "y 0–" in player.text
        await player.press(*"123456789,987654321")
        assert "@" in player.rows[player.spot("987654321 ")[1]]


@pytest.mark.parametrize("keys", [["g"], ["v", "g"]])
async def test_the_view_and_the_cursor_open_on_floor_whatever_the_secret(keys):
    scheme = make_scheme("corner", (60, 40))
    walls = [(x, y) for x in range(60) for y in range(40) if x < 54 or y < 35 or (x, y) == (56, 37)]
    board, cursors = Board(scheme, subgraph(scheme.lattice, walls)), []
    for start in (54, 35), (59, 39):
        async with running(Puzzle(board, start=start)) as player:
            await player.press(*keys)
            cursors.append(player.app.screen.cursor)
            assert player.glyph_at(cursors[-1]) == "@"
    assert cursors[0] == cursors[1] in board


async def test_the_walkthrough_and_notes():
    async with running(Puzzle(BIG, start=(617, 283), show_map=False)) as player:
        await player.press("right", "left", "up", "down", "t", *"q[b]", "enter")
        assert "1 → 19 x div 32 = 19" in player.words("side")
        assert "q[b]" in player.text
        await player.press("i", *"616", "enter")
        assert "Not 616" in player.text
        await player.press(*"617", "enter", "i", *"283", "enter", *"283", "enter")
        await player.press(*"617,283", "enter")
        assert "★★☆" in player.rows[0]


async def test_remapped_keys_work_and_are_shown():
    keymap = parse_settings('[keys]\nright = "o"\nguess = "f2"\nhint = "ctrl+l"').keymap
    async with running(Puzzle(COLOR2, start=(4, 2)), keymap=keymap) as player:
        await player.press("right", "g", "o", "ctrl+l")
        assert "step 1 of" in player.rows[0]
        assert "Hint 1" in player.text
        assert "←↑↓o walk  F2 guess" in await player.footer()
        assert "ghosts" not in await player.footer()


async def test_the_screen_stays_alive_while_a_puzzle_is_made(monkeypatch):
    release = threading.Event()
    monkeypatch.setattr(workshop, "generate_any", lambda *a: release.wait(30) and generate(*a))
    async with running(HOME) as player:
        player.app.post_message(messages.Open(requests.NewPuzzle(Preset())))
        while "Making a puzzle" not in player.text:
            await player.pilot.pause(0.05)
        await player.press("escape")
        release.set()
        await player.pilot.pause(0.3)
        assert "Campaign" in player.text


def test_repeats_that_have_piled_up_are_dropped_but_typing_is_not():
    def kept(key, age):
        keyboard, events = Keyboard(Keymap()), [Key(key, None) for _ in range(20)]
        for event in events:
            event.time = events[-1].time - age
        return sum(not keyboard.is_stale_repeat(event) for event in events)

    assert (kept("right", 5), kept("right", -60), kept("0", 5)) == (1, 20, 20)
