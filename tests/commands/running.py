import json
import shlex

from typer.testing import CliRunner

from blindwalk_tui.cli import app

COMMAND = ["-m", "blindwalk_tui"]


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
