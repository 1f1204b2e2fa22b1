"""The labels of an automaton, where one arrow may stand for several symbols."""

import re
from collections.abc import Iterator, Sequence

from blindwalk.errors import InputError
from blindwalk.formats.graphs.attributes import Record
from blindwalk.formats.graphs.options import ReadOptions

MAX_EDGES = 100_000
_BRACKET_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


def one_symbol_each(
    records: Sequence[Record], key: str, options: ReadOptions, unit: str
) -> Iterator[Record]:
    """An edge for each symbol in the label that a record has under `key`."""
    if options.literal:
        yield from records
        return
    labels = [str(record.values.get(key, "")) for record in records]
    whole = {label.strip() for label in labels}
    symbols = {label: symbols_in(label, whole) for label in set(labels)}
    if sum(len(symbols[label]) - 1 for label in labels) > MAX_EDGES:
        raise InputError(f"the labels list over {MAX_EDGES:,} further symbols; see --literal")
    for record, label in zip(records, labels, strict=True):
        where = f"{unit} {record.number}"
        if len(symbols[label]) > 1:
            options.interprets(where, "a label with a list is read as one edge for each symbol")
        elif "\n" in label.strip():
            options.interprets(where, "the lines of a label are joined into one color")
        for symbol in symbols[label]:
            yield record.having(key, symbol)


def symbols_in(label: str, whole: set[str]) -> list[str]:
    """The symbols that a label lists. `whole` holds every label of the graph.

    Lines are a list if each is a character or an input/output, or if one is a label elsewhere.
    Otherwise a line is only the rest of the line above, as the output is in LearnLib's labels.
    """
    lines = [" ".join(line.split()) for line in label.split("\n") if line.strip()] or [""]
    if all("/" in line or len(line) == 1 for line in lines) or whole.intersection(lines):
        return [symbol for line in lines for symbol in _transitions(line)]
    first, *rest = lines
    listed = _transitions(first) if not rest or " | " in first else [first]
    return [" ".join((symbol, *rest)) for symbol in listed]


def _transitions(line: str) -> list[str]:
    """`x,y/0` is x/0 and y/0, and `x/0, y/1` is what it says. `x/0,1` has one input."""
    if "->" in line or "→" in line:
        # A stack machine's `a, Z → AZ` lists no symbols.
        return [line]
    if len(parts := _listed(line)) > 1 and "/" in parts[-1] and "/" in parts[0]:
        return _with_outputs(parts)
    inputs, slash, output = line.partition("/")
    space = " " if inputs.endswith(" ") else ""
    return [symbol + space + slash + output for symbol in _listed(inputs.strip())]


def _with_outputs(parts: list[str]) -> list[str]:
    """Each part that has no output takes that of the next one that has."""
    transitions, output = [], ""
    for part in reversed(parts):
        if found := re.search(" ?/.*", part):
            output = found[0]
        transitions.append(part if found else part + output)
    return transitions[::-1]


def _listed(text: str) -> list[str]:
    """The parts between bars, or else between commas, outside any brackets."""
    for mark in "|,":
        parts = [part.strip() for part in _split(text, mark)]
        # A comma between phrases is only punctuation.
        phrases = mark == "," and any(" " in part.partition("/")[0].strip() for part in parts)
        if len(parts) > 1 and all(parts) and not phrases:
            return parts
    return [text]


def _split(text: str, mark: str) -> Iterator[str]:
    depth, start = 0, 0
    for place, character in enumerate(text):
        depth += _BRACKET_DEPTH.get(character, 0)
        if character == mark and depth == 0:
            yield text[start:place]
            start = place + 1
    yield text[start:]
