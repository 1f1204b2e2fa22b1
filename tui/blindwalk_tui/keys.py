"""Keys as the settings file names them, and which action each belongs to."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cached_property

from blindwalk.errors import InputError, quote
from blindwalk_tui.actions import ACTIONS

DEFAULT_KEYS = {action.name: action.keys for action in ACTIONS}

_NAMED = "up|down|left|right|space|enter|escape|tab|home|end|pageup|pagedown|insert|delete"
_KEY = re.compile(rf"((alt\+)?(ctrl\+)?(shift\+)?({_NAMED}|f[1-9]|f1[0-2]))|(alt|ctrl)\+[a-z]")
_SPELLINGS = {"esc": "escape", "return": "enter", "pgup": "pageup", "pgdn": "pagedown"}
# Typing a node needs these, and a terminal sends the control keys as other keys.
_RESERVED = {*"0123456789,", "backspace", "ctrl+c", "ctrl+h", "ctrl+i", "ctrl+m"}
_SHOWN = {"right": "→", "up": "↑", "left": "←", "down": "↓", "escape": "Esc"}
_SHOWN |= {"pageup": "PgUp", "pagedown": "PgDn"}


def key_name(text: str) -> str:
    """A key's name as it is stored.

    One character stands for itself, and longer names are in any letter case.
    """
    name = "space" if text == " " else unicodedata.normalize("NFC", text.strip())
    if len(name) > 1:
        name = name.casefold().replace(" ", "")
        name = _SPELLINGS.get(name, name)
    if name in _RESERVED:
        raise InputError(f"the key {quote(name)} cannot be remapped")
    if not ((len(name) == 1 and name.isprintable()) or _KEY.fullmatch(name)):
        raise InputError(
            f"{quote(text)} is not a key; try a character, or a name like f1 or ctrl+g"
        )
    return name


class Keymap:
    """Each action's keys.

    A chosen key is taken away from any action that had it by default, unless they shared it.
    """

    def __init__(self, chosen: Mapping[str, tuple[str, ...]] | None = None) -> None:
        chosen = chosen or {}
        taken = {key for a, keys in chosen.items() for key in keys if key not in DEFAULT_KEYS[a]}
        self.keys = {
            action: chosen.get(action, tuple(key for key in keys if key not in taken))
            for action, keys in DEFAULT_KEYS.items()
        }
        # The settings may be older than an optional action, which then needs a key all the same.
        for action in ACTIONS:
            if action.optional and action.name not in chosen and not self.keys[action.name]:
                self.keys[action.name] = self._free_key(action.keys)
        self.actions = {key: action for action, keys in self.keys.items() for key in keys}

    def _free_key(self, lost: tuple[str, ...]) -> tuple[str, ...]:
        """The capital of a lost letter, or else a function key. Empty if none is free."""
        used = {key for keys in self.keys.values() for key in keys}
        spares = [key.upper() for key in lost if len(key) == 1] + [f"f{n}" for n in range(2, 13)]
        return tuple(key for key in spares if key not in used)[:1]

    @cached_property
    def labels(self) -> dict[str, str]:
        """Each action's first key, as the screen shows it. Empty if it has none."""
        return {action: shown(keys[0]) if keys else "" for action, keys in self.keys.items()}


def shown(key: str) -> str:
    """A key as the screen shows it."""
    if len(key) == 1:
        return key
    return "+".join(_SHOWN.get(part, part.capitalize()) for part in key.split("+"))
