"""The pieces of JSON Schema with which each kind of puzzle states its reader's rules."""

from typing import Any

Schema = dict[str, Any]
NODE = {"$ref": "#/$defs/Node"}


def reference(name: str) -> Schema:
    """The definition with this name."""
    return {"$ref": f"#/$defs/{name}"}


def one_of(*words: str) -> Schema:
    """Text that is one of these words, in any letter case. JSON Schema has no flag for that."""
    spelled = (
        "".join(f"[{c}{c.upper()}]" if c.isalpha() else c for c in word) for word in words if word
    )
    pattern = rf"^\s*({'|'.join(spelled)})\s*$"
    return {"pattern": pattern + "|^$" if "" in words else pattern}


def given(key: str, **rules: object) -> Schema:
    """The schema rule that a key is there and meets these rules. Null counts as left out."""
    return {"required": [key], "properties": {key: {"not": {"type": "null"}, **rules}}}


def named(key: str, *words: str) -> Schema:
    """The schema rule that a key is there, and is one of these words."""
    return given(key, **one_of(*words))


def of_length(items: int) -> Schema:
    """A list of just so many items."""
    return {"minItems": items, "maxItems": items}
