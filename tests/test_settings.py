import pytest

from blindwalk import InputError
from blindwalk_tui.settings import load_settings, parse_settings, save_setting
from tests.formats.notes import CASES


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_settings_as_people_write_them(home, encoding):
    home.mkdir()
    text = 'Theme = "Colour-Blind"\r\nASCII = "Yes"\r\n\r\n[Keys]\r\nGuess = ["F2", "l"]\r\n'
    (home / "settings.toml").write_bytes(text.encode(encoding))
    settings = load_settings()
    assert (settings.theme, settings.ascii, settings.animation) == ("colorblind", True, True)
    assert settings.keymap.keys["guess"] == ("f2", "l")
    assert settings.keymap.keys["right"] == ("right", "d")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('ascii = true\ntheme = "neon"', "line 2: unknown theme 'neon'"),
        ("\n\nthme = 1", "line 3: unknown setting 'thme'"),
        ('ascii = true\ntheme = "dark', "line 2"),
        ('[keys]\nguess = "o"\njump = "j"', "line 3: unknown action 'jump'"),
        ('[keys]\nguess = "o"\nhint = "o"', "line 3: 'o' is already the key for guess"),
        ('[keys]\n\nguess = "q"', "line 3: this leaves quit with no key"),
        ("[keys]\nguess = 4", "line 2: the key '4' cannot be remapped"),
        ("animation = 3", "line 1: unknown value '3'"),
        ("theme = " + "[" * 5000, "line 1"),
    ],
)
def test_a_mistake_names_its_line(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_settings(text)


def test_saving_keeps_the_owners_file(home):
    save_setting("ascii", True)
    path = home / "settings.toml"
    path.write_text('# mine\nTheme = "dark"  # for now\n\n[keys]\nguess = "o"\n')
    save_setting("theme", "light")
    save_setting("animation", False)
    settings = load_settings()
    assert (settings.theme, settings.animation, settings.keymap.labels["guess"]) == (
        "light",
        False,
        "o",
    )
    assert path.read_text().startswith('# mine\nTheme = "light"  # for now\n')
    path.write_text("[[broken")
    with pytest.raises(InputError):
        save_setting("ascii", True)
    assert path.read_text() == "[[broken"


@pytest.mark.parametrize(
    ("file", "action", "key"),
    [("settings-hint-p.toml", "portal", "P"), ("settings-undo-z.toml", "down_left", "Z")],
)
def test_a_new_action_whose_keys_are_taken_gets_a_free_one(file, action, key):
    text = (CASES / file).read_text()
    keymap = parse_settings(text).keymap
    assert (keymap.keys[action], keymap.actions[key]) == ((key,), action)
    assert parse_settings(f'{text}copy = "{key}"').keymap.keys[action] == ("f2",)
    assert parse_settings(f"{text}{action} = []").keymap.keys[action] == ()
