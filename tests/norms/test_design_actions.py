"""Finished combinations of design values on a footing."""

import math

import pytest
from footings import SAND, project, with_units
from separate_bearing import resistance
from support import element

import normcheck
from normcheck.engine.scans import given_loads
from normcheck.studies.check import analyse


def design(*combinations, keep_actions=False, **values):
    content = project(settlement_limit=0.05, **values)
    own = content["footings"][0]
    per_run = own["shape"] == "strip"
    own["design_actions"] = [with_units({"name": f"LK{i}"} | loads, per_run) for i, loads in enumerate(combinations, 1)]
    if not keep_actions:
        del own["actions"]
    return content


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_they_take_no_further_factor(code):
    sand = SAND | {"friction_angle": 32.5}
    found = element(design({"V": 1485}, {"V": 2160}, layers=[sand], length=2.4, depth=1.2), code=code)
    assert found["checks"]["bearing"]["utilisation"] == pytest.approx(0.50818, rel=1e-4)
    assert "LK2" in found["checks"]["bearing"]["combination"]
    assert found["verdict"] == "open"


def test_on_top_they_gain_levers_and_the_factored_self_weight():
    loads = {"V": 1000, "H_b": 60, "H_l": 80, "M_b": 50, "M_l": -200}
    offset = {"b": "0.1 m", "l": "-0.05 m"}
    found = element(design(loads, loads_at="top", thickness=1, column_offset=offset))["checks"]["bearing"]
    b, a = 2 - 2 * (50 + 60 + 100) / 1150, 3 - 2 * abs(-200 + 80 - 50) / 1150
    wanted = resistance(b, a, 30, 0, 19, 19, 100 / 1150, math.degrees(math.atan2(60, 80)))
    assert (found["effect"], 1.4 * found["resistance"]) == pytest.approx((1000 + 1.35 * 150, wanted))


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("din-2010", "sliding overturning eccentricity_permanent eccentricity_total bearing_pressure settlement"),
        ("ec7-da1", "overturning settlement"),
        ("tgl-1986", "bearing settlement"),
        ("din-1958", "settlement"),
    ],
)
def test_what_needs_characteristic_values_asks_for_actions(code, names):
    found = element(design({"V": 1000, "H_b": 50}), code=code)["checks"]
    assert {name: "actions" in found[name]["missing"] for name in names.split()} == dict.fromkeys(names.split(), True)


@pytest.mark.parametrize(("code", "normal_force"), [("din-2010", 600 / 1.5), ("ec7-da2", 600)])
def test_beside_actions_they_count_too(code, normal_force):
    found = element(design({"V": 5000}, {"V": 600, "H_b": 100}, keep_actions=True), code=code)["checks"]
    assert found["bearing"]["effect"] == 5000
    assert found["sliding"]["utilisation"] == pytest.approx(100 * 1.1 / (normal_force * math.tan(math.radians(30))))
    assert found["settlement"] == element(project(settlement_limit=0.05), code=code)["checks"]["settlement"]


def test_a_strip_takes_no_design_moment_along_itself():
    with pytest.raises(normcheck.InputError, match="M_l"):
        normcheck.check(design({"V": 100, "M_l": 5}, shape="strip"))


def test_the_allowed_load_scales_them_too():
    loads = given_loads(analyse(design({"V": 5000}, keep_actions=True)).assessments[0].run)
    assert sorted(loads.values()) == [1000, 5000]
