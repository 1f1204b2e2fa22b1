"""A mend to Typer's completion script for zsh. Typer has no public way to change the script."""

from typer import _completion_shared

# zsh loads the installed file on the first Tab, and expects that very call to complete. Typer's
# script only defines the function that later calls use.
_FIRST_TAB = """
if [[ $funcstack[1] == _%(prog_name)s ]]; then
  %(complete_func)s "$@"
fi
"""


def mend_zsh_script() -> None:
    """Have `--install-completion` write a script that answers a shell's first Tab too."""
    _completion_shared._completion_scripts["zsh"] = (
        _completion_shared.COMPLETION_SCRIPT_ZSH + _FIRST_TAB
    )
