"""The JSON Schema of a puzzle file: the reader's own types, narrowed by the reader's rules.

A schema cannot say that a node lies on the board, or that a walk follows its edges.
"""

from typing import Any

import msgspec

from blindwalk.errors import InputError
from blindwalk.facedown.puzzle import MAX_CARDS, SCHEME_NAMES
from blindwalk.formats.paintings import FORMAT as PAINTING_FORMAT
from blindwalk.formats.paintings import PaintingFile
from blindwalk.formats.puzzles import FORMATS, GROUND_KEYS, PuzzleFile
from blindwalk.game.puzzle import ASKS, DIFFICULTIES, MAX_STEPS, MODES
from blindwalk.lattice.geometry import AXES, KINDS, MAX_NODES
from blindwalk.painting.puzzle import GOALS
from blindwalk.schemes import SCHEMES, make_scheme

Schema = dict[str, Any]
_DIMENSIONS = range(1, len(AXES) + 1)
_NODE = {"$ref": "#/$defs/Node"}
_TILE_SCHEMES = [name for name, kind in SCHEMES.items() if kind.tiles]
_WHOLE = r"\+?[0-9]+(\.0+)?"


def puzzle_schema() -> Schema:
    """The schema of a puzzle file, and of each line of a JSON Lines file."""
    kinds, definitions = msgspec.json.schema_components([PuzzleFile, PaintingFile])
    one = {"anyOf": list(kinds)}
    _narrow_painting(definitions["PaintingFile"], definitions["OutlineFile"])
    _narrow_puzzle(definitions["PuzzleFile"])
    _narrow_board(definitions["BoardFile"])
    # Format 1 passes over these keys whatever they hold, so only format 2 describes them.
    ground = {key: definitions["BoardFile"]["properties"].pop(key) for key in GROUND_KEYS}
    definitions["Format1"] = _format_1()
    definitions["Format2"] = _format_2(ground)
    face_down = definitions["PuzzleFile"]["properties"].pop("face_down")
    definitions["Format2"]["properties"]["face_down"] = face_down | {"type": ["boolean", "null"]}
    definitions["Format2"]["allOf"] = [
        {"if": _given("face_down", const=True), "then": _face_down()}
    ]
    definitions["Scheme"] = _schemes_on("square")
    for kind, key in ("EdgeFile", "from"), ("EdgeFile", "to"), ("TileFile", "node"):
        definitions[kind]["properties"][key] = {"anyOf": [_NODE, {"type": "integer", "minimum": 0}]}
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


def _narrow_painting(painting: Schema, outline: Schema) -> None:
    keys = painting["properties"]
    keys["format"] |= {"const": PAINTING_FORMAT}
    keys["goal"] |= _one_of(*GOALS)
    keys["difficulty"] |= _one_of(*DIFFICULTIES, "")
    keys["board"] = {"description": "A painting has an outline instead.", "type": "null"}
    painting["required"].append("format")
    outline["properties"]["lattice"] |= _one_of(*KINDS)


def _narrow_puzzle(puzzle: Schema) -> None:
    keys = puzzle["properties"]
    keys["format"] |= {"enum": list(FORMATS)}
    keys["mode"] |= _one_of(*MODES, "")
    keys["ask"] |= _one_of(*ASKS)
    keys["difficulty"] |= _one_of(*DIFFICULTIES, "")
    keys["budget"] |= {"minimum": 1, "maximum": MAX_STEPS}
    keys["start"] = {"anyOf": [_NODE, {"type": "null"}]}
    keys["walk"] |= {"items": _NODE, "maxItems": MAX_STEPS + 1, "not": _length(1)}
    keys["edges"] = {"description": "Edges belong inside the board.", "type": "null"}
    steer = _given("start")
    follow = {"anyOf": [_given("walk", minItems=1), _given("colors", minItems=1)]}
    locating = _named("scheme", *(name for name, kind in SCHEMES.items() if kind.locates))
    node_question = {"properties": {"ask": _one_of("node")}}
    puzzle["oneOf"] = [steer, follow]
    puzzle["allOf"] = [
        {"if": _given("format", const=2), "then": _ref("Format2"), "else": _ref("Format1")},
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


def _format_1() -> Schema:
    board = {
        "oneOf": [_given("scheme"), _given("edges")],
        "not": _named("scheme", *_TILE_SCHEMES),
        "allOf": [_ref("Scheme"), {"if": _given("edges"), "then": _listed("edges")}],
    }
    return {
        "description": "Colors on the edges of a square lattice, with no portals.",
        "properties": {"board": board, "colors": {"maxItems": MAX_STEPS}},
    }


def _format_2(keys: Schema) -> Schema:
    keys["lattice"] |= _one_of(*KINDS)
    keys["tiles"] |= {"minItems": 2, "items": _given("color", pattern=r"\S")}
    tiled = {"anyOf": [_given("tiles"), _named("scheme", *_TILE_SCHEMES)]}
    no_portals = [name for name, kind in SCHEMES.items() if not kind.takes_portals]
    plane = {"shape": {**_length(2), "type": ["array", "string", "null"], "items": {"minimum": 2}}}
    on_tiles = {
        "directed": {"enum": [False, None]},
        "walls": {"maxItems": 0},
        "edges": {"items": {"not": _given("color")}},
    }
    # The schemes that work on one of the other lattices work alike on both.
    square, *others = KINDS
    board = {
        "properties": keys,
        "oneOf": [_given("scheme"), {"anyOf": [_given("edges"), _given("tiles")]}],
        "allOf": [
            {
                "if": _named("lattice", *others),
                "then": {"properties": plane, **_schemes_on(others[0])},
                "else": _ref("Scheme"),
            },
            {
                "if": _given("tiles"),
                "then": {"properties": on_tiles},
                "else": {"if": _given("edges"), "then": _listed("edges", "portals")},
            },
            {
                "if": _named("scheme", *no_portals),
                "then": {"properties": {"portals": {"maxItems": 0}}},
            },
        ],
    }
    return {
        "description": f"Any lattice, {square} by default, with tiles or portals.",
        "properties": {"board": board},
        # The starting tile is one more color.
        "if": {"properties": {"board": tiled}},
        "then": {"properties": {"colors": {"maxItems": MAX_STEPS + 1}}},
        "else": {"properties": {"colors": {"maxItems": MAX_STEPS}}},
    }


def _face_down() -> Schema:
    board = {
        **_named("scheme", *SCHEME_NAMES),
        "allOf": [
            {"properties": {key: {"maxItems": 0} for key in ("walls", "cuts", "portals")}},
            {"properties": {"lattice": _one_of("square"), "shape": {"maxItems": 2}}},
        ],
    }
    return {
        "description": "A walk on the whole square board of a scheme, in 1 or 2 dimensions.",
        "properties": {
            "board": board,
            "walk": {"maxItems": MAX_CARDS + 1},
            "colors": {"maxItems": MAX_CARDS},
            "start": {"type": "null"},
            "budget": {"type": "null"},
            "ask": _one_of("node"),
        },
    }


def _listed(*keys: str) -> Schema:
    """Each item of these lists has its color."""
    return {"properties": {key: {"items": _given("color")} for key in keys}}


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
    two_nodes = {"minimum": 2, "contains": {"minimum": 2}}
    whole = {"properties": {"walls": {"maxItems": 0}, "cuts": {"maxItems": 0}}}
    board["allOf"] = [
        {"if": _given("scheme"), "then": _given("shape", **two_nodes)},
        {"if": _given("edges"), "then": whole},
    ]


def _schemes_on(kind: str) -> Schema:
    """What each scheme asks of a board on this kind of lattice."""
    rules = [{"if": _named("scheme", name), "then": _scheme(name, kind)} for name in SCHEMES]
    return {"allOf": rules}


def _scheme(name: str, kind: str) -> Schema | bool:
    """The dimensions and the t that a scheme takes, found by asking it. False if it takes none."""
    every_t = *range(1, 2 * len(AXES) + 1), None
    allowed = {d: [t for t in every_t if _exists(name, d, t, kind)] for d in _DIMENSIONS}
    choices = [
        {"properties": {"shape": _length(d), "t": {"enum": ts}}} for d, ts in allowed.items() if ts
    ]
    if not choices:
        return False
    return {"properties": {"directed": {"enum": [SCHEMES[name].directed, None]}}, "anyOf": choices}


def _exists(name: str, d: int, t: int | None, kind: str) -> bool:
    try:
        make_scheme(name, (4,) * d, t, kind)
    except InputError:
        return False
    return True


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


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
