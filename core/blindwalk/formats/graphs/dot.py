"""Graphviz's DOT, as `color` writes it, and as it is drawn when it comes from elsewhere."""

import re
from collections.abc import Iterator, Mapping

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.attributed import AttributedGraph, converted
from blindwalk.formats.graphs.attributes import Record
from blindwalk.formats.graphs.dot_colors import colors_in, ink_of
from blindwalk.formats.graphs.dot_syntax import DotGraph, parse_statements
from blindwalk.formats.graphs.drawings import as_drawn, color_key, respelled
from blindwalk.formats.graphs.marked_boards import stated_kind
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.symbols import one_symbol_each
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

# The name that `color` gives its graphs, whose labels are exactly their colors.
OWN_NAME = "blindwalk"
_COLOR_KEYS = ("label", "xlabel", "color")
_NO_OUTLINE = ("none", "plain", "plaintext")
_START_NAME = re.compile(r"(?i)_*(start|init|initial)_*\d*")
# For each `dir`, whether an arrowhead is drawn at the tail, and at the head.
_ARROWS = {"forward": (False, True), "back": (True, False), "both": (True, True)}
_ARROWS["none"] = False, False


def parse_dot(text: str, options: ReadOptions) -> Board | Graph:
    """The graph in a DOT text. An edge's color is its `label`, or else its `color`."""
    options.refuse_columns("DOT")
    dot = parse_statements(text)
    graph = AttributedGraph(dot.about, dot.nodes, dot.records, "line")
    if dot.name == OWN_NAME and (
        stated_kind(dot.about) or all("label" in each.values for each in dot.records)
    ):
        return converted(graph, options, None if options.color_by else ["label"])
    records = _without_start_arrows(list(_visible(dot, options)), dot.nodes, options)
    skipped = _ends(dot.records) - _ends(records)
    nodes = {node: values for node, values in dot.nodes.items() if node not in skipped}
    key = None if options.ignore_colors else color_key(records, _COLOR_KEYS, options)
    if key == "color":
        records = _inked(records, options)
    elif key and key.endswith("label"):
        _refuse_bare_sources(records, key, options)
        records = list(one_symbol_each(records, key, options, "line"))
        records = list(respelled(records, key, lambda label: re.sub(" ?/ ?", "/", label), options))
    graph = graph._replace(nodes=nodes, records=records)
    return converted(graph, options, [key] if key else None)


def _ends(records: list[Record]) -> set[object]:
    return {end for record in records for end in (record.tail, record.head)}


def _visible(dot: DotGraph, options: ReadOptions) -> Iterator[Record]:
    """The edges that a reader of the drawing would see, each the way that its arrowheads point."""
    for record in dot.records:
        where, values = f"line {record.number}", record.values
        no_ink = values.get("color") and not colors_in(str(values["color"]))
        invisible = "invis" in str(values.get("style")) or (no_ink and not values.get("label"))
        if invisible and options.follows_drawing(where, "an invisible edge is skipped"):
            continue
        at_tail, at_head = _ARROWS.get(str(values.get("dir")), (False, not record.two_way))
        at_tail &= values.get("arrowtail") != "none"
        at_head &= values.get("arrowhead") != "none"
        yield as_drawn(record, at_tail, at_head, options, where)


def _without_start_arrows(
    records: list[Record], nodes: Mapping[str, Mapping[str, str]], options: ReadOptions
) -> list[Record]:
    """The edges, less the arrows that point from nowhere at an automaton's first state.

    An arrow from a node that is not drawn is one. So is a bare arrow from a mere mark, such as a
    point, where every other edge has a label or a color.
    """
    entered = {record.head for record in records} | {r.tail for r in records if r.two_way}
    hidden = {node for node, values in nodes.items() if _is_hidden(values)}
    marks = {node for node, values in nodes.items() if _is_mark(values, options)} | hidden
    suspects = (marks - entered) - {record.tail for record in records if record.head in marks}
    others = [record for record in records if record.tail not in suspects]
    keys = options.color_keys if options.color_by else _COLOR_KEYS
    key = next((key for key in keys if all(each.values.get(key) for each in others)), None)
    states = {each.tail for each in records if key is None or each.values.get(key)} - hidden
    starts = suspects - states if others else set()
    kept = []
    for record in records:
        bare = "" if record.values.get("label") else "unlabelled "
        reading = f"skipped the {bare}arrow into {quote(record.head)} as a start arrow"
        if not (record.tail in starts and options.interprets(record.number, reading)):
            kept.append(record)
    return kept


def _refuse_bare_sources(records: list[Record], key: str, options: ReadOptions) -> None:
    """An unlabelled arrow from a node that is drawn as a state may be meant as a start arrow."""
    if not any(record.values.get(key) for record in records):
        return
    entered = {record.head for record in records}
    for number, tail, head, values, two_way in records:
        if not (values.get(key) or two_way or tail in entered or options.literal):
            raise InputError(
                f"line {number}: the edge from {quote(tail)} to {quote(head)} has no {key}; "
                f"if {quote(tail)} only marks the start, give it shape=point"
            )


def _is_hidden(node: Mapping[str, str]) -> bool:
    """Whether nothing is drawn for a node with these attributes."""
    no_size = all(re.fullmatch(r"0*\.?0+", node.get(side, "")) for side in ("width", "height"))
    no_outline = no_size or node.get("shape") in _NO_OUTLINE or node.get("peripheries") == "0"
    return "invis" in node.get("style", "") or (no_outline and not node["label"].strip())


def _is_mark(node: Mapping[str, str], options: ReadOptions) -> bool:
    """Whether a node is drawn as a point, a blank or a caption, and so may be no state."""
    if node.get("shape") == "point" or not node["label"].strip():
        return True
    # Where colors are ignored a bare arrow does no harm, so a node that has a name is kept.
    caption = node.get("shape") in _NO_OUTLINE or _START_NAME.fullmatch(node["label"])
    return bool(caption) and not options.ignore_colors


def _inked(records: list[Record], options: ReadOptions) -> list[Record]:
    """An edge for each color that is drawn, with one name for all the spellings of a color."""
    schemes = {record.values.get("colorscheme") for record in records}
    inked = []
    for record in records:
        written, scheme = str(record.values.get("color", "")), record.values.get("colorscheme")
        colors = [written]
        if not written.strip():
            options.note(record.number, "an edge with no color is black, as it is drawn")
            colors = ["black"]
        elif ":" in written or ";" in written:
            reading = "a list of colors is read as one edge for each"
            if colors_in(written) and options.interprets(record.number, reading):
                colors = colors_in(written)
        if scheme and len(schemes) > 1:
            colors = [f"/{scheme}/{color}" if color.isalnum() else color for color in colors]
        inked += [record.having("color", color) for color in colors]
    names = {str(record.values["color"]): record.number for record in reversed(inked)}
    unknown = [name for name in names if not ink_of(name) and "/" not in name]
    if unknown and not any(schemes) and not options.literal:
        reading = f"Graphviz would draw {quote(unknown[-1])} black, but here it is its own color"
        options.note(names[unknown[-1]], reading)
    return list(respelled(inked, "color", lambda color: ink_of(color) or color, options))
