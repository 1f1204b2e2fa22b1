"""What Graphviz, yEd and Gephi files have in common: arrowheads, and inks beside labels."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from blindwalk.errors import quote
from blindwalk.formats.graphs.attributed import AttributedGraph, converted
from blindwalk.formats.graphs.attributes import Record, name_in
from blindwalk.formats.graphs.options import COLOR_KEYS, LABEL_KEYS, ReadOptions
from blindwalk.formats.graphs.symbols import one_symbol_each
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

# The attribute that holds the ink of an edge's line in yEd or Gephi, as `#rrggbb`.
DRAWN = "drawn"
_GRAY = re.compile(r"#(..)\1\1")


def as_drawn(
    record: Record, at_tail: bool, at_head: bool, options: ReadOptions, where: str
) -> Record:
    """The edge that has arrowheads at these ends. With two or none it runs both ways."""
    if at_tail == at_head:
        drawn = record._replace(two_way=True)
        reading = f"an edge with {'two arrowheads' if at_head else 'no arrowhead'} is two-way"
    else:
        tail, head = (record.tail, record.head) if at_head else (record.head, record.tail)
        drawn = record._replace(tail=tail, head=head, two_way=False)
        reading = "an edge runs the way that its arrowhead points"
    if drawn == record or options.undirected or not options.follows_drawing(where, reading):
        return record
    return drawn


def color_key(records: Sequence[Record], keys: Sequence[str], options: ReadOptions) -> str | None:
    """Which of the `keys` holds the color: the first that most edges have. None if none has any.

    Where others could, a note says so.
    """
    if options.color_by is not None:
        return options.color_keys[0]
    counts = Counter(
        key for key in keys for record in records if name_in(record.values.get(key)) is not None
    )
    if not counts:
        return None
    key = max(counts, key=counts.__getitem__)
    if rival := next((other for other in counts if other != key), None):
        taken, passed = (name.replace(DRAWN, "drawn color") for name in (key, rival))
        reading = f"they have both {taken}s and {passed}s; each {taken} is read as the color"
        options.note("edges", reading, f"--color-by {rival}")
    return key


def respelled(
    records: Sequence[Record], key: str, meaning: Callable[[str], str], options: ReadOptions
) -> Iterator[Record]:
    """The records, with one spelling for all the values under `key` that have one `meaning`."""
    first: dict[str, str] = {}
    spellings: dict[str, str] = {}
    noted = False
    for record in records:
        written = str(record.values.get(key, ""))
        if written not in spellings:
            spellings[written] = first.setdefault(meaning(written), written)
            if spellings[written] != written and not noted:
                both = f"{quote(written)} and {quote(spellings[written])}"
                noted = options.interprets(record.number, f"{both} are taken as one color")
        yield record.having(key, spellings[written]) if noted else record


def from_editor(graph: AttributedGraph, options: ReadOptions, yed: bool) -> Board | Graph:
    """The graph in a GraphML, GEXF or GML file, whose edges may have a DRAWN color.

    yEd shows an edge's label, so that comes before its ink. Gephi shows the ink alone.
    """
    records = list(graph.records)
    if options.ignore_colors:
        return converted(graph._replace(records=records), options)
    present = {
        key
        for record in records
        for key in record.values
        if name_in(record.values[key]) is not None
    }
    inks = {str(record.values[DRAWN]) for record in records if DRAWN in record.values}
    keys = [*COLOR_KEYS, *LABEL_KEYS, DRAWN] if yed else [*COLOR_KEYS, DRAWN, *LABEL_KEYS]
    # Both tools write an ink for edges that nobody has colored.
    uninked = len(inks) == 1 and bool(_GRAY.fullmatch(min(inks)))
    if uninked and present & {*COLOR_KEYS, *LABEL_KEYS}:
        keys.remove(DRAWN)
    key = color_key(records, keys, options)
    if key in (*COLOR_KEYS, "viz:color") and key not in present and inks:
        key = DRAWN
    elif key == DRAWN and options.color_by is None and present.intersection(keys) == {DRAWN}:
        if uninked or present != {DRAWN}:
            alike = ", and all are drawn alike" if uninked else ""
            options.note("edges", f"each drawn color is read as the color{alike}", "--color-by")
    elif key == "label" and yed:
        records = list(one_symbol_each(records, key, options, graph.unit))
    return converted(graph._replace(records=records), options, [key] if key else None)
