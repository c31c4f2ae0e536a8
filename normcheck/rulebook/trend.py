"""Whether a changed number makes the rules stricter or milder.

The change is followed alone through the formulas, to a check or to a concept that says what a larger value means.
All quantities are taken as positive, and the same cases as holding. Without a single direction there is no trend.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import cast

from normcheck.formula.tree import Expr, FormulaError, constant, parse
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language import model, roles
from normcheck.rulebook.language.mechanisms.aggregate import Aggregate
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.mechanisms.depth_where import DepthWhere
from normcheck.rulebook.language.mechanisms.formula import Formula
from normcheck.rulebook.language.mechanisms.integral import Integral
from normcheck.rulebook.written import mentioned

# How one value moves with another: up 1, down -1, not at all 0, and NaN where it may go either way.
Sign = float
UNCLEAR = math.nan
_RISING = {
    "sqrt",
    "exp",
    "ln",
    "log10",
    "sin",
    "tan",
    "asin",
    "atan",
    "rad",
    "deg",
    "min",
    "max",
    "floor",
    "ceil",
    "abs",
}
_FALLING = {"cos", "cot", "acos"}


def sign(number: float) -> Sign:
    return 0 if abs(number) < 1e-12 else math.copysign(1, number)


def together(signs: Iterable[Sign]) -> Sign:
    moving = [each for each in signs if each != 0]
    return 0 if not moving else moving[0] if all(each == moving[0] for each in moving) else UNCLEAR


def _through(expr: Expr, of: list[Sign]) -> Sign:
    """How an expression moves, given how its arguments do."""
    if together(of) == 0:
        return 0
    if expr.op in ("+", "*") or (expr.op == "call" and expr.text in _RISING):
        return together(of)
    if expr.op in ("-", "/"):
        return together([of[0], -of[1]])
    if expr.op == "neg" or (expr.op == "call" and expr.text in _FALLING):
        return -of[0]
    exponent = constant(expr.args[1]) if expr.op == "^" and of[1] == 0 else None
    return of[0] * sign(exponent) if exponent else UNCLEAR


def of_literals(old: str, new: str) -> Sign:
    """How a formula moves of which only numbers have changed."""

    def moved(before: Expr, after: Expr) -> Sign:
        if before.op == after.op == "number":
            return sign(after.value - before.value)
        if (before.op, before.text, len(before.args)) != (after.op, after.text, len(after.args)):
            return UNCLEAR
        return _through(after, list(map(moved, before.args, after.args)))

    try:
        return moved(parse(old), parse(new))
    except FormulaError:
        return UNCLEAR


def severity(name: str, rules: Mapping[str, Placed], larger_is: Callable[[Placed], Sign]) -> Sign:
    """1 where a larger value of `name` is stricter, -1 where it is milder."""
    verdicts: list[Sign] = []
    entered: set[str] = set()

    def of_expr(expr: Expr) -> Sign:
        return of_name(expr.text) if expr.op == "name" else _through(expr, list(map(of_expr, expr.args)))

    def of_formula(source: str) -> Sign:
        return of_expr(parse(source))

    @cache
    def of_name(read: str) -> Sign:
        if read not in rules or read in entered or rules[read]["role"] != "defines":
            return 0
        entered.add(read)
        moved = 1 if read == name else of_body(roles.Definition(rules[read]).body)
        if meaning := larger_is(rules[read]):
            verdicts.append(moved * meaning)
            return 0
        return moved

    def of_body(body: model.Mechanism) -> Sign:
        if together(map(of_formula, body.using.values())) != 0:
            return UNCLEAR
        match body:
            case Formula():
                return of_formula(body.formula)
            case Cases():
                return together([of_body(option.body) for option in body.options])
            case Aggregate():
                return of_formula(body.take or body.term)
            case Integral():
                return together([of_formula(body.term), -of_formula(body.between[0]), of_formula(body.between[1])])
            case DepthWhere():  # the sooner the condition holds, the shallower
                test = parse(body.condition)
                lesser, greater = test.args if test.op in ("<", "<=") else test.args[::-1]
                return together([of_expr(lesser), -of_expr(greater), *map(of_formula, body.between)])
        read = mentioned(cast(Placed, {**body.written, "role": "defines"}))
        return 0 if together(map(of_name, read)) == 0 else UNCLEAR

    for check in (roles.Check(clause) for clause in rules.values() if clause["role"] == "check"):
        if check.effect and check.resistance:
            verdicts.append(together([of_formula(check.effect), -of_formula(check.resistance)]))
    return together(verdicts)
