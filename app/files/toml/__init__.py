"""TOML as people write it: read with clear refusals, and written back with their comments."""
