"""Sketches as plain shapes, described once and painted by Qt, by ReportLab and into DXF."""
