"""What the facts and the ground ask of every kind of element, under every code that knows the kind."""

import pytest
from pytest import approx

from tests.support import element, example

KINDS = [
    ("pad-on-sand", "footings", ["din-2010", "ec7-da2", "tgl-1974", "tgl-1986", "din-1958"]),
    ("rafts", "rafts", ["din-2010", "din-1958"]),
    *[("deep-works", key, ["din-2010", "ec7-da2"]) for key in ("piles", "anchors", "uplift", "heave")],
    *[("retaining-works", key, ["din-2010", "ec7-da2"]) for key in ("walls", "embedded_walls")],
    ("wall-and-slope", "slopes", ["din-2010", "ec7-da2"]),
]
EVERYWHERE = [(name, key, code) for name, key, codes in KINDS for code in codes]
SAND = {
    "group": "SE",
    "unit_weight": "19 kN/m3",
    "friction_angle": "35°",
    "cohesion": 0,
    "stiffness_modulus": "60 MN/m2",
}
PEAT = {"group": "HZ", "unit_weight": "12 kN/m3", "stiffness_modulus": "0.5 MN/m2"}
CLAY = {"group": "TM", "consistency": "stiff", "unit_weight": "19 kN/m3", "stiffness_modulus": "15 MN/m2"}


def alone(name, key, **facts):
    project = example(name)
    kept = {part: project[part] for part in ("format", "profiles") if part in project}
    return kept | {"facts": project.get("facts", {}) | facts, key: project[key][:1]}


def asked(project, code="din-2010"):
    checks = element(project, code=code)["checks"].values()
    return {path.split(".")[-1] for check in checks for path in check["missing"]}


@pytest.mark.parametrize(("name", "key", "code"), EVERYWHERE)
def test_every_kind_is_asked_about_earthquake_machines_and_collapse(name, key, code):
    stated = {"seismic_check_required": "yes", "special_features": ["machine_foundation"], "collapsible_soil": "yes"}
    earthquake = "earthquake_stability_verified" if "wall" in key or key == "slopes" else "seismic_design_verified"
    dynamic = "pile_cyclic_resistance_verified" if key == "piles" else "dynamic_effects_verified"
    assert {earthquake, dynamic, "further_settlement_verified"} <= asked(alone(name, key, **stated), code)


@pytest.mark.parametrize(
    ("features", "soil", "water", "status"),
    [
        ([], SAND, "1 m", "not_applicable"),
        (None, SAND, "1 m", "open"),
        ([], CLAY, "1 m", "open"),
        ([], CLAY, "none", "not_applicable"),
        (["untried_cyclic_anchor_loads"], SAND, "none", "open"),
    ],
)
def test_which_dynamic_loads_are_heavy(features, soil, water, status):
    project = alone(
        "deep-works", "anchors", static_loading="no", **({} if features is None else {"special_features": features})
    )
    found = element(project | {"profiles": [{"id": "B", "water_table": water, "layers": [{"bottom": "9 m", **soil}]}]})
    assert found["checks"]["dynamic_loading_stated"]["status"] == status
    assert "dynamic_loading" in [remark["id"] for remark in found["remarks"]]


@pytest.mark.parametrize(
    ("code", "status"), [("din-2010", "not_applicable"), ("tgl-1986", "not_applicable"), ("ec7-da2", "open")]
)
def test_a_seismic_action_on_a_footing_is_the_check_where_the_norm_has_a_situation_for_it(code, status):
    project = alone("pad-on-sand", "footings", seismic_check_required="yes")
    project["footings"][0]["actions"].append({"name": "E", "kind": "seismic", "H_b": "5 kN"})
    assert element(project, code=code)["checks"]["seismic_design_stated"]["status"] == status


def on(layers, key, given, **facts):
    profile = {"id": "B", "water_table": "none", "layers": [{"bottom": f"{z} m", **soil} for z, soil in layers]}
    return {"format": 1, "facts": facts, "profiles": [profile], key: [{"id": "X", **given}]}


WALL = {"shape": "gravity", "height": "2.4 m", "embedment": "0.8 m", "base_width": "1.8 m", "crest_width": "1 m"}
WALL |= {"unit_weight": "24 kN/m3", "wall_friction_angle": "22°"}
PILE = {"type": "bored", "diameter": "0.6 m", "length": "8 m", "actions": [{"kind": "permanent", "N": "500 kN"}]}
RAFT = {
    "shape": "beam",
    "length": "14 m",
    "width": "6 m",
    "thickness": "0.6 m",
    "depth": "1 m",
    "settlement_limit": "3 cm",
}
RAFT |= {"elastic_modulus": "31000 MN/m2", "envelope": "no", "loads": [{"area_load": "55 kN/m2"}]}


@pytest.mark.parametrize(("key", "given"), [("walls", WALL), ("piles", PILE)])
def test_peat_at_any_depth_is_asked_about(key, given):
    assert "further_settlement_verified" in asked(on([(20, SAND), (24, PEAT), (30, SAND)], key, given))
    assert "further_settlement_verified" not in asked(on([(30, SAND)], key, given))


@pytest.mark.parametrize(("sensitive", "category"), [("yes", 2), ("no", 1)])
def test_a_wall_that_is_sensitive_to_settlement_leaves_gk_1(sensitive, category):
    facts = {
        "known_good_ground": "yes",
        "level_ground": "yes",
        "seismic_check_required": "no",
        "neighbours_affected": "no",
    }
    project = on([(20, SAND | {"relative_density": 0.6})], "walls", WALL, settlement_sensitive=sensitive, **facts)
    assert element(project)["category"]["value"] == category


def test_peat_below_the_limit_depth_settles_under_a_raft():
    """Integrated separately, the characteristic point of this slab settles 159 mm, and its flexible centre 244 mm."""
    slab = RAFT | {"shape": "slab", "width": "10 m"}
    found = element(on([(9, SAND), (13, PEAT), (40, SAND)], "rafts", slab))
    assert found["verdict"] == "fail"
    assert 0.150 < found["results"]["max_settlement"] < 0.244


@pytest.mark.parametrize("code", ["din-2010", "din-1958"])
def test_a_raft_needs_a_profile_that_is_deep_enough_or_ends_in_rock(code):
    short = element(on([(3, CLAY)], "rafts", RAFT), code=code)
    assert short["checks"]["settlement"]["status"] == "open"
    rock = {"group": "rock", "unit_weight": "24 kN/m3", "incompressible": "yes"}
    on_rock = element(on([(3, CLAY), (3.5, rock)], "rafts", RAFT), code=code)
    assert on_rock["checks"]["settlement"]["status"] == "pass"
    assert on_rock["results"]["max_settlement"] == approx(70 * 2 / 15_000, rel=0.2)  # nearly an oedometer


@pytest.mark.parametrize(
    ("layers", "fact"),
    [
        ([(9, SAND), (13, {"group": "HZ", "unit_weight": "12 kN/m3"})], "stiffness_modulus"),
        ([(9, {"group": "SE"}), (13, {"group": "HZ"})], "further_settlement_verified"),
    ],
)
def test_a_subgrade_modulus_does_not_hide_peat(layers, fact):
    springs = RAFT | {"method": "subgrade_reaction", "subgrade_modulus": "20 MN/m3"}
    assert fact in asked(on(layers, "rafts", springs))
