"""`output`: one value of a solver's answer."""

from collections.abc import Mapping
from dataclasses import field

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.columns import Column, Rows, anywhere, only
from normcheck.engine.formulas import undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Tracer
from normcheck.formula.code import each_list, word_code
from normcheck.rulebook.language.mechanisms import output as model


@struct
class OutputWork(Work):
    method = "output"

    output: str
    operands: Mapping[str, int] = field()


class Output:
    def __init__(self, program: Program, body: model.Output, rule: str) -> None:
        self.of, self.output, self.rule = body.of, body.output, rule

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        handles, gap = frame.get(self.of, rows)
        value = each_list(frame.run.data, np.where(gap == 0, handles, np.nan)[()], self._read)
        if anywhere(broken := np.isnan(value) & (gap == 0)):
            gap = frame.run.gaps.union(gap, only(broken, undefined(frame, self.rule)))
        return value, gap

    def _read(self, answer: Mapping[str, float | str | None]) -> float:
        value = answer.get(self.output)
        return float(word_code(value) if isinstance(value, str) else np.nan if value is None else value)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        return OutputWork(self.output, tracer.operands(frame, row, [self.of]))


build = Output
