"""The geotechnical category of DIN 1054 and what follows from it."""

import pytest

import normcheck
from normcheck.rulebook.book import load_book
from tests.support import ROOT, element

MEDIUM = {"service_trench", "tunnel_in_sound_rock", "clean_spoil_tip", "horizontal_drilling"}
SIMPLE = dict.fromkeys(("known_good_ground", "level_ground", "static_loading"), "yes") | dict.fromkeys(
    ("seismic_check_required", "neighbours_affected", "settlement_sensitive", "excess_pore_pressure"), "no"
)
TESTED = {"load_tests": {"kind": "static", "resistances": ["900 kN"]}}
PULLED = {"actions": [{"kind": "permanent", "N": "-100 kN"}]}
PRESSED = {"actions": [{"kind": "permanent", "N": "100 kN"}]}
ANCHOR = {"actions": [{"kind": "permanent", "P": "100 kN"}]}


def garage(*features, **inputs):
    sand = {"bottom": "20 m", "group": "SE", "uniformity": 2, "cone_resistance": "12 MN/m2", "unit_weight": "18 kN/m3"}
    footing = {"id": "F", "shape": "rectangle", "width": "1 m", "length": "1 m", "depth": "1 m", "loads_at": "base"}
    return {
        "format": 1,
        "facts": SIMPLE | {"special_features": list(features)},
        "profiles": [{"id": "B", "water_table": "none", "layers": [sand]}],
        "footings": [footing | {"actions": [{"kind": "permanent", "V": "100 kN"}]} | inputs],
    }


def category(project):
    return normcheck.check(project).to_dict()["category"]["value"]


def test_every_special_feature_raises_the_category():
    offered = load_book(None, ())["vocabulary"]["inputs"]["facts"]["special_features"]["options"]
    rules = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "rules/din1054/2010").glob("*.yaml")}
    assert [word for word in offered if not any(f'"{word}"' in text for text in rules.values())] == []
    features = [word for word in offered if f'"{word}"' in rules["2.1.2-category.yaml"]]  # the others concern one kind
    assert category(garage()) == 1
    assert {word: category(garage(word)) for word in features} == {
        word: 2 if word in MEDIUM else 3 for word in features
    }
    assert category(garage(situation="BS-E")) == 2


@pytest.mark.parametrize(
    ("key", "inputs", "expected"),
    [
        ("piles", PRESSED | TESTED | {"grouted": "yes", "inclination": 60}, 2),
        ("piles", PRESSED | {"length": "9 m"}, 2),
        ("piles", PRESSED | TESTED | {"situation": "BS-E"}, 3),
        ("piles", PULLED | TESTED | {"inclination": 45}, 2),
        ("piles", PULLED | TESTED | {"inclination": 46}, 3),
        ("piles", PULLED | TESTED | {"type": "micropile"}, 3),
        ("piles", PULLED | TESTED | {"tension_group": {"friction_angle": 30}}, 3),
        ("piles", PULLED | {"length": "9 m"}, 3),
        ("anchors", ANCHOR | {"permanent": "no"}, 2),
        ("anchors", ANCHOR | {"permanent": "yes"}, 3),
        ("anchors", ANCHOR, 3),
        ("uplift", {"water_head": "5 m"}, 2),
        ("uplift", {"water_head": "5.1 m"}, 3),
        ("uplift", {"tension_piles": {"count": 4}}, 3),
        ("heave", {}, 2),
    ],
)
def test_each_chapters_own_criteria(key, inputs, expected):
    assert category({"format": 1, key: [{"id": "X", **inputs}]}) == expected


@pytest.mark.parametrize(
    ("features", "said"),
    [
        ((), ["record in writing"]),
        (("service_trench",), ["must hold a ground investigation report"]),
        (("offshore",), ["must hold a ground investigation report", "further investigations"]),
        (
            ("observational_method", "brittle_clay"),
            ["must hold a ground investigation report", "further investigations", "computed forecast", "no warning"],
        ),
    ],
)
def test_what_follows_from_the_category(features, said):
    duties = ["record in writing", "must hold a ground investigation report", "further investigations"]
    result = str(element(garage(*features)))
    assert [duty for duty in [*duties, "computed forecast", "no warning"] if duty in result] == said
