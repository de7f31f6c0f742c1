"""The properties of a timber member."""

from typing import Any

from app.engine.model.fields import choice
from app.engine.model.model import Model


def is_timber(model: Any) -> bool:
    return bool(model.material == "timber")


class Timber(Model):
    service_class: int | None = choice(
        "Service class", {1: "1: heated", 2: "2: covered", 3: "3: exposed"}, None, shown=is_timber,
        source="EN 1995-1-1",
    )  # fmt: skip
