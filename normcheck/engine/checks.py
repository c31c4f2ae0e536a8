"""Evaluates checks, for every row of a frame at once."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from normcheck.base.texts import both
from normcheck.engine import axes
from normcheck.engine.axes import Group, Span
from normcheck.engine.columns import KINDS, NAN, TOLERANCE, Column, Index, everywhere, is_array, is_clear, only, spread
from normcheck.engine.formulas import undefined
from normcheck.engine.frames import Frame

# In rising order of precedence among the rows of one check.
NOT_NEEDED, PASS, OPEN, FAIL, OUT_OF_SCOPE = range(5)
STATUS_WORDS = ("not_applicable", "pass", "open", "fail", "not_applicable")
_STATUS_OF_CAUSE = np.array(
    [{"not_applicable": OUT_OF_SCOPE, "fails": FAIL}.get(kind, OPEN) for kind in KINDS] + [PASS]
)

_PASS, _PASS_TO_FAIL = np.array([PASS], np.int8), np.array([FAIL - PASS], np.int8)
_EXCLUSIONS = {"needed": (NOT_NEEDED, "engine.not_needed"), "applies": (OUT_OF_SCOPE, "engine.out_of_scope")}


@dataclass
class Outcome:
    """One check. The first arrays have an entry for each row of the frame; NaN stands for no number."""

    status: Any
    utilisation: Any
    effect: Any
    resistance: Any
    gap: Any
    governing: Index  # a position in `group`, or -1
    group: Group  # the combinations of all rows
    each: dict[str, Any]  # status, utilisation, effect and resistance for each of them
    surely_needed: Any = True  # false where it is not known whether the check is needed


def _exclusion(frame: Frame, key: str, condition: Any, text: str) -> int:
    cited = f" ({condition['clause']})" if "clause" in condition else ""
    return frame.run.gaps.of("not_applicable", both(text, condition=condition["label"], clause=cited), key)


class _Rows:
    """The state of a check's combinations while its conditions and sides are evaluated."""

    def __init__(self, group: Group, key: str) -> None:
        self.frame, self.rows, self.key = group.frame, group.frame.absolute(group.rows), key
        self.run, self.size = group.frame.run, len(group.owner)
        self.status = np.full(self.size, PASS)
        self.gap = np.zeros(self.size, np.int64)
        self.numbers = {name: np.full(self.size, np.nan) for name in ("utilisation", "effect", "resistance")}

    def evaluate(self, source: str, at: Index) -> tuple[Any, Any]:
        rows = None if len(at) == self.frame.n else self.rows[at]
        column: Column = self.run.program.formula(source, self.key).evaluate(self.frame, rows) if len(at) else (NAN, 0)
        return spread(column[0], len(at)), spread(column[1], len(at))

    def note(self, at: Index, gap: Any) -> None:
        if np.any(gap):
            self.gap[at] = self.run.gaps.union(self.gap[at], gap)

    def conditions(self, conditions: list[Any], at: Index, status: int, text: str) -> Index:
        """Gives `status` to the rows for which a condition is known not to hold, and returns the others."""
        for condition in conditions:
            holds, gap = self.evaluate(condition["holds"], at)
            excluded = (holds == 0) & (gap == 0)
            self.note(at, gap)
            if excluded.any():
                self.status[at[excluded]] = status
                self.gap[at[excluded]] = _exclusion(self.frame, self.key, condition, text)
                at = at[~excluded]
        return at

    def compare(self, clause: Any, at: Index) -> Any:
        """Whether each row holds, as far as its numbers are known."""
        (effect, gap), (resistance, lack) = self.evaluate(clause["effect"], at), self.evaluate(clause["resistance"], at)
        self.note(at, self.run.gaps.union(only(gap != 0, gap), only(lack != 0, lack)))
        effect, resistance = np.where(gap == 0, effect, np.nan), np.where(lack == 0, resistance, np.nan)
        known = (gap == 0) & (lack == 0)
        finite = np.isfinite(effect) & np.isfinite(resistance)
        if (known & ~finite).any():
            self.note(at, only(known & ~finite, undefined(self.frame, self.key)))
        spent = finite & (resistance <= 0) & ((effect > 0) | (resistance < 0))
        if spent.any():
            self.note(at, only(spent, self.run.gaps.of("fails", both("engine.no_resistance"), self.key)))
        utilisation = np.where(finite & ~spent, np.where(effect > 0, effect / resistance, 0.0), np.nan)
        for name, values in (("utilisation", utilisation), ("effect", effect), ("resistance", resistance)):
            self.numbers[name][at] = np.where(np.isfinite(values), values, np.nan)
        return utilisation <= 1 + TOLERANCE


def evaluate_check(frame: Frame, key: str) -> Outcome:
    run = frame.run
    clause: Any = run.program.rules[key]
    run.used[key] = None
    if key not in run.program.memo:
        run.program.memo[key] = Span(run.program, clause, key)
    group = run.program.memo[key].group(frame, None)
    if outcome := _ordinary(frame, group, clause, key):
        return outcome
    state = _Rows(group, key)
    at = np.arange(state.size)
    at = state.conditions(clause.get("needed", []), at, *_EXCLUSIONS["needed"])
    surely_needed = np.bincount(group.owner[at], state.gap[at] == 0, frame.n) > 0
    at = state.conditions(clause.get("applies", []), at, *_EXCLUSIONS["applies"])
    if "holds" in clause:
        value, gap = state.evaluate(clause["holds"], at)
        state.note(at, gap)
        holds = value != 0
    else:
        holds = state.compare(clause, at)
    gap = state.gap[at]
    by_cause = _STATUS_OF_CAUSE[run.gaps.kind(gap)] if gap.any() else PASS
    state.status[at] = np.where(gap != 0, by_cause, np.where(holds, PASS, FAIL))
    return replace(_governing(frame, group, state), surely_needed=surely_needed)


def _ordinary(frame: Frame, group: Group, clause: Any, key: str) -> Outcome | None:
    """A shorter way to the same outcome, where all rows have as many combinations, and none of them has a gap."""
    count, size, program = frame.n, len(group.owner), frame.run.program
    if not size or size % count or not is_clear(group.gap):
        return None
    each_has = size // count
    if count > 1 and group.frame is not frame and (np.bincount(group.owner, minlength=count) != each_has).any():
        return None
    for part, (status, text) in _EXCLUSIONS.items():
        for condition in clause.get(part, ()):
            holds, gap = program.formula(condition["holds"], key).evaluate(group.frame, group.rows)
            if is_clear(gap) and everywhere(holds):
                continue
            if not (is_clear(gap) and everywhere(holds == 0)):
                return None
            numbers = (np.full(size, value) for value in (status, NAN, NAN, NAN))
            return _of_rows(group, np.arange(0, size, each_has), _exclusion(frame, key, condition, text), *numbers)
    if "holds" in clause:
        return None
    effect, gap = program.formula(clause["effect"], key).evaluate(group.frame, group.rows)
    resistance, lack = program.formula(clause["resistance"], key).evaluate(group.frame, group.rows)
    if not (is_clear(gap) and is_clear(lack)):
        return None
    (least, most), (weakest, strongest) = _ends(effect), _ends(resistance)
    if not (0 <= least <= most < np.inf and 0 < weakest <= strongest < np.inf):
        return None
    ratio = spread(effect / resistance if least > 0 else effect / resistance + 0.0, size)
    governing = group.owner
    if each_has > 1:
        governing = ratio.reshape(count, each_has).argmax(axis=1) + np.arange(0, size, each_has)
    statuses = (ratio > 1 + TOLERANCE).view(np.int8) * _PASS_TO_FAIL + _PASS
    return _of_rows(group, governing, 0, statuses, ratio, spread(effect, size), spread(resistance, size))


def _ends(values: Any) -> tuple[Any, Any]:
    return (values.min(), values.max()) if is_array(values) else (values, values)


def _of_rows(group: Group, governing: Index, gap: int, *columns: Any) -> Outcome:
    status, ratio, effect, resistance = columns
    each = {"status": status, "utilisation": ratio, "effect": effect, "resistance": resistance}
    if len(governing) < len(status):
        status, ratio, effect, resistance = (values[governing] for values in columns)
    gaps = spread(gap, len(governing)) if gap else np.zeros(len(governing), np.int64)
    return Outcome(status, ratio, effect, resistance, gaps, governing, group, each)


def _governing(frame: Frame, group: Group, state: _Rows) -> Outcome:
    gaps, count = frame.run.gaps, frame.n
    each = {"status": state.status, **state.numbers}
    status = np.full(count, NOT_NEEDED)
    np.maximum.at(status, group.owner, state.status)
    deciding = state.status == status[group.owner]
    utilisation = state.numbers["utilisation"]
    # A row without a number governs: no ratio may suggest that such a check is nearly met.
    score = np.where(deciding, np.where(np.isnan(utilisation), np.inf, utilisation), -np.inf)
    governing = axes.largest(score, group.owner, count)
    gap = gaps.by_group(only(deciding, state.gap), group.owner, count)
    numbers = [
        axes.pick((values, 0), governing)[0] if state.size else np.full(count, np.nan)
        for values in state.numbers.values()
    ]
    if np.any(group.gap):
        unsure = (group.gap != 0) & (status < FAIL)
        status = np.where(unsure, _STATUS_OF_CAUSE[gaps.kind(group.gap)], status)
        gap = gaps.union(only(~unsure | (status == OPEN), gap), only(unsure, group.gap))
        numbers[0] = np.where(unsure, np.nan, numbers[0])
    numbers = [np.where(status == OUT_OF_SCOPE, np.nan, values) for values in numbers]
    return Outcome(status, numbers[0], numbers[1], numbers[2], spread(gap, count), governing, group, each)


def evaluate_checks(frame: Frame) -> dict[str, Outcome]:
    return {clause["id"]: evaluate_check(frame, key) for key, clause in frame.run.program.with_role("check").items()}


def refusals(frame: Frame) -> dict[str, Any]:
    """For each rule that refuses impossible input, the rows that it refuses."""
    found = {}
    for key, clause in frame.run.program.with_role("refusal").items():
        holds, gap = frame.run.program.formula(clause["when"], key).evaluate(frame, None)
        if np.any(refused := (holds != 0) & (gap == 0)):
            found[key] = spread(refused, frame.n)
    return found
