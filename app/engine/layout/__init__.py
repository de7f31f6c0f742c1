"""Geometry: the outline of a wall, set-out, tributary areas and cones."""
