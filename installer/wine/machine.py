"""A stand-in for a Windows machine: Wine, Windows Python from conda-forge, and the Windows wheels."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from installer.contents import ROOT

_PYTHON, _ICU = "3.11", "78"
_ONLY_ON_WINDOWS = ("pefile", "pywin32-ctypes", "colorama")  # pip reads markers for the machine that it runs on
_PATIENCE = 3600  # seconds, for one program


def on_windows(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


@dataclass(frozen=True)
class Machine:
    home: Path
    display: str

    @property
    def python(self) -> Path:
        return self.home / "python" / "python.exe"

    @property
    def drive(self) -> Path:
        return self.home / "prefix" / "drive_c"

    def environment(self, program: str | Path = "") -> dict[str, str]:
        ours = {
            "DISPLAY": self.display,
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            # A crash would wait for ever in winedbg.
            "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=;ucrtbase,mscms=n,b",
        }
        if program == self.python:  # only Python: the installed app must bring its own libraries
            ours["WINEPATH"] = on_windows(self.python.parent / "Library" / "bin")
        foreign = ("PYTHON", "QT_", "WINE", "PATTRESS_")
        return {key: value for key, value in os.environ.items() if not key.startswith(foreign)} | ours

    def start(self, program: str | Path, *words: str | Path, folder: Path = ROOT) -> subprocess.Popen[bytes]:
        """Always through pipes: Wine 8 gives Python a bad handle for a file."""
        command = ["wine", str(program), *(on_windows(word) if isinstance(word, Path) else word for word in words)]
        pipe, environment = subprocess.PIPE, self.environment(program)
        return subprocess.Popen(command, cwd=folder, env=environment, stdin=pipe, stdout=pipe, stderr=pipe)

    def run(self, program: str | Path, *words: str | Path, folder: Path = ROOT, codes: tuple[int, ...] = (0,)) -> str:
        """What it printed. Any exit code but `codes` ends the trial."""
        process = self.start(program, *words, folder=folder)
        out, errors = (stream.decode(errors="replace") for stream in process.communicate(timeout=_PATIENCE))
        if process.returncode not in codes:
            sys.exit(f"{out}{errors}\nThis exited with {process.returncode}: {program} {' '.join(map(str, words))}")
        return out

    def run_unheard(self, program: str | Path, *words: str, code: int = 0) -> None:
        """With no pipes, which Wine's own programs would inherit from this one, and keep open."""
        command, nowhere = ["wine", str(program), *words], subprocess.DEVNULL
        done = subprocess.run(command, env=self.environment(), stdout=nowhere, stderr=nowhere, timeout=_PATIENCE)
        if done.returncode != code:
            sys.exit(f"This exited with {done.returncode}, not {code}: {' '.join(command)}")

    def server(self, *options: str) -> None:
        """Wine's server for this prefix alone."""
        subprocess.run(["wineserver", *options], env=self.environment(), timeout=_PATIENCE)


@contextmanager
def started(home: Path) -> Iterator[Machine]:
    """Whatever an earlier run left in `home` is used again."""
    home.mkdir(parents=True, exist_ok=True)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wheels = [*project["dependencies"], *project["optional-dependencies"]["package"], *_ONLY_ON_WINDOWS]
    _once(home / "python", _PYTHON, _fetch_python)
    _once(home / "icu", _ICU, lambda folder: _fetch(folder, f"icu={_ICU}"))
    _once(home / "python" / "Lib" / "site-packages", " ".join(wheels), lambda folder: _install(folder, wheels))
    with _screen() as display:
        machine = Machine(home, display)
        try:
            wine = subprocess.check_output(["wine", "--version"], text=True, stderr=subprocess.DEVNULL).strip()
            _once(home / "prefix", wine, lambda _: _boot(machine))
            _add_what_wine_lacks(machine)
            machine.server("--persistent")
            machine.run_unheard("wineboot")  # starts its services
            yield machine
        finally:
            machine.server("--kill")


def _once(folder: Path, recipe: str, make: Callable[[Path], None]) -> None:
    stamp = folder / "made-from.txt"
    if not (stamp.is_file() and stamp.read_text(encoding="utf-8") == recipe):
        print(f"Making {folder}", flush=True)
        shutil.rmtree(folder, ignore_errors=True)
        make(folder)
        stamp.write_text(recipe, encoding="utf-8")


def _fetch(folder: Path, package: str) -> None:
    source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"]
    subprocess.run(["micromamba", "create", "--quiet", "--yes", "--prefix", folder, *source, package], check=True)


def _fetch_python(folder: Path) -> None:
    _fetch(folder, f"python={_PYTHON}")
    shutil.rmtree(folder / "lib", ignore_errors=True)  # Wine would take it for Lib


def _install(folder: Path, wheels: list[str]) -> None:
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
    platform = ["--platform", "win_amd64", "--python-version", _PYTHON, "--only-binary=:all:"]
    subprocess.run([*pip, *platform, "--target", folder, *wheels], check=True)


@contextmanager
def _screen() -> Iterator[str]:
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            yield f":{number}" if number else sys.exit("Xvfb did not start.")
        finally:
            server.terminate()


def _boot(machine: Machine) -> None:
    machine.run_unheard("wineboot", "--init")
    machine.run_unheard("winecfg", "-v", "win10")
    machine.server("--wait")


def _add_what_wine_lacks(machine: Machine) -> None:
    """Windows has all of these. numpy needs ucrtbase, and Qt the rest: its PDF reader loads bcryptprimitives."""
    system, python = machine.drive / "windows" / "system32", machine.python.parent
    icu = (machine.home / "icu" / "Library" / "bin" / f"icu{part}{_ICU}.dll" for part in ("uc", "dt"))
    for library in (python / "ucrtbase.dll", *icu):
        (system / library.name).unlink(missing_ok=True)
        shutil.copyfile(library, system / library.name)
    qt = python / "Lib" / "site-packages" / "PySide6" / "Qt6Core.dll"
    imports = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", qt], text=True)
    profiles = ("OpenColorProfileW", "CloseColorProfile", "GetColorProfileFromHandle", "WcsCreateIccProfile")
    forwarded = {
        "bcryptprimitives": {"ProcessPrng": "advapi32.SystemFunction036"},
        "icuuc": {name: f"icuuc{_ICU}.{name}_{_ICU}" for name in re.findall(r"(?i)\bucnv_\w+", imports)},
        "mscms": dict.fromkeys(profiles, "kernel32.IsDebuggerPresent"),  # each returns 0: no colour profile
    }
    for name, exports in forwarded.items():
        listing, library = machine.home / f"{name}.def", system / f"{name}.dll"
        listing.write_text("EXPORTS\n" + "".join(f"{old} = {new}\n" for old, new in exports.items()), encoding="utf-8")
        library.unlink(missing_ok=True)
        subprocess.run(["x86_64-w64-mingw32-ld", "--shared", "-e", "0", "-o", library, listing], check=True)
