"""A footing among others, under a column off its centre, in groundwater and beside an excavation."""

import math

import pytest
from footings import CLAY, SAND, project
from separate_bearing import resistance
from support import element

import normcheck

CODES = ("din-2010", "din-1958", "tgl-1986", "ec7-da2")
FRESH = {"heave_subsided": False, "overconsolidated": False}
DENSE = SAND | {"friction_angle": 32.5}
PAD = {"layers": [DENSE], "length": 2.4, "depth": 1.2, "settlement_limit": 0.03}


def building(*footings, facts=None, **shared):
    """Each footing is (x, y, values); an x of None leaves the position out."""
    content = project(facts=FRESH | (facts or {}), **PAD) | {"footings": []}
    for number, (x, y, values) in enumerate(footings, 1):
        values = PAD | {"id": f"F{number}"} | values
        place = {"x": f"{x} m", "y": f"{y} m", "rotation": values.pop("rotation", 0)}
        content["footings"] += project(**values, position=None if x is None else place)["footings"]
    return content | shared


def test_a_column_off_the_centre_is_a_moment():
    found = element(project(**PAD, column_offset={"b": "0.3 m", "l": 0}, G={"V": 800}, actions=[{"V": 200}]))["checks"]
    assert found["bearing"]["utilisation"] == pytest.approx(0.53943, rel=1e-4)
    assert found["eccentricity_permanent"]["utilisation"] == pytest.approx(0.9)


def test_a_strip_takes_no_offset_along_itself():
    with pytest.raises(normcheck.InputError, match="column_offset"):
        normcheck.check(project(shape="strip", column_offset={"l": "0.1 m"}))


HEAVY, LIGHT = {"G": {"V": 1500}}, {"G": {"V": 400}}


def test_the_distortion_of_two_pads_by_a_separate_calculation():
    content = building((0, 0, HEAVY), (24, 32, LIGHT), distortion_limit="1/10000")
    for index in (0, 1):
        found = element(content, index)
        assert found["checks"]["distortion"]["utilisation"] == pytest.approx(1.75, rel=0.01)
        assert found["results"]["settlement_difference"] == pytest.approx(0.00833 - 0.00133, rel=0.01)
        assert found["verdict"] == "fail"


@pytest.mark.parametrize("code", CODES)
def test_the_distortion_is_the_steepest_slope_to_another_footing(code):
    content = building((0, 0, HEAVY), (6, 0, LIGHT), (0, 9, {"G": {"V": 200}}), distortion_limit="1/500")
    result = normcheck.check(content, code=code).to_dict()["elements"]
    own, second, third = (each["results"]["settlement"] for each in result)
    check = next(check for check in result[0]["checks"] if check["id"] == "distortion")
    assert check["utilisation"] == pytest.approx(500 * max((own - second) / 6, (own - third) / 9))
    assert check["combination"] == "F2"


def test_without_a_limit_the_distortion_is_only_reported():
    found = element(building((0, 0, HEAVY), (40, 0, LIGHT)))
    assert found["results"]["distortion"] == pytest.approx(0.007 / 40, rel=0.01)
    assert (found["checks"]["distortion"]["status"], found["verdict"]) == ("not_applicable", "pass")
    assert "distortion_not_limited" in {remark["id"] for remark in found["remarks"]}


def test_a_limit_of_the_distortion_asks_for_the_position():
    content = building((0, 0, HEAVY), (6, 0, HEAVY), (None, None, LIGHT), distortion_limit="1/500")
    assert [element(content, index)["checks"]["distortion"]["status"] for index in (0, 2)] == ["pass", "open"]


CIRCLE = {"shape": "circle", "diameter": 2, "length": None}
RING = {"shape": "ring", "diameter": 8, "inner_diameter": 6, "length": None}
STRIP = {"shape": "strip", "width": 1, "length": None, "G": {"V": 100}}


@pytest.mark.parametrize(
    ("one", "other", "overlap"),
    [
        ({}, (1.99, 0, {}), True),
        ({}, (2, 0, {}), False),
        ({}, (2.1, 0, {"rotation": 90}), True),
        ({"rotation": 90}, (0, 2.25, {}), False),
        ({}, (1.8, 2, CIRCLE), False),
        (CIRCLE, (1.6, 1.8, {}), True),
        (RING, (1.9, 0, CIRCLE), False),
        (RING, (1.5, 0, {}), True),
        (CIRCLE, (0, 1.9, RING), False),
        (CIRCLE, (0, 2.1, RING), True),
        ({}, (1.4, 30, STRIP), True),
        ({}, (1.4, 30, STRIP | {"length": 20}), False),
        (STRIP, (5, 5, STRIP | {"rotation": 90}), False),
        (STRIP, (0.9, 5, STRIP), True),
    ],
)
def test_plans_that_overlap_stay_open(one, other, overlap):
    result = normcheck.check(building((0, 0, one), other)).to_dict()["elements"]
    found = [check["status"] for each in result for check in each["checks"] if check["id"] == "overlap"]
    assert found == 2 * ["open" if overlap else "not_applicable"]


@pytest.mark.parametrize(("code", "factors"), [("din-2010", (1.05, 1.5, 0.95)), ("ec7-da1", (1, 1.5, 0.9))])
def test_uplift_takes_every_lifting_load_in_full(code, factors):
    loads = [{"V": -40, "psi0": 0.6}, {"V": -25, "psi0": 0.6}, {"V": 500}, {"kind": "permanent", "V": -10}]
    design = project(water=0.2, loads_at="top", depth=1.5, thickness=1, G={"V": 50}, actions=loads)
    found = element(design, code=code)["checks"]["uplift"]
    assert found["effect"] == pytest.approx(factors[0] * (6 * 13 + 10) + factors[1] * 65)
    assert found["resistance"] == pytest.approx(factors[2] * (50 + 6 * (25 + 0.2 * 19 + 0.3 * 20)))


def test_an_accidental_pull_lifts_without_a_factor():
    design = project(water=0.5, loads_at="top", depth=1.5, thickness=1, actions=[{"kind": "accidental", "V": -900}])
    assert element(design)["checks"]["uplift"]["effect"] == pytest.approx(60 + 900)


def test_under_a_basement_the_whole_head_lifts():
    basement = {"depth": 4, "min_embedment": 0.5, "thickness": 0.5, "backfill_height": "0 m"}
    found = element(project(water=1, loads_at="top", G={"V": 100}, **basement))["checks"]["uplift"]
    assert found["utilisation"] == pytest.approx(1.05 * 6 * 30 / (0.95 * (100 + 6 * 12.5)))


@pytest.mark.parametrize(("code", "on_water"), [("din-2010", 1), ("ec7-da2", 1.35)])
def test_under_a_basement_the_whole_head_counts_in_sliding_and_overturning(code, on_water):
    basement = {"depth": 3.5, "min_embedment": 0.5, "thickness": 0.5, "backfill_height": "0 m"}
    found = element(project(water=0.5, loads_at="top", G={"V": 200, "H_b": 60}, **basement), code=code)["checks"]
    pressing = 200 + 6 * (12.5 - 5) - on_water * 6 * 25
    assert found["sliding"]["resistance"] == pytest.approx(pressing * 3**-0.5 / 1.1)
    assert found["overturning_buoyant"]["utilisation"] == pytest.approx(1.1 * (30 + 180) / (0.9 * 275))


# On 6 m², 300 kN and the slab's 75 kN press, and 3 m of water lift 180 kN.
DRY_BASEMENT = {"depth": 3.5, "min_embedment": 0.5, "thickness": 0.5, "backfill_height": "0 m", "loads_at": "top"}
PRESSING = 300 + 75 - 180


@pytest.mark.parametrize("water", [{"water_table": "0.5 m"}, {"water_table": "9 m", "highest_water_table": "0.5 m"}])
def test_under_a_basement_the_whole_head_counts_in_the_kerns(water):
    design = project(G={"V": 300, "M_b": 110}, **DRY_BASEMENT)
    design["profiles"][0] |= water
    found = element(design)["checks"]
    assert found["eccentricity_permanent"]["utilisation"] == pytest.approx(6 * 110 / PRESSING / 2)
    assert found["eccentricity_total"]["utilisation"] == pytest.approx(3 * 110 / PRESSING / 2)


@pytest.mark.parametrize("code", ["din-2010", "ec7-da1", "ec7-da2", "ec7-da3", "ec7-uk", "tgl-1986"])
def test_under_a_basement_the_whole_head_can_push_the_resultant_out_of_the_base(code):
    found = element(project(water=0.5, G={"V": 300, "M_b": PRESSING + 1}, **DRY_BASEMENT), code=code)["checks"]
    assert found["eccentricity_total"]["utilisation"] > 1.5
    assert found["bearing"]["status"] == "fail"


def test_under_a_basement_bearing_takes_the_worse_of_the_whole_head_and_of_buoyancy_alone():
    def effect(**loads):
        return element(project(water=0.5, G={"V": 300} | loads, **DRY_BASEMENT))["checks"]["bearing"]["effect"]

    assert effect() == pytest.approx(1.35 * (300 + 75 - 30))
    assert effect(M_b=110) == pytest.approx(1.35 * (300 + 75 - 30) - 150)


def test_backfill_above_the_ground_is_not_dropped():
    found = element(project(loads_at="top", thickness=0.5, backfill_height="2.5 m"))["checks"]["bearing"]
    assert found["status"] == "open"


def beside(depth, distance, code="din-2010", **values):
    pit = [{"name": "Neubau", "depth": f"{depth} m", "distance": f"{distance} m"}]
    return element(project(excavations=pit, facts=FRESH, **values), code=code)["checks"]


@pytest.mark.parametrize(("depth", "distance", "left"), [(0.6, 8.5, 0.4), (0.6, 8.7, 1), (3, 2, 0)])
def test_an_excavation_in_the_failure_figure_takes_the_surcharge(depth, distance, left):
    assert 1.4 * beside(depth, distance)["bearing"]["resistance"] == pytest.approx(
        resistance(2, 3, 30, 0, 19, 19 * left)
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("depth", "distance", "asked"), [(1, 0, False), (1.1, 8, True), (7, 11.9, True), (7, 12, False)]
)
def test_an_excavation_below_the_base_needs_its_own_check(code, depth, distance, asked):
    assert beside(depth, distance, code)["excavation_stated"]["status"] == ("open" if asked else "not_applicable")


def test_frost_comes_from_the_excavation_too():
    found = [beside(0.6, distance)["frost_depth"]["resistance"] for distance in (0.3, 3)]
    assert found == pytest.approx([0.5, 1])


@pytest.mark.parametrize(("preconsolidation", "code"), [(None, "din-2010"), (60, "din-1958"), (400, "ec7-da2")])
def test_a_clay_layer_settles_by_its_indices(preconsolidation, code):
    """Under a very wide load the added stress is the same throughout the layer."""
    clay = CLAY | {"bottom": 3, "compression_index": 0.3, "swelling_index": 0.05, "void_ratio": 0.9}
    clay["preconsolidation_stress"] = preconsolidation and f"{preconsolidation} kN/m2"
    firm = SAND | {"unit_weight": 20, "incompressible": True}
    layers = [firm | {"bottom": 2}, clay, firm]
    design = project(layers, width=200, length=200, G={"V": 120 * 200**2}, rigid=False)

    def strain(before):
        limit = min(max(preconsolidation or 0, before), before + 100)
        return (0.05 * math.log10(limit / before) + 0.3 * math.log10((before + 100) / limit)) / 1.9

    wanted = sum(strain(40.1 + 0.2 * i) for i in range(100)) / 100
    assert element(design, code=code)["results"]["settlement"] == pytest.approx(wanted, rel=2e-3)


def test_swapped_indices_are_refused():
    with pytest.raises(normcheck.InputError, match="swelling_index"):
        normcheck.check(project([CLAY | {"compression_index": 0.05, "swelling_index": 0.3}]))


@pytest.mark.parametrize(("layer", "psi2", "remarked"), [(SAND, 0, True), (SAND, 1, False), (CLAY, 0, False)])
def test_on_sand_the_regular_loads_are_pointed_out(layer, psi2, remarked):
    layers, loads = [layer | {"stiffness_modulus": 50}], [{"V": 2000, "psi2": psi2}]
    found = element(project(layers, actions=loads, settlement_limit=0.01))
    assert ("regular_loads_on_sand" in {remark["id"] for remark in found["remarks"]}) == remarked


def test_footings_that_overlap_name_each_other():
    content = building((0, 0, {}), (1.5, 0, {}), (3, 0, {}), (9, 0, {}))
    reasons = [element(content, index)["checks"]["overlap"]["reason"] for index in (0, 1)]
    assert [reason.split(".")[0] for reason in reasons] == ["Concerns: F2", "Concerns: F1, F3"]


def test_only_the_connected_footings_are_compared():
    content = building(
        (0, 0, HEAVY | {"connected_to": ["F3"]}), (6, 0, LIGHT), (40, 0, LIGHT), distortion_limit="1/500"
    )
    assert [element(content, index)["checks"]["distortion"]["combination"] for index in (0, 1)] == ["F3", "F1"]


def test_a_connected_footing_without_a_position_leaves_the_distortion_open():
    content = building((0, 0, HEAVY | {"connected_to": ["F2"]}), (None, None, LIGHT), distortion_limit="1/500")
    assert element(content)["checks"]["distortion"]["status"] == "open"
