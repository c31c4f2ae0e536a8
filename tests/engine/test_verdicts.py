import pytest
from support import element, example
from toy_rules import WHY, toy_rules

STATE = f"""first_of: [{{when: %s == 1, formula: 0.5}}, {{when: %s == 2, formula: 2}}, {{when: %s == 3, open: {WHY}}},
    {{not_applicable: {WHY}}}]"""
HOLDS, FAILS, OPEN, OUT_OF_SCOPE, NOT_NEEDED = 1, 2, 3, 4, 5


def check_on(name):
    return [
        f"defines: effect_{name}, {STATE % (name, name, name)}",
        f"check: by_{name}, needed: [{{holds: {name} != 5, label: {WHY}}}], effect: effect_{name}, resistance: 1",
    ]


def judged(rules, **block):
    return element({"format": 1, "blocks": [{"id": "B", **block}]}, code="toy", rules=[rules])


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return toy_rules(tmp_path_factory.mktemp("plain"), *check_on("x"), *check_on("y"))


@pytest.fixture(scope="module")
def routed(tmp_path_factory):
    routes = f"""routes: either, any_of: [{{label: {WHY}, shortcut: yes, checks: [by_x]}},
        {{label: {WHY}, checks: [by_y, switch]}}]"""
    return toy_rules(
        tmp_path_factory.mktemp("routed"), *check_on("x"), *check_on("y"), "check: switch, holds: on", routes
    )


@pytest.mark.parametrize(
    ("x", "y", "verdict"),
    [
        (HOLDS, HOLDS, "pass"),
        (HOLDS, NOT_NEEDED, "pass"),
        (HOLDS, OPEN, "open"),
        (HOLDS, OUT_OF_SCOPE, "open"),
        (NOT_NEEDED, NOT_NEEDED, "open"),
        (FAILS, OPEN, "fail"),
        (FAILS, OUT_OF_SCOPE, "fail"),
    ],
)
def test_all_checks_must_hold(plain, x, y, verdict):
    assert judged(plain, x=x, y=y)["verdict"] == verdict


@pytest.mark.parametrize(
    ("block", "verdict"),
    [
        ({"x": HOLDS, "y": FAILS}, "pass"),
        ({"x": FAILS, "y": HOLDS, "on": True}, "pass"),
        ({"x": FAILS, "y": HOLDS}, "open"),
        ({"x": FAILS, "y": OPEN}, "fail"),
        ({"x": OPEN, "y": FAILS}, "fail"),
        ({"x": OUT_OF_SCOPE, "y": HOLDS}, "open"),
        ({"x": OUT_OF_SCOPE, "y": OUT_OF_SCOPE, "on": True}, "open"),
        ({"x": NOT_NEEDED, "y": OPEN, "on": True}, "open"),
    ],
)
def test_one_whole_route_is_enough(routed, block, verdict):
    assert judged(routed, **block)["verdict"] == verdict


@pytest.fixture(scope="module")
def compared(tmp_path_factory):
    scope = f"applies: [{{holds: on, label: {WHY}}}]"
    statement = "check: stated, statement: yes, holds: yes"
    return toy_rules(tmp_path_factory.mktemp("compared"), f"check: c, {scope}, effect: x, resistance: y", statement)


@pytest.mark.parametrize(
    ("x", "y", "status", "utilisation"),
    [
        (1, 1, "pass", 1),
        (1.000001, 1, "fail", 1.000001),
        (1, 0, "fail", None),
        (-2, -1, "fail", None),
        (-1, 1, "pass", 0),
    ],
)
def test_utilisation(compared, x, y, status, utilisation):
    found = judged(compared, x=x, y=y, on=True)["checks"]["c"]
    assert (found["status"], found["utilisation"]) == (status, utilisation)


def test_an_unknown_precondition_leaves_a_check_open_and_is_named(compared):
    found = judged(compared, x=1, y=2)["checks"]["c"]
    assert (found["status"], found["missing"], found["utilisation"]) == ("open", ["on"], 0.5)


def test_a_statement_alone_proves_nothing(tmp_path):
    assert judged(toy_rules(tmp_path, "check: stated, statement: yes, holds: yes"))["verdict"] == "open"


def test_a_missing_list_is_not_an_empty_one(tmp_path):
    found = judged(toy_rules(tmp_path, "check: each, over: parts, effect: mass, resistance: 5"))["checks"]["each"]
    assert (found["status"], found["missing"]) == ("open", ["parts"])


def test_an_item_without_any_force_is_unfinished():
    project = example("pad-on-sand")
    project["footings"][0]["actions"].append({"name": "Kran", "kind": "variable"})
    found = element(project)
    assert (found["verdict"], found["checks"]["bearing"]["missing"]) == ("open", ["Kran.V"])
    project["footings"][0]["actions"][-1]["V"] = "0 kN"
    assert element(project)["verdict"] == "pass"
