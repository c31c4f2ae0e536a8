"""`least_of` and `greatest_of`: every criterion whose condition holds takes part."""

from collections.abc import Iterator
from dataclasses import field

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.columns import (
    NAN,
    YES,
    Column,
    Gap,
    Index,
    Rows,
    Sheet,
    Truth,
    Values,
    anywhere,
    everywhere,
    is_true,
    only,
    spread,
    within,
)
from normcheck.engine.formulas import undefined
from normcheck.engine.frames import Frame
from normcheck.engine.mechanisms.cases import Options, OptionWork
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Lead, Tracer, one


@struct
class Candidate(OptionWork):
    then: Work | None  # None if it takes no part


@struct
class ExtremeWork(Work):
    method: str = field()  # least_of or greatest_of
    options: list[Candidate]


class Extreme(Options):
    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        better = np.fmin if self.key == "least_of" else np.fmax
        best: Values = NAN
        gap: Gap = 0
        for i, condition in enumerate(self.conditions):
            holds = condition.evaluate(frame, rows) if condition else (YES, 0)
            value, lack = self._where(is_true(holds), i, frame, rows)
            best, gap = better(best, value), frame.run.gaps.union(frame.run.gaps.union(gap, holds[1]), lack)
        if anywhere(nothing := np.isnan(best) & (gap == 0)):
            gap = frame.run.gaps.union(gap, only(nothing, undefined(frame, self.rule, "engine.no_case")))
        return best, gap

    def _where(self, mask: Truth, i: int, frame: Frame, rows: Rows) -> Column:
        if everywhere(mask):
            return self.body(i).evaluate(frame, rows)
        if not anywhere(mask):
            return NAN, 0
        sheet, positions = Sheet(frame.count(rows)), np.flatnonzero(mask)
        sheet.put(positions, self.body(i).evaluate(frame, within(rows, positions)))
        return sheet.column()

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        best, gap = self.evaluate(frame, rows)
        waiting = spread(gap, len(rows)) == 0
        for i, condition in enumerate(self.conditions):
            holds = is_true(condition.evaluate(frame, rows)) if condition else True
            if len(fired := np.flatnonzero(waiting & (self._where(holds, i, frame, rows)[0] == best))):
                waiting[fired] = False
                yield Lead(self.body(i), frame, rows[fired], fired)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        tests = [self.when(tracer, frame, row, i) for i in range(len(self.options))]
        options, values = [], {}
        for i, when in enumerate(tests):
            then = tracer.work(self.body(i), frame, row) if when is None or when.value else None
            options.append(Candidate(self.options[i].label, when, True, False, then))
            if then and then.number is not None:
                values[i] = then.number
        if values and not one(self.evaluate, frame, row)[1]:
            options[(min if self.key == "least_of" else max)(values, key=values.__getitem__)].fired = True
        return ExtremeWork(self.key, options)


build = Extreme
