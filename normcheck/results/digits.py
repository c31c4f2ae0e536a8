"""How many digits a line needs so that a pocket calculator reproduces it."""

import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from normcheck.formula.code import compile_arithmetic
from normcheck.formula.tree import Expr, is_condition, names

DIGITS = 4
SHORT = 6  # a number that ends within so many digits is printed whole
MOST = 15
NOISE = 1e-13


@lru_cache(maxsize=4096)
def digits_of(value: float, least: int = DIGITS, whole: int = SHORT) -> int:
    ends_early = math.isfinite(value) and math.isclose(float(f"{value:.{whole - 1}e}"), value, rel_tol=1e-11)
    return max(least, whole) if ends_early else least


def _decimals(value: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(abs(value))))


def rounded(value: float, least: int = DIGITS, whole: int = SHORT) -> float:
    """The number that is printed."""
    if not math.isfinite(value):
        return value
    return 0.0 if abs(value) < NOISE else round(value, _decimals(value, digits_of(value, least, whole)))


def evaluate(expr: Expr, values: Mapping[str, object]) -> float | None:
    """None unless the formula is arithmetic on known numbers or lists of them."""
    data: list[object] = []
    arguments = []
    for name in names(expr):
        value = values.get(name)
        if isinstance(value, list):
            data.append(value)
            value = float(len(data) - 1)
        if not isinstance(value, float):
            return None
        arguments.append(np.float64(value))
    if is_condition(expr):
        return None
    if expr.op in ("name", "number"):
        return float(arguments[0]) if arguments else expr.value
    with np.errstate(all="ignore"):
        return float(compile_arithmetic(expr)(data, *arguments))


def digits_for(expr: Expr, values: Mapping[str, object], result: float, slack: float = 0, whole: int = SHORT) -> int:
    """The fewest with which the operands give the printed result to one unit of its fourth digit, or to `slack`."""
    printed = rounded(result, whole=whole)
    if not math.isfinite(printed):
        return DIGITS
    allowed = max(10.0 ** -_decimals(printed, DIGITS), slack * abs(printed)) if printed else 1e-9
    for digits in range(DIGITS, MOST):
        put_in = {
            name: rounded(value, digits, whole) if isinstance(value, float) else value for name, value in values.items()
        }
        if put_in == values:
            return digits
        found = evaluate(expr, put_in)
        if found is None or abs(found - printed) <= 0.99 * allowed:
            return digits
    return MOST


def digits_apart(one: float, other: float) -> int:
    """The fewest that print two different numbers differently."""
    if math.isclose(one, other, rel_tol=1e-12):
        return DIGITS
    return next((n for n in range(DIGITS, MOST) if rounded(one, n) != rounded(other, n)), MOST)
