"""Like elements as rows, and findings carried over an edit, against each element checked alone and afresh."""

import copy

import pytest

import normcheck
from benchmarks.building import hall
from normcheck.engine import cohorts
from normcheck.results.json_result import result
from normcheck.studies.check import assess, open_under
from tests.support import flat


def uneven_hall():
    project = hall(6, {"E": 1, "wind": 2})
    pads = project["footings"]
    pads[0]["width"] = pads[0]["length"] = "0.8 m"
    pads[1] |= {"depth": "3 m", "facts": {"settlement_sensitive": "yes"}, "connected_to": ["F2"]}
    pads[2] |= {"shape": "circle", "diameter": pads[2].pop("width"), "rigid": "no"}
    del pads[2]["length"], pads[3]["thickness"], pads[4]["settlement_limit"], pads[5]["actions"][1]["V"]
    return project


@pytest.mark.parametrize("code", ["din-2010", "ec7-da1", "tgl-1986"])
@pytest.mark.parametrize("whole", [True, False])
def test_rows_find_what_single_runs_find(monkeypatch, code, whole):
    project = uneven_hall()
    if whole:
        project["footings"][3]["thickness"], project["footings"][5]["actions"][1]["V"] = "1 m", "0 kN"
    together = flat(normcheck.check(project, code=code).to_dict())
    monkeypatch.setattr(cohorts, "FEWEST", 100)
    assert together == flat(normcheck.check(project, code=code).to_dict())


def test_many_neighbours_give_the_same_settlements(monkeypatch):
    project = hall(12, {"E": 1})
    together = [each["results"] for each in normcheck.check(project).to_dict()["elements"]]
    monkeypatch.setattr(cohorts, "FEWEST", 100)
    assert flat({"of": together}) == flat(
        {"of": [it["results"] for it in normcheck.check(project).to_dict()["elements"]]}
    )


@pytest.mark.parametrize(
    ("placed", "edit", "kept"),
    [
        (True, {"settlement_limit": "1 mm"}, 3),
        (True, {"width": "4 m"}, 0),
        (True, {"base_friction_angle": "20°"}, 3),
        (True, {"rigid": "no"}, 0),
        (True, {"position": {"x": "3 m", "y": "9 m"}}, 0),
        (False, {"width": "4 m"}, 3),
    ],
)
def test_an_edit_rechecks_what_it_touches(placed, edit, kept):
    written = hall(4, {"E": 1})
    if not placed:
        del written["distortion_limit"]
        for pad in written["footings"]:
            del pad["position"]
    project, (book,) = open_under(copy.deepcopy(written), [None])
    earlier = assess(project, book)
    written["footings"][1] |= edit
    project = open_under(written, [None])[0]
    again = assess(project, book, earlier=earlier)
    assert (
        sum(new.checks is old.checks for new, old in zip(again.assessments, earlier.assessments, strict=True)) == kept
    )
    assert flat(result(again)) == flat(result(assess(project, book)))
