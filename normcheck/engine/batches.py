"""Draws the verdict for many variants of one element, piece by piece, so that memory does not grow with them."""

from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.engine import axes, checks, combinations
from normcheck.engine.checks import OPEN, OUT_OF_SCOPE, PASS, Statuses
from normcheck.engine.columns import (
    NAN,
    Cause,
    Floats,
    Gap,
    Index,
    Values,
    anywhere,
    is_clear,
    only,
    spread,
)
from normcheck.engine.frames import Frame, Run
from normcheck.engine.methods import variants
from normcheck.engine.program import Program
from normcheck.engine.scans import REFUSED, SOLVES_AT_ONCE, Columns, calls_solver
from normcheck.engine.verdict import Verdict

MOST_VARIANTS = 20_000  # longer columns leave the processor's cache
WIDEST_FRAME = 260_000


def reported(program: Program) -> dict[str, list[str]]:
    """The results that fit a cell, by their key in the JSON result. Of several names the first that applies counts."""
    found: dict[str, list[str]] = {}
    for name, key in program.reports.items():
        if program.unit(name) != "data":
            found.setdefault(key, []).append(name)
    return found


@struct
class Findings:
    """Arrays with an entry for each variant. NaN stands for no number, and REFUSED for no verdict or status."""

    verdict: Statuses
    status: dict[str, Statuses]
    utilisation: dict[str, Floats]
    results: dict[str, Floats]
    why: NDArray[np.int32]  # a place in `causes`: what leaves the verdict open, or fails a check without a number
    causes: dict[tuple[Cause, ...], int] = field(default_factory=lambda: {(): 0})
    refusals: list[tuple[str, Index]] = field(default_factory=list)  # a rule, and the variants that it refuses

    @staticmethod
    def blank(program: Program, count: int) -> "Findings":
        ids = [clause["id"] for clause in program.with_role("check").values()]
        return Findings(
            np.full(count, REFUSED, np.int8),
            {name: np.full(count, REFUSED, np.int8) for name in ids},
            {name: np.full(count, np.nan) for name in ids},
            {key: np.full(count, np.nan) for key in reported(program)},
            np.zeros(count, np.int32),
        )


def shaping_inputs(run: Run, shared: set[str]) -> set[str]:
    """The inputs that cannot differ within a frame, since the rows of an axis are found once for the element.

    Combinations are one such axis. Neighbours are the other: they see the `shared` inputs, and may see this element.
    """
    program, bits = run.program, combinations.shaped_by(run.program)
    for axis, clause in program.axes.items():
        if clause.others and len(run.site.runs) > 1:
            common = sum(program.bits[name] for name in shared)
            chosen_by = program.reads_of(clause.others.where)
            with np.errstate(all="ignore"):
                if not (chosen_by & common or len(axes.over_axis(run.root, None, axis).owner)):
                    continue
            theirs = chosen_by | program.reads_of(*clause.others.take.values())
            looks_back = any(
                theirs & program.bits[name]
                for name, bound in program.scope["bound"].items()
                if bound["like"]  # what an `others` axis takes
            )
            bits |= theirs if looks_back else theirs & common
    return {name for name in program.inputs if bits & program.bits[name]}


def evaluate(run: Run, columns: Columns, rows: Index, findings: Findings) -> int:
    """Takes the first of `rows`, which are ascending places in the columns and the findings, and says how many.

    Each piece shows how many variants fit into the next.
    """
    rows, site = rows[: run.variants_at_once], run.site
    site.widest = 1
    with np.errstate(all="ignore"):
        checked = _evaluate(run, columns, rows, findings)
    if checked:
        fitting = max(1, WIDEST_FRAME * checked // site.widest)
        run.variants_at_once = min(fitting, SOLVES_AT_ONCE if calls_solver(run) else MOST_VARIANTS)
    return len(rows)


def _frame(run: Run, columns: Columns, rows: Index) -> tuple[Frame, slice | Index]:
    place = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] == len(rows) - 1 else rows
    return variants(run, len(rows), {key: column[place] for key, column in columns.items()}), place


def _evaluate(run: Run, columns: Columns, rows: Index, findings: Findings) -> int:
    """Returns how many variants were checked. One that is refused never reaches a check."""
    frame, place = _frame(run, columns, rows)
    if refused := checks.refusals(frame):
        findings.refusals += [(key, rows[mask]) for key, mask in refused.items()]
        frame.release()
        rows = rows[~np.any(list(refused.values()), axis=0)]
        if not len(rows):
            return 0
        frame, place = _frame(run, columns, rows)
    verdict = Verdict(frame)
    findings.verdict[place] = verdict.status
    for name, outcome in verdict.outcomes.items():
        findings.status[name][place] = outcome.status
        findings.utilisation[name][place] = outcome.utilisation
    for key, candidates in reported(run.program).items():
        findings.results[key][place] = _result(frame, candidates)
    if not is_clear(gap := _deciding_gaps(run, verdict)):
        numbers, back = np.unique(spread(gap, len(rows)), return_inverse=True)
        causes = [tuple(run.gaps.causes(number)) for number in numbers.tolist()]
        findings.why[place] = np.array([findings.causes.setdefault(key, len(findings.causes)) for key in causes])[back]
    frame.release()
    return len(rows)


def _result(frame: Frame, candidates: list[str]) -> Values:
    value, gap = frame.get(candidates[0])
    if is_clear(gap):
        return value
    excluded = frame.run.gaps.has("not_applicable", gap)
    otherwise = _result(frame, candidates[1:]) if candidates[1:] and anywhere(excluded) else NAN
    return np.where(gap == 0, value, np.where(excluded, otherwise, NAN))


def _deciding_gaps(run: Run, verdict: Verdict) -> Gap:
    gap: Gap = 0
    for name, outcome in verdict.outcomes.items():
        if anywhere(outcome.gap) and anywhere(outcome.status > PASS):
            as_verdict = np.where(outcome.status == OUT_OF_SCOPE, OPEN, outcome.status) == verdict.status
            gap = run.gaps.union(gap, only(as_verdict & (verdict.status > PASS) & verdict.decides(name), outcome.gap))
    return gap
