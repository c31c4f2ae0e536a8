"""Mechanisms that choose: cases, the least or greatest of several criteria, classification, and stops."""

from typing import TYPE_CHECKING, Any

import numpy as np

from normcheck.base.texts import both
from normcheck.engine import inputs
from normcheck.engine.columns import NAN, Column, Rows, Sheet, is_array, is_clear, only, spread, take, tidy, within
from normcheck.engine.formulas import undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Method, Program, Work
from normcheck.rulebook.clauses import mechanism

if TYPE_CHECKING:
    from normcheck.engine.trace import Tracer

TRUE: Column = (np.float64(1), 0)


class _Options:
    def __init__(self, program: Program, body: Any, rule: str) -> None:
        self.key, self.rule = mechanism(body), rule
        self.options = body[self.key]
        self.conditions = [program.formula(o["when"], rule) if "when" in o else None for o in self.options]
        self.bodies = [program.build(option, rule) for option in self.options]

    def _option(self, tracer: "Tracer", frame: Frame, row: int, i: int, examined: bool = True) -> Work:
        condition = self.conditions[i]
        when = tracer.work(condition, frame, row, "flag") if condition and examined else None
        return {"label": self.options[i].get("label"), "when": when, "examined": examined, "fired": False}


class Cases(_Options):
    """`cases` must exclude each other; of `first_of` the first that holds counts."""

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        choice, gap = self.choose(frame, rows)
        if not is_array(choice):
            return self.bodies[choice].evaluate(frame, rows) if choice >= 0 else (NAN, gap)
        sheet = Sheet(len(choice), gap)
        for i, body in enumerate(self.bodies):
            positions = np.flatnonzero(choice == i)
            if len(positions) == len(choice):
                return body.evaluate(frame, rows)
            if len(positions):
                sheet.put(positions, body.evaluate(frame, within(rows, positions)))
        return sheet.column()

    def choose(self, frame: Frame, rows: Rows) -> Column:
        """The number of the case that fires, or -1 with a gap."""
        return self._exclusive(frame, rows) if self.key == "cases" else self._first(frame, rows, 0)

    def _first(self, frame: Frame, rows: Rows, start: int) -> Column:
        for i in range(start, len(self.conditions)):
            condition = self.conditions[i]
            holds, gap = condition.evaluate(frame, rows) if condition else TRUE
            passed_over = (holds == 0) & (gap == 0)
            if not is_array(passed_over):
                if not passed_over:
                    return (-1 if gap else i), gap
            elif not passed_over.all():
                choice, pending = np.where(spread(gap, len(passed_over)) == 0, i, -1), np.flatnonzero(passed_over)
                gap = spread(gap, len(choice)).copy()
                if len(pending):
                    choice[pending], gap[pending] = self._first(frame, within(rows, pending), i + 1)
                return choice, tidy(gap)
        return -1, undefined(frame, self.rule, "engine.no_case")

    def _exclusive(self, frame: Frame, rows: Rows) -> Column:
        gaps = frame.run.gaps
        hits: Any = 0
        choice: Any = 0
        unknown: Any = 0
        for i, condition in enumerate(self.conditions):
            if condition is None:
                holds = (hits == 0) & (unknown == 0)
            else:
                value, gap = condition.evaluate(frame, rows)
                holds, unknown = (value != 0) & (gap == 0), gaps.union(unknown, gap)
            hits, choice = hits + holds, choice + i * holds
        single = hits == 1
        if single.all() if is_array(single) else single:
            return choice, 0
        gap = gaps.union(only(hits == 0, unknown), only(hits > 1, undefined(frame, self.rule, "engine.two_cases")))
        gap = gaps.union(gap, only((hits == 0) & (unknown == 0), undefined(frame, self.rule, "engine.no_case")))
        return np.where(single, choice, -1)[()], gap

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        fired = int(tracer.one(self.choose, frame, row)[0])
        options, examined = [], True
        for i in range(len(self.options)):
            options.append(self._option(tracer, frame, row, i, examined))
            when = options[-1]["when"]
            examined &= self.key == "cases" or (when is not None and when["value"] is False)
        then = None
        if fired >= 0:
            options[fired]["fired"] = True
            then = tracer.work(self.bodies[fired], frame, row)
        return {"method": "cases", "options": options, "then": then}


class Extreme(_Options):
    """`least_of` and `greatest_of`: every criterion whose condition holds takes part."""

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        better = np.fmin if self.key == "least_of" else np.fmax
        best: Any = NAN
        gap: Any = 0
        for condition, body in zip(self.conditions, self.bodies, strict=True):
            holds, unknown = condition.evaluate(frame, rows) if condition else TRUE
            value, lack = _where((holds != 0) & (unknown == 0), body, frame, rows)
            best, gap = better(best, value), frame.run.gaps.union(frame.run.gaps.union(gap, unknown), lack)
        if np.any(nothing := np.isnan(best) & (gap == 0)):
            gap = frame.run.gaps.union(gap, only(nothing, undefined(frame, self.rule, "engine.no_case")))
        return best, gap

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        options = [self._option(tracer, frame, row, i) for i in range(len(self.options))]
        for option, body in zip(options, self.bodies, strict=True):
            takes_part = option["when"] is None or option["when"]["value"]
            option["then"] = tracer.work(body, frame, row) if takes_part else None
        valued = [option for option in options if option["then"] and option["then"]["value"] is not None]
        if valued and is_clear(tracer.one(self.evaluate, frame, row)[1]):
            (min if self.key == "least_of" else max)(valued, key=lambda option: option["then"]["value"])["fired"] = True
        return {"method": self.key, "options": options}


def _where(mask: Any, body: Method, frame: Frame, rows: Rows) -> Column:
    if np.all(mask):
        return body.evaluate(frame, rows)
    if not np.any(mask):
        return NAN, 0
    sheet, positions = Sheet(len(mask)), np.flatnonzero(mask)
    sheet.put(positions, body.evaluate(frame, within(rows, positions)))
    return sheet.column()


class Classification:
    """The highest value among the criteria that are met. Criteria stand anywhere in the rules."""

    def __init__(self, program: Program, body: Any, rule: str) -> None:
        self.floor = program.formula(body["highest_criterion"], rule)
        self.criteria = {
            key: (clause, program.formula(clause.get("when", "yes"), key))
            for key, clause in program.with_role("criterion").items()
            if clause["of"] == rule
        }

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        highest, gap = self.floor.evaluate(frame, rows)
        for key, (clause, condition) in self.criteria.items():
            frame.run.used[key] = None
            holds, unknown = condition.evaluate(frame, rows)
            met = np.where(unknown == 0, holds != 0, clause.get("counts_if_unknown", False))
            highest = np.maximum(highest, np.where(met, clause["value"], -np.inf))
        return highest, gap

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        highest = tracer.one(self.evaluate, frame, row)[0]
        criteria = []
        for key, (clause, condition) in self.criteria.items():
            when = tracer.work(condition, frame, row, "flag")
            met = clause.get("counts_if_unknown", False) if when["value"] is None else when["value"]
            governs = bool(met and clause["value"] == highest)
            criteria.append({"rule": key, "level": clause["value"], "when": when, "fired": governs})
        return {"method": "classification", "criteria": criteria}


class Stop:
    """`open`, `not_applicable` or `fails`, with the reason and the inputs that would help."""

    def __init__(self, program: Program, body: Any, rule: str) -> None:
        self.kind, self.rule = mechanism(body), rule
        self.reason, self.missing = body[self.kind], body.get("missing", [])

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        run = frame.run
        gap = run.gaps.of(self.kind, self.reason, self.rule)
        for name in self.missing:
            slot = run.program.scope["inputs"][name]
            if slot["axis"]:
                label = both("engine.of_item", label=slot["spec"]["label"], item=slot["axis"])
                lack = run.gaps.of("missing", label, "", ".".join(slot["path"]), run.element.record.path)
            else:
                lack = take(inputs.single(run, name)[:2], 0)[1]
            gap = run.gaps.union(gap, lack)
        return NAN, gap

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        return {"method": "stop", "kind": self.kind, "reason": self.reason}
