"""Property panels, generated from the fields of the models."""
