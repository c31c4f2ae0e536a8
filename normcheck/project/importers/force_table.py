"""Support forces: a table with one row for each support and load case.

A row, load case or cell that the mapping does not account for is a fault, since a lost load makes a false pass.
"""

from dataclasses import field
from pathlib import Path

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, suggestion
from normcheck.project import values
from normcheck.project.cells import read_cell
from normcheck.project.declaration import MAX_ELEMENTS
from normcheck.project.entries import MAX_PROBLEMS
from normcheck.project.importers.mapping import DESIGN_ACTIONS, Component, ForceMapping
from normcheck.rulebook.schema import Input
from normcheck.tabular.cells import Cell, cell_text
from normcheck.tabular.table import Table, open_table
from normcheck.tabular.units import split_heading


@struct
class Support:
    """Each row holds a value for each component."""

    cases: dict[str, list[float]] = field(default_factory=dict)  # by folded load case
    combinations: dict[str, list[float]] = field(default_factory=dict)  # by name: finished design values
    position: list[float] = field(default_factory=list)


def _is_named(heading: str, name: str) -> bool:
    return values.fold(name) in (values.fold(heading), values.fold(split_heading(heading)[0]))


class ForceTable:
    def __init__(self, path: Path, mapping: ForceMapping) -> None:
        self.mapping, settings = mapping, mapping.settings.values
        read = [*mapping.components, *mapping.coordinates]
        names = [settings["support_column"], settings["case_column"], *(each.column for each in read)]
        self.table: Table = open_table(
            path, knows=lambda heading: any(_is_named(heading, name) for name in names), sheet=settings.get("sheet")
        )
        self.problems: list[Problem] = []
        self.places = [self._column(name) for name in names]
        self.table.numeric = self.places[2:]
        for place, component in zip(self.places[2:], read, strict=True):
            if place >= 0 and (stated := self.table.other_unit(place, component.unit)):
                text = both("import.unit_conflict", stated=shorten(stated), mapped=component.unit)
                self.fault(text, self.table.header_line, place)
        if self.problems:
            raise InputError(self.problems)
        self.ignored: dict[str, dict[str, None]] = {"cases": {}, "supports": {}}
        self.unknown: set[tuple[str, str]] = set()

    def fault(self, text: Text, line: int, column: int | None = None) -> None:
        self.problems.append(self.table.problem(text, line, column))
        if len(self.problems) >= MAX_PROBLEMS:
            raise InputError([*self.problems, problem("project.too_many_faults", self.table.file, line)])

    def _column(self, name: str) -> int:
        header = self.table.header
        found = [i for i, heading in enumerate(header) if _is_named(heading, name)]
        if len(found) != 1:
            hint = suggestion(name, [shorten(split_heading(heading)[0]) for heading in header if heading])
            text = both(f"import.{'column_twice' if found else 'no_column'}", name=shorten(name), hint=hint)
            self.fault(text, self.table.header_line)
        return found[0] if found else -1

    def _mapped(self, what: str, name: str, known: dict[str, str], line: int, column: int) -> str | None:
        if values.fold(name) in known:
            return known[values.fold(name)]
        if self.mapping.matches(f"ignore_{what}", name):
            self.ignored[what][shorten(name)] = None
        elif not known and what == "supports":
            return name
        elif (what, name) not in self.unknown:
            self.unknown.add((what, name))
            self.fault(both(f"import.unmapped_{what}", name=shorten(name)), line, column)
        return None

    def _text(self, cell: Cell, line: int, column: int) -> str:
        try:
            return cell_text(cell)
        except values.BadValue as error:
            raise InputError([*self.problems, self.table.problem(error.text, line, column)]) from None

    def _number(self, cells: list[Cell], line: int, column: int, component: Component) -> float:
        stated = {"comma": ",", "point": "."}.get(self.mapping.settings.values.get("decimal_mark", ""))
        mark, declared = stated or self.table.mark(column), component.spec
        # The input's range holds for the value after its sign is turned, and is checked with the project.
        spec: Input = {"label": declared["label"], "unit": declared["unit"], "per_run": declared.get("per_run", False)}
        try:
            return component.sign * float(
                read_cell(cells[column], spec, component.per_run, unit=component.unit, mark=mark)
            )
        except values.BadValue as error:
            self.fault(error.text, line, column)
            return 0.0

    def read(self) -> dict[str, Support]:
        """By the element's id."""
        mapping, (support_at, case_at, *others) = self.mapping, self.places
        force_places, coordinate_places = others[: len(mapping.components)], others[len(mapping.components) :]
        found: dict[str, Support] = {}
        lines: dict[tuple[str, str], int] = {}
        support = ""
        for line, cells in self.table.rows():
            named, case = (self._text(cells[i], line, i) for i in (support_at, case_at))
            support = named or (support if mapping.settings.values.get("fill_down") else "")
            if not case and not any(self._text(cells[i], line, i) for i in force_places):
                continue  # a heading between the rows
            if values.fold(support) not in mapping.ids and mapping.matches("ignore_supports", support):
                self.ignored["supports"][shorten(support)] = None
                continue
            is_design = values.fold(case) not in mapping.action_of and self._is_design(case)
            if not (is_design or self._mapped("cases", case, mapping.action_of, line, case_at)):
                continue
            if not support:
                self.fault(both("import.no_support"), line, support_at)
            elif element := self._mapped("supports", support, mapping.ids, line, support_at):
                if (earlier := lines.setdefault((element, values.fold(case)), line)) != line:
                    self.fault(
                        both("import.row_twice", support=shorten(support), case=shorten(case), first=earlier), line
                    )
                own = found.setdefault(element, Support())
                rows, key = (own.combinations, case) if is_design else (own.cases, values.fold(case))
                rows[key] = self._numbers(cells, line, force_places, mapping.components)
                if not own.position or any(self._text(cells[i], line, i) for i in coordinate_places):
                    self._place(own, self._numbers(cells, line, coordinate_places, mapping.coordinates), support, line)
                if len(found) > MAX_ELEMENTS:
                    raise InputError(problem("import.too_many_supports", self.table.file, line, limit=MAX_ELEMENTS))
        if self.problems or not found:
            raise InputError(self.problems or [problem("import.no_rows", self.table.file)])
        return found

    def _is_design(self, case: str) -> bool:
        return (
            bool(case) and self.mapping.matches(DESIGN_ACTIONS, case) and not self.mapping.matches("ignore_cases", case)
        )

    def _numbers(self, cells: list[Cell], line: int, places: list[int], components: list[Component]) -> list[float]:
        return [self._number(cells, line, i, each) for i, each in zip(places, components, strict=True)]

    def _place(self, own: Support, position: list[float], support: str, line: int) -> None:
        if own.position and own.position != position:
            self.fault(both("import.position_differs", support=shorten(support)), line)
        own.position = position
