"""A project, one of its elements and a table's headings, made ready to check row after row."""

import gc
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import Text, both
from normcheck.engine import batches
from normcheck.engine.assessment import refusals
from normcheck.engine.batches import Findings
from normcheck.engine.columns import Index
from normcheck.engine.frames import Run
from normcheck.engine.methods import program_for, start_runs
from normcheck.engine.scans import Columns
from normcheck.engine.subject import Element
from normcheck.formula.units import pretty_unit
from normcheck.project.reader import Project
from normcheck.rulebook.book import load_book
from normcheck.rulebook.library import Folders
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.studies.batch.cells import Rows, Setting, read_column, same_as_left_out
from normcheck.studies.batch.headings import PROFILE, BadHeading, Headings, place_of
from normcheck.studies.batch.variant import given_value, per_run_marker, vary
from normcheck.studies.check import ProjectSource, open_project
from normcheck.tabular import values
from normcheck.tabular.values import BadValue

MAX_RUNS_KEPT = 64
MAX_ANSWERS_KEPT = 200  # of solvers; each may hold a whole field of results
Place = Callable[[Text, int | None], Problem]  # puts a fault at a heading, or at the header as a whole


class Plan:
    def __init__(self, source: ProjectSource, element: str | None, code: str | None, rules: Folders) -> None:
        self.book = load_book(code, rules)
        self.vocabulary = self.book["vocabulary"]
        self.project = open_project(source, self.book)
        if element is None and len(self.project.elements) > 1:
            known = shorten(", ".join(each.id for each in self.project.elements))
            raise InputError(problem("batch.which_element", self.project.file, known=known))
        self.element = self.project.elements[0] if element is None else self.project.element(element)
        others = [each for each in self.project.elements if each is not self.element]
        runs = start_runs(self.book, others, keep=False)
        if problems := [found for run in runs for found in refusals(run, self.project.file)]:
            raise InputError(problems)
        self.program = program_for(self.book, self.element.kind)
        self.headings = Headings(self.project, self.element, self.vocabulary)
        self.marker = per_run_marker(self.vocabulary, self.element.kind)
        self.settings: list[Setting] = []
        self._shaping: set[str] = set()
        self._runs: dict[bytes, Run] = {}

    def take_header(self, header: Sequence[str], place: Place) -> None:
        problems: list[Problem] = []
        for column, heading in enumerate(header):
            try:
                if found := self.headings.read(heading):
                    empty = same_as_left_out(found[0], given_value(self.element, found[0]))
                    self.settings.append(Setting(found[0], column, found[1], empty))
            except BadValue as error:
                problems.append(place(error.text, column))
        seen: dict[Any, int] = {}
        for setting in self.settings:
            try:
                self._check(setting, seen, header)
            except BadValue as error:
                problems.append(place(error.text, setting.column))
        if not problems and not self.settings:
            problems.append(place(both("batch.no_inputs", element=shorten(self.element.id)), None))
        if problems:
            raise InputError(problems)
        # What decides the unit of other columns is read first.
        self.settings.sort(key=lambda setting: setting.target.heading not in self.marker)
        shared = {s.target.name for s in self.settings if s.target.slot["owner"] in ("profile", "layer")} - {""}
        self._shaping = batches.shaping_inputs(self._start(self.project, self.element), shared)

    def _check(self, setting: Setting, seen: dict[Any, int], header: Sequence[str]) -> None:
        target, headings = setting.target, {each.target.heading for each in self.settings}
        item = place_of(self.element, target) if target.item else None
        if target.item and item is None and PROFILE not in headings:
            raise BadHeading("no_such_layer", name=shorten(target.item))
        if PROFILE in headings and target.slot["owner"] in ("profile", "layer"):
            setting.may_be_empty = False
        first = seen.setdefault((target.name, target.item if item is None else item), setting.column)
        if first != setting.column:
            raise BadHeading("input_twice", first=shorten(header[first]))
        if setting.unit and setting.sort == "number":
            either = [not self.element.per_run] if headings & set(self.marker) else []
            fits = [self._unit_fault(setting, per_run) for per_run in (self.element.per_run, *either)]
            if all(fits) and fits[0]:
                raise fits[0]

    def _unit_fault(self, setting: Setting, per_run: bool) -> BadValue | None:
        try:
            values.unit_for(setting.unit, setting.target.spec, per_run, f"{setting.target.heading} [{setting.unit}]")
        except BadValue as error:
            return error
        return None

    def lacks_unit(self, setting: Setting) -> Text | None:
        """What to say if the heading names no unit, and the cells name none either."""
        if setting.sort != "number" or setting.unit or not self._unit_fault(setting, self.element.per_run):
            return None
        unit = pretty_unit(values.declared_unit(setting.target.spec, self.element.per_run))
        return both("batch.no_unit", name=shorten(setting.target.heading), unit=unit)

    def read(self, columns: Sequence[Any], count: int) -> Rows:
        """`columns` are all those of the header."""
        rows = Rows(count)
        per_run: Any = self.element.per_run
        for setting in self.settings:
            cells = columns[setting.column]
            if isinstance(per_run, bool) or not setting.target.spec.get("per_run"):
                numbers, faults = read_column(setting, cells, per_run is True)
            else:
                numbers, faults = np.empty(count), {}
                for way in (False, True):
                    chosen = np.flatnonzero(per_run == way)
                    some = cells[chosen] if isinstance(cells, np.ndarray) else [cells[i] for i in chosen.tolist()]
                    numbers[chosen], found = read_column(setting, some, way)
                    faults |= {int(chosen[i]): text for i, text in found.items()}
            rows.arrays.append(numbers)
            rows.from_cells.append(not isinstance(cells, np.ndarray))
            for row, text in faults.items():
                rows.refuse([row], text, setting.column)
            if setting.target.heading in self.marker:
                per_run = self._per_run(rows)
        return rows

    def _per_run(self, rows: Rows) -> Any:
        read = {s.target.heading: (s, array) for s, array in zip(self.settings, rows.arrays, strict=False)}
        per_run = np.zeros(rows.count, bool)
        for key, word in self.marker.items():
            per_run |= (
                read[key][1] == read[key][0].encode(word)
                if key in read
                else self.element.record.values.get(key) == word
            )
        return per_run

    def variant(self, rows: Rows, row: int) -> tuple[Project, Element]:
        chosen = {s.target: s.decode(array[row]) for s, array in zip(self.settings, rows.arrays, strict=True)}
        return vary(self.project, self.element, chosen, self.vocabulary)

    def _start(self, project: Project, element: Element) -> Run:
        sees_others = any("others" in clause for clause in self.program.with_role("axis").values())
        alike = [each for each in project.elements if each.kind == element.kind] if sees_others else [element]
        return next(run for run in start_runs(self.book, alike, keep=False) if run.element is element)

    def _shapes(self, setting: Setting) -> bool:
        heading = setting.target.heading
        return setting.target.name in self._shaping or heading == PROFILE or heading in self.marker

    def _groups(self, rows: Rows) -> Iterator[tuple[bytes, Index]]:
        """Rows that can share a frame: they agree in what shapes it, and leave out the same inputs."""
        good = np.delete(np.arange(rows.count), list(rows.faults)) if rows.faults else np.arange(rows.count)
        traits = {}
        for i, (setting, array) in enumerate(zip(self.settings, rows.arrays, strict=True)):
            if self._shapes(setting):
                traits[i] = np.where(np.isnan(array), -np.inf, array)[good]
            elif rows.from_cells[i] and (absent := np.isnan(array[good])).any():
                traits[i] = absent
        if not traits or not len(good):
            yield from [(b"", good)] if len(good) else []
            return
        table = np.column_stack(list(traits.values())).astype(float)
        order = np.lexsort(table.T)
        starts = np.flatnonzero((table[order[1:]] != table[order[:-1]]).any(axis=1)) + 1
        for group in np.split(order, starts):
            yield bytes(str(list(traits)), "ascii") + table[group[0]].tobytes(), good[group]

    def _run(self, key: bytes, rows: Rows, row: int) -> Run:
        """The group's first row stands in the run's project, so that the same inputs are present."""
        run = self._runs.get(key)
        if run is None or len(run.site.data) > MAX_ANSWERS_KEPT:
            if run or len(self._runs) >= MAX_RUNS_KEPT:
                run = None
                self._runs.clear()
                gc.collect()
            run = self._runs[key] = self._start(*self.variant(rows, row))
        return run

    def evaluate(self, rows: Rows, advance: Callable[[int], None] = lambda count: None) -> Findings:
        """Adds to the rows' faults those that only the whole row shows."""
        findings = Findings.blank(self.program, rows.count)
        advance(len(rows.faults))
        for key, group in self._groups(rows):
            try:
                element = self._run(key, rows, group[0]).element
            except BadValue as error:
                rows.refuse(group, error.text)
                advance(len(group))
                continue
            columns: Columns = {
                (s.target.name, place_of(element, s.target) if s.target.item else None): array
                for s, array in zip(self.settings, rows.arrays, strict=True)
                if not self._shapes(s) and not np.isnan(array[group[0]])
            }
            pending = self._in_order(element, rows, group)
            advance(len(group) - len(pending))
            while len(pending):
                done = batches.evaluate(self._run(key, rows, pending[0]), columns, pending, findings)
                pending = pending[done:]
                advance(done)
        for rule, refused in findings.refusals:
            title: Any = self.program.rules[rule]["title"]
            rows.refuse(refused, {"de": title["de"], "en": title["en"]})
        return findings

    def _in_order(self, element: Element, rows: Rows, group: Index) -> Index:
        """The rows whose layers follow each other downwards."""
        varied = {
            place: (setting.column, array[group])
            for setting, array in zip(self.settings, rows.arrays, strict=True)
            if setting.target.name == LAYER_BOTTOM and (place := place_of(element, setting.target)) is not None
        }
        wrong = np.zeros(len(group), bool) if varied else None
        layers = element.layers
        for i in sorted({place + step for place in varied for step in (0, 1)} & set(range(1, len(layers)))):
            upper, lower = (varied[j][1] if j in varied else layers[j].values[LAYER_BOTTOM] for j in (i - 1, i))
            text = both("batch.layer_order", lower=shorten(layers[i].label()), upper=shorten(layers[i - 1].label()))
            rows.refuse(group[lower <= upper], text, varied[i if i in varied else i - 1][0])
            wrong |= lower <= upper
        return group if wrong is None else group[~wrong]
