"""Evaluates many variants of one element, in pieces that fit the memory, and finds the loads that it may carry."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.engine import axes, checks, inputs
from normcheck.engine.checks import FAIL, NOT_NEEDED, OPEN, PASS
from normcheck.engine.columns import spread
from normcheck.engine.frames import Run
from normcheck.engine.methods import variants
from normcheck.engine.verdict import judge

Columns = dict[tuple[str, int | None], Any]
REFUSED = -1  # in place of a verdict: the rules refuse this variant as impossible
COMBINATIONS_AT_ONCE = 60_000
SOLVES_AT_ONCE = 8
FACTORS = 2.0 ** (np.arange(-20, 21) / 2)
_AS_GIVEN = 20  # the place of the factor 1
_CUTS = np.arange(1, 4) / 4


@dataclass
class Scan:
    """Arrays with an entry for each variant. A value that is not known is NaN."""

    verdict: Any
    status: dict[str, Any]
    utilisation: dict[str, Any]
    values: dict[str, Any]

    @staticmethod
    def joined(parts: Sequence["Scan"]) -> "Scan":
        def join(field: str) -> dict[str, Any]:
            names = getattr(parts[0], field)
            return {name: np.concatenate([getattr(part, field)[name] for part in parts]) for name in names}

        verdict = np.concatenate([part.verdict for part in parts])
        return Scan(verdict, join("status"), join("utilisation"), join("values"))


def piece_size(run: Run) -> int:
    """Few variants at once where each has many combinations or calls a solver."""
    if "piece" not in run.memo:
        with np.errstate(all="ignore"):
            outcomes = checks.evaluate_checks(run.root)
        size = COMBINATIONS_AT_ONCE // max([30, *(len(outcome.group.owner) for outcome in outcomes.values())])
        solves = any("solve" in run.program.rules[name] for name in run.used)
        run.memo["piece"] = max(1, min(size, SOLVES_AT_ONCE) if solves else size)
    return int(run.memo["piece"])


def _scan_piece(run: Run, count: int, columns: Columns, names: Sequence[str]) -> Scan:
    frame = variants(run, count, columns)
    with np.errstate(all="ignore"):
        judged = judge(frame)
        outcomes, verdict = judged.outcomes, judged.status
        for refused in checks.refusals(frame).values():
            verdict = np.where(refused, REFUSED, verdict)
        found = {name: frame.get(name) for name in names}
    frame.release()
    return Scan(
        verdict,
        {name: np.where(verdict == REFUSED, NOT_NEEDED, outcome.status) for name, outcome in outcomes.items()},
        {name: outcome.utilisation for name, outcome in outcomes.items()},
        {name: np.where(spread(gap, count) == 0, value, np.nan) for name, (value, gap) in found.items()},
    )


def pieces(run: Run, count: int, columns: Columns, names: Sequence[str] = ()) -> Iterator[Scan]:
    size = piece_size(run)
    for start in range(0, count, size):
        part = {key: column[start : start + size] for key, column in columns.items()}
        yield _scan_piece(run, min(size, count - start), part, names)


def loading(run: Run) -> Any:
    """The rule that says which inputs are loads; None if the code has none for this kind of element."""
    return next(iter(run.program.with_role("loading").values()), None)


def given_loads(run: Run) -> dict[tuple[str, int | None], float]:
    found: dict[tuple[str, int | None], float] = {}
    for name in (loading(run) or {}).get("loads", []):
        axis = run.program.scope["inputs"][name]["axis"]
        for item in range(len(axes.records(run, axis))) if axis else (None,):
            value, gap, _ = inputs.single(run, name, item or 0)
            if not gap and value:
                found[name, item] = float(value)
    return found


def loaded(run: Run, cases: Columns, case: Any, factors: Any, names: Sequence[str] = ()) -> Scan:
    """For each row, the variant `case` of `cases` under the given loads times a factor."""
    columns = {key: column[case] for key, column in cases.items()}
    columns |= {key: load * factors for key, load in given_loads(run).items()}
    return Scan.joined(list(pieces(run, len(factors), columns, names)))


Test = Callable[[Scan], Any]  # PASS where it holds, FAIL where it is known not to, anything else otherwise


@dataclass
class Limit:
    """For each case, the highest factor found to hold and the next one tried, with what the test said there.

    `factor` is NaN where none up to 1 holds, and infinite where all from 1 on do.
    """

    factor: Any
    beyond: Any
    ending: Any


def _bracket(said: Any) -> Limit:
    """The upper end of the stretch of factors that holds and contains 1, or else of the nearest one below."""
    holds = said == PASS
    ends = holds & ~np.pad(holds[:, 1:], ((0, 0), (0, 1)))
    above = _AS_GIVEN + ends[:, _AS_GIVEN:].argmax(axis=1)
    below = _AS_GIVEN - ends[:, _AS_GIVEN::-1].argmax(axis=1)
    last = np.where(holds[:, _AS_GIVEN], above, below)
    following = np.minimum(last + 1, len(FACTORS) - 1)
    factor = np.where(last == following, np.inf, FACTORS[last])
    factor = np.where(holds[:, : _AS_GIVEN + 1].any(axis=1), factor, np.nan)
    return Limit(factor, FACTORS[following], said[np.arange(len(said)), following])


def limits(
    run: Run, count: int, cases: Columns, tests: Mapping[Any, Test], names: Sequence[str] = (), rounds: int = 7
) -> dict[Any, Limit]:
    """Scans the factor from 1/1024 to 1024, then narrows each limit to a quarter in every round."""
    scan = loaded(run, cases, np.repeat(np.arange(count), len(FACTORS)), np.tile(FACTORS, count), names)
    found = {key: _bracket(test(scan).reshape(count, -1)) for key, test in tests.items()}
    bounded = {key: rows for key, limit in found.items() if len(rows := np.flatnonzero(np.isfinite(limit.factor)))}
    for _ in range(rounds if bounded else 0):
        trials = {
            key: found[key].factor[rows, None] + np.outer((found[key].beyond - found[key].factor)[rows], _CUTS)
            for key, rows in bounded.items()
        }
        case = np.repeat(np.concatenate(list(bounded.values())), len(_CUTS))
        scan, start = loaded(run, cases, case, np.concatenate(list(trials.values())).ravel(), names), 0
        for key, rows in bounded.items():
            limit, tried = found[key], trials[key]
            said = np.column_stack(
                [tests[key](scan)[start : start + tried.size].reshape(tried.shape), limit.ending[rows]]
            )
            points = np.column_stack([limit.factor[rows], tried, limit.beyond[rows]])
            each, stop = np.arange(len(rows)), (said != PASS).argmax(axis=1)
            limit.factor[rows], limit.beyond[rows] = points[each, stop], points[each, stop + 1]
            limit.ending[rows], start = said[each, stop], start + tried.size
    return found


def check_tests(run: Run) -> dict[str, Test]:
    def test(name: str) -> Test:
        return lambda scan: scan.status[name]

    return {clause["id"]: test(clause["id"]) for clause in run.program.with_role("check").values()}


@dataclass(frozen=True)
class LoadFactor:
    """`status` is `pass` where the element passes at `factor`. It is `open` where it passes at no factor up to 1,
    and `factor` is merely the highest at which nothing fails; `fail` where it fails at all of them."""

    status: str
    factor: float | None  # infinite where no load up to 1024 times the given one stops it
    governing: str | None  # the check that ends it
    by_check: dict[str, float]  # the factor at which each check begins to fail, for those that have one


def load_factor(run: Run) -> LoadFactor | None:
    """The factor on all loads of an element that its code allows, rounded down to about four digits.

    None where the rules name no loads for this kind of element, or all are zero. The run must not be one whose
    trace or assumptions are wanted afterwards: start it with `keep=False`.
    """
    if not given_loads(run):
        return None
    tests: dict[Any, Test] = {
        PASS: lambda scan: scan.verdict,
        OPEN: lambda scan: np.where(scan.verdict == OPEN, PASS, scan.verdict),
    }
    found = limits(run, 1, {}, tests | check_tests(run))
    by_check = {
        name: float(found[name].factor[0])
        for name in check_tests(run)
        if np.isfinite(found[name].factor[0]) and found[name].ending[0] == FAIL
    }
    for level in (PASS, OPEN):
        factor, beyond = found[level].factor[0], found[level].beyond[0]
        if not np.isnan(factor):
            ends = np.array([factor, beyond])
            governing = turning_check(loaded(run, {}, None, ends), 0, 1) if np.isfinite(factor) else None
            return LoadFactor(checks.STATUS_WORDS[level], float(factor), governing, by_check)
    return LoadFactor("fail", None, None, by_check)


def turning_check(scan: Scan, good: int, bad: int) -> str | None:
    """Of the checks that are worse in one variant than in the other: one that fails, with the highest ratio."""

    def weight(name: str) -> tuple[bool, float]:
        return scan.status[name][bad] == FAIL, float(np.nan_to_num(scan.utilisation[name][good]))

    turned = [
        name for name, status in scan.status.items() if status[good] <= OPEN and status[bad] > max(status[good], PASS)
    ]
    return max(turned, key=weight, default=None)
