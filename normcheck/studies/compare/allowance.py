"""How much load an element may carry: the factor on all its loads up to which it passes."""

from collections.abc import Sequence
from dataclasses import field
from math import isfinite, isnan

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine import inputs, scans
from normcheck.engine.checks import FAIL, OPEN, PASS
from normcheck.engine.columns import Index, Mask
from normcheck.engine.frames import Run
from normcheck.engine.load_search import LoadSearch, Start
from normcheck.engine.scans import Limit, Scan, Test
from normcheck.studies.variants import counted_checks, strict_verdict

MAX_COMBINATIONS_IN_FULL = 1000  # of all elements together
_PASSES, _NOTHING_FAILS = ":passes", ":nothing fails"


@struct
class Allowance:
    """`status` is `pass` where the element passes at `factor`, and `fail` where it fails under any part of its loads.

    It is `open` where checks that could not be made hide the limit. `factor` is then merely where another check fails.
    """

    status: str
    factor: float | None = None  # rounded down; None where nothing sets a limit
    load: float | None = None  # the sum of the downward loads at that factor
    free: float | None = None  # what may be added to the given ones; negative where they are too much
    governing: str | None = None
    at_least: bool = False  # beyond `factor` a check becomes open, and none fails
    unit: str = "kN"  # of `load` and `free`
    of: str = ""  # the input that `load` is the sum of
    by_check: dict[str, float] = field(default_factory=dict)  # the factor at which each check begins to fail


def allowances(run: Run, start: Start, members: Sequence[Run], among: int) -> list[Allowance | None]:
    """For like elements, which `run` has evaluated together. None where the rules name no loads or checks for one.

    `among` is the number of elements that are asked. Where a scan of each is dear, the factor is only searched for.
    """
    is_dear = scans.calls_solver(run) or max(30, start.combinations) * among > MAX_COMBINATIONS_IN_FULL
    loads = [scans.given_loads(own) if run.program.with_role("check") else {} for own in members]
    if not is_dear:
        return [scanned(own.untraced()) if given else None for own, given in zip(members, loads, strict=True)]
    found: list[Allowance | None] = [None] * len(members)
    alike: dict[tuple[str, ...], list[int]] = {}  # a load outside a list is varied for all rows or for none
    for row, given in enumerate(loads):
        alike.setdefault(tuple(name for name, item in given if item is None), []).extend([row] * bool(given))
    run = run.untraced()
    for rows in filter(None, alike.values()):
        keys = dict.fromkeys(key for row in rows for key in loads[row])
        columns = {key: np.array([given.get(key, np.nan) for given in loads]) for key in keys}
        search = LoadSearch(run, start, columns, _Holds(run, start), counted_checks(run.program))
        for row, (factor, both_sides) in zip(rows, search.ends(np.array(rows)), strict=True):
            at_limit, beyond = strict_verdict(both_sides, run.program)
            status = "fail" if isnan(factor) else "pass" if at_limit == PASS else "open"
            found[row] = allowed = Allowance(
                status, at_least=bool(isfinite(factor) and (at_limit, beyond) == (PASS, OPEN))
            )
            _complete(members[row], factor, both_sides, allowed)
    return found


class _Holds:
    """An element that passes must go on passing. Of the others it is asked that nothing fails."""

    def __init__(self, run: Run, start: Start) -> None:
        self.program = run.program
        self.worst = np.minimum(strict_verdict(start.scan, run.program), OPEN)

    def __call__(self, scan: Scan, members: Index) -> Mask:
        said = strict_verdict(scan, self.program)
        return (said >= PASS) & (said <= self.worst[members])


def scanned(run: Run) -> Allowance:
    """To four digits, and with a factor for each check. The run must keep no trace."""
    checks = scans.check_tests(run)
    tests: dict[str, Test] = {
        _PASSES: lambda scan: strict_verdict(scan, run.program),
        _NOTHING_FAILS: lambda scan: np.where((said := strict_verdict(scan, run.program)) == OPEN, PASS, said),
    }
    found = scans.limits(run, 1, {}, tests | checks)
    ending_in_failure = {name: float(found[name].factor[0]) for name in checks if found[name].ending[0] == FAIL}
    by_check = {name: factor for name, factor in ending_in_failure.items() if isfinite(factor)}
    passes, unrefuted = found[_PASSES], found[_NOTHING_FAILS]
    ends_open = bool(isfinite(passes.factor[0]) and passes.ending[0] == OPEN)
    # A small load may pass without an input that the given load needs. That is no limit of the ground.
    if not isnan(passes.factor[0]) and not (ends_open and passes.factor[0] < 1):
        return _at(run, passes, Allowance("pass", at_least=ends_open, by_check=by_check))
    return _at(run, unrefuted, Allowance("fail" if isnan(unrefuted.factor[0]) else "open", by_check=by_check))


def _at(run: Run, limit: Limit, found: Allowance) -> Allowance:
    if isfinite(factor := float(limit.factor[0])):
        _complete(run, factor, scans.loaded(run, {}, None, np.array([factor, limit.beyond[0]])), found)
    return found


def _complete(run: Run, factor: float, both_sides: Scan, found: Allowance) -> None:
    if isfinite(factor):
        found.factor, found.governing = factor, scans.turning_check(both_sides, 0, 1)
        found.of = next(name for name, _ in scans.given_loads(run))
        found.unit = run.program.unit(found.of)
        if given := _main_load(run, found.of):
            found.load = factor * given
            found.free = found.load - given if found.status == "pass" else None


def _main_load(run: Run, main: str) -> float:
    """The sum of its positive values. Of actions that exclude each other, and of pressures, the greatest counts."""
    axis = run.program.scope["inputs"][main]["axis"]
    greatest: dict[object, float] = {}
    for (name, item), load in scans.given_loads(run).items():
        if name == main:
            group = item if item is None else inputs.records(run, axis)[item].values.get("exclusive", item)
            greatest[group] = max(greatest.get(group, 0), load)
    is_pressure = run.program.unit(main).endswith("m2")
    return max(greatest.values()) if is_pressure else sum(greatest.values())
