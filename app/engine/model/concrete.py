"""The properties of concrete."""

from typing import Any

from app.engine.model.fields import flag
from app.engine.model.model import Model


def is_concrete(model: Any) -> bool:
    return bool(model.material == "concrete")


class Concrete(Model):
    cracked: bool = flag("Cracked", True, shown=is_concrete, help="Leave this on unless analysis shows no cracking.")
