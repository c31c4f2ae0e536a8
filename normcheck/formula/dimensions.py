"""Infers what a formula yields, and refuses to add metres to kilonewtons or to compare with an unknown word."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from normcheck import mechanics
from normcheck.base.texts import suggestion
from normcheck.formula.tree import COMPARISONS, SERIES_FUNCTIONS, Expr, FormulaError, constant, is_condition
from normcheck.formula.units import ANGLE, PLAIN, Dimension, base_unit, find_unit, unit

SORTS = ("flag", "word", "data")


class Type(NamedTuple):
    """`sort` is number, flag, word or data. Zero and infinity are numbers without a dimension of their own."""

    sort: str
    dimension: Dimension | None = None
    words: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.sort if self.sort != "number" or self.dimension is None else base_unit(self.dimension)


FLAG = Type("flag")
NUMBER = Type("number", PLAIN)
ANY_NUMBER = Type("number")
Lookup = Callable[[str], Type]

_SIGNATURES = {
    **dict.fromkeys(("sin", "cos", "tan", "cot", "rad"), (ANGLE, PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan", "deg"), (PLAIN, ANGLE)),
    **dict.fromkeys(("exp", "ln", "log10", "floor", "ceil"), (PLAIN, PLAIN)),
}


def type_of_unit(text: str) -> Type:
    if text in SORTS:
        return Type(text)
    found = find_unit(text)
    if found is None:
        raise FormulaError("unknown_unit", unit=text)
    return Type("number", found.dimension)


def unify(wanted: Type, found: Type) -> Type:
    """The type that both have."""
    if wanted.sort != found.sort or (
        wanted.dimension is not None and found.dimension is not None and wanted.dimension != found.dimension
    ):
        raise FormulaError("mismatch", wanted=wanted, found=found)
    return found if wanted.dimension is None and wanted.sort == "number" else wanted


def check_word(word: str, of: Type) -> None:
    if of.words and word not in of.words:
        raise FormulaError("unknown_word", word=word, hint=suggestion(word, of.words))


def infer(expr: Expr, lookup: Lookup) -> Type:
    if expr.op == "number":
        return Type("number", unit(expr.unit).dimension) if expr.value or expr.unit else ANY_NUMBER
    if expr.op == "constant":
        return NUMBER if expr.text == "pi" else ANY_NUMBER
    if expr.op in ("word", "flag"):
        return Type(expr.op)
    if expr.op == "name":
        return lookup(expr.text)
    args = [infer(arg, lookup) for arg in expr.args]
    if expr.op == "call":
        return _call(expr, args)
    if expr.op in ("and", "or", "not"):
        return _common([FLAG, *args])
    if expr.op in ("in", *COMPARISONS):
        _comparison(expr, args)
        return FLAG
    if expr.op in ("+", "-", "neg"):
        return _common([ANY_NUMBER, *args])
    return _product(expr, *(unify(ANY_NUMBER, arg) for arg in args))


def _common(types: Sequence[Type]) -> Type:
    result = types[0]
    for found in types[1:]:
        result = unify(result, found)
    return result


def _comparison(expr: Expr, args: list[Type]) -> None:
    if any(is_condition(arg) for arg in expr.args):
        raise FormulaError("nested_condition")
    in_list = expr.op == "in" and len(args) == 2 and args[1].sort == "data"
    if in_list:
        unify(Type("word"), args[0])
    elif _common(args if expr.op in ("in", "==", "!=") else [ANY_NUMBER, *args]).sort == "data":
        raise FormulaError("mismatch", wanted=ANY_NUMBER, found=args[0])
    for side in expr.args:
        if side.op == "word":
            for other in args:
                check_word(side.text, other)


def _product(expr: Expr, left: Type, right: Type) -> Type:
    if expr.op == "^":
        unify(NUMBER, right)
        if left.dimension in (PLAIN, None):
            return left
        power = constant(expr.args[1])
        if power is None or left.dimension is None:
            raise FormulaError("variable_power", found=left)
        return Type("number", PLAIN.times(left.dimension, power))
    if left.dimension is None or right.dimension is None:
        return ANY_NUMBER
    return Type("number", left.dimension.times(right.dimension, 1 if expr.op == "*" else -1))


def _call(expr: Expr, args: list[Type]) -> Type:
    name = expr.text
    if name in ("given", "stated"):
        return FLAG
    if name == "known":
        return unify(FLAG, args[0])
    if name in SERIES_FUNCTIONS:
        unify(Type("data"), args[0])
        if name != "count" and len(args[0].columns) != 1:
            raise FormulaError("needs_series", name=name)
        return NUMBER if name == "count" else type_of_unit(args[0].columns[0])
    if name in _SIGNATURES:
        unify(Type("number", _SIGNATURES[name][0]), args[0])
        return Type("number", _SIGNATURES[name][1])
    if "." in name:
        return _mechanics(name, args)
    common = _common([ANY_NUMBER, *args])
    if name == "sqrt" and common.dimension is not None:
        return Type("number", PLAIN.times(common.dimension, 0.5))
    return {"sign": NUMBER, "atan2": Type("number", ANGLE)}.get(name, common)


def _mechanics(name: str, args: list[Type]) -> Type:
    function = mechanics.find(name)
    if not isinstance(function, mechanics.Function):
        raise FormulaError("unknown_function", name=name, hint="")
    if len(args) != len(function.parameters):
        raise FormulaError("argument_count", name=name, wanted=", ".join(function.parameters))
    for wanted, found in zip(function.parameters.values(), args, strict=True):
        unify(type_of_unit(wanted), found)
    return type_of_unit(function.unit)
