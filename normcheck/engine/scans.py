"""Evaluates many variants of one element, in pieces that fit the memory, and finds the loads that it may carry."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.engine import checks, inputs
from normcheck.engine.checks import FAIL, NOT_NEEDED, OPEN, PASS, Statuses
from normcheck.engine.columns import Floats, Index, Sort, spread
from normcheck.engine.frames import Run
from normcheck.engine.methods import Columns as Columns
from normcheck.engine.methods import variants
from normcheck.engine.program import once
from normcheck.engine.verdict import Verdict
from normcheck.rulebook.language.roles import Loading

Key = TypeVar("Key")
REFUSED = -1  # in place of a verdict: the rules refuse this variant as impossible
COMBINATIONS_AT_ONCE = 60_000
SOLVES_AT_ONCE = 8
FACTORS = 2.0 ** (np.arange(-20, 21) / 2)
_AS_GIVEN = 20  # the place of the factor 1
_CUTS = np.arange(1, 4) / 4


@struct
class Scan:
    """Arrays with an entry for each variant. A value that is not known is NaN."""

    verdict: Statuses
    status: dict[str, Statuses]
    utilisation: dict[str, Floats]
    values: dict[str, Floats]

    @staticmethod
    def of(judged: Verdict, names: Sequence[str] = ()) -> "Scan":
        frame, outcomes, verdict = judged.frame, judged.outcomes, judged.status
        for refused in checks.refusals(frame).values() if frame.parent else ():
            verdict = np.where(refused, REFUSED, verdict)
        found = {name: frame.get(name) for name in names}
        return Scan(
            verdict,
            {name: np.where(verdict == REFUSED, NOT_NEEDED, outcome.status) for name, outcome in outcomes.items()},
            {name: outcome.utilisation for name, outcome in outcomes.items()},
            {name: np.where(spread(gap, frame.n) == 0, value, np.nan) for name, (value, gap) in found.items()},
        )

    def only(self, row: int) -> "Scan":
        def cut(columns: dict[str, NDArray[Sort]]) -> dict[str, NDArray[Sort]]:
            return {name: column[row : row + 1] for name, column in columns.items()}

        return Scan(self.verdict[row : row + 1], cut(self.status), cut(self.utilisation), cut(self.values))

    @staticmethod
    def joined(parts: Sequence["Scan"]) -> "Scan":
        return Scan(
            np.concatenate([part.verdict for part in parts]),
            _joined([part.status for part in parts]),
            _joined([part.utilisation for part in parts]),
            _joined([part.values for part in parts]),
        )


def _joined(parts: list[dict[str, NDArray[Sort]]]) -> dict[str, NDArray[Sort]]:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def calls_solver(run: Run) -> bool:
    return any("solve" in run.program.rules.get(name, ()) for name in run.used)


@once
def piece_size(run: Run) -> int:
    """Few variants at once where each has many combinations or calls a solver."""
    with np.errstate(all="ignore"):
        outcomes = checks.evaluate_checks(run.root).values()
    size = COMBINATIONS_AT_ONCE // max([30, *(outcome.tried or len(outcome.group.owner) for outcome in outcomes)])
    return max(1, min(size, SOLVES_AT_ONCE) if calls_solver(run) else size)


def _scan_piece(run: Run, count: int, columns: Columns, names: Sequence[str]) -> Scan:
    frame = variants(run, count, columns)
    with np.errstate(all="ignore"):
        scan = Scan.of(Verdict(frame), names)
    frame.release()
    return scan


def pieces(run: Run, count: int, columns: Columns, names: Sequence[str] = ()) -> Iterator[Scan]:
    size = piece_size(run) if count > 2 else 2  # finding it costs as much as one variant
    for start in range(0, count, size):
        part = {key: column[start : start + size] for key, column in columns.items()}
        yield _scan_piece(run, min(size, count - start), part, names)


def loading(run: Run) -> Loading | None:
    """The rule that says which inputs are loads; None if the code has none for this element."""
    return next((rule for rule in run.program.every(Loading).values() if not _given(run, rule.unless_given)), None)


@once
def given_loads(run: Run) -> dict[tuple[str, int | None], float]:
    return _given(run, rule.loads) if (rule := loading(run)) else {}


def _given(run: Run, names: Sequence[str]) -> dict[tuple[str, int | None], float]:
    found: dict[tuple[str, int | None], float] = {}
    for name in names:
        axis = run.program.inputs[name]["axis"]
        default = inputs.default_of(run.program, name)
        for item, given in enumerate(inputs.given_values(run.program, run.element, name)):
            value, gap = inputs.single(run, name, item) if given is None and default else (given, 0)
            if not gap and value:
                found[name, item if axis else None] = float(inputs.encode(run, value))
    return found


def loaded(run: Run, cases: Columns, case: Index | None, factors: Floats, names: Sequence[str] = ()) -> Scan:
    """For each row, the variant `case` of `cases` under the given loads times a factor."""
    columns = {key: column[case] for key, column in cases.items()}
    columns |= {key: load * factors for key, load in given_loads(run).items()}
    return Scan.joined(list(pieces(run, len(factors), columns, names)))


Test = Callable[[Scan], Statuses]  # PASS where it holds, FAIL where it is known not to, anything else otherwise


@struct
class Limit:
    """For each case, the highest factor found to hold and the next one tried, with what the test said there.

    `factor` is NaN where none up to 1 holds, and infinite where all from 1 on do.
    """

    factor: Floats
    beyond: Floats
    ending: Statuses


def _bracket(said: Statuses) -> Limit:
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
    run: Run, count: int, cases: Columns, tests: Mapping[Key, Test], names: Sequence[str] = (), rounds: int = 7
) -> dict[Key, Limit]:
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


def turning_check(scan: Scan, good: int, bad: int) -> str | None:
    """Of the checks that are worse in one variant than in the other: one that fails, with the highest ratio."""

    def weight(name: str) -> tuple[bool, float]:
        return scan.status[name][bad] == FAIL, float(np.nan_to_num(scan.utilisation[name][good]))

    turned = [
        name for name, status in scan.status.items() if status[good] <= OPEN and status[bad] > max(status[good], PASS)
    ]
    return max(turned, key=weight, default=None)
