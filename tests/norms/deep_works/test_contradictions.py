"""Designs whose own inputs speak against them must not pass."""

from math import pi, radians, sqrt, tan

import pytest
from pytest import approx

import normcheck
from tests.support import element

STATED = dict.fromkeys(
    (
        "pile_material_verified",
        "pile_serviceability_verified",
        "pile_values_justified",
        "pile_tests_waived",
        "pile_lateral_movement_verified",
        "pile_dynamic_result_justified",
    ),
    "yes",
)
SAND = {"bottom": "30 m", "group": "SE", "pile_shaft_friction": "100 kN/m2", "pile_base_resistance": "3000 kN/m2"}
CLAY = {"bottom": "30 m", "group": "TM"}
BORED = {"type": "bored", "diameter": "0.6 m", "length": "10 m"}
DEAD = {"kind": "permanent", "N": "500 kN"}
DYNAMIC = {"kind": "dynamic", "calibration": "same_site", "evaluation": "direct", "resistances": ["2000 kN"] * 2}
ANCHOR = {
    "steel_area": "560 mm2",
    "yield_strength": "1500 N/mm2",
    "tensile_strength": "1770 N/mm2",
    "test_resistances": ["700 kN"] * 3,
    "actions": [{"kind": "permanent", "P": "400 kN"}],
}
HEAVE = {"seepage_force": "10 kN/m", "buoyant_weight": "80 kN/m"}


def one(key, inputs, layers=(SAND,), water="2 m", facts=STATED, code="din-2010"):
    profile = {"id": "B", "water_table": water, "layers": list(layers)}
    return element({"format": 1, "facts": facts, "profiles": [profile], key: [{"id": "X", **inputs}]}, code=code)


def pile(inputs, **options):
    return one("piles", {"actions": [DEAD]} | inputs, **options)


@pytest.mark.parametrize(
    ("size", "layers", "water", "soil", "status"),
    [
        (BORED, [CLAY], "25 m", "non_cohesive", "not_applicable"),
        ({}, [CLAY], "2 m", "non_cohesive", "not_applicable"),
        (BORED, [CLAY | {"bottom": "9 m"}, SAND], "2 m", "cohesive", "not_applicable"),
        (BORED, [CLAY | {"bottom": "4 m"}, SAND], "2 m", "non_cohesive", "pass"),
        (BORED, [CLAY], "25 m", "cohesive", "pass"),
    ],
)
def test_the_soil_of_dynamic_tests_must_agree_with_the_profile(size, layers, water, soil, status):
    found = pile(size | {"load_tests": DYNAMIC | {"soil": soil}}, layers=layers, water=water)
    assert found["checks"]["compression"]["status"] == status


def test_a_thin_bored_pile_needs_the_tests_of_a_micropile():
    tests = {"kind": "static", "resistances": ["1500 kN"]}
    assert pile(BORED | {"diameter": "0.2 m", "load_tests": tests})["checks"]["test_count"]["status"] == "fail"


def test_a_pile_without_any_load_proves_nothing():
    tests = {"kind": "static", "resistances": ["1 kN"] * 2}
    unloaded = {"type": "micropile", "count": 10, "load_tests": tests, "actions": [{"kind": "permanent"}]}
    assert pile(unloaded)["verdict"] == "open"


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
@pytest.mark.parametrize(("bottom", "verdict"), [("12.3 m", "open"), ("12.5 m", "pass")])
def test_peat_within_four_diameters_of_the_toe_asks_about_punching(code, bottom, verdict):
    layers = [SAND | {"bottom": bottom}, {"bottom": "30 m", "group": "HN"}]
    checks = pile(BORED, layers=layers, code=code)["checks"]
    assert (checks["toe_punching"]["status"] == "open") == (verdict == "open")
    assert checks["further_settlement_stated"]["status"] == "open"


def test_the_soil_takes_at_least_the_force_at_the_head():
    forces = {"reaction_permanent": "10 kN", "reaction_variable": "0 kN", "passive_resistance": "100 kN"}
    actions = [DEAD | {"H": "10 kN"}, {"kind": "accidental", "H": "400 kN"}]
    found = pile(BORED | {"lateral": {"slender": "no", **forces}, "actions": actions})
    assert found["checks"]["lateral_head_force"]["utilisation"] == approx((1.1 * 10 + 400) / (100 / 1.2))
    assert found["verdict"] == "fail"


def test_a_small_head_force_does_not_excuse_a_stated_overload_of_the_soil():
    forces = {"reaction_permanent": "500 kN", "reaction_variable": "0 kN", "passive_resistance": "100 kN"}
    lateral = {"slender": "yes", "embedded": "yes", **forces}
    assert pile(BORED | {"lateral": lateral, "actions": [DEAD | {"H": "1 kN"}]})["verdict"] == "fail"


def test_a_permanent_group_must_hold_without_its_shear_force():
    grid = {"spacing": ["2 m", "2 m"], "friction_angle": 30, "buoyant_unit_weight": "10 kN/m3"}
    group = BORED | {"shear_force": "400 kN", "tension_group": grid, "actions": [DEAD | {"N": "-550 kN"}]}
    soil = 4 * (10 - sqrt(8) / 3 / tan(radians(30))) * 0.8 * 10
    bare = pile(group | {"permanent": "yes"})["checks"]["group_uplift_without_shear"]
    assert bare["utilisation"] == approx(550 / (0.95 * soil))
    assert [pile(group | said)["verdict"] for said in ({}, {"permanent": "no"})] == ["open", "pass"]


@pytest.mark.parametrize(
    ("check", "inputs", "facts"),
    [
        ("wave_equation", {"load_tests": DYNAMIC | {"evaluation": "wave_equation"}}, {}),
        ("lateral_load_tests", {"lateral": {"modulus_from_tests": "yes"}, "actions": [DEAD | {"H": "99 kN"}]}, {}),
        ("neighbours", {}, {"neighbours_affected": "yes"}),
    ],
)
def test_duties_are_asked_where_they_apply(check, inputs, facts):
    assert pile(BORED | inputs, facts=facts)["checks"][check]["status"] == "open"
    assert pile(BORED)["checks"][check]["status"] == "not_applicable"


def test_permanent_tension_on_a_compression_pile_is_not_raised():
    actions = [DEAD | {"N": "-100 kN"}, {"kind": "variable", "N": "600 kN"}]
    resistance = (pi * 0.6 * 10 * 100 + pi * 0.09 * 3000) / 1.4
    found = pile(BORED | {"actions": actions})["checks"]["compression"]
    assert found["utilisation"] == approx((1.5 * 600 - 100) / resistance)


def test_ground_that_may_flow_is_not_ductile():
    found = one("heave", HEAVE, facts={"special_features": ["flow_slide"]})
    assert found["checks"]["heave"]["status"] == "not_applicable"


@pytest.mark.parametrize("twice", [{"residual_head": "4 m"}, {"buoyant_unit_weight": "10 kN/m3"}])
def test_a_force_of_heave_given_twice_is_refused(twice):
    with pytest.raises(normcheck.InputError, match=next(iter(twice))):
        one("heave", HEAVE | {"embedment": "4 m"} | twice)


def test_the_eurocode_heeds_static_tests_beside_dynamic_ones():
    found = pile({"load_tests": DYNAMIC | {"static_resistances": ["600 kN"]}}, facts={}, code="ec7-da2")
    assert found["checks"]["compression"]["resistance"] == approx(600 / 1.4 / 1.1)


@pytest.mark.parametrize(
    ("check", "inputs", "ratio"),
    [
        ("anchor_head", {"head_resistance": "200 kN"}, 0.56 * 1770 / 200),
        ("acceptance_load", {"acceptance_tests": [{"test_load": "100 kN", "creep": "1 mm"}]}, 1.35 * 400 / 100),
    ],
)
def test_the_eurocode_heeds_a_weak_head_and_a_low_test_load(check, inputs, ratio):
    assert one("anchors", ANCHOR | inputs, code="ec7-da2")["checks"][check]["utilisation"] == approx(ratio)


def test_the_eurocode_asks_for_cohesion_to_be_justified():
    uplift = {"water_force": "1000 kN", "weight": "100 kN", "cohesion_force": "2000 kN"}
    assert one("uplift", uplift, code="ec7-da2")["checks"]["cohesion_justified"]["status"] == "open"
