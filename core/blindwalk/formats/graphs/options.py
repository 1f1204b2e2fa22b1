"""What the user says about a graph file, and the notes on what a reader decides without being told.

A reader that would interpret something asks its `ReadOptions` first. The answer is no if the user
has overruled that, and otherwise the user gets a note that names the flag which would.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from blindwalk.errors import InputError, quote
from blindwalk.formats.text import Remarks

TAIL_KEYS = ("from", "source", "tail", "src")
HEAD_KEYS = ("to", "target", "head", "dst")
COLOR_KEYS = ("color", "colour")
# What stands for the color where nothing is called so.
LABEL_KEYS = ("label", "symbol", "edge_color", "edge color", "edge_label", "edge label")
# The color of every edge, where colors are ignored.
SOLE_COLOR = 0


@dataclass(frozen=True)
class ReadOptions:
    """The arguments of `read_graph`, for one file.

    Unless it is `flagged`, as a puzzle file is not, no flag overrules a note.
    """

    undirected: bool = False
    ignore_colors: bool = False
    columns: tuple[str, str] | None = None
    color_by: str | None = None
    literal: bool = False
    as_listed: bool = False
    flagged: bool = True
    _remarks: Remarks = field(default_factory=Remarks, init=False, repr=False, compare=False)

    @property
    def end_keys(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The names, in lower case, that an edge's tail may be under, and those for its head."""
        if self.columns is None:
            return TAIL_KEYS, HEAD_KEYS
        tail, head = self.columns
        return (tail.casefold(),), (head.casefold(),)

    @property
    def color_keys(self) -> tuple[str, ...]:
        """The names, in lower case, that an edge's color may be under, the likeliest first."""
        if self.color_by is None:
            return COLOR_KEYS + LABEL_KEYS
        return (self.color_by.strip().casefold(),)

    def interprets(self, where: int | str, reading: str) -> bool:
        """Whether to take this `reading` of a name or a label, which is then noted."""
        if not self.literal:
            self.note(where, reading, "--literal")
        return not self.literal

    def follows_drawing(self, where: int | str, reading: str) -> bool:
        """Whether to take this `reading` of how an edge is drawn, which is then noted."""
        if not self.as_listed:
            self.note(where, reading, "--as-listed")
        return not self.as_listed

    def note(self, where: int | str, reading: str, flag: str | None = None) -> None:
        """Tell the user, once, how something is read, and which `flag` overrules that."""
        overruling = f" (overrule with {flag})" if flag and self.flagged else ""
        self._remarks.once(where, reading + overruling)

    def refuse_columns(self, kind: str) -> None:
        """Raise InputError if columns are named for this `kind` of file, which has none."""
        if self.columns is not None:
            raise InputError(f"--columns is for a table or JSON records, and this is {kind}")


def as_columns(columns: str | Sequence[str | int] | None) -> tuple[str, str] | None:
    """The two columns in a pair, or in text such as "stop1,stop2". Raises InputError for others."""
    if columns is None:
        return None
    parts = columns.split(",") if isinstance(columns, str) else columns
    names = [str(part).strip() for part in parts] if isinstance(parts, Sequence) else []
    if len(names) != 2 or not all(names) or names[0].casefold() == names[1].casefold():
        raise InputError(f"--columns takes two different columns, FROM,TO, not {quote(columns)}")
    return names[0], names[1]
