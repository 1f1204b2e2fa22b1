"""The orthogonal array as a table, in which the player looks up the values seen."""

from functools import cached_property
from typing import NamedTuple

from blindwalk.lattice.notation import spell_node
from blindwalk.schemes.array_scheme import ArrayScheme
from blindwalk_tui.art.figures.figure import Clues, Figure
from blindwalk_tui.art.lines import Line, beside, line
from blindwalk_tui.art.themes import hue


class ArrayEntry(NamedTuple):
    """The `value` in a `column` of one row. It is `carried` if its `step` showed another row."""

    step: int
    column: int
    value: int
    carried: bool


def array_scheme(clues: Clues) -> ArrayScheme:
    """The scheme of a figure that draws the array."""
    assert isinstance(clues.scheme, ArrayScheme)
    return clues.scheme


def entries_seen(clues: Clues) -> list[ArrayEntry]:
    """What the first color in each column tells of the row of the first link's lower end."""
    scheme, sightings = array_scheme(clues), clues.sightings
    entries: dict[int, ArrayEntry] = {}
    for seen in sightings:
        gap, column = clues.rank_gap(seen), scheme.heading(seen.color) + 1
        value = scheme.carried_value(seen.color, sightings[0].color, gap)
        entries.setdefault(column, ArrayEntry(seen.step, column, value, carried=gap != 0))
    return list(entries.values())


def carried_note(entries: list[ArrayEntry]) -> Line:
    """Says so if a value on show is not the one that was seen."""
    steps = [str(entry.step) for entry in entries if entry.carried]
    if not steps:
        return ()
    return line((f"Step {','.join(steps)}: worked over from its own row.", "dim"))


class ArrayTable(Figure, frozen=True, dict=True):
    """For `colord` and `undircolor`, on a board of at most 26 nodes."""

    @cached_property
    def entries(self) -> list[ArrayEntry]:
        """The values seen so far."""
        return entries_seen(self.clues)

    @cached_property
    def rows_left(self) -> list[int]:
        """The rows that have the first of those values. The rest are the player's to look up."""
        scheme = array_scheme(self.clues)
        return [
            row
            for row in range(scheme.lattice.size)
            if all(scheme.array.entry(row, seen.column) == seen.value for seen in self.entries[:1])
        ]

    def lines(self) -> list[Line]:
        """The table in two halves, and what to look for in it."""
        rows = list(map(self._row, range(self.clues.scheme.lattice.size)))
        half, head = -(-len(rows) // 2), self._head()
        table = beside([head, *rows[:half]], [head, *rows[half:]], 3)
        return [*table, (), *self._task()]

    @property
    def _columns(self) -> range:
        return range(1, self.clues.scheme.lattice.headings + 1)

    def _head(self) -> Line:
        name = self.clues.scheme.heading_name
        titles = "".join(f" {column}{name(column - 1)}" for column in self._columns)
        return line((" node ", "dim"), (titles, "key"))

    def _row(self, row: int) -> Line:
        scheme, left = array_scheme(self.clues), row in self.rows_left
        runs = [(f"{spell_node(scheme.lattice.node(row)):>5} ", "title")]
        seen = {entry.column for entry in self.entries}
        for column in self._columns:
            ink = hue(column, "lit" if column in seen else "edge")
            runs.append((f" {scheme.array.entry(row, column)} ", ink))
        return tuple(runs) if left else tuple((text, "faint") for text, _ in runs)

    def _task(self) -> list[Line]:
        if not self.entries:
            return [line(("A row for each lower end.", "dim"))]
        if len(self.entries) == 1:
            return [line((f"{len(self.rows_left)} rows are left.", "title"))]
        first, last = self.entries[0], self.entries[-1]
        task = line((f"Which lit row has {last.value} in column {last.column}?", "title"))
        if last.carried:
            note = f"Step {last.step} saw another row. Here it is {last.value}."
        else:
            note = f"That is step {first.step}'s lower end."
        return [task, line((note, "dim"))]
