"""What a word of DOT says: as a name, and as the label that Graphviz draws."""

import html
import re
import sys
from collections.abc import Mapping

STRING = r'"(?:[^"\\]|\\(?s:.))*+"'
ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|[A-Za-z][A-Za-z0-9]{1,30});")
_LINE_BREAKS = {"n": "\n", "l": "\n", "r": "\n", "\n": ""}


def name_text(word: str) -> str:
    """The name or value that a word spells, with no quotation marks."""
    if word.startswith('"'):
        word = re.sub(r'\\(["\\])|\\\n', r"\1", _joined(word))
    elif word.startswith("<"):
        word = word[1:-1]
    return ENTITY.sub(_character, word)


def label_text(word: str, names: Mapping[str, str]) -> str:
    """The text that is drawn for a label. `names` says what an escape such as `\\N` stands for."""
    if word.startswith('"'):
        escapes = {**_LINE_BREAKS, **names}
        word = re.sub(r"\\((?s:.))", lambda found: escapes.get(found[1], found[1]), _joined(word))
    elif word.startswith("<"):
        word = " ".join(word[1:-1].split())
        word = re.sub(r"(?i)<(br|/tr|hr)\b[^<>]*>", "\n", word)
        word = re.sub(r"(?i)</td\b[^<>]*>", " ", word)
        word = re.sub(r"<[^<>]*>", "", word)
    return ENTITY.sub(_character, word)


def _joined(word: str) -> str:
    return "".join(part[1:-1] for part in re.findall(STRING, word))


def _character(entity: re.Match[str]) -> str:
    if not (entity[1] or entity[2]):
        return html.unescape(entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return "\ufffd" if code > sys.maxunicode or 0xD800 <= code < 0xE000 else chr(code)
