"""Cintec grouted sock anchors: wall ties, floor rows, brackets and the special applications."""
