"""Writes a file whole or not at all, and says in plain words why it could not."""

import errno
import os
import re
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_ON_WINDOWS = os.name == "nt"
_WAITS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)  # seconds, for a virus scanner or a sync client to let go
_LONGEST_NAME, _LONGEST_PATH = 255, 259
_ACCESS_LIST = 4  # DACL_SECURITY_INFORMATION
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *\.")

# Windows gives one error for both.
_OPEN_ELSEWHERE = (
    "The file is open in another program, or you may not change it. Close it there, or choose another name."
)
_TOO_LONG = "The name is too long. Choose a shorter one, or a folder with a shorter path."
_BAD_LETTER = 'The name cannot be used here. Choose one without any of < > : " | ? *'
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
    errno.ENAMETOOLONG: _TOO_LONG,
    errno.EINVAL: _BAD_LETTER,
}


class FileError(Exception):
    """A file cannot be read or written. The message gives the cause and the cure; callers add the file's name."""


def write_atomically(path: Path, data: bytes) -> None:
    """Replaces the file, or the one that it links to. After a FileError or a crash the old one is whole."""
    if _ON_WINDOWS:
        _check_windows_name(path.name)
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
        if _ON_WINDOWS and error.errno == errno.ENOENT and len(str(path.absolute())) > _LONGEST_PATH:
            raise FileError(_TOO_LONG) from error  # Windows reports it as a missing folder
        other = f"It cannot be written ({error.strerror or error}). Try again, or choose another folder."
        raise FileError(_CURES.get(error.errno or 0, other)) from error


def _check_windows_name(name: str) -> None:
    """Windows takes some names without complaint, and then there is no file: a colon starts a hidden stream."""
    if len(name) > _LONGEST_NAME:
        raise FileError(_TOO_LONG)
    if re.search(r'[<>:"|?*]', name):
        raise FileError(_BAD_LETTER)
    if device := _DEVICE.match(name):
        raise FileError(f"Windows keeps the name {device[1].upper()} for a device. Choose another name.")


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".pattress-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            with suppress(OSError):  # there may be no old file, or a disk that keeps no permissions
                shutil.copymode(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with _keeping_access_list(target):
            _rename_once_free(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _keeping_access_list(target: Path) -> Iterator[None]:
    """On Windows a file's mode is only its read-only flag. If the list cannot be kept, the folder's stands."""
    if sys.platform == "win32":
        import ctypes

        security, size = ctypes.WinDLL("advapi32"), ctypes.c_ulong()
        security.GetFileSecurityW(str(target), _ACCESS_LIST, None, 0, ctypes.byref(size))
        kept = ctypes.create_string_buffer(size.value)
        is_read = size.value and security.GetFileSecurityW(str(target), _ACCESS_LIST, kept, size, ctypes.byref(size))
        yield
        if is_read:
            security.SetFileSecurityW(str(target), _ACCESS_LIST, kept)
    else:
        yield


def _rename_once_free(draft: Path, target: Path) -> None:
    """The folder took the draft, so a refusal means that something holds one of the two files."""
    for wait in _WAITS:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(wait)
    try:
        draft.replace(target)
    except PermissionError as error:
        raise FileError(_OPEN_ELSEWHERE) from error
