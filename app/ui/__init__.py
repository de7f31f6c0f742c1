"""The window."""

from app.ui.overrides import guard_overrides

guard_overrides()
