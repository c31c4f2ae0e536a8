"""Typed values held against the ground, the embedment of a toe, and what a pile count asks for."""

import json
from math import radians, sqrt, tan

import pytest
from pytest import approx

from tests.support import element, run, write_yaml

CODES = ["din-2010", "ec7-da2"]
STATED = ("pile_values_justified", "pile_material_verified", "pile_serviceability_verified", "pile_tests_waived")
SOIL = {
    "group": "SE",
    "unit_weight": "19 kN/m3",
    "buoyant_unit_weight": "10 kN/m3",
    "friction_angle": "32.5°",
    "cohesion": 0,
}
SAND = SOIL | {"bottom": "25 m", "pile_shaft_friction": "70 kN/m2", "pile_base_resistance": "2000 kN/m2"}
SOFT = {"bottom": "8 m", "group": "TM", "consistency": "soft", "pile_shaft_friction": 0}
PILE = {"type": "bored", "diameter": "0.9 m", "length": "12 m", "actions": [{"kind": "permanent", "N": "500 kN"}]}
PULLED = PILE | {"diameter": "0.6 m", "length": "14 m", "actions": [{"kind": "permanent", "N": "-800 kN"}]}


def project(given, layers=(SAND,), key="piles", water="0 m", **facts):
    profile = {"id": "B", "water_table": water, "layers": list(layers)}
    return {
        "format": 1,
        "facts": dict.fromkeys(STATED, "yes") | facts,
        "profiles": [profile],
        key: [{"id": "X", **given}],
    }


def checked(*arguments, code="din-2010", **more):
    return element(project(*arguments, **more), code=code)


def remarks(found):
    return {remark["id"] for remark in found["remarks"]}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("length", "verdict"), [("8 m", "fail"), ("10.4 m", "fail"), ("10.5 m", "pass")])
def test_a_toe_reaches_into_its_bearing_layer(code, length, verdict):
    assert checked(PILE | {"length": length}, [SOFT, SAND], code=code)["verdict"] == verdict


def test_a_shorter_embedment_can_be_justified():
    assert checked(PILE | {"length": "8 m"}, [SOFT, SAND], pile_embedment_justified="yes")["verdict"] == "pass"


def test_the_embedment_counts_from_the_head_of_a_pile_in_a_pit():
    assert checked(PILE | {"length": "2 m", "head_depth": "5 m"})["checks"]["embedment"]["resistance"] == approx(2)


@pytest.mark.parametrize("above", [{"pile_base_resistance": "900 kN/m2"}, {}])
def test_a_toe_that_touches_a_stronger_layer_is_asked_about(above):
    upper = SOIL | {"bottom": "11 m", "pile_shaft_friction": "50 kN/m2", **above}
    assert checked(PILE, [upper, SAND])["checks"]["embedment_stated"]["status"] == "open"
    assert checked(PILE | {"length": "13.5 m"}, [upper, SAND])["verdict"] == "pass"


def test_size_keeps_the_embedment(tmp_path):
    written = project({key: value for key, value in PILE.items() if key != "length"}, [SOFT, SAND])
    assert json.loads(run("size", write_yaml(tmp_path / "p.yaml", written), "--json").out)["size"]["length"] == 10.5


@pytest.mark.parametrize(
    ("ground", "check", "key", "bound"),
    [
        ({"cone_resistance": "10 MN/m2"}, "base_resistance_fits", "pile_base_resistance", 10_000),
        ({"group": "TM", "undrained_strength": "100 kN/m2"}, "base_resistance_fits", "pile_base_resistance", 1500),
        ({"group": "rock", "compressive_strength": "400 kN/m2"}, "base_resistance_fits", "pile_base_resistance", 3000),
        ({"group": "HN"}, "base_resistance_fits", "pile_base_resistance", 800),
        ({"cone_resistance": "10 MN/m2"}, "shaft_friction_fits", "pile_shaft_friction", 400),
        ({"group": "TM", "cone_resistance": "2 MN/m2"}, "shaft_friction_fits", "pile_shaft_friction", 200),
        ({"group": "TM", "undrained_strength": "100 kN/m2"}, "shaft_friction_fits", "pile_shaft_friction", 125),
        ({"group": "HN"}, "shaft_friction_fits", "pile_shaft_friction", 60),
    ],
)
def test_a_layer_value_is_held_against_its_soil(ground, check, key, bound):
    for value, status in ((bound, "not_applicable"), (bound + 1, "open")):
        assert checked(PILE, [SAND | ground | {key: f"{value} kN/m2"}])["checks"][check]["status"] == status


@pytest.mark.parametrize(("key", "upper"), [("pile_shaft_friction", 140), ("pile_base_resistance", 4000)])
def test_a_value_above_the_upper_table_is_remarked(key, upper):
    for value in (upper, upper + 1):
        found = checked(PILE, [SAND | {"cone_resistance": "15 MN/m2", key: f"{value} kN/m2"}])
        assert ("typed_above_table" in remarks(found)) == (value > upper)


@pytest.mark.parametrize(("measured", "noticed"), [(7200, False), (7400, True)])
def test_load_tests_are_held_against_the_layers(measured, noticed):
    """The layers give 0.9 π · 12 · 70 + 0.636 · 2000 = 3647 kN."""
    found = checked(PILE | {"load_tests": {"kind": "static", "resistances": [f"{measured} kN"]}})
    assert ("tests_above_ground" in remarks(found)) == noticed


DRAGGING = [SOFT | {"negative_skin_friction": "20 kN/m2"}, SAND]  # 452 kN
GRID = {"spacing": ["3 m", "3 m"]}
TANK = {"water_force": "3000 kN", "weight": "4000 kN"}
PIT = {"seepage_force": "20 kN/m", "buoyant_weight": "80 kN/m"}
TENDON = {"steel_area": "560 mm2", "tensile_strength": "1770 N/mm2", "actions": [{"kind": "permanent", "P": "300 kN"}]}
SILT = SOIL | {"bottom": "25 m", "group": "UL"}
K_P = tan(radians(45 + 32.5 / 2)) ** 2


def suitability(force):
    return {"test_resistances": [f"{force} kN"] * 3}


def lateral(key, value, unit):
    return {"lateral": {key: f"{value} {unit}"}}


CONTRADICTIONS = [
    ("drag_force_fits", "piles", DRAGGING, PILE, {"drag_force": "435 kN"}, {"drag_force": "425 kN"}),
    ("drag_force_fits", "piles", DRAGGING, PILE, {"neutral_depth": "6 m"}, {"neutral_depth": "0 m"}),
    (
        "passive_resistance_fits",
        "piles",
        [SAND],
        PILE,
        *(lateral("passive_resistance", f * 5832 * K_P, "kN") for f in (0.99, 1.01)),
    ),
    (
        "passive_resistance_fits",
        "piles",
        [SAND],
        PILE,
        *(lateral("passive_pressure", f * 360 * K_P, "kN/m2") for f in (0.99, 1.01)),
    ),
    (
        "attached_soil_fits",
        "piles",
        [SAND],
        PULLED,
        *({"tension_group": GRID | {"friction_angle": x}} for x in (32.5, 33)),
    ),
    (
        "attached_soil_fits",
        "piles",
        [SAND],
        PULLED,
        *({"tension_group": GRID | {"buoyant_unit_weight": f"{x} kN/m3"}} for x in (10.5, 10.6)),
    ),
    (
        "attached_soil_fits",
        "piles",
        [SAND],
        PULLED,
        *({"tension_group": GRID | {"length_above_water": f"{x} m"}} for x in (0, 0.1)),
    ),
    ("anchor_resistance_fits", "anchors", [SAND], TENDON, suitability(991), suitability(992)),
    ("water_force_fits", "uplift", [SAND], TANK | {"base_area": "100 m2"}, {"depth": "3.05 m"}, {"depth": "3.1 m"}),
    ("water_force_fits", "uplift", [SAND], TANK | {"water_head": "3 m"}, {}, {"water_force": 0}),
    ("holding_soil_fits", "uplift", [SAND], TANK, {"wall_friction_angle": 32.5}, {"wall_friction_angle": 33}),
    ("holding_soil_fits", "uplift", [SAND], TANK, {"spur_friction_angle": 32.5}, {"spur_friction_angle": 33}),
    ("holding_soil_fits", "uplift", [SAND], TANK, *({"tension_piles": {"friction_angle": x}} for x in (32.5, 33))),
    (
        "holding_soil_fits",
        "uplift",
        [SAND],
        TANK,
        *({"tension_piles": {"buoyant_unit_weight": f"{x} kN/m3"}} for x in (10, 11)),
    ),
    ("holding_soil_fits", "uplift", [SILT], TANK, {"cohesive_backfill": "yes"}, {"cohesive_backfill": "no"}),
    ("heave_soil_fits", "heave", [SILT], PIT, {"soil": "silt"}, {"soil": "gravel"}),
    ("heave_soil_fits", "heave", [SAND | {"relative_density": 0.29}], PIT, {}, {"favourable_ground": "yes"}),
    ("heave_soil_fits", "heave", [SAND | {"cone_resistance": "7.4 MN/m2"}], PIT, {}, {"favourable_ground": "yes"}),
    (
        "heave_soil_fits",
        "heave",
        [SAND],
        {"soil": "gravel"},
        *({"buoyant_unit_weight": f"{x} kN/m3"} for x in (10, 11)),
    ),
    ("seepage_force_fits", "heave", [SAND], PIT, {}, {"seepage_force": 0}),
    ("seepage_force_fits", "heave", [SAND], PIT, *({"seepage_force_unrelieved": f"{x} kN/m"} for x in (20, 19))),
]


@pytest.mark.parametrize(("check", "key", "layers", "given", "fits", "contradicts"), CONTRADICTIONS)
def test_a_contradiction_stays_open_until_it_is_justified(check, key, layers, given, fits, contradicts):
    assert checked(given | fits, layers, key)["checks"][check]["status"] == "not_applicable"
    assert checked(given | contradicts, layers, key, code="ec7-da2")["checks"][check]["status"] == "open"
    assert checked(given | contradicts, layers, key, typed_values_justified="yes")["checks"][check]["status"] == "pass"


def test_an_anchor_in_nothing_but_soft_ground_is_asked_about():
    assert checked(TENDON | suitability(700), [SOFT], "anchors")["checks"]["anchor_resistance_fits"]["status"] == "open"


CLAY = {"bottom": "17.8 m", "group": "TM", "consistency": "stiff"}
DYNAMIC = {"kind": "dynamic", "calibration": "comparable_site", "evaluation": "signal_matching", "soil": "non_cohesive"}
DRIVEN = PILE | {
    "type": "driven",
    "diameter": "0.4 m",
    "length": "18 m",
    "load_tests": DYNAMIC | {"resistances": ["1800 kN"] * 3},
}


@pytest.mark.parametrize(
    ("clay", "water", "verdicts"),
    [
        (CLAY | {"pile_shaft_friction": "55 kN/m2"}, "1 m", ("fail", "open")),
        (CLAY | {"pile_shaft_friction": "55 kN/m2"}, "none", ("fail", "pass")),
        (CLAY | {"pile_shaft_friction": "5 kN/m2", "bottom": "15 m"}, "1 m", ("pass", "pass")),
        (CLAY | {"bottom": "9.5 m"}, "0 m", ("fail", "open")),
        (CLAY | {"bottom": "9 m"}, "0 m", ("pass", "pass")),
        (CLAY | {"consistency": "soft"}, "1 m", ("pass", "pass")),
    ],
)
def test_dynamic_tests_on_a_pile_that_bears_in_clay(clay, water, verdicts):
    assert tuple(checked(DRIVEN, [clay, SAND], water=water, code=code)["verdict"] for code in CODES) == verdicts


@pytest.mark.parametrize("code", CODES)
def test_several_tension_piles_are_a_group(code):
    assert checked(PULLED | {"count": 1}, code=code)["verdict"] == "pass"
    found = checked(PULLED | {"count": 2}, code=code)
    assert found["checks"]["group_uplift"]["status"] == "open"
    assert "tension_group" in found["checks"]["group_uplift"]["missing"][0]
    assert checked(PULLED | {"count": 2}, code=code, pile_group_uplift_verified="yes")["verdict"] == "pass"


def test_the_attached_soil_comes_from_the_profile():
    found = checked(PULLED | {"count": 40, "tension_group": {"spacing": ["1.5 m", "1.5 m"]}})
    weight = 2.25 * (14 - sqrt(4.5) / 3 / tan(radians(32.5))) * 0.8 * 10
    assert found["checks"]["group_uplift"]["utilisation"] == approx(1.05 * 800 / (0.95 * weight))


@pytest.mark.parametrize("code", CODES)
def test_a_wider_grid_never_holds_less(code):
    grids = ({"tension_group": {"spacing": [f"{x} m"] * 2}} for x in (3, 9, 12.6, 13, 45))
    held = [checked(PULLED | grid, code=code)["checks"]["group_uplift"]["resistance"] for grid in grids]
    assert held == approx(sorted(held))
    assert held[-1] == approx(held[-3], rel=1e-3)


def test_a_group_settles_more_than_its_single_pile():
    line = {"load_settlement": [["0 kN", "0 cm"], ["2000 kN", "1 cm"]], "settlement_limit": "2 cm"}
    written = project(PILE | line | {"count": 2})
    del written["facts"]["pile_serviceability_verified"]
    found = element(written)
    assert found["checks"]["group_settlement"]["status"] == "open"
    assert "compression_group" in remarks(found)


@pytest.mark.parametrize(
    ("spacing", "force", "status"), [(1.4, 701, "open"), (1.5, 701, "not_applicable"), (1.4, 700, "not_applicable")]
)
def test_close_micropiles_need_a_group_test(spacing, force, status):
    given = {"diameter": "0.2 m", "tension_group": {"spacing": [f"{spacing} m", "3 m"]}}
    given["actions"] = [{"kind": "permanent", "N": f"{-force} kN"}]
    assert checked(PULLED | given)["checks"]["group_test"]["status"] == status


@pytest.mark.parametrize(
    ("key", "given"), [("piles", PILE | {"head_depth": "6 m"}), ("uplift", TANK | {"depth": "6 m"})]
)
def test_the_category_follows_the_highest_water(key, given):
    data = project(given, key=key, water="4 m")
    assert element(data, code="din-2010")["category"]["value"] == 2
    data["profiles"][0]["highest_water_table"] = "0.9 m"
    assert element(data, code="din-2010")["category"]["value"] == 3


@pytest.mark.parametrize("code", CODES)
def test_the_attached_soil_is_weighed_at_the_highest_water(code):
    group = PULLED | {"count": 40, "tension_group": {"spacing": ["1.5 m", "1.5 m"]}}
    data = project(group, water="9 m")
    data["profiles"][0]["highest_water_table"] = "0 m"
    found, flooded = element(data, code=code), checked(group, code=code)
    assert found["checks"]["group_uplift"]["utilisation"] == approx(flooded["checks"]["group_uplift"]["utilisation"])
