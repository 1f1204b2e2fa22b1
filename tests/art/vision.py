"""Contrast (WCAG 2) and separation (CIE76), as seen with normal and with dichromatic vision."""

import itertools

import numpy as np
from rich.color import Color

# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
VISIONS = {
    "normal": np.eye(3),
    "protanopia": [
        [0.152286, 1.052583, -0.204868],
        [0.114503, 0.786281, 0.099216],
        [-0.003882, -0.048116, 1.051998],
    ],
    "deuteranopia": [
        [0.367322, 0.860646, -0.227968],
        [0.280085, 0.672501, 0.047413],
        [-0.011820, 0.042940, 0.968881],
    ],
    "tritanopia": [
        [1.255528, -0.076749, -0.178779],
        [-0.078411, 0.930809, 0.147602],
        [0.004733, 0.691367, 0.303900],
    ],
}
XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])


def xyz(color, vision):
    rgb = np.array(Color.parse(color).get_truecolor()) / 255
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    return XYZ @ np.clip(np.array(VISIONS[vision]) @ linear, 0, 1)


def contrast(first, second, vision="normal"):
    low, high = sorted(xyz(color, vision)[1] + 0.05 for color in (first, second))
    return high / low


def lab(color, vision):
    ratio = xyz(color, vision) / XYZ.sum(axis=1)
    x, y, z = np.where(ratio > 0.008856, np.cbrt(ratio), 7.787 * ratio + 16 / 116)
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


def separation(colors, vision="normal"):
    """The distance between the closest two."""
    points = [lab(color, vision) for color in colors]
    return min(np.linalg.norm(a - b) for a, b in itertools.combinations(points, 2))
