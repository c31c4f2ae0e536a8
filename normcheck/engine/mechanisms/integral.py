"""`integral` over depth, by Simpson's rule on sublayers, so that every share can be followed by hand."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.axes import Group, Span
from normcheck.engine.columns import NO, Column, Floats, Gap, Index, Rows, anywhere, at, only, spread, take
from normcheck.engine.formulas import formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Place, Work
from normcheck.engine.tracer import Lead, Tracer
from normcheck.rulebook.language.mechanisms import integral as model
from normcheck.rulebook.scope import DEPTH

# Sublayers grow with depth, each by this share of (scale + depth below the top): stresses fade ever more slowly.
GROWTH = 0.4
MAX_SUBLAYERS = 200
MAX_SLICES_IN_FULL = 24
MAX_STEPS_OF_SUBLAYERS = 1500
MAX_STEPS_WITH_REPEATS = 1500


@struct
class SublayerWork:
    label: Place
    top: float
    bottom: float
    points: list[Work]  # at the top, in the middle and at the bottom
    value: float | None  # thickness / 6 · (top + 4 · middle + bottom)


@struct
class LeftOut:
    label: Place
    where: Work


@struct
class IntegralWork(Work):
    method = "integral"

    formula: str
    between: list[Work]
    rows: list[SublayerWork]
    left_out: list[LeftOut]


class _Sublayers(NamedTuple):
    slice: Index
    top: Floats
    bottom: Floats
    points: Frame
    first: Index  # for each, the row of its top in `points`; its middle and bottom follow


class Integral:
    def __init__(self, program: Program, body: model.Integral, rule: str) -> None:
        self.rule, self.span = rule, Span(program, body, rule)
        self.term, self.scale = formula(program, body.term, rule), formula(program, body.scale, rule)

    def _sublayers(self, frame: Frame, rows: Rows, group: Group) -> tuple[_Sublayers, Gap]:
        (origin, _), (scale, gap) = self.span.between[0].evaluate(frame, rows), self.scale.evaluate(frame, rows)
        origin, scale, size = at(origin, group.owner), at(scale, group.owner), len(group.owner)
        upper, lower = (spread(group.frame.get(name, group.rows)[0], size) for name in ("t_top", "t_bottom"))
        start, end = np.log1p((upper - origin) / scale), np.log1p((lower - origin) / scale)
        usable = np.isfinite(end) & (end > start)
        parts = np.where(usable, np.clip(np.ceil((end - start) / GROWTH), 1, MAX_SUBLAYERS), 1).astype(np.intp)
        of = np.repeat(np.arange(size), parts)
        step = np.arange(len(of)) - np.repeat(np.cumsum(parts) - parts, parts)
        grown = at(origin, of) + at(scale, of) * np.expm1(start[of] + (end - start)[of] * step / parts[of])
        top = np.where(step == 0, upper[of], grown)
        bottom = np.where(step == parts[of] - 1, lower[of], np.roll(top, -1))
        first, depths = 2 * np.arange(len(of)) + of, np.empty(2 * len(of) + size)  # within a slice, edges are shared
        depths[first + 2], depths[first + 1], depths[first] = bottom, (top + bottom) / 2, top
        # The points hang on their slice's layer, so that its lower edge does not take the next layer's values.
        slices = np.repeat(group.frame.absolute(group.rows), 2 * parts + 1)
        points = Frame(frame.run, group.frame, slices, {DEPTH: (depths, 0)})
        unusable = (np.bincount(group.owner, ~usable, frame.count(rows)) > 0) & (gap == 0)
        if anywhere(unusable):
            gap = frame.run.gaps.union(gap, only(unusable, undefined(frame, self.rule)))
        return _Sublayers(of, top, bottom, points, first), gap

    def _shares(self, sublayers: _Sublayers) -> tuple[Floats, Gap]:
        value, lack = self.term.evaluate(sublayers.points, None)
        top, middle, bottom = (take((value, lack), sublayers.first + i) for i in range(3))
        gaps = sublayers.points.run.gaps
        shares = (top[0] + 4 * middle[0] + bottom[0]) * (sublayers.bottom - sublayers.top) / 6
        return shares, gaps.union(gaps.union(top[1], middle[1]), bottom[1])

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        gaps, count = frame.run.gaps, frame.count(rows)
        group = self.span.group(frame, rows)
        column: Column = NO, group.gap
        if len(group.owner):
            sublayers, gap = self._sublayers(frame, rows, group)
            shares, lack = self._shares(sublayers)
            sublayers.points.release()
            owner = group.owner[sublayers.slice]
            gap = gaps.union(gaps.union(group.gap, gap), gaps.by_group(lack, owner, count))
            column = np.bincount(owner, shares, count).astype(float, copy=False), gap
        self.span.done_with(frame, group)
        return column

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        return Lead.for_all(self.span.between, frame, rows)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        limits = [tracer.work(limit, frame, row, "m") for limit in self.span.between]
        work, group = IntegralWork(self.term.source, limits, [], []), self.span.group_of_row(frame, row)
        if self.span.where:
            rows = group.frame.absolute(group.rows).tolist()
            tests = [tracer.work(self.span.where, group.frame, inner, "flag") for inner in rows]
            work.left_out = [
                LeftOut(tracer.place(group.frame, inner, frame), test)
                for inner, test in zip(rows, tests, strict=True)
                if not test.value
            ]
            group = group.only(np.array([bool(test.value) for test in tests], bool))
        if not len(group.owner):
            return work
        sublayers = self._sublayers(frame, np.array([row]), group)[0]
        shares, lack = self._shares(sublayers)
        known = spread(lack, len(shares)) == 0
        room = len(tracer.steps) + MAX_STEPS_OF_SUBLAYERS
        # The same integral with other values for the same names, such as under a further point.
        repeats = (self.rule, frame.fixes) in tracer.integrals and len(tracer.steps) > MAX_STEPS_WITH_REPEATS
        if frame.fixes:
            tracer.integrals.add((self.rule, frame.fixes))
        for i, of in enumerate(sublayers.slice.tolist()):
            opens_slice = (i == 0 or sublayers.slice[i - 1] != of) and of < MAX_SLICES_IN_FULL
            points = []
            for j in range(3):
                with tracer.briefly(repeats or not (j == 1 and (opens_slice or len(tracer.steps) < room))):
                    points.append(tracer.work(self.term, sublayers.points, sublayers.first.item(i) + j, "number"))
            label = tracer.place(group.frame, int(group.frame.absolute(group.rows)[of]), frame)
            top, bottom = float(sublayers.top[i]), float(sublayers.bottom[i])
            work.rows.append(SublayerWork(label, top, bottom, points, float(shares[i]) if known[i] else None))
        return work


build = Integral
