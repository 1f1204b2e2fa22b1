"""Tiles, the two slanting lattices and portals, on the screen."""

import itertools

import pytest

from blindwalk import Board, Lattice, Preset, Puzzle, generate
from blindwalk_tui.midend.setup import Setup
from blindwalk_tui.screens.moves import cursor_after
from blindwalk_tui.settings import parse_settings
from tests.app.test_any_keys import assert_everything_fits
from tests.player import play_by_reasoning
from tests.screens import HOME, running

GROUNDS = [{"tiles": True}, {"lattice": "triangular"}, {"lattice": "hexagonal"}, {"portals": 4}]


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
@pytest.mark.parametrize(("family", "mode"), [("race", "follow"), ("reckon", "steer")])
async def test_each_ground_is_won_and_explained_at_80x24(ground, family, mode):
    """Deduce is played on each by the campaign's test."""
    puzzle = generate(Preset(family, mode, "hard", **ground), "a")
    async with running(puzzle) as player:
        assert " scroll" not in player.text
        assert_everything_fits(player)
        await player.play(play_by_reasoning(puzzle).moves)
        assert "★★★" in player.rows[0]
        for _ in range(3):
            assert_everything_fits(player)
            await player.press("down")


def look_alikes(board, move):
    """Two starts that see the same, before and after this move."""
    seen = {}
    for node in map(board.node, board.ranks()):
        sights = board.tiles and board.tile(node), board.color(node, move)
        if sights in seen:
            return seen[sights], node
        seen[sights] = node
    raise AssertionError("every start differs")


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
@pytest.mark.parametrize("family", ["deduce", "race"])
async def test_different_secrets_draw_the_same_screens(ground, family):
    board, films = generate(Preset(family, **ground), "a").board, []
    for start in look_alikes(board, board.moves[-1]):
        async with running(Puzzle(board, start=start)) as player:
            films.append([player.strips[:-1]])
            await player.play([board.move_name(board.moves[-1])])
            for keys in "fo", "iii", "vm":
                await player.press(*keys)
                films[-1].append(player.strips[:-1])
    assert films[0] == films[1]
    assert films[0][0] != films[0][-1]


def hexagon():
    """The node (1,1), and its six neighbors behind links colored by their direction."""
    lattice = Lattice((3, 3), directed=False, kind="triangular")
    return Board.from_edges(lattice, [((1, 1), lattice.step((1, 1), k), k) for k in range(6)])


async def test_the_six_keys_lie_as_the_directions_do():
    offsets = {}
    async with running(Puzzle(hexagon(), start=(1, 1))) as player:
        assert "w ↖" in player.text
        for key in "weadzx":
            await player.press("g", *"1,1", "backspace", "backspace", "backspace", key)
            (x, y), (x0, y0) = map(player.node_spot, (player.app.screen.cursor, (1, 1)))
            offsets[key] = (x > x0) - (x < x0), (y > y0) - (y < y0)
    assert offsets == {
        "w": (-1, -1), "e": (1, -1), "a": (-1, 0), "d": (1, 0), "z": (-1, 1), "x": (1, 1),
    }  # fmt: skip


@pytest.mark.parametrize("kind", ["triangular", "hexagonal"])
def test_among_slanting_rows_the_cursor_reaches_all_the_floor_and_nothing_else(kind):
    lattice = Lattice((7, 7), directed=False, kind=kind)
    nodes = {node for node in itertools.product(range(7), repeat=2) if node in lattice}
    # A wall right across, and a border of them on two sides.
    open_nodes = {(x, y) for x, y in nodes if x not in (0, 3) and y != 6}
    steps = ((node, lattice.step(node, k)) for node in open_nodes for k in range(3))
    board = Board.from_edges(lattice, [(*link, 0) for link in steps if link[1] in open_nodes])
    floor = set(map(board.node, board.ranks()))

    def reached_from(start):
        reached = {start}
        for _ in range(14):
            reached |= {cursor_after(board, node, k) for node in reached for k in board.moves}
        return reached

    assert reached_from(min(floor)) == floor
    assert reached_from(max(nodes - floor)) > floor


async def test_the_cursor_stops_where_a_honeycomb_ends():
    puzzle = generate(Preset("deduce", lattice="hexagonal"), "a")
    async with running(puzzle) as player:
        await player.press("g", *"aaaaawww")
        assert player.app.screen.cursor in puzzle.board


async def test_the_six_keys_can_be_remapped_and_what_they_shadow_has_another():
    keymap = parse_settings('[keys]\nup_right = "y"').keymap
    async with running(Puzzle(hexagon(), start=(1, 1)), keymap=keymap) as player:
        await player.press("e", "y", "z", "x", "f")
        assert [move for _, move in player.app.screen.view.observations] == [1, 4, 2]
        assert "↗ y" in player.text
        await player.press("delete")
        assert not player.app.screen.view.marks


async def test_marks_travel_through_a_portal():
    lattice = Lattice((6,), directed=False)
    links = [((x,), (x + 1,), x % 2) for x in range(5)]
    board = Board.from_edges(lattice, links, [((0,), (4,), 0), ((5,), (2,), 1)])
    async with running(Puzzle(board, start=(0,))) as player:
        await player.press("m", "0", "enter", "3", "enter", "5", "enter", "m", "p")
        assert [player.glyph_at((x,)) for x in range(6)] == [*"••≠•A•"]


async def test_the_set_up_screen_starts_a_game_on_any_ground():
    async with running(HOME) as player:
        await player.open_more("Deduce")
        await player.press(*["down"] * 3, "left", "down", "right", "down", "right", "enter")
        assert player.app.screen.view.id.startswith("bw1-dse2-hex-tiles-p2-")


@pytest.mark.parametrize("family", ["deduce", "race", "reckon", "custom"])
def test_whatever_the_set_up_screen_offers_is_a_recipe(family):
    def recipes(setup, fields):
        if not fields:
            return [setup.recipe()]
        found = []
        for option in setup.options(fields[0]):
            setup.choose(fields[0], option)
            found += recipes(setup, fields[1:])
        return found

    setup = Setup()
    setup.choose("Family", family)
    setup.choose("Mode", "steer")
    order = ["Scheme", "Lattice", "Colors on", "Portals", "Dimensions", "t"]
    found = recipes(setup, [field for field in order if field in setup.fields()])
    assert {recipe.lattice for recipe in found} == {"square", "triangular", "hexagonal"}
    assert any(recipe.tiles for recipe in found)
