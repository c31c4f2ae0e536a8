"""`table`: looks values up in a rule's table, or in a curve from the project file."""

from collections.abc import Sequence
from dataclasses import field
from typing import NamedTuple

import numpy as np
from numpy import ndarray

from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.engine.columns import (
    NAN,
    NO,
    Column,
    Floats,
    Gap,
    Index,
    Rows,
    Sheet,
    Values,
    anywhere,
    at_most,
    cell,
    distinct,
    only,
    spread,
    take,
)
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Value, Work
from normcheck.engine.tracer import Tracer, decode, one
from normcheck.formula.code import word_code
from normcheck.formula.dimensions import infer
from normcheck.formula.numbers import format_number
from normcheck.formula.tree import constant, parse
from normcheck.formula.units import base_unit, pretty_unit, to_base, unit
from normcheck.rulebook.language.mechanisms import table as model


@struct
class AxisWork:
    by: Work
    between: str
    keys: list[Value] | None = None  # the one or two that were used
    share: float | None = field(default_factory=lambda: None)  # of the way from the first to the second


@struct
class TableWork(Work):
    method = "table"

    name: str | Text
    axes: list[AxisWork]  # the columns, then the rows
    cells: list[list[Value]]  # those that were used, by row


class _Position(NamedTuple):
    """Between the keys `low` and `high`, `share` of the way."""

    low: Index | np.intp
    high: Index | np.intp
    share: Values
    gap: Gap


_ONLY_ROW = _Position(np.intp(0), np.intp(0), NO, 0)


def _encode(written: str, sort: str) -> float | None:
    if sort == "number":
        return constant(parse(written))
    return word_code(written) if sort == "word" else float(written == "yes")


class _Axis:
    def __init__(self, program: Program, spec: model.TableAxis, rule: str, name: str | Text) -> None:
        self.spec, self.rule, self.name = spec, rule, name
        self.by = formula(program, spec.by, rule)
        self.type = infer(self.by.expr, program.type)
        self.unit = base_unit(self.type.dimension) if self.type.dimension is not None else self.type.sort
        self.between = spec.between or "exact"
        self.keys: Floats = np.array([_encode(key, self.type.sort) for key in spec.at])

    def _outside(self, frame: Frame, side: str, limit: float, then: str = "not_applicable") -> int:
        shown = {lang: f"{format_number(limit, lang)} {pretty_unit(self.unit)}".strip() for lang in LANGUAGES}
        what = frame.run.program.label(self.by.expr.text) if self.by.expr.op == "name" else self.spec.by
        return frame.run.gaps.of(then, both(f"engine.table_{side}", table=self.name, what=what, limit=shown), self.rule)

    def locate(self, frame: Frame, column: Column, keys: Floats) -> _Position:
        x, gap = column
        gaps, known = frame.run.gaps, gap == 0
        if self.between == "exact":
            each = np.asarray(x)[..., None]
            matches = np.asarray(
                each == keys if self.type.sort != "number" else at_most(each, keys) & at_most(keys, each)
            )
            if anywhere(unmatched := ~matches.any(axis=-1) & known):
                gap = gaps.union(gap, only(unmatched, self._outside(frame, "lacks", 0)))
            return _Position(found := matches.argmax(axis=-1), found, NO, gap)
        for side, then, end in (("below", self.spec.below, keys[0]), ("above", self.spec.above, keys[-1])):
            if then in ("open", "not_applicable"):
                outside = np.logical_not(at_most(end, x) if side == "below" else at_most(x, end)) & known
                if anywhere(outside):
                    gap = gaps.union(gap, only(outside, self._outside(frame, side, end, then)))
            if then != "extrapolate":
                x = np.maximum(x, end) if side == "below" else np.minimum(x, end)
        slack = 1e-12 * np.abs(x)
        if self.between == "upper":
            found = np.minimum(np.searchsorted(keys, x - slack, side="left"), len(keys) - 1)
            return _Position(found, found, NO, gap)
        low = np.maximum(np.searchsorted(keys, x + slack, side="right") - 1, 0)
        if self.between == "lower" or len(keys) == 1:
            return _Position(low, low, NO, gap)
        low = np.minimum(low, len(keys) - 2)
        share = (x - keys[low]) / (keys[low + 1] - keys[low])
        # On a key only its own cell counts, so that an empty neighbour does no harm.
        on_low, on_high = abs(share) < 1e-12, abs(share - 1) < 1e-12
        return _Position(low + on_high, low + 1 - on_low, share, gap)


def _interpolate(cells: Floats, row: _Position, column: _Position) -> Values:
    def along(line: Index | np.intp) -> Values:
        low: Values = cells[line, column.low]
        return low if column.high is column.low else low + column.share * (cells[line, column.high] - low)

    upper = along(row.low)
    return upper if row.high is row.low or row is _ONLY_ROW else upper + row.share * (along(row.high) - upper)


class Table:
    def __init__(self, program: Program, body: model.Table, rule: str) -> None:
        grid, self.rule, self.points = body.grid, rule, body.grid.points
        self.name = grid.name or program.label(grid.points or rule)
        self.axes = [_Axis(program, axis, rule, self.name) for axis in grid.axes]
        self.sort = program.type(rule).sort

        def number(text: str) -> float | None:
            if text == model.EMPTY_CELL:
                return np.nan
            return to_base(text, unit(program.unit(rule))) if self.sort == "number" else _encode(text, self.sort)

        self.cells: Floats = np.array([[number(text) for text in line] for line in grid.cells])

    def _look_up(
        self, frame: Frame, keys: Floats, cells: Floats, by: Sequence[Column]
    ) -> tuple[Column, list[_Position]]:
        column = self.axes[0].locate(frame, by[0], keys)
        row = self.axes[1].locate(frame, by[1], self.axes[1].keys) if self.axes[1:] else _ONLY_ROW
        value, gap = _interpolate(cells, row, column), frame.run.gaps.union(row.gap, column.gap)
        if anywhere(empty := ~np.isfinite(value) & (gap == 0)):
            lack = frame.run.gaps.of("not_applicable", both("engine.table_empty", table=self.name), self.rule)
            gap = frame.run.gaps.union(gap, only(empty, lack))
        return (value, gap), [column, row]

    def _curve(self, frame: Frame, handle: int) -> tuple[Floats, Floats]:
        points = np.array(frame.run.data[handle], dtype=float).reshape(-1, 2)
        points = points[np.argsort(points[:, 0], kind="stable")] if len(points) else np.full((1, 2), np.nan)
        return points[:, 0], points[None, :, 1]

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        by = [axis.by.evaluate(frame, rows) for axis in self.axes]
        if not self.points:
            return self._look_up(frame, self.axes[0].keys, self.cells, by)[0]
        handles, gap = frame.get(self.points, rows)
        if not isinstance(handles, ndarray) and not isinstance(gap, ndarray):
            if gap:
                return NAN, frame.run.gaps.union(gap, by[0][1])
            return self._look_up(frame, *self._curve(frame, int(handles)), by)[0]
        each = spread(handles, frame.count(rows))
        known = spread(gap, len(each)) == 0
        sheet = Sheet(len(each), frame.run.gaps.union(gap, only(~known, by[0][1])))
        for handle in distinct(each[known]):
            positions = np.flatnonzero(known & (each == handle))
            sheet.put(positions, self._look_up(frame, *self._curve(frame, handle), [take(by[0], positions)])[0])
        return sheet.column()

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        described = [AxisWork(tracer.work(axis.by, frame, row, axis.unit), axis.between) for axis in self.axes]
        work, keys, cells = TableWork(self.name, described, []), self.axes[0].keys, self.cells
        if self.points:
            work.operands = tracer.operands(frame, row, [self.points])
        if one(self.evaluate, frame, row)[1]:
            return work
        if self.points:
            keys, cells = self._curve(frame, int(cell(frame.get(self.points, frame.only(row)))[0]))
        positions = self._look_up(frame, keys, cells, [one(axis.by.evaluate, frame, row) for axis in self.axes])[1]
        used = [sorted({int(position.low), int(position.high)}) for position in positions]
        for axis, entry, places, position in zip(self.axes, described, used, positions, strict=False):
            found = keys if axis is self.axes[0] else axis.keys
            entry.keys = [decode(frame.run, found[place], axis.type.sort) for place in places]
            entry.share = float(position.share) if len(places) > 1 else None
        work.cells = [[decode(frame.run, cells[line, place], self.sort) for place in used[0]] for line in used[1]]
        return work


build = Table
