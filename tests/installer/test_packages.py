import ast
import shutil
import subprocess
import sys

import pytest
from PIL import Image

from app.engine.resources import resource
from app.engine.systems.table import SYSTEMS
from installer import contents, debian, notices, packages
from installer.wine.trial import agree


@pytest.fixture
def stand_in(tmp_path):
    app = tmp_path / "dist é" / "pattress"
    (app / "_internal").mkdir(parents=True)
    (app / "_internal" / "data.txt").write_text("data")
    return app


def test_classes_that_are_imported_by_name_are_packed():
    assert {system.load().__module__ for system in SYSTEMS.values()} <= set(contents.app_modules())


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("PySide6/Qt/plugins/printsupport/libcupsprintersupport.so", True),
        ("PySide6/Qt/plugins/imageformats/libqjpeg.so", True),
        ("PySide6/Qt/plugins/iconengines/libqsvgicon.so", True),
        ("PySide6/Qt/plugins/platforms/libqxcb.so", True),
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/Qt6Pdf.dll", True),
        ("PySide6/Qt/lib/libicuuc.so.73", True),
        ("qtawesome/fonts/phosphor-1.3.0.ttf", True),
        ("qtawesome/fonts/remixicon-2.5.0.ttf", False),
        ("icuuc.dll", False),
        ("libcrypto-3-x64.dll", False),
        ("libssl-3-x64.dll", False),
        ("PySide6/Qt6Quick.dll", False),
        ("PySide6/Qt/lib/QtQml.framework/Versions/A/QtQml", False),
        ("PySide6/Qt/translations/qtbase_de.qm", False),
    ],
)
def test_qt_is_trimmed_but_can_still_print(name, wanted):
    assert contents.is_wanted(name, f"/environment/site-packages/{name}") == wanted


def test_every_library_brings_its_licence(tmp_path):
    notices.write_notices(tmp_path / "licences", [], [])
    folders = {path.name for path in (tmp_path / "licences").iterdir()}
    names = {library.name for library in notices.libraries()}
    assert {"numpy", "reportlab", "font-source-sans-pro", "tomlkit"} <= names <= folders
    assert {"Python", "LGPL-3.0.txt"} <= folders
    assert (tmp_path / "licences" / "shiboken6" / "LGPL-3.0.txt").is_file()
    assert not list(tmp_path.rglob("*Commercial*"))
    assert "PDFium Authors" in (tmp_path / "licences" / "inside-Qt" / "PDFium.txt").read_text(encoding="utf-8")


def test_the_build_stops_without_pythons_licence(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    monkeypatch.setattr(notices.sysconfig, "get_path", lambda name: str(tmp_path))
    with pytest.raises(SystemExit, match="licence"):
        notices.write_notices(tmp_path / "licences", [], [])


def test_the_app_imports_nothing_that_is_left_out_of_the_package():
    imported = set()
    for path in (contents.ROOT / "app").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                imported |= {f"{getattr(node, 'module', '')}.{alias.name}.".lstrip(".") for alias in node.names}
    assert "PySide6.QtPdf.QPdfDocument." in imported
    assert not [name for name in imported if name.startswith(tuple(f"{m}." for m in contents.EXCLUDED_MODULES))]


def test_results_under_wine_may_differ_only_in_their_last_digits():
    result = {"items": [{"verdict": "pass", "utilisation": 0.3}]}
    assert agree(result, {"items": [{"verdict": "pass", "utilisation": 0.1 + 0.2}]})
    for item in ({"verdict": "fail", "utilisation": 0.3}, {"verdict": "pass", "utilisation": 0.3001}, {}):
        assert not agree(result, {"items": [item]})


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_windows_installer_compiles_without_a_warning(stand_in, tmp_path):
    for name in ("pattress.exe", "pattress.com"):
        (stand_in / name).write_text("program")
    Image.open(resource("icons", "pattress.png")).save(tmp_path / "pattress.ico")
    assert packages.build_setup("makensis", stand_in, tmp_path / "pattress.ico").read_bytes().startswith(b"MZ")


@pytest.mark.skipif(not (shutil.which("dpkg-deb") and shutil.which("objdump")), reason="needs dpkg and binutils")
def test_the_deb_has_its_dependencies_a_menu_entry_and_the_file_type(stand_in, tmp_path):
    shutil.copy(shutil.which("dpkg-deb"), stand_in / "pattress")  # any program that links to zlib
    deb = debian.build_deb(stand_in, tmp_path / "stage")
    assert "zlib1g" in subprocess.check_output(["dpkg-deb", "--field", deb, "Depends"], text=True)
    listing = subprocess.check_output(["dpkg-deb", "--contents", deb], text=True)
    for entry in ("applications/pattress.desktop", "mime/packages/pattress.xml", "bin/pattress -> /opt/pattress/"):
        assert entry in listing
