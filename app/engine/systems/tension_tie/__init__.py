"""Steel tension ties from a timber post to a dowel, to EN 1995-1-1."""
