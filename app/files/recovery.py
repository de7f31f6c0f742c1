"""Copies of unsaved work, kept in the user's folder until the work is saved or discarded."""

import json
import os
from contextlib import suppress
from pathlib import Path

from app.engine.forms.editing import to_data
from app.engine.forms.problems import InputError
from app.engine.project.project import FORMAT, Project
from app.engine.records import record
from app.files.atomic import FileError, write_atomically
from app.files.folders import user_folder
from app.files.formats import in_current_format
from app.files.project_file import ProjectFile
from app.files.text import read_bytes

_LARGEST_COPY = 20_000_000


@record
class Recovered:
    project: Project
    path: Path | None  # the file that it was opened from
    text: str  # that file's text, for its comments
    stamp: str = ""  # and its stamp

    @property
    def file(self) -> ProjectFile | None:
        """For `changed_on_disk`: somebody may have saved the file since the crash."""
        return ProjectFile(self.path, self.project, self.text, self.stamp) if self.path else None


def new_copy_path() -> Path:
    return user_folder("recovery", f"{os.urandom(8).hex()}.json")


def copies() -> list[Path]:
    """The newest first. Some may belong to a Pattress that is still running."""
    dated = []
    for copy in user_folder("recovery").glob("*.json"):
        with suppress(OSError):  # its owner has just saved
            dated.append((copy.stat().st_mtime, copy))
    return [copy for _, copy in sorted(dated, reverse=True)]


def write_copy(copy: Path, work: Recovered) -> None:
    """Raises FileError."""
    path = str(work.path.absolute()) if work.path else None
    data = {"format": FORMAT, **to_data(work.project)}
    record = {"path": path, "project": data, "earlier": work.text, "stamp": work.stamp}
    write_atomically(copy, json.dumps(record).encode("ascii"))


def read_copy(copy: Path) -> Recovered:
    """Raises FileError."""
    try:
        record = json.loads(read_bytes(copy, _LARGEST_COPY))
        path = Path(record["path"]) if record["path"] else None
        project = Project.model_validate(in_current_format(record["project"]))
        return Recovered(project, path, str(record["earlier"]), str(record["stamp"]))
    except InputError as error:
        raise FileError(str(error.problems[0])) from error
    except (ValueError, KeyError, TypeError) as error:
        raise FileError("The copy is damaged.") from error


def remove_copy(copy: Path) -> None:
    with suppress(OSError):  # at worst it is offered once more
        copy.unlink()
