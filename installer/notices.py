"""Gathers the licences of everything that the packaged app carries."""

import re
import shutil
import sys
import sysconfig
import tomllib
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

from installer.contents import ROOT
from run import debian_package

_NOTICE = re.compile(r"(?i)^(licen[cs]e|copying|notice|authors)(?!.*\.pyc?$)|\.spdx$")


def libraries() -> list[metadata.Distribution]:
    """The project's dependencies, and theirs."""
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    found = {}
    for requirement in map(Requirement, wanted):
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            library = metadata.distribution(requirement.name)
            if library.name not in found:
                found[library.name] = library
                wanted += library.requires or ()
    return sorted(found.values(), key=lambda library: library.name.lower())


def write_notices(folder: Path, tools: Iterable[str], system_libraries: Iterable[str]) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "installer" / "licences", folder)
    listed = [f"Python {sys.version.split()[0]}"]
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    debian = Path(f"/usr/share/doc/python3.{sys.version_info.minor}/copyright")
    for path in [path for path in (*(home / "LICENSE.txt" for home in homes), debian) if path.is_file()][:1]:
        _copy(path, folder / "Python" / "LICENSE.txt")
    for library in (*libraries(), *map(metadata.distribution, tools)):
        listed.append(f"{library.name} {library.version}")
        for file in library.files or ():
            if _NOTICE.search(file.name):
                _copy(Path(str(file.locate())), folder / library.name / "-".join(file.parts[1:]))
    for name in system_libraries:
        listed.append(name)
        if (notice := Path("/usr/share/doc", debian_package(name), "copyright")).is_file():
            _copy(notice, folder / debian_package(name) / "copyright")
    with (folder / "README.txt").open("a", encoding="utf-8") as index:
        index.write("This build contains:\n" + "".join(f"  {line}\n" for line in listed))


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    shutil.copyfile(source, target)
