"""Rafts from project file to result: the choice of method, the envelope, the design forces and bad input."""

import math

import pytest
from pytest import approx
from support import EXAMPLES, element, example, run

import normcheck

STATED = dict.fromkeys(
    ("level_ground", "raft_in_building", "raft_documents_complete", "raft_section_verified", "raft_stability_verified"),
    "yes",
)
SAND = {"bottom": "60 m", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "10 kN/m3", "stiffness_modulus": "40 MN/m2"}
LAYERED = [SAND | {"bottom": "2 m"}, SAND | {"stiffness_modulus": "10 MN/m2"}]
CENTRAL = [{"x": "4 m", "V": "800 kN"}]
ENDS = [{"x": "0 m", "V": "400 kN"}, {"x": "8 m", "V": "400 kN"}]
SPRINGS = {"subgrade_modulus": "20 MN/m3"}


def project(loads=CENTRAL, layers=(SAND,), water="none", facts=STATED, **inputs):
    """A weightless beam of 8 m by 2 m."""
    raft = {"id": "R", "shape": "beam", "length": "8 m", "width": "2 m", "thickness": "0.5 m", "depth": "1 m"}
    raft |= {"elastic_modulus": "30000 MN/m2", "self_weight": "no", "loads": loads}
    raft |= {"allowable_pressure": "300 kN/m2", "settlement_limit": "5 cm"}
    ground = {"profiles": [{"id": "B", "water_table": water, "layers": list(layers)}]} if layers else {}
    return {"format": 1, "project": {"name": "Test"}, "facts": facts, "rafts": [raft | inputs]} | ground


def checked(*arguments, code="din-1958", **inputs):
    return element(project(*arguments, **inputs), code=code)


def test_the_shipped_beam_and_slab_meet_their_closed_forms():
    beam, slab = (e["results"] for e in normcheck.check(example("rafts"), code="din-1958").to_dict()["elements"])
    assert (beam["max_moment"], beam["max_settlement"]) == approx((781.71, 0.0050812), rel=1e-4)
    assert slab["max_settlement"] == approx(1200 / (8 * math.sqrt(30_000 * 30e6 * 0.4**3 / 12 / 0.96)), rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "method", "why"),
    [
        ({"thickness": "2 m"}, "rigid", "6.2 is chosen"),
        ({"rigid": "yes"}, "rigid", "6.2 is chosen"),
        ({"superstructure_stiffness_l": "50000 MNm2"}, "rigid", "6.2 is chosen"),
        ({"thickness": "2 m", "layers": LAYERED}, "stiffness_modulus", "6.62 is chosen"),
        ({"thickness": "0.05 m", "loads": [{"area_load": "50 kN/m2"}]}, "flexible", "6.3 is chosen"),
        ({"loads": [{"area_load": "50 kN/m2"}], "thickness": "0.25 m"}, "stiffness_modulus", "6.62 is chosen"),
        (SPRINGS | {"thickness": "0.3 m"}, "stiffness_modulus", "6.62 is chosen"),
        (SPRINGS | {"thickness": "0.3 m", "layers": ()}, "subgrade_reaction", "6.61 is chosen"),
        (SPRINGS | {"layers": (), "loads": ENDS}, "linear", "6.1 is chosen"),
    ],
)
def test_the_rules_choose_and_say_why(inputs, method, why):
    found = checked(**inputs)
    assert found["results"]["method"] == method
    assert found["checks"][f"method_{method}"]["status"] == "pass"
    assert any(why in assumption["text"] for assumption in found["assumptions"])


@pytest.mark.parametrize(
    ("method", "inputs", "reason"),
    [
        ("rigid", {"thickness": "0.3 m"}, "the structure is rigid"),
        ("rigid", {"rigid": "yes", "layers": LAYERED}, "a uniform layer"),
        ("flexible", {}, "only area loads"),
        ("flexible", {"loads": [{"area_load": "50 kN/m2"}]}, "follows the settlement trough"),
        ("subgrade_reaction", SPRINGS, "long and flexible"),
        ("subgrade_reaction", SPRINGS | {"rigid": "yes"}, "can move"),
        ("subgrade_reaction", SPRINGS | {"thickness": "0.3 m", "loads": [{"line_load": "90 kN/m"}]}, "few single"),
        ("linear", {"facts": STATED | {"raft_central_loads_considered": "no"}}, "gather in the middle"),
    ],
)
def test_a_method_that_is_not_allowed_never_passes(method, inputs, reason):
    found = checked(method=method, **inputs)
    check = found["checks"][f"method_{method}"]
    assert (check["status"], found["verdict"]) == ("not_applicable", "open")
    assert reason in check["reason"]


@pytest.mark.parametrize("code", ["din-1958", "din-2010"])
def test_a_raft_passes_only_with_every_statement_and_limit(code):
    assert checked(code=code)["verdict"] == "pass"
    assert checked(code=code, allowable_pressure="49 kN/m2")["verdict"] == "fail"
    assert checked(code=code, settlement_limit="1 mm")["verdict"] == "fail"
    for fact in STATED:
        others = {key: value for key, value in STATED.items() if key != fact}
        unasked = fact == "raft_stability_verified" and code == "din-1958"
        assert checked(code=code, facts=others)["verdict"] == ("pass" if unasked else "open")


def test_the_envelope_holds_the_limiting_cases():
    """Linear pressure gives V l / 8. Boussinesq's gives more under a central load, and less under loads at the ends."""
    central, ends = (checked(loads, rigid="yes")["results"] for loads in (CENTRAL, ENDS))
    assert central["envelope_sagging_moment"] == central["max_moment"] > 800
    assert ends["max_moment"] < -ends["envelope_hogging_moment"] == approx(800)
    alone = checked(ENDS, rigid="yes", envelope="no")
    assert alone["results"]["envelope_hogging_moment"] == approx(-ends["max_moment"])
    assert "no_limiting_cases" in [remark["id"] for remark in alone["remarks"]]


def test_a_variable_load_may_be_absent():
    loads = [*ENDS, {"x": "4 m", "V": "800 kN", "load_case": 1}]
    found = checked(loads, method="linear", envelope="no", variable_actions=[{"name": "Q", "load_case": 1}])
    assert found["results"]["envelope_hogging_moment"] == approx(-800)
    assert found["results"]["max_pressure"] == approx(100)


def test_design_forces_take_partial_and_combination_factors():
    loads = [*CENTRAL, {"x": "4 m", "V": "200 kN", "load_case": 1}, {"x": "4 m", "V": "100 kN", "load_case": 2}]
    actions = [{"name": "Q", "load_case": 1, "psi0": 0.7}, {"name": "S", "load_case": 2, "psi0": 0.5}]
    found = checked(loads, code="din-2010", method="linear", envelope="no", variable_actions=actions)["results"]
    design_load = 1.35 * 800 + 1.5 * 200 + 1.5 * 0.5 * 100
    assert (found["design_sagging_moment"], found["design_shear"]) == approx((design_load, design_load / 2))
    assert found["max_moment"] == approx(1100)
    assert "design_shear" not in checked()["results"]


def test_the_lowest_water_counts_as_favourable_in_design():
    """Under an even net pressure a rigid beam bends only by the edge peaks, which grow with the load on the ground."""
    inputs = {"loads": [{"area_load": "100 kN/m2"}], "rigid": "yes", "envelope": "no", "depth": "3 m", "water": "1 m"}
    layers = [SAND | {"bottom": "4 m"}, SAND | {"incompressible": "yes"}]
    found = checked(code="din-2010", layers=layers, highest_water_table="0 m", **inputs)["results"]
    assert found["design_sagging_moment"] / found["max_moment"] == approx((1.35 * 100 - 20) / (100 - 20))


def test_self_weight_and_water_press_on_the_base():
    found = checked(self_weight="yes", method="linear", water="0.6 m", highest_water_table="0 m")["results"]
    assert (found["max_pressure"], found["min_pressure"]) == approx((50 + 12.5 - 4, 50 + 12.5 - 10))


def test_only_the_code_of_2010_has_a_limit_depth():
    deep_clay = [SAND | {"bottom": "20 m"}, SAND | {"stiffness_modulus": "4 MN/m2"}]
    for code, counts in (("din-1958", True), ("din-2010", False)):
        on_clay, on_sand = (checked(layers=ground, code=code)["results"] for ground in (deep_clay, [SAND]))
        assert (on_clay["max_settlement"] > 1.01 * on_sand["max_settlement"]) == counts


WALLS = [{"x": x, "width": "6 m", "line_load": "200 kN/m"} for x in ("0 m", "8 m")]


def test_a_slab_stiffened_along_one_axis_is_a_section_and_a_rigid_beam():
    found = checked(WALLS, shape="slab", width="6 m", stiffening="along_width")["results"]
    assert found["envelope_hogging_moment"] == approx(-50 * 8**2 / 8)
    assert found["max_moment"] < 400
    # Even pressure leaves the walls without a moment, and the uncapped plane strip gives V b (1/2π - 1/8).
    assert 0.4 < found["stiffener_moment"] / (2400 * 6 * (1 / (2 * math.pi) - 1 / 8)) < 1


def test_a_rigid_box_spans_its_slab_between_the_walls():
    box = {"shape": "slab", "width": "8 m", "stiffening": "both", "rigid": "yes", "poisson_ratio": 0.3}
    loads = [load | {"width": "8 m"} for load in WALLS]
    assert "walls_x" in checked(loads, **box)["checks"]["equilibrium"]["missing"]
    found = checked(loads, walls_x=["0 m", "8 m"], walls_y=["0 m", "8 m"], **box)["results"]
    assert found["max_moment"] == approx(0.0479 * 50 * 8**2, rel=0.003)
    assert found["max_shear"] == approx(0.338 * 50 * 8, rel=0.02)
    assert found["stiffener_moment"] == approx(3200 * 8 / 8)


@pytest.mark.parametrize(
    ("inputs", "verdict", "reason"),
    [
        ({"loads": [{"x": "9 m", "V": "800 kN"}]}, "open", "Load 1 at x = 9 m lies outside"),
        ({"loads": [{"x": "7 m", "V": "800 kN", "M_l": "900 kNm"}]}, "fail", "tips over"),
        ({"depth": "9 m", "water": "0 m"}, "fail", "lifts off"),
        ({"pressure_limit": "40 kN/m2", "method": "stiffness_modulus"}, "open", "cannot balance"),
    ],
)
def test_no_equilibrium_gives_a_reason_and_no_result(inputs, verdict, reason):
    found = checked(**inputs)
    assert (found["verdict"], found["results"]["max_moment"]) == (verdict, None)
    assert reason in found["checks"]["equilibrium"]["reason"]


def test_tension_in_the_base_passes_only_where_it_is_covered():
    eccentric, covered = [{"x": "6 m", "V": "800 kN"}], STATED | {"raft_tension_covered": "yes"}
    assert checked(eccentric, allow_tension="yes")["checks"]["base_tension"]["missing"] == ["raft_tension_covered"]
    assert checked(eccentric, allow_tension="yes", facts=covered)["verdict"] == "pass"
    assert checked([{"x": "4 m", "V": "-800 kN"}], allow_tension="yes", facts=covered)["verdict"] == "open"


def test_tipping_under_design_loads_alone_fails():
    loads, actions = [*CENTRAL, {"x": "4 m", "M_l": "3000 kNm", "load_case": 1}], [{"name": "W", "load_case": 1}]
    checks = checked(loads, code="din-2010", method="linear", envelope="no", variable_actions=actions)["checks"]
    assert (checks["equilibrium"]["status"], checks["design_convergence"]["status"]) == ("pass", "fail")


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"loads": [{"x": "4 m", "V": "1 kN", "load_case": 3}]}, "exactly once"),
        ({"loads": [{"x": "4 m", "y": "0.2 m", "V": "1 kN"}]}, "act on its axis"),
        ({"loads": [{"x": "4 m", "V": "1 kN", "area_load": "1 kN/m2"}]}, "only one of"),
        ({"shape": "slab", "loads": [{"x": "4 m", "y": "1 m", "line_load": "1 kN/m"}]}, "greater side"),
        ({"stiffening": "both"}, "is for slabs"),
        ({"shape": "slab", "stiffening": "along_length", "rigid": "yes"}, "along both axes"),
        ({"shape": "slab", "walls_x": ["0 m", "8 m"]}, "go with"),
        ({"water": "2 m", "highest_water_table": "3 m"}, "cannot lie below"),
    ],
)
def test_impossible_input_is_refused(inputs, words):
    with pytest.raises(normcheck.InputError) as error:
        checked(**inputs)
    assert words in error.value.message("en")


def test_a_load_on_a_slab_needs_its_y():
    found = checked(shape="slab", method="linear")
    assert found["verdict"] == "open"
    assert found["checks"]["equilibrium"]["missing"][0].endswith(".y")


def test_a_result_key_belongs_to_the_clause_that_applies():
    assert "781,7" in run("explain", EXAMPLES / "rafts.yaml", "beam", "max_moment", "--code", "din-1958").out


def test_stiff_springs_do_not_hide_the_settlement_of_soft_layers():
    soft = [SAND | {"stiffness_modulus": "1 MN/m2"}]
    found = checked(layers=soft, method="subgrade_reaction", subgrade_modulus="100 MN/m3", envelope="no")
    assert [found["checks"][name]["status"] for name in ("settlement", "settlement_of_layers")] == ["pass", "fail"]


@pytest.mark.parametrize(("water", "status"), [("0 m", "open"), ("1 m", "not_applicable")])
def test_a_raft_in_water_must_be_verified_against_uplift(water, status):
    assert checked(water=water, facts={}, method="linear")["checks"]["uplift_stated"]["status"] == status


@pytest.mark.parametrize(
    ("inputs", "category"),
    [({}, 1), ({"low_stiff_building": "no"}, 2), ({"water": "1 m"}, 2), ({"shape": "beam"}, 2)],
)
def test_a_slab_under_a_low_stiff_building_may_stay_in_category_1(inputs, category):
    facts = dict.fromkeys(("settlement_sensitive", "seismic_check_required", "neighbours_affected"), "no")
    facts |= {"known_good_ground": "yes", "level_ground": "yes", "special_features": []}
    slab = {"shape": "slab", "low_stiff_building": "yes", "method": "linear", "envelope": "no"}
    found = checked([{"area_load": "40 kN/m2"}], facts=facts, code="din-2010", **slab | inputs)
    assert found["category"]["value"] == category
