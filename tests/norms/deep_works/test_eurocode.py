"""Piles, anchors and water under EN 1997-1 with the recommended values."""

from math import pi, radians, sqrt, tan

import pytest
from pytest import approx

import normcheck
from normcheck.studies.check import analyse
from tests.support import EXAMPLES, element, example, run

SAND = {"name": "Sand", "bottom": "20 m", "pile_shaft_friction": "100 kN/m2", "pile_base_resistance": "2500 kN/m2"}
ACTIONS = [{"name": "G", "kind": "permanent", "N": "300 kN"}, {"name": "Q", "kind": "variable", "N": "150 kN"}]
BASE, SHAFT = pi * 0.45**2 / 4 * 2500, pi * 0.45 * 100


def compression(code, length=4, **inputs):
    pile = {"id": "P", "type": "bored", "diameter": "0.45 m", "length": f"{length} m", "actions": ACTIONS, **inputs}
    project = {"format": 1, "profiles": [{"id": "B", "layers": [SAND]}], "piles": [pile]}
    return element(project, code=code)["checks"]["compression"]


def trough(code):
    elements = normcheck.check(example("deep-works"), code=code).to_dict()["elements"]
    return {(each["id"], check["id"]): check["utilisation"] for each in elements for check in each["checks"]}


@pytest.mark.parametrize(("code", "length"), [("ec7-da1", 4.08), ("ec7-da2", 4.05)])
def test_the_bored_pile_of_jrc_eur_26227(code, length):
    assert compression(code, length - 0.01)["status"] == "fail"
    assert compression(code, length + 0.01)["status"] == "pass"


def test_the_first_combination_of_the_jrc_pile():
    """It does not govern, so it is read from the check's list of combinations."""
    pile = {"id": "P", "type": "bored", "diameter": "0.45 m", "length": "3.99 m", "actions": ACTIONS}
    analysis = analyse({"format": 1, "profiles": [{"id": "B", "layers": [SAND]}], "piles": [pile]}, "ec7-da1")
    rows = analysis.assessments[0].tree.checks["compression"].combinations
    assert [row.utilisation for row in rows if row.effect == approx(630)] == [approx(1, abs=0.002)]


@pytest.mark.parametrize(("kind", "base", "total"), [("driven", 1.3, 1.3), ("bored", 1.6, 1.5), ("cfa", 1.45, 1.4)])
def test_set_r4_by_type_of_pile(kind, base, total):
    assert compression("ec7-da1", type=kind)["resistance"] == approx((BASE / base + 4 * SHAFT / 1.3) / 1.4)
    tested = compression("ec7-da1", type=kind, load_tests={"kind": "static", "resistances": ["1400 kN"]})
    assert tested["utilisation"] == approx(495 * total / 1000)


@pytest.mark.parametrize(
    ("count", "xi"), [(1, (1.4, 1.4)), (2, (1.3, 1.2)), (3, (1.2, 1.05)), (4, (1.1, 1)), (5, (1, 1))]
)
def test_table_a_9(count, xi):
    series = (["1100 kN", *[rest] * (count - 1)] for rest in ("1100 kN", "9000 kN"))
    found = [compression("ec7-da2", load_tests={"kind": "static", "resistances": each}) for each in series]
    assert [1000 / check["resistance"] for check in found] == approx(xi)


@pytest.mark.parametrize(("count", "xi"), [(2, 1.35), (3, 1.33), (4, 1.31), (6, 1.29), (7, 1.27), (12, 1.25)])
def test_table_a_10(count, xi):
    assert compression("ec7-da2", ground_tests=count)["resistance"] == approx((BASE + 4 * SHAFT) / xi / 1.1)


def test_approach_3_reduces_the_layers_values_and_raises_the_drag():
    check = compression("ec7-da3", drag_force="50 kN", neutral_depth="1 m")
    assert (check["effect"], check["resistance"]) == approx((630 + 1.4 * 50, (BASE + 3 * SHAFT) / 1.4 / 1.4))


def test_an_accident_takes_no_factors_on_actions():
    actions = [*ACTIONS, {"name": "A", "kind": "accidental", "N": "400 kN"}]
    assert compression("ec7-da2", actions=actions)["effect"] == approx(300 + 0.7 * 150 + 400)


@pytest.mark.parametrize(
    ("code", "static", "dynamic", "tension", "anchor"),
    [
        ("ec7-da1", 1720 * 1.5, max(1170 * 1.15, 895 * 1.5), max(513 * 1.25, 380 * 1.6), 1.1),
        ("ec7-da2", 2220 * 1.1, 1170 * 1.1, 513 * 1.15, 1.1),
        ("ec7-da3", 2220, 1170, 513 * 1.1, 1),
    ],
)
def test_the_trough(code, static, dynamic, tension, anchor):
    attached = 40 * 7.5 * (10 - sqrt(15.25) / 3 * 1.25 / tan(radians(32.5))) * 10
    expected = {
        ("static", "compression"): static / (3425 / 1.3),
        ("dynamic", "compression"): dynamic / (1880 / 1.5 / 0.85),
        ("raked-micropile", "tension"): tension / (2930 / 3 / 1.2),
        ("A1", "pull_out"): 588 * anchor / 690,
        ("A1", "tendon"): 588 * 1.15 / 840,
        ("with-friction", "uplift"): 12000 / (0.9 * 12400 + 4200 * tan(radians(20)) / 1.25),
        ("with-piles", "uplift"): 30000 / (0.9 * (18000 + attached)),
        ("wall-toe", "heave"): 1.35 * 42 / (0.9 * 80),
    }
    found = trough(code)
    assert {key: found[key] for key in expected} == approx(expected)


@pytest.mark.parametrize(("name", "code"), [("deep-works", "ec7-da2"), ("bored-pile", "ec7-da1")])
def test_a_comparison_leaves_no_difference_unexplained(name, code):
    printed = run("compare", EXAMPLES / f"{name}.yaml", "--code", "din-2010", "--code", code).out
    assert "Streuungsfaktor" in printed
    assert "Übrige Unterschiede" not in printed
