"""A program that reads the JSON keeps working: an id or a key that has been released stays."""

import tomllib
from pathlib import Path

import pytest

from app import api

FOLDER = Path(__file__).parent / "data" / "format-1"
RELEASED = tomllib.loads((FOLDER / "names.toml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", RELEASED)
def test_no_check_id_or_value_has_gone(name):
    items = api.check(api.open_project(FOLDER / f"{name}.pattress"))["items"]
    offered = {key for item in items for key in (*(check["id"] for check in item["checks"]), *item["values"])}
    assert set(RELEASED[name].split()) <= offered
