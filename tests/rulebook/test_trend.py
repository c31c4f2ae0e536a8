import math

import pytest
from toy_rules import toy_rules

from normcheck.rulebook.assembly import Assembly
from normcheck.rulebook.library import load_library
from normcheck.rulebook.trend import of_literals, severity


def as_word(sign):
    return "unclear" if math.isnan(sign) else {1: "up", -1: "down", 0: "none"}[sign]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("0.8 m", "100 cm", "up"),
        ("0.4 * V", "0.35 * V", "down"),
        ("V / 1.4", "V / 1.5", "down"),
        ("1 - 0.2 * r", "1 - 0.3 * r", "down"),
        ("min(x, 35°)", "min(x, 36°)", "up"),
        ("cos(2 * x)", "cos(3 * x)", "down"),
        ("(2 * x)^-1", "(3 * x)^-1", "down"),
        ("2 * x / 3", "4 * x / 5", "unclear"),
        ("x^2", "x^3", "unclear"),
        ("2 * x", "3 * y", "unclear"),
    ],
)
def test_a_formula_moves_with_its_numbers(old, new, expected):
    assert as_word(of_literals(old, new)) == expected


def test_a_factor_is_followed_to_the_checks(tmp_path):
    factors = [f"defines: {name}, formula: 2" for name in ("on_load", "on_strength", "on_both", "in_table", "unread")]
    folder = toy_rules(
        tmp_path,
        *factors,
        "defines: load, sum: on_load * on_both * mass, over: parts",
        "defines: strength, cases: [{when: on, formula: x * on_strength * on_both}, {formula: looked_up}]",
        "defines: looked_up, table: {columns: {by: in_table, at: [1, 3], between: linear}, values: [5, 4]}",
        "check: holds, effect: load, resistance: strength",
    )
    rules = Assembly(load_library([folder]), ["toy"], []).rules["block"]
    found = [
        as_word(severity(name, rules, lambda _: 0))
        for name in ("on_load", "on_strength", "on_both", "in_table", "unread")
    ]
    assert found == ["up", "down", "unclear", "unclear", "none"]
