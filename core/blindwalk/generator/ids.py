"""Puzzle IDs: the generator's version, a code that spells the recipe, and the seed's token.

In `bw1-dsm2-k3x9q7ab` the code is `dsm2`. Each kind of puzzle spells and reads its own codes.
"""

import re
import secrets
import unicodedata

from blindwalk.errors import InputError, quote
from blindwalk.generator.stream import Stream
from blindwalk.lattice.convert import as_int
from blindwalk.lattice.notation import plain

VERSION = 1
_ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz"
_TOKEN = re.compile(f"[{_ALPHABET}]{{8}}")


def token_of(seed: str | int | None) -> str:
    """Eight characters that stand for any text, or a number's digits; random ones for None."""
    if seed is not None and not isinstance(seed, str):
        seed = str(as_int(seed, "a seed that is not text"))
    stream = Stream(secrets.token_hex() if seed is None else unicodedata.normalize("NFC", seed))
    return "".join(stream.choice(_ALPHABET) for _ in range(8))


def spell_id(code: str, token: str) -> str:
    """The ID with this code and token."""
    return f"bw{VERSION}-{code}-{token}"


def split_id(text: str) -> tuple[str, str | None]:
    """The code of an ID, and its token, which is None unless it is whole.

    Raises InputError for an ID of a later version. Text that is no ID has the empty code.
    """
    version, _, rest = tidy_id(text).partition("-")
    if version != f"bw{VERSION}":
        if looks_like_id(text):
            raise InputError(f"{quote(text)} comes from a newer Blindwalk; upgrade to play it")
        return "", None
    code, _, token = rest.rpartition("-")
    return code, token if _TOKEN.fullmatch(token) else None


def looks_like_id(text: str) -> bool:
    """Whether the text is meant as an ID, of any version, whole or not."""
    return bool(re.fullmatch(r"bw[0-9]+-[^./\\]*", tidy_id(text)))


def tidy_id(text: str) -> str:
    """An ID as it was written. Chat programs turn hyphens into dashes."""
    return re.sub("[\u2010-\u2015]", "-", plain(str(text))).casefold()
