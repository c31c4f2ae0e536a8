"""Files as users stored them with an earlier release. They are never edited: a new format gets a folder of its own."""

import json
from pathlib import Path

import pytest
import yaml
from support import element, run

from normcheck.audit.remarks import Remark, read_remarks
from normcheck.studies.check import analyse

FORMAT_1 = Path(__file__).parent / "format-1"
FORMAT_2 = Path(__file__).parent / "format-2"


@pytest.mark.parametrize(
    ("file", "check", "utilisation"),
    [
        ("pad-on-sand.yaml", "bearing", 0.63033),
        ("pad-on-sand.xlsx", "bearing", 0.63033),
        ("deep-works.yaml", "compression", 0.89124),
    ],
)
def test_projects_give_their_results(file, check, utilisation):
    assert element(FORMAT_1 / file)["checks"][check]["utilisation"] == pytest.approx(utilisation, rel=1e-4)


@pytest.mark.parametrize(
    ("file", "code", "key", "value"),
    [
        ("wall-and-slope.yaml", "din-2010", "earth_pressure_horizontal", 39.324),
        ("rafts.yaml", "din-1958", "max_moment", 781.71),
        ("hall-1958.yaml", "din-1958", "settlement", 0.21423),
    ],
)
def test_other_kinds_of_element(file, code, key, value):
    assert element(FORMAT_1 / file, code=code)["results"][key] == pytest.approx(value, rel=0.015)


def test_rule_files():
    project, rules = FORMAT_1 / "pad-on-sand.yaml", [FORMAT_1 / "rules"]
    assert element(project, rules=rules)["checks"]["cover"]["missing"] == ["cover"]
    found = element(project, code="ec7-example", rules=rules)["checks"]["bearing"]
    assert found["resistance"] == pytest.approx(3026.7 * 1.4 / 1.6, rel=1e-4)


def test_import_mapping():
    """The table's PZ and MX with their signs turned, and LF1 and LF2 added."""
    ran = run("import", "forces", FORMAT_1 / "support-forces.csv", "--mapping", FORMAT_1 / "mapping.yaml")
    footings = {each["id"]: each["actions"] for each in yaml.load(ran.out, yaml.BaseLoader)["footings"]}
    assert footings["F1"][0] == {"name": "G", "kind": "permanent", "V": "1000 kN", "M_l": "-12 kNm"}
    assert [action["V"] for action in footings["F2"]] == ["1340 kN", "600 kN", "20 kN"]
    assert [footings["F2"][2][key] for key in ("H_b", "M_b", "psi0")] == ["52.5 kN", "95 kNm", "0.6"]


@pytest.mark.parametrize(("folder", "first_answer"), [(FORMAT_1, "That cannot be told"), (FORMAT_2, "Yes")])
def test_a_record_is_confirmed_and_replays_to_its_values(folder, first_answer):
    ran = run("verify", folder / "record.json", "--lang", "en")
    assert ran.status == 0, ran.out
    assert f"its own rules? {first_answer}" in ran.out
    inputs = json.loads((folder / "record.json").read_bytes())["inputs"]
    assert element(inputs)["checks"]["heave"]["utilisation"] == pytest.approx(42 * 1.6 / (80 * 0.95))


def test_remarks():
    found = read_remarks(FORMAT_1 / "remarks.yaml", analyse(FORMAT_1 / "pad-on-sand.yaml"))
    assert found.documents == ["Statische Berechnung vom 03.11.2026"]
    assert found.items == [
        Remark(1, "Der Grundwasserstand ist zu belegen.", "answered", "F1", "bearing", "Siehe Gutachten, S. 12."),
        Remark(3, "Die Sohle ist abzunehmen.", condition=True),
    ]
