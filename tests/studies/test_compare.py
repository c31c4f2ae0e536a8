import json
import math

import pytest
from support import EXAMPLES, element, example, run, write_yaml

import normcheck
from normcheck.engine.methods import start_runs
from normcheck.rulebook.book import load_book
from normcheck.studies.check import analyse
from normcheck.studies.compare.allowance import scanned

PAD, SLAB = EXAMPLES / "pad-on-sand.yaml", EXAMPLES / "limit-depth.yaml"


def by_id(entries):
    return {entry["id"]: entry for entry in entries}


@pytest.fixture(scope="module")
def pad():
    return normcheck.compare(PAD, ["din-2010", "ec7-da3", "tgl-1986"], lang="en")


@pytest.fixture(scope="module")
def slab():
    return normcheck.compare(SLAB, ["tgl-1986", "tgl-1974", "din-2010", "din-1958"], lang="en")["elements"][0]


def test_each_code_gives_what_check_gives(pad):
    assert pad["codes"] == {code: normcheck.check(PAD, code=code).to_dict("en") for code in pad["codes"]}


def test_characteristic_resistance_and_overall_safety(pad):
    codes = by_id(pad["elements"][0]["checks"])["bearing"]["codes"]
    # Wind leads: 1100 + 0.7 · 450 kN. Without cohesion, Annex D is DIN 4017.
    for code in ("din-2010", "ec7-da3"):
        assert codes[code]["characteristic_resistance"] == pytest.approx(3105.5 * 1.4, rel=1e-4)
        assert codes[code]["overall_safety"] == pytest.approx(3105.5 * 1.4 / 1415, rel=1e-4)
    assert codes["din-2010"]["overall_safety_demanded"] == pytest.approx(1.4 * 1957.5 / 1415)
    assert codes["tgl-1986"]["overall_safety_demanded"] == pytest.approx(1.8)


def test_table_values_have_no_characteristic_resistance_and_other_codes_lack_them(pad):
    codes = by_id(pad["elements"][0]["checks"])["bearing_pressure"]["codes"]
    assert codes["din-2010"]["characteristic_resistance"] is None
    # TGL was read in full and has no such tables. Of the Eurocode, only a part is encoded.
    assert (codes["tgl-1986"], codes["ec7-da3"]) == ({"status": "not_regulated"}, {"status": "not_encoded"})


def test_the_allowed_load_just_passes(pad):
    allowed = pad["elements"][0]["allowed"]["ec7-da3"]
    assert (allowed["load"], allowed["governing"]) == (pytest.approx(1550 / 0.96156, rel=1e-3), "bearing")


def test_causes_multiply_to_the_whole_and_come_largest_first(pad):
    differences = [found for topic in pad["elements"][0]["checks"] for found in topic["differences"]]
    assert len(differences) > 3
    for difference in differences:
        factors = [cause["factor"] for cause in difference["causes"]]
        assert math.prod(factors) == pytest.approx(difference["ratio"], rel=0.005)
        assert factors == sorted(factors, key=lambda factor: -abs(math.log(factor)))


def test_tgl_against_din_is_explained_factor_by_factor(slab):
    causes = by_id(by_id(slab["checks"])["bearing"]["differences"][0]["causes"])
    assert causes["action_factors"]["factor"] == pytest.approx(1.35)
    assert causes["resistance_factors"]["factor"] == pytest.approx(1.4 / 2.0)
    assert {"bearing_factor_width", "shape_depth", "shape_width"} <= causes.keys()
    assert not {"remainder", "bearing_factor_depth"} & causes.keys()
    values = causes["bearing_factor_width"]["values"]
    assert "4.4" in values["tgl-1986"][0]["clause"]
    assert values["din-2010"][0]["formula"] == "(N_d0 - 1) * tan(phi)"


def test_limit_depths_name_their_criteria(slab):
    topic = by_id(slab["results"])["limit_depth"]
    assert topic["codes"]["din-1958"]["status"] == "not_regulated"
    cause = next(found for found in topic["differences"] if found["code"] == "tgl-1974")["causes"][0]
    assert (cause["id"], cause["factor"]) == ("limit_depth", pytest.approx(12 / 9.8303, rel=1e-3))
    assert "0.20" in cause["values"]["tgl-1986"][0]["formula"]


def test_command_prints_json_and_exits_with_the_worst_verdict():
    ran = run("compare", EXAMPLES / "strip-on-clay.yaml", "--code", "ec7-da1", "--code", "din-2010", "--json")
    assert (ran.status, list(json.loads(ran.out)["codes"])) == (1, ["ec7-da1", "din-2010"])
    assert run("compare", PAD, "--code", "din-2010", "--code", "din-2010").status == 2


def test_reports_keep_a_users_text_and_hold_a_record_for_each_code(tmp_path):
    project = example("pad-on-sand")
    project["project"]["name"] = "<b>{{ 7 * 7 }}</b> #emph[x]"
    file, codes = write_yaml(tmp_path / "p.yaml", project), ["--code", "din-2010", "--code", "din-1958"]
    ran = run("compare", file, *codes, "--report", tmp_path / "v.html", "--report", tmp_path / "v.pdf")
    assert "nicht geregelt" in ran.out
    assert "DIN 4019:1958</th>" in (tmp_path / "v.html").read_text("utf-8")
    assert "&lt;b&gt;{{ 7 * 7 }}&lt;/b&gt; #emph[x]" in (tmp_path / "v.html").read_text("utf-8")
    verified = run("verify", tmp_path / "v.pdf")
    assert (verified.status, verified.out.count("SHA-256")) == (0, 2)


def test_a_resistance_keeps_its_unit_beside_a_code_that_waives_the_check():
    # The permanent 1100 kN holds the footing about its edge, 1 m away.
    assert "1100 kNm" in " ".join(run("compare", PAD, "--code", "tgl-1986", "--code", "din-2010").out.split())


def test_no_allowed_load_rests_on_a_missing_input(tmp_path):
    project = example("pad-on-sand")
    for layer in project["profiles"][0]["layers"]:
        layer.pop("stiffness_modulus", None)
    allowed = normcheck.compare(project, ["din-2010", "tgl-1974"])["elements"][0]["allowed"]["tgl-1974"]
    assert (allowed["status"], allowed["free"]) == ("open", None)
    said = run("compare", write_yaml(tmp_path / "p.yaml", project), "--code", "din-2010", "--code", "tgl-1974").out
    assert "offen" in next(line for line in said.splitlines() if "Zulässige charakteristische Last" in line)


def test_the_first_stage_under_one_code_against_the_last_under_another(tmp_path):
    project = example("pad-on-sand") | {"stages": [{"id": "old"}, {"id": "new"}]}
    project["footings"][0]["actions"][1]["from_stage"] = "new"
    project["footings"].append(project["footings"][0] | {"id": "F2", "from_stage": "new"})
    found = normcheck.compare(project, ["tgl-1974", "ec7-da3"], stages=["old", "new"])
    assert [[each["id"] for each in result["elements"]] for result in found["codes"].values()] == [["F1"], ["F1", "F2"]]
    assert found["elements"][0]["stages"] == {"tgl-1974": "old", "ec7-da3": "new"}
    assert found["elements"][0]["allowed"]["ec7-da3"]["free"] == pytest.approx(1550 / 0.96156 - 1550, abs=2)
    both_stages = ("--code", "din-2010", "--stage", "old", "--code", "din-2010", "--stage", "new")
    ran = run("compare", write_yaml(tmp_path / "p.yaml", project), *both_stages, "--report", tmp_path / "c.html")
    assert (ran.status, "din-2010@old" in ran.out) == (0, True)


def test_the_allowed_load_counts_one_of_two_loads_that_exclude_each_other():
    project = example("pad-on-sand")
    actions = project["footings"][0]["actions"]
    actions[1]["exclusive"] = "crane"
    actions.append(actions[1] | {"name": "Q2"})
    allowed = normcheck.compare(project, ["din-2010", "ec7-da3"])["elements"][0]["allowed"]["ec7-da3"]
    assert allowed["load"] == pytest.approx(1550 / 0.96156, rel=1e-3)


def causes_of(found, key, code):
    difference = next(each for each in by_id(found["results"])[key]["differences"] if each["code"] == code)
    causes = by_id(difference["causes"])
    assert math.prod(cause["factor"] for cause in causes.values()) == pytest.approx(difference["ratio"], rel=0.005)
    assert "remainder" not in causes
    return causes


def test_a_settlement_is_split_into_point_stress_depth_modulus_and_correction(slab):
    causes = causes_of(slab, "settlement", "din-1958")
    assert causes.keys() == {"settlement_point", "counted_stress", "limit_depth", "modulus", "rigid_footing"}
    # With the Poisson number 3, TGL's modulus is 1 - 2 / (3 · 2) of the constrained one. DIN 4019 takes 3/4 when rigid.
    assert (causes["modulus"]["factor"], causes["rigid_footing"]["factor"]) == pytest.approx((2 / 3, 0.75))
    assert causes["settlement_point"]["values"]["tgl-1986"][0]["value"] == pytest.approx(0.37 * 6)
    assert all(cause["values"]["tgl-1986"][0]["clause"].startswith("TGL 11464/01") for cause in causes.values())
    assert causes_of(slab, "settlement", "din-2010").keys() == {"counted_stress", "modulus"}


def test_the_same_causes_are_found_the_other_way_round():
    found = normcheck.compare(SLAB, ["din-1958", "tgl-1986"])["elements"][0]
    causes = causes_of(found, "settlement", "tgl-1986")
    assert causes.keys() == {"settlement_point", "counted_stress", "limit_depth", "modulus", "rigid_footing"}
    assert (causes["modulus"]["factor"], causes["rigid_footing"]["factor"]) == pytest.approx((3 / 2, 4 / 3))


def test_a_tilt_is_split():
    project = example("limit-depth")
    project["footings"][0] |= {
        "tilt_limit": "1/500",
        "actions": [{"name": "G", "kind": "permanent", "V": "9700 kN", "M_b": "2000 kNm"}],
    }
    found = normcheck.compare(project, ["tgl-1986", "din-2010"])["elements"][0]
    assert {"tilt_points", "modulus"} <= causes_of(found, "tilt", "din-2010").keys()


def test_each_code_has_its_own_symbol(slab):
    depths = by_id(slab["results"])["limit_depth"]["codes"]
    assert (depths["tgl-1986"]["symbol"], depths["din-2010"]["symbol"]) == ("z_a", "z_s")


def test_the_combinations_of_design_approach_1_stand_apart():
    codes = by_id(normcheck.compare(PAD, ["ec7-da1", "ec7-da2"])["elements"][0]["checks"])["sliding"]["codes"]
    friction = 1100 * math.tan(math.radians(32.5))
    parts = [(each["id"], each["utilisation"]) for each in codes["ec7-da1"]["combinations"]]
    assert parts == [
        ("DA1_1", pytest.approx(1.5 * 90 / friction)),
        ("DA1_2", pytest.approx(1.3 * 90 * 1.25 / friction)),
    ]
    assert codes["ec7-da2"]["combinations"] == []


def test_a_pile_is_fully_used_under_its_allowed_load():
    project = example("bored-pile")
    allowed = normcheck.compare(project, ["din-2010", "ec7-da2"])["elements"][0]["allowed"]["din-2010"]
    for action in project["piles"][0]["actions"]:
        action["N"] = f"{float(action['N'].removesuffix(' kN')) * allowed['factor']:.2f} kN"
    assert element(project)["checks"][allowed["governing"]]["utilisation"] == pytest.approx(1, rel=1e-3)


def test_a_slope_fails_just_above_its_allowed_surcharge():
    project = example("wall-and-slope")
    del project["walls"]
    slope = project["slopes"][0]

    def loaded(pressure):
        slope["surcharges"] = [{"kind": "permanent", "from": "-100 m", "to": "100 m", "pressure": f"{pressure} kN/m2"}]
        return project

    allowed = scanned(start_runs(load_book(), analyse(loaded(10)).project.elements, keep=False)[0])
    assert allowed.unit == "kN/m2"
    statuses = [element(loaded(allowed.load * share))["checks"][allowed.governing]["status"] for share in (0.999, 1.02)]
    assert statuses == ["pass", "fail"]


def test_no_allowed_load_rests_on_typed_forces_that_would_not_grow():
    project = example("retaining-works")
    project = {key: value for key, value in project.items() if key not in ("walls", "embedded_walls")}
    compared = normcheck.compare(project, ["din-2010", "ec7-da2"])["elements"]
    assert next(each for each in compared if each["id"] == "Nagelwand")["allowed"] == {}
