"""The file that says what a structural program's columns and load cases mean."""

import re
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import both
from normcheck.engine.subject import Record
from normcheck.formula.units import find_unit, pretty_unit, unit
from normcheck.project.declaration import project_inputs
from normcheck.project.entries import as_typed, read_declared
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type
from normcheck.tabular import values

_SIGNS = {
    "same": {"de": "gleich", "en": "same", "also": ["+", "+1", "1"]},
    "opposite": {"de": "umgekehrt", "en": "opposite", "also": ["-", "-1", "−", "−1"]},
}
_MARKS = {
    "comma": {"de": "Komma", "en": "comma", "also": [","]},
    "point": {"de": "Punkt", "en": "point", "also": ["."]},
}


@dataclass
class Component:
    key: str
    spec: Input
    column: str
    unit: str
    per_run: bool
    sign: int


@dataclass
class ForceMapping:
    kind: str
    list_key: str  # the element's list that takes the actions
    inputs: dict[str, Input]  # of that list's items
    settings: dict[str, Any]
    typed: dict[str, Any]  # the settings as they were typed
    components: list[Component]
    actions: dict[str, dict[str, Any]]  # by name, as typed
    action_of: dict[str, str]  # by folded load case
    ids: dict[str, str]  # by folded support; empty where every support keeps its name

    def ignores(self, what: str, name: str) -> bool:
        return any(
            fnmatchcase(values.fold(name), values.fold(each).replace("[", "[[]")) for each in self._ignored(what)
        )

    def _ignored(self, what: str) -> list[str]:
        return [part for part in re.split("[;,]", self.settings.get(f"ignore_{what}", "")) if part.strip()]


def _entry(key: str, sort: str = "text", **more: Any) -> Any:
    return {"label": both(f"import.key_{key}"), "type": sort, **more}


def load_lists(vocabulary: Vocabulary) -> dict[str, tuple[str, dict[str, Input]]]:
    """For each kind of element that has a list of named loads: its key, and the inputs of its items."""
    declared = project_inputs(vocabulary)
    found: dict[str, tuple[str, dict[str, Input]]] = {}
    for kind, spec in vocabulary["elements"].items():
        for key, each in declared[spec["key"]]["inputs"].items():
            if input_type(each) == "list" and "name" in each["inputs"] and forces(each["inputs"]):
                found.setdefault(kind, (key, each["inputs"]))
    return found


def forces(inputs: dict[str, Input]) -> dict[str, Input]:
    numbers = {key: spec for key, spec in inputs.items() if input_type(spec) == "number"}
    return {key: spec for key, spec in numbers.items() if unit(spec.get("unit", "1")).dimension.force}


def _declaration(vocabulary: Vocabulary, kind: str) -> dict[str, Input]:
    lists = load_lists(vocabulary)
    list_key, inputs = lists[kind]
    own: Any = project_inputs(vocabulary)[vocabulary["elements"][kind]["key"]]["inputs"]
    component = {
        "column": _entry("column", required=True),
        "unit": _entry("unit", required=True),
        "sign": _entry("sign", "word", options=_SIGNS, required=True),
    }
    columns = {
        key: {"label": spec["label"], "type": "group", "inputs": component} for key, spec in forces(inputs).items()
    }
    case = {"case": _entry("case", required=True), "action": _entry("action", required=True)}
    case |= {key: spec for key, spec in inputs.items() if key not in ("name", *columns)}
    if "kind" in case:
        case["kind"] = case["kind"] | {"required": True}
    support = {"support": _entry("support", required=True), "id": _entry("id", required=True)}
    entries = {key: spec | {"required": False} for key, spec in own.items() if key not in ("id", list_key)}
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
        "load_cases": _entry("load_cases", "list", inputs=case, required=True, min_items=1),
        "ignore_cases": _entry("ignore_cases"),
        "supports": _entry("supports", "list", inputs=support),
        "ignore_supports": _entry("ignore_supports"),
        "set": _entry("set", "group", inputs=entries),
        "defaults": _entry("defaults", "group", inputs=entries),
    }


def _kind(tree: yamltree.Node, vocabulary: Vocabulary) -> str:
    """A faulty `element` is reported with all other faults."""
    options: Any = {kind: vocabulary["elements"][kind]["label"] for kind in load_lists(vocabulary)}
    spec = _entry("element", "word", options=options)
    try:
        return values.read_word(str(as_typed(tree, {"element": spec}).get("element", "")), spec)
    except values.BadValue:
        return str(next(iter(options)))


def read_mapping(path: Path, vocabulary: Vocabulary) -> ForceMapping:
    file, problems = str(path), list[Problem]()
    tree = yamltree.parse_typed(files.read_text(path), file, problems)
    kind = _kind(tree, vocabulary)
    declared = _declaration(vocabulary, kind)
    root = read_declared(tree, declared, file, problems)
    if problems:
        raise InputError(problems)

    def fault(record: Record, key: str, /, **slots: Any) -> None:
        problems.append(problem(f"import.{key}", file, record.line, record.path, **slots))

    (list_key, inputs), written = load_lists(vocabulary)[kind], as_typed(tree, declared)
    mapping = ForceMapping(kind, list_key, inputs, root.values, written, [], {}, {}, {})
    for key, record in root.values["columns"].values.items():
        found, spec = find_unit(record.values["unit"]), inputs[key]
        fitting = [
            run for run in (False, True) if found and found.dimension == unit(values.declared_unit(spec, run)).dimension
        ]
        if not fitting:
            fault(record, "unit_unfit", found=shorten(record.values["unit"]), unit=pretty_unit(spec["unit"]))
        elif values.fold(record.values["column"]) in (values.fold(each.column) for each in mapping.components):
            fault(record, "mapped_twice", name=shorten(record.values["column"]))
        else:
            sign = 1 if record.values["sign"] == "same" else -1
            mapping.components.append(
                Component(key, spec, record.values["column"], record.values["unit"], fitting[0], sign)
            )
    if not root.values["columns"].values:
        fault(root.values["columns"], "no_components", known=", ".join(forces(inputs)))
    first: dict[str, Any] = {}
    for record, entries in zip(root.values["load_cases"], written["load_cases"], strict=True):
        case, name = record.values["case"], record.values["action"]
        said = {key: value for key, value in record.values.items() if key not in ("case", "action")}
        if values.fold(case) in mapping.action_of:
            fault(record, "mapped_twice", name=shorten(case))
        if first.setdefault(name, said) != said:
            fault(record, "action_differs", name=shorten(name))
        mapping.action_of[values.fold(case)] = name
        mapping.actions.setdefault(name, {"name": name} | {key: entries[key] for key in said})
    for record in root.values.get("supports", []):
        if values.fold(record.values["support"]) in mapping.ids or record.values["id"] in mapping.ids.values():
            fault(record, "mapped_twice", name=shorten(f"{record.values['support']} → {record.values['id']}"))
        mapping.ids[values.fold(record.values["support"])] = record.values["id"]
    if problems:
        raise InputError(problems)
    return mapping
