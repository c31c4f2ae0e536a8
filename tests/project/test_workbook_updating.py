"""An import into a workbook changes what it imports, and nothing else."""

import io
import zipfile

import openpyxl
import pytest
from support import EXAMPLES, example, run, write_yaml

from normcheck.project.workbook.writing import workbook_bytes
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project

FOLDER = EXAMPLES / "import"
FORCES = ["forces", FOLDER / "support-forces.csv", "--mapping", FOLDER / "mapping.yaml"]


@pytest.fixture(scope="module")
def saved():
    """Without the empty sheets, as people tidy a workbook."""
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(example("pad-on-sand"), load_book()["vocabulary"], "de")))
    for empty in [each for each in book if each["A5"].value is None]:
        book.remove(empty)
    book.create_sheet("Notizen").append(["Achsmaß", 6, "=B1/3"])
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def cell(book, sheet, key):
    found = next(each for each in book if str(each["A1"].value).endswith(f"[{sheet}]"))
    return next(each for each in found[4] if str(each.value).split(" ")[0] == key).offset(1)


def edited(saved, path, edit):
    """Every formula gets the stored value 2, as if Excel had calculated it."""
    book = openpyxl.load_workbook(io.BytesIO(saved))
    edit(book)
    book.save(stream := io.BytesIO())
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(
                name, source.read(name).replace(b"</f><v />", b"</f><v>2</v>").replace(b"</f><v></v>", b"</f><v>2</v>")
            )
        target.writestr("xl/media/sketch.png", b"a picture")
    return path


def values(path):
    top = open_project(path, load_book()).top.plain()
    for footing in top["footings"]:
        footing["actions"].sort(key=lambda action: action["name"])
    return top


@pytest.mark.parametrize("source", [FORCES, ["ags4", FOLDER / "boreholes.ags"], ["gef", FOLDER / "sounding.gef"]])
def test_own_sheets_formulas_and_pictures_stay(saved, tmp_path, source):
    def edit(book):
        cell(book, "footings", "width").value = "=Notizen!C1"
        cell(book, "footings", "profile").value = example("pad-on-sand")["profiles"][0]["id"]
        cell(book, "footings.actions", "footings.id").value = None
        cell(book, "footings.actions", "V").number_format = '0.0 "MN"'
        cell(book, "footings.actions", "V").value = 1
        cell(book, "footings.actions", "M_l").offset(-1).value = "M_l [MNm]"

    path = edited(saved, tmp_path / "p.xlsx", edit)
    assert run("import", *source, "--into", path, "--output", tmp_path / "p.yaml").status == 0
    ran = run("import", *source, "--into", path, "--output", path, "--force")
    assert ran.status == 0, ran.err
    assert values(path) == values(tmp_path / "p.yaml")
    book = openpyxl.load_workbook(path)
    assert list(book["Notizen"].values) == [("Achsmaß", 6, "=B1/3")]
    assert cell(book, "footings", "width").value == "=Notizen!C1"
    assert book["Hinweise zum Import"]["A1"].value == "Übernommen:"
    assert zipfile.ZipFile(path).read("xl/media/sketch.png") == b"a picture"


def test_a_formula_is_never_replaced(saved, tmp_path):
    path = edited(
        saved, tmp_path / "p.xlsx", lambda book: setattr(cell(book, "footings.actions", "V"), "value", "=1+1")
    )
    before, ran = path.read_bytes(), run("import", *FORCES, "--into", path, "--output", path, "--force", "--lang", "en")
    assert (ran.status, path.read_bytes()) == (2, before)
    assert "The formula =1+1 stands here" in ran.err


def test_a_formula_that_reads_an_imported_cell_is_not_read_with_its_old_value(saved, tmp_path):
    def edit(book):
        load = cell(book, "footings.actions", "V")
        book["Notizen"]["B1"] = f"='{load.parent.title}'!{load.coordinate}/100"
        cell(book, "footings", "width").value = "=Notizen!C1"

    path = edited(saved, tmp_path / "p.xlsx", edit)
    ran = run("import", *FORCES, "--into", path, "--output", path, "--force", "--lang", "en")
    assert "These formulas read changed cells: Notizen!B1, Notizen!C1" in ran.out
    assert "No value is stored" in run("check", path, "--lang", "en").err


def test_a_starter_is_not_written_over_its_own_source(tmp_path):
    path = write_yaml(tmp_path / "p.yaml", "# mine\n" + (EXAMPLES / "pad-on-sand.yaml").read_text("utf-8"))
    assert run("init", path, "--from", path, "--force").status == 2
    assert path.read_text("utf-8").startswith("# mine")
