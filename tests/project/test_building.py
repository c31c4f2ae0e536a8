"""Load cases, stages, levels, ratios and the project's own code. Figures are from a separate implementation."""

import copy

import pytest
from footings import FACTS
from support import element, example, run, write_yaml

import normcheck
from normcheck.project.workbook.writing import workbook_bytes
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project

SAND = {"name": "Sand", "bottom": "30 m", "group": "SE", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "10 kN/m3"}
SAND |= {"friction_angle": "32.5°", "cohesion": 0, "stiffness_modulus": "50 MN/m2"}
PAD = {"id": "F1", "shape": "rectangle", "width": "2 m", "length": "2.4 m", "depth": "1.2 m", "loads_at": "base"}
G = {"name": "G", "kind": "permanent", "V": "900 kN"}
STAGES = [{"id": "Bestand"}, {"id": "Aufstockung"}]
CASES = [
    {"name": "G", "kind": "permanent"},
    {"name": "Q", "kind": "variable", "category": "E"},
    {"name": "S", "kind": "variable", "category": "snow"},
    *({"name": f"W{side}", "kind": "variable", "category": "wind", "exclusive": "Wind"} for side in "1234"),
]
HALL_ACTIONS = [
    {"name": "G", "V": "600 kN"},
    {"name": "Q", "V": "200 kN"},
    {"name": "S", "V": "120 kN"},
    {"name": "W1", "H_b": "80 kN", "M_b": "260 kNm"},
    {"name": "W2", "H_b": "-60 kN", "M_b": "-200 kNm"},
    {"name": "W3", "H_l": "70 kN", "M_l": "300 kNm"},
    {"name": "W4", "H_l": "-70 kN", "M_l": "-300 kNm"},
]


def building(actions=(G,), pad=None, profile=None, **top):
    footing = PAD | {"settlement_limit": "3 cm", "actions": list(actions)} | (pad or {})
    ground = {"id": "B1", "water_table": "none", "layers": [SAND]} | (profile or {})
    facts = FACTS | {"seismic_check_required": False}
    return copy.deepcopy({"format": 1, "facts": facts, "profiles": [ground], "footings": [footing], **top})


def storey(**pad):
    added = {"name": "G2", "kind": "permanent", "V": "500 kN", "from_stage": "Aufstockung"}
    return building([G, added], pad, stages=STAGES)


def actions_read(project, key="actions"):
    record = open_project(project, load_book()).elements[0].record
    return {action.label(): action.values for action in record.values[key]}


def test_wind_blows_from_one_side_at_a_time():
    checks = element(building(HALL_ACTIONS, load_cases=CASES))["checks"]
    found = [checks[name]["utilisation"] for name in ("bearing", "sliding", "eccentricity_total")]
    assert found == pytest.approx([0.56906, 0.34533, 0.65], rel=0.002)


PSI = {"A": (0.7, 0.5, 0.3), "B": (0.7, 0.5, 0.3), "C": (0.7, 0.7, 0.6), "D": (0.7, 0.7, 0.6), "E": (1, 0.9, 0.8)}
PSI |= {"F": (0.7, 0.7, 0.6), "G": (0.7, 0.5, 0.3), "H": (0, 0, 0), "snow": (0.5, 0.2, 0), "wind": (0.6, 0.2, 0)}
PSI |= {"snow_above_1000m": (0.7, 0.5, 0.2), "temperature": (0.6, 0.5, 0), "other": (0.8, 0.7, 0.5)}
PSI |= {"ground_settlement": (1, 1, 1)}


def test_categories_give_the_values_of_table_na_a_1_1():
    read = actions_read(building({"name": key, "kind": "variable", "category": key, "V": "1 kN"} for key in PSI))
    assert {key: (each["psi0"], each["psi1"], each["psi2"]) for key, each in read.items()} == PSI


def test_the_nearer_word_wins():
    cases = [{"name": name, "kind": "variable", "category": "wind", "psi1": 0.3, "long_term": True} for name in "abc"]
    actions = [{"name": "a"}, {"name": "b", "category": "E"}, {"name": "c", "category": "E", "psi0": 0.1}]
    read = actions_read(building(actions, load_cases=cases))
    assert [(each["psi0"], each["psi1"]) for each in read.values()] == [(0.6, 0.3), (1, 0.9), (0.1, 0.9)]
    assert all(each["long_term"] for each in read.values())


def test_a_pile_takes_load_cases():
    project = example("bored-pile") | {"load_cases": CASES}
    project["piles"][0]["neutral_depth"] = project["piles"][0]["head_depth"]  # no drag
    for layer in project["profiles"][0]["layers"]:
        layer.setdefault("pile_shaft_friction", "0")
    loads = {"G": 800, "W1": 300, "W2": 200}
    project["piles"][0]["actions"] = [{"name": name, "N": f"{load} kN"} for name, load in loads.items()]
    assert element(project)["checks"]["compression"]["effect"] == pytest.approx(1.35 * 800 + 1.5 * 300)


def beam(loads, **top):
    raft = {"id": "R", "shape": "beam", "length": "10 m", "width": "2 m", "thickness": "0.8 m", "depth": "1.2 m"}
    project = building(**top)
    del project["footings"]
    return project | {"rafts": [raft | {"method": "linear", "allowable_pressure": "300 kN/m2", "loads": loads}]}


def test_a_raft_takes_load_cases_by_name_and_by_reference():
    loads = [{"name": "G", "x": f"{x} m", "V": "500 kN"} for x in (2, 8)]
    loads += [{"name": "W1", "x": "5 m", "V": "300 kN"}, {"load_case": "W2", "x": "5 m", "V": "200 kN"}]
    pressure = element(beam(loads, load_cases=CASES))["checks"]["mean_pressure"]["effect"]
    assert pressure == pytest.approx((1000 + 300) / 20 + 25 * 0.8)
    assert actions_read(beam(loads, load_cases=CASES), "variable_actions")["W2"]["psi0"] == 0.6


def test_an_added_storey():
    result = normcheck.check(storey(added_settlement_limit="2 mm")).to_dict()
    before, after = (stage["elements"][0] for stage in result["stages"])
    bearing = [next(c["utilisation"] for c in each["checks"] if c["id"] == "bearing") for each in (before, after)]
    assert bearing == pytest.approx([0.28585, 0.44466], rel=0.002)
    assert (before["verdict"], after["verdict"], result["verdict"]) == ("pass", "fail", "fail")
    assert "added_settlement" not in before["results"]
    assert result["elements"][0]["results"]["added_settlement"] == pytest.approx(0.0032585, rel=0.02)


def test_explain_says_which_values_were_not_typed_at_the_element(tmp_path):
    project = storey() | {"added_settlement_limit": "1 cm", "load_cases": CASES}
    project["footings"][0]["actions"].append({"name": "Q", "V": "9 kN"})
    file = write_yaml(tmp_path / "p.yaml", project)
    said = run("explain", file, "F1", "added_settlement", "--lang", "en").out
    assert "Settlement in the stage before  [from the sequence of stages]" in said
    assert "Limit of the added settlement  [input for the whole project]" in said
    assert "quasi-permanent value  [from the load case or category]" in said
    assert "not applicable" in run("explain", file, "F1", "added_settlement", "--stage", "Bestand", "--lang", "en").out


def test_a_failure_in_an_earlier_stage_is_the_verdict():
    crane = {"name": "Kran", "kind": "variable", "V": "5000 kN", "until_stage": "Bestand"}
    result = normcheck.check(building([crane, G], stages=STAGES)).to_dict()
    assert (result["elements"][0]["verdict"], result["verdict"]) == ("pass", "fail")


def test_a_new_neighbour_adds_settlement_and_starts_from_nothing():
    project = building(pad={"position": {"x": 0, "y": 0}}, stages=STAGES)
    new = {"id": "F2", "position": {"x": "2.5 m", "y": 0}, "from_stage": "Aufstockung"}
    project["footings"].append(project["footings"][0] | new)
    result = normcheck.check(project).to_dict()
    old, new = (each["results"] for each in result["elements"])
    assert [each["id"] for each in result["stages"][0]["elements"]] == ["F1"]
    assert old["added_settlement"] == pytest.approx(old["settlement"] - element(building())["results"]["settlement"])
    assert 0 < old["added_settlement"] < new["added_settlement"] == new["settlement"]


def test_a_limit_of_added_settlement_is_never_passed_over():
    assert element(building(added_settlement_limit="2 mm"))["verdict"] == "open"
    unloaded_before = building([G | {"from_stage": "Aufstockung"}], stages=STAGES, added_settlement_limit="9 cm")
    assert element(unloaded_before)["checks"]["added_settlement"]["status"] == "open"


@pytest.mark.parametrize("depth", ["51,20 m NHN", "+51.2 m ü. NHN", "NHN +51,20 m", "51,20 mNHN", "51,2 m ü.NHN"])
def test_levels_are_the_same_as_depths(depth):
    ground = {"ground_level": "52,40 m NHN", "water_table": "51,80 m NHN", "layers": [SAND | {"bottom": "22,40 m NHN"}]}
    found = element(building(pad={"depth": depth}, profile=ground))
    assert found == element(building(profile={"water_table": "0.6 m"}))
    assert found["checks"]["bearing"]["utilisation"] == pytest.approx(0.41954, rel=0.002)


@pytest.mark.parametrize("text", ["1/1000", "1:1000", "1 : 1.000", "1/1 000", "2/2000"])
def test_a_ratio(text):
    assert (
        open_project(building(pad={"tilt_limit": text}), load_book()).elements[0].record.values["tilt_limit"] == 0.001
    )


def test_the_other_numbers_of_a_list_settle_its_decimal_mark():
    surface = [["4500000.000 m", "312.000 m"], ["4500022.375 m", "317.125 m"]]
    project = open_project(building(slopes=[{"id": "S", "surface": surface}]), load_book())
    assert project.element("S").record.values["surface"] == [[4500000, 312], [4500022.375, 317.125]]


def test_the_stored_code_is_used_unless_another_is_named():
    project = building([G | {"V": "1100 kN"}, {"name": "Q", "kind": "variable", "V": "450 kN"}], code="ec7-da3")
    assert element(project)["checks"]["bearing"]["utilisation"] == pytest.approx(0.75962, rel=0.002)
    assert normcheck.check(project, code="din-2010").to_dict()["code"] == "din-2010"


def test_required_rules_that_are_in_force():
    assert normcheck.check(building(requires_rules=["din1054-2010"])).verdict == "pass"


NHN = {"ground_level": "52,40 m NHN"}
FAULTS = {
    "unknown load case": (building([{"name": "W5", "V": "1 kN"}], load_cases=CASES), "no load case “W5”"),
    "no kind": (building([{"name": "G", "V": "1 kN"}]), "“kind” (Kind) is missing"),
    "permanent rival": (building([G | {"exclusive": "a"}]), "always present"),
    "raft load misspelt": (beam([{"name": "G"}, {"name": "W5"}], load_cases=CASES), "no load case “W5”"),
    "unknown stage": (storey(until_stage="Bestnd"), "Did you mean “Bestand”"),
    "no stages": (building([G | {"from_stage": "Neu"}]), "stages: ["),
    "stages reversed": (storey(from_stage="Aufstockung", until_stage="Bestand"), "in no stage"),
    "load after its element": (storey(until_stage="Bestand"), "in no stage"),
    "empty stage": (storey(from_stage="Aufstockung"), "has no element"),
    "unknown type": (building(pad={"type": "T3"}, types=["T1"]), "not among “types”"),
    "unknown neighbour": (building(pad={"connected_to": ["F9"]}), "no neighbour “F9”"),
    "own neighbour": (building(pad={"connected_to": "F1"}), "the element itself"),
    "two datums": (building(pad={"depth": "51 m NN"}, profile=NHN), "mixes the datums NN and NHN"),
    "no ground level": (building(pad={"depth": "51 m NN"}), "ground_level: 52.40 m NN"),
    "base above ground": (building(pad={"depth": "53 m NHN"}, profile=NHN), "a depth of -0.6 m"),
    "level as a width": (building(pad={"width": "53 m NHN"}, profile=NHN), "no depth below ground"),
    "no datum": (building(profile={"ground_level": "52 m"}), "no level above a datum"),
    "ratio of nothing": (building(pad={"tilt_limit": "1/0"}), "1/500"),
    "unknown code": (building(code="din-2099"), "din-2010"),
    "rules not passed": (building(requires_rules=["buero-2026"]), "--rules"),
    "rules of another code": (
        building(requires_rules=["din1054-2010"], code="tgl-1986"),
        "not in force under tgl-1986",
    ),
}


@pytest.mark.parametrize(("project", "says"), FAULTS.values(), ids=FAULTS)
def test_bad_input_names_its_line_and_the_mend(tmp_path, project, says):
    ran = run("check", write_yaml(tmp_path / "p.yaml", project), "--lang", "en")
    assert (ran.status, says in ran.err.replace("−", "-"), "p.yaml, line" in ran.err) == (2, True, True), ran.err


def test_a_workbook_holds_all_of_it(tmp_path):
    top = {"code": "ec7-da2", "requires_rules": ["basics"], "distortion_limit": "1/500", "stages": STAGES}
    cases = [*CASES, {"name": "G2", "kind": "permanent", "from_stage": "Aufstockung"}]
    pad = {"depth": "51,20 m NHN", "type": "T1", "position": {"x": 0, "y": 0}}
    project = building([*HALL_ACTIONS, {"name": "G2", "V": "99 kN"}], pad, NHN, load_cases=cases, **top)
    project["footings"].append(
        project["footings"][0] | {"id": "F2", "position": {"x": "9 m", "y": 0}, "connected_to": ["F1"]}
    )
    book = load_book()
    (tmp_path / "p.xlsx").write_bytes(workbook_bytes(open_project(project, book).written, book["vocabulary"], "de"))
    assert normcheck.check(tmp_path / "p.xlsx").to_dict() == normcheck.check(project).to_dict()
