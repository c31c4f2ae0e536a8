import csv
import sys

import numpy as np
import openpyxl
import pytest
from support import EXAMPLES, element, example, run

import normcheck

PAD = EXAMPLES / "pad-on-sand.yaml"


def single(width, **more):
    project = example("pad-on-sand")
    project["footings"][0] |= {"width": f"{width} m", **more}
    return element(project)


@pytest.fixture
def batch(tmp_path):
    def batch(text, output="out.csv", separator=";", encoding="utf-8"):
        (tmp_path / "in.csv").write_text(text, encoding, newline="")
        ran = run("batch", PAD, tmp_path / "in.csv", "--element", "F1", "--output", tmp_path / output, "--lang", "en")
        if not (tmp_path / output).exists() or output.endswith("xlsx"):
            return ran, None
        with (tmp_path / output).open(encoding="utf-8-sig", newline="") as stream:
            return ran, list(csv.DictReader(stream, delimiter=separator))

    return batch


@pytest.mark.parametrize(
    ("text", "separator", "mark"),
    [
        ("Stütze;width [m]\nA;2,0\nB;1,0\n", ";", ","),
        ("Stütze;width [m]\nA;2.0\nB;1.0\n", ";", "."),
        ("Stütze;width [m]\nA;2\nB;1\n", ";", ","),
        ("Stütze;width [m]\nA;2.000\nB;1.000\n", ";", "."),
        ("Stütze,WIDTH [cm]\nA,200\nB,100\n", ",", "."),
        ('Stütze,width\nA,"2,0 m"\nB,"1,0 m"\n', ",", ","),
        ("Halle Nord\n\nStütze\twidth [m]\nA\t2,0\n\nB\t1\n", "\t", ","),
    ],
)
def test_the_output_repeats_the_row_in_the_input_s_dialect(batch, text, separator, mark):
    ran, rows = batch(text, separator=separator)
    assert (ran.status, ran.err) == (1, "")
    assert "passed through without effect: Stütze" in ran.out
    assert [(row["Stütze"], row["verdict"]) for row in rows] == [("A", "pass"), ("B", "fail")]
    for row, width in zip(rows, (2, 1), strict=True):
        assert mark in row["bearing.utilisation"]
        expected = single(width)["checks"]["bearing"]["utilisation"]
        assert float(row["bearing.utilisation"].replace(mark, ".")) == pytest.approx(expected, rel=1e-10)


def test_bad_rows_are_reported_and_the_others_run(batch):
    rows = ["-2;1,2;20;1100", "2;;20;1100", "2;1,2;0,5;1100", "2;1,2;20;#DIV/0!", "2;1,2;20;1.100", "2;1,2;20;1100;7"]
    ran, out = batch("\n".join(["width [m];depth [m];Sand.bottom [m];G.V [kN]", *rows, "2;1,2;20;1100"]))
    assert ran.status == 2
    assert [row["verdict"] for row in out] == ["error"] * 6 + ["pass"]
    causes = ["possible range", "cell is empty", "no deeper than", "#DIV/0!", "1.1 kN or 1100 kN", "has 5 cells"]
    for line, (row, cause, said) in enumerate(zip(out, causes, ran.err.splitlines(), strict=False), 2):
        assert cause in row["message"]
        assert row["bearing.utilisation"] == ""
        assert f"in.csv, line {line}" in said
        assert cause in said


def test_headings_in_words_and_by_number(batch):
    _, out = batch("Sand. Friction Angle [°];actions.1.V [MN];facts.level_ground\n32,5;1,1;JA\n")
    expected = single(2)["checks"]["bearing"]["utilisation"]
    assert float(out[0]["bearing.utilisation"].replace(",", ".")) == pytest.approx(expected)


def test_a_rule_refuses_a_row(batch):
    _, out = batch("min_embedment [m]\n1\n1,5\n")
    assert [row["verdict"] == "error" for row in out] == [False, True]


def test_an_empty_cell_is_settled_where_the_project_gives_no_value(batch):
    _, out = batch("W.H_l [kN];water_table [m]\n;none\n;-\n")
    assert [row["verdict"] for row in out] == ["pass", "open"]
    assert "water_table" in out[1]["message"]


@pytest.mark.parametrize(
    ("heading", "cell", "said"),
    [
        ("widht [m]", "2", "“width”"),
        ("widht", "2", "“width”"),
        ("Breite", "2", "“width”"),
        ("width in ft", "2", "“width”"),
        ("V", "2", "“G.V”"),
        ("G_V", "2", "“G.V”"),
        ("X.V", "2", "looks like an input"),
        ("Sand.phi", "30", "looks like an input"),
        ("Last [kN]", "2", "looks like an input"),
        ("Last", "2 kN", "looks like an input"),
        ("width", "2", "“width [m]”"),
        ("width [kN]", "2", "does not fit"),
        ("G.V [kN/m]", "2", "does not fit"),
        ("Depth [cm]", "2", "already sets"),
        ("actions", "2", "a list"),
        ("#REF!", "2", "error value"),
    ],
)
def test_a_column_that_looks_like_an_input_is_never_ignored(batch, heading, cell, said):
    ran, out = batch(f"depth [m];{heading}\n1,2;{cell}\n")
    assert (ran.status, out) == (2, None)
    assert "in.csv, line 1" in ran.err
    assert said in ran.err
    assert "looks like" not in ran.err or "“#”" in ran.err


def test_usual_labels_are_no_inputs(batch):
    labels = "Nr.;Pos.;Position;id;name;Name;case;label;note;comment;variant;Variante;Fall;Lastfall;Achse;Bemerkung"
    ran, out = batch(f"{labels};Bauteil;Fundament;Bezeichnung;row;run;Datum;Kosten [€];width [m]\n" + "1;" * 23 + "2\n")
    assert (ran.err, out[0]["verdict"]) == ("", "pass")


def test_labels_pass_through_and_stay_text(batch, tmp_path):
    labels = ["=1+1", "@SUM(A1)", "-2+3", "+cmd|' /C calc'!A0", 'a;"b"\nc', "007", "<&>\x07_x0041_"]
    quoted = ['"' + label.replace('"', '""') + '"' for label in labels]
    text = "Pos.;# Station [m];W.H_b [kN]\n" + "".join(f"{label};12;-90,5\n" for label in quoted)
    _, out = batch(text)
    assert [row["Pos."] for row in out] == [f"'{label}" for label in labels[:4]] + labels[4:]
    assert {row["W.H_b [kN]"] for row in out} == {"-90,5"}
    batch(text, "out.xlsx")
    header, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    assert [(row[0].value, row[0].data_type) for row in rows[:6]] == [(label, "s") for label in labels[:6]]
    cells = {heading.value: cell.value for heading, cell in zip(header, rows[0], strict=True)}
    assert cells["W.H_b [kN]"] == -90.5
    assert cells["bearing.utilisation"] == pytest.approx(float(out[0]["bearing.utilisation"].replace(",", ".")))


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_any_row_of_the_output_can_be_explained(batch, tmp_path, output):
    batch("Titel\nwidth [m];Sand.friction_angle [°]\n2;32,5\n2,75;30\n-1;30\n", output)
    explain = ["explain", PAD, "F1", "bearing", "--lang", "en", "--table", tmp_path / output, "--row"]
    ran = run(*explain, 3)
    assert "b = 2.75 m" in ran.out
    assert "tan(30°)) = 18.4\n" in ran.out  # DIN 4017, for 30°
    assert "possible range" in run(*explain, 4).err
    assert "rows 2 to 4" in run(*explain, 9).err


def test_an_earlier_output_survives_a_table_that_breaks_off(batch, tmp_path):
    (tmp_path / "out.csv").write_text("verdict;message\npass;\n")
    ran, _ = batch("name;width [m]\n" + "x;2\n" * 9000 + '"open;2\n')
    assert "line 9002" in ran.err
    assert (tmp_path / "out.csv").read_text() == "verdict;message\npass;\n"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]


def test_the_input_is_never_overwritten(batch):
    ran, rows = batch("width [m]\n2\n", "in.csv")
    assert "overwrite" in ran.err
    assert rows == [{"width [m]": "2"}]


def test_a_terminal_gets_a_progress_bar(tmp_path, monkeypatch, capsys):
    (tmp_path / "in.csv").write_text("width [m]\n2\n3\n")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr("normcheck.cli.progress.QUIET_SECONDS", 0)
    normcheck.cli.run(["batch", str(PAD), str(tmp_path / "in.csv"), "--output", str(tmp_path / "out.csv")])
    assert "Varianten rechnen [" in capsys.readouterr().err


def test_arrays_from_python_over_many_pieces():
    widths = np.tile([200, 100, np.nan, 250], 6000)
    found = normcheck.batch(PAD, {"width [cm]": widths, "rigid": np.zeros(len(widths), bool)}, lang="en")
    assert (found["verdict"].reshape(-1, 4) == ["pass", "fail", "error", "pass"]).all()
    assert "width [cm]: “nan cm”" in found["message"][-2]
    expected = single(2.5, rigid="no")["results"]["settlement"]
    assert found["results.settlement [m]"][3::4] == pytest.approx(np.full(6000, expected), rel=1e-9)
    assert len(normcheck.batch(PAD, {"width [m]": []})["verdict"]) == 0


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"width": [2.0]}, "unit is missing"),
        ({"width [m]": [2.0], "depth [m]": [1, 2]}, "differ in length"),
        ({"width [m]": 2.0}, "one-dimensional"),
        ({"width [m]": [2.0], "note": ["a"]}, "no input"),
        ({}, "No column names an input"),
    ],
)
def test_bad_arrays(columns, said):
    with pytest.raises(normcheck.InputError) as error:
        normcheck.batch(PAD, columns)
    assert said in error.value.message("en")


def test_a_level_is_never_taken_for_a_depth(batch):
    assert "takes no levels" in batch("depth [m NHN]\n51,2\n")[0].err
    assert "is a level" in batch("depth [m]\n51,2 m NHN\n")[0].err
    project = example("pad-on-sand")
    project["profiles"] = [
        project["profiles"][0] | {"id": f"B{top}", "ground_level": f"{top} m NHN"} for top in (50, 51)
    ]
    project["footings"][0] |= {"profile": "B50", "depth": "48.8 m NHN"}
    with pytest.raises(normcheck.InputError, match="Geländehöhen"):
        normcheck.batch(project, {"profile": ["B51"]})
