"""Anchors, uplift and heave under DIN 1054, against the norm's tables and the calculations written here."""

from math import log10, radians, sqrt, tan

import pytest
from pytest import approx

import normcheck
from tests.support import element, example

TENDON = {"steel_area": "560 mm2", "yield_strength": "1500 N/mm2", "tensile_strength": "1770 N/mm2"}
TESTS = ["720 kN", "690 kN", "750 kN"]
PILES = {
    "count": 20,
    "spacing": ["2 m", "3 m"],
    "length": "8 m",
    "friction_angle": 30,
    "buoyant_unit_weight": "10 kN/m3",
}
ATTACHED = 20 * 6 * (8 - sqrt(13) / 3 / tan(radians(30))) * 0.8


def one(key, inputs):
    given = {name: value for name, value in inputs.items() if value is not None}
    return element({"format": 1, key: [{"id": "X", **given}]})


def anchor(force=400, **inputs):
    actions = [{"name": "G", "kind": "permanent", "P": f"{force} kN"}]
    return one("anchors", {"permanent": "no", "test_resistances": TESTS, "actions": actions, **TENDON, **inputs})[
        "checks"
    ]


def uplift(**inputs):
    return one("uplift", {"permanent": "yes", "water_force": "10000 kN", "weight": "9000 kN", **inputs})


def heave(**inputs):
    return one("heave", {"seepage_force": "10 kN/m", "buoyant_weight": "100 kN/m", **inputs})


def test_the_shipped_trough():
    elements = normcheck.check(example("deep-works")).to_dict()["elements"]
    first = [next(c["utilisation"] for c in each["checks"] if c["utilisation"] is not None) for each in elements]
    assert first == approx([0.89124, 0.84825, 0.76908, 0.93739, 0.97359, 0.89384, 0.88421], rel=1e-4)


@pytest.mark.parametrize(
    ("kind", "suitability", "acceptance", "calculated"),
    [
        ("grouted", True, ["acceptance_tests"], False),
        ("grouted_passive", True, ["acceptance_tests"], False),
        ("plate", False, [], True),
        ("screw", True, ["acceptance_tests"], False),
        ("rock_bolt", True, ["acceptance_settled"], False),
    ],
)
def test_table_a_8_1(kind, suitability, acceptance, calculated):
    checks = anchor(type=kind, test_resistances=None)
    assert (checks["test_count"]["status"] == "open") == suitability
    assert [
        name for name in ("acceptance_tests", "acceptance_settled") if checks[name]["status"] == "open"
    ] == acceptance
    assert checks["pull_out"]["missing"] == ["passive_resistance" if calculated else "test_resistances"]


def test_pull_out():
    assert anchor()["pull_out"]["resistance"] == approx(690 / 1.1)
    assert anchor(type="screw")["pull_out"]["resistance"] == approx(690 / 1.4)
    assert anchor(type="plate", passive_resistance="650 kN", situation="BS-T")["pull_out"]["utilisation"] == approx(
        480 / 500
    )


def test_two_tests_are_too_few():
    checks = anchor(test_resistances=TESTS[:2])
    assert (checks["pull_out"]["status"], checks["test_count"]["status"]) == ("not_applicable", "fail")


@pytest.mark.parametrize(("last", "resistance"), [("3 mm", 700), ("1.5 mm", 800)])
def test_the_resistance_is_the_force_at_two_millimetres_of_creep(last, resistance):
    sound = [["0.5 mm", "900 kN"]]
    lines = [[["1 mm", "600 kN"], [last, "800 kN"]], sound, sound]
    checks = anchor(test_resistances=None, suitability_tests=[{"creep_line": line} for line in lines])
    assert checks["pull_out"]["resistance"] == approx(resistance / 1.1)


@pytest.mark.parametrize(("proof_stress", "limit"), [(1500, 0.8 * 1770), (1400, 0.95 * 1400)])
def test_tendon_and_proof_load(proof_stress, limit):
    checks = anchor(yield_strength=f"{proof_stress} N/mm2")
    assert checks["tendon"]["resistance"] == approx(0.56 * proof_stress / 1.15)
    assert (checks["proof_load"]["effect"], checks["proof_load"]["resistance"]) == approx((1.1 * 540, 0.56 * limit))


def test_acceptance_tests():
    read = {"name": "2", "test_load": "590 kN", "s_a": "40 mm", "s_b": "41 mm", "t_a": "5 min", "t_b": "15 min"}
    checks = anchor(acceptance_tests=[{"name": "1", "test_load": "800 kN", "creep": "2 mm"}, read])
    assert checks["creep"]["effect"] == approx(0.001 / log10(3))
    assert [checks[name]["status"] for name in ("creep", "acceptance_load", "acceptance_overload")] == ["fail"] * 3
    with pytest.raises(normcheck.InputError):
        anchor(acceptance_tests=[read | {"t_b": "2 min"}])


@pytest.mark.parametrize(
    ("force", "spacing", "status"),
    [(700, "1 m", "not_applicable"), (701, "1.5 m", "not_applicable"), (701, "1.49 m", "open"), (701, None, "open")],
)
def test_the_group_test(force, spacing, status):
    assert anchor(force, spacing=spacing)["group_test"]["status"] == status


@pytest.mark.parametrize(
    ("inputs", "status"), [({}, "pass"), ({"permanent": "yes"}, "fail"), ({"type": "screw"}, "fail")]
)
def test_only_temporary_grouted_anchors_may_borrow_a_suitability_test(inputs, status):
    checks = anchor(tested_on_site="no", facts={"anchor_tests_comparable": "yes"}, **inputs)
    assert checks["tests_comparable"]["status"] == status


def test_the_head_must_match_the_tendon():
    assert anchor(type="plate", head_resistance="900 kN")["anchor_head"]["utilisation"] == approx(0.56 * 1770 / 900)


@pytest.mark.parametrize(
    ("situation", "water", "variable", "eta"), [("BS-P", 1.05, 1.5, 0.8), ("BS-T", 1.05, 1.3, 0.8), ("BS-A", 1, 1, 0.9)]
)
def test_uplift_with_and_without_shear(situation, water, variable, eta):
    shear = {"earth_pressure_min": "3000 kN", "wall_friction_angle": 20, "cohesion_force": "100 kN"}
    checks = uplift(situation=situation, variable_uplift="200 kN", **shear)["checks"]
    holding = 0.95 * (9000 + eta * (3000 * tan(radians(20)) + 100))
    assert checks["uplift"]["utilisation"] == approx((water * 10000 + variable * 200) / holding)
    assert checks["uplift_without_shear"]["utilisation"] == approx(10200 / (0.95 * 9000))
    assert uplift(permanent="no", **shear)["checks"]["uplift_without_shear"]["status"] == "not_applicable"


@pytest.mark.parametrize(("cohesive", "pressure"), [("no", 1500), ("yes", 0)])
def test_the_least_earth_pressure_follows_from_the_upper_one(cohesive, pressure):
    found = uplift(earth_pressure="3000 kN", cohesive_backfill=cohesive, spur_friction_angle=45)
    assert found["checks"]["uplift"]["resistance"] == approx(0.95 * (9000 + 0.8 * pressure))


def test_concrete_counts_with_its_lower_unit_weights():
    found = uplift(plain_concrete="100 m3", reinforced_concrete="10 m3")
    assert found["checks"]["uplift"]["resistance"] == approx(0.95 * (9000 + 2300 + 240))


@pytest.mark.parametrize(("origin", "factor"), [("load_tests", 1.15), ("experience", 1.5), ("anchor_tests", 1.1)])
def test_uplift_with_tension_piles(origin, factor):
    checks = uplift(tension_piles=PILES | {"resistance": "300 kN", "resistance_from": origin})["checks"]
    assert checks["uplift"]["resistance"] == approx(0.95 * (9000 + ATTACHED * 10))
    assert checks["pull_out"]["utilisation"] == approx((13500 - 9000) / 20 / (300 / factor))


def test_attached_soil_partly_above_water_and_under_short_piles():
    dry = uplift(tension_piles=PILES | {"length_above_water": "2 m", "unit_weight": "18 kN/m3"})
    assert dry["checks"]["uplift"]["resistance"] == approx(0.95 * (9000 + ATTACHED * 12))
    short = uplift(tension_piles=PILES | {"length": "1 m"})["checks"]["uplift"]["resistance"]
    assert 0 < short - 0.95 * 9000 < 20 * 10  # no more than a cone under each pile


def test_a_failed_relief_is_checked_in_bs_a():
    assert uplift(water_force_unrelieved="12000 kN")["checks"]["uplift_unrelieved"]["utilisation"] == approx(
        12000 / 8550
    )
    assert heave(seepage_force_unrelieved="50 kN/m")["checks"]["heave_unrelieved"]["utilisation"] == approx(67.5 / 95)


def test_the_slab_under_uplift():
    results = uplift(slab={"permanent_load": "12000 kN", "variable_load": "2700 kN", "water_force_min": "4000 kN"})[
        "results"
    ]
    assert results == approx(
        {
            "slab_reaction_low_water": 16200 + 4050 - 4000,
            "slab_reaction_high_water": 16200 + 4050 - 13500,
            "slab_reaction_least": 16200 - 13500,
            "slab_characteristic_low_water": 12000 + 3000 - 4000,
            "slab_characteristic_high_water": 12000 + 3000 - 10000,
        }
    )


@pytest.mark.parametrize(("situation", "good", "poor"), [("BS-P", 1.35, 1.8), ("BS-T", 1.3, 1.6), ("BS-A", 1.2, 1.35)])
def test_seepage_factors_and_the_filter_rule(situation, good, poor):
    def factor(**inputs):
        return heave(situation=situation, **inputs)["checks"]["heave"]["effect"] / 10

    assert [factor(favourable_ground="yes"), factor(favourable_ground="no"), factor()] == approx([good, poor, poor])
    assert [factor(soil="silt", filter_thickness=size) for size in ("30 cm", "29 cm")] == approx([good, poor])


def test_which_soils_are_favourable():
    good = ["gravel", "gravelly_sand", "dense_sand", "stiff_clay"]
    soils = [*good, "loose_sand", "fine_sand", "silt", "soft_cohesive"]
    assert [soil for soil in soils if heave(soil=soil)["checks"]["heave"]["effect"] < 14] == good
    with pytest.raises(normcheck.InputError):
        heave(soil="silt", favourable_ground="yes")


def test_the_soil_body_is_half_the_embedment_wide_whatever_the_filter():
    body = {
        "embedment": "4 m",
        "residual_head": "1.5 m",
        "buoyant_unit_weight": "10 kN/m3",
        "filter_thickness": "0.5 m",
    }
    check = heave(seepage_force=None, buoyant_weight=None, filter_unit_weight="12 kN/m3", **body)["checks"]["heave"]
    assert (check["effect"], check["resistance"]) == approx((1.35 * 15 * 2, 0.95 * (40 + 6) * 2))


@pytest.mark.parametrize(("soil", "holding"), [("stiff_clay", 120), ("soft_cohesive", 100)])
def test_cohesion_helps_only_in_stiff_soil(soil, holding):
    assert heave(soil=soil, cohesion_force="20 kN/m")["checks"]["heave"]["resistance"] == approx(0.95 * holding)


def test_brittle_ground_is_outside_the_chapter():
    assert heave(facts={"special_features": ["brittle_clay"]})["checks"]["heave"]["status"] == "not_applicable"


def test_the_heave_check_says_that_its_factors_are_superseded():
    assert "A2:2015 raised" in str(heave())
