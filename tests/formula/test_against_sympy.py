"""Every shipped formula's compiled code against sympy's own evaluation, at seeded points."""

import random

import numpy as np
import pytest
import sympy

from normcheck.formula.code import compile_arithmetic
from normcheck.formula.symbolic import symbol, sympy_of, to_sympy
from normcheck.formula.tree import SERIES_FUNCTIONS, FormulaError, is_condition, names, parse
from normcheck.rulebook.library import load_library

PROSE = {"de", "en", "examples", "lines", "clause", "symbol", "unit", "same_as", "file", "edition", "word", "chart"}
POINTS = 2


def texts(part):
    if isinstance(part, str):
        yield part
    elif isinstance(part, list | dict):
        inner = [value for key, value in part.items() if key not in PROSE] if isinstance(part, dict) else part
        yield from (text for each in inner for text in texts(each))


def arithmetic(expr):
    """The parts that are compiled. What `mechanics` or a series gives stands in them as a name of its own."""
    if is_condition(expr):
        return [part for side in expr.args for part in arithmetic(side)]
    inner = []

    def plain(part):
        if part.op == "call" and ("." in part.text or part.text in SERIES_FUNCTIONS):
            inner.extend(found for side in part.args for found in arithmetic(side))
            return parse(f"called_{len(part.text)}")
        if part.text == "infinity":
            return parse("1e9")
        return part._replace(args=tuple(map(plain, part.args)))

    whole = plain(expr)
    return [whole, *inner] if whole.args else inner


def shipped_arithmetic():
    found = {}
    for text in dict.fromkeys(texts(load_library()["clauses"])):
        try:
            found |= dict.fromkeys(arithmetic(parse(text)), text)
        except FormulaError:
            continue
    return found


def test_compiled_code_agrees_with_sympy():
    rng, wrong, never_real = random.Random(1), [], []
    formulas = shipped_arithmetic()
    for expr, text in formulas.items():
        compared = 0
        for _ in range(200):
            point = {name: 10 ** rng.uniform(-1.5, 1.5) * rng.choice((1, 1, 1, -1)) for name in names(expr)}
            with np.errstate(all="ignore"):
                ours = compile_arithmetic(expr)([], *(np.array([value]) for value in point.values()))
            if np.isfinite(ours).all():
                theirs = to_sympy(expr, {name: sympy.Float(value, 30) for name, value in point.items()}.get).evalf()
                if np.ravel(ours)[0] != pytest.approx(complex(theirs), rel=1e-7, abs=1e-9):
                    wrong.append((text, point))
                if (compared := compared + 1) == POINTS:
                    break
        never_real += [text] * (not compared)
    assert (wrong, never_real) == ([], []) and len(formulas) > 500


def test_a_formula_gives_its_sympy_expression():
    assert sympy_of("2 cm * tan(phi) + 50 %") == sympy.tan(sympy.pi * symbol("phi") / 180) / 50 + sympy.Rational(1, 2)
