"""`settings`: those in force."""

import json

from blindwalk.pictures.words import safe
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.places import settings_path
from blindwalk_tui.settings import SWITCHES, load_settings


def run() -> None:
    """Check the settings file, and print what is in force.

    \b
    Example:
      blindwalk settings
    """
    loaded = load_settings()
    tell(f"the settings file is {safe(str(settings_path()))}")
    for name in "theme", *SWITCHES:
        setting = f"{name} = {json.dumps(getattr(loaded, name))}"
        if name == "ascii" and not loaded.ascii_given:
            setting = f"# {setting}  (left out, the terminal decides)"
        print(setting)
    print("\n[keys]")
    for action, keys in loaded.keymap.keys.items():
        print(f"{action} = {json.dumps(keys, ensure_ascii=False)}")
