"""Lists in brackets, as JSON, Python and NumPy print them, however their lines are broken."""

import json
import re
from collections.abc import Iterator

from blindwalk.errors import InputError
from blindwalk.formats.cells import without_numpy_types
from blindwalk.formats.documents import MAX_NESTING

# The line on which a list starts, and its items.
Listed = tuple[int, list[str]]

LIST_START = re.compile(r"^[^\S\n]*+(?:(?:np\.)?(?:array|tensor|list))?[\[(]", re.MULTILINE)
_QUOTED = r""""(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'"""
_TOKEN = re.compile(rf"""[\[\]()]|(?:{_QUOTED}|[^\[\]()])++""")
_ITEM = re.compile(rf"""{_QUOTED}|[^\s,;]+""")
_ITEM_WITH_SPACES = re.compile(rf"""{_QUOTED}|[^\s,;][^,;\n]*""")
# What may stand between lists: commas, comments, and the words of NumPy's reprs.
_BETWEEN = re.compile(
    r"""(?:[\s,;]|\#\s.*|(?:np\.)?(?:array|tensor|list)|dtype=[\w.'"<>|]+|shape=)*+"""
)


def innermost_lists(text: str, line: int, most: int) -> list[Listed] | None:
    """Each list that holds no other, where `text` starts at `line`. None if the text is not all
    lists. A list is cut off once it has more than `most` items."""
    text = re.sub(r"shape=\([\d, ]*\)", "", without_numpy_types(text))
    found: list[Listed] = []
    depth, opened, content = 0, None, ""
    for token in _TOKEN.finditer(text):
        piece = token[0]
        if piece in "[(":
            if not _BETWEEN.fullmatch(content):
                return _mixed(depth, line)
            depth, opened, content = depth + 1, line, ""
            if depth > MAX_NESTING:
                raise InputError(f"lists are nested too deeply: the limit is {MAX_NESTING} levels")
        elif piece in "])":
            if not depth:
                return None
            if opened is not None:
                found.append((opened, list(_items(content, opened, most))))
            elif not _BETWEEN.fullmatch(content):
                return _mixed(depth, line)
            depth, opened, content = depth - 1, None, ""
        else:
            content = piece
            line += piece.count("\n")
    if depth:
        raise InputError(f"line {opened or line}: the list is not closed")
    return found if _BETWEEN.fullmatch(content) else None


def _mixed(depth: int, line: int) -> list[Listed] | None:
    """Raise InputError for text inside a list of lists.

    Outside any list, other text means that the file is a table after all.
    """
    if depth:
        raise InputError(f"line {line}: expected only lists beside a list; was it printed in full?")
    return None


def _items(content: str, line: int, most: int) -> Iterator[str]:
    if re.search(r",\s*,", content) and not re.search("['\"]", content):
        raise InputError(f"line {line}: an empty cell stands where a color should")
    pattern = _ITEM_WITH_SPACES if "," in content else _ITEM
    for _, found in zip(range(most + 1), pattern.finditer(content), strict=False):
        item = found[0].strip()
        if item == "...":
            raise InputError(f"line {line}: NumPy left part of this out; print it with tolist()")
        if item[0] in "\"'" and item[-1] == item[0] and len(item) > 1:
            yield _unquoted(item)
        else:
            # NumPy prints 3.0 as `3.`.
            yield item[:-1] if item[-1] == "." and item[:-1].isdigit() else item


def _unquoted(item: str) -> str:
    if item[0] == '"' and "\\" in item:
        try:
            return str(json.loads(item)).encode(errors="replace").decode()
        except ValueError:
            pass
    return item[1:-1]
