"""Any maker's anchor, checked against its published capacities."""
