"""Evaluates a run, and reads off what the rules find for each of its members."""

import math
from collections.abc import Sequence
from typing import TypedDict

import numpy as np
from numpy import ndarray

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine import neighbours
from normcheck.engine.axes import Places
from normcheck.engine.checks import (
    NOT_NEEDED,
    OPEN,
    OUT_OF_SCOPE,
    STATUS_WORDS,
    CompiledCheck,
    Outcome,
    compiled_checks,
)
from normcheck.engine.columns import Cause, Column, Gap, Truth, cell, distinct, is_true, spread, within
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Noted, Notes, Run
from normcheck.engine.trace import Place, Value
from normcheck.engine.tracer import decode
from normcheck.engine.verdict import Verdict
from normcheck.rulebook.language.roles import Criterion, Remark, Routes

CATEGORY = "category"
MAX_OTHERS_NAMED = 40


@struct(frozen=True)
class CheckFinding:
    id: str
    status: str  # pass, fail, open or not_applicable
    needed: bool  # a check that is needed and not applicable has proved nothing
    decides: bool  # false on a route that another route makes unnecessary
    utilisation: float | None
    effect: float | None
    resistance: float | None
    causes: list[Cause]
    place: Place  # the governing combination
    statement: bool = False  # confirmed by the engineer, not computed
    detailing: bool = False  # never the governing check while it passes
    others: Sequence[str] = ()  # the other elements with which it is open

    @property
    def rule(self) -> str:
        return f"check:{self.id}"

    @property
    def missing(self) -> list[str]:
        return [cause.input for cause in self.causes if cause.kind == "missing"] if self.status == "open" else []


class RouteFinding(TypedDict):
    label: Text
    checks: list[str]
    shortcut: bool
    status: str


class ChoiceFinding(TypedDict):
    rule: str
    status: str
    routes: list[RouteFinding]


class Unanswered(TypedDict):
    rule: str
    level: float
    causes: list[Cause]


class Category(TypedDict):
    """The value, the criteria that govern, and those that lack an answer which could change it."""

    value: int
    governing: list[str]
    unanswered: list[Unanswered]


def number(value: float) -> float | None:
    return None if math.isnan(value) else value + 0.0


def reported_by_member(run: Run) -> list[dict[str, tuple[str, bool]]]:
    """The name behind each key of the results, and whether it applies. Of several, the first that applies has it."""
    found: list[dict[str, tuple[str, bool]]] = [{} for _ in run.members]
    for name, key in run.program.reports.items():
        asking = [row for row, names in enumerate(found) if key not in names or not names[key][1]]
        if asking:
            gap = run.root.get(name, None if len(asking) == len(found) else np.array(asking))[1]
            for row, excluded in zip(asking, spread(run.gaps.has("not_applicable", gap), len(asking)), strict=True):
                found[row][key] = name, not excluded
    return found


class Survey:
    def __init__(self, run: Run) -> None:
        self.run, self._places, program = run, Places(), run.program
        self._criteria: dict[str, Column] = {}
        with np.errstate(all="ignore"):
            self.verdict = Verdict(run.root)
            self.reported = reported_by_member(run)
            self._remarks = {
                key: is_true(formula(program, clause.when, key).evaluate(run.root, None))
                for key, clause in program.every(Remark).items()
            }

    def causes(self, gap: Gap, row: int) -> list[Cause]:
        """Gaps are noted with the paths of the first member."""
        causes = self.run.gaps.causes(int(gap[row]) if isinstance(gap, ndarray) else gap)
        return [cause._replace(path=self._own_path(cause.path, row)) for cause in causes] if row else causes

    def _own_path(self, path: Path, row: int) -> Path:
        first = self.run.element.record.path
        return (*self.run.members[row].record.path, *path[len(first) :]) if path[: len(first)] == first else path

    def value(self, name: str, row: int) -> Value:
        found = self.run.root.peek(name, row)
        return None if not found or found[2][1] else decode(self.run, found[2][0], self.run.program.unit(name))

    def noted(self, notes: Notes[Noted], row: int) -> list[Noted]:
        if self.run.alone:
            return list(notes)
        return [what for what, about in notes.items() if about is None or about[row]]

    def remarks(self, row: int) -> list[str]:
        return [key for key, holds in self._remarks.items() if _at(holds, row)]

    def checks(self, row: int) -> list[CheckFinding]:
        found = []
        for name, check in compiled_checks(self.run.program).items():
            outcome = self.verdict.outcomes[name]
            status, causes = outcome.status.item(row), self.causes(outcome.gap, row)
            if status == OUT_OF_SCOPE:
                causes = [cause for cause in causes if cause.kind == "not_applicable"]
            governing = outcome.governing_row(row) if status != NOT_NEEDED else None
            finding = CheckFinding(
                name,
                STATUS_WORDS[status],
                status != NOT_NEEDED,
                _at(self.verdict.decides(name), row),
                number(outcome.utilisation.item(row)),
                number(outcome.effect.item(row)),
                number(outcome.resistance.item(row)),
                causes,
                self._places.place(*governing) if governing else [],
                check.clause.statement,
                check.clause.detailing,
                self._others(check, outcome, row) if status == OPEN else (),
            )
            found.append(finding)
        return found

    def _others(self, check: CompiledCheck, outcome: Outcome, row: int) -> list[str]:
        axes, group = self.run.program.axes, outcome.group
        axis = next((name for name in check.clause.axes if name in axes and axes[name].others), None)
        if axis is None or not len(rows := np.flatnonzero((group.owner == row) & (outcome.each.status == OPEN))):
            return []
        peers, places = neighbours.peers(self.run, axis), group.frame.on_axis(axis, within(group.rows, rows))[1]
        return [peers[place].id for place in distinct(places)[:MAX_OTHERS_NAMED]]

    def routes(self, row: int) -> list[ChoiceFinding]:
        return [
            ChoiceFinding(
                rule=key,
                status=STATUS_WORDS[choice.status[row]],
                routes=[
                    RouteFinding(
                        label=it.label, checks=list(it.checks), shortcut=it.shortcut, status=STATUS_WORDS[status[row]]
                    )
                    for it, status in zip(self.run.program.clause(Routes, key).any_of, choice.routes, strict=True)
                ],
            )
            for key, choice in self.verdict.choices.items()
        ]

    def category(self, name: str, row: int) -> Category | None:
        level = self.value(name, row)
        if not isinstance(level, float):
            return None
        governing, unanswered, met_for_sure = [], [], False
        for key, clause in self.run.program.every(Criterion).items():
            if clause.of == name and clause.value >= level:
                holds, gap = cell(self._criterion(key, clause.when), row)
                if clause.value == level and (clause.counts_if_unknown if gap else holds):
                    governing.append((bool(gap), key))
                    met_for_sure |= not gap
                if gap:
                    unanswered.append(Unanswered(rule=key, level=clause.value, causes=self.causes(gap, row)))
        return Category(
            value=int(level),
            governing=[key for unsure, key in governing if not (unsure and met_for_sure)],
            unanswered=[entry for entry in unanswered if entry["level"] > level or not met_for_sure],
        )

    def _criterion(self, key: str, when: str) -> Column:
        if key not in self._criteria:
            with np.errstate(all="ignore"):
                self._criteria[key] = formula(self.run.program, when, key).evaluate(self.run.root, None)
        return self._criteria[key]


def _at(truth: Truth, row: int) -> bool:
    return bool(truth[row] if isinstance(truth, ndarray) else truth)
