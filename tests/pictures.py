"""The manual's pictures, taken from the real game: python -m tests.pictures"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from blindwalk import Preset, Puzzle, generate
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.catalog import begin_any, generate_any, named
from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk_tui.midend.requests import GivenPuzzles
from tests.boards import scheme_board
from tests.kinds.careful.player import play_carefully
from tests.player import play_by_reasoning
from tests.screens import running

FOLDER = Path(__file__).parents[1] / "docs" / "pictures"


async def picture(player):
    await player.footer()
    # Without the web font, the file needs nothing but itself.
    svg = player.app.export_screenshot(title="blindwalk", simplify=True)
    svg = re.sub(r"@font-face \{.*?\}\s*", "", svg, flags=re.S)
    return svg.replace("Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace")


def animation(frames):
    """One SVG that shows each (picture, seconds) in turn, for ever. Unanimated, it is the first."""
    total, start, styles, groups = sum(seconds for _, seconds in frames), 0, [], []
    for n, (svg, seconds) in enumerate(frames):
        begin, end = 100 * start / total, 100 * (start + seconds) / total
        styles.append(
            f"#frame{n} {{ animation: show{n} {total:g}s step-end infinite }}\n"
            f"@keyframes show{n} {{ 0% {{ opacity: 0 }} {begin:.2f}% {{ opacity: 1 }} "
            f"{end:.2f}% {{ opacity: 0 }} 100% {{ opacity: 0 }} }}"
        )
        groups.append(f'<g id="frame{n}" opacity="{int(n == 0)}">{svg}</g>')
        start += seconds
    box = re.search(r'viewBox="[^"]*"', frames[0][0])[0]
    style = "\n".join(["<style>", *styles, "</style>"])
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" {box}>', style, *groups, "</svg>"])


async def one_game():
    """A careful walk: the steps that rule ghosts out, and the guess."""
    puzzle = generate_any(CarefulRecipe("medium"), "picture 2")
    *steps, _ = play_carefully(begin_any(puzzle)).moves
    frames = []
    async with running(GivenPuzzles((puzzle,))) as player:
        frames.append((await picture(player), 3))
        for move in steps:
            await player.play([move])
            frames.append((await picture(player), 1.5))
        await player.press("enter")
        frames.append((await picture(player), 3.5))
        assert "★★★" in player.rows[0]
    return {"game": animation(frames), "walk": frames[2][0]}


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
    async with running(GivenPuzzles((generate_any(PlanRecipe("hard"), "picture"),))) as player:
        await player.press("i")
        taken["plan"] = await picture(player)
    async with running("dark-rows") as player:
        await player.press("right")
        taken["array"] = await picture(player)
    async with running("four-cards") as player:
        await player.press("1", "space", "6", "space")
        taken["cards"] = await picture(player)
    return taken


if __name__ == "__main__":
    for take in take_all, one_game:
        with tempfile.TemporaryDirectory() as home:
            os.environ |= {"BLINDWALK_HOME": home, "TERM": "xterm-256color"}
            for name, svg in asyncio.run(take()).items():
                (FOLDER / f"{name}.svg").write_text(svg, "utf-8")
