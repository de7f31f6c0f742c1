"""The window."""

import builtins

from app.ui.kit.overrides import guard_overrides

guard_overrides()
# PySide reads the source of every module imported after it, to see if that asks for its snake_case names. None does.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
