"""Builds the packaged app and its installers."""
