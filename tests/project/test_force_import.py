"""A structural program's table becomes load cases, actions, design combinations and positions."""

import pytest
import yaml
from support import run, write_yaml

TABLE = """\
Knoten;X [m];Y [m];Lastfall;Fz [kN];Fx [kN]
1;0,0;0,0;LF1;-400,0;0,0
1;;;LF2;0,0;0,0
1;;;LF3;10,0;-25,5
1;;;LK1;-540,0;38,3
2;6,0;12,5;LF1;-500,0;0,0
2;6,0;12,5;LF2;-20,0;30,0
2;6,0;12,5;LF3;0,0;-30,0
2;6,0;12,5;LK1;-705,0;45,0
"""
MAPPING = """\
format: 1
element: footing
support_column: Knoten
case_column: Lastfall
columns: {V: {column: Fz, unit: kN, sign: opposite}, H_b: {column: Fx, unit: kN, sign: same}}
position: {x: {column: X, unit: m, sign: same}, y: {column: Y, unit: m, sign: opposite}}
ignore_cases: LK*
defaults: {shape: rectangle}
"""
CASES = """\
load_cases:
  - {case: LF1, action: G, kind: permanent}
  - {case: LF2, action: W+x, kind: variable, category: wind, exclusive: Wind}
  - {case: LF3, kind: variable, category: wind, exclusive: Wind}
"""


def imported(tmp_path, mapping=MAPPING + CASES, table=TABLE, into=None):
    files = [write_yaml(tmp_path / "t.csv", table), "--mapping", write_yaml(tmp_path / "m.yaml", mapping)]
    files += ["--into", write_yaml(tmp_path / "in.yaml", into)] if into else []
    ran = run("import", "forces", *files, "--output", tmp_path / "out.yaml", "--force", "--lang", "en")
    text = (tmp_path / "out.yaml").read_text(encoding="utf-8") if ran.status == 0 else ""
    return ran, text, yaml.load(text, yaml.CBaseLoader)


def test_load_cases_stand_once_and_the_footings_name_them(tmp_path):
    _, _, project = imported(tmp_path)
    assert [case["name"] for case in project["load_cases"]] == ["G", "W+x", "LF3"]
    assert project["load_cases"][1] == {"name": "W+x", "kind": "variable", "category": "wind", "exclusive": "Wind"}
    first, second = project["footings"]
    assert first["actions"] == [
        {"name": "G", "V": "400 kN"},
        {"name": "W+x", "V": "0 kN"},
        {"name": "LF3", "V": "-10 kN", "H_b": "-25.5 kN"},
    ]
    assert second["position"] == {"x": "6 m", "y": "-12.5 m"}


def test_a_revised_table_changes_only_the_forces(tmp_path):
    text = imported(tmp_path)[1].replace("footings:", "footings:  # Achse A")
    assert imported(tmp_path, table=TABLE.replace("-500,0", "-512,5"), into=text)[1] == text.replace(
        "500 kN", "512.5 kN"
    )


def test_the_project_s_own_load_cases_need_no_mapping(tmp_path):
    cases = [{"name": f"LF{i}", "kind": "variable"} for i in (1, 2, 3)]
    project = imported(tmp_path, MAPPING, into={"format": 1, "load_cases": cases})[2]
    assert (project["load_cases"], project["footings"][1]["actions"][0]) == (cases, {"name": "LF1", "V": "500 kN"})


def test_design_combinations_go_into_their_own_list(tmp_path):
    project = imported(tmp_path, MAPPING.replace("ignore_cases", "design_actions") + CASES)[2]
    assert project["footings"][1]["design_actions"] == [{"name": "LK1", "V": "705 kN", "H_b": "45 kN"}]
    assert len(project["footings"][1]["actions"]) == 3


@pytest.mark.parametrize(
    ("mapping", "table", "says"),
    [
        (MAPPING, TABLE, "“load_cases” is missing"),
        (MAPPING + CASES.replace(", kind: permanent", ""), TABLE, "permanent or variable"),
        (MAPPING + CASES, TABLE.replace("2;6,0;12,5;LF3", "2;7,0;12,5;LF3"), "line 8"),
        (MAPPING + CASES.replace("permanent", "permanent, from_stage: Neu"), TABLE, "no stage “Neu”"),
    ],
)
def test_what_cannot_be_placed_is_refused(tmp_path, mapping, table, says):
    ran = imported(tmp_path, mapping, table)[0]
    assert (ran.status, says in ran.err) == (2, True), ran.err
