"""Rows that are alike are evaluated once, and sums come from a table. Both against evaluating every row."""

import numpy as np
import pytest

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
