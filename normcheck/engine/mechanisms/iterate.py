"""`iterate`: the value x for which `next`, evaluated with x in this rule's place, gives x again."""

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.columns import NAN, Column, Floats, Index, Rows, Sheet, spread
from normcheck.engine.formulas import formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.roots import MAX_ROUNDS, PRECISION, Bracket, close_in
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Tracer, one
from normcheck.rulebook.language.mechanisms import iterate as model

PLAIN_ROUNDS = 6  # after these, steps grow while the residual shrinks slowly
SAFE_STRIDE, LONGEST_STRIDE = 1.5, 1000  # times the residual
# Where `next` is as steep as a square root, even a closed bracket leaves a residual. A jump leaves a larger one.
MISS_ALLOWED = 1e-4


@struct
class IterationWork(Work):
    method = "iterate"

    start: Work
    then: Work | None  # the last round


class Iterate:
    def __init__(self, program: Program, body: model.Iterate, rule: str) -> None:
        self.rule = rule
        self.start, self.next = formula(program, body.rounds.start, rule), formula(program, body.rounds.next, rule)

    def _trial(self, frame: Frame, rows: Index, values: Floats) -> Frame:
        return Frame(frame.run, frame, rows, {self.rule: (values, 0)})

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        count, absolute = frame.count(rows), frame.absolute(rows)
        value, lack = self.start.evaluate(frame, rows)
        sheet, miss = Sheet(count, lack), np.zeros(count)

        def residual(values: Floats, of: Index) -> tuple[Floats, Index]:
            is_all = of is going and len(of) == count
            following, gap = frame.below(
                self._trial(frame, absolute if is_all else absolute[of], values), self.next.evaluate
            )
            miss[of] = following - values
            return miss[of], spread(gap, len(of))

        going = np.flatnonzero(spread(lack, count) == 0)
        x = before = f_before = spread(value, count)[going]
        stride, brackets = np.ones(len(going)), []
        for number in range(MAX_ROUNDS):
            if not len(going):
                break
            f, gap = residual(x, going)
            sheet.put(going, (x, gap))
            on = (gap == 0) & (abs(f) > PRECISION * abs(x))
            if number:
                crossed = on & ((f > 0) != (f_before > 0))
                brackets.append(Bracket(going[crossed], before[crossed], f_before[crossed], x[crossed], f[crossed]))
                on &= ~crossed
                by_secant = (x - before) / (f_before - f)
                if number < PLAIN_ROUNDS:  # a residual that shrinks fast is nearly linear
                    stride = np.where((by_secant > 0) & (by_secant < SAFE_STRIDE), by_secant, 1)
                else:
                    stride = np.where(by_secant > 0, np.minimum(by_secant, 2 * stride), 2 * stride)
                    stride = stride.clip(max=LONGEST_STRIDE)
            going, before, f_before, x, stride = going[on], x[on], f[on], (x + stride * f)[on], stride[on]
        close_in(residual, sheet, brackets)
        unsettled = ~(abs(miss) <= MISS_ALLOWED * abs(sheet.value) + 1e-12)
        unsettled[going] |= abs(miss[going]) > 1e-12  # these ran on without end
        if len(lost := np.flatnonzero(unsettled & (sheet.gap == 0))):
            sheet.put(lost, (NAN, undefined(frame, self.rule, "engine.unsettled")))
        return sheet.column()

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        value, gap = one(self.evaluate, frame, row)
        start = tracer.work(self.start, frame, row)
        trial = self._trial(frame, np.array([row]), np.array([value]))
        return IterationWork(start, None if gap else tracer.work(self.next, trial, 0))


build = Iterate
