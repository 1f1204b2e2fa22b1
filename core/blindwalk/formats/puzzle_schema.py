"""The JSON Schema of a puzzle file: the reader's own types, narrowed by the reader's rules.

A schema cannot say that a node lies on the board, or that a walk follows its edges.
"""

from typing import Any

import msgspec

from blindwalk.errors import InputError
from blindwalk.formats.puzzles import FORMAT, PuzzleFile
from blindwalk.game.puzzle import ASKS, DIFFICULTIES, MAX_STEPS, MODES
from blindwalk.lattice.geometry import AXES, MAX_NODES
from blindwalk.schemes import SCHEMES, make_scheme

Schema = dict[str, Any]
_DIMENSIONS = range(1, len(AXES) + 1)
_NODE = {"$ref": "#/$defs/Node"}
_WHOLE = r"\+?[0-9]+(\.0+)?"


def puzzle_schema() -> Schema:
    """The schema of a puzzle file, and of each line of a JSON Lines file."""
    (one,), definitions = msgspec.json.schema_components([PuzzleFile])
    _narrow_puzzle(definitions["PuzzleFile"])
    _narrow_board(definitions["BoardFile"])
    for end in "from", "to":
        definitions["EdgeFile"]["properties"][end] = {
            "anyOf": [_NODE, {"type": "integer", "minimum": 0}]
        }
    definitions["Node"] = {
        "description": '[x, y, …], or "x,y,…"',
        "type": ["array", "string"],
        "items": {"type": "integer", "minimum": 0},
        "minItems": 1,
        "maxItems": len(AXES),
        "pattern": rf"^[\s(\[]*{_WHOLE}([\s,;]+{_WHOLE}){{0,{len(AXES) - 1}}}[\s)\]]*$",
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Blindwalk puzzle file",
        "anyOf": [one, {"type": "array", "items": one, "minItems": 1}],
        "$defs": definitions,
    }


def _narrow_puzzle(puzzle: Schema) -> None:
    keys = puzzle["properties"]
    keys["format"] |= {"const": FORMAT}
    keys["mode"] |= _one_of(*MODES, "")
    keys["ask"] |= _one_of(*ASKS)
    keys["difficulty"] |= _one_of(*DIFFICULTIES, "")
    keys["budget"] |= {"minimum": 1, "maximum": MAX_STEPS}
    keys["start"] = {"anyOf": [_NODE, {"type": "null"}]}
    keys["walk"] |= {"items": _NODE, "maxItems": MAX_STEPS + 1, "not": _length(1)}
    keys["colors"] |= {"maxItems": MAX_STEPS}
    keys["edges"] = {"description": "Edges belong inside the board.", "type": "null"}
    steer = _given("start")
    follow = {"anyOf": [_given("walk", minItems=1), _given("colors", minItems=1)]}
    locating = _named("scheme", *(name for name, kind in SCHEMES.items() if kind.locates))
    node_question = {"properties": {"ask": _one_of("node")}}
    puzzle["oneOf"] = [steer, follow]
    puzzle["allOf"] = [
        {"if": _named("mode", "steer"), "then": steer},
        {"if": _named("mode", "follow"), "then": follow},
        {
            "if": {"allOf": [_given("show_map", const=False), node_question]},
            "then": {"properties": {"board": locating}},
        },
        {
            "if": {"properties": {"board": _given("scheme")}},
            "then": {"properties": {"colors": {"items": {"minimum": 0, "pattern": r"\d"}}}},
        },
        *map(_nodes_of_dimension, _DIMENSIONS),
    ]


def _nodes_of_dimension(d: int) -> Schema:
    node = _length(d)
    edge = {"properties": {"from": node, "to": node}}
    lists = {"walls": {"items": node}, "cuts": {"items": {"items": node}}, "edges": {"items": edge}}
    board = {"properties": lists}
    return {
        "if": {"properties": {"board": _given("shape", type="array", **_length(d))}},
        "then": {"properties": {"start": node, "walk": {"items": node}, "board": board}},
    }


def _narrow_board(board: Schema) -> None:
    keys = board["properties"]
    side = {"minimum": 1, "maximum": MAX_NODES}
    typed_side = r"\+?0*[1-9][0-9]*(\.0+)?"
    keys["scheme"] |= _one_of(*SCHEMES)
    keys["shape"] |= {
        **side,
        "items": side,
        "minItems": 1,
        "maxItems": len(AXES),
        "pattern": rf"^[\s(\[]*{typed_side}([\sxX×*,;]+{typed_side}){{0,{len(AXES) - 1}}}[\s)\]]*$",
    }
    keys["walls"] |= {"items": _NODE}
    keys["cuts"] |= {"items": {"type": "array", "items": _NODE, **_length(2)}}
    keys["edges"] |= {"minItems": 1}
    board["oneOf"] = [_given("scheme"), _given("edges")]
    two_nodes = {"minimum": 2, "contains": {"minimum": 2}}
    board["if"] = _given("scheme")
    board["then"] = _given("shape", **two_nodes)
    board["else"] = {"properties": {"walls": {"maxItems": 0}, "cuts": {"maxItems": 0}}}
    board["allOf"] = [{"if": _named("scheme", name), "then": _scheme(name)} for name in SCHEMES]


def _scheme(name: str) -> Schema:
    """The dimensions and the t that a scheme takes, found by asking it."""
    allowed = {
        d: [t for t in (*range(1, 2 * d + 1), None) if _exists(name, d, t)] for d in _DIMENSIONS
    }
    choices = [
        {"properties": {"shape": _length(d), "t": {"enum": ts}}} for d, ts in allowed.items() if ts
    ]
    return {"properties": {"directed": {"enum": [SCHEMES[name].directed, None]}}, "anyOf": choices}


def _exists(name: str, d: int, t: int | None) -> bool:
    try:
        make_scheme(name, (4,) * d, t)
    except InputError:
        return False
    return True


def _one_of(*words: str) -> Schema:
    """Text that is one of these words, in any letter case. JSON Schema has no flag for that."""
    spelled = (
        "".join(f"[{c}{c.upper()}]" if c.isalpha() else c for c in word) for word in words if word
    )
    pattern = rf"^\s*({'|'.join(spelled)})\s*$"
    return {"pattern": pattern + "|^$" if "" in words else pattern}


def _given(key: str, **rules: object) -> Schema:
    """The key is there and meets these rules. Null is the same as a key left out."""
    return {"required": [key], "properties": {key: {"not": {"type": "null"}, **rules}}}


def _named(key: str, *words: str) -> Schema:
    return _given(key, **_one_of(*words))


def _length(items: int) -> Schema:
    return {"minItems": items, "maxItems": items}
