"""Opens and saves `.pattress` files."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from app.engine.forms.editing import edited, to_data
from app.engine.forms.model import Data, Model
from app.engine.paths import Path as FieldPath
from app.engine.project.project import FORMAT, Project
from app.engine.records import record
from app.files.atomic import FileError, write_atomically
from app.files.formats import format_of, in_current_format
from app.files.text import decoded, read_bytes
from app.files.toml.reading import MOST_LINES, MOST_VALUES, count_of_values, read_toml, with_plain_spaces

LARGEST_FILE = 1_000_000


@record
class ProjectFile:
    path: Path
    project: Project
    text: str  # as it was read or saved: pass it as `earlier`
    stamp: str  # a digest of its bytes, since synchronised folders touch the dates of unchanged files


def read_project_file(path: Path) -> ProjectFile:
    """Raises FileError or InputError."""
    data = read_bytes(path, LARGEST_FILE)
    text = with_plain_spaces(decoded(data))
    return ProjectFile(path, project_from_text(text), text, _stamp(data))


def project_from_text(text: str) -> Project:
    """Raises InputError."""
    return Project.model_validate(in_current_format(read_toml(text)))


def project_text(project: Project, earlier: str = "") -> str:
    """The project as a file, with the comments, order and style of its `earlier` text."""
    from app.files.toml.writing import toml_text  # tomlkit is slow to import, and only saving needs it

    data = _file_data(project)
    # Comments are worth keeping, but never at the cost of the design: what is written must read back the same.
    with suppress(Exception):
        if _file_data(project_from_text(earlier)) == data:
            return earlier
        as_written = read_toml(earlier)  # not migrated, so that what the migration added is written too
        before = _file_data(Project.model_validate(as_written)) | {"format": format_of(as_written)}
        text = toml_text(data, earlier, before)
        if _file_data(project_from_text(text)) == data:
            return text
    return toml_text(data)


def _file_data(project: Project) -> Data:
    """An emptied list of walls or items is left out, so that whoever edits the file can add a [[table]] to it."""
    data = {"format": FORMAT, **to_data(project)}
    for table in (data, *data.get("walls", ())):
        for key in [key for key, value in table.items() if value == []]:
            del table[key]
    return data


def save_project_file(path: Path, project: Project, earlier: str = "") -> ProjectFile:
    """Raises FileError, and then leaves the old file whole."""
    text = project_text(project, earlier)
    data = text.encode("utf-8", errors="replace")
    if len(data) > LARGEST_FILE or text.count("\n") > MOST_LINES or count_of_values(text) > MOST_VALUES:
        raise FileError("The project is too large for one file, and would not open again. Remove some of its walls.")
    write_atomically(path, data)
    return ProjectFile(path, project, text, _stamp(data))


def changed_on_disk(file: ProjectFile) -> bool:
    """Would saving overwrite something other than what was read? A file that has gone holds nothing to lose."""
    try:
        return _stamp(read_bytes(file.path, LARGEST_FILE)) != file.stamp
    except FileError:
        return os.path.lexists(file.path)


def rebased(project: Project, old_folder: Path, new_folder: Path) -> Project:
    """The project with its relative image paths leading from `new_folder` to the same images."""
    old_folder, new_folder = old_folder.resolve(), new_folder.resolve()
    changes = {}
    for path, image in _images(project):
        if old_folder != new_folder and not Path(image).is_absolute():
            try:
                moved = os.path.relpath(old_folder / image, new_folder)
            except ValueError:  # another drive, on Windows
                moved = os.path.normpath(old_folder / image)
            changes[path] = Path(moved).as_posix()
    return edited(project, changes) if changes else project


def _images(node: object, path: FieldPath = ()) -> Iterator[tuple[FieldPath, str]]:
    if isinstance(node, tuple):
        for index, entry in enumerate(node):
            yield from _images(entry, (*path, index))
    elif isinstance(node, Model):
        for key, spec in node.specs().items():
            value = getattr(node, key)
            if spec.editor == "image" and value:
                yield (*path, key), value
            else:
                yield from _images(value, (*path, key))


def _stamp(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
