"""How much load an element may carry: the factor on all its loads up to which it passes."""

from dataclasses import dataclass, field
from math import isfinite, isnan

import numpy as np

from normcheck.engine import inputs, scans
from normcheck.engine.checks import FAIL, OPEN, PASS
from normcheck.engine.frames import Run
from normcheck.engine.scans import Limit, Test
from normcheck.studies.variants import strict_verdict

HALVINGS_WHERE_DEAR = 6  # to 1 %; otherwise the factor has four digits
MAX_COMBINATIONS_IN_FULL = 1000  # of all elements together
_PASSES, _NOTHING_FAILS = ":passes", ":nothing fails"


@dataclass
class Allowance:
    """`status` is `pass` where the element passes at `factor`, and `fail` where it fails under any part of its loads.

    It is `open` where checks that could not be made hide the limit. `factor` is then merely where another check fails.
    """

    status: str
    factor: float | None = None  # rounded down to about four digits; None where nothing sets a limit
    load: float | None = None  # the sum of the downward loads at that factor
    free: float | None = None  # what may be added to the given ones; negative where they are too much
    governing: str | None = None
    at_least: bool = False  # beyond `factor` a check becomes open, and none fails
    unit: str = "kN"  # of `load` and `free`
    of: str = ""  # the input that `load` is the sum of
    by_check: dict[str, float] = field(default_factory=dict)  # the factor at which each check begins to fail


def allowance(run: Run, among: int = 1) -> Allowance | None:
    """None where the rules name no loads or checks for the element. Start the run with `keep=False`.

    `among` is the number of elements that are asked. Where that is dear, the single checks get no factor of their own.
    """
    if not (run.program.with_role("check") and scans.given_loads(run)):
        return None
    checks = scans.check_tests(run)
    tests: dict[str, Test] = {
        _PASSES: lambda scan: strict_verdict(scan, run.program),
        _NOTHING_FAILS: lambda scan: np.where((said := strict_verdict(scan, run.program)) == OPEN, PASS, said),
    }
    combinations = scans.COMBINATIONS_AT_ONCE // scans.piece_size(run)  # also shows whether the checks call a solver
    if scans.calls_solver(run) or combinations * among > MAX_COMBINATIONS_IN_FULL:
        checks, found = {}, scans.limits_one_by_one(run, tests, HALVINGS_WHERE_DEAR)
    else:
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
        both_sides = scans.loaded(run, {}, None, np.array([factor, limit.beyond[0]]))
        found.factor, found.governing = factor, scans.turning_check(both_sides, 0, 1)
        found.of = next(name for name, _ in scans.given_loads(run))
        found.unit = run.program.unit(found.of)
        if given := _main_load(run, found.of):
            found.load = factor * given
            found.free = found.load - given if found.status == "pass" else None
    return found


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
