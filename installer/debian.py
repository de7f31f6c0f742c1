"""The .deb: the app in /opt, a menu entry and the project file's type."""

import os
import platform
import re
import shutil
import subprocess
from pathlib import Path

from app import __version__
from installer.contents import ROOT
from run import debian_package

_PART_OF_GLIBC = re.compile(r"ld-linux|lib(c|m|mvec|dl|rt|pthread|resolv|util)\.so")
_SHARED_FILES = {
    "installer/linux/pattress.desktop": "applications",
    "installer/linux/pattress.xml": "mime/packages",
    "resources/icons/pattress.svg": "icons/hicolor/scalable/apps",
    "resources/icons/pattress.png": "icons/hicolor/256x256/apps",
}
# The desktop's databases are refreshed by the triggers of shared-mime-info and desktop-file-utils.
_CONTROL = """\
Package: pattress
Version: {version}
Architecture: {architecture}
Maintainer: The Pattress maintainers
Section: science
Priority: optional
Installed-Size: {kilobytes}
Depends: {depends}, fontconfig, shared-mime-info, desktop-file-utils
Recommends: fonts-dejavu-core, xdg-utils
Description: design assistant for anchors in old masonry walls
 Lays out and checks wall anchors, and prints a calc sheet that a checker can follow.
"""


def dependencies(app: Path) -> list[str]:
    """The packages of the libraries that the app links to and does not carry."""
    files = [path for path in app.rglob("*") if path.is_file()]
    binaries = [path for path in files if re.search(r"\.so(\.|$)", path.name)] + [app / "pattress"]
    listing = subprocess.run(["objdump", "-p", *binaries], check=True, capture_output=True, text=True).stdout
    needed = set(re.findall(r"NEEDED\s+(\S+)", listing)) - {path.name for path in files}
    packages = {debian_package(name) for name in needed if not _PART_OF_GLIBC.match(name)}
    return [f"libc6 (>= {platform.libc_ver()[1]})", *sorted(packages)]


def build_deb(app: Path, stage: Path) -> Path:
    shutil.rmtree(stage, ignore_errors=True)
    shutil.copytree(app, stage / "opt" / "pattress", symlinks=True)
    for source, place in _SHARED_FILES.items():
        (stage / "usr" / "share" / place).mkdir(parents=True)
        shutil.copy(ROOT / source, stage / "usr" / "share" / place)
    (stage / "usr" / "bin").mkdir()
    (stage / "usr" / "bin" / "pattress").symlink_to("/opt/pattress/pattress")
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    kilobytes = sum(path.lstat().st_size for path in stage.rglob("*")) // 1024
    control = _CONTROL.format(
        version=__version__, architecture=architecture, kilobytes=kilobytes, depends=", ".join(dependencies(app))
    )
    (stage / "DEBIAN").mkdir()
    (stage / "DEBIAN" / "control").write_text(control, encoding="utf-8")
    for path in (stage, *stage.rglob("*")):  # whatever the builder's umask, every user must be able to run it
        if not path.is_symlink():
            path.chmod(0o755 if os.access(path, os.X_OK) else 0o644)
    deb = app.parent / f"pattress_{__version__}_{architecture}.deb"
    subprocess.run(["dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", stage, deb], check=True)
    return deb
