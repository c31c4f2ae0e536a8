"""Evaluates formulas. Conditions have three values: a condition that hangs on a gap is unknown, not false."""

import math
import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from normcheck.base.texts import both
from normcheck.engine.columns import (
    ARRAY,
    Column,
    Rows,
    Sheet,
    at_most,
    distinct,
    everywhere,
    is_array,
    is_clear,
    only,
    spread,
    take,
    within,
)
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program, Work
from normcheck.formula.code import compile_arithmetic, each_list, word_code
from normcheck.formula.tree import COMPARISONS, Expr, is_condition, names, parse, walk

if TYPE_CHECKING:
    from normcheck.engine.trace import Tracer

Evaluate = Callable[[Frame, Rows], Column]
_NO, _YES = np.float64(0), np.float64(1)
_COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": lambda a, b: np.logical_not(at_most(b, a)),
    ">": lambda a, b: np.logical_not(at_most(a, b)),
    "==": lambda a, b: at_most(a, b) & at_most(b, a),
    "!=": lambda a, b: np.logical_not(at_most(a, b) & at_most(b, a)),
}


class Formula:
    def __init__(self, program: Program, source: str, rule: str) -> None:
        self.program, self.source, self.rule = program, source, rule
        self.expr = parse(source)
        self.names = names(self.expr)
        self.evaluate = self.compile(self.expr)

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        return {"method": "formula", "formula": self.source, "operands": tracer.operands(frame, row, self.names)}

    def compile(self, expr: Expr) -> Evaluate:
        if expr.op == "name":
            return lambda frame, rows: frame.get(expr.text, rows)
        if not is_condition(expr):
            return self._arithmetic(expr)
        parts = [self.compile(arg) for arg in expr.args]
        if expr.op in ("and", "or"):
            return _junction(parts, decisive=expr.op == "or")
        if expr.op == "not":
            return _negation(parts[0])
        if expr.op == "call":
            return _presence(parts[0], whatever_value=expr.text == "given")
        among = expr.args[1]
        if expr.op == "in" and among.op == "name" and self.program.type(among.text).sort == "data":
            return _membership(*parts)
        exact = any(arg.op in ("word", "flag") for arg in expr.args)
        if expr.op in COMPARISONS:
            plain = operator.eq if expr.op == "==" else operator.ne
            return _comparison(parts, plain if exact else _COMPARE[expr.op])
        return _comparison(parts, operator.eq if exact else _COMPARE["=="])

    def _arithmetic(self, expr: Expr) -> Evaluate:
        if expr.op in ("number", "flag", "word"):
            fixed = (word_code(expr.text) if expr.op == "word" else np.float64(expr.value), 0)
            return lambda frame, rows: fixed
        operands = names(expr)
        function: Any = None  # most cases are never taken, so it is compiled on first use

        def evaluate(frame: Frame, rows: Rows) -> Column:
            nonlocal function
            values, gap, at_hand = [], 0, frame.columns
            for name in operands:
                value, lack = (rows is None and at_hand.get(name)) or frame.get(name, rows)
                values.append(value)
                if lack.__class__ is not int or lack:
                    gap = frame.run.gaps.union(gap, lack)
            if gap.__class__ is int and gap:
                return np.float64(np.nan), gap
            function = function or compile_arithmetic(expr)
            result = function(frame.run.data, *values)
            if _all_finite(result) if result.__class__ is ARRAY else math.isfinite(result):
                return result, gap
            # An infinity that went in (no groundwater) may come out. One that arose here is a division by zero.
            excused: Any = any(part.text == "infinity" for part in walk(expr))
            for value in values:
                excused = excused | np.isinf(value)
            broken = (np.isnan(result) | (np.isinf(result) & np.logical_not(excused))) & (gap == 0)
            if np.any(broken):
                gap = frame.run.gaps.union(gap, only(broken, undefined(frame, self.rule)))
            return result, gap

        return evaluate


def _all_finite(column: Any) -> bool:
    """May say no for huge values. The dot product is the quickest pass, until BLAS starts threads for it."""
    return math.isfinite(column.dot(column)) if len(column) <= 10_000 else everywhere(np.isfinite(column))


def undefined(frame: Frame, rule: str, key: str = "engine.undefined") -> int:
    return frame.run.gaps.of("open", both(key, name=frame.run.program.label(rule)), rule)


def _number(truth: Any) -> Any:
    return truth.astype(float) if truth.__class__ is ARRAY else _YES if truth else _NO


def _negation(part: Evaluate) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        value, gap = part(frame, rows)
        return _number(value == 0), gap

    return evaluate


def _presence(part: Evaluate, whatever_value: bool) -> Evaluate:
    """`given` and `known` look past a gap. The inputs behind it are noted, so that the report names them."""

    def evaluate(frame: Frame, rows: Rows) -> Column:
        value, gap = part(frame, rows)
        run = frame.run
        if run.keep and not is_clear(gap):
            for number in distinct(gap):
                run.absent.update((cause, None) for cause in run.gaps.causes(number) if cause.kind == "missing")
        return _number(gap == 0 if whatever_value else (gap == 0) & (value != 0)), 0

    return evaluate


def _comparison(parts: list[Evaluate], compare: Callable[[Any, Any], Any]) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        left, gap = parts[0](frame, rows)
        holds: Any = None
        for part in parts[1:]:
            right, lack = part(frame, rows)
            holds = compare(left, right) if holds is None else holds | compare(left, right)
            if lack.__class__ is not int or lack:
                gap = frame.run.gaps.union(gap, lack)
        return _number(holds), gap

    return evaluate


def _membership(word: Evaluate, words: Evaluate) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        (code, gap), (handles, lack) = word(frame, rows), words(frame, rows)
        holds: Any = False
        for wanted in map(np.float64, distinct(code)):
            listed = each_list(frame.run.data, handles, lambda found: wanted in map(word_code, found))  # noqa: B023
            holds = holds | ((code == wanted) & (listed == 1))
        return _number(holds), frame.run.gaps.union(gap, lack)

    return evaluate


def _junction(parts: list[Evaluate], decisive: bool) -> Evaluate:
    """`and` and `or`. A part is evaluated only for the rows that no earlier part has decided."""

    def evaluate(frame: Frame, rows: Rows, start: int = 0) -> Column:
        gap: Any = 0
        for i in range(start, len(parts)):
            value, lack = parts[i](frame, rows)
            decided = ((value != 0) == decisive) & (lack == 0)
            if decided.all() if is_array(decided) else decided:
                return np.float64(decisive), 0
            gap = frame.run.gaps.union(gap, lack)
            if is_array(decided) and decided.any():
                pending = np.flatnonzero(~decided)
                rest, more = evaluate(frame, within(rows, pending), i + 1)
                settled = ((rest != 0) == decisive) & (more == 0)
                earlier = take((0, spread(gap, len(decided))), pending)[1]
                sheet = Sheet(len(decided))
                sheet.value[:] = decisive
                sheet.put(pending, (rest, only(np.logical_not(settled), frame.run.gaps.union(earlier, more))))
                return sheet.column()
        return np.float64(not decisive), gap

    return evaluate
