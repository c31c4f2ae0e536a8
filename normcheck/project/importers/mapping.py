"""The file that says what a structural program's columns and load cases mean."""

import re
from dataclasses import field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import cast

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import both
from normcheck.engine.subject import Record
from normcheck.formula.units import find_unit, pretty_unit, unit
from normcheck.project import values
from normcheck.project.declaration import STAGE_KEYS, Inputs, Written, changed, has_kinds, project_inputs
from normcheck.project.entries import as_typed, read_declared
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

DESIGN_ACTIONS, POSITION = "design_actions", "position"
_SIGNS = {
    "same": {"de": "gleich", "en": "same", "also": ["+", "+1", "1"]},
    "opposite": {"de": "umgekehrt", "en": "opposite", "also": ["-", "-1", "−", "−1"]},
}
_MARKS = {
    "comma": {"de": "Komma", "en": "comma", "also": [","]},
    "point": {"de": "Punkt", "en": "point", "also": ["."]},
}


@struct
class Component:
    key: str
    spec: Input
    column: str
    unit: str
    per_run: bool
    sign: int


@struct
class ForceMapping:
    kind: str
    list_key: str  # the element's list that takes the actions
    inputs: Inputs  # of that list's items
    settings: Record
    typed: Written  # the settings as they were typed
    components: list[Component] = field(default_factory=list)
    coordinates: list[Component] = field(default_factory=list)
    actions: dict[str, dict[str, str]] = field(default_factory=dict)  # by name: what is said of each, as typed
    cases: dict[str, str] = field(default_factory=dict)  # by folded load case: as it was typed
    action_of: dict[str, str] = field(default_factory=dict)  # by folded load case
    ids: dict[str, str] = field(default_factory=dict)  # by folded support; empty where every support keeps its name

    def matches(self, key: str, name: str) -> bool:
        """Whether one of the patterns under `key`, such as `LK*`, fits the name."""
        patterns = (part for part in re.split("[;,]", self.settings.values.get(key, "")) if part.strip())
        return any(fnmatchcase(values.fold(name), values.fold(each).replace("[", "[[]")) for each in patterns)

    @property
    def ties_load_cases(self) -> bool:
        """Whether it says what only a project's load cases are good for."""
        return any(said.keys() & {"category", "exclusive", *STAGE_KEYS} for said in self.actions.values())


def _entry(key: str, sort: str = "text", **more: object) -> Input:
    return cast(Input, {"label": both(f"import.key_{key}"), "type": sort, **more})


def load_lists(vocabulary: Vocabulary) -> dict[str, tuple[str, Inputs]]:
    """For each kind of element that has a list of named loads: its key, and the inputs of its items."""
    declared = project_inputs(vocabulary)
    found: dict[str, tuple[str, Inputs]] = {}
    for kind, spec in vocabulary["elements"].items():
        own = declared[spec["key"]]["inputs"]
        for key in sorted(own, key=lambda key: key != "actions"):
            if input_type(own[key]) == "list" and "name" in own[key]["inputs"] and forces(own[key]["inputs"]):
                found.setdefault(kind, (key, own[key]["inputs"]))
    return found


def forces(inputs: Inputs) -> Inputs:
    numbers = {key: spec for key, spec in inputs.items() if input_type(spec) == "number"}
    return {key: spec for key, spec in numbers.items() if unit(spec.get("unit", "1")).dimension.force}


def _declaration(vocabulary: Vocabulary, kind: str) -> Inputs:
    lists = load_lists(vocabulary)
    list_key, inputs = lists[kind]
    own = project_inputs(vocabulary)[vocabulary["elements"][kind]["key"]]["inputs"]
    component = {
        "column": _entry("column", required=True),
        "unit": _entry("unit", required=True),
        "sign": _entry("sign", "word", options=_SIGNS, required=True),
    }
    columns = {
        key: _entry("column", "group", label=spec["label"], inputs=component) for key, spec in forces(inputs).items()
    }
    place = {key: _entry("column", "group", inputs=component, required=True) for key in ("x", "y")}
    case = {"case": _entry("case", required=True), "action": _entry("action")}
    case |= {key: spec for key, spec in inputs.items() if key not in ("name", *columns)}
    support = {"support": _entry("support", required=True), "id": _entry("id", required=True)}
    entries = {key: changed(spec, required=False) for key, spec in own.items() if key not in ("id", list_key)}
    return {
        "format": _entry("format", required=True),
        "element": _entry(
            "element", "word", options={name: vocabulary["elements"][name]["label"] for name in lists}, required=True
        ),
        "sheet": _entry("sheet"),
        "decimal_mark": _entry("decimal_mark", "word", options=_MARKS),
        "support_column": _entry("support_column", required=True),
        "case_column": _entry("case_column", required=True),
        "fill_down": _entry("fill_down", "flag"),
        "columns": _entry("columns", "group", inputs=columns, required=True),
        "load_cases": _entry("load_cases", "list", inputs=case, min_items=1),
        **({DESIGN_ACTIONS: _entry(DESIGN_ACTIONS)} if DESIGN_ACTIONS in own else {}),
        **({POSITION: _entry(POSITION, "group", inputs=place)} if POSITION in own else {}),
        "ignore_cases": _entry("ignore_cases"),
        "supports": _entry("supports", "list", inputs=support),
        "ignore_supports": _entry("ignore_supports"),
        "set": _entry("set", "group", inputs=entries),
        "defaults": _entry("defaults", "group", inputs=entries),
    }


def _kind(tree: yamltree.Node, vocabulary: Vocabulary) -> str:
    """A faulty `element` is reported with all other faults, as for the kind that the columns fit best."""
    options = {kind: vocabulary["elements"][kind]["label"] for kind in load_lists(vocabulary)}
    spec = _entry("element", "word", options=options)
    try:
        return values.read_word(str(as_typed(tree, {"element": spec}).get("element", "")), spec)
    except values.BadValue:
        columns = as_typed(tree, {"columns": _entry("columns")}).get("columns", "")
        lists = load_lists(vocabulary)
        return max(lists, key=lambda kind: sum(key in columns for key in lists[kind][1]))


def read_mapping(path: Path, vocabulary: Vocabulary, declared_cases: list[str]) -> ForceMapping:
    """`declared_cases` are the project's load cases. A mapping without its own takes them by their names."""
    file, problems = str(path), list[Problem]()
    tree = yamltree.parse_typed(files.read_text(path), file, problems)
    kind = _kind(tree, vocabulary)
    declared = _declaration(vocabulary, kind)
    root = read_declared(tree, declared, file, problems)
    if problems:
        raise InputError(problems)
    mapping = ForceMapping(kind, *load_lists(vocabulary)[kind], root, as_typed(tree, declared))
    reader = _MappingReader(mapping, file)
    mapping.components = reader.components(root.values["columns"], mapping.inputs)
    if not root.values["columns"].values:
        reader.fault(root.values["columns"], "no_components", known=", ".join(forces(mapping.inputs)))
    if POSITION in root.values:
        mapping.coordinates = reader.components(root.values[POSITION], vocabulary["inputs"][kind][POSITION]["inputs"])
    reader.load_cases(declared_cases)
    reader.supports()
    if reader.problems:
        raise InputError(reader.problems)
    return mapping


class _MappingReader:
    def __init__(self, mapping: ForceMapping, file: str) -> None:
        self.mapping, self.file = mapping, file
        self.problems: list[Problem] = []
        self._columns: set[str] = set()

    def fault(self, record: Record, key: str, /, **slots: object) -> None:
        self.problems.append(problem(f"import.{key}", self.file, record.line, record.path, **slots))

    def components(self, group: Record, inputs: Inputs) -> list[Component]:
        found = []
        for key, record in group.values.items():
            column, written, spec = record.values["column"], record.values["unit"], inputs[key]
            given = find_unit(written)
            ways = [
                run
                for run in (False, True)
                if given and given.dimension == unit(values.declared_unit(spec, run)).dimension
            ]
            if not ways:
                self.fault(record, "unit_unfit", found=shorten(written), unit=pretty_unit(spec["unit"]))
            elif values.fold(column) in self._columns:
                self.fault(record, "mapped_twice", name=shorten(column))
            else:
                self._columns.add(values.fold(column))
                found.append(
                    Component(key, spec, column, written, ways[0], 1 if record.values["sign"] == "same" else -1)
                )
        return found

    def load_cases(self, declared: list[str]) -> None:
        mapping, first = self.mapping, dict[str, object]()
        records = mapping.settings.values.get("load_cases", [])
        for record, typed in zip(records, mapping.typed.get("load_cases", []), strict=True):
            case = record.values["case"]
            name = record.values.get("action", case)
            said = {key: value for key, value in record.values.items() if key not in ("case", "action")}
            if values.fold(case) in mapping.action_of:
                self.fault(record, "mapped_twice", name=shorten(case))
            if first.setdefault(name, said) != said:
                self.fault(record, "action_differs", name=shorten(name))
            if has_kinds(mapping.inputs) and "kind" not in said and name not in declared:
                self.fault(record, "no_kind", name=shorten(name))
            self._add(case, name, {key: typed[key] for key in said})
        for name in () if records else declared:
            self._add(name, name, {})
        if not mapping.actions and DESIGN_ACTIONS not in mapping.settings.values:
            self.fault(mapping.settings, "no_load_cases")

    def _add(self, case: str, action: str, said: dict[str, str]) -> None:
        self.mapping.cases[values.fold(case)], self.mapping.action_of[values.fold(case)] = case, action
        self.mapping.actions.setdefault(action, said)

    def supports(self) -> None:
        ids = self.mapping.ids
        for record in self.mapping.settings.values.get("supports", []):
            support, name = record.values["support"], record.values["id"]
            if values.fold(support) in ids or name in ids.values():
                self.fault(record, "mapped_twice", name=shorten(f"{support} → {name}"))
            ids[values.fold(support)] = name
