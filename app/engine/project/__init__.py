"""The frozen project, and checking it."""
