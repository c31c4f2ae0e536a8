"""One element with other sizes or loads than those given, through all the stages in which it exists."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from normcheck.engine import scans
from normcheck.engine.checks import FAIL, OPEN
from normcheck.engine.cohorts import cohorts
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.engine.program import Program
from normcheck.engine.scans import REFUSED, Columns, Scan
from normcheck.project.reader import Project
from normcheck.rulebook.book import Book
from normcheck.rulebook.language.roles import Check, Routes
from normcheck.studies.check import earlier_inputs, stages_of

Statuses = NDArray[np.int64]


def counted_checks(program: Program) -> list[str]:
    """All but those of a shortcut, which may fail where the calculation holds."""
    routes = (route for clause in program.every(Routes).values() for route in clause.any_of)
    shortcuts = {name for route in routes if route.shortcut for name in route.checks}
    return [clause.id for clause in program.every(Check).values() if clause.id not in shortcuts]


def strict_verdict(scan: Scan, program: Program) -> Statuses:
    """The verdict, but FAIL where it is open only because a shortcut holds against a check that fails."""
    fails = reduce(np.logical_or, (scan.status[name] == FAIL for name in counted_checks(program)), np.False_)
    return np.where((scan.verdict == OPEN) & fails, FAIL, scan.verdict)


def worst_verdict(verdicts: Sequence[Statuses]) -> Statuses:
    stacked = np.array(verdicts)
    return np.where((stacked == REFUSED).any(axis=0), REFUSED, stacked.max(axis=0))


class Variants:
    """`runs` holds the element's run in each stage in which it exists."""

    def __init__(self, runs: list[Run], *, is_new: bool) -> None:
        self.runs, self.run, self.is_new = runs, runs[-1], is_new
        self.program = self.run.program
        earlier = earlier_inputs(self.program.book, self.run.element.kind)
        reported = {key: name for name, key in self.program.reports.items()}
        self._carried = {name: reported[key] for name, key in earlier.items() if key in reported}

    @property
    def at_once(self) -> int:
        return min(scans.piece_size(run) for run in self.runs)

    def scan(self, count: int, columns: Columns) -> Scan:
        """Each variant with its worst verdict, status and utilisation of all stages."""
        found = [scan for _, scan in self._by_stage(count, columns)]
        if len(found) == 1:
            return found[0]
        status = {name: np.max([scan.status[name] for scan in found], axis=0) for name in found[0].status}
        ratios = {name: np.fmax.reduce([scan.utilisation[name] for scan in found]) for name in found[0].status}
        return Scan(worst_verdict([scan.verdict for scan in found]), status, ratios, found[-1].values)

    def in_last_stage(self, count: int, columns: Columns) -> Columns:
        """The columns, with what each variant brings along from the stage before."""
        if len(self.runs) == 1 and not self.is_new:
            return columns
        return [given for given, _ in self._by_stage(count, columns)][-1]

    def _by_stage(self, count: int, columns: Columns) -> Iterator[tuple[Columns, Scan]]:
        before: Columns = {(name, None): np.zeros(count) for name in self._carried if self.is_new}
        for run in self.runs:
            wanted = list(self._carried.values()) if run is not self.run else []
            known = {key: column for key, column in before.items() if not np.isnan(column).all()}
            scan = Scan.joined(list(scans.pieces(run, count, columns | known, wanted)))
            yield columns | known, scan
            before = {(name, None): scan.values[result] for name, result in self._carried.items() if wanted}


def variants_of(project: Project, book: Book, *, alone: bool = False) -> dict[str, Variants]:
    """For each element by its id. With `alone`, none has neighbours."""
    runs: dict[str, list[Run]] = {}
    states = stages_of(project, book)
    for state in states:
        for site in [[element] for element in state.elements] if alone else [state.elements]:
            of_site = start_runs(book, site, keep=False)
            cohorts(of_site)  # so that what is taken from the neighbours is computed for all at once
            for run in of_site:
                runs.setdefault(run.element.id, []).append(run)
    from_the_start = {element.id for element in states[0].elements}
    return {name: Variants(found, is_new=name not in from_the_start) for name, found in runs.items()}
