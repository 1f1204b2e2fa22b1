"""What a program can see of Blindwalk: its objects, signatures, flags and JSON keys.

It was run on each release to make the released_interface files.
"""

import inspect
import json

import typer

import blindwalk as bw
from blindwalk_tui.cli import app
from tests.boards import SQUARE_WALK
from tests.commands.running import commands, run


def samples():
    """One of each kind of public object, by the name of its type, each after some use."""
    scheme = bw.make_scheme("color2", (9, 9))
    board, decoding = bw.Board(scheme), scheme.decode([1, 6, 4, 11])
    puzzle = bw.Puzzle(board, start=(4, 2))
    game = bw.Game(puzzle).replay(["+x", "hint", "-x", "+y", "-y", "guess 4,2"])
    found = {
        "Board": board,
        "Decoding": decoding,
        "Game": game,
        "Graph": bw.Graph([("a", "b", "red"), ("b", "a", "blue")]),
        "InputError": bw.InputError("no"),
        "InputWarning": bw.InputWarning("hm"),
        "Lattice": board.lattice,
        "Location": bw.locate(board, board.read(SQUARE_WALK[:2])),
        "Meter": decoding.meter,
        "Observation": bw.Observation(1, 0),
        "OrthogonalArray": bw.OrthogonalArray(5, 2),
        "Outcome": game.outcome,
        "Palette": board.palette,
        "Par": puzzle.par,
        "Preset": bw.Preset(),
        "Puzzle": puzzle,
        "Scheme": scheme,
        "Step": decoding.steps[0],
        "Strategy": bw.solve(board),
        "Tracker": bw.Tracker(board).see(1),
        "Verdict": bw.check_board(board, 3),
        "View": game.view,
    }
    # Release 0.1.0 has no such function.
    if hasattr(bw, "design"):
        found["Design"] = bw.design(bw.Lattice((2, 2)), 1)
    return found


def parameters(function):
    """`name`, `name=default`, or either with its kind in front if that is not the usual."""
    found = []
    for parameter in inspect.signature(function).parameters.values():
        if not parameter.name.startswith("_"):
            text = parameter.name
            if parameter.default is not parameter.empty:
                text += f"={parameter.default!r}"
            if parameter.kind != parameter.POSITIONAL_OR_KEYWORD:
                text = f"{parameter.kind.description} {text}"
            found.append(text)
    return found


def signatures(names):
    found = {}
    for name in names:
        thing = getattr(bw, name)
        if not (inspect.isclass(thing) and issubclass(thing, Exception)):
            found[name] = parameters(thing)
    for kind, sample in samples().items():
        for name in _public(sample):
            if inspect.ismethod(member := getattr(sample, name)):
                found[f"{kind}.{name}"] = parameters(member)
    return found


def attributes():
    return {kind: _public(sample) for kind, sample in samples().items()}


def flags():
    """Each command's options and arguments, with `=` after an option that takes a value."""
    root = typer.main.get_command(app)
    found = {}
    for name, command in {"blindwalk": root, **commands()}.items():
        found[name] = []
        for parameter in command.params:
            if parameter.param_type_name == "argument":
                found[name].append("an argument")
            else:
                value = "" if parameter.is_flag else "="
                found[name] += [flag + value for flag in parameter.opts + parameter.secondary_opts]
    return found


def json_keys(lines):
    return {command: sorted(_keys(json.loads(run(command)[1]))) for command in lines}


def _keys(value, path=""):
    if isinstance(value, list):
        return {key for item in value for key in _keys(item, path)}
    if isinstance(value, dict):
        inner = (_keys(item, f"{path}{key}.") for key, item in value.items())
        return {path + key for key in value}.union(*inner)
    return set()


def _public(thing):
    inherited = dir(Exception) if isinstance(thing, Exception) else []
    return [name for name in dir(thing) if not name.startswith("_") and name not in inherited]
