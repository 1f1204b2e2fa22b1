"""Small boards for the tests of both kinds with ghosts."""

import json

from blindwalk.kinds.catalog import parse_any

# Its only plan of six is ← ↑ → ↑ ↑ →, and d keeps b and c from the top right.
SIX = """\
    o - o - o - o B o
    |   |   |   |   |
o - o - o - o - o - o
|   |   |   |   |   |
o - o - o - o - d - o
|   |   |   |   |   |
o - o B b - o B c - o
|   |   |       |   |
o B o - a       o - o""".splitlines()
SIX_MOVES = ["-x", "+y", "+x", "+y", "+y", "+x"]


def drawn(family="plan", rows=SIX, **keys):
    return parse_any(json.dumps({"format": 3, "family": family, "drawing": rows} | keys))
