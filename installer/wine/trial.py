"""Installs the Windows app, and uses it as its user would."""

import json
import math
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from pypdf import PdfReader

from installer import contents
from installer.contents import ROOT
from installer.wine.machine import Machine

_SHOP = "two-storey-shop.pattress"
_VERDICTS = (0, 1)


def require(holds: object, fault: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {fault}")


def agree(ours: object, theirs: object) -> bool:
    """The same JSON, but for the last digits of its figures."""
    if isinstance(ours, dict) and isinstance(theirs, dict):
        return ours.keys() == theirs.keys() and all(agree(ours[key], theirs[key]) for key in ours)
    if isinstance(ours, list) and isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(agree, ours, theirs))
    if isinstance(ours, float) and isinstance(theirs, float):
        return math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-9)
    return ours == theirs


class Trial:
    def __init__(self, machine: Machine, setup: Path) -> None:
        self._machine, self._setup = machine, setup
        local = machine.run("cmd", "/c", "echo %LOCALAPPDATA%").strip()
        self._local = machine.drive / local.removeprefix("C:\\").replace("\\", "/")
        self._app = self._local / "Programs" / "Pattress"
        self._job = machine.home / "Job Façade"
        for folder in (self._app, self._job, self._local / "Microsoft" / "WindowsApps"):
            shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(ROOT / "resources" / "examples", self._job)

    def steps(self) -> list[Callable[[], str]]:
        using = [self.check, self.report, self.export, self.verify, self.smoke]
        return [self.install, *using, self.update_while_running, self.uninstall, self.install_elsewhere]

    def _pattress(self, *words: str, codes: tuple[int, ...] = (0,)) -> str:
        return self._machine.run(self._app / "pattress.com", *words, folder=self._job, codes=codes)

    def _version_by_command(self) -> str:
        command = self._local / "Microsoft" / "WindowsApps" / "pattress.cmd"
        return self._machine.run("cmd", "/c", command, "--version").strip()

    def install(self) -> str:
        self._machine.run_unheard(self._setup, "/S")
        files = [path for path in self._app.rglob("*") if path.is_file()]
        strays = [path.name for path in files if not contents.is_wanted(str(path.relative_to(self._app)), "")]
        require(files and not strays, f"The app is missing, or holds what should be left out: {strays}")
        return f"{self._version_by_command()}, {sum(path.stat().st_size for path in files) / 1e6:.0f} MB"

    def check(self) -> str:
        """Every example, by a wildcard, and one wall in units that need pint."""
        wall = (self._job / "bowtie-floor-anchorage.pattress").read_text(encoding="utf-8")
        require("3.89 kPa" in wall, "The BowTie example no longer has the pressure that this trial retypes.")
        (self._job / "Łódź.pattress").write_text(wall.replace("3.89 kPa", "38.9 mbar"), encoding="utf-8")
        names = sorted(path.name for path in self._job.glob("*.pattress"))
        command = [sys.executable, "-m", "app", "check", "--json", *(str(self._job / name) for name in names)]
        on_linux = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True).stdout.splitlines()
        under_wine = self._pattress("check", "--json", "*.pattress", codes=_VERDICTS).splitlines()
        require(len(names) == len(on_linux) == len(under_wine), "Not every example was checked.")
        for name, ours, theirs in zip(names, on_linux, under_wine, strict=True):
            require(agree(json.loads(ours) | {"file": name}, json.loads(theirs)), f"{name} differs from Linux.")
        require("Łódź" in self._pattress("check", "Łódź.pattress", codes=_VERDICTS), "A pipe does not get UTF-8.")
        return f"{len(names)} projects give the results that they give on Linux"

    def report(self) -> str:
        self._pattress("report", _SHOP, "-o", "shop.pdf")
        pages = PdfReader(self._job / "shop.pdf").pages
        require(all(page.extract_text().strip() for page in pages), "The calc sheet has a page with no text.")
        self._pattress("report", _SHOP, "--summary", "-o", "nul.pdf", codes=(2,))
        return f"{len(pages)} pages"

    def export(self) -> str:
        for name in ("shop.xlsx", "shop.dxf", "shop.dxf"):  # the last replaces a file
            self._pattress("export", _SHOP, "-o", name)
            require((self._job / name).stat().st_size, f"{name} is empty.")
        return "a workbook and a drawing"

    def verify(self) -> str:
        return self._pattress("verify").splitlines()[-1]

    def smoke(self) -> str:
        said = self._machine.run(self._app / "pattress.exe", "--smoke", "smoke.pdf", folder=self._job)
        require(PdfReader(self._job / "smoke.pdf").pages, "The smoke test printed nothing.")
        return said.strip()

    def update_while_running(self) -> str:
        """The command is kept running by leaving its output unread, and is then left with no reader."""
        words = ("check", "--json", *["*.pattress"] * 20)
        with self._machine.start(self._app / "pattress.com", *words, folder=self._job) as running:
            assert running.stdout and running.stderr
            running.stdout.read(1)
            try:
                self._machine.run_unheard(self._setup, "/S", code=2)
            finally:
                running.stdout.close()
            errors = running.stderr.read().decode(errors="replace")
        require("Traceback" not in errors, f"A closed pipe gave an error:\n{errors}")
        require((self._app / "pattress.exe").exists(), "An update that gave up deleted the program.")
        version = self._version_by_command()
        self._machine.run_unheard(self._setup, "/S")
        return f"refused, with {version} left whole; done once that had closed"

    def uninstall(self) -> str:
        self._remove(self._app)
        return "nothing is left"

    def install_elsewhere(self) -> str:
        """Into a folder that holds the user's own files."""
        folder = self._machine.drive / "Tools"
        shutil.rmtree(folder, ignore_errors=True)
        (own := folder / "licences" / "mine.txt").parent.mkdir(parents=True)
        own.touch()
        self._machine.run_unheard(self._setup, "/S", "/D=C:\\Tools")
        version = self._version_by_command()
        self._remove(folder / "Pattress")
        require(own.exists(), "The installer deleted a file that was not its own.")
        return f"{version} ran from C:\\Tools\\Pattress"

    def _remove(self, folder: Path) -> None:
        """From a copy, and told where: left alone, the uninstaller copies itself and returns at once."""
        copy = Path(shutil.copy(folder / "uninstall.exe", self._job))
        place = "C:\\" + str(folder.relative_to(self._machine.drive)).replace("/", "\\")
        self._machine.run_unheard(copy, "/S", f"_?={place}")
        require(not folder.exists(), f"Uninstalling left {folder}.")
