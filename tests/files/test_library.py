"""The user's library of products."""

import pytest

from app.files.atomic import FileError
from app.files.library import import_shared, remove_from_shelf, save_to_shelf, share, shelf

SHELF = "rated anchors"
SMALL, LARGE = {"product": "M10", "tension": "3 kN"}, {"product": "M16", "tension": "7 kN"}


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("PATTRESS_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


def test_entries_are_kept_replaced_and_removed():
    assert shelf(SHELF) == {}
    save_to_shelf(SHELF, 'b "½" = [x]', SMALL)
    save_to_shelf(SHELF, " A.1 ", SMALL)
    save_to_shelf(SHELF, "A.1", LARGE)
    assert list(shelf(SHELF).items()) == [("A.1", LARGE), ('b "½" = [x]', SMALL)]
    assert shelf("tension ties") == {}
    remove_from_shelf(SHELF, "A.1")
    remove_from_shelf(SHELF, 'b "½" = [x]')
    assert shelf(SHELF) == {}


def test_importing_never_overwrites_and_never_repeats(tmp_path):
    shared = tmp_path / "shared.toml"
    for label in ("Resin", "Screw", "Private"):
        save_to_shelf(SHELF, label, SMALL)
    share(SHELF, ["Resin", "Screw"], shared)
    remove_from_shelf(SHELF, "Screw")
    remove_from_shelf(SHELF, "Private")
    save_to_shelf(SHELF, "Resin", LARGE)
    assert import_shared(shared) == 2
    assert shelf(SHELF) == {"Resin": LARGE, "Resin (2)": SMALL, "Screw": SMALL}
    assert import_shared(shared) == 0


def test_a_damaged_shelf_is_reported_and_left_alone(home):
    save_to_shelf(SHELF, "Resin", SMALL)
    file = home / "library" / "rated-anchors.toml"
    file.write_text("format = = 1")
    with pytest.raises(FileError, match="damaged"):
        save_to_shelf(SHELF, "Screw", LARGE)
    assert file.read_text() == "format = = 1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('format = 1\n[project]\ntitle = "A"', "not a library file"),
        ('format = 1\nshelf = "a"\nentries = { b = 1 }', "not a library file"),
        ('format = 2\nshelf = "a"', "newer"),
        ('format = 1\nshelf = "../settings"\n[entries.a]', "shelf's name"),
    ],
)
def test_other_files_are_refused(tmp_path, home, text, message):
    (tmp_path / "other.toml").write_text(text)
    with pytest.raises(FileError, match=message):
        import_shared(tmp_path / "other.toml")
    assert not home.exists()


def test_a_blank_name_and_an_unknown_entry_are_refused(tmp_path):
    with pytest.raises(FileError, match="no name"):
        save_to_shelf(SHELF, " ", SMALL)
    with pytest.raises(FileError, match="has no “Resin”"):
        share(SHELF, ["Resin"], tmp_path / "shared.toml")


def test_a_file_pasted_from_an_email_imports_as_it_was_shared(tmp_path):
    save_to_shelf(SHELF, "Résine", SMALL)
    share(SHELF, ["Résine"], path := tmp_path / "shared.toml")
    remove_from_shelf(SHELF, "Résine")
    path.write_text(path.read_text(encoding="utf-8").replace(" = ", "\u00a0= "), encoding="cp1252")
    import_shared(path)
    assert shelf(SHELF) == {"Résine": SMALL}
