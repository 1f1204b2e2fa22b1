import json
import shlex

import typer
from typer.testing import CliRunner

from blindwalk_tui.cli import app

COMMAND = ["-m", "blindwalk_tui"]


def commands():
    """Each command by its name, loaded as it is when chosen."""
    root = typer.main.get_command(app)
    return {name: root.resolve_command(typer.Context(root), [name])[1] for name in root.commands}


def run(line, *more, input=None):
    result = CliRunner().invoke(
        app, [*shlex.split(line), *map(str, more)], input=input, catch_exceptions=False
    )
    return result.exit_code, result.stdout, result.stderr


def output(line, *more, status=0, input=None):
    code, out, err = run(line, *more, input=input)
    assert code == status, err
    return out


def json_lines(line, *more, **options):
    return [json.loads(row) for row in output(line, *more, **options).splitlines()]
