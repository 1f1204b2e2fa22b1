"""The core's SVG elements, as the worksheets use them."""

from blindwalk.pictures.shapes import arrowhead, dot, opening, path, polygon, text

__all__ = ["arrowhead", "dot", "opening", "path", "polygon", "text"]
