"""Tells a formula that changed from one that is only written differently. Importing this module imports sympy."""

from random import Random

import sympy
from sympy.core.function import AppliedUndef
from sympy.core.relational import Relational
from sympy.logic.boolalg import BooleanAtom, BooleanFunction

SAMPLES = 8
_KINKED = (sympy.Min, sympy.Max, sympy.Abs, sympy.sign, sympy.floor, sympy.ceiling, AppliedUndef)
_UNORDERED = (sympy.Min, sympy.Max, sympy.And, sympy.Or)


def equivalent(a: sympy.Basic, b: sympy.Basic) -> bool:
    """In doubt, no."""
    if a == b:
        return True
    if isinstance(a, Relational) and isinstance(b, Relational):
        return any(
            type(a) is type(other) and equivalent(a.lhs - a.rhs, other.lhs - other.rhs) for other in (b, b.reversed)
        )
    if any(isinstance(side, Relational | BooleanFunction | BooleanAtom) for side in (a, b)):
        return _same_call(a, b)
    kinks: list[tuple[sympy.Basic, sympy.Basic]] = []
    return _vanishes(_smooth(a, kinks) - _smooth(b, kinks))


def _same_call(a: sympy.Basic, b: sympy.Basic) -> bool:
    if a.func != b.func or len(a.args) != len(b.args) or not a.args:
        return False
    if isinstance(a, _UNORDERED):
        return all(any(equivalent(x, y) for y in theirs.args) for mine, theirs in ((a, b), (b, a)) for x in mine.args)
    return all(map(equivalent, a.args, b.args))


def _smooth(expr: sympy.Basic, kinks: list[tuple[sympy.Basic, sympy.Basic]]) -> sympy.Basic:
    """Samples could miss where min(x, 35) and min(x, 36) part, so such calls are matched and replaced by symbols."""
    if isinstance(expr, _KINKED):
        for known, dummy in kinks:
            if _same_call(expr, known):
                return dummy
        kinks.append((expr, sympy.Dummy()))
        return kinks[-1][1]
    return expr.func(*(_smooth(arg, kinks) for arg in expr.args)) if expr.args else expr


def _vanishes(difference: sympy.Basic) -> bool:
    """A smooth function that is zero to 30 digits at scattered points of both signs is taken to be zero."""
    random, symbols = Random(0), sorted(difference.free_symbols, key=str)
    for sample in range(SAMPLES):
        low = 1 if sample % 2 else -4000
        point = {symbol: sympy.Float(f"{random.randint(low, 4400) / 100 + 0.0037:.4f}", 60) for symbol in symbols}
        terms = [term.xreplace(point).evalf(50) for term in sympy.Add.make_args(difference)]
        if not all(term.is_finite and term.is_number for term in terms):
            return False
        if abs(sum(terms)) > sympy.Float("1e-30") * max(map(abs, terms)):
            return False
    return True
