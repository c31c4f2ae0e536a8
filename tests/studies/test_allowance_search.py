"""The search for the allowed loads of a large project, against the full scan and against plain checks."""

import copy

import pytest
from footings import project

import normcheck
from benchmarks.building import hall
from normcheck.engine import load_search
from normcheck.engine.methods import start_runs
from normcheck.studies.check import analyse
from normcheck.studies.compare import allowance

CODES = ["din-2010", "ec7-da2"]


@pytest.mark.parametrize(
    ("force", "limit"), [(600, 0.05), (9000, 0.05), (600, None), (600, 1e-9), (0.001, 0.05), (5e6, 0.05)]
)
def test_it_ends_within_one_percent_below_the_full_scan(monkeypatch, force, limit):
    facts = {"seismic_check_required": False, "settlement_sensitive": True}
    written = project(G={"V": force}, settlement_limit=limit, facts=facts)
    analysis = analyse(written)
    full = allowance.scanned(start_runs(analysis.book, analysis.project.elements, keep=False)[0])
    monkeypatch.setattr(allowance, "MAX_COMBINATIONS_IN_FULL", 0)
    found = normcheck.compare(written, CODES)["elements"][0]["allowed"]["din-2010"]
    assert (found["status"], found["governing"], found["at_least"]) == (full.status, full.governing, full.at_least)
    assert found["factor"] is full.factor is None or 0.99 * full.factor <= found["factor"] <= full.factor * 1.0001


def with_factor(written, place, factor):
    written = copy.deepcopy(written)
    for action in written["footings"][place]["actions"]:
        for key in action.keys() - {"name"}:
            number, unit = action[key].split()
            action[key] = f"{float(number) * factor:.8f} {unit}"
    return written


@pytest.mark.parametrize("misled", [False, True])
def test_each_footing_of_a_hall_passes_at_its_factor_and_fails_just_above(monkeypatch, misled):
    written = hall(4, {"E": 1, "snow": 1, "wind": 4})
    del written["distortion_limit"]
    for pad in written["footings"]:  # in the search, the neighbours' settlements stay as they are
        del pad["position"]
    written["footings"][1]["width"] = "1 m"
    written["footings"][2]["actions"][3] |= {"H_b": "70 kN", "M_b": "200 kNm"}
    del written["footings"][3]["actions"][4]["V"]
    if misled:  # it aims with the permanent load alone
        of = load_search.Start.of

        def without_variable_loads(verdict):
            start = of(verdict)
            return start._replace(near=[(near[:1] > 0) * (near[:1].cumsum(axis=1) == 1) for near in start.near])

        monkeypatch.setattr(load_search.Start, "of", without_variable_loads)
    for place, element in enumerate(normcheck.compare(written, CODES)["elements"]):
        allowed = element["allowed"]["din-2010"]
        at, above = (
            normcheck.check(with_factor(written, place, allowed["factor"] * share)).to_dict()["elements"][place]
            for share in (1, 1.011)
        )
        assert at["verdict"] == allowed["status"] != "fail"
        assert next(it["status"] for it in above["checks"] if it["id"] == allowed["governing"]) == "fail"
