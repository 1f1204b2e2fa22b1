"""The manual's pictures, taken from the real game: python -m tests.pictures"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from blindwalk import Preset, Puzzle, generate
from blindwalk.kinds import named
from blindwalk_tui.midend.requests import GivenPuzzles
from tests.boards import scheme_board
from tests.player import play_by_reasoning
from tests.screens import running

FOLDER = Path(__file__).parents[1] / "docs" / "pictures"


async def picture(player):
    await player.footer()
    # Without the web font, the file needs nothing but itself.
    svg = player.app.export_screenshot(title="blindwalk", simplify=True)
    svg = re.sub(r"@font-face \{.*?\}\s*", "", svg, flags=re.S)
    return svg.replace("Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace")


async def take_all():
    taken = {}
    deduce = generate(Preset("deduce", "steer", "medium"), "picture 9")
    moves = play_by_reasoning(deduce).moves
    async with running(deduce, (80, 24)) as player:
        await player.play(moves[:1])
        await player.press("f")
        await player.play(moves[1:2])
        taken["play"] = await picture(player)
    async with running("both-axes") as player:
        await player.press("right", "left", "up")
        taken["layers"] = await picture(player)
        await player.press("down", *"5,3", "enter")
        taken["reveal"] = await picture(player)
    honeycomb = generate(Preset("deduce", "steer", "hard", lattice="hexagonal", portals=2), "a")
    async with running(honeycomb) as player:
        taken["honeycomb"] = await picture(player)
    reckon = Puzzle(scheme_board("color2", (1000, 1000)), start=(617, 283), show_map=False)
    async with running(reckon) as player:
        await player.press(
            "right", "left", "up", "down", "i", *"617", "enter", *"617", "enter", *"28"
        )
        taken["reckon"] = await picture(player)
    async with running(GivenPuzzles((named("bw1-pde-detndwtd"),))) as player:
        await player.press("tab", "tab", "6", "tab", "1", "down", "3", "tab")
        taken["paint"] = await picture(player)
    return taken


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"BLINDWALK_HOME": home, "TERM": "xterm-256color"}
        for name, svg in asyncio.run(take_all()).items():
            (FOLDER / f"{name}.svg").write_text(svg, "utf-8")
