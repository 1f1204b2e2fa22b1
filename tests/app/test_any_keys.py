"""Random keys, clicks and sizes break no screen, and no line outgrows its panel."""

import random

import pytest
from textual import events
from textual.widgets import Footer

from blindwalk import Lattice, Preset, generate
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.painting.outline import Outline
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk_tui.art.lines import text_of, width_of
from blindwalk_tui.keys import DEFAULT_KEYS
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle
from blindwalk_tui.screens.widgets.panel import Panel
from tests.screens import HOME, mouse, running

LEAVING = "quit", "back", "suspend"
KEYS = [keys[0] for action, keys in DEFAULT_KEYS.items() if action not in LEAVING]
KEYS += [*"0123,", "backspace", "right", "left", "up", "down", "space", "i", "enter"] * 2
SIZES = [(80, 24), (80, 24), (133, 37), (100, 28), (40, 9)]
OPENINGS = [
    HOME,
    Drill(),
    "find-the-twin",
    NewPuzzle(Preset("race", "follow", "expert", 3), "a"),
    NewPuzzle(Preset("deduce", "steer", "expert"), "a"),
    *(
        generate(recipe, "a")
        for recipe in (
            Custom((1, 7), "corner"),
            Custom((30, 20), "residue", lattice="hexagonal", portals=3),
            Custom((12, 12), lattice="triangular", tiles=True, portals=30),
            Custom((1000, 1000), "mosaic"),
            Custom((2,) * 6, "color2"),
            Custom((30, 2, 5), colors=2),
            Custom((10**18,), "colord", 1),
            Custom((1000,) * 6, "undircolor", 2, mode="follow"),
            Custom((10**9, 10**9), "residue", show_map=False),
            Custom((9, 9, 9), "colord", mode="follow", show_map=False),
        )
    ),
    NewPuzzle(PlanRecipe("medium"), "a"),
    NewPuzzle(CarefulRecipe("medium"), "a"),
    NewPuzzle(Fill("dominoes", "hard"), "a"),
    GivenPuzzles((PaintPuzzle(Outline(Lattice((5, 4, 2)), 2)),)),
]


def assert_everything_fits(player):
    screen = player.app.screen
    parts = [part for part in screen.children if part.has_class("part") and part.display]
    for part in parts:
        assert screen.region.contains_region(part.region), part
        others = [other for other in parts if other is not part and other.id and part.id]
        assert not any(part.region.overlaps(other.region) for other in others), part
    for panel in screen.query(Panel):
        if panel.size.area:
            assert len(panel.lines) <= panel.size.height, (panel, player.text)
            for line in panel.lines:
                assert width_of(line) <= panel.size.width, (panel, text_of(line), player.text)
    for key in screen.query_one(Footer).children:
        assert screen.size.width < 80 or key.region.right <= screen.size.width + 2, player.text


async def any_keys(opening, seed, turns):
    rng = random.Random(f"{opening} {seed}")
    async with running(OPENINGS[opening], ascii=seed % 3 == 2) as player:
        for turn in range(turns):
            luck, (width, height) = rng.random(), player.app.size
            spot = rng.randrange(width), rng.randrange(height - 1)
            if luck < 0.03:
                await player.pilot.resize_terminal(*rng.choice(SIZES))
            elif luck < 0.1 and player.app.screen.place != "help":
                await player.click(*spot)
            elif luck < 0.13:
                kind = rng.choice([events.MouseScrollUp, events.MouseScrollDown])
                await player.send(mouse(kind, *spot))
            playing = player.app.screen.place in ("walk", "paint", "plan", "careful")
            key = "escape" if turn % 12 == 11 and not playing else None
            await player.press(key or rng.choice(KEYS))
            assert_everything_fits(player)
            if turn == turns // 2 and player.app.screen.place in ("walk", "careful"):
                await player.press("g", "enter")


@pytest.mark.parametrize("opening", range(len(OPENINGS)))
async def test_any_keys(opening):
    await any_keys(opening, seed=0, turns=20)
