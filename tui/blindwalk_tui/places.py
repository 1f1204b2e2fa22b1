"""Where files live."""

import os
from pathlib import Path

import platformdirs


def _home() -> Path | None:
    home = os.environ.get("BLINDWALK_HOME")
    return Path(home).expanduser().absolute() if home else None


def store_path() -> Path:
    """The file that holds progress and saved games."""
    return (_home() or platformdirs.user_data_path("blindwalk", False)) / "progress.sqlite3"


def paintings_path() -> Path:
    """The folder that paintings are saved in."""
    return store_path().with_name("paintings")


def settings_path() -> Path:
    """The settings file."""
    return (_home() or platformdirs.user_config_path("blindwalk", False)) / "settings.toml"
