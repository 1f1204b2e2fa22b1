"""Which spellings in a file are one name, for nodes and for colors."""

import re
import unicodedata
from collections.abc import Callable

import numpy as np

from blindwalk.errors import quote
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.text import remark
from blindwalk.lattice.palette import Name, fold, likeness

_PLAIN_NUMBER = re.compile("0|-?[1-9][0-9]*")


def written_name(field: object) -> str:
    """The name of a node or a color, exactly as it is written."""
    return str(list(field) if isinstance(field, tuple) else field)


def node_name(field: object) -> str:
    """The name of a node. `3.0` is the 3 that a spreadsheet made of it; `007` stays as it is."""
    text = unicodedata.normalize("NFC", written_name(field).strip())
    if "." in text and re.fullmatch(r"[0-9]+\.00?", text):
        return text.partition(".")[0]
    return text


def names_meant(
    spellings: list[Name], where: Callable[[int], str], options: ReadOptions, known: int = 0
) -> list[Name]:
    """For each of the `spellings`, the color's name: its first spelling, or its number.

    `where` tells the place in the file of the spelling with a given index, for a note. So many at
    the start are `known` already, and need none.
    """
    if options.literal:
        # A number is still a number, if that is how it would be written out again.
        return [fold(name) if _PLAIN_NUMBER.fullmatch(str(name)) else name for name in spellings]
    first: dict[Name, Name] = {}
    colors = []
    for spelling in spellings:
        key = fold(spelling)
        name = key if isinstance(key, int) else node_name(spelling)
        # Most names are their own key, and then one string serves as both.
        colors.append(first.setdefault(name if name == key else key, name))
    if alike := first_alike(list(map(str, spellings)), lambda name: str(fold(name)), known):
        later, both = alike
        options.interprets(where(later), f"{both} are taken as one color")
    if alike := first_alike(list(map(str, colors)), likeness, known):
        later, both = alike
        remark(where(later), f"{both} are taken as two colors")
    return colors


def first_alike(
    names: list[str], key: Callable[[str], str], start: int = 0
) -> tuple[int, str] | None:
    """The first name from `start` that has another, earlier name's `key`, and the two quoted."""
    # Hashes find the few suspects, without a second copy of every name.
    hashes = np.fromiter((hash(key(name)) for name in names), np.int64, len(names))
    ordered = np.sort(hashes)
    suspects = np.isin(hashes, ordered[1:][ordered[1:] == ordered[:-1]])
    first: dict[str, str] = {}
    for place in np.flatnonzero(suspects):
        name = names[place]
        if (other := first.setdefault(key(name), name)) != name and place >= start:
            return int(place), f"{quote(name)} and {quote(other)}"
    return None
