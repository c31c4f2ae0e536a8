"""The three keys that go with any mechanism: `using`, `at_depth` and `assumption`."""

from collections.abc import Iterator

import numpy as np

from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine import ground
from normcheck.engine.columns import Column, Index, Rows, Sheet, spread
from normcheck.engine.formulas import Formula
from normcheck.engine.frames import Frame
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Lead, Method, Tracer, one
from normcheck.rulebook.scope import DEPTH


@struct
class UsingWork(Work):
    method = "using"

    values: dict[str, Work]  # by the name that is set; `t` for `at_depth`
    then: Work | None


class Using:
    """Evaluates a body with other values in the place of some names."""

    def __init__(self, values: dict[str, Formula], inner: Method) -> None:
        self.values, self.inner = values, inner

    def _child(self, frame: Frame, rows: Rows) -> Frame:
        fixed = {name: method.evaluate(frame, rows) for name, method in self.values.items()}
        return Frame(frame.run, frame, frame.absolute(rows), fixed)

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        return frame.below(self._child(frame, rows), self.inner.evaluate, self)

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        yield from Lead.for_all([self.inner], self._child(frame, rows), np.arange(len(rows)))
        yield from Lead.for_all(self.values.values(), frame, rows)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        program = frame.run.program
        values = {name: tracer.work(method, frame, row, program.unit(name)) for name, method in self.values.items()}
        return UsingWork(values, _inner_work(tracer, self, frame, row))


class AtDepth:
    """Evaluates a body at one depth, in the layer that lies just below it."""

    def __init__(self, depth: Formula, inner: Method) -> None:
        self.depth, self.inner = depth, inner

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        (depth, gap), count = self.depth.evaluate(frame, rows), frame.count(rows)
        sheet, known = Sheet(count, gap), np.flatnonzero(spread(gap, count) == 0)
        if len(known):
            child = ground.at_depths(frame, frame.absolute(rows)[known], spread(depth, count)[known])
            sheet.put(known, frame.below(child, self.inner.evaluate, self))
        return sheet.column()

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        depth, gap = self.depth.evaluate(frame, rows)
        known = np.flatnonzero(spread(gap, len(rows)) == 0)
        child = ground.at_depths(frame, rows[known], spread(depth, len(rows))[known])
        yield Lead(self.inner, child, np.arange(len(known)), known)
        yield from Lead.for_all([self.depth], frame, rows)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        return UsingWork({DEPTH: tracer.work(self.depth, frame, row, "m")}, _inner_work(tracer, self, frame, row))


def _inner_work(tracer: Tracer, outer: Using | AtDepth, frame: Frame, row: int) -> Work | None:
    if frame.recall(outer, row) is None:
        one(outer.evaluate, frame, row)
    kept = frame.recall(outer, row)
    return tracer.work(outer.inner, kept[0], int(kept[1][0])) if kept else None


class Assuming:
    """Notes an assumption for the report whenever its body is used."""

    def __init__(self, rule: str, text: Text, inner: Method) -> None:
        self.note, self.text, self.inner = (rule, text["de"], text["en"]), text, inner

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        frame.run.note(frame.run.assumptions, self.note, frame, rows)
        return self.inner.evaluate(frame, rows)

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        return Lead.for_all([self.inner], frame, rows)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        work = self.inner.explain(tracer, frame, row)
        work.assumption = self.text
        return work
