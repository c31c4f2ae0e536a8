"""A unit counts wherever a table states it."""

import openpyxl
import pytest
import yaml
from support import EXAMPLES, run, write_yaml

from normcheck.tabular.units import split_heading

PAD = EXAMPLES / "pad-on-sand.yaml"


def table(tmp_path, content):
    """A CSV file from a text, or a workbook from rows in which a pair is a value with its number format."""
    if isinstance(content, str):
        return write_yaml(tmp_path / "t.csv", content)
    book = openpyxl.Workbook()
    for line, row in enumerate(content, 1):
        for column, cell in enumerate(row, 1):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            book.active.cell(line, column, value).number_format = code
    book.save(tmp_path / "t.xlsx")
    return tmp_path / "t.xlsx"


def forces(tmp_path, content, column="Fz"):
    mapping = {"format": 1, "element": "footing", "support_column": "Lager", "case_column": "LF"}
    mapping["columns"] = {"V": {"column": column, "unit": "kN", "sign": "same"}}
    mapping["load_cases"] = [{"case": "1", "action": "G", "kind": "permanent"}]
    files = table(tmp_path, content), "--mapping", write_yaml(tmp_path / "m.yaml", mapping)
    ran = run("import", "forces", *files, "--lang", "en")
    return ran.err if ran.status else yaml.safe_load(ran.out)["footings"][0]["actions"][0]["V"]


def batch(tmp_path, content):
    ran = run("batch", PAD, table(tmp_path, content), "--element", "F1", "--output", tmp_path / "o.csv", "--lang", "en")
    if ran.status == 2:
        return ran.err
    return [line.replace(";", ",").split(",") for line in (tmp_path / "o.csv").read_text("utf-8-sig").splitlines()]


@pytest.mark.parametrize(
    ("heading", "parts"),
    [
        ("Fz in MN", ("Fz", "MN")),
        ("Fz / MN", ("Fz", "MN")),
        ("q/kN/m", ("q", "kN/m")),
        ("q in kN / m", ("q", "kN / m")),
        ("Fz (in MN)", ("Fz", "MN")),
        ("Fz in [MN]", ("Fz", "MN")),
        ("Fz_MN", ("Fz", "MN")),
        ("Breite, cm", ("Breite", "cm")),
        ("Fz in t", ("Fz", "t")),
        ("Normalkraft N", ("Normalkraft N", "")),
        ("Fz min", ("Fz min", "")),
        ("E_m", ("E_m", "")),
        ("Variante 1", ("Variante 1", "")),
    ],
)
def test_a_heading_is_split_into_name_and_unit(heading, parts):
    assert split_heading(heading) == parts


@pytest.mark.parametrize(
    ("above", "heading"),
    [
        *(
            ("", each)
            for each in ("Fz in MN", "Fz / MN", "Fz MN", "Fz_MN", "Fz [MN] char.", "Fz {MN}", "Fz (MN, char.)")
        ),
        *(
            (each, "Fz")
            for each in (";;[MN]", ";;MN", "Einheit;;MN", "Kräfte in MN", ";Kräfte [MN];", "Einheiten: MN, MNm")
        ),
        (";;[MN]", "Fz [kN]"),
        ("Halle\nAlle Lasten in MN\n;;", "Fz"),
    ],
)
def test_forces_in_another_unit_than_the_mapping_s_are_refused(tmp_path, above, heading):
    assert "names the unit MN" in forces(tmp_path, f"{above}\nLager;LF;{heading}\nF1;1;1,5\n", heading)


@pytest.mark.parametrize("heading", ["Fz [kips]", "Fz [10³ kN]", "Fz in to", "Fz in t", "Fz [Mp]"])
def test_so_are_old_and_foreign_units(tmp_path, heading):
    assert "names the unit" in forces(tmp_path, f"Lager;LF;{heading}\nF1;1;1,5\n", heading)


@pytest.mark.parametrize(
    ("above", "heading"),
    [
        ("Kräfte in kN, Momente in MNm", "Fz in kN"),
        ("Kräfte in kN, Momente in MNm, Maße in cm", "Fz"),
        ("Halle in Berlin (Stand 3.4.)", "Fz (char.)"),
        ("Pfähle bis 2 MN", "Fz [kN]"),
        (";;kN", "Fz"),
        ("", "Normalkraft N"),
        ("", "N"),
    ],
)
def test_a_unit_that_agrees_or_speaks_of_something_else_is_no_fault(tmp_path, above, heading):
    assert forces(tmp_path, f"{above}\nLager;LF;{heading}\nF1;1;1,5\n", heading) == "1.5 kN"


@pytest.mark.parametrize(
    ("cell", "read"),
    [
        ((1.5, '0.0 "MN"'), "1500 kN"),
        ((1.125, r"0.000\ \M\N"), "1125 kN"),
        ((1.5, '"MN "0.0'), "1500 kN"),
        ((1.5, "0.0 [$MN-407]"), "1500 kN"),
        ((-1.5, '0.0" kN";[Red]-0.0" MN"'), "-1500 kN"),
        ((1500, '[>=1000]0.0," MN";0" kN"'), "1500 kN"),
        (("1,5", '@" MN"'), "1500 kN"),
        ((1500, "#,##0.00_);[Red](#,##0.00)"), "1500 kN"),
        ((1500, "0.00E+00"), "1500 kN"),
        ((1500, '0" kips"'), "kips"),
        ((1500, '0" m"'), "1500 m"),
        ((1_500_000, "#,##0,"), "its number format shows another number"),
        ((1500, '"-"0'), "its number format shows another number"),
    ],
)
def test_a_number_is_read_as_its_format_shows_it(tmp_path, cell, read):
    found = forces(tmp_path, [["Lager", "LF", "Fz"], ["F1", (1, '"LF"0'), cell]])
    assert found == read if read.endswith("kN") else read in found


def test_a_batch_reads_units_in_formats_headings_and_the_row_above(tmp_path):
    def results(content):
        return [
            row[row.index("pass") if "pass" in row else row.index("fail") :] for row in batch(tmp_path, content)[1:]
        ]

    plain = results([["G.V [kN]"], [1500], [1.5]])
    assert plain[0] != plain[1]
    assert results([["G.V [kN]"], [(1.5, '0.0 "MN"')], [(1.5, '0.0 "kN"')]]) == plain
    assert results([["G.V in MN"], [1.5], [0.0015]]) == plain
    assert results([["", "[MN]"], ["Nr", "G.V"], [1, 1.5], [2, 0.0015]]) == plain
    assert "names the units kN and MN" in batch(tmp_path, ";[MN]\nNr;G.V [kN]\n1;1,5\n")


def test_with_both_marks_in_a_table_no_column_settles_a_number(tmp_path):
    assert "“1.250 kN” may mean" in forces(tmp_path, "Lager;LF;Fz;Fx [kN]\nF1;1;1.250;0,0\nF2;1;312.5;8,5\n")
    assert "“1.250 kN” may mean" in batch(tmp_path, "G.V [kN];width [m]\n1.250;2,0\n312.5;2,5\n")
    assert forces(tmp_path, "Lager;LF;Fz\n1.1;1;1.250\n1.2;1;312,5\n") == "1250 kN"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Fundamentbreite in m", "0,7"),
        ("Fundamentbreite", "0,7"),
        ("Breite des Fundaments", "1"),
        ("Stützenlast", "900"),
        ("Grundwasserstand", "1"),
        ("footing width", "1"),
        ("N_Ed", "900"),
        ("Fundamentart", "Streifen"),
        ("Zustand", "BS-T"),
    ],
)
def test_a_column_that_reads_like_an_input_is_no_label(tmp_path, heading, cell):
    assert f"“{split_heading(heading)[0]}” looks like an input" in batch(tmp_path, f"{heading};G.V [kN]\n{cell};400\n")


def test_ordinary_labels_pass_through(tmp_path):
    rows = batch(tmp_path, "Variante;Lastfall;Achse;Stütze;Kosten;Bemerkung;geprüft;G.V [kN]\n1;2;A;S1;12;neu;ja;400\n")
    assert rows[1][:7] == ["1", "2", "A", "S1", "12", "neu", "ja"]
