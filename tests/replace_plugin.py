"""A mypy plugin that checks `replace` on both kinds of record.

By itself mypy lets `dataclasses.replace` take a msgspec Struct, which fails when it runs, and lets
`structs.replace` take any field at all.
"""

from functools import partial

from mypy.plugin import Plugin
from mypy.plugins.dataclasses import replace_function_sig_callback
from mypy.types import Instance, TypeVarType, UnionType, get_proper_type

# Whether each function is the one for a Struct.
FOR_STRUCTS = {"dataclasses.replace": False, "msgspec.structs.replace": True}


class ReplacePlugin(Plugin):
    def get_function_signature_hook(self, fullname):
        return partial(checked_signature, fullname) if fullname in FOR_STRUCTS else None


def checked_signature(function, context):
    for record in context.args[0]:
        for found in classes_of(context.api.get_expression_type(record)):
            if found.has_base("msgspec.Struct") != FOR_STRUCTS[function]:
                context.api.fail(f'{function} cannot take "{found.name}"', context.context)
    # mypy knows a Struct's fields as it does a dataclass's, so its own check serves both.
    return replace_function_sig_callback(context)


def classes_of(annotation):
    match get_proper_type(annotation):
        case Instance(type=found):
            return [found]
        case TypeVarType(upper_bound=bound):
            return classes_of(bound)
        case UnionType(items=items):
            return [found for item in items for found in classes_of(item)]
    return []


def plugin(version):
    return ReplacePlugin
