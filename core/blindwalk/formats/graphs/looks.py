"""A node's label and position, from the attributes that graph files give it."""

import cmath
import math
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

_GEOGRAPHIC_KEYS = ("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude")
# Mercator's projection never reaches the poles.
_LAST_LATITUDE = 85


class NodeLook(NamedTuple):
    """How a file draws a node. In a `position`, y grows upward."""

    label: str | None = None
    position: tuple[float, float] | None = None


def look_of(attributes: Mapping[Any, object]) -> NodeLook:
    """The look of a node that has these attributes."""
    values = {str(key).casefold(): value for key, value in attributes.items()}
    label = values.get("label", values.get("name"))
    words = str(label).split() if isinstance(label, str | int) else []
    return NodeLook(" ".join(words) or None, _position(values))


def point(x: Any, y: Any) -> complex | None:
    """The point with these coordinates, which may be text. None unless both are numbers."""
    try:
        found = complex(float(x), float(y))
    except (TypeError, ValueError, OverflowError):
        return None
    return found if cmath.isfinite(found) else None


def _position(values: dict[str, object]) -> tuple[float, float] | None:
    given = values.get("pos", values.get("position"))
    if isinstance(given, str):
        given = given.strip("()[]! ").split(",")
    elif isinstance(given, Mapping):
        given = given.get("x"), given.get("y")
    if not isinstance(given, list | tuple | np.ndarray) or len(given) < 2:
        given = values.get("x"), values.get("y")
    if (spot := point(given[0], given[1])) is not None:
        return spot.real, spot.imag
    for east, north in _GEOGRAPHIC_KEYS:
        if (spot := point(values.get(east), values.get(north))) is not None:
            latitude = math.radians(max(-_LAST_LATITUDE, min(spot.imag, _LAST_LATITUDE)))
            return spot.real, math.degrees(math.asinh(math.tan(latitude)))
    return None


def telling_labels(looks: Mapping[str, NodeLook]) -> dict[str, str]:
    """Labels that tell the nodes apart. One that is shared gets the node's name after it."""
    uses = Counter(look.label or name for name, look in looks.items())
    return {
        name: label if uses[label] == 1 else f"{label} ({name})"
        for name, (label, _) in looks.items()
        if label and label != name
    }
