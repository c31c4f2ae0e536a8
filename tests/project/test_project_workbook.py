"""A workbook as people change it."""

import datetime
import io
import json

import openpyxl
import pytest
from support import example, run

from normcheck import InputError
from normcheck.project.workbook.writing import workbook_bytes
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project, refuse_impossible

FOOTINGS, ACTIONS, LAYERS = "footings", "footings.actions", "profiles.layers"


@pytest.fixture(scope="module")
def book():
    return load_book()


@pytest.fixture(scope="module")
def saved(book):
    """Without the sheets of other elements, which only cost time here."""
    workbook = openpyxl.load_workbook(io.BytesIO(workbook_bytes(example("pad-on-sand"), book["vocabulary"], "de")))
    for sheet in workbook.worksheets:
        if sheet["A5"].value is None:
            workbook.remove(sheet)
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()


class Edited:
    def __init__(self, saved, book, path):
        self.workbook, self.book, self.path = openpyxl.load_workbook(io.BytesIO(saved)), book, path

    def sheet(self, key):
        return next(sheet for sheet in self.workbook if str(sheet["A1"].value).endswith(f"[{key}]"))

    def put(self, key, column, value, row=1, number_format=None):
        """Row 0 is that of the keys. Returns the cell as a message names it."""
        sheet = self.sheet(key)
        cell = next(cell for cell in sheet[4] if str(cell.value).split(" ")[0] == column).offset(row)
        cell.value, cell.number_format = value, number_format or cell.number_format
        return f"{self.path}, {sheet.title}!{cell.coordinate}"

    def project(self):
        self.workbook.save(self.path)
        project = open_project(self.path, self.book)
        refuse_impossible(project, self.book)
        return project

    def footing(self):
        return self.project().elements[0].record.plain()

    def faults(self):
        with pytest.raises(InputError) as raised:
            self.project()
        return {fault.file: fault.text["en"] for fault in raised.value.problems}


@pytest.fixture
def edited(saved, book, tmp_path):
    return Edited(saved, book, tmp_path / "p.xlsx")


def test_numbers_texts_units_and_per_cent(edited):
    edited.put(ACTIONS, "V", 1.125)
    edited.put(ACTIONS, "V", "45 Mp", 2)
    edited.put(ACTIONS, "psi0", 0.65, 2, "0%")
    edited.put(FOOTINGS, "width", "2,25\xa0")
    edited.put(FOOTINGS, "length", 310)
    edited.put(FOOTINGS, "length", "length [cm]", 0)
    edited.put(FOOTINGS, "rigid", False)
    edited.put(LAYERS, "compaction", 0.97, 1, "0.0%")
    edited.put(LAYERS, "compaction", 98, 2)
    edited.put(LAYERS, "compression_curve", "0 | 0\n100 | 1,5; 2 kp/cm² | 2,5 %", 2)
    project = edited.project()
    footing, layers = project.elements[0].record.plain(), project.profiles[0].plain()["layers"]
    assert [action["V"] for action in footing["actions"][:2]] == [1.125, 441.29925]
    assert (footing["actions"][1]["psi0"], footing["width"], footing["length"], footing["rigid"]) == (
        0.65,
        2.25,
        3.1,
        False,
    )
    assert [layer["compaction"] for layer in layers] == [0.97, 0.98]
    assert layers[1]["compression_curve"] == [[0, 0], [100, 0.015], [196.133, 0.025]]


def test_a_column_settles_an_ambiguous_text(edited):
    place = edited.put(ACTIONS, "V", "1.100")
    assert "1.1 kN or 1100 kN" in edited.faults()[place]
    for other, expected in (("450,5", 1100), ("450.5", 1.1)):
        edited.put(ACTIONS, "V", other, 2)
        assert edited.footing()["actions"][0]["V"] == expected


def test_a_strip_takes_its_numbers_per_metre(edited):
    edited.put(FOOTINGS, "shape", "Streifen")
    edited.put(FOOTINGS, "length", None)
    edited.put(ACTIONS, "M_l", None)
    assert edited.project().written["footings"][0]["actions"][0]["V"] == "1100 kN/m"


def test_every_faulty_cell_is_named_at_once(edited):
    expected = {
        edited.put(ACTIONS, "H_b", "#DIV/0!"): "error value #DIV/0!",
        edited.put(ACTIONS, "M_b", "=2*80", 3): "No value is stored for the formula “=2*80”",
        edited.put(FOOTINGS, "width", datetime.date(2026, 5, 1), 1, "d. mmm"): "holds a date",
        edited.put(FOOTINGS, "depth", 1.2, 1, "0%"): "does not fit",
        edited.put(FOOTINGS, "settlement_limit", "setlement_limit [cm]", 0): "Did you mean “settlement_limit”?",
        edited.put(ACTIONS, "footings.id", "F7", 2): "“F7” is not in the sheet Footings",
        edited.put(LAYERS, "bottom", 0.5, 2): "no deeper",
        edited.put(LAYERS, "uniformity", None, 0): "no key stands here",
    }
    found = edited.faults()
    assert found.keys() == expected.keys()
    assert all(cause in found[place] for place, cause in expected.items())


def test_a_rule_s_refusal_names_the_cell(edited):
    place = edited.put(FOOTINGS, "min_embedment", 3)
    assert list(edited.faults()) == [place]


def test_titles_notes_and_hiding_change_nothing(edited):
    clean = edited.footing()
    sheet = edited.sheet(ACTIONS)
    sheet["Z4"], sheet["Z5"] = "# Quelle", "Statik S. 12"
    sheet.insert_rows(6, 2)
    sheet.insert_rows(1, 2)
    sheet["A1"], sheet.title, sheet.sheet_state = "Stand 3. Mai", "Lasten", "hidden"
    sheet.row_dimensions[7].hidden = True
    edited.workbook.create_sheet("Nebenrechnung").append(["Schnee", 0.85, "=B1*2"])
    assert edited.footing() == clean


def test_a_sheet_is_never_passed_over(edited):
    copy = edited.workbook.copy_worksheet(edited.sheet(FOOTINGS))
    assert "already holds [footings]" in "".join(edited.faults().values())
    copy["A1"] = "Variante"
    assert "but no title" in "".join(edited.faults().values())
    copy.title = "# Variante"
    assert len(edited.project().elements) == 1


def test_a_workbook_that_is_no_project(tmp_path):
    openpyxl.Workbook().save(path := tmp_path / "other.xlsx")
    ran = run("check", path)
    assert ran.status == 2
    assert "normcheck init" in ran.err


def test_other_commands_take_a_workbook(edited, tmp_path):
    edited.project()
    assert json.loads(run("size", edited.path, "--json").out)["verdict"] == "pass"
    assert run("explain", edited.path, "F1", "bearing").status == 0
    assert run("check", edited.path, "--record", tmp_path / "record.json").status == 0
    edited.path.unlink()
    assert run("verify", tmp_path / "record.json").status == 0


def test_a_unit_in_a_number_format_counts_and_one_in_the_label_must_agree(saved, book, tmp_path):
    edited = Edited(saved, book, tmp_path / "p.xlsx")
    edited.put(ACTIONS, "V", 1.5, number_format='0.0 "MN"')
    assert edited.footing()["actions"][0]["V"] == 1500
    edited.put(ACTIONS, "V", "Last in MN", row=-1)
    with pytest.raises(InputError, match="kN und MN"):
        edited.project()


def test_with_both_marks_on_a_sheet_a_text_with_two_readings_is_refused(saved, book, tmp_path):
    edited = Edited(saved, book, tmp_path / "p.xlsx")
    for column, text, row in (("V", "1.250", 1), ("V", "312.5", 2), ("H_b", "8,5", 2)):
        edited.put(ACTIONS, column, text, row)
    with pytest.raises(InputError, match=r"1\.250"):
        edited.project()
