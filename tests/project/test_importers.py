import openpyxl
import pytest
import yaml
from support import EXAMPLES, example, run, write_yaml

import normcheck

FOLDER = EXAMPLES / "import"
TABLE, MAPPING = ((FOLDER / name).read_text(encoding="utf-8") for name in ("support-forces.csv", "mapping.yaml"))


def changed(text, pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def project_of(ran):
    assert ran.status == 0, ran.err
    return yaml.load(ran.out, yaml.CBaseLoader)


def forces(tmp_path, *options, table=(), mapping=(), encoding="utf-8"):
    (tmp_path / "t.csv").write_bytes(changed(TABLE, table).encode(encoding))
    write_yaml(tmp_path / "m.yaml", changed(MAPPING, mapping))
    return run("import", "forces", tmp_path / "t.csv", "--mapping", tmp_path / "m.yaml", "--lang", "en", *options)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_forces_are_signed_added_and_named(encoding, tmp_path):
    ran = forces(tmp_path, encoding=encoding)
    first, second = project_of(ran)["footings"]
    assert first["actions"][0] == {"name": "G", "kind": "permanent", "V": "1000 kN", "M_l": "-12 kNm"}
    assert [first["actions"][2][key] for key in ("V", "H_b", "M_b", "psi0")] == ["-20 kN", "45 kN", "80 kNm", "0.6"]
    assert (second["id"], second["actions"][0]["V"]) == ("F2", "1340 kN")  # its column settles -1.100
    assert "Columns not read: MZ [kNm]" in ran.err
    assert "Load cases passed over: LK1" in ran.err


def test_forces_in_old_units_from_a_workbook(tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["Wand A"], ["Lager", "LF", "p"], ["S1", 1, 10], [None, 2, 1.125]):
        workbook.active.append(row)
    workbook.save(tmp_path / "t.xlsx")
    cases = [{"case": 1, "action": "G", "kind": "ständig"}, {"case": 2, "action": "Q", "kind": "variable"}]
    mapping = {"format": 1, "element": "footing", "support_column": "lager", "case_column": "LF", "fill_down": "ja"}
    mapping |= {"columns": {"V": {"column": "p", "unit": "Mp/m", "sign": "+"}}, "load_cases": cases}
    write_yaml(tmp_path / "m.yaml", mapping | {"set": {"shape": "strip"}})
    ran = run("import", "forces", tmp_path / "t.xlsx", "--mapping", tmp_path / "m.yaml", "--lang", "en")
    assert [action["V"] for action in project_of(ran)["footings"][0]["actions"]] == ["98.0665 kN/m", "11.03248125 kN/m"]
    assert "so not applied: H_b, H_l, M_b, M_l" in ran.err


@pytest.mark.parametrize("name", ["new.yaml", "new.xlsx"])
def test_forces_go_into_a_project_that_then_checks(name, tmp_path):
    project = example("pad-on-sand")
    project["footings"][0]["actions"].append({"name": "Anbau", "kind": "permanent", "V": "50 kN"})
    base = write_yaml(tmp_path / "base.yaml", project)
    before, ran = base.read_bytes(), forces(tmp_path, "--into", base, "--output", tmp_path / name)
    assert "Anbau from the project stays" in ran.out
    assert "“loads_at: base” is replaced" in ran.out
    first, second = normcheck.check(tmp_path / name).to_dict()["elements"]
    own_weight = 2.0 * 2.6 * (25 * 0.7 + 17 * 0.5)
    bearing = next(check for check in first["checks"] if check["id"] == "bearing")
    assert bearing["effect"] in (
        pytest.approx(1.35 * (1050 + own_weight) + 1.5 * (450 - 0.6 * 20)),
        pytest.approx(1.35 * (1050 + own_weight) + 1.5 * (0.7 * 450 - 20)),
    )
    assert second["verdict"] == "open"
    assert forces(tmp_path, "--into", base, "--output", base).status == 2
    assert base.read_bytes() == before


@pytest.mark.parametrize(
    ("table", "mapping", "cause"),
    [
        ([("2;LF3", "2;LF9")], [], "line 11, Lastfall: The load case “LF9” is not mapped"),
        ([("2;LF3", "3;LF3")], [], "line 11, Lager: The support “3” is not mapped"),
        ([("2;LF3", "2;LF2")], [], "line 11: Support “2” with load case “LF2” already stands in line 10"),
        ([("2;LF3", ";LF3")], [], "fill_down"),
        ([("2;LF3", "2;")], [], "line 11, Lastfall"),
        ([("-600,0", "")], [], "line 11, PZ [kN]: The cell is empty"),
        ([("-600,0", "#WERT!")], [], "error value #WERT!"),
        ([("-600,0", "-600.5")], [], "may mean −1.1 kN or −1100 kN"),
        ([("PZ [kN]", "PZ [MN]")], [], "The table names the unit MN, the mapping kN"),
        ([], [("column: MY", "column: MY2")], "no column “MY2”. Did you mean “MY”?"),
        ([], [("column: MY", "column: MX")], "“MX” is mapped already"),
        ([], [("PZ, unit: kN, sign: opposite", "PZ, unit: kN")], "line 8, columns.V.sign: “sign”"),
        ([], [("MY, unit: kNm", "MY, unit: m")], "“m” does not fit"),
        ([], [("LF2, action: G, kind: permanent", "LF2, action: G, kind: variable")], "described differently"),
        ([], [("format: 1", "format: 2")], "newer version"),
        ([], [("shape: rectangle", "shape: strip")], "nothing was written"),
    ],
)
def test_no_load_is_lost_or_guessed(table, mapping, cause, tmp_path):
    ran = forces(tmp_path, "--output", tmp_path / "p.yaml", table=table, mapping=mapping)
    assert ran.status == 2
    assert cause in ran.err
    assert not (tmp_path / "p.yaml").exists()
