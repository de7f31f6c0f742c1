"""Where Pattress keeps a user's own files: settings, library, logs and unsaved work."""

import os
from pathlib import Path

from platformdirs import user_data_path


def user_folder(*parts: str) -> Path:
    """The user's folder, or a place within it. It may not exist yet. PATTRESS_HOME moves it."""
    home = os.environ.get("PATTRESS_HOME")
    return (Path(home) if home else user_data_path("Pattress", appauthor=False)).joinpath(*parts)
