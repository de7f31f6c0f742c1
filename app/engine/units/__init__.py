"""Typed text to number (`parse`), number to text (`display`), and the kinds of quantity (`kinds`)."""
