"""The calculations. Pure: no Qt, no files written, no clock. Works in N, mm and MPa."""
