"""What gets a verdict. A new kind of wall item is a file here and a line in `Wall`."""
