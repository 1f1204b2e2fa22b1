"""DOT as Graphviz itself reads it. These are skipped where it is not installed."""

import json
import random
import shutil
import subprocess
import tomllib
from importlib.resources import files

import pytest

from blindwalk.formats.graphs.dot_colors import ink_of
from blindwalk.formats.graphs.dot_syntax import parse_statements

pytestmark = [
    pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed"),
    pytest.mark.filterwarnings("ignore::blindwalk.InputWarning"),
]

NODES = ["a", "b", "c", '"a"', '"d e"', "1", "1.0", "-1", "é", "<b>", '"c" + "d"', "a:n", "b:p:s"]
LIST_EDGES = r"""
BEG_G { printf("graph\n") }
E { printf("%s|%s|%s|%s|%s\n", tail.name, head.name, aget($, "color"), aget($, "dir"),
           aget(tail, "shape")) }
"""


def generated(rng):
    """A DOT text with chains, lists, nested and reopened subgraphs, defaults and keys."""
    directed, strict = rng.random() < 0.7, rng.random() < 0.25

    def attributes(keyed):
        choices = [f"color={rng.choice('rgb')}", f"dir={rng.choice(['back', 'both', 'forward'])}"]
        choices += [f"key={rng.choice('kl')}"] if keyed and not strict else []
        return f"[{', '.join(rng.sample(choices, rng.randint(0, 2)))}]"

    def subgraph(depth):
        opening = rng.choice(["", "subgraph ", "subgraph s ", 'subgraph "s" ', "subgraph t "])
        return f"{opening}{{ {statements(depth + 1, rng.randint(0, 2))} }}"

    def end(depth):
        if depth < 2 and rng.random() < 0.3:
            return subgraph(depth)
        return rng.choice(NODES) if rng.random() < 0.9 else "a, c"

    def statement(depth):
        kind, shape = rng.random(), f"[shape={rng.choice(['box', 'point'])}]"
        if kind < 0.5:
            ends = (end(depth) for _ in range(rng.choice([2, 2, 3])))
            return f"{(' -> ' if directed else ' -- ').join(ends)} {attributes(True)}"
        if kind < 0.65:
            return f"edge {attributes(False)}"
        if kind < 0.85 or depth == 2:
            return f"{rng.choice(['node', 'b, c', *NODES])} {shape}"
        return subgraph(depth)

    def statements(depth, count):
        return ";\n".join(statement(depth) for _ in range(count))

    return f"{'strict ' * strict}{'di' * directed}graph {{ {statements(0, 5)} }}\n"


def compare(texts):
    listed = subprocess.run(
        ["gvpr", "-q", LIST_EDGES], input="".join(texts), capture_output=True, encoding="utf-8"
    )
    for text, theirs in zip(texts, listed.stdout.split("graph\n")[1:], strict=True):
        dot = parse_statements(text)
        ours = [
            "|".join((tail, head, values.get("color", ""), values.get("dir", ""), shape))
            for _, tail, head, values, _ in dot.records
            for shape in [dot.nodes[tail].get("shape", "")]
        ]
        assert sorted(ours) == sorted(theirs.splitlines()), text


def test_generated_files_have_the_edges_that_gvpr_lists():
    compare([generated(random.Random(seed)) for seed in range(40)])


def test_colors_have_the_ink_that_dot_draws():
    table = tomllib.loads(files("blindwalk.formats.graphs").joinpath("x11_colors.toml").read_text())
    colors = " ".join(table.values()).split()
    colors += ["Red", "grey50", "/svg/green", "/x11/green", "#FF0000ff", "0 1 1", ".3,.5,.7"]
    nodes = "".join(f'n{place} [color="{color}"];' for place, color in enumerate(colors))
    drawn = subprocess.check_output(["dot", "-Tjson"], input=f"graph {{ {nodes} }}", text=True)
    inks = [node["_draw_"][0]["color"] for node in json.loads(drawn)["objects"]]
    assert list(map(ink_of, colors)) == inks
