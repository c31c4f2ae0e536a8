"""Reads a project against the rules' vocabulary, and reports all faults at once."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path as FilePath
from typing import Any

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Path, Problem, shorten
from normcheck.base.texts import Text, both, suggestion
from normcheck.base.yamltree import Node
from normcheck.engine.subject import Element, Record
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS, element_inputs, input_type
from normcheck.tabular import values
from normcheck.tabular.values import BadValue

FORMAT = 1
MAX_ELEMENTS = 5000
MAX_LAYERS = 500
MAX_ITEMS = 2000
MAX_TEXT = 2000
MAX_PROBLEMS = 200
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass
class Project:
    file: str
    written: dict[str, Any]  # every value as the text that was typed; reading it again gives the same project
    details: dict[str, Any]
    facts: Record
    profiles: list[Record]
    elements: list[Element]
    cells: dict[Path, str] = field(default_factory=dict)  # of a workbook: where each entry stands

    def placed(self, found: Problem) -> Problem:
        """A fault that the rules found, with its sheet and cell if the project is a workbook."""
        within = (found.path[:n] for n in range(len(found.path), 0, -1))
        return replace(found, file=next((self.cells[path] for path in within if path in self.cells), found.file))

    def element(self, name: str) -> Element:
        for element in self.elements:
            if element.id == name:
                return element
        hint = suggestion(name, [element.id for element in self.elements])
        raise InputError(Problem(both("project.unknown_element", name=shorten(name), hint=hint), self.file))


def project_inputs(vocabulary: Vocabulary) -> dict[str, Input]:
    """The whole project file as one nested declaration, for the reader, the schema and the forms."""

    def part(key: str, sort: str, **more: Any) -> Any:
        return {"label": both(f"project.key_{key}"), "type": sort, **more}

    declared = vocabulary["inputs"]
    name, facts = part("id", "text", required=True), part("facts", "group", inputs=declared["facts"])
    layers = part(LAYERS, "list", inputs=declared["layer"], required=True, min_items=1, max_items=MAX_LAYERS)
    inputs = {
        "format": part("format", "text", required=True),
        "project": part("project", "group", inputs=declared.get("project", {})),
        "facts": facts,
        "profiles": part("profiles", "list", inputs={"id": name, **declared["profile"], LAYERS: layers}),
    }
    for kind, spec in vocabulary["elements"].items():
        own = {"id": name, "profile": part("profile", "text"), **element_inputs(vocabulary, kind), "facts": facts}
        own["submitted"] = part("submitted", "mapping")
        inputs[spec["key"]] = {"label": spec["plural"], "type": "list", "inputs": own, "max_items": MAX_ELEMENTS}
    return inputs


def read_project(path: FilePath, vocabulary: Vocabulary) -> Project:
    problems: list[Problem] = []
    return read_tree(load_tree(path, vocabulary, problems), str(path), vocabulary, problems)


def is_workbook(content: bytes) -> bool:
    return content.startswith(_WORKBOOK_STARTS)


def load_tree(path: FilePath, vocabulary: Vocabulary, problems: list[Problem]) -> Node:
    """A YAML file or a workbook, told apart by the content, since people rename files."""
    content = files.read_bytes(path)
    if is_workbook(content):
        from normcheck.project.workbook.reading import read_workbook

        return read_workbook(path, vocabulary, problems)
    return yamltree.parse_typed(files.decode(content, str(path)), str(path), problems)


def read_tree(tree: Node, file: str, vocabulary: Vocabulary, problems: list[Problem] | None = None) -> Project:
    reader = _Reader(file, vocabulary, problems or [])
    project = reader.project(tree)
    if reader.problems:
        raise InputError(reader.problems)
    return project


def read_draft(tree: Node, file: str, vocabulary: Vocabulary, problems: list[Problem]) -> tuple[Any, list[Problem]]:
    """A project that is still being put together: its entries as typed, and the required ones that it lacks."""
    reader = _Reader(file, vocabulary, problems)
    reader.lacking = []
    written = reader.project(tree).written
    if reader.problems:
        raise InputError(reader.problems)
    return written, reader.lacking


def read_declared(tree: Node, inputs: dict[str, Input], file: str, problems: list[Problem]) -> Record:
    """Any other file of the user's, against its declaration. Faults go to `problems`."""
    reader = _Reader(file, {"elements": {}, "inputs": {}}, problems)
    reader.start(tree)
    return reader.record(tree, inputs, ())


def as_typed(node: Node, inputs: dict[str, Input]) -> dict[str, Any]:
    """A mapping's texts under the declared spelling of their keys, without the blank ones."""
    by_folded = {key.casefold(): key for key in inputs}
    typed: dict[str, Any] = {}
    for written, entry in node.value.items() if isinstance(node.value, dict) else ():
        key = written if written in inputs else by_folded.get(values.fold(written))
        if key is not None and not _is_blank(entry):
            inner = inputs[key].get("inputs")
            if inner is not None and isinstance(entry.value, list):
                typed[key] = [as_typed(item, inner) for item in entry.value]
            else:
                typed[key] = entry.plain() if inner is None else as_typed(entry, inner)
    return typed


def read_fragment(content: Any, inputs: dict[str, Input], vocabulary: Vocabulary, path: Path) -> Record:
    """A part of a project inside a rule file, where nothing is required and the decimal mark is a point."""
    reader = _Reader("", vocabulary, [], mark=".")
    reader.nodes[()] = tree = yamltree.from_plain(content)
    optional: Any = {key: {**spec, "required": False} for key, spec in inputs.items()}
    record = reader.record(tree, optional, path)
    if reader.problems:
        raise InputError(reader.problems)
    return record


def _is_blank(node: Node) -> bool:
    return isinstance(node.value, str) and node.value.strip() in ("", "~", "null")


def _hint(written: str, inputs: dict[str, Input]) -> Text:
    """Besides a slip of the pen, people leave out the space after the colon, or write the German label."""
    if ":" in written:
        return both("files.tight_colon")
    labelled = [key for key, spec in inputs.items() if values.fold(written) == values.fold(spec["label"]["de"])]
    return suggestion(labelled[0] if labelled else written, inputs)


class _Reader:
    def __init__(self, file: str, vocabulary: Vocabulary, problems: list[Problem], mark: str = "") -> None:
        self.file, self.vocabulary, self.problems, self.mark = file, vocabulary, problems, mark
        self.kinds = {spec["key"]: spec for spec in vocabulary["elements"].values()}
        self.nodes: dict[Path, Node] = {}
        self.per_run: dict[Path, bool | None] = {}
        self.lacking: list[Problem] | None = None  # in a draft, what is required and absent is no fault

    def fault(self, path: Path, key: str, /, **values: Any) -> None:
        text = both(f"project.{key}", **values)
        if self.lacking is not None and key in ("required", "no_elements", "which_profile"):
            self.lacking.append(Problem(text, path=path))
        else:
            self._report(path, text)

    def _report(self, path: Path, text: dict[str, str]) -> None:
        node = next(self.nodes[path[:n]] for n in range(len(path), -1, -1) if path[:n] in self.nodes)
        self.problems.append(Problem(text, node.place or self.file, node.line, path))
        if len(self.problems) >= MAX_PROBLEMS:
            raise InputError([*self.problems, Problem(both("project.too_many_faults"), self.file, node.line)])

    def start(self, tree: Node) -> None:
        """In another format every further message would mislead."""
        self.nodes[()] = tree
        for key, version in tree.value.items() if isinstance(tree.value, dict) else ():
            if values.fold(key) == "format" and version.value != str(FORMAT):
                self.nodes[("format",)] = version
                self.fault(("format",), "format", known=FORMAT)
                raise InputError(self.problems)

    def project(self, tree: Node) -> Project:
        self.start(tree)
        inputs = project_inputs(self.vocabulary)
        root = self.record(tree, inputs, ())
        profiles, facts = root.values.get("profiles", []), root.values.get("facts") or Record(path=("facts",))
        for profile in profiles:
            self._layer_order(profile)
        elements = [
            self._element(kind, record, profiles, facts)
            for kind, spec in self.vocabulary["elements"].items()
            for record in root.values.get(spec["key"], [])
        ]
        elements.sort(key=lambda element: list(root.values).index(str(element.record.path[0])))
        self._distinct([element.record for element in elements], "id")
        if not elements and not self.problems:
            self.fault((), "no_elements", keys=", ".join(self.kinds))
        details = root.values["project"].plain() if "project" in root.values else {}
        cells = {path: node.place for path, node in self.nodes.items() if node.place}
        return Project(self.file, as_typed(tree, inputs), details, facts, profiles, elements, cells)

    def _element(self, kind: str, record: Record, profiles: list[Record], facts: Record) -> Element:
        by_id = {profile.values.get("id", ""): profile for profile in profiles}
        wanted = record.values.get("profile")
        if wanted is not None and wanted not in by_id:
            self.fault(
                (*record.path, "profile"), "unknown_profile", name=shorten(wanted), hint=suggestion(wanted, by_id)
            )
        elif wanted is None and len(profiles) > 1 and self.vocabulary["elements"][kind].get("needs_profile"):
            self.fault(record.path, "which_profile", known=", ".join(by_id))
        profile = profiles[0] if wanted is None and len(profiles) == 1 else by_id.get(wanted)
        own = (record.values["facts"],) if "facts" in record.values else ()
        per_run = bool(self.per_run.get(record.path))
        return Element(kind, record.values.get("id", ""), record, profile, (*own, facts), per_run)

    def _layer_order(self, profile: Record) -> None:
        layers = [layer for layer in profile.values.get(LAYERS, []) if LAYER_BOTTOM in layer.values]
        for upper, lower in pairwise(layers):
            if lower.values[LAYER_BOTTOM] <= upper.values[LAYER_BOTTOM]:
                self.fault((*lower.path, LAYER_BOTTOM), "layer_order", upper=shorten(upper.label()))

    def _distinct(self, records: list[Record], key: str) -> None:
        seen = set()
        for record in (record for record in records if key in record.values):
            if record.values[key] in seen:
                self.fault((*record.path, key), "name_twice", name=shorten(record.values[key]))
            seen.add(record.values[key])

    def record(self, node: Node, inputs: dict[str, Input], path: Path) -> Record:
        record = Record({}, path, node.line)
        if not isinstance(node.value, dict):
            self.fault(path, "not_a_mapping", keys=", ".join(list(inputs)[:3]))
            return record
        if len(path) == 2 and path[0] in self.kinds:
            texts = {key: entry.value for key, entry in node.value.items() if isinstance(entry.value, str)}
            self.per_run[path] = values.runs_per_metre(texts, self.kinds[str(path[0])], inputs)
        by_folded = {key.casefold(): key for key in inputs}
        for written, entry in node.value.items():
            key = written if written in inputs else by_folded.get(values.fold(written), "")
            here = (*path, key or shorten(written))
            self.nodes[here] = entry
            if not key:
                self.fault(here, "unknown_key", name=shorten(written), hint=_hint(written, inputs))
            elif key in record.lines:
                self.fault(here, "name_twice", name=key)
            elif entry.fault:
                record.lines[key] = entry.line
                self._report(here, entry.fault)
            elif not _is_blank(entry):
                record.lines[key] = entry.line
                try:
                    record.values[key] = self.value(entry, inputs[key], here)
                except BadValue as error:
                    self._report(here, error.text)
            elif input_type(inputs[key]) not in ("text", "group"):
                record.lines[key] = entry.line
                self.fault(here, "blank")
        for key, spec in inputs.items():
            if spec.get("required") and key not in record.lines:
                self.fault(
                    (*path, key),
                    "required" if key != "format" else "format",
                    name=key,
                    label=spec["label"],
                    known=FORMAT,
                )
        return record

    def value(self, node: Node, spec: Input, path: Path) -> Any:
        sort = input_type(spec)
        if sort == "group":
            return self.record(node, spec["inputs"], path)
        if sort == "mapping":
            return self._mapping(node, Record({}, path, node.line))
        if sort in ("list", "words", "series", "points"):
            return self._items(node, spec, path)
        if not isinstance(node.value, str):
            raise BadValue("not_a_value")
        if len(node.value) > MAX_TEXT:
            raise BadValue("text_too_long", limit=MAX_TEXT)
        if sort == "number":
            per_run = self.per_run.get(path[:2], False)
            if per_run is None:  # the faulty shape has been reported, so either unit will do
                per_run = node.value.rstrip().endswith("/m")
            return values.read_number(node.value, spec, per_run, mark=self.mark)
        if sort == "text":
            return values.read_text(node.value)
        return values.read_flag(node.value) if sort == "flag" else values.read_word(node.value, spec)

    def _mapping(self, node: Node, record: Record, prefix: str = "") -> Record:
        """Free keys with their texts, which only the code in use can interpret. Nested keys are joined by points."""
        if not isinstance(node.value, dict):
            raise BadValue("not_a_mapping", keys="bearing.utilisation")
        for key, entry in node.value.items():
            if isinstance(entry.value, str):
                record.values[prefix + key], record.lines[prefix + key] = entry.value, entry.line
            else:
                self._mapping(entry, record, f"{prefix}{key}.")
        return record

    def _items(self, node: Node, spec: Input, path: Path) -> list[Any]:
        sort = input_type(spec)
        if sort == "words" and isinstance(node.value, str):
            node = Node([] if values.fold(node.value) in values.NONE else [node])
        if not isinstance(node.value, list):
            raise BadValue("not_a_list")
        fewest, most = spec.get("min_items", 0), spec.get("max_items", MAX_ITEMS)
        if not fewest <= len(node.value) <= most:
            raise BadValue("item_count", found=len(node.value), fewest=fewest, most=most)
        as_item: Any = {**spec, "type": {"list": "group", "words": "word", "series": "number"}.get(sort)}
        items: list[Any] = []
        for i, entry in enumerate(node.value):
            self.nodes[*path, i] = entry
            try:
                items.append(self._point(entry, spec) if sort == "points" else self.value(entry, as_item, (*path, i)))
            except BadValue as error:
                self._report((*path, i), error.text)
        if sort == "list" and path[-1] != LAYERS:
            self._distinct(items, "name")
            self._distinct(items if path == ("profiles",) else [], "id")
        if spec.get("ascending") and not _ascends(items):
            raise BadValue("not_ascending")
        return items

    def _point(self, node: Node, spec: Input) -> list[float]:
        columns = spec["columns"]
        if not isinstance(node.value, list) or len(node.value) != len(columns):
            raise BadValue("not_a_point", units=", ".join(f"1 {column}" for column in columns))
        if not all(isinstance(entry.value, str) for entry in node.value):
            raise BadValue("not_a_value")
        pairs: Any = zip(node.value, ({**spec, "unit": column} for column in columns), strict=True)
        return [values.read_number(entry.value, column, mark=self.mark) for entry, column in pairs]


def _ascends(items: list[Any]) -> bool:
    """Of points, the first number must rise."""
    firsts = [item[0] if isinstance(item, list) else item for item in items]
    return all(a < b for a, b in pairwise(firsts))
