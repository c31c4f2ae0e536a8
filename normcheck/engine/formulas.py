"""Evaluates formulas. Conditions have three values: a condition that hangs on a gap is unknown, not false."""

import math
import operator
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy import ndarray

from normcheck.base.texts import both
from normcheck.engine import inputs
from normcheck.engine.columns import (
    NAN,
    NO,
    YES,
    Column,
    Floats,
    Gap,
    Rows,
    Sheet,
    Truth,
    Values,
    anywhere,
    as_number,
    at_most,
    distinct,
    everywhere,
    is_clear,
    is_true,
    only,
    take,
    within,
)
from normcheck.engine.frames import Evaluate, Frame
from normcheck.engine.program import Program, once
from normcheck.engine.trace import FormulaWork
from normcheck.formula.code import Compiled, Data, compile_arithmetic, each_list, word_code
from normcheck.formula.tree import COMPARISONS, FUNCTIONS, SERIES_FUNCTIONS, Expr, is_condition, names, parse, walk

LONG, BLOCK = 4_000, 20_000
_NOTHING: dict[str, Column] = {}
ARITHMETIC = FUNCTIONS.keys() - SERIES_FUNCTIONS
Compare = Callable[[Values, Values], Truth]
_COMPARE: dict[str, Compare] = {
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": lambda a, b: np.logical_not(at_most(b, a)),
    ">": lambda a, b: np.logical_not(at_most(a, b)),
    "==": lambda a, b: at_most(a, b) & at_most(b, a),
    "!=": lambda a, b: np.logical_not(at_most(a, b) & at_most(b, a)),
}


class _FindsSteps(Protocol):
    def operands(self, frame: Frame, row: int, names: Iterable[str]) -> dict[str, int]: ...


@once
def formula(program: Program, source: str, rule: str) -> "Formula":
    """`rule` is named where the formula has no value."""
    return Formula(program, source, rule)


class Formula:
    def __init__(self, program: Program, source: str, rule: str) -> None:
        self.program, self.source, self.rule = program, source, rule
        self.evaluate: Evaluate = self._first_use

    def _first_use(self, frame: Frame, rows: Rows) -> Column:
        """Many formulas of a rule are never reached, so each is parsed and compiled only now."""
        self.evaluate = self.compiled
        return self.compiled(frame, rows)

    @cached_property
    def compiled(self) -> Evaluate:
        return self.compile(self.expr)

    @cached_property
    def expr(self) -> Expr:
        return parse(self.source)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names(self.expr)

    def explain(self, tracer: _FindsSteps, frame: Frame, row: int) -> FormulaWork:
        return FormulaWork(self.source, tracer.operands(frame, row, self.names))

    def compile(self, expr: Expr) -> Evaluate:
        if expr.op == "name":
            name = expr.text
            return lambda frame, rows: frame.get(name, rows)
        if not is_condition(expr):
            return self._arithmetic(expr)
        parts = [self.compile(arg) for arg in expr.args]
        if expr.op in ("and", "or"):
            return _junction(parts, decisive=expr.op == "or")
        if expr.op == "not":
            return _negation(parts[0])
        if expr.op == "call" and expr.text == "stated" and expr.args[0].text in self.program.inputs:
            return lambda frame, rows: inputs.stated(frame, expr.args[0].text, rows)
        if expr.op == "call":
            return _presence(parts[0], whatever_value=expr.text != "known")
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
        is_plain = not any(part.op == "call" and part.text not in ARITHMETIC for part in walk(expr))
        function: Compiled | None = None  # most cases are never taken, so it is compiled on first use

        def evaluate(frame: Frame, rows: Rows) -> Column:
            nonlocal function
            gap: Gap = 0
            values, at_hand = [], frame.columns if rows is None else _NOTHING
            for name in operands:
                value, lack = at_hand[name] if name in at_hand else frame.get(name, rows)
                values.append(value)
                if lack.__class__ is not int or lack:
                    gap = frame.run.gaps.union(gap, lack)
            if gap.__class__ is int and gap:
                return NAN, gap
            function = function or compile_arithmetic(expr)
            if frame.n < LONG:
                result = function(frame.run.data, *values)
            elif is_plain and is_clear(gap) and (flawless := _if_flawless(function, values)) is not None:
                return flawless, 0
            else:
                result = _in_blocks(function, frame.run.data, values)
            if math.isfinite(result) if isinstance(result, float) else _all_finite(result):
                return result, gap
            # An infinity that went in (no groundwater) may come out. One that arose here is a division by zero.
            excused: Truth = any(part.text == "infinity" for part in walk(expr))
            for value in values:
                excused = excused | np.isinf(value)
            broken = (np.isnan(result) | (np.isinf(result) & np.logical_not(excused))) & (gap == 0)
            if anywhere(broken):
                gap = frame.run.gaps.union(gap, only(broken, undefined(frame, self.rule)))
            return result, gap

        return evaluate


def _if_flawless(function: Compiled, values: list[Values]) -> Values | None:
    """The processor flags an undefined result by itself, which spares a pass over a long column."""
    try:
        with np.errstate(all="raise", under="ignore"):
            return _in_blocks(function, [], values)
    except FloatingPointError:
        return None


def _in_blocks(function: Compiled, data: Data, values: list[Values]) -> Values:
    """The interim results of a block stay in the processor's cache."""
    count = max([value.size for value in values], default=1)
    if count < 2 * BLOCK:
        return function(data, *values)
    result = np.empty(count)
    for start in range(0, count, BLOCK):
        block = slice(start, start + BLOCK)
        result[block] = function(data, *(value[block] if isinstance(value, ndarray) else value for value in values))
    return result


def _all_finite(column: Floats) -> bool:
    """May say no for huge values. The dot product is the quickest pass, until BLAS starts threads for it."""
    return math.isfinite(column.dot(column)) if len(column) <= 10_000 else everywhere(np.isfinite(column))


def undefined(frame: Frame, rule: str, key: str = "engine.undefined") -> int:
    return frame.run.gaps.of("open", both(key, name=frame.run.program.label(rule)), rule)


def _negation(part: Evaluate) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        value, gap = part(frame, rows)
        return as_number(value == 0), gap

    return evaluate


def _presence(part: Evaluate, whatever_value: bool) -> Evaluate:
    """`given` and `known` look past a gap. It is noted, so that the report names the inputs behind it."""

    def evaluate(frame: Frame, rows: Rows) -> Column:
        value, gap = part(frame, rows)
        run = frame.run
        if run.noting and not is_clear(gap):
            for number in filter(None, distinct(gap)):
                lacking = within(rows, np.flatnonzero(gap == number)) if isinstance(gap, ndarray) else rows
                run.note(run.absent, number, frame, lacking)
        return as_number(gap == 0 if whatever_value else is_true((value, gap))), 0

    return evaluate


def _comparison(parts: list[Evaluate], compare: Compare) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        left, gap = parts[0](frame, rows)
        holds: Truth = False
        for part in parts[1:]:
            right, lack = part(frame, rows)
            holds = compare(left, right) if holds is False else holds | compare(left, right)
            if lack.__class__ is not int or lack:
                gap = frame.run.gaps.union(gap, lack)
        return as_number(holds), gap

    return evaluate


def _membership(word: Evaluate, words: Evaluate) -> Evaluate:
    def evaluate(frame: Frame, rows: Rows) -> Column:
        (code, gap), (handles, lack) = word(frame, rows), words(frame, rows)
        holds: Truth = False
        for wanted in map(np.float64, distinct(code)):
            listed = each_list(frame.run.data, handles, lambda found: wanted in map(word_code, found))  # noqa: B023
            holds = holds | ((code == wanted) & (listed == 1))
        return as_number(holds), frame.run.gaps.union(gap, lack)

    return evaluate


def _junction(parts: list[Evaluate], decisive: bool) -> Evaluate:
    """`and` and `or`. A part is evaluated only for the rows that no earlier part has decided."""

    def decides(value: Values, gap: Gap) -> Truth:
        truth: Truth = value != 0 if decisive else value == 0
        return truth if is_clear(gap) else truth & (gap == 0)

    def evaluate(frame: Frame, rows: Rows, start: int = 0) -> Column:
        gap: Gap = 0
        for i in range(start, len(parts)):
            value, lack = parts[i](frame, rows)
            decided = decides(value, lack)
            if everywhere(decided):
                return YES if decisive else NO, 0
            gap = frame.run.gaps.union(gap, lack)
            if isinstance(decided, ndarray) and anywhere(decided):
                if i + 1 == len(parts):
                    return as_number(decided if decisive else ~decided), only(~decided, gap)
                pending = np.flatnonzero(~decided)
                rest, more = evaluate(frame, within(rows, pending), i + 1)
                lacking = frame.run.gaps.union(take((NAN, gap), pending)[1], more)
                sheet = Sheet(len(decided))
                sheet.value[:] = decisive
                sheet.put(pending, (rest, only(np.logical_not(decides(rest, more)), lacking)))
                return sheet.column()
        return NO if decisive else YES, gap

    return evaluate
