"""A folder of progress and settings for each browser, found by its cookie."""

import hashlib
import re
import secrets
from pathlib import Path

_TOKEN_BYTES = 32
_TOKEN = re.compile(f"[0-9a-f]{{{2 * _TOKEN_BYTES}}}")


def new_token() -> str:
    """The value of a newcomer's cookie. Nothing is stored for it until a game starts."""
    return secrets.token_hex(_TOKEN_BYTES)


def is_token(text: str) -> bool:
    """Whether `new_token` could have given this."""
    return _TOKEN.fullmatch(text) is not None


class Visitors:
    """The folders under `root`, of which there may be `most`."""

    def __init__(self, root: Path, most: int) -> None:
        self._root, self._most = root, most

    def has_room_for(self, token: str) -> bool:
        """Whether this visitor has a folder, or can be given one."""
        return self._folder(token).is_dir() or len(list(self._root.glob("*/"))) < self._most

    def home_of(self, token: str) -> Path:
        """This visitor's folder, made if need be. Raises OSError."""
        folder = self._folder(token)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder

    def _folder(self, token: str) -> Path:
        # By its hash, a cookie can spell no path, and a folder's name gives away no cookie.
        return self._root / hashlib.sha256(token.encode()).hexdigest()[:32]
