"""`cases`, which must exclude each other, and `first_of`, where the first that holds counts."""

from collections.abc import Iterator

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine import compiler, firing
from normcheck.engine.columns import (
    NAN,
    YES,
    Column,
    Gap,
    Index,
    Rows,
    Sheet,
    anywhere,
    distinct,
    everywhere,
    is_clear,
    is_true,
    only,
    spread,
    within,
)
from normcheck.engine.formulas import formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Lead, Method, Tracer
from normcheck.rulebook.language.mechanisms import cases as model

Choice = int | np.signedinteger | NDArray[np.signedinteger]  # short integers are the quickest in a long column


@struct
class OptionWork:
    label: Text | None
    when: Work | None  # None without a condition, or if it was not examined
    examined: bool
    fired: bool


@struct
class CasesWork(Work):
    method = "cases"

    options: list[OptionWork]
    then: Work | None


class Options:
    def __init__(self, program: Program, body: model.Cases, rule: str) -> None:
        self.key, self.rule, self.options = body.key, rule, body.options
        self.conditions = [formula(program, each.when, rule) if each.when else None for each in body.options]
        self._program, self._body, self._built = program, body, dict[int, Method]()

    def body(self, i: int) -> Method:
        """Most cases are never taken, so each is built on first use."""
        if i not in self._built:
            self._built[i] = compiler.build(self._program, self.options[i].body, self.rule)
        if firing.fired is not None:
            firing.fired.add(firing.case_id(self.rule, self._body, i))
        return self._built[i]

    def when(self, tracer: Tracer, frame: Frame, row: int, i: int) -> Work | None:
        condition = self.conditions[i]
        return tracer.work(condition, frame, row, "flag") if condition else None


class Cases(Options):
    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        choice, gap = self._choose(frame, rows)
        if not isinstance(choice, ndarray):
            return self.body(int(choice)).evaluate(frame, rows) if choice >= 0 else (NAN, gap)
        sheet = Sheet(len(choice), gap, blank=not is_clear(gap))
        for i in range(len(self.options)):
            positions = (choice == i).nonzero()[0]
            if len(positions) == len(choice):
                return self.body(i).evaluate(frame, rows)
            if len(positions):
                sheet.put(positions, self.body(i).evaluate(frame, within(rows, positions)))
        return sheet.column()

    def _choose(self, frame: Frame, rows: Rows) -> tuple[Choice, Gap]:
        """The number of the case that fires, or -1 with a gap."""
        return self._exclusive(frame, rows) if self.key == "cases" else self._first(frame, rows, 0)

    def _first(self, frame: Frame, rows: Rows, start: int) -> tuple[Choice, Gap]:
        for i in range(start, len(self.conditions)):
            condition = self.conditions[i]
            holds, gap = condition.evaluate(frame, rows) if condition else (YES, 0)
            passed_over = holds == 0 if is_clear(gap) else (holds == 0) & (gap == 0)
            if everywhere(passed_over):
                continue
            if not isinstance(gap, ndarray) and (gap or not anywhere(passed_over)):
                return (-1 if gap else i), gap
            choice, pending = np.full(len(passed_over), i, np.int16), passed_over.nonzero()[0]
            if isinstance(gap, ndarray):
                choice[gap != 0] = -1
            if len(pending):
                choice[pending], lack = self._first(frame, within(rows, pending), i + 1)
                if not is_clear(lack):
                    gap = spread(gap, len(choice)).copy()
                    gap[pending] = lack
            return choice, gap
        return -1, undefined(frame, self.rule, "engine.no_case")

    def _exclusive(self, frame: Frame, rows: Rows) -> tuple[Choice, Gap]:
        gaps = frame.run.gaps
        hits: Choice = 0
        choice: Choice = 0
        unknown: Gap = 0
        for i, condition in enumerate(self.conditions):
            if condition is None:
                holds = (hits == 0) & (unknown == 0)
            else:
                column = condition.evaluate(frame, rows)
                holds, unknown = is_true(column), gaps.union(unknown, column[1])
            if anywhere(holds):
                hits, choice = hits + np.int16(1) * holds, choice + np.int16(i) * holds
        if everywhere(hits == 1):
            return choice, 0
        gap = gaps.union(only(hits == 0, unknown), only(hits > 1, undefined(frame, self.rule, "engine.two_cases")))
        gap = gaps.union(gap, only((hits == 0) & (unknown == 0), undefined(frame, self.rule, "engine.no_case")))
        return np.where(hits == 1, choice, -1)[()], gap

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        choice = np.broadcast_to(self._choose(frame, rows)[0], len(rows))
        for i in distinct(choice):
            yield Lead(self.body(i), frame, rows[choice == i], np.flatnonzero(choice == i))

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        choice = self._choose(frame, frame.only(row))[0]
        fired = int(choice[0] if isinstance(choice, ndarray) else choice)
        options, examined = [], True
        for i, option in enumerate(self.options):
            when = self.when(tracer, frame, row, i) if examined else None
            options.append(OptionWork(option.label, when, examined, i == fired))
            examined &= self.key == "cases" or (when is not None and when.value is False)
        return CasesWork(options, tracer.work(self.body(fired), frame, row) if fired >= 0 else None)


build = Cases
