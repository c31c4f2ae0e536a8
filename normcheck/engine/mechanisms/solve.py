"""`solve`: calls a solver of `mechanics` for each row."""

from typing import cast

import numpy as np

from normcheck import mechanics
from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine.axes import Span
from normcheck.engine.columns import NAN, Cell, Column, Rows, Sheet, cell
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Place, Work
from normcheck.engine.tracer import Tracer, decode
from normcheck.rulebook.language.mechanisms import solve as model


@struct
class ListRow:
    label: Place
    values: dict[str, Work]


@struct
class SolveWork(Work):
    method = "solve"

    solver: str
    label: Text
    inputs: dict[str, Work]
    lists: dict[str, list[ListRow]]


def _argument(frame: Frame, value: np.float64, unit: str) -> object:
    return frame.run.data[int(value)] if unit == "data" else decode(frame.run, value, unit)


class Solve:
    def __init__(self, program: Program, body: model.Solve, rule: str) -> None:
        self.name, self.rule = body.solver, rule
        self.solver = cast(mechanics.Solver, mechanics.find(self.name))
        self.inputs = {key: formula(program, source, rule) for key, source in body.inputs.items()}
        self.lists = {
            name: (Span(program, series, rule), {key: formula(program, f, rule) for key, f in series.values.items()})
            for name, series in body.lists.items()
        }

    def _solve(self, frame: Frame, row: int) -> Cell:
        site, gaps, rows, gap = frame.run.site, frame.run.gaps, np.array([row]), 0
        inputs: dict[str, object] = {}
        lists: dict[str, dict[str, list[object]]] = {}
        for key, method in self.inputs.items():
            value, lack = cell(method.evaluate(frame, rows))
            inputs[key], gap = None if lack else _argument(frame, value, self.solver.inputs[key]), gaps.both(gap, lack)
        for name, (span, fields) in self.lists.items():
            group, units, lists[name] = span.group(frame, rows), self.solver.lists[name], {}
            gap = gaps.both(gap, cell((NAN, group.gap))[1])
            for key, method in fields.items():
                values, unknown = group.column(method.evaluate)
                gap = gaps.both(gap, cell((NAN, gaps.by_group(unknown, group.owner, 1)))[1])
                lists[name][key] = [] if gap else [_argument(frame, value, units[key]) for value in values]
            span.done_with(frame, group)
        if gap:
            return NAN, gap
        call = (self.name, self.rule, repr((inputs, lists)))
        if call not in site.memo:
            for name, units in self.solver.lists.items():
                inputs[name] = {
                    key: np.array(values, dtype=object if units[key] == "data" else None)
                    for key, values in lists[name].items()
                }
            try:
                site.memo[call] = site.handle(self.solver.call(**inputs)), 0
            except mechanics.NoSolution as refusal:
                site.memo[call] = NAN, gaps.of("fails" if refusal.fails else "open", refusal.reason, self.rule)
        return cast(Cell, site.memo[call])

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        sheet = Sheet(frame.count(rows))
        for position, row in enumerate(frame.absolute(rows).tolist()):
            sheet.put(position, self._solve(frame, row))
        return sheet.column()

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        inputs = {key: tracer.work(method, frame, row, self.solver.inputs[key]) for key, method in self.inputs.items()}
        lists = {}
        for name, (span, fields) in self.lists.items():
            group, units = span.group(frame, np.array([row])), self.solver.lists[name]
            lists[name] = [
                ListRow(
                    tracer.place(group.frame, inner, frame),
                    {key: tracer.work(method, group.frame, inner, units[key]) for key, method in fields.items()},
                )
                for inner in group.frame.absolute(group.rows).tolist()
            ]
        return SolveWork(self.name, dict(self.solver.label), inputs, lists)


build = Solve
