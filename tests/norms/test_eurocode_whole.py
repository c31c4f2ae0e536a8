"""Frost, sloping ground and Annex H under the Eurocode, and the UK annex."""

from math import exp, pi, radians, tan

import pytest
from pytest import approx

from tests.support import element

SAND = {"bottom": "30 m", "group": "SE", "unit_weight": "19 kN/m3", "friction_angle": "30°", "cohesion": 0}
SAND |= {"stiffness_modulus": "30 MN/m2", "pile_shaft_friction": "100 kN/m2", "pile_base_resistance": "2500 kN/m2"}
STRIP = {"id": "F", "shape": "strip", "width": "2 m", "depth": "1 m", "loads_at": "base"}
STRIP |= {"actions": [{"kind": "permanent", "V": "200 kN/m"}]}


def one(key, given, code, layer=SAND, **facts):
    profiles = [{"id": "B", "water_table": "none", "layers": [layer]}]
    several = given if isinstance(given, list) else [{"id": "X", **given}]
    return element({"format": 1, "facts": facts, "profiles": profiles, key: several}, code=code)


@pytest.mark.parametrize(
    ("depth", "facts", "status"),
    [
        (0.8, {}, "pass"),
        (0.79, {}, "open"),
        (0.5, {"frost_free_depth": "0.45 m"}, "pass"),
        (1.0, {"frost_free_depth": "1.2 m"}, "fail"),
        (0.3, {"frost_protected": "yes"}, "not_applicable"),
    ],
)
def test_frost(depth, facts, status):
    assert (
        one("footings", STRIP | {"depth": f"{depth} m"}, "ec7-da2", **facts)["checks"]["frost_depth"]["status"]
        == status
    )


def test_bearing_on_a_slope():
    slope, phi = tan(radians(15)), tan(radians(30))
    n_q = 3 * exp(pi * phi)
    friction = 19 * n_q * (1 - slope) ** 1.9 + 19 * 2 * (n_q - 1) * phi * (1 - slope / 2) ** 6
    cohesion = 10 * (n_q * exp(-0.0349 * 15 * phi) - 1) / phi
    clay = SAND | {"cohesion": "10 kN/m2", "undrained_strength": "80 kN/m2"}
    checks = one("footings", STRIP | {"ground_slope": "15°"}, "ec7-da2", clay)["checks"]
    assert checks["bearing"]["resistance"] == approx(2 * (friction + cohesion) / 1.4)
    undrained = 80 * (pi + 2) * (1 - 0.4 * slope) + 19 * (1 - slope) ** 1.9
    assert checks["bearing_undrained"]["resistance"] == approx(2 * undrained / 1.4)
    assert checks["slope_stability_stated"]["status"] == "open"


@pytest.mark.parametrize(
    ("modulus", "remarks"),
    [
        (60, set()),
        (12, {"distortion_above_annex_h"}),
        (3, {"distortion_harms_structure", "settlement_above_annex_h"}),
    ],
)
def test_annex_h_remarks_on_large_movement(modulus, remarks):
    """A pad of 2 m under 230 kN/m² net settles about 0.33 m · MN/m² over the modulus; its neighbour hardly at all."""
    pad = STRIP | {"shape": "rectangle", "length": "2 m"}
    pads = [
        pad | {"id": name, "position": {"x": f"{x} m", "y": 0}, "actions": [{"kind": "permanent", "V": f"{load} kN"}]}
        for name, x, load in (("A", 0, 1000), ("B", 8, 100))
    ]
    found = one("footings", pads, "ec7-da2", SAND | {"stiffness_modulus": f"{modulus} MN/m2"})
    assert {remark["id"] for remark in found["remarks"] if remark["id"].endswith(("annex_h", "structure"))} == remarks


PILE = {"diameter": "0.45 m", "length": "10 m", "actions": [{"kind": "permanent", "N": "300 kN"}]}
SHAFT, BASE = pi * 0.45 * 1000, pi * 0.45**2 / 4 * 2500


@pytest.mark.parametrize(
    ("kind", "facts", "model", "base", "shaft"),
    [
        ("bored", {}, 1.4, 2.0, 1.6),
        ("cfa", {"pile_calculation_tested": "yes"}, 1.2, 2.0, 1.6),
        ("bored", {"pile_serviceability_tested": "yes"}, 1.4, 1.7, 1.4),
        ("driven", {}, 1.4, 1.7, 1.5),
        ("driven", {"pile_serviceability_tested": "yes"}, 1.4, 1.5, 1.3),
    ],
)
def test_uk_piles_from_the_ground(kind, facts, model, base, shaft):
    check = one("piles", PILE | {"type": kind}, "ec7-uk", **facts)["checks"]["compression"]
    resistances = ((BASE + SHAFT) / model / 1.35, (BASE / base + SHAFT / shaft) / model)
    assert check["utilisation"] == approx(300 / min(resistances))


@pytest.mark.parametrize(
    ("kind", "facts", "factor"),
    [("bored", {}, 2.0), ("cfa", {}, 2.0), ("bored", {"pile_serviceability_tested": "yes"}, 1.7), ("driven", {}, 1.9)],
)
def test_uk_piles_from_tests_and_in_tension(kind, facts, factor):
    given = {"xi_1": 1.5, "xi_2": 1.4, "driven_total": 1.9, "driven_tension": 1.9}
    for force, check in ((300, "compression"), (-300, "tension")):
        tested = {"type": kind, "load_tests": {"kind": "static", "resistances": ["1500 kN"]}}
        tested["actions"] = [{"kind": "permanent", "N": f"{force} kN"}]
        found = one("piles", tested, "ec7-uk", uk_annex=given, **facts)
        assert found["checks"][check]["utilisation"] == approx(300 * factor / 1000)


TANK = {"water_force": "334.6650 kN", "weight": "486.4125 kN"}


def test_the_published_tank_under_the_uk_annex():
    check = one("uplift", TANK, "ec7-uk")["checks"]["uplift"]
    assert (check["effect"], check["resistance"]) == approx((368.131, 437.769), rel=1e-5)


@pytest.mark.parametrize(
    ("key", "given", "needed"),
    [
        ("uplift", TANK | {"variable_uplift": "5 kN"}, "uplift_variable"),
        ("uplift", TANK | {"cohesion_force": "5 kN"}, "uplift_cohesion"),
        ("heave", {"seepage_force": "10 kN/m", "buoyant_weight": "80 kN/m"}, "heave_seepage"),
        ("anchors", {"test_resistances": ["700 kN"] * 3, "actions": [{"kind": "permanent", "P": "300 kN"}]}, "anchor"),
        ("piles", PILE | {"load_tests": {"kind": "static", "resistances": ["1500 kN"]}}, "xi_1"),
    ],
)
def test_what_is_not_confirmed_for_the_uk_is_asked_for(key, given, needed):
    checks = one(key, given, "ec7-uk")["checks"].values()
    assert any(path.endswith(f"uk_annex.{needed}") for check in checks for path in check["missing"])


def test_a_uk_footing_is_that_of_design_approach_1():
    uk, recommended = (
        one("footings", STRIP, code)["checks"]["bearing"]["utilisation"] for code in ("ec7-uk", "ec7-da1")
    )
    assert uk == recommended
