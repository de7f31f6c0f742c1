"""What every method shares: fields and their validation, materials, joists and loads."""
