"""Pattress: a design assistant for anchors in old masonry walls."""

__version__ = "0.1.0"
