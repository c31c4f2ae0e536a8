"""`depth_where`: the first depth, going down, at which an inequality holds; the end of the range if it holds nowhere.

With `upwards`, the depth below which it holds throughout: the search starts at the lower end.
"""

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine import ground
from normcheck.engine.columns import NAN, Column, Floats, Index, Rows, Sheet, at_most, spread
from normcheck.engine.formulas import formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.roots import MAX_ROUNDS, Bracket, close_in
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Tracer, one
from normcheck.rulebook.language.mechanisms import depth_where as model


@struct
class DepthWork(Work):
    method = "depth_where"

    formula: str
    between: list[Work]
    then: Work | None  # the condition at the depth found
    reached: bool | None = None


class DepthWhere:
    def __init__(self, program: Program, body: model.DepthWhere, rule: str) -> None:
        self.rule, self.upwards = rule, body.upwards
        self.condition = formula(program, body.condition, rule)
        sides = self.condition.expr.args
        self.lesser, self.greater = map(self.condition.compile, sides if "<" in self.condition.expr.op else sides[::-1])
        self.limits = [formula(program, source, rule) for source in (*body.between, body.scale)]

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        count, absolute, gaps = frame.count(rows), frame.absolute(rows), frame.run.gaps
        columns = [limit.evaluate(frame, rows) for limit in self.limits]
        top, bottom, scale = (spread(value, count) for value, _ in columns)
        sheet = Sheet(count, gaps.union(gaps.union(columns[0][1], columns[1][1]), columns[2][1]))
        bottoms, water = ground.layer_bottoms(frame, rows), spread(ground.water_level(frame, rows), count)
        stops = np.vstack([np.broadcast_to(bottoms, (count, bottoms.shape[1])).T, bottom, top, water])

        def residual(depths: Floats, of: Index) -> tuple[Floats, Index]:
            child = ground.at_depths(frame, absolute[of], depths)
            (lesser, gap), (greater, lack) = self.lesser(child, None), self.greater(child, None)
            frame.done_with(child)
            return spread(lesser - greater, len(of)), spread(gaps.union(gap, lack), len(of))

        going = np.flatnonzero(spread(sheet.gap, count) == 0)
        bottom = np.maximum(bottom, top)
        start, end = (bottom, top) if self.upwards else (top, bottom)
        depth = before = f_before = start[going]
        brackets = []
        for number in range(MAX_ROUNDS + len(stops)):
            if not len(going):
                break
            f, gap = residual(depth, going)
            found = ((f > 0) if self.upwards else (f <= 0)) & (gap == 0)
            sheet.put(going, (depth, gap))
            if number:
                brackets.append(Bracket(going[found], before[found], f_before[found], depth[found], f[found]))
            on = ~found & (gap == 0) & (depth != end[going])
            going, before, f_before = going[on], depth[on], f[on]
            depth = self._next(before, top[going], scale[going], stops.take(going, axis=1))
        if len(going):
            sheet.put(going, (NAN, undefined(frame, self.rule, "engine.no_depth")))
        close_in(residual, sheet, brackets)
        return sheet.column()

    def _next(self, depth: Floats, top: Floats, scale: Floats, stops: Floats) -> Floats:
        """No step passes a layer's edge, so that ground below the answer is never asked for."""
        stride = scale + (depth - top) / 2
        if self.upwards:
            stop: Floats = np.where(stops < depth, stops, -np.inf).max(axis=0)
            return np.where(stop > depth - stride / 2, stop, depth - stride / 2)
        stop = np.where(stops > depth, stops, np.inf).min(axis=0)
        return np.where(stop < depth + stride, stop, depth + stride)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        depth, gap = one(self.evaluate, frame, row)
        limits = [tracer.work(limit, frame, row, "m") for limit in self.limits[:2]]
        work = DepthWork(self.condition.source, limits, None)
        if not gap:
            child = ground.at_depths(frame, np.array([row]), np.array([depth]))
            work.then = tracer.work(self.condition, child, 0, "flag")
            lesser, greater = one(self.lesser, child, 0)[0], one(self.greater, child, 0)[0]
            # At the root the two sides are equal to the search's precision.
            reached = at_most(lesser, greater + 1e-6 * abs(greater)) or depth < (limits[1].number or 0)
            work.reached = work.then.value = bool(reached)
        return work


build = DepthWhere
