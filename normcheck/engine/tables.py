"""Looks values up in a rule's table or in a curve from the project file."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from normcheck.base.texts import LANGUAGES, both
from normcheck.engine.columns import NAN, Column, Rows, Sheet, at_most, distinct, is_array, is_clear, only, spread, take
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program, Work
from normcheck.formula.code import word_code
from normcheck.formula.dimensions import infer
from normcheck.formula.numbers import format_number
from normcheck.formula.tree import constant, parse
from normcheck.formula.units import base_unit, pretty_unit, to_base, unit
from normcheck.rulebook.scope import unit_of_rule
from normcheck.rulebook.tables import EMPTY_CELL, cell_rows

if TYPE_CHECKING:
    from normcheck.engine.trace import Tracer


class _Position(NamedTuple):
    """Between the keys `low` and `high`, `share` of the way."""

    low: Any
    high: Any
    share: Any
    gap: Any


_ONLY_ROW = _Position(0, 0, 0.0, 0)


def _encode(written: str, sort: str) -> Any:
    if sort == "number":
        return constant(parse(written))
    return word_code(written) if sort == "word" else float(written == "yes")


class _Axis:
    def __init__(self, program: Program, spec: Any, rule: str, name: Any) -> None:
        self.spec, self.rule, self.name = spec, rule, name
        self.by = program.formula(spec["by"], rule)
        self.type = infer(parse(spec["by"]), program.type)
        self.unit = base_unit(self.type.dimension) if self.type.dimension is not None else self.type.sort
        self.between = spec.get("between", "exact")
        self.keys = np.array([_encode(key, self.type.sort) for key in spec.get("at", [])])

    def _outside(self, frame: Frame, side: str, limit: float) -> int:
        shown = {lang: f"{format_number(limit, lang)} {pretty_unit(self.unit)}".strip() for lang in LANGUAGES}
        expr, program = parse(self.spec["by"]), frame.run.program
        what = program.label(expr.text) if expr.op == "name" else self.spec["by"]
        text = both(f"engine.table_{side}", table=self.name, what=what, limit=shown)
        return frame.run.gaps.of("open" if self.spec.get(side) == "open" else "not_applicable", text, self.rule)

    def locate(self, frame: Frame, column: Column, keys: Any) -> _Position:
        x, gap = column
        gaps, known = frame.run.gaps, gap == 0
        if self.between == "exact":
            matches = at_most(np.asarray(x)[..., None], keys) & at_most(keys, np.asarray(x)[..., None])
            if np.any(unmatched := ~matches.any(axis=-1) & known):
                gap = gaps.union(gap, only(unmatched, self._outside(frame, "lacks", 0)))
            return _Position(found := matches.argmax(axis=-1), found, 0.0, gap)
        for side, end, outside in (("below", 0, ~at_most(keys[0], x)), ("above", -1, ~at_most(x, keys[-1]))):
            if self.spec.get(side) != "extrapolate":
                if self.spec.get(side) != "hold" and np.any(outside & known):
                    gap = gaps.union(gap, only(outside & known, self._outside(frame, side, keys[end])))
                x = np.maximum(x, keys[0]) if side == "below" else np.minimum(x, keys[-1])
        slack = 1e-12 * abs(x)
        if self.between == "upper":
            found = np.minimum(np.searchsorted(keys, x - slack, side="left"), len(keys) - 1)
            return _Position(found, found, 0.0, gap)
        low = np.maximum(np.searchsorted(keys, x + slack, side="right") - 1, 0)
        if self.between == "lower" or len(keys) == 1:
            return _Position(low, low, 0.0, gap)
        low = np.minimum(low, len(keys) - 2)
        share = (x - keys[low]) / (keys[low + 1] - keys[low])
        # On a key only its own cell counts, so that an empty neighbour does no harm.
        on_low, on_high = abs(share) < 1e-12, abs(share - 1) < 1e-12
        return _Position(low + on_high, low + 1 - on_low, share, gap)


def _interpolate(cells: Any, row: _Position, column: _Position) -> Any:
    def along(line: Any) -> Any:
        return cells[line, column.low] + column.share * (cells[line, column.high] - cells[line, column.low])

    upper = along(row.low)
    return upper if row is _ONLY_ROW else upper + row.share * (along(row.high) - upper)


class Table:
    def __init__(self, program: Program, body: Any, rule: str) -> None:
        table, self.rule = body["table"], rule
        self.name = table.get("name") or program.label(table.get("points", rule))
        self.columns = _Axis(program, table["columns"], rule, self.name)
        self.rows = _Axis(program, table["rows"], rule, self.name) if "rows" in table else None
        self.points = table.get("points")
        if not self.points:
            sort, written = program.type(rule).sort, unit_of_rule(program.rules[rule])

            def cell(text: str) -> Any:
                if text == EMPTY_CELL:
                    return np.nan
                return to_base(text, unit(written)) if sort == "number" else _encode(text, sort)

            self.cells = np.array([[cell(text) for text in line] for line in cell_rows(table)])

    def _look_up(self, frame: Frame, keys: Any, cells: Any, by: list[Column]) -> tuple[Column, list[_Position]]:
        column = self.columns.locate(frame, by[0], keys)
        row = self.rows.locate(frame, by[1], self.rows.keys) if self.rows else _ONLY_ROW
        value, gap = _interpolate(cells, row, column), frame.run.gaps.union(row.gap, column.gap)
        if np.any(empty := ~np.isfinite(value) & (gap == 0)):
            lack = frame.run.gaps.of("not_applicable", both("engine.table_empty", table=self.name), self.rule)
            gap = frame.run.gaps.union(gap, only(empty, lack))
        return (value, gap), [column, row]

    def _curve(self, frame: Frame, handle: Any) -> tuple[Any, Any]:
        points = np.array(frame.run.data[int(handle)], dtype=float).reshape(-1, 2)
        points = points[np.argsort(points[:, 0], kind="stable")] if len(points) else np.full((1, 2), np.nan)
        return points[:, 0], points[None, :, 1]

    def _axes(self) -> list[_Axis]:
        return [self.columns, self.rows] if self.rows else [self.columns]

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        by = [axis.by.evaluate(frame, rows) for axis in self._axes()]
        if not self.points:
            return self._look_up(frame, self.columns.keys, self.cells, by)[0]
        handles, gap = frame.get(self.points, rows)
        if not (is_array(handles) or is_array(gap)):
            if gap:
                return NAN, frame.run.gaps.union(gap, by[0][1])
            return self._look_up(frame, *self._curve(frame, handles), by)[0]
        handles = spread(handles, frame.count(rows))
        sheet, known = Sheet(len(handles), gap), spread(gap, len(handles)) == 0
        for handle in distinct(handles[known]):
            positions = np.flatnonzero(known & (handles == handle))
            sheet.put(positions, self._look_up(frame, *self._curve(frame, handle), [take(by[0], positions)])[0])
        return sheet.column()

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        axes = self._axes()
        described = [{"by": tracer.work(axis.by, frame, row, axis.unit), "between": axis.between} for axis in axes]
        work: Work = {"method": "table", "name": self.name, "axes": described, "cells": []}
        if self.points:
            work["operands"] = tracer.operands(frame, row, [self.points])
        if not is_clear(tracer.one(self.evaluate, frame, row)[1]):
            return work
        if self.points:
            keys, cells = self._curve(frame, tracer.one(lambda at, rows: at.get(self.points, rows), frame, row)[0])
        else:
            keys, cells = self.columns.keys, self.cells
        positions = self._look_up(frame, keys, cells, [tracer.one(axis.by.evaluate, frame, row) for axis in axes])[1]
        used = [sorted({int(position.low), int(position.high)}) for position in positions]
        for axis, entry, places, position in zip(axes, described, used, positions, strict=False):
            found = keys if axis is self.columns else axis.keys
            entry["keys"] = [tracer.decode(found[place], axis.type.sort) for place in places]
            entry["share"] = float(position.share) if len(places) > 1 else None
        sort = frame.run.program.type(self.rule).sort
        work["cells"] = [[tracer.decode(cells[line, place], sort) for place in used[0]] for line in used[1]]
        return work
