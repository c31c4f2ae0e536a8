"""Designs that hold by the plain formulas and not in the ground, against separate calculations."""

from math import pi, radians, tan

import pytest
from footings import CLAY, SAND, project, with_units
from support import element

import normcheck

CODES = ("din-2010", "ec7-da2")
GRAVEL = SAND | {"group": "GW", "friction_angle": 37.5}
WALL = {"id": "W", "shape": "gravity", "height": "4 m", "embedment": "1 m", "base_width": "2.4 m"}
WALL |= {"crest_width": "0.8 m", "unit_weight": "24 kN/m3", "wall_friction_angle": "0°"}
SLOPE = {"id": "B", "surface": [["0 m", "0 m"], ["12 m", "6 m"]]}
SHEETS = {"id": "S", "type": "sheet_piles", "retained_height": "5 m", "embedment": "1 m", "support_depth": "1 m"}
SHEETS |= {"passive_friction_angle": "0°", "actions": [{"kind": "permanent", "B_h": "300 kN/m", "V": "20 kN/m"}]}


def clay(c_u, bottom=40, **more):
    return CLAY | {"bottom": bottom, "undrained_strength": c_u, "stiffness_modulus": 20} | more


def strip(layers, code="din-2010", **values):
    return element(project(shape="strip", layers=layers, settlement_limit=0.1, **values), code=code)


def works(key, thing, layers, code="din-2010"):
    profile = {"id": "P", "water_table": "none", "layers": [with_units(layer) for layer in layers]}
    return element({"format": 1, "profiles": [profile], key: [thing]}, code=code)["checks"]


def remarks(design):
    return normcheck.check(design).to_dict("en")["elements"][0]["remarks"]


@pytest.mark.parametrize("code", CODES)
def test_stiff_clay_below_does_not_average_a_soft_layer_away(code):
    found = strip([clay(15, 1.6), clay(150)], code, G={"V": 350})
    assert found["checks"]["bearing_undrained"]["resistance"] == pytest.approx(2 * ((pi + 2) * 15 + 20) / 1.4)
    assert found["verdict"] == "fail"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("crust", [SAND | {"bottom": 2.7}, clay(100, 2.7)])
def test_a_soft_layer_below_the_figure_is_checked_for_punching(code, crust):
    carried = (1 + 1.7) * ((pi + 2) * 12 + crust["unit_weight"]) / 1.4 / 1.35
    verdicts = [
        strip([crust, clay(12)], code, width=1, G={"V": share * carried}, facts={"punching_verified": stated})[
            "verdict"
        ]
        for share, stated in ((0.99, None), (1.01, None), (1.01, True))
    ]
    assert verdicts == ["pass", "fail", "pass"]


def test_peat_without_a_strength_asks_for_punching():
    found = strip([SAND | {"bottom": 2.7}, CLAY | {"group": "HN", "stiffness_modulus": 2}], width=1, G={"V": 100})
    assert found["checks"]["punching_stated"]["missing"] == ["punching_verified"]


@pytest.mark.parametrize("code", CODES)
def test_a_gravel_bed_slides_on_the_clay_below_it(code):
    layers = [GRAVEL | {"bottom": 1.2}, CLAY | {"friction_angle": 20, "cohesion": 0, "stiffness_modulus": 20}]
    found = strip(layers, code, width=3, G={"V": 80, "H_b": 33})
    assert found["checks"]["sliding"]["status"] == "pass"
    assert found["checks"]["sliding_below_base"]["resistance"] == pytest.approx(
        (80 + 3 * 0.2 * 19) * tan(radians(20)) / 1.1
    )
    assert found["verdict"] == "fail"


def test_a_measured_base_friction_is_no_stronger_than_the_soil():
    found = strip([SAND], base_friction_angle=45, G={"V": 100, "H_b": 45})
    assert found["checks"]["sliding_below_base"]["resistance"] == pytest.approx(100 * tan(radians(30)) / 1.1)


def test_a_tilted_base_slides_through_undrained_clay():
    found = strip([clay(20)], base_tilt=10, G={"V": 100, "H_b": 30})
    assert found["checks"]["sliding_through_soil"]["resistance"] == pytest.approx(2 * 20 / 1.1)


@pytest.mark.parametrize("code", CODES)
def test_buoyancy_is_an_action_against_lifting(code):
    design = project(water=0, loads_at="top", depth=1.5, thickness=1, G={"V": 0}, actions=[{"V": -65}])
    found = element(design, code=code)["checks"]
    assert found["overturning"]["status"] == "pass"
    assert found["overturning_buoyant"]["utilisation"] == pytest.approx(
        (1.5 * 65 + 1.1 * 6 * 15) / (0.9 * 6 * (25 + 0.5 * 20))
    )


def test_a_saturated_weight_is_not_taken_for_a_buoyant_one():
    with pytest.raises(normcheck.InputError, match=r"Wichte unter Auftrieb|buoyant unit weight"):
        normcheck.check(project(water=0, layers=[SAND | {"buoyant_unit_weight": 21}]))


def test_a_required_seismic_check_is_not_passed_over():
    required = {"seismic_check_required": True}
    assert element(project(facts=required))["verdict"] == "open"
    assert (
        element(project(facts=required, actions=[{"kind": "seismic", "H_b": 50}], settlement_limit=0.1))["verdict"]
        == "pass"
    )


def test_a_seismic_action_rules_out_category_1():
    facts = {"known_good_ground": True, "seismic_check_required": False, "neighbours_affected": False}
    designs = [project(facts=facts, G={"V": 200}, actions=more) for more in ([], [{"kind": "seismic", "H_b": 5}])]
    assert [normcheck.check(design).to_dict()["category"]["value"] for design in designs] == [1, 2]


def test_the_cohesion_of_clean_sand_must_last():
    assert strip([SAND | {"cohesion": 5, "cone_resistance": 5}], G={"V": 200})["verdict"] == "open"


@pytest.mark.parametrize(
    ("word", "with_it", "without"),
    [
        ("exceeds the stated limit", {"settlement_limit": 0.002}, {"settlement_limit": 0.05}),
        ("frost-free basement", {"depth": 3, "min_embedment": 0.5}, {"depth": 0.5}),
        ("bring settlement", {}, {"layers": [SAND | {"cone_resistance": 5}]}),
        (
            "limit rotation",
            {"layers": [SAND | {"cone_resistance": 5}], "G": {"V": 900, "M_b": 90}},
            {"G": {"V": 900, "M_b": 90}},
        ),
    ],
)
def test_remarks(word, with_it, without):
    assert [word in str(remarks(project(**values))) for values in (with_it, without)] == [True, False]


@pytest.mark.parametrize("code", CODES)
def test_a_wall_inherits_the_weak_layers(code):
    found = works("walls", WALL, [GRAVEL | {"bottom": 4.3}, clay(15)], code)
    assert found["sliding_below_base"]["status"] == "fail"
    assert found["punching_stated"]["status"] == found["other_mechanisms_stated"]["status"] == "open"


def test_only_the_soils_weight_takes_the_factor_of_pressure_at_rest():
    found = works("walls", WALL | {"earth_pressure": "at_rest", "permanent_surcharge": "20 kN/m2"}, [SAND])
    assert found["sliding"]["effect"] == pytest.approx(1.20 * 0.5 * 19 * 4**2 / 2 + 1.35 * 0.5 * 20 * 4)


@pytest.mark.parametrize(("key", "thing"), [("walls", WALL), ("slopes", SLOPE), ("embedded_walls", SHEETS)])
def test_doubtful_cohesion_is_asked_about(key, thing):
    found = works(key, thing, [SAND | {"cohesion": 3, "made_ground": True}])
    assert found["cohesion_stated"]["status"] == found["capillary_cohesion_stated"]["status"] == "open"


@pytest.mark.parametrize(("c_u", "status"), [(8, "open"), (80, "not_applicable")])
def test_a_seam_that_is_weak_only_when_undrained(c_u, status):
    found = works("slopes", SLOPE, [clay(80, 6.5), clay(c_u, 6.7), clay(80, 20)])
    assert found["other_mechanisms_stated"]["status"] == status


@pytest.mark.parametrize("code", CODES)
def test_a_support_force_of_the_wrong_sign_proves_nothing(code):
    wall = SHEETS | {"actions": [{"kind": "permanent", "B_h": "-300 kN/m", "V": "20 kN/m"}]}
    assert works("embedded_walls", wall, [SAND], code)["earth_support"]["status"] == "not_applicable"


@pytest.mark.parametrize("code", CODES)
def test_soil_that_may_be_removed_does_not_hold_the_face(code):
    design = project(face_reaction=True, thickness=0.8, G={"V": 300, "H_b": 130}, facts={"embedment_stays": False})
    sliding = element(design, code=code)["checks"]["sliding"]
    assert sliding["resistance"] == pytest.approx(300 * tan(radians(30)) / 1.1)


def test_tgl_names_a_soft_layer_below_its_figure():
    designs = [
        project(shape="strip", width=1, layers=layers) for layers in ([SAND | {"bottom": 2.7}, clay(12)], [SAND])
    ]
    found = [normcheck.check(design, code="tgl-1986").to_dict("en")["elements"][0]["remarks"] for design in designs]
    assert ["punching" in str(each) for each in found] == [True, False]


def test_a_cohesive_slope_is_told_that_cracks_are_left_out():
    profiles = [{"id": "P", "water_table": "none", "layers": [with_units(layer)]} for layer in (clay(60), SAND)]
    found = [remarks({"format": 1, "profiles": [profile], "slopes": [SLOPE]}) for profile in profiles]
    assert ["tension crack" in str(each) for each in found] == [True, False]


def test_tgl_asks_for_punching_where_the_spread_load_is_not_carried():
    carried = (1 + 1.7) * ((pi + 2) * 12 + 19) / 2.0
    found = [
        strip([SAND | {"bottom": 2.7}, clay(12)], "tgl-1986", width=1, G={"V": share * carried})["checks"]
        for share in (0.99, 1.01)
    ]
    assert [checks["punching_stated"]["status"] for checks in found] == ["not_applicable", "open"]
