"""Writes a file whole or not at all, and says in plain words why it could not."""

import errno
import os
import shutil
from contextlib import suppress
from pathlib import Path

_OPEN_ELSEWHERE = "The file is open in another program. Close it there, or choose another name."
_READ_ONLY_FILE = "The file is read-only. Make it writable, or choose another name."
_READ_ONLY_FOLDER = "The folder is read-only, or you may not write to it. Choose another folder."
_IS_FOLDER = "That is the name of a folder. Give a file's name."
_NO_FOLDER = "The folder does not exist. Create it, or choose another."
_CURES = {
    errno.ENOSPC: "The disk is full. Free some space, or choose another disk.",
    errno.EDQUOT: "Your share of the disk is full. Free some space, or choose another disk.",
    errno.EFBIG: "The disk does not take a file this large. Choose another disk.",
    errno.EROFS: _READ_ONLY_FOLDER,
    errno.EACCES: _READ_ONLY_FOLDER,
    errno.EPERM: _READ_ONLY_FOLDER,
    errno.EBUSY: _OPEN_ELSEWHERE,
    errno.ETXTBSY: _OPEN_ELSEWHERE,
    errno.ENOENT: _NO_FOLDER,
    errno.ENOTDIR: _NO_FOLDER,
    errno.ENAMETOOLONG: "The name is too long. Choose a shorter one.",
    errno.EINVAL: 'The name cannot be used here. Choose one without any of < > : " | ? *',
}


class FileError(Exception):
    """A file cannot be read or written. The message gives the cause and the cure; callers add the file's name."""


def write_atomically(path: Path, data: bytes) -> None:
    """Replaces the file, or the one that it links to. After a FileError or a crash the old one is whole."""
    try:
        target = Path(os.path.realpath(path))
        if target.is_dir():
            raise FileError(_IS_FOLDER)
        if path.exists() and not path.is_file():  # a pipe or a device is written to, never replaced
            path.write_bytes(data)
        elif target.exists() and not os.access(target, os.W_OK):
            raise FileError(_READ_ONLY_FILE)
        else:
            _replace(target, data)
    except OSError as error:
        other = f"It cannot be written ({error.strerror or error}). Try again, or choose another folder."
        raise FileError(_CURES.get(error.errno or 0, other)) from error


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".pattress-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            with suppress(OSError):  # there may be no old file, or a disk that keeps no permissions
                shutil.copymode(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        try:
            draft.replace(target)
        except PermissionError as error:  # the folder took the draft, so on Windows somebody holds the file
            raise FileError(_OPEN_ELSEWHERE) from error
    finally:
        with suppress(OSError):
            draft.unlink()
