"""Random keys, clicks and sizes break no screen, and no line outgrows its panel."""

import random

import pytest
from rich.cells import cell_len

from blindwalk import Preset, generate
from blindwalk.generator.recipe import Custom
from blindwalk.trainer.campaign import find_lesson
from blindwalk_tui.art.lines import text_of
from blindwalk_tui.keys import DEFAULT_KEYS
from tests.screens import running

KEYS = [keys[0] for action, keys in DEFAULT_KEYS.items() if action not in ("quit", "back")]
KEYS += [*"0123,", "backspace", "right", "left", "up", "down", "space", "i"] * 2
OPENINGS = [
    lambda app: app.go_home(),
    lambda app: app.start_drill(),
    lambda app: app.start_lesson(find_lesson("find-the-twin")),
    lambda app: app.start_recipe(Preset("race", "follow", "expert", 3)),
    *(
        generate(recipe, "a")
        for recipe in (
            Custom((1, 7), "corner"),
            Custom((2,) * 6, "color2"),
            Custom((30, 2, 5), colors=2),
            Custom((10**18,), "colord", 1),
            Custom((1000,) * 6, "undircolor", 2, mode="follow"),
            Custom((10**9, 10**9), "residue", show_map=False),
            Custom((9, 9, 9), "colord", mode="follow", show_map=False),
        )
    ),
]


@pytest.mark.parametrize("opening", range(len(OPENINGS)))
async def test_any_keys(opening, seed=0, turns=120):
    rng = random.Random(f"{opening} {seed}")
    async with running(OPENINGS[opening]) as player:
        for turn in range(turns):
            page, luck = player.app.screen, rng.random()
            if luck < 0.02:
                await player.pilot.resize_terminal(
                    *rng.choice([(80, 24), (80, 24), (133, 37), (40, 9)])
                )
            elif luck < 0.1 and not page.too_small:
                page.click(rng.choice(["main", "bottom"]), rng.randrange(56), rng.randrange(18))
            elif luck < 0.13 and not page.too_small:
                page.wheel(rng.choice(["main", "side"]), rng.choice([1, -1]), luck < 0.11)
            await player.press("escape" if turn % 25 == 24 else rng.choice(KEYS))
            width, height = player.app.size
            if not player.app.screen.too_small:
                frame = player.app.screen.draw(width, height)
                for line in frame.title, *frame.footer:
                    assert cell_len(text_of(line).rstrip()) <= width, text_of(line)
                assert len(frame.footer) < height - 8
