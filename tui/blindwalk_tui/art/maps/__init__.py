"""Boards drawn as text, on every ground: layouts, the canvas that they fill, and viewports."""
