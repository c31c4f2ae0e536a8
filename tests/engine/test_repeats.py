"""Rows that are alike are evaluated once, and sums come from a table. Both against evaluating every row."""

import numpy as np
import pytest
from toy_rules import toy_rules

import normcheck
from benchmarks.building import hall
from normcheck.engine import repeats
from tests.support import flat


def awkward_hall(change):
    project = hall(3, {"E": 1, "snow": 1, "wind": 2, "other": 2})
    pads, profile = project["footings"], project["profiles"][0]
    if change == "circle":  # its overturning moment reads the resultant of each combination
        pads[0] |= {"shape": "circle", "diameter": pads[0].pop("width")}
        del pads[0]["length"]
    elif change == "accident":  # the design situation differs between combinations
        project["load_cases"].append({"name": "A", "kind": "accidental"})
        for pad in pads:
            pad["actions"].append({"name": "A", "H_b": "150 kN"})
    elif change == "two permanent":  # a second axis of combinations
        project["load_cases"].append({"name": "G2", "kind": "permanent"})
        for pad in pads:
            pad["actions"].append({"name": "G2", "V": "-30 kN", "M_b": "40 kNm"})
    elif change == "high water":  # the loads differ between the water levels
        profile["highest_water_table"] = "1 m"
    elif change == "lifts off":
        pads[1]["actions"][3]["V"] = "-900 kN"
    elif change == "no force":
        del pads[1]["actions"][1]["V"]
    elif change == "no cohesion":  # which only the deeper figures ask for
        del profile["layers"][2]["cohesion"]
        profile["layers"][1]["bottom"] = "4.2 m"
    return project


CHANGES = ["none", "circle", "accident", "two permanent", "high water", "lifts off", "no force", "no cohesion"]


@pytest.mark.parametrize(
    ("code", "change"),
    [*((code, it) for code in ("din-2010", "ec7-da1") for it in CHANGES), ("tgl-1986", "circle"), ("tgl-1986", "none")],
)
def test_one_row_of_each_group_finds_what_all_rows_find(monkeypatch, code, change):
    spared, for_each_group = [], repeats.for_each_group

    def counting(*arguments):
        spared.append(for_each_group(*arguments))
        return spared[-1]

    monkeypatch.setattr(repeats, "FEWEST_ROWS", 10**9)
    plainly = flat(normcheck.check(awkward_hall(change), code=code).to_dict())
    monkeypatch.setattr(repeats, "FEWEST_ROWS", 100)
    monkeypatch.setattr(repeats, "for_each_group", counting)
    assert flat(normcheck.check(awkward_hall(change), code=code).to_dict()) == plainly
    assert any(spared)


@pytest.mark.parametrize("traits", [[[0, 1, 0, 1, 0, 0]], [[0.5, -2, 0.5, -2, 0.5, 0.5], [7, 7, 7, 7, 7, 7]]])
def test_groups_split_where_a_trait_differs(traits):
    groups = repeats.Groups.by_number(np.array([4, 4, 4, 9, 9, 9])).split_by([np.array(it, float) for it in traits])
    members = {tuple(np.flatnonzero(groups.of == group)) for group in range(len(groups.first))}
    assert members == {(0, 2), (1,), (3,), (4, 5)}
    assert groups.of[groups.first].tolist() == [0, 1, 2, 3]


def test_a_sum_outside_the_combinations_may_read_their_maximum(tmp_path):
    rules = toy_rules(
        tmp_path,
        "axis: mix, combine: {over: parts, optional: loose}",
        "defines: total, sum: mass * x, over: parts, where: present",
        "defines: most, maximum: total, over: mix",
        "defines: shares, sum: mass / most, over: parts",
        "check: c, effect: shares, resistance: 1",
    )
    parts = [{"name": "a", "mass": 1}, {"name": "b", "mass": 3, "loose": True}]
    project, x = {"format": 1, "blocks": [{"id": "B", "x": 1, "parts": parts}]}, np.linspace(1, 2, 4000)
    assert normcheck.batch(project, {"x": x}, code="toy", rules=[rules])["c.utilisation"] == pytest.approx(1 / x)


def test_a_sum_over_neighbours_is_not_remembered_for_other_limits(tmp_path):
    rules = toy_rules(
        tmp_path,
        "axis: other, others: {where: yes, take: {their_x: x}}",
        "defines: stress, sum: their_x * t / (1 m), over: other",
        "defines: reach, unit: m, formula: span",
        """defines: above, using: {reach: t},
           first_of: [{at_depth: 0 m, sum: stress * h_i / (1 m), over: layers, between: [0 m, reach]}]""",
        "defines: shallow, at_depth: 1 m, formula: above",
        "defines: deep, at_depth: 2 m, formula: above",
        "check: c, effect: deep, resistance: shallow",
    )
    profile = {"id": "P", "water_table": "none", "layers": [{"name": "L", "bottom": "9 m"}]}
    project = {"format": 1, "profiles": [profile], "blocks": [{"id": f"B{i}", "x": 1} for i in range(12)]}
    (check,) = normcheck.check(project, code="toy", rules=[rules]).to_dict()["elements"][0]["checks"]
    assert (check["effect"], check["resistance"]) == pytest.approx((11 * 2**2 / 2, 11 * 1**2 / 2))
