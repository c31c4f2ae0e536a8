"""The highest and the lowest groundwater: each check takes the worst level."""

import pytest
from footings import SAND, project
from support import element

import normcheck

FRESH = {"heave_subsided": False, "overconsolidated": False}
PAD = {"layers": [SAND | {"friction_angle": 32.5}], "length": 2.4, "depth": 1.2, "settlement_limit": 0.03}


def with_levels(highest, usual, lowest, **values):
    content = project(water=usual, **PAD | values)
    levels = {"highest_water_table": highest, "lowest_water_table": lowest}
    content["profiles"][0] |= {key: f"{depth} m" for key, depth in levels.items() if depth is not None}
    return content


def test_bearing_is_worst_at_the_highest_level():
    found = element(with_levels(0.6, 4, 9, G={"V": 900}))
    assert found["checks"]["bearing"]["utilisation"] == pytest.approx(0.41954, rel=1e-4)
    assert "highest water" in found["checks"]["bearing"]["combination"]
    assert "buoyancy_does_not_follow" in {remark["id"] for remark in found["remarks"]}


@pytest.mark.parametrize("code", ["din-2010", "din-1958", "tgl-1986", "ec7-da1"])
def test_each_check_is_the_worst_of_the_three_levels(code):
    values = {"loads_at": "top", "thickness": 1, "facts": FRESH, "actions": [{"H_b": 80, "psi2": 0}]}
    together = element(with_levels(0.1, 2, 9, **values), code=code)
    singly = [element(with_levels(None, depth, None, **values), code=code) for depth in (0.1, 2, 9)]
    for name, check in together["checks"].items():
        ratios = [ratio for each in singly if (ratio := each["checks"][name]["utilisation"]) is not None]
        assert check["status"] == "not_applicable" or check["utilisation"] == pytest.approx(max(ratios, default=None))
    assert together["results"]["settlement"] == pytest.approx(max(each["results"]["settlement"] for each in singly))


def test_the_highest_level_sets_the_category():
    facts = {"known_good_ground": True, "seismic_check_required": False, "neighbours_affected": False}
    designs = [with_levels(highest, 4, None, facts=facts, G={"V": 200}) for highest in (1.3, 1.2)]
    assert [normcheck.check(design).to_dict()["category"]["value"] for design in designs] == [1, 2]


@pytest.mark.parametrize(
    ("levels", "key"),
    [((3, 2, None), "highest_water_table"), ((None, 2, 1), "lowest_water_table"), ((3, "none", 2), "lowest_water")],
)
def test_levels_in_the_wrong_order_are_refused(levels, key):
    with pytest.raises(normcheck.InputError, match=key):
        normcheck.check(with_levels(*levels))


def test_levels_that_agree_with_the_water_table_add_nothing():
    assert element(with_levels(2, 2, 2))["checks"] == element(with_levels(None, 2, None))["checks"]
