"""Ground and loads for which a calculation that stops early would pass."""

import pytest
from settlement_cases import CODES, clay, design, found, notional, results, sand, under
from support import element

approx = pytest.approx
PEAT = sand(12, 0.5, group="HZ", undrained_strength=40)


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
@pytest.mark.parametrize(
    ("values", "status"),
    [
        ({"layers": [sand(7), PEAT, sand()]}, "open"),
        ({"layers": [sand(7), PEAT, sand()], "facts": {"further_settlement_verified": True}}, "pass"),
        ({"layers": [sand(7), PEAT | {"bottom": 7.1}, sand()]}, "not_applicable"),
        ({"facts": {"collapsible_soil": True}}, "open"),
        ({}, "not_applicable"),
    ],
)
def test_settlement_that_todays_calculation_leaves_out_is_asked_for(code, values, status):
    checks = found(code, settlement_limit=0.03, **values)["checks"]
    assert (checks["settlement"]["status"], checks["further_settlement_stated"]["status"]) == ("pass", status)


def test_peat_below_the_limit_depth_of_a_loaded_area():
    made = design(layers=[sand(7), PEAT, sand()])
    outline = [["0 m", "0 m"], ["2 m", "0 m"], ["2 m", "3 m"], ["0 m", "3 m"]]
    area = {"id": "L", "outline": outline, "depth": "1 m", "pressure": "220 kN/m2", "settlement_limit": "3 cm"}
    del made["footings"]
    assert element(made | {"loaded_areas": [area]})["verdict"] == "open"


def test_a_thin_soft_band_does_not_make_the_sand_below_it_incompressible():
    assert results("tgl-1974", layers=[sand(2), clay(2.02, 2), sand()])["limit_depth"] == approx(4)
    assert results("tgl-1974", layers=[sand(1.2), clay(3, 2), sand()])["limit_depth"] == approx(2)


def test_a_cushion_thicker_than_table_3_earns_no_reduction():
    point = (0.74, 1.11)
    expected = 200 * (under(*point, 0, 6, notional) / 20000 + under(*point, 6, 11, notional) / (1000 / 3))
    assert results("tgl-1974", layers=[sand(7), PEAT])["settlement"] == approx(expected, rel=3e-3)


@pytest.mark.parametrize("shape", [{"shape": "circle", "diameter": 3}, {"rigid": False}])
def test_tgl_gives_no_settlement_for_a_resultant_outside_the_base(shape):
    assert found("tgl-1974", G={"V": 500, "M_b": 900}, settlement_limit=0.05, **shape)["verdict"] == "open"


@pytest.mark.parametrize("code", CODES)
def test_openings_raise_the_pressure(code):
    assert results(code, V=660, openings=3)["settlement"] == approx(results(code, V=1320)["settlement"])


def test_a_lowering_that_reaches_below_the_profile_leaves_the_check_of_1958_open():
    values = {"layers": [sand(7, 5, buoyant_unit_weight=10)], "water": 1, "V": 500, "settlement_limit": 0.1}
    assert found("din-1958", **values)["verdict"] == "pass"
    assert found("din-1958", profile={"lowered_water_table": "6 m"}, **values)["verdict"] == "open"


def beside_another(code, first, second, **values):
    made = design(position={"x": "0 m", "y": "0 m"}, **values)
    footing = made["footings"][0]
    made["footings"] = [footing | first, footing | {"id": "other", "position": {"x": "30 m", "y": "0 m"}} | second]
    return element(made, code=code)["checks"]


@pytest.mark.parametrize(("limit", "status"), [("1/1000", "open"), ("1/100", "not_applicable")])
def test_peat_below_the_limit_depth_is_held_against_the_distortion_limit(limit, status):
    light = {"actions": [{"kind": "permanent", "V": "300 kN"}]}
    checks = beside_another("din-2010", {"distortion_limit": limit}, light, layers=[sand(7), PEAT, sand()])
    assert (checks["distortion"]["status"], checks["further_settlement_stated"]["status"]) == ("pass", status)


@pytest.mark.parametrize(
    ("marks", "status"), [({}, "open"), ({"long_term": False}, "pass"), ({"long_term": True}, "fail")]
)
def test_an_unclassed_load_on_the_other_footing_leaves_the_distortion_of_1958_open(marks, status):
    loads = [
        {"name": "G", "kind": "permanent", "V": "1320 kN"},
        {"name": "Q", "kind": "variable", "V": "2000 kN", **marks},
    ]
    checks = beside_another("din-1958", {"distortion_limit": "1/5000"}, {"actions": loads})
    assert checks["distortion"]["status"] == status


@pytest.mark.parametrize("code", ["din-2010", "tgl-1986"])
def test_the_limit_depth_is_that_of_the_water_level_that_settles_most(code):
    layers = [sand(buoyant_unit_weight=10)]
    usual, high = (results(code, layers=layers, water=level, V=500) for level in (8, 1))
    both = results(code, layers=layers, water=8, V=500, profile={"highest_water_table": "1 m"})
    assert high["limit_depth"] > usual["limit_depth"]
    assert (both["settlement"], both["limit_depth"]) == approx((high["settlement"], high["limit_depth"]))
