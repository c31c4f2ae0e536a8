"""Checks the rows of a batch, in each stage in which the element exists."""

import gc
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import shorten
from normcheck.base.texts import both
from normcheck.engine import batches
from normcheck.engine.batches import Findings
from normcheck.engine.checks import FAIL, OPEN, OUT_OF_SCOPE
from normcheck.engine.columns import Index
from normcheck.engine.frames import Run
from normcheck.engine.methods import program_for, start_runs
from normcheck.engine.scans import REFUSED, Columns
from normcheck.engine.subject import Element
from normcheck.project.reader import Project
from normcheck.project.values import BadValue
from normcheck.rulebook.book import Book
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.studies.batch.cells import Numbers, Rows, Setting
from normcheck.studies.batch.headings import PROFILE, Target, items_of, place_of
from normcheck.studies.batch.variant import per_run_marker, vary
from normcheck.studies.check import earlier_inputs

MAX_RUNS_KEPT = 64
MAX_ANSWERS_KEPT = 200  # of solvers; each may hold a whole field of results
Advance = Callable[[int], None]  # is told how many more rows are done


class StageRuns:
    """One stage, or a project without stages."""

    def __init__(
        self, book: Book, project: Project, element: Element, settings: list[Setting], stage: str | None
    ) -> None:
        self.book, self.project, self.element, self.settings, self.stage = book, project, element, settings, stage
        self.program = program_for(book, element.kind)
        self._runs: dict[bytes, tuple[Run, Element]] = {}
        shared = {s.target.name for s in settings if s.target.slot["owner"] in ("profile", "layer")} - {""}
        shaping = batches.shaping_inputs(self._start(project), shared)
        choosing = {PROFILE, *per_run_marker(book["vocabulary"], element.kind)}
        self._shapes = [s.target.name in shaping or s.target.heading in choosing for s in settings]

    def _start(self, project: Project) -> Run:
        project = project if self.stage is None else project.in_stage(self.stage, self.book["vocabulary"])
        sees_others = any("others" in clause for clause in self.program.with_role("axis").values())
        alike = [each for each in project.elements if each.kind == self.element.kind]
        site = alike if sees_others else [each for each in alike if each.id == self.element.id]
        return next(run for run in start_runs(self.book, site, keep=False) if run.element.id == self.element.id)

    def _groups(self, rows: Rows, carried: Sequence[Numbers]) -> Iterator[tuple[bytes, Index]]:
        """Rows that can share a frame: they agree in what shapes it, and leave out the same inputs."""
        good = np.delete(np.arange(rows.count), list(rows.faults)) if rows.faults else np.arange(rows.count)
        traits = {-1 - i: np.isnan(array[good]).astype(float) for i, array in enumerate(carried)}
        for i, array in enumerate(rows.arrays):
            if self._shapes[i]:
                traits[i] = np.where(np.isnan(array), -np.inf, array)[good]
            elif rows.from_cells[i] and (absent := np.isnan(array[good])).any():
                traits[i] = absent.astype(float)
        if not traits or not len(good):
            yield from [(b"", good)] if len(good) else []
            return
        table = np.column_stack(list(traits.values()))
        order = np.lexsort(table.T)
        starts = np.flatnonzero((table[order[1:]] != table[order[:-1]]).any(axis=1)) + 1
        for group in np.split(order, starts):
            yield bytes(str(list(traits)), "ascii") + table[group[0]].tobytes(), good[group]

    def _run(self, key: bytes, rows: Rows, row: int) -> tuple[Run, Element]:
        """The group's first row stands in the run's project, so that the same inputs are present.

        The element beside the run has the loads of all stages.
        """
        if key in self._runs and len(self._runs[key][0].site.data) <= MAX_ANSWERS_KEPT:
            return self._runs[key]
        if key in self._runs or len(self._runs) >= MAX_RUNS_KEPT:
            self._runs.clear()
            gc.collect()
        project, element = vary(self.project, self.element, rows.values(self.settings, row), self.book["vocabulary"])
        return self._runs.setdefault(key, (self._start(project), element))

    def _columns(self, key: bytes, rows: Rows, row: int) -> Columns:
        run, whole = self._run(key, rows, row)
        columns: Columns = {}
        for setting, array, shapes in zip(self.settings, rows.arrays, self._shapes, strict=True):
            place = _place_in_stage(whole, run.element, setting.target) if setting.target.item else None
            if not (shapes or np.isnan(array[row]) or (setting.target.item and place is None)):
                columns[setting.target.name, place] = array
        return columns

    def evaluate(self, rows: Rows, carried: dict[str, Numbers], findings: Findings, advance: Advance) -> None:
        """`carried` are the inputs that the stage before supplies."""
        advance(len(rows.faults))
        for key, group in self._groups(rows, list(carried.values())):
            try:
                columns = self._columns(key, rows, group[0])
            except BadValue as error:
                rows.refuse(group, error.text)
                advance(len(group))
                continue
            columns |= {(name, None): array for name, array in carried.items() if not np.isnan(array[group[0]])}
            pending = self._in_order(self._run(key, rows, group[0])[1], rows, group)
            advance(len(group) - len(pending))
            while len(pending):
                done = batches.evaluate(self._run(key, rows, pending[0])[0], columns, pending, findings)
                pending = pending[done:]
                advance(done)
        for rule, refused in findings.refusals:
            title = self.program.rules[rule]["title"]
            rows.refuse(refused, {"de": title["de"], "en": title["en"]})

    def _in_order(self, element: Element, rows: Rows, group: Index) -> Index:
        """The rows whose layers follow each other downwards."""
        varied = {
            place: (setting.column, array[group])
            for setting, array in zip(self.settings, rows.arrays, strict=True)
            if setting.target.name == LAYER_BOTTOM and (place := place_of(element, setting.target)) is not None
        }
        if not varied:
            return group
        wrong, layers = np.zeros(len(group), bool), element.layers
        for i in sorted({place + step for place in varied for step in (0, 1)} & set(range(1, len(layers)))):
            upper, lower = (varied[j][1] if j in varied else layers[j].values[LAYER_BOTTOM] for j in (i - 1, i))
            text = both("batch.layer_order", lower=shorten(layers[i].label()), upper=shorten(layers[i - 1].label()))
            rows.refuse(group[lower <= upper], text, varied[i if i in varied else i - 1][0])
            wrong |= lower <= upper
        return group[~wrong]


def _place_in_stage(whole: Element, staged: Element, target: Target) -> int | None:
    """None for a load that does not act in this stage."""
    place = place_of(whole, target)
    item = None if place is None else items_of(whole, target.slot)[place]
    return next((i for i, each in enumerate(items_of(staged, target.slot)) if each is item), None)


def _worse(before: Findings, now: Findings) -> Findings:
    """The worse verdict, status and utilisation, with the results of the later stage."""

    def rank(status: NDArray[np.int8]) -> NDArray[np.int8]:
        return np.where(status == OUT_OF_SCOPE, 0, status)

    kept = before.verdict > now.verdict
    status = {
        name: np.where(rank(old) > rank(now.status[name]), old, now.status[name]) for name, old in before.status.items()
    }
    ratios = {name: np.fmax(old, now.utilisation[name]) for name, old in before.utilisation.items()}
    for name, ratio in ratios.items():
        for stage in (before, now):  # a check that fails without a number governs
            ratio[(stage.status[name] == FAIL) & np.isnan(stage.utilisation[name])] = np.nan
    verdict, why = np.where(kept, before.verdict, now.verdict), np.where(kept, before.why, now.why)
    return replace(now, verdict=verdict, why=why, status=status, utilisation=ratios)


def evaluate(stages: Sequence[StageRuns], rows: Rows, advance: Advance, *, is_new: bool) -> Findings:
    """Adds to the rows' faults those that only the whole row shows. `is_new`: the element has a stage without it."""
    program, earlier = stages[0].program, earlier_inputs(stages[0].book, stages[0].element.kind)
    found = Findings.blank(program, rows.count)
    carried = {name: np.zeros(rows.count) for name in earlier if is_new and name in program.bits}
    stages[0].evaluate(rows, carried, found, advance)
    for stage in stages[1:]:
        carried = {name: found.results[key] for name, key in earlier.items() if key in found.results}
        now = replace(Findings.blank(program, rows.count), causes=found.causes)
        stage.evaluate(rows, carried, now, advance)
        found = _worse(found, now)
        found.verdict[faulty := list(rows.faults)] = REFUSED
        for name in found.status:
            found.status[name][faulty], found.utilisation[name][faulty] = REFUSED, np.nan
    # An open check may have a number, which holds only if what is missing turns out well.
    for name, status in found.status.items():
        if (is_open := status == OPEN).any():
            found.utilisation[name][is_open] = np.nan
    return found
