"""The tables of DIN 1054 A 6.10 beside the calculation, and limits that bind on both."""

import pytest
from support import element

import normcheck
from normcheck.engine.methods import program_for
from normcheck.engine.verdict import LIMIT_ENDING, limits_of
from normcheck.rulebook.book import load_book

FACTS = {
    **dict.fromkeys(("level_ground", "static_loading"), "yes"),
    **dict.fromkeys(("excess_pore_pressure", "collapsible_soil", "settlement_sensitive"), "no"),
    **dict.fromkeys(("seismic_check_required", "neighbours_affected"), "no"),
    "special_features": [],
}
CLAY = {"name": "Ton", "bottom": "20 m", "group": "TM", "consistency": "halbfest", "unit_weight": "19 kN/m3"}
STRENGTH = {"friction_angle": "25°", "cohesion": "20 kN/m2"}
WIND = {"name": "W", "kind": "variable", "H_b": "110 kN"}


def pad(layers, load="600 kN", *actions, chosen=None, **footing):
    sizes = {"id": "F1", "shape": "rectangle", "width": "2 m", "length": "2 m", "depth": "1.2 m", "loads_at": "base"}
    return {
        "format": 1,
        "facts": FACTS | ({"table_route_chosen": chosen} if chosen else {}),
        "profiles": [{"id": "B1", "water_table": "none", "layers": layers}],
        "footings": [sizes | footing | {"actions": [{"name": "G", "kind": "permanent", "V": load}, *actions]}],
    }


def test_the_tables_carry_the_verdict_where_the_calculation_lacks_inputs():
    found = element(pad([CLAY]))
    assert (found["verdict"], found["checks"]["bearing"]["status"]) == ("pass", "open")
    assert found["checks"]["table_route_stated"]["status"] == "not_applicable"


def test_tables_that_are_declined_carry_nothing():
    assert element(pad([CLAY], chosen="no"))["verdict"] == "open"


@pytest.mark.parametrize("chosen", [None, "yes"])
def test_an_exceeded_limit_fails_on_every_route(chosen):
    layers = [CLAY | STRENGTH | {"stiffness_modulus": "9 MN/m2"}]
    found = element(pad(layers, "1000 kN", chosen=chosen, depth="1.5 m", settlement_limit="1 cm"))
    assert found["results"]["settlement"] == pytest.approx(0.0314, rel=0.02)  # integrated separately
    assert (found["verdict"], found["checks"]["bearing_pressure"]["status"]) == ("fail", "pass")
    assert found["checks"]["settlement"]["decides"]


def test_a_limit_that_cannot_be_computed_leaves_it_open():
    found = element(pad([CLAY], chosen="yes", settlement_limit="3 cm"))
    assert (found["verdict"], found["checks"]["settlement"]["missing"]) == ("open", ["Ton.stiffness_modulus"])


@pytest.mark.parametrize(("chosen", "verdict"), [(None, "open"), ("yes", "pass"), ("no", "fail")])
def test_the_tables_outvote_a_failed_check_only_when_chosen(chosen, verdict):
    found = element(pad([CLAY | STRENGTH], "600 kN", WIND, chosen=chosen, base_friction_angle="14°"))
    assert found["checks"]["sliding"]["utilisation"] == pytest.approx(1.213, abs=1e-3)  # 1.5·110 / (600 tan 14° / 1.1)
    assert found["verdict"] == verdict
    if not chosen:
        asked = found["checks"]["table_route_stated"]
        assert asked["missing"] == ["table_route_chosen"] and found["checks"]["sliding"]["title"] in asked["reason"]


def test_the_tables_do_not_waive_punching():
    sand = {"bottom": "5.3 m", "group": "SE", "uniformity": 2.5, "cone_resistance": "16 MN/m2"}
    soft = {"bottom": "30 m", "group": "TA", "consistency": "soft"}
    layers = [layer | {"unit_weight": "19 kN/m3"} for layer in (sand, soft)]
    found = element(pad(layers, "2400 kN"))
    assert (found["verdict"], found["checks"]["bearing_pressure"]["status"]) == ("open", "pass")
    assert found["checks"]["table_route_stated"]["status"] == "open"


def test_a_batch_follows_the_same_rule():
    layers = [CLAY | STRENGTH | {"stiffness_modulus": "20 MN/m2"}]
    project = pad(layers, "600 kN", WIND, base_friction_angle="14°")
    columns = {"W.H_b [kN]": [10, 110, 10], "settlement_limit [cm]": [4, 4, 0.1]}
    assert list(normcheck.batch(project, columns)["verdict"]) == ["pass", "open", "fail"]


@pytest.mark.parametrize("code", ["din-2010", "din-1958", "tgl-1974", "tgl-1986", "ec7-da1", "ec7-da2", "ec7-da3"])
def test_every_limit_has_a_check_wherever_the_kind_is_checked(code):
    book, unchecked = load_book(code), []
    for kind, inputs in book["vocabulary"]["inputs"].items():
        if kind in book["vocabulary"]["elements"]:
            program = program_for(book, kind)
            checks = [rule["id"] for rule in program.with_role("check").values()]
            held = {limit for check in checks for limit in limits_of(program, check)}
            can_pass = any(not rule.get("statement") for rule in program.with_role("check").values())
            limits = {key for key in inputs if key.endswith(LIMIT_ENDING)} - {"pressure_limit"}  # a solver's cap
            unchecked += [(kind, limit) for limit in limits - held if can_pass]
    assert not unchecked
