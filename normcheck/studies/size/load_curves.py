"""The numbers of the footing diagram: over the sizes of a search, how much load each check allows."""

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.engine import scans
from normcheck.engine.checks import FAIL, OPEN, PASS
from normcheck.engine.figures import values_of
from normcheck.engine.scans import REFUSED, Scan, Test
from normcheck.studies.size.grid import Grid, Numbers
from normcheck.studies.variants import Statuses, Variants, strict_verdict

MOST_POINTS, FEWEST_POINTS = 32, 5
ROUNDS = 4  # a limit is then at most 0.2 % too low
_ALLOWED = None


@struct
class LoadCurves:
    """Each curve holds the value that the rules plot, or the load factor if they name none. NaN is no value."""

    places: NDArray[np.intp]  # on the grid
    given: Numbers  # under the loads of the project
    allowed: Numbers  # up to which the element passes
    by_check: dict[str, Numbers]  # at which that check begins to fail
    contoured: str | None  # the name of the result that has contours
    contours: dict[float, Numbers]  # at which it reaches each value


def shown_places(grid: Grid, place: int, count: int) -> NDArray[np.intp]:
    """From the grid's start to well past the answer, which is among them."""
    end = int(np.searchsorted(grid.main, 2.5 * grid.main[place], "right")) - 1
    end = min(max(end, place + 10), len(grid.main) - 1)
    return np.union1d(np.linspace(0, end, count).round().astype(int), [place])


def _at_most(name: str, limit: float) -> Test:
    def test(scan: Scan) -> Statuses:
        value = np.where(scan.verdict == REFUSED, np.nan, scan.values[name])
        return np.select([value <= limit, value > limit], [PASS, FAIL], OPEN)

    return test


def load_curves(variants: Variants, grid: Grid, place: int) -> LoadCurves | None:
    """None without loads, and where so many combinations or solver runs would take minutes."""
    run = variants.run
    rule, count = scans.loading(run), min(scans.piece_size(run) // 12, MOST_POINTS)
    if not rule or not scans.given_loads(run) or count < FEWEST_POINTS:
        return None
    places = shown_places(grid, place, count)
    cases, contours = variants.in_last_stage(len(places), grid.columns(places)), rule.contours
    results = {each["reports"]: name for name, each in run.program.with_role("defines").items() if "reports" in each}
    contoured = results.get(contours.result) if contours else None
    levels = [values_of(run.root, None, source, f"loading:{rule.id}")[0] for source in contours.at] if contours else []
    tests: dict[str | float | None, Test] = {_ALLOWED: lambda scan: strict_verdict(scan, run.program)}
    tests.update(scans.check_tests(run).items())
    tests |= {level: _at_most(contoured, level) for level in levels if contoured and level is not None}
    limits = scans.limits(run, len(places), cases, tests, [contoured] if contoured else [], ROUNDS)

    def plotted(factors: Numbers) -> Numbers:
        curve, rows = np.full(len(places), np.nan), np.flatnonzero(np.isfinite(factors))
        if len(rows) and rule.plots:
            curve[rows] = scans.loaded(run, cases, rows, factors[rows], [rule.plots]).values[rule.plots]
        else:
            curve[rows] = factors[rows]
        return curve

    # A curve that ends where a value becomes unknown would pass for a limit of the ground.
    curves = {
        key: plotted(np.where((limit.ending == FAIL) | (key is _ALLOWED), limit.factor, np.nan))
        for key, limit in limits.items()
    }
    drawn = {key: curve for key, curve in curves.items() if np.isfinite(curve).any()}
    return LoadCurves(
        places,
        plotted(np.ones(len(places))),
        curves[_ALLOWED],
        {key: curve for key, curve in drawn.items() if isinstance(key, str)},
        contoured,
        {key: curve for key, curve in drawn.items() if isinstance(key, float)},
    )
