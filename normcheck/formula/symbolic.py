"""The parse tree as a sympy expression, for reasoning about formulas. Importing this module imports sympy."""

from collections.abc import Callable

import sympy

from normcheck.formula.tree import Expr, parse
from normcheck.formula.units import unit

_RADIAN = sympy.pi / 180
_CALLS: dict[str, Callable[..., sympy.Basic]] = {
    "sin": lambda x: sympy.sin(x * _RADIAN),
    "cos": lambda x: sympy.cos(x * _RADIAN),
    "tan": lambda x: sympy.tan(x * _RADIAN),
    "cot": lambda x: 1 / sympy.tan(x * _RADIAN),
    "asin": lambda x: sympy.asin(x) / _RADIAN,
    "acos": lambda x: sympy.acos(x) / _RADIAN,
    "atan": lambda x: sympy.atan(x) / _RADIAN,
    "atan2": lambda y, x: sympy.atan2(y, x) / _RADIAN,
    "rad": lambda x: x * _RADIAN,
    "deg": lambda x: x / _RADIAN,
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
    "abs": sympy.Abs,
    "sign": sympy.sign,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
}
_OPERATORS: dict[str, Callable[..., sympy.Basic]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "neg": lambda a: -a,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "in": lambda value, *among: sympy.Or(*(sympy.Eq(value, member) for member in among)),
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}


def symbol(name: str) -> sympy.Basic:
    return sympy.Symbol(name, real=True)


def sympy_of(formula: str) -> sympy.Basic:
    """Any formula of the rule language, as it is written."""
    return to_sympy(parse(formula))


def to_sympy(expr: Expr, named: Callable[[str], sympy.Basic] = symbol) -> sympy.Basic:
    """Numbers are exact and in base units, angles in degrees. `named` may put a definition in a name's place."""
    match expr.op:
        case "number":
            factor = unit(expr.unit).factor
            return sympy.Rational(expr.text) * sympy.Rational(factor.numerator, factor.denominator)
        case "constant":
            return sympy.pi if expr.text == "pi" else sympy.oo
        case "flag":
            return sympy.true if expr.value else sympy.false
        case "word":
            return sympy.Symbol(f'"{expr.text}"')
        case "name":
            return named(expr.text)
        case "call" if expr.text in ("given", "known", "stated"):
            return sympy.Symbol(f"{expr.text}({to_sympy(expr.args[0])})")
    args = [to_sympy(arg, named) for arg in expr.args]
    if expr.op == "call":
        return _CALLS.get(expr.text, sympy.Function(expr.text, real=True))(*args)
    return _OPERATORS[expr.op](*args)
