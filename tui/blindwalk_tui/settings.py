"""The settings: their file, and what overrules it."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, TextIO

from msgspec import Struct, field, structs

from blindwalk.errors import InputError, choose, quote, within
from blindwalk.formats.text import line_at, reading
from blindwalk_tui.actions import BY_NAME
from blindwalk_tui.art.themes import THEMES
from blindwalk_tui.charset import needs_ascii
from blindwalk_tui.keys import DEFAULT_KEYS, Keymap, key_name
from blindwalk_tui.places import settings_path
from blindwalk_tui.whole_file import writing

MAX_BYTES = 2**20
SWITCHES = "ascii", "animation", "ghosts"
_ON_OR_OFF = {"true": True, "on": True, "yes": True, "false": False, "off": False, "no": False}


class Settings(Struct, frozen=True):
    """What the settings file says, or the defaults."""

    theme: str = "dark"
    ascii: bool = False
    animation: bool = True
    keymap: Keymap = field(default_factory=Keymap)
    ghosts: bool = False
    # Whether the file gives `ascii`. If it does not, the terminal decides.
    ascii_given: bool = False


def load_settings() -> Settings:
    """The settings in the file. Raises InputError, naming the line, if it has a mistake."""
    with _settings_text() as text:
        return parse_settings(text)


def parse_settings(text: str) -> Settings:
    """The settings in this TOML text. Raises InputError, naming the line of a mistake."""
    found: dict[str, Any] = {}
    for written, value in _toml(text).items():
        with _at(text, written):
            name = choose("setting", written, ("theme", *SWITCHES, "keys"))
            if name == "theme":
                found[name] = _theme(str(value))
            elif name != "keys":
                found[name] = _ON_OR_OFF[choose("value", str(value), _ON_OR_OFF)]
            elif not isinstance(value, dict):
                raise InputError('keys go under [keys], one a line, like guess = "g"')
        if name == "keys":
            found["keymap"] = _keymap(value, text)
    return Settings(**found, ascii_given="ascii" in found)


def save_setting(name: str, value: str | bool) -> None:
    """Change one setting, and keep the rest of the file as its owner wrote it."""
    # A whole second TOML library, which nothing else needs.
    import tomlkit

    with _settings_text() as text:
        # A file with a mistake is left for its owner to mend.
        parse_settings(text)
        document = tomlkit.parse(text)
    document[next((key for key in document if key.casefold() == name), name)] = value
    with writing(settings_path(), replace=True, parents=True) as file:
        file.write(tomlkit.dumps(document))


def overruled(
    settings: Settings, *, ascii: bool, theme: str | None, no_animation: bool
) -> Settings:
    """The settings, under the command line's flags."""
    return structs.replace(
        settings,
        theme=choose("theme", theme or settings.theme, THEMES),
        ascii=ascii or settings.ascii,
        animation=settings.animation and not no_animation,
    )


def for_terminal(settings: Settings, terminal: TextIO) -> Settings:
    """The settings, with ASCII where the terminal needs it and the file does not say."""
    if needs_ascii(terminal) and not settings.ascii_given:
        return structs.replace(settings, ascii=True)
    return settings


def _theme(written: str) -> str:
    letters = re.sub(r"[-_ ]", "", written).casefold().replace("colour", "color")
    names = {name.replace("-", ""): name for name in THEMES}
    return choose("theme", names.get(letters, written), THEMES)


def _settings_text() -> AbstractContextManager[str]:
    """The text of the settings file, which is empty if there is no file."""
    try:
        exists = settings_path().exists()
    except OSError:
        exists = False
    return reading(settings_path(), MAX_BYTES, may_be_empty=True) if exists else nullcontext("")


def _toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text + "\n")
    except (RecursionError, ValueError) as error:
        place = re.search(r"(.*) \(at (?:line (\d+))?", str(error))
        number = place[2] if place and place[2] else line_at(text, len(text.rstrip()))
        cause = place[1].lower() if place else "a value is too long or nested too deeply"
        if cause == "invalid value":
            cause += '; text goes in "quotes", and a switch is true or false'
        cause = cause.replace("cannot overwrite a value", "this setting is given twice")
        raise InputError(f"line {number}: {cause}") from None


@contextmanager
def _at(text: str, key: str) -> Iterator[None]:
    name = rf"""["']?{re.escape(key)}["']?[ \t]*[=\].]"""
    found = re.search(rf"^[ \t\[]*{name}", text, re.M) or re.search(name, text)
    with within(f"line {line_at(text, found.start()) if found else 1}"):
        yield


def _keymap(table: dict[str, Any], text: str) -> Keymap:
    chosen: dict[str, tuple[str, ...]] = {}
    owners: dict[str, str] = {}
    for written, value in table.items():
        with _at(text, written):
            action = written.strip().casefold()
            if action not in DEFAULT_KEYS:
                raise InputError(
                    f"unknown action {quote(written)}; `blindwalk settings` lists them"
                )
            listed = value if isinstance(value, list) else [value]
            chosen[action] = tuple(key_name(str(key)) for key in listed)
            for key in chosen[action]:
                owner = owners.setdefault(key, written)
                shared = all(
                    key in DEFAULT_KEYS[name.strip().casefold()] for name in (owner, written)
                )
                if owner != written and not shared:
                    raise InputError(f"{quote(key)} is already the key for {owners[key]}")
    keymap = Keymap(chosen)
    for action, keys in keymap.keys.items():
        if not (keys or BY_NAME[action].optional):
            with _at(text, action if action in chosen else owners[DEFAULT_KEYS[action][0]]):
                raise InputError(f"this leaves {action} with no key")
    return keymap
