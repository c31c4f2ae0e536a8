"""Support forces: a table with one row for each support and load case.

A row, load case or cell that the mapping does not account for is a fault, since a lost load makes a false pass.
"""

from pathlib import Path
from typing import Any

from normcheck.base.problems import InputError, Problem, listed, problem, shorten
from normcheck.base.texts import Text, both, suggestion
from normcheck.formula.units import find_unit
from normcheck.project.declaration import MAX_ELEMENTS
from normcheck.project.entries import MAX_PROBLEMS
from normcheck.project.importers import Draft
from normcheck.project.importers.mapping import Component, ForceMapping, forces, read_mapping
from normcheck.tabular import Cell, Table, cell_text, open_table, read_cell, split_heading, values

Loads = dict[str, dict[str, list[float]]]  # by element, then by folded load case: a value for each component


def _is_named(heading: str, name: str) -> bool:
    return values.fold(name) in (values.fold(heading), values.fold(split_heading(heading)[0]))


class _Rows:
    def __init__(self, path: Path, mapping: ForceMapping) -> None:
        self.mapping, settings = mapping, mapping.settings
        names = [settings["support_column"], settings["case_column"], *(each.column for each in mapping.components)]
        self.table: Table = open_table(
            path, knows=lambda heading: any(_is_named(heading, name) for name in names), sheet=settings.get("sheet")
        )
        self.problems: list[Problem] = []
        self.places = [self._column(name) for name in names]
        self.table.numeric = self.places[2:]
        for place, component in zip(self.places[2:], mapping.components, strict=True):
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
        if self.mapping.ignores(what, name):
            self.ignored[what][shorten(name)] = None
        elif not known:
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
        mark = {"comma": ",", "point": "."}.get(self.mapping.settings.get("decimal_mark", "")) or self.table.mark(
            column
        )
        # The input's range holds for the value after its sign is turned, and is checked with the project.
        spec: Any = {key: value for key, value in component.spec.items() if key in ("unit", "per_run")}
        try:
            return component.sign * float(
                read_cell(cells[column], spec, component.per_run, unit=component.unit, mark=mark)
            )
        except values.BadValue as error:
            self.fault(error.text, line, column)
            return 0.0

    def read(self) -> Loads:
        mapping, (support_at, case_at, *others) = self.mapping, self.places
        loads: Loads = {}
        lines: dict[tuple[str, str], int] = {}
        support = ""
        for line, cells in self.table.rows():
            named, case = (self._text(cells[i], line, i) for i in (support_at, case_at))
            support = named or (support if mapping.settings.get("fill_down") else "")
            if not case and not any(self._text(cells[i], line, i) for i in others):
                continue  # a heading between the rows
            if values.fold(support) not in mapping.ids and mapping.ignores("supports", support):
                self.ignored["supports"][shorten(support)] = None
                continue
            if not self._mapped("cases", case, mapping.action_of, line, case_at):
                continue
            if not support:
                self.fault(both("import.no_support"), line, support_at)
            elif element := self._mapped("supports", support, mapping.ids, line, support_at):
                if (earlier := lines.setdefault((element, values.fold(case)), line)) != line:
                    self.fault(
                        both("import.row_twice", support=shorten(support), case=shorten(case), first=earlier), line
                    )
                row = [self._number(cells, line, i, each) for i, each in zip(others, mapping.components, strict=True)]
                loads.setdefault(element, {})[values.fold(case)] = row
                if len(loads) > MAX_ELEMENTS:
                    raise InputError(problem("import.too_many_supports", self.table.file, line, limit=MAX_ELEMENTS))
        if self.problems or not loads:
            raise InputError(self.problems or [problem("import.no_rows", self.table.file)])
        return loads


def _actions(cases: dict[str, list[float]], mapping: ForceMapping) -> list[dict[str, Any]]:
    """Load cases that the mapping gives to one action act together, and are added."""
    actions = []
    for name, entries in mapping.actions.items():
        if rows := [row for case, row in cases.items() if mapping.action_of[case] == name]:
            totals = (round(sum(column), 9) for column in zip(*rows, strict=True))
            amounts = {
                each.key: _amount(total, each)
                for each, total in zip(mapping.components, totals, strict=True)
                if total or "default" not in each.spec
            }
            actions.append(entries | amounts)
    return actions


def _amount(total: float, component: Component) -> str:
    of = values.declared_unit(component.spec, component.per_run)
    found = find_unit(of)
    return values.write_number(total / float(found.factor if found else 1), of)


def _merge(draft: Draft, loads: Loads, mapping: ForceMapping) -> None:
    key = draft.vocabulary["elements"][mapping.kind]["key"]
    elements = draft.written.setdefault(key, [])
    known = {values.read_text(element.get("id", "")): element for element in elements}
    for name, cases in loads.items():
        if name not in known:
            elements.append({"id": name})
        element, actions = known.get(name, elements[-1]), _actions(cases, mapping)
        for entry, typed in mapping.typed.get("set", {}).items():
            if element.get(entry, typed) != typed:
                draft.note("replaced", owner=name, name=entry, old=str(element[entry]))
            element[entry] = typed
        for entry, typed in mapping.typed.get("defaults", {}).items():
            element.setdefault(entry, typed)
        imported = {action["name"] for action in actions}
        kept = [action for action in element.get(mapping.list_key, []) if action.get("name") not in imported]
        if old := [action["name"] for action in element.get(mapping.list_key, []) if action.get("name") in imported]:
            draft.note("actions_replaced", element=name, names=listed(old))
        if kept:
            draft.lack("actions_kept", element=name, names=listed(action.get("name", "?") for action in kept))
        element[mapping.list_key] = [*kept, *actions]
        cases_of = (record.values.get("case", "") for record in mapping.settings["load_cases"])
        if absent := [case for case in cases_of if values.fold(case) not in cases]:
            draft.lack("cases_absent", element=name, names=listed(absent))
    if new := [name for name in loads if name not in known]:
        draft.lack("new_elements", names=listed(new))
    if untouched := [name for name in (*known, *mapping.ids.values()) if name not in loads]:
        draft.lack("not_in_table", names=listed(untouched))


def import_forces(draft: Draft, table: Path, mapping_file: Path) -> None:
    mapping = read_mapping(mapping_file, draft.vocabulary)
    rows = _Rows(table, mapping)
    loads = rows.read()
    draft.note("forces_read", rows=sum(map(len, loads.values())), file=table.name, names=listed(loads))
    for each in mapping.components:
        draft.note("component", name=each.key, sign="−" if each.sign < 0 else "+", column=each.column, unit=each.unit)
    for what, names in rows.ignored.items():
        if names:
            draft.note(f"ignored_{what}", names=listed(names))
    _merge(draft, loads, mapping)
    if unmapped := [key for key in forces(mapping.inputs) if key not in (each.key for each in mapping.components)]:
        draft.lack("components_unmapped", names=", ".join(unmapped))
    if unused := [shorten(heading) for i, heading in enumerate(rows.table.header) if heading and i not in rows.places]:
        draft.lack("columns_unused", names=listed(unused))
    draft.note("forces_caution")
    draft.finish(str(table))
