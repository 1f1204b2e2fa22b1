"""The rules of a walk's file, as JSON Schema."""

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError
from blindwalk.formats.puzzles import FORMATS, MAX_STEPS
from blindwalk.formats.schema_rules import NODE, Schema, given, named, of_length, one_of, reference
from blindwalk.kinds.walk.file import GROUND_KEYS
from blindwalk.kinds.walk.puzzle import ASKS, MODES
from blindwalk.lattice.geometry import AXES, LATTICE_KINDS, MAX_NODES
from blindwalk.schemes import SCHEMES, make_scheme

_DIMENSIONS = range(1, len(AXES) + 1)
_TILE_SCHEMES = [name for name, kind in SCHEMES.items() if kind.tiles]
_WHOLE = r"\+?[0-9]+(\.0+)?"


def narrow_schema(definitions: Schema) -> None:
    """Add the rules of a walk, and of the boards and nodes that other kinds' files share."""
    _narrow_puzzle(definitions["PuzzleFile"])
    _narrow_board(definitions["BoardFile"])
    # Format 1 passes over these keys whatever they hold, so only format 2 describes them.
    ground = {key: definitions["BoardFile"]["properties"].pop(key) for key in GROUND_KEYS}
    definitions["Format1"] = _format_1()
    definitions["Format2"] = _format_2(ground)
    definitions["Scheme"] = _schemes_on("square")
    for kind, key in ("EdgeFile", "from"), ("EdgeFile", "to"), ("TileFile", "node"):
        definitions[kind]["properties"][key] = {"anyOf": [NODE, {"type": "integer", "minimum": 0}]}
    definitions["Node"] = {
        "description": '[x, y, …], or "x,y,…"',
        "type": ["array", "string"],
        "items": {"type": "integer", "minimum": 0},
        "minItems": 1,
        "maxItems": len(AXES),
        "pattern": rf"^[\s(\[]*{_WHOLE}([\s,;]+{_WHOLE}){{0,{len(AXES) - 1}}}[\s)\]]*$",
    }


def _narrow_puzzle(puzzle: Schema) -> None:
    keys = puzzle["properties"]
    keys["format"] |= {"enum": list(FORMATS)}
    keys["mode"] |= one_of(*MODES, "")
    keys["ask"] |= one_of(*ASKS)
    keys["difficulty"] |= one_of(*DIFFICULTIES, "")
    keys["budget"] |= {"minimum": 1, "maximum": MAX_STEPS}
    keys["start"] = {"anyOf": [NODE, {"type": "null"}]}
    keys["walk"] |= {"items": NODE, "maxItems": MAX_STEPS + 1, "not": of_length(1)}
    keys["edges"] = {"description": "Edges belong inside the board.", "type": "null"}
    steer = given("start")
    follow = {"anyOf": [given("walk", minItems=1), given("colors", minItems=1)]}
    locating = named("scheme", *(name for name, kind in SCHEMES.items() if kind.locates))
    node_question = {"properties": {"ask": one_of("node")}}
    puzzle["oneOf"] = [steer, follow]
    puzzle["allOf"] = [
        {
            "if": given("format", minimum=2),
            "then": reference("Format2"),
            "else": reference("Format1"),
        },
        {"if": named("mode", "steer"), "then": steer},
        {"if": named("mode", "follow"), "then": follow},
        {
            "if": {"allOf": [given("show_map", const=False), node_question]},
            "then": {"properties": {"board": locating}},
        },
        {
            "if": {"properties": {"board": given("scheme")}},
            "then": {"properties": {"colors": {"items": {"minimum": 0, "pattern": r"\d"}}}},
        },
        *map(_nodes_of_dimension, _DIMENSIONS),
    ]


def _format_1() -> Schema:
    board = {
        "oneOf": [given("scheme"), given("edges")],
        "not": named("scheme", *_TILE_SCHEMES),
        "allOf": [reference("Scheme"), {"if": given("edges"), "then": _listed("edges")}],
    }
    return {
        "description": "Colors on the edges of a square lattice, with no portals.",
        "properties": {"board": board, "colors": {"maxItems": MAX_STEPS}},
    }


def _format_2(keys: Schema) -> Schema:
    keys["lattice"] |= one_of(*LATTICE_KINDS)
    keys["tiles"] |= {"minItems": 2, "items": given("color", pattern=r"\S")}
    tiled = {"anyOf": [given("tiles"), named("scheme", *_TILE_SCHEMES)]}
    no_portals = [name for name, kind in SCHEMES.items() if not kind.takes_portals]
    plane = {
        "shape": {**of_length(2), "type": ["array", "string", "null"], "items": {"minimum": 2}}
    }
    on_tiles = {
        "directed": {"enum": [False, None]},
        "walls": {"maxItems": 0},
        "edges": {"items": {"not": given("color")}},
    }
    # The schemes that work on one of the other lattices work alike on both.
    square, *others = LATTICE_KINDS
    board = {
        "properties": keys,
        "oneOf": [given("scheme"), {"anyOf": [given("edges"), given("tiles")]}],
        "allOf": [
            {
                "if": named("lattice", *others),
                "then": {"properties": plane, **_schemes_on(others[0])},
                "else": reference("Scheme"),
            },
            {
                "if": given("tiles"),
                "then": {"properties": on_tiles},
                "else": {"if": given("edges"), "then": _listed("edges", "portals")},
            },
            {
                "if": named("scheme", *no_portals),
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


def _listed(*keys: str) -> Schema:
    """The schema rule that each item of these lists has its color."""
    return {"properties": {key: {"items": given("color")} for key in keys}}


def _nodes_of_dimension(d: int) -> Schema:
    node = of_length(d)
    edge = {"properties": {"from": node, "to": node}}
    lists = {"walls": {"items": node}, "cuts": {"items": {"items": node}}, "edges": {"items": edge}}
    board = {"properties": lists}
    return {
        "if": {"properties": {"board": given("shape", type="array", **of_length(d))}},
        "then": {"properties": {"start": node, "walk": {"items": node}, "board": board}},
    }


def _narrow_board(board: Schema) -> None:
    keys = board["properties"]
    side = {"minimum": 1, "maximum": MAX_NODES}
    typed_side = r"\+?0*[1-9][0-9]*(\.0+)?"
    keys["scheme"] |= one_of(*SCHEMES)
    keys["shape"] |= {
        **side,
        "items": side,
        "minItems": 1,
        "maxItems": len(AXES),
        "pattern": rf"^[\s(\[]*{typed_side}([\sxX×*,;]+{typed_side}){{0,{len(AXES) - 1}}}[\s)\]]*$",
    }
    keys["walls"] |= {"items": NODE}
    keys["cuts"] |= {"items": {"type": "array", "items": NODE, **of_length(2)}}
    keys["edges"] |= {"minItems": 1}
    two_nodes = {"minimum": 2, "contains": {"minimum": 2}}
    whole = {"properties": {"walls": {"maxItems": 0}, "cuts": {"maxItems": 0}}}
    board["allOf"] = [
        {"if": given("scheme"), "then": given("shape", **two_nodes)},
        {"if": given("edges"), "then": whole},
    ]


def _schemes_on(kind: str) -> Schema:
    """What each scheme asks of a board on this kind of lattice."""
    rules = [{"if": named("scheme", name), "then": _scheme(name, kind)} for name in SCHEMES]
    return {"allOf": rules}


def _scheme(name: str, kind: str) -> Schema | bool:
    """The dimensions and the t that a scheme takes, found by asking it. False if it takes none."""
    every_t = *range(1, 2 * len(AXES) + 1), None
    allowed = {d: [t for t in every_t if _exists(name, d, t, kind)] for d in _DIMENSIONS}
    choices = [
        {"properties": {"shape": of_length(d), "t": {"enum": ts}}}
        for d, ts in allowed.items()
        if ts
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
