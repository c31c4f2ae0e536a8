"""Sifting against holding every combination, and against a separate enumeration."""

import math
import random
from itertools import product

import pytest
from support import element
from toy_rules import WHY, toy_rules

import normcheck
from benchmarks.building import hall
from normcheck.engine import combinations


def numbers(project, code="din-2010"):
    found = normcheck.check(project, code=code).to_dict()["elements"][0]
    checks = {(it["id"], key): it[key] for it in found["checks"] for key in ("status", "utilisation")}
    return checks | found["results"] | {"verdict": found["verdict"]}


@pytest.mark.parametrize(("code", "wind"), [("din-2010", 20), ("din-2010", 260), ("ec7-da1", 90), ("tgl-1986", 90)])
def test_sifting_gives_what_holding_all_gives(monkeypatch, code, wind):
    project = hall(1, {"E": 1, "snow": 1, "wind": 3})
    actions = project["footings"][0]["actions"]
    actions[-1] = {"name": "wind2", "V": "-90 kN", "H_b": f"{wind} kN"}
    actions += [{"name": f"gleich{i}", "kind": "variable", "V": "-20 kN", "M_l": "15 kNm"} for i in range(2)]
    actions += [{"name": "Anprall", "kind": "accidental", "H_l": "50 kN"}]
    held = numbers(project, code)
    monkeypatch.setattr(combinations, "MOST_HELD", 10)
    monkeypatch.setattr(combinations, "ROWS_AT_ONCE", 200)
    assert numbers(project, code) == {
        key: pytest.approx(it) if isinstance(it, float) else it for key, it in held.items()
    }


@pytest.fixture(scope="module")
def wavy(tmp_path_factory):
    """A check that rises and falls with the load many times, so that no extreme load finds its worst."""
    return toy_rules(
        tmp_path_factory.mktemp("wavy"),
        "axis: combination, combine: {over: parts, optional: loose, most_tried: 200000, search_accepted: on}",
        "defines: share, first_of: [{when: not present, formula: 0}, {when: leading, formula: 1}, {formula: 0.7}]",
        "defines: total, sum: share * mass, over: parts",
        "defines: wave, formula: 1 + sin(total * 37°)",
        "check: wavy, over: combination, effect: wave, resistance: x",
        "defines: least, reports: least, minimum: wave, take: total, over: combination",
        f"check: rare, over: combination, needed: [{{holds: abs(total - y) < 1e-7, label: {WHY}}}], holds: no",
    )


def block(masses, **values):
    parts = [{"name": f"P{i}", "mass": f"{mass:.5f}", "loose": "yes"} for i, mass in enumerate(masses)]
    return {"format": 1, "blocks": [{"id": "B", "x": 2, "y": -1, "parts": parts, **values}]}


def masses(count):
    rng = random.Random(count)
    return [round(rng.uniform(-50, 100), 4) for _ in range(count)]


def test_no_combination_is_missed(wavy):
    loads = masses(13)
    subsets = [[m for m, acts in zip(loads, flags, strict=True) if acts] for flags in product((0, 1), repeat=13)]
    totals = [0, *(0.7 * sum(subset) + 0.3 * leader for subset in subsets for leader in subset)]

    def wave(total):
        return 1 + math.sin(math.radians(37 * total))

    found = element(block(loads, y=f"{totals[31_111]:.9f}"), code="toy", rules=[wavy])
    assert found["checks"]["wavy"]["effect"] == pytest.approx(max(map(wave, totals)), abs=1e-12)
    assert found["results"]["least"] == pytest.approx(min(totals, key=wave))
    assert found["checks"]["rare"]["status"] == "fail"  # in that one combination of 53,249


def test_equal_actions_cost_little(wavy):
    found = element(block([0.01] * 40), code="toy", rules=[wavy])
    assert found["checks"]["wavy"]["effect"] == pytest.approx(1 + math.sin(math.radians(37 * (0.01 + 39 * 0.007))))
    assert found["verdict"] == "pass"


@pytest.mark.parametrize(
    ("values", "status", "missing"), [({}, "open", ["on"]), ({"x": 1}, "fail", []), ({"on": True}, "pass", [])]
)
def test_a_search_proves_a_failure_but_no_pass(wavy, values, status, missing):
    found = element(block(masses(30), **values), code="toy", rules=[wavy])
    assert (found["checks"]["wavy"]["status"], found["checks"]["wavy"]["missing"]) == (status, missing)
    assert any("not ruled out" in note["text"] for note in found["assumptions"]) == (status == "pass")
