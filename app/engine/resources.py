"""Finds the data that ships with the program."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent.parent


def resource(*parts: str) -> Path:
    """A file under `resources/`. A checkout's own folder comes first: an editable install leaves a stale copy."""
    checkout = _PACKAGE.parent
    root = checkout if (checkout / "resources" / "catalogues").is_dir() else _PACKAGE
    return root.joinpath("resources", *parts)


@cache
def catalogue(name: str) -> dict[str, Any]:
    """The contents of `resources/catalogues/<name>.toml`. Shared between callers: never change it."""
    return tomllib.loads(resource("catalogues", f"{name}.toml").read_text(encoding="utf-8"))
