import zipfile
from datetime import date

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normcheck import InputError
from normcheck.project.cells import read_cell, read_numbers
from normcheck.project.values import BadValue
from normcheck.tabular import table as tables
from normcheck.tabular.units import split_heading

LABEL = {"de": "x", "en": "x"}
FORCE = {"label": LABEL, "unit": "kN", "at_least": -1e7, "at_most": 1e7}
WIDTH = {"label": LABEL, "unit": "m", "at_least": 0.05, "at_most": 300}
SHARE = {"label": LABEL, "unit": "%", "at_least": 0, "at_most": 115}


def knows(heading):
    return split_heading(heading)[0].casefold() in ("width", "v")


def column(path, index, spec):
    table = tables.open_table(path, knows=knows)
    cells = [cells[index] for _, cells in table.rows()]
    unit = split_heading(table.header[index])[1]
    numbers, faults = read_numbers(cells, spec, unit=unit, mark=lambda: table.mark(index))
    return [faults[i]["en"] if i in faults else number for i, number in enumerate(numbers.tolist())]


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "table.csv"
    path.write_bytes(text.encode(encoding))
    return path


def workbook(tmp_path, rows, change=lambda book: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


def repacked(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content) if name == part else content)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "Stütze,width [m]\nA,2.5\nB,3\n",
        "Stütze;width [m]\r\nA;2,5\r\nB;3\r\n",
        "Stütze\twidth (m)\rA\t2,5\rB\t3",
        'Stütze,width [m]\nA,"2,5"\nB,3\n',
        "sep=;\nStütze;WIDTH\xa0[cm]\nA; 250\nB;300\xa0\n",
        "Halle 3, Achse B;\n;\n\nStütze;width\nA;2,5 m\n;\n\nB;300\xa0cm\n",
        "Stütze;width [m]\n-;m\nA;2,5\nB;3\n",
        "Stütze;width\n;[m]\nA;2,5\nB;3\n",
    ],
)
def test_text_tables_as_people_save_them(tmp_path, text, encoding):
    path = saved(tmp_path, text, encoding)
    assert column(path, 1, WIDTH) == [2.5, 3.0]
    assert tables.open_table(path).header[0] == "Stütze"


def test_one_column_with_decimal_commas(tmp_path):
    assert column(saved(tmp_path, "width [m]\n2,5\n3,25\n"), 0, WIDTH) == [2.5, 3.25]


def test_letters_added_to_utf8_by_an_older_program(tmp_path):
    (tmp_path / "t.csv").write_bytes("Stütze;V [kN]\n".encode() + "Süd;2\n".encode("cp1252"))
    table = tables.open_table(tmp_path / "t.csv")
    assert (table.header[0], list(table.rows())) == ("Stütze", [(2, ["Süd", "2"])])


def test_a_late_umlaut_settles_the_encoding(tmp_path):
    path = saved(tmp_path, "name;V [kN]\n" + "a;1\n" * 5000 + "Süd;2\n", "cp1252")
    assert list(tables.open_table(path).rows())[-1] == (5002, ["Süd", "2"])


@pytest.mark.parametrize(
    ("other", "expected"), [("2,5", 1100), ("2.5", 1.1), ("1.200.000", 1100), ("0.125", 1.1), ("1200.125", 1.1)]
)
def test_other_cells_settle_a_thousands_mark(tmp_path, other, expected):
    assert column(saved(tmp_path, f"V [kN]\n1.100\n{other}\n"), 0, FORCE)[0] == expected


@pytest.mark.parametrize("others", ["950", "1.250", "2,5\n2.5"])
def test_an_unsettled_number_gets_both_readings(tmp_path, others):
    assert "1.1 kN or 1100 kN" in column(saved(tmp_path, f"V [kN]\n1.100\n{others}\n"), 0, FORCE)[0]


def test_the_only_plausible_reading_and_old_units(tmp_path):
    assert column(saved(tmp_path, "width [m]\n1.250\n"), 0, WIDTH) == [1.25]
    assert column(saved(tmp_path, "V [Mp]\n100\n5 kN\n"), 0, FORCE) == [980.665, 5]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.text("0125.,- e\n", max_size=7) | st.floats(-1e4, 1e4).map(lambda x: round(x, 3)), max_size=6),
    st.sampled_from(["kN", "Mp", "N", ""]),
    st.sampled_from(["", ".", ","]),
)
def test_a_column_reads_as_its_single_cells(cells, unit, mark):
    numbers, faults = read_numbers(cells, FORCE, unit=unit, mark=lambda: mark)
    for i, cell in enumerate(cells):
        try:
            assert numbers[i] == read_cell(cell, FORCE, unit=unit, mark=mark)
        except BadValue as error:
            assert faults[i] == error.text
            assert np.isnan(numbers[i])


def test_what_is_no_value_in_a_workbook_is_named(tmp_path):
    rows = [["Titel"], [], ["V [kN]"], [1.125], ["#DIV/0!"], ["=1+1"], [date(2026, 5, 1)], ["2,5"]]
    number, error, formula, day, text = column(workbook(tmp_path, rows), 0, FORCE)
    assert (number, text) == (1.125, 2.5)
    assert "error value #DIV/0!" in error
    assert "No value is stored for the formula “=1+1”" in formula
    assert "date (2026-05-01)" in day


def test_a_stored_value_counts_but_a_placeholder_does_not(tmp_path):
    def stored(value):
        path = workbook(tmp_path, [["V [kN]"], ["=1+1"]])
        return repacked(
            path,
            "xl/worksheets/sheet1.xml",
            lambda xml: xml.replace(b"</f><v", b"</f><v>%d</v><x" % value).replace(b"<x></v>", b""),
        )

    assert column(stored(2), 0, FORCE) == [2]
    assert "No value is stored" in column(stored(0), 0, FORCE)[0]


def test_an_error_value_in_a_text_file_is_named(tmp_path):
    assert "error value #WERT!" in column(saved(tmp_path, "V [kN]\n#WERT!\n"), 0, FORCE)[0]


def test_a_cell_shown_as_per_cent_is_not_divided_twice(tmp_path):
    def as_per_cent(book):
        book.active["A2"].number_format = "0%"

    assert column(workbook(tmp_path, [["V [%]"], [0.97], [97]], as_per_cent), 0, SHARE) == [0.97, 0.97]


def test_the_sheet_with_the_table_is_found(tmp_path):
    path = workbook(tmp_path, [["V [kN]"], [3]], lambda book: book.create_sheet("Deckblatt", 0).append(["Halle"]))
    assert column(path, 0, FORCE) == [3]
    assert tables.read_sheets(path) == {"Deckblatt": [(1, ["Halle"])], "Sheet": [(1, ["V [kN]"]), (2, [3])]}
    path = workbook(tmp_path, [["V [kN]"], [3]], lambda book: book.copy_worksheet(book.active))
    with pytest.raises(InputError, match="Mehrere Blätter"):
        column(path, 0, FORCE)
    assert tables.open_table(path, knows=knows, sheet="sheet copy").file.endswith("[Sheet Copy]")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "leer"),
        (b'V [kN];a\n1;"open\n2;b\n', "Zeile 2: Ein Anführungszeichen"),
        (b"a,V [kN]\nx,2,5\n", "Zeile 2: Die Zeile hat 3 Zellen"),
        (b"V [kN]\n1\n\x00\x81\n", "Zeile 3: Das ist keine lesbare Tabelle"),
        (b"\xd0\xcf\x11\xe0....", "alte Format"),
        (b"PK\x03\x04....", "beschädigt"),
        (b"x" * 3_000_000, "länger als"),
        (b"a;" * 2000, "mehr als 1000 Spalten"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused(tmp_path, content, message):
    (tmp_path / "t.csv").write_bytes(content)
    with pytest.raises(InputError, match=message):
        list(tables.open_table(tmp_path / "t.csv", knows=knows).rows())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda xml: xml + b" " * 20_000_000, "entpackt 20 MB"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "beschädigt"),
        (lambda xml: xml[:-40], "beschädigt"),
    ],
)
def test_a_bloated_or_damaged_workbook_is_refused(tmp_path, change, message):
    path = repacked(workbook(tmp_path, [["V [kN]"], [3]]), "xl/worksheets/sheet1.xml", change)
    with pytest.raises(InputError, match=message):
        column(path, 0, FORCE)
