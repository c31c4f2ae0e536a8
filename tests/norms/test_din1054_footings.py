"""Bearing, sliding, overturning, kerns, frost and settlement under din-2010, against separate calculations."""

import math

import numpy as np
import pytest
from footings import CLAY, SAND, check, footing, project
from separate_bearing import length_and_area, resistance, slip_line
from support import element, example

import normcheck

TAN_30 = math.tan(math.radians(30))


def bearing(**values):
    """The characteristic resistance."""
    return 1.4 * check("bearing", **values)["resistance"]


def test_htw_dresden_exercise():
    layer = {**CLAY, "friction_angle": 30, "cohesion": 12}
    loads = {"V": 170.337, "H_b": 40.877, "M_b": 61.699}
    assert bearing(shape="strip", width=1.5, layers=[layer], water=1, G=loads) == pytest.approx(346.622, abs=0.01)


@pytest.mark.parametrize(
    ("name", "checks"),
    [
        ("pad-on-sand", {"bearing": 0.63033, "sliding": 0.21191, "overturning": 0.24242, "bearing_pressure": 0.54298}),
        ("pad-on-sand", {"eccentricity_total": 0.23376, "eccentricity_permanent": 0.16783}),
        ("strip-on-clay", {"bearing": 0.54123, "bearing_undrained": 1.1543, "sliding": 0.18623}),
        ("limit-depth", {"bearing": 0.20921}),
    ],
)
def test_examples_agree_with_a_separate_implementation(name, checks):
    found = element(example(name))["checks"]
    assert {key: found[key]["utilisation"] for key in checks} == pytest.approx(checks, rel=1e-4)


def test_biaxial_eccentricity_and_inclination_with_swapped_sides():
    found = bearing(layers=[CLAY], G={"V": 1000, "H_b": 60, "H_l": 80, "M_b": 50, "M_l": -700})
    # The length shrinks below the width, so the long side is the width's.
    assert found == pytest.approx(resistance(1.6, 1.9, 25, 10, 20, 20, 0.1, math.degrees(math.atan2(80, 60))))


def test_sloping_ground_needs_a_statement_and_less_than_the_friction_angle():
    found = footing(layers=[CLAY], ground_slope=15)
    assert 1.4 * found["checks"]["bearing"]["resistance"] == pytest.approx(resistance(2, 3, 25, 10, 20, 20, beta=15))
    assert found["checks"]["slope_stability_stated"]["missing"] == ["slope_stability_verified"]
    assert check("bearing", layers=[CLAY], ground_slope=25)["status"] == "open"
    assert check("bearing", facts={"level_ground": False})["missing"] == ["ground_slope"]


def test_tilted_base():
    alpha = math.radians(10)
    normal, along = 300 * math.cos(alpha) + 90 * math.sin(alpha), 90 * math.cos(alpha) - 300 * math.sin(alpha)
    checks = footing(shape="strip", layers=[CLAY], base_tilt=10, G={"V": 300, "H_b": 90})["checks"]
    assert 1.4 * checks["bearing"]["resistance"] == pytest.approx(
        resistance(2, None, 25, 10, 20, 20, along / normal, alpha=10)
    )
    through_soil = (300 * math.tan(math.radians(25)) + 2 * 10) / 1.1
    assert checks["sliding_through_soil"]["utilisation"] == pytest.approx(1.35 * 90 / through_soil)


def test_water_inside_the_failure_zone_is_weighted_by_area():
    line = slip_line(2, math.radians(30))
    dry, wet = length_and_area(line, 0, 1.2)[1], length_and_area(line, 1.2, 99)[1]
    assert bearing(water=2.2) == pytest.approx(
        resistance(2, 3, 30, 0, (19 * dry + 10 * wet) / (dry + wet), 19), rel=1e-5
    )


def test_layers_are_averaged_along_the_slip_line():
    phi = math.radians(30)
    for _ in range(30):
        line = slip_line(2, phi, math.atan(0.1))
        lengths, areas = np.array([length_and_area(line, 0, 1), length_and_area(line, 1, 99)]).T
        phi = math.atan(np.average(np.tan(np.radians([30, 25])), weights=lengths))
    c, gamma = np.average([0, 10], weights=lengths), np.average([19, 20], weights=areas)
    found = bearing(layers=[{**SAND, "bottom": 2}, CLAY], G={"V": 1000, "H_b": 100})
    assert found == pytest.approx(resistance(2, 3, math.degrees(phi), c, gamma, 19, 0.1), rel=5e-4)


def test_embedment_counts_up_to_twice_the_width():
    assert bearing(width=1, depth=5) == pytest.approx(resistance(1, 3, 30, 0, 19, 38))


def test_circle_ring_and_openings():
    side = math.sqrt(math.pi)
    assert bearing(shape="circle", diameter=2) == pytest.approx(resistance(side, side, 30, 0, 19, 19))
    ring = bearing(shape="ring", diameter=10, inner_diameter=8)
    assert ring == pytest.approx(math.pi * 9 * resistance(1, None, 30, 0, 19, 19))
    assert bearing(openings=1.2) == bearing()
    with_holes = footing(openings=1.3, settlement_limit=0.1)
    assert (with_holes["checks"]["bearing"]["status"], with_holes["verdict"]) == ("not_applicable", "open")


def test_soil_reaction_on_the_face():
    passive = 3 * 19 / 2 * 3  # K_p · γ · h² / 2 · length
    values = {"thickness": 1, "face_reaction": True, "G": {"V": 1000, "H_b": 200, "M_b": 100}}
    checks, reaction = footing(**values)["checks"], passive / 2
    width = 2 - 2 * (100 - reaction / 3) / 1000
    assert 1.4 * checks["bearing"]["resistance"] == pytest.approx(
        resistance(width, 3, 30, 0, 19, 19, (200 - reaction) / 1000)
    )
    assert checks["sliding"]["resistance"] == pytest.approx(1000 * TAN_30 / 1.1 + passive / 1.4)
    assert checks["displacement"]["status"] == "pass"
    values["G"]["H_b"] = 2 / 3 * 1000 * TAN_30 + passive / 3 + 1
    assert check("displacement", **values)["missing"] == ["displacement_verified"]


def test_couple_of_soil_reactions():
    found = check("passive_couple", depth=3, thickness=3, mobilised_passive_force=50)
    assert found["resistance"] == pytest.approx(0.25 * 3 * 19 * 2**2 / 2 * 2)


def test_undrained_state():
    values = {"layers": [{**CLAY, "undrained_strength": 60}], "G": {"V": 1000, "H_b": 90}}
    checks = footing(**values)["checks"]
    factor = (math.pi + 2) * (1 + 0.2 * 2 / 3) * (0.5 + 0.5 * math.sqrt(1 - 90 / 360))
    assert checks["bearing_undrained"]["resistance"] == pytest.approx(6 * (20 + 60 * factor) / 1.4)
    assert checks["sliding_undrained"]["resistance"] == pytest.approx(360 / 1.1)
    lacking = check("bearing_undrained", layers=[{**CLAY, "name": "Ton"}], facts={"excess_pore_pressure": None})
    assert (lacking["status"], lacking["missing"]) == ("open", ["Ton.undrained_strength"])


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("bearing", {"G": {"V": 1000, "M_b": 1000}}),
        ("bearing", {"G": {"V": 1000, "M_b": 1500, "M_l": 2000}}),
        ("bearing", {"G": {"V": 100, "H_b": 150}}),
        ("bearing", {"actions": [{"V": -1200}]}),
        ("bearing", {"shape": "circle", "diameter": 2, "G": {"V": 100, "M_b": 80, "M_l": 80}}),
        ("bearing_undrained", {"layers": [{**CLAY, "undrained_strength": 20}], "G": {"V": 500, "H_b": 121}}),
    ],
)
def test_what_the_base_cannot_carry_fails_without_a_number(name, values):
    found = footing(**values)
    assert (found["verdict"], found["checks"][name]["status"], found["checks"][name]["utilisation"]) == (
        "fail",
        "fail",
        None,
    )


def test_a_profile_that_ends_too_high_leaves_checks_open():
    found = footing(layers=[{**SAND, "name": "Sand", "bottom": 3}], settlement_limit=0.05)
    assert found["verdict"] == "open"
    for name in ("bearing", "settlement", "bearing_pressure"):
        assert (found["checks"][name]["status"], found["checks"][name]["missing"]) == ("open", ["Sand.bottom"])


@pytest.mark.parametrize(
    ("situation", "effect", "factor"),
    [
        ("BS-P", 1350 + 1.5 * (200 + 0.8 * 100), 1.4),
        ("BS-T", 1200 + 1.3 * (200 + 0.8 * 100), 1.3),
        ("BS-A", 1100 + 1.1 * (0.7 * 200 + 0.5 * 100), 1.2),
        ("BS-E", 1000 + 0.5 * 300, 1),
    ],
)
def test_design_situations(situation, effect, factor):
    found = check("bearing", situation=situation, actions=[{"V": 100}, {"V": 200}])
    assert (found["effect"], found["resistance"]) == pytest.approx((effect, resistance(2, 3, 30, 0, 19, 19) / factor))


def test_an_accidental_action_makes_only_its_combinations_accidental():
    small, large = (check("bearing", actions=[{"kind": "accidental", "V": force}]) for force in (100, 900))
    assert (small["effect"], large["effect"]) == pytest.approx((1350, 1100 + 900))
    assert large["resistance"] / small["resistance"] == pytest.approx(1.4 / 1.2)


def test_loads_on_top_gain_weight_buoyancy_and_lever():
    weight = 6 * (25 * 0.8 - 10 * 0.5 + 19 * 0.7)
    common = {"depth": 1.5, "water": 1, "settlement_limit": 0.03}
    on_top = footing(**common, loads_at="top", thickness=0.8, G={"V": 700}, actions=[{"H_l": 50}])
    at_base = footing(**common, G={"V": 700 + weight}, actions=[{"H_l": 50, "M_l": 40}])
    del (
        at_base["checks"]["overturning_buoyant"],
        at_base["checks"]["uplift"],
    )  # loads in the base do not tell the buoyancy apart
    for name, found in at_base["checks"].items():
        assert on_top["checks"][name]["utilisation"] == pytest.approx(found["utilisation"]), name


def test_overturning_about_the_worst_edge():
    found = check("overturning", G={"V": 400, "M_l": -100}, actions=[{"V": -50, "M_l": -80, "M_b": 10}])
    assert (found["effect"], found["resistance"]) == pytest.approx((1.1 * 100 + 1.5 * (80 + 50 * 1.5), 0.9 * 400 * 1.5))


def test_kerns_of_a_circle():
    checks = footing(shape="circle", diameter=4, G={"V": 1000, "M_b": 300, "M_l": 400})["checks"]
    assert checks["eccentricity_permanent"]["utilisation"] == pytest.approx(1)
    assert checks["eccentricity_total"]["utilisation"] == pytest.approx(0.5 / (0.59 * 2))


def test_frost_depth():
    assert [check("frost_depth", depth=depth)["status"] for depth in (0.79, 0.8)] == ["fail", "pass"]
    assert check("frost_depth", depth=0.5, facts={"frost_protected": True})["status"] == "not_applicable"


def test_settlement_of_a_flexible_circle_in_closed_form():
    found = footing(shape="circle", diameter=4, rigid=False, G={"V": 3000})
    pressure, z = 3000 / (4 * math.pi) - 19, found["results"]["limit_depth"]
    assert pressure * (1 - (1 + (2 / z) ** 2) ** -1.5) == pytest.approx(0.2 * 19 * (1 + z))
    integral = z - (z * z + 8) / math.hypot(z, 2) + 4
    assert found["results"]["settlement"] == pytest.approx(pressure * integral / 50000, rel=1e-4)
    assert found["checks"]["settlement"]["missing"] == ["settlement_limit"]


def test_settlement_of_the_limit_depth_example():
    results = element(example("limit-depth"))["results"]
    assert (results["limit_depth"], results["settlement"]) == pytest.approx((9.8303, 0.015431), rel=2e-4)


def test_a_straight_compression_curve_is_a_modulus():
    curve = {**SAND, "stiffness_modulus": None, "compression_curve": [["0 kN/m2", "0 %"], ["1000 kN/m2", "2 %"]]}
    assert footing(layers=[curve])["results"]["settlement"] == pytest.approx(footing()["results"]["settlement"])


SIMPLE = {
    "known_good_ground": True,
    "seismic_check_required": False,
    "neighbours_affected": False,
    "special_features": [],
}


@pytest.mark.parametrize(
    ("values", "category", "criterion"),
    [
        ({"G": {"V": 250}}, 1, None),
        ({"G": {"V": 251}}, 2, "ordinary_loads"),
        ({"shape": "strip", "G": {"V": 101}}, 2, "ordinary_loads"),
        ({"G": {"V": 200}, "water": 0.5}, 2, "water_above_base"),
        ({"G": {"V": 10001}}, 3, "very_high_load"),
        ({"facts": {"special_features": ["subsidence"]}}, 3, "difficult_ground"),
    ],
)
def test_category(values, category, criterion):
    found = normcheck.check(project(**values | {"facts": SIMPLE | values.get("facts", {})})).to_dict()["category"]
    assert (found["value"], [entry["id"] for entry in found["governing"]]) == (
        category,
        [criterion] if criterion else [],
    )


def test_unanswered_questions_never_give_the_lowest_category():
    found = normcheck.check(project(G={"V": 100})).to_dict()["category"]
    assert found["value"] == 2
    assert {name for entry in found["unanswered"] for name in entry["missing"]} == set(SIMPLE)
