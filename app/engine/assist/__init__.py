"""The assistant: what would pass, and which product suits best. It knows no anchor system by name."""
