"""Evaluates checks, for every row of a frame at once."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.base.texts import both
from normcheck.engine import combinations
from normcheck.engine.axes import Group, Span
from normcheck.engine.columns import (
    KINDS,
    NAN,
    TOLERANCE,
    Cause,
    Floats,
    Gap,
    Index,
    Mask,
    Truth,
    Values,
    anywhere,
    everywhere,
    is_clear,
    is_true,
    largest,
    only,
    pick,
    spread,
    within,
)
from normcheck.engine.combinations import Selection
from normcheck.engine.formulas import Formula, formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program, once
from normcheck.rulebook.language.roles import Check, Condition, Refusal

Statuses = NDArray[np.signedinteger]
# In rising order of precedence among the rows of one check.
NOT_NEEDED, PASS, OPEN, FAIL, OUT_OF_SCOPE = range(5)
STATUS_WORDS = ("not_applicable", "pass", "open", "fail", "not_applicable")
_STATUS_OF_CAUSE = np.array(
    [{"not_applicable": OUT_OF_SCOPE, "fails": FAIL}.get(kind, OPEN) for kind in KINDS] + [PASS], np.int8
)
_PASS, _PASS_TO_FAIL = np.array([PASS], np.int8), np.array([FAIL - PASS], np.int8)


class Each(NamedTuple):
    """An entry for each combination. NaN stands for no number."""

    status: Statuses
    utilisation: Floats
    effect: Floats
    resistance: Floats


@struct
class Outcome:
    """One check. The first arrays have an entry for each row of the frame, from its governing combination."""

    status: Statuses
    utilisation: Floats
    effect: Floats
    resistance: Floats
    gap: Gap
    governing: Index  # a position in `group`, or -1
    group: Group  # the combinations of all rows
    each: Each
    surely_needed: Truth = True  # false where it is not known whether the check is needed
    tried: int = 0  # how many combinations there were, where `group` holds only those that matter

    def governing_row(self, row: int = 0) -> tuple[Frame, int] | None:
        position, group = self.governing.item(row), self.group
        return None if position < 0 else (group.frame, position if group.rows is None else int(group.rows[position]))


class _Exclusion(NamedTuple):
    """A condition, and what becomes of the rows for which it is known not to hold."""

    condition: Formula
    status: int
    cause: Cause
    written: Condition


def _exclusions(program: Program, key: str, conditions: Sequence[Condition], status: int) -> Iterable[_Exclusion]:
    for each in conditions:
        wording = "engine.not_needed" if status == NOT_NEEDED else "engine.out_of_scope"
        text = both(wording, condition=each.label, clause=f" ({each.clause})" if each.clause else "")
        yield _Exclusion(
            formula(program, each.holds, key), status, Cause("not_applicable", text["de"], text["en"], key), each
        )


class CompiledCheck:
    def __init__(self, program: Program, key: str) -> None:
        self.key, self.clause = key, program.clause(Check, key)
        clause, reads = self.clause, program.reads_of(*self.clause.formulas, self.clause.where)
        unnamed = [
            name
            for name, axis in program.axes.items()
            if axis.for_every_check and name not in clause.axes
            if any(reads & program.bits[setting] for option in axis.alternatives for setting in option.using)
        ]
        self.span = Span(program, clause, key, unnamed)
        self.needed = list(_exclusions(program, key, clause.needed, NOT_NEEDED))
        self.applies = list(_exclusions(program, key, clause.applies, OUT_OF_SCOPE))
        self.exclusions = [*self.needed, *self.applies]
        sources = (clause.effect, clause.resistance, clause.holds)
        self.effect, self.resistance, self.holds = (formula(program, source or "0", key) for source in sources)

    def evaluate(self, frame: Frame, selection: Selection | None = None) -> Outcome:
        frame.run.note(frame.run.used, self.key, frame, None)
        group = self.span.group(frame, None, selection)
        outcome = self._ordinary(frame, group) or _Rows(self, frame, group).outcome(selection)
        self.span.done_with(frame, group)
        if selection:
            outcome.tried = selection.tried
            if len(group.owner):
                selection.keep(group.frame, group.rows, outcome.governing)
        return outcome

    def _ordinary(self, frame: Frame, group: Group) -> Outcome | None:
        """A shorter way to the same outcome, where all rows have as many combinations, and none of them has a gap."""
        count, size = frame.n, len(group.owner)
        if not size or size % count or not is_clear(group.gap):
            return None
        each_has = size // count
        if count > 1 and group.frame is not frame and (np.bincount(group.owner, minlength=count) != each_has).any():
            return None
        for condition, status, cause, _ in self.exclusions:
            holds, gap = condition.evaluate(group.frame, group.rows)
            if is_clear(gap) and everywhere(holds):
                continue
            if not (is_clear(gap) and everywhere(holds == 0)):
                return None
            nothing = np.full(size, np.nan)
            each = Each(np.full(size, status, np.int8), nothing, nothing, nothing)
            return _of_rows(group, np.arange(0, size, each_has), frame.run.gaps.number([cause]), each)
        if self.clause.holds:
            return None
        effect, gap = self.effect.evaluate(group.frame, group.rows)
        resistance, lack = self.resistance.evaluate(group.frame, group.rows)
        if not (is_clear(gap) and is_clear(lack)):
            return None
        (least, most), (weakest, strongest) = _ends(effect), _ends(resistance)
        if not (0 <= least <= most < np.inf and 0 < weakest <= strongest < np.inf):
            return None
        ratio = spread(effect / resistance if least > 0 else effect / resistance + 0.0, size)
        if size == 1:
            statuses = _PASS + _PASS_TO_FAIL if ratio.item() > 1 + TOLERANCE else _PASS
            each = Each(statuses, ratio, spread(effect, 1), spread(resistance, 1))
            return Outcome(*each, 0, group.owner, group, each)
        governing = group.owner
        if each_has > 1:
            governing = ratio.reshape(count, each_has).argmax(axis=1) + np.arange(0, size, each_has)
        statuses = (ratio > 1 + TOLERANCE).view(np.int8) * _PASS_TO_FAIL + _PASS
        return _of_rows(group, governing, 0, Each(statuses, ratio, spread(effect, size), spread(resistance, size)))


def _ends(values: Values) -> tuple[np.float64, np.float64]:
    return (values.min(), values.max()) if isinstance(values, ndarray) else (values, values)


def _of_rows(group: Group, governing: Index, gap: int, each: Each) -> Outcome:
    status, ratio, effect, resistance = each
    if len(governing) < len(status):
        status, ratio, effect, resistance = (
            status[governing],
            ratio[governing],
            effect[governing],
            resistance[governing],
        )
    return Outcome(status, ratio, effect, resistance, gap, governing, group, each)


class _Rows:
    """The state of a check's combinations while its conditions and sides are evaluated."""

    def __init__(self, check: CompiledCheck, frame: Frame, group: Group) -> None:
        self.check, self.frame, self.group, self.gaps = check, frame, group, frame.run.gaps
        size = len(group.owner)
        self.each = Each(np.full(size, PASS, np.int8), *np.full((3, size), np.nan))
        self.gap = np.zeros(size, np.intp)
        self.going = np.arange(size)  # the rows that no condition has excluded

    def _evaluate(self, source: Formula) -> tuple[Floats, Gap]:
        frame, count = self.group.frame, len(self.going)
        rows = None if count == frame.n else within(self.group.rows, self.going)
        value, gap = source.evaluate(frame, rows) if count else (NAN, 0)
        self._note(gap)
        return spread(value, count), gap

    def _note(self, gap: Gap) -> None:
        if not is_clear(gap):
            self.gap[self.going] = self.gaps.union(self.gap[self.going], gap)

    def _exclude(self, exclusions: list[_Exclusion]) -> None:
        for condition, status, cause, _ in exclusions:
            holds, gap = self._evaluate(condition)
            if anywhere(excluded := (holds == 0) & (gap == 0)):
                self.each.status[self.going[excluded]] = status
                self.gap[self.going[excluded]] = self.gaps.number([cause])
                self.going = self.going[~excluded]

    def _compare(self) -> Mask:
        """Whether each row holds, as far as its numbers are known."""
        (effect, gap), (resistance, lack) = self._evaluate(self.check.effect), self._evaluate(self.check.resistance)
        effect, resistance = np.where(gap == 0, effect, np.nan), np.where(lack == 0, resistance, np.nan)
        finite = np.isfinite(effect) & np.isfinite(resistance)
        if anywhere(endless := (gap == 0) & (lack == 0) & ~finite):
            self._note(only(endless, undefined(self.frame, self.check.key)))
        spent = finite & (resistance <= 0) & ((effect > 0) | (resistance < 0))
        if anywhere(spent):
            self._note(only(spent, self.gaps.of("fails", both("engine.no_resistance"), self.check.key)))
        utilisation = np.where(finite & ~spent, np.where(effect > 0, effect / resistance, 0.0), np.nan)
        for column, values in zip(self.each[1:], (utilisation, effect, resistance), strict=True):
            column[self.going] = np.where(np.isfinite(values), values, np.nan)
        return utilisation <= 1 + TOLERANCE

    def outcome(self, selection: Selection | None) -> Outcome:
        group = self.group
        self._exclude(self.check.needed)
        sure = self.gap == 0
        self._exclude(self.check.applies)
        holds = self._evaluate(self.check.holds)[0] != 0 if self.check.clause.holds else self._compare()
        gap = self.gap[self.going]
        by_cause = _STATUS_OF_CAUSE[self.gaps.kind(gap)] if anywhere(gap) else PASS
        self.each.status[self.going] = np.where(gap != 0, by_cause, np.where(holds, PASS, FAIL))
        if selection and len(sure):
            traits = self.each.status.astype(np.intp), self.gap, sure.astype(np.intp)
            selection.keep_each(group.frame, group.rows, group.owner, *traits)
        outcome = self._governing()
        outcome.surely_needed = np.bincount(group.owner, sure, self.frame.n) > 0
        return outcome

    def _governing(self) -> Outcome:
        gaps, group, each, count = self.gaps, self.group, self.each, self.frame.n
        status = np.full(count, NOT_NEEDED, np.int8)
        np.maximum.at(status, group.owner, each.status)
        deciding = each.status == status[group.owner]
        # A row without a number governs: no ratio may suggest that such a check is nearly met.
        score = np.where(deciding, np.where(np.isnan(each.utilisation), np.inf, each.utilisation), -np.inf)
        governing = largest(score, group.owner, count)
        gap = gaps.by_group(only(deciding, self.gap), group.owner, count)
        numbers = [pick(values, governing) for values in (each.utilisation, each.effect, each.resistance)]
        if anywhere(group.gap):
            unsure = (group.gap != 0) & (status < FAIL)
            gap = gaps.union(only(~unsure | (status == OPEN), gap), only(unsure, group.gap))
            status = np.where(unsure, _STATUS_OF_CAUSE[gaps.kind(group.gap)], status)
            numbers[0] = np.where(unsure, np.nan, numbers[0])
        utilisation, effect, resistance = (np.where(status == OUT_OF_SCOPE, np.nan, values) for values in numbers)
        return Outcome(status, utilisation, effect, resistance, gap, governing, group, each)


@once
def compiled_checks(program: Program) -> dict[str, CompiledCheck]:
    return {clause.id: CompiledCheck(program, key) for key, clause in program.every(Check).items()}


def _outcomes(frame: Frame, checks: Sequence[CompiledCheck], selection: Selection | None) -> dict[str, Outcome]:
    return {check.clause.id: check.evaluate(frame, selection) for check in checks}


def _evaluate(frame: Frame, checks: Sequence[CompiledCheck], some: Selection | None = None) -> dict[str, Outcome]:
    """The checks that run over very many combinations sift them together, so that they share their work."""
    if not frame.run.program.axes:
        return _outcomes(frame, checks, None)
    by_axis: dict[str | None, list[CompiledCheck]] = {}
    for check in checks:
        axis = some.axis if some and some.axis in check.span.axes else check.span.large_axis(frame.run)
        by_axis.setdefault(axis, []).append(check)
    found: dict[str, Outcome] = {}
    for axis, together in by_axis.items():
        evaluate = partial(_outcomes, frame, together)
        chosen = some if some and axis == some.axis else combinations.sift(frame, axis, evaluate) if axis else None
        found |= evaluate(chosen)
    return found if len(by_axis) == 1 else {check.clause.id: found[check.clause.id] for check in checks}


def evaluate_check(frame: Frame, key: str) -> Outcome:
    name = frame.run.program.rules[key]["id"]
    return _evaluate(frame, [compiled_checks(frame.run.program)[name]])[name]


def evaluate_checks(frame: Frame, some: Selection | None = None) -> dict[str, Outcome]:
    """With `some`, the checks run over just those combinations. That can find a failure, and proves no pass."""
    return _evaluate(frame, list(compiled_checks(frame.run.program).values()), some)


def refusals(frame: Frame) -> dict[str, Mask]:
    """For each rule that refuses impossible input, the rows that it refuses."""
    found, program = {}, frame.run.program
    for key, clause in program.every(Refusal).items():
        if anywhere(refused := is_true(formula(program, clause.when, key).evaluate(frame, None))):
            found[key] = spread(refused, frame.n)
    return found
