"""`highest_criterion`: the highest value among the criteria that are met."""

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.columns import Column, Rows
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Tracer, one
from normcheck.rulebook.language.mechanisms import highest_criterion as model
from normcheck.rulebook.language.roles import Criterion


@struct
class CriterionWork:
    rule: str
    level: float
    when: Work
    fired: bool


@struct
class ClassificationWork(Work):
    method = "classification"

    criteria: list[CriterionWork]


class HighestCriterion:
    def __init__(self, program: Program, body: model.HighestCriterion, rule: str) -> None:
        self.at_least = formula(program, body.at_least, rule)
        self.criteria = {
            key: (clause, formula(program, clause.when, key))
            for key, clause in program.every(Criterion).items()
            if clause.of == rule
        }

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        highest, gap = self.at_least.evaluate(frame, rows)
        for key, (clause, condition) in self.criteria.items():
            frame.run.note(frame.run.used, key, frame, rows)
            holds, unknown = condition.evaluate(frame, rows)
            met = np.where(unknown == 0, holds != 0, clause.counts_if_unknown)
            highest = np.maximum(highest, np.where(met, clause.value, -np.inf))
        return highest, gap

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        highest, criteria = one(self.evaluate, frame, row)[0], []
        for key, (clause, condition) in self.criteria.items():
            when = tracer.work(condition, frame, row, "flag")
            met = clause.counts_if_unknown if when.value is None else when.value
            criteria.append(CriterionWork(key, clause.value, when, bool(met and clause.value == highest)))
        return ClassificationWork(criteria)


build = HighestCriterion
