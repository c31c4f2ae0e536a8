"""A project, one of its elements and a table's headings, made ready to check row after row."""

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import Text, both
from normcheck.engine.batches import Findings
from normcheck.engine.methods import program_for
from normcheck.engine.subject import Element
from normcheck.formula.units import pretty_unit
from normcheck.project import values
from normcheck.project.levels import read_level
from normcheck.project.reader import Project
from normcheck.project.stages import span_of
from normcheck.project.values import BadValue
from normcheck.rulebook.library import Folders
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.studies.batch.cells import Cells, Rows, Setting, read_column, same_as_left_out
from normcheck.studies.batch.evaluation import Advance, StageRuns, evaluate
from normcheck.studies.batch.headings import PROFILE, BadHeading, Headings, place_of
from normcheck.studies.batch.variant import given_value, per_run_marker, vary
from normcheck.studies.check import ProjectSource, open_under, refuse_impossible

Place = Callable[[Text, int | None], Problem]  # puts a fault at a heading, or at the header as a whole


class Plan:
    def __init__(self, source: ProjectSource, element: str | None, code: str | None, rules: Folders) -> None:
        self.project, (self.book,) = open_under(source, [code], rules)
        self.vocabulary = self.book["vocabulary"]
        if element is None and len(self.project.elements) > 1:
            known = shorten(", ".join(each.id for each in self.project.elements))
            raise InputError(problem("batch.which_element", self.project.file, known=known))
        self.element = self.project.elements[0] if element is None else self.project.element(element)
        others = [each for each in self.project.elements if each is not self.element]
        refuse_impossible(replace(self.project, elements=others), self.book)
        self.program = program_for(self.book, self.element.kind)
        self.headings = Headings(self.project, self.element, self.vocabulary)
        self.marker = per_run_marker(self.vocabulary, self.element.kind)
        self.settings: list[Setting] = []
        self.stages: list[StageRuns] = []

    def take_header(self, header: Sequence[str], place: Place) -> None:
        problems: list[Problem] = []
        for column, heading in enumerate(header):
            try:
                if found := self.headings.read(heading):
                    empty = same_as_left_out(found[0], given_value(self.element, found[0]))
                    self.settings.append(Setting(found[0], column, found[1], empty))
            except BadValue as error:
                problems.append(place(error.text, column))
        seen: dict[tuple[str, object], int] = {}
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
        names = self.project.stages
        existing: Sequence[str | None] = [names[place] for place in span_of(self.element.record, names)] or [None]
        self.stages = [StageRuns(self.book, self.project, self.element, self.settings, name) for name in existing]

    def _check(self, setting: Setting, seen: dict[tuple[str, object], int], header: Sequence[str]) -> None:
        target, headings = setting.target, {each.target.heading for each in self.settings}
        item = place_of(self.element, target) if target.item else None
        if target.item and item is None and PROFILE not in headings:
            raise BadHeading("no_such_layer", name=shorten(target.item))
        if read_level(f"0 {setting.unit}"):
            raise BadHeading("no_levels", unit=shorten(setting.unit))
        if target.heading == PROFILE and len({each.values.get("ground_level") for each in self.project.profiles}) > 1:
            path = self.element.record.path
            if typed := [
                str(at[-1]) for at in self.project.levels if at[: len(path)] == path and at[-1] not in headings
            ]:
                raise BadHeading("level_on_other_ground", name=typed[0])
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

    def read(self, columns: Sequence[Cells], count: int) -> Rows:
        """`columns` are all those of the header."""
        rows = Rows(count)
        per_run: bool | NDArray[np.bool_] = self.element.per_run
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

    def _per_run(self, rows: Rows) -> NDArray[np.bool_]:
        read = {s.target.heading: (s, array) for s, array in zip(self.settings, rows.arrays, strict=False)}
        per_run = np.zeros(rows.count, bool)
        for key, word in self.marker.items():
            per_run |= (
                read[key][1] == read[key][0].encode(word)
                if key in read
                else self.element.record.values.get(key) == word
            )
        return per_run

    def unread(self) -> list[str]:
        """The inputs with a column that no clause of this code so much as names."""
        named = {"", LAYER_BOTTOM, WATER_TABLE, *re.findall(r"\w+", json.dumps(self.program.rules, ensure_ascii=False))}
        return [each.target.heading for each in self.settings if each.target.name not in named]

    def variant(self, rows: Rows, row: int) -> tuple[Project, Element]:
        return vary(self.project, self.element, rows.values(self.settings, row), self.vocabulary)

    def evaluate(self, rows: Rows, advance: Advance = lambda count: None) -> Findings:
        """`advance` is told of each row once for each of `stages`."""
        is_new = self.stages[0].stage not in (None, *self.project.stages[:1])
        return evaluate(self.stages, rows, advance, is_new=is_new)
