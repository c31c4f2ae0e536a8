"""Piles under DIN 1054. Expected values are the norm's tables or the calculation written beside them."""

from math import cos, pi, radians, sqrt, tan

import pytest
from pytest import approx

import normcheck
from normcheck.report.figures import Figure, sheets
from normcheck.studies.check import analyse
from tests.support import element, example

LAYERS = [
    {"name": "Klei", "bottom": "4 m", "group": "TM", "pile_shaft_friction": "30 kN/m2", "stiffness_modulus": "3 MN/m2"},
    {
        "name": "Sand",
        "bottom": "30 m",
        "group": "SE",
        "pile_shaft_friction": "100 kN/m2",
        "pile_base_resistance": "2000 kN/m2",
        "stiffness_modulus": "60 MN/m2",
    },
]
BORED = {"type": "bored", "diameter": "0.6 m", "length": "10 m"}
SHAFT, BASE = pi * 0.6 * (4 * 30 + 6 * 100), pi * 0.09 * 2000


def kn(*values):
    return [f"{value} kN" for value in values]


def loads(*pairs):
    kinds = {"G": "permanent", "Q": "variable", "A": "accidental", "E": "seismic"}
    return [{"name": f"{kind}{i}", "kind": kinds[kind], "N": f"{n} kN"} for i, (kind, n) in enumerate(pairs)]


def project(force=500, layers=None, **inputs):
    ground = {"profiles": [{"id": "B", "water_table": "2 m", "layers": layers}]} if layers else {}
    return {"format": 1, **ground, "piles": [{"id": "P", "actions": loads(("G", force)), **inputs}]}


def pile(force=500, layers=None, **inputs):
    return element(project(force, layers, **inputs))


def static(*values, **more):
    return {"kind": "static", "resistances": kn(*values), **more}


def dynamic(*values, **more):
    usual = {"calibration": "same_site", "evaluation": "direct", "soil": "non_cohesive"}
    return {"kind": "dynamic", "resistances": kn(*values), **usual, **more}


def factors(tests, count, **inputs):
    """Equal results would hide the factor on the least, and one very low result makes it govern."""
    even, uneven = (pile(load_tests=tests(1000, *[rest] * (count - 1)), **inputs) for rest in (1000, 9000))
    return tuple(1000 / found["results"]["compression_resistance"] for found in (even, uneven))


def statuses(found):
    return {name: check["status"] for name, check in found["checks"].items() if check["status"] != "not_applicable"}


@pytest.mark.parametrize(
    ("count", "xi"),
    [(1, (1.35, 1.35)), (2, (1.25, 1.15)), (3, (1.15, 1)), (4, (1.05, 1)), (5, (1, 1)), (9, (1, 1))],
)
def test_table_a_7_1(count, xi):
    assert factors(static, count) == approx(xi)


def test_a_stiff_structure_lowers_the_static_factors_but_not_below_one():
    assert factors(static, 2, stiff_structure="yes") == approx((1.25 / 1.1, 1.15 / 1.1))
    assert factors(static, 4, stiff_structure="yes") == approx((1, 1))


@pytest.mark.parametrize(
    ("counts", "xi"),
    [
        ((2, 4), (1.6, 1.5)),
        ((5, 9), (1.5, 1.35)),
        ((10, 14), (1.45, 1.3)),
        ((15, 19), (1.42, 1.25)),
        ((20, 40), (1.4, 1.25)),
    ],
)
def test_table_a_7_2(counts, xi):
    assert [factors(dynamic, count) for count in counts] == [approx(xi)] * 2


@pytest.mark.parametrize(
    ("calibration", "increase", "evaluation", "eta"),
    [
        ("same_site", 0, "signal_matching", 0.85),
        ("comparable_site", 0.1, "direct", 1),
        ("experience", 0.4, "signal_matching", 0.85),
        ("same_site", 0, "wave_equation", 1.05),
        ("same_site", 0, "driving_formula_measured", 1.1),
        ("comparable_site", 0.1, "driving_formula", 1.2),
        ("Erfahrungswerte", 0.4, "CAPWAP", 0.85),
    ],
)
def test_footnotes_a_b_c_and_e_of_table_a_7_2(calibration, increase, evaluation, eta):
    def tests(*values):
        return dynamic(*values, calibration=calibration, evaluation=evaluation)

    assert factors(tests, 2) == approx(((1.6 + increase) * eta, (1.5 + increase) * eta))


def test_footnote_d_of_table_a_7_2():
    assert factors(dynamic, 5, stiff_structure="yes") == approx((1.5 / 1.1, 1.35 / 1.1))


def test_footnote_f_of_table_a_7_2_is_recalled():
    assert "like piles in one area" in str(pile(load_tests=dynamic(2000, 2000)))


@pytest.mark.parametrize(
    "tests",
    [
        dynamic(9000),
        dynamic(9000, 9000, calibration="experience"),
        dynamic(9000, 9000, soil="saturated_cohesive"),
        dynamic(9000, 9000, soil="cohesive", calibration="comparable_site"),
    ],
)
def test_excluded_dynamic_tests_prove_nothing(tests):
    found = pile(load_tests=tests)
    assert found["checks"]["compression"]["status"] == "not_applicable"
    assert found["verdict"] != "pass"


def test_the_profile_overrules_a_claim_of_sand_at_the_toe():
    found = pile(layers=LAYERS, load_tests=dynamic(9000, 9000), length="3 m")
    assert found["checks"]["compression"]["status"] == "not_applicable"


def test_dynamic_tests_in_unknown_soil_stay_open():
    tests = dynamic(9000, 9000)
    del tests["soil"]
    assert pile(load_tests=tests)["checks"]["dynamic_test_soil"]["missing"] == ["load_tests.soil"]
    assert statuses(pile(layers=LAYERS[1:], load_tests=tests, **BORED))["dynamic_test_soil"] == "pass"


@pytest.mark.parametrize(
    ("measured", "justified", "expected"), [(3200, "no", 1000), (3200, "yes", 2000), (800, "yes", 1000)]
)
def test_dynamic_tests_exceed_static_ones_only_with_a_reason(measured, justified, expected):
    tests = dynamic(measured, measured, static_resistances=kn(1350))
    found = pile(load_tests=tests, facts={"pile_dynamic_result_justified": justified})
    assert found["results"]["compression_resistance"] == approx(expected)


def test_resistance_by_layers():
    assert pile(layers=LAYERS, **BORED)["checks"]["compression"]["resistance"] == approx((SHAFT + BASE) / 1.4)
    assert pile(-100, LAYERS, **BORED)["checks"]["tension"]["resistance"] == approx(SHAFT / 1.5)
    micropile = pile(layers=LAYERS, **BORED | {"type": "micropile"})
    assert micropile["checks"]["compression"]["resistance"] == approx(SHAFT / 1.4)
    assert statuses(micropile)["tests_waived"] == "open"


def test_a_raked_pile_has_more_shaft_in_each_layer():
    upper = 4 / cos(radians(20))
    found = pile(layers=LAYERS, **BORED, inclination="20°", base_diameter="1 m")
    expected = pi * 0.6 * (30 * upper + 100 * (10 - upper)) + pi / 4 * 2000
    assert found["results"]["compression_resistance"] == approx(expected)


def test_a_pile_below_the_profile_or_a_layer_without_a_value_is_open():
    assert statuses(pile(layers=LAYERS, **BORED | {"length": "31 m"}))["compression"] == "open"
    bare = [{"name": "Klei", "bottom": "4 m"}, LAYERS[1]]
    assert pile(layers=bare, **BORED)["checks"]["compression"]["missing"] == ["Klei.pile_shaft_friction"]


@pytest.mark.parametrize(("apart", "with_variable"), [("no", 1), ("yes", 0)])
def test_a_settling_layer_hangs_on_the_pile_and_carries_nothing(apart, with_variable):
    layers = [LAYERS[0] | {"negative_skin_friction": "20 kN/m2"}, LAYERS[1]]
    facts = {"pile_drag_apart_from_variable": apart}
    check = pile(layers=layers, actions=loads(("G", 400), ("Q", 200)), facts=facts, **BORED)["checks"]["compression"]
    assert check["effect"] == approx(1.35 * (400 + with_variable * pi * 0.6 * 4 * 20) + 1.5 * 200)
    assert check["resistance"] == approx((pi * 0.6 * 6 * 100 + BASE) / 1.4)


def test_drag_is_not_lost_on_a_tested_pile_without_dimensions():
    layers = [LAYERS[0] | {"negative_skin_friction": "20 kN/m2"}, LAYERS[1]]
    assert statuses(pile(layers=layers, load_tests=static(9000)))["compression"] == "open"


@pytest.mark.parametrize(
    ("grouted", "angle", "eta"), [("yes", 0, 1), ("yes", 45, 1), ("yes", 59, 1.1), ("yes", 80, 1.25), ("no", 80, 1)]
)
def test_model_factor_and_test_load_of_tension_piles(grouted, angle, eta):
    found = pile(-400, load_tests=static(1350), grouted=grouted, inclination=angle)
    assert found["checks"]["tension"]["resistance"] == approx(1000 / 1.15 / eta)
    assert found["results"]["test_load_tension"] == approx(1.35 * 400 * 1.15 * 1.35 * eta)


def test_favourable_permanent_compression_is_not_raised():
    actions = loads(("G", -300), ("G", 200), ("Q", -100), ("Q", 50))
    found = pile(actions=actions, load_tests=static(1350, direction="tension"), shear_force="30 kN")
    assert found["checks"]["tension"]["effect"] == approx(1.35 * 300 + 1.5 * 100 - 230)


def test_tests_of_one_direction_do_not_prove_the_other():
    actions = loads(("G", 200), ("Q", -400))

    def axial(**more):
        found = statuses(pile(actions=actions, load_tests=static(2000, **more)))
        return found["compression"], found["tension"]

    assert axial() == ("open", "open")
    assert axial(direction="compression") == ("pass", "open")
    assert axial(direction="tension") == ("open", "pass")
    assert axial(tension_resistances=kn(500)) == ("pass", "fail")


def test_an_accident_takes_the_factors_of_bs_a():
    found = pile(actions=loads(("G", 500), ("Q", 100), ("A", 600)), load_tests=static(2700))
    assert found["checks"]["compression"]["effect"] == approx(1.1 * 500 + 1.1 * 0.7 * 100 + 600)


def test_uplift_of_a_group_counts_every_variable_action_in_full():
    group = {"spacing": ["2 m", "3 m"], "friction_angle": 30, "buoyant_unit_weight": "10 kN/m3"}
    actions = loads(("G", -200), ("G", 50), ("Q", -40), ("Q", -20))
    check = pile(layers=LAYERS, actions=actions, tension_group=group, **BORED)["checks"]["group_uplift"]
    assert check["effect"] == approx(1.05 * 200 + 1.5 * 60)
    assert check["resistance"] == approx(0.95 * (50 + 6 * (10 - sqrt(13) / 3 / tan(radians(30))) * 0.8 * 10))


@pytest.mark.parametrize(
    ("inputs", "tests", "status"),
    [
        ({"count": 66}, static(900, 900), "pass"),
        ({"count": 67}, static(900, 900), "fail"),
        ({"count": 5}, static(900), "fail"),
        ({}, static(900), "fail"),
        ({}, static(900, 900), "open"),
        ({"count": 5}, static(900, 900, on_site="no"), "fail"),
    ],
)
def test_micropiles_need_three_per_cent_and_two_tests_on_site(inputs, tests, status):
    assert statuses(pile(type="micropile", load_tests=tests, **inputs))["test_count"] == status


def test_the_load_of_a_compression_test():
    check = pile(load_tests=static(2000, 2000, test_load="900 kN"))["checks"]["test_load"]
    assert (check["effect"], check["status"]) == (approx(1.35 * 500 * 1.1 * 1.25), "fail")


CONFIRMED = dict.fromkeys(("pile_material_verified", "pile_serviceability_verified", "pile_values_justified"), "yes")


def pushed(force, lateral, **inputs):
    actions = [{"name": "G", "kind": "permanent", "N": "500 kN", "H": f"{force} kN"}]
    return pile(layers=LAYERS, **BORED | {"actions": actions, "lateral": lateral, "facts": CONFIRMED} | inputs)


@pytest.mark.parametrize(
    ("force", "inputs", "verdict"),
    [
        (15, {}, "pass"),
        (-15.1, {}, "open"),
        (25, {"situation": "BS-T"}, "pass"),
        (25.1, {"situation": "BS-T"}, "open"),
        (1, {"head_depth": "-0.5 m"}, "open"),
        (1, {"facts": CONFIRMED | {"special_features": ["pile_side_pressure"]}}, "open"),
    ],
)
def test_a_small_lateral_load_needs_no_check(force, inputs, verdict):
    assert pushed(force, {"slender": "yes", "embedded": "yes"}, **inputs)["verdict"] == verdict


def test_a_bedded_pile():
    lateral = {"slender": "yes", "reaction_permanent": "80 kN", "reaction_variable": "20 kN", "displacement": "1 cm"}
    lateral |= {"passive_resistance": "280 kN", "contact_pressure": "30 kN/m2", "passive_pressure": "40 kN/m2"}
    found = pushed(60, lateral, facts=CONFIRMED | {"pile_lateral_movement_verified": "yes"})
    ratios = [
        found["checks"][f"lateral_{name}"]["utilisation"]
        for name in ("diameter", "pressure", "resistance", "displacement")
    ]
    assert ratios == approx([0.5, 0.75, (1.35 * 80 + 1.5 * 20) / 200, 1 / 1.8])
    assert [found["results"][f"subgrade_modulus_{end}"] for end in ("min", "max")] == approx([5000, 100000])
    assert found["verdict"] == "pass"
    assert pushed(60, lateral, diameter="1 m")["checks"]["lateral_displacement"]["resistance"] == approx(0.02)


def test_settlement_is_read_from_the_line_and_never_beyond_it():
    line = {"load_settlement": [["0 kN", "0 cm"], ["400 kN", "1 cm"], ["800 kN", "3 cm"]], "settlement_limit": "2 cm"}
    found = pile(load_tests=static(9000), **line)
    assert (found["results"]["settlement"], found["results"]["spring_constant"]) == approx((0.015, 500 / 0.015))
    assert statuses(pile(801, load_tests=static(9000), **line))["settlement"] == "open"
    pulled = pile(-600, load_tests=static(9000), load_heave=line["load_settlement"], heave_limit="1.9 cm")
    assert statuses(pulled)["pile_heave"] == "fail"


def test_a_plain_tested_pile_is_asked_only_what_concerns_it():
    assert statuses(pile(load_tests=static(9000))) == {
        "compression": "pass",
        "serviceability": "open",
        "pile_material": "open",
    }


def test_piled_raft():
    raft = {"id": "K", "total_resistance": "140 MN", "actions": loads(("G", 50000), ("Q", 10000))}
    found = element({"format": 1, "piled_rafts": [raft]})
    assert found["checks"]["total_resistance"]["utilisation"] == approx(0.825)
    assert (found["verdict"], found["category"]["value"]) == ("open", 3)


def test_the_shipped_bored_pile():
    found, around = element(example("bored-pile")), pi * 0.9
    assert found["checks"]["compression"]["effect"] == approx(1.35 * (1300 + around * 90) + 1.5 * (450 + 0.6 * 60))
    assert found["checks"]["compression"]["resistance"] == approx((around * 830 + pi * 0.45**2 * 3000) / 1.4)
    assert found["verdict"] == "pass"


@pytest.mark.parametrize(
    "inputs",
    [
        {"diameter": "0.6 m", "side": "0.4 m"},
        {"diameter": "0.6 m", "base_diameter": "0.5 m"},
        {"length": "2 m", "head_depth": "-3 m"},
        {"load_tests": dynamic(900, 900, direction="tension")},
        {"load_tests": static(900, evaluation="direct")},
    ],
)
def test_impossible_piles_are_refused(inputs):
    with pytest.raises(normcheck.InputError):
        pile(**inputs)


def test_a_stated_group_of_tension_piles_must_be_described():
    found = pile(-100, load_tests=static(900), facts={"special_features": ["tension_pile_group"]})
    assert "tension_group.spacing" in found["checks"]["group_uplift"]["missing"]


def test_the_figures_show_the_values_that_were_counted():
    drawn = {
        found["figure"]: sheets(found["figure"], Figure("en", found["values"], found["series"]))[0].svg()
        for found in analyse(example("bored-pile")).assessments[0].figures
    }
    assert all(text in drawn["pile_section"] for text in ("Kiessand", "3000 kN/m²", ">120<", "neutral point"))
    assert "2040 kN; 1.06 cm" in drawn["pile_line"]
