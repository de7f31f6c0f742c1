"""Helifix BowTie and BowTie HD ties, from a wall to timber joists."""
