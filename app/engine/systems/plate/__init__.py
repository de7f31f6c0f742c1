"""Pattress plates on through-bolts. The method is our own."""
