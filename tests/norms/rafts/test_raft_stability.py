"""Bearing, sliding and uplift of rafts, held against the footing of the same size and against statics."""

from math import radians, tan

import pytest
from pytest import approx

from tests.support import element

CODES = ["din-2010", "ec7-da1", "ec7-da2", "ec7-da3"]
FACTS = dict.fromkeys(("level_ground", "raft_in_building", "raft_documents_complete", "raft_section_verified"), "yes")
SOIL = {"unit_weight": "19 kN/m3", "buoyant_unit_weight": "10 kN/m3", "stiffness_modulus": "40 MN/m2"}
SAND = SOIL | {"bottom": "40 m", "group": "SE", "friction_angle": "32.5°", "cohesion": 0}
CLAY = SOIL | {
    "bottom": "40 m",
    "group": "TM",
    "friction_angle": "25°",
    "cohesion": "10 kN/m2",
    "undrained_strength": "90 kN/m2",
}
BEAM = {
    "id": "R",
    "shape": "beam",
    "length": "10 m",
    "width": "3 m",
    "thickness": "0.5 m",
    "depth": "2 m",
    "method": "linear",
}
BEAM |= {
    "envelope": "no",
    "elastic_modulus": "30000 MN/m2",
    "allowable_pressure": "300 kN/m2",
    "settlement_limit": "5 cm",
}
ACTIONS = [{"name": "Q", "load_case": 1, "psi0": 0.7}, {"name": "W", "load_case": 2, "psi0": 0.6}]
LOADS = [
    {"line_load": "200 kN/m"},
    {"x": "7 m", "V": "400 kN", "load_case": 1},
    {"H_l": "200 kN", "H_b": "60 kN", "load_case": 2},
]


def project(layers=(SAND,), water="none", facts=(), levels=(), **inputs):
    profile = {"id": "B", "water_table": water, **dict(levels), "layers": list(layers)}
    raft = BEAM | {"variable_actions": ACTIONS, "loads": LOADS} | inputs
    return {"format": 1, "facts": FACTS | dict(facts), "profiles": [profile], "rafts": [raft]}


def raft(*arguments, code="din-2010", **inputs):
    return element(project(*arguments, **inputs), code=code)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("layers", "checks"),
    [
        ([SAND], ["bearing", "sliding"]),
        ([SAND | {"bottom": "3.5 m"}, SAND | {"friction_angle": "29°"}], ["bearing", "sliding"]),
        ([CLAY], ["bearing", "bearing_undrained", "sliding", "sliding_undrained"]),
    ],
)
def test_a_raft_bears_and_slides_as_the_footing_of_its_size(code, layers, checks):
    written = project(layers, "4 m")
    actions = [
        {"name": "G", "kind": "permanent", "V": "2375 kN"},
        {"name": "Q", "kind": "variable", "V": "400 kN", "M_l": "800 kNm", "psi0": 0.7},
        {
            "name": "W",
            "kind": "variable",
            "H_l": "200 kN",
            "M_l": "100 kNm",
            "H_b": "60 kN",
            "M_b": "30 kNm",
            "psi0": 0.6,
        },
    ]
    footing = {"id": "F", "shape": "rectangle", "length": "10 m", "width": "3 m", "depth": "2 m", "loads_at": "base"}
    alike = {key: value for key, value in written.items() if key != "rafts"} | {
        "footings": [footing | {"actions": actions}]
    }
    found, expected = element(written, code=code), element(alike, code=code)
    for check in checks:
        assert found["checks"][check]["utilisation"] == approx(expected["checks"][check]["utilisation"]), check
    assert found["verdict"] == "pass"


def test_sliding_by_hand():
    check = raft()["checks"]["sliding"]
    assert check["utilisation"] == approx(1.5 * (200**2 + 60**2) ** 0.5 / (2375 * tan(radians(32.5)) / 1.1))


@pytest.mark.parametrize(("code", "lifting", "holding"), [("din-2010", 1.05, 0.95), ("ec7-da2", 1.0, 0.9)])
def test_uplift_at_the_highest_water(code, lifting, holding):
    pulling = [{"x": "5 m", "V": "-50 kN"}, {"x": "5 m", "V": "-20 kN", "load_case": 2}]
    found = raft([SAND], "3 m", levels={"highest_water_table": "0.5 m"}, loads=LOADS + pulling, code=code)
    assert found["checks"]["uplift"]["effect"] == approx(lifting * (450 + 50) + 1.5 * 20)
    assert found["checks"]["uplift"]["resistance"] == approx(holding * (2000 + 24 * 15))


def test_a_raft_that_barely_stays_down_fails_unless_its_uplift_is_verified():
    light = {"loads": [{"line_load": "24 kN/m"}], "variable_actions": []}
    assert raft([SAND], "0 m", **light)["checks"]["uplift"]["status"] == "fail"
    assert (
        raft([SAND], "0 m", {"raft_uplift_verified": "yes"}, **light)["checks"]["uplift"]["status"] == "not_applicable"
    )


def test_high_water_below_the_base_lowers_the_bearing_resistance():
    given = (
        raft([SAND], "20 m", **more)
        for more in ({"highest_water_table": "2 m"}, {"levels": {"highest_water_table": "2 m"}})
    )
    wet = raft([SAND], "2 m")["checks"]["bearing"]["utilisation"]
    assert [found["checks"]["bearing"]["utilisation"] for found in given] == approx([wet, wet])


def test_a_statement_stands_in_for_missing_inputs_but_not_for_a_failure():
    bare = {key: value for key, value in SAND.items() if key != "friction_angle"}
    stated = {"raft_stability_verified": "yes"}
    assert raft([bare])["checks"]["bearing"]["status"] == "open"
    assert raft([bare], facts=stated)["verdict"] == "pass"
    assert raft([SAND | {"friction_angle": "8°"}], facts=stated)["checks"]["bearing"]["status"] == "fail"


@pytest.mark.parametrize("code", ["din-2010", "ec7-da1"])
@pytest.mark.parametrize("key", ["friction_angle", "cohesion", "unit_weight", "undrained_strength", None])
def test_a_statement_that_stands_in_names_the_missing_input(code, key):
    layer = {name: value for name, value in CLAY.items() if name != key}
    found = raft([layer], facts={"raft_stability_verified": "yes"}, code=code)
    said = {remark["id"] for remark in found["remarks"] if "stated" in remark["id"]}
    assert said == ({"stability_only_stated", f"stated_without_{key}"} if key else set())


def test_covered_tension_alone_does_not_prove_uplift():
    found = raft(
        [SAND], "0 m", facts={"raft_tension_covered": "yes"}, loads=[{"line_load": "25 kN/m"}], variable_actions=[]
    )
    assert found["checks"]["uplift"]["utilisation"] == approx(1.05 * 20 * 30 / (0.95 * (250 + 24 * 0.5 * 30)))


@pytest.mark.parametrize(
    "inputs",
    [
        {"depth": "0.79 m"},
        {"min_embedment": "0.5 m"},
        {"facts": {"level_ground": "no"}},
        {"layers": [SAND | {"bottom": "30 m"}, CLAY]},
        {"loads": [{"x": "7.1 m", "V": "1500 kN"}], "variable_actions": []},
    ],
)
def test_what_is_not_computed_is_asked(inputs):
    assert raft()["checks"]["stability_stated"]["status"] == "not_applicable"
    assert raft(**inputs)["checks"]["stability_stated"]["status"] == "open"


@pytest.mark.parametrize(
    ("load", "category"),
    [
        ({"x": "5 m", "y": "1.5 m", "V": "250 kN"}, 1),
        ({"x": "5 m", "y": "1.5 m", "V": "251 kN"}, 2),
        ({"x": "5 m", "y": "1.5 m", "V": "251 kN", "length": "2.1 m"}, 1),
        ({"y": "1.5 m", "length": "10 m", "line_load": "100 kN/m"}, 1),
        ({"y": "1.5 m", "length": "10 m", "line_load": "101 kN/m"}, 2),
    ],
)
def test_gk_1_for_a_lightly_loaded_slab_under_a_low_stiff_building(load, category):
    facts = {"known_good_ground": "yes"} | dict.fromkeys(
        ("seismic_check_required", "neighbours_affected", "settlement_sensitive"), "no"
    )
    bare = {key: value for key, value in SAND.items() if key != "stiffness_modulus"}
    found = raft([bare], facts=facts, shape="slab", low_stiff_building="yes", loads=[load], variable_actions=[])
    assert found["category"]["value"] == category
