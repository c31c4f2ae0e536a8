"""Reads a project against the rules' vocabulary, and reports all faults at once."""

import copy
from collections.abc import Mapping
from dataclasses import field, replace
from itertools import pairwise
from pathlib import Path as FilePath

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Path, Problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, suggestion
from normcheck.base.yamltree import Node
from normcheck.engine.subject import Element, Record
from normcheck.project import stages
from normcheck.project.declaration import Inputs, Tree, Written, changed, project_inputs
from normcheck.project.entries import EntryReader, as_typed
from normcheck.project.levels import Level, depth_below, read_level
from normcheck.project.load_cases import LoadCases
from normcheck.project.values import BadValue
from normcheck.rulebook.schema import Vocabulary
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS, element_inputs, input_type

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@struct
class Project:
    file: str
    written: Written  # every value as the text that was typed; reading it again gives the same project
    details: dict[str, str]
    facts: Record
    profiles: list[Record]
    elements: list[Element]  # of all stages, or of `stage`
    cells: dict[Path, str] = field(default_factory=dict)  # of a workbook: where each entry stands
    top: Record = field(default_factory=Record)  # the entries at the top of the file
    levels: dict[Path, Level] = field(default_factory=dict)  # the depths that were typed as levels
    stage: str | None = None

    @property
    def code(self) -> str | None:
        return self.top.values.get("code")

    @property
    def requires_rules(self) -> list[str]:
        return list(self.top.values.get("requires_rules", []))

    @property
    def load_cases(self) -> list[Record]:
        return list(self.top.values.get("load_cases", []))

    @property
    def stages(self) -> list[str]:
        return [stage.values["id"] for stage in self.top.values.get("stages", [])]

    def in_stage(self, stage: str, vocabulary: Vocabulary) -> "Project":
        inputs = {kind: element_inputs(vocabulary, kind) for kind in {element.kind for element in self.elements}}
        elements = stages.in_stage(self.elements, self.stages, self.stages.index(stage), inputs)
        return replace(self, elements=elements, stage=stage)

    def placed(self, found: Problem) -> Problem:
        """A fault that the rules found, with its sheet and cell if the project is a workbook."""
        within = (found.path[:n] for n in range(len(found.path), 0, -1))
        return replace(found, file=next((self.cells[path] for path in within if path in self.cells), found.file))

    def fault_at(self, key: str, text: Text) -> Problem:
        """A fault in an entry at the top of the file."""
        return self.placed(Problem(text, self.file, self.top.lines.get(key), (key,)))

    def element(self, name: str) -> Element:
        for element in self.elements:
            if element.id == name:
                return element
        hint = suggestion(name, [element.id for element in self.elements])
        raise InputError(Problem(both("project.unknown_element", name=shorten(name), hint=hint), self.file))


def read_project(path: FilePath, vocabulary: Vocabulary) -> Project:
    problems: list[Problem] = []
    return read_tree(load_tree(path, vocabulary, problems), str(path), vocabulary, problems)


def is_workbook(content: bytes) -> bool:
    return content.startswith(_WORKBOOK_STARTS)


def load_tree(path: FilePath, vocabulary: Vocabulary, problems: list[Problem]) -> Node:
    """A YAML file or a workbook, told apart by the content, since people rename files."""
    content = files.read_bytes(path)
    if is_workbook(content):
        from normcheck.project.workbook.reading import read_workbook  # openpyxl is slow to import

        return read_workbook(path, vocabulary, problems)
    return yamltree.parse_typed(files.decode(content, str(path)), str(path), problems)


def read_tree(tree: Node, file: str, vocabulary: Vocabulary, problems: list[Problem] | None = None) -> Project:
    return _ProjectReader(tree, file, vocabulary, problems or []).project()


def with_entries(project: Project, entries: Mapping[Path, str | list[str]], vocabulary: Vocabulary) -> Project:
    """The project as if these texts had been typed into its file."""
    written = copy.deepcopy(project.written)
    for (*within, key), text in entries.items():
        holder: Tree = written
        for part in within:
            holder = holder[part] if isinstance(part, int) else holder.setdefault(part, {})
        holder[key] = text
    return replace(read_tree(yamltree.from_plain(written), project.file, vocabulary), cells=project.cells)


def read_draft(tree: Node, file: str, vocabulary: Vocabulary, problems: list[Problem]) -> tuple[Written, list[Problem]]:
    """A project that is still being put together: its entries as typed, and the required ones that it lacks."""
    reader = _ProjectReader(tree, file, vocabulary, problems)
    reader.lacking = []
    return reader.project().written, reader.lacking


def read_fragment(content: Written, inputs: Inputs, vocabulary: Vocabulary, path: Path) -> Record:
    """A part of a project inside a rule file, where nothing is required and the decimal mark is a point."""
    tree = yamltree.from_plain(content)
    reader = _ProjectReader(tree, "", vocabulary, [], mark=".")
    record = reader.record(tree, {key: changed(spec, required=False) for key, spec in inputs.items()}, path)
    for kind, spec in vocabulary["elements"].items():
        if spec["key"] == path[0]:
            reader.complete(kind, record, inputs, Record(), LoadCases(reader, [], {}))
    if reader.problems:
        raise InputError(reader.problems)
    return record


class _ProjectReader(EntryReader):
    """Reads the entries, and then what they say of each other."""

    def __init__(self, tree: Node, file: str, vocabulary: Vocabulary, problems: list[Problem], mark: str = "") -> None:
        super().__init__(tree, file, problems, {spec["key"]: spec for spec in vocabulary["elements"].values()}, mark)
        self.vocabulary = vocabulary

    def project(self) -> Project:
        inputs = project_inputs(self.vocabulary)
        top = self.whole_file(inputs)
        profiles, facts = top.values.get("profiles", []), top.values.get("facts") or Record(path=("facts",))
        kinds = {spec["key"]: kind for kind, spec in self.vocabulary["elements"].items()}
        elements = [
            self._element(kinds[key], record, profiles, facts)
            for key in top.values
            if key in kinds
            for record in top.values[key]
        ]
        records, cases = [element.record for element in elements], top.values.get("load_cases", [])
        self.distinct(profiles, "id")
        self.distinct(records, "id")
        levels = self._turn_levels_into_depths(profiles, elements)
        for profile in profiles:
            self._refuse_layers_out_of_order(profile)
        load_cases = LoadCases(self, cases, inputs["load_cases"]["inputs"])
        for element in elements:
            own = inputs[str(element.record.path[0])]["inputs"]
            self.complete(element.kind, element.record, own, top, load_cases)
            self._refuse_unknown_names(element, own, elements, top)
        stages.refuse_wrong_stages(self, top.values.get("stages", []), cases, records)
        if not elements and not self.problems:
            self.fault((), "no_elements", keys=", ".join(self.kinds))
        if self.problems:
            raise InputError(self.problems)
        details = top.values["project"].plain() if "project" in top.values else {}
        cells = {path: node.place for path, node in self.nodes.items() if node.place}
        written = as_typed(self.nodes[()], inputs)
        return Project(self.file, written, details, facts, profiles, elements, cells, top, levels)

    def complete(self, kind: str, element: Record, inputs: Inputs, top: Record, load_cases: LoadCases) -> None:
        """Adds to an element what the top of the file says for it."""
        declared = element_inputs(self.vocabulary, kind)
        load_cases.complete(element, inputs, declared)
        for key, spec in declared.items():
            if spec.get("project_wide") and key in top.values:
                element.values.setdefault(key, top.values[key])
            elif spec.get("supplied") == "stage":
                element.values[key] = 0.0

    def _element(self, kind: str, record: Record, profiles: list[Record], facts: Record) -> Element:
        by_id = {profile.values.get("id", ""): profile for profile in profiles}
        wanted = record.values.get("profile")
        if wanted is not None and wanted not in by_id:
            hint = suggestion(wanted, by_id)
            self.fault((*record.path, "profile"), "unknown_profile", name=shorten(wanted), hint=hint)
        elif wanted is None and len(profiles) > 1 and self.vocabulary["elements"][kind].get("needs_profile"):
            self.fault(record.path, "which_profile", known=", ".join(by_id))
        profile = profiles[0] if wanted is None and len(profiles) == 1 else by_id.get(wanted)
        own = (record.values["facts"],) if "facts" in record.values else ()
        per_run = bool(self.per_run.get(record.path))
        return Element(kind, record.values.get("id", ""), record, profile, (*own, facts), per_run)

    def _turn_levels_into_depths(self, profiles: list[Record], elements: list[Element]) -> dict[Path, Level]:
        grounds = self._ground_levels(profiles)
        stands_on = {element.record.path: element.profile.path for element in elements if element.profile}
        typed: dict[Path, Level] = {}
        for record, key, spec in self.levels:
            here, profile = (*record.path, key), stands_on.get(record.path[:2], record.path[:2])
            level = typed[here] = record.values.pop(key)
            try:
                if profile not in grounds:
                    self.fault(here, "no_ground_level", text=shorten(level.text), datum=level.datum)
                elif ground := grounds[profile]:
                    record.values[key] = depth_below(ground, level, spec)
            except BadValue as error:
                self.report(here, error.text)
        return typed

    def _ground_levels(self, profiles: list[Record]) -> dict[Path, Level | None]:
        """None for one that is faulty."""
        grounds: dict[Path, Level | None] = {}
        for profile in (profile for profile in profiles if "ground_level" in profile.values):
            first, text = next(filter(None, grounds.values()), None), profile.values["ground_level"]
            grounds[profile.path] = None
            try:
                level = read_level(text)
                if level is None:
                    raise BadValue("not_a_level", text=shorten(text))
                if first and first.datum != level.datum:
                    raise BadValue("two_datums", found=level.datum, first=first.datum)
                grounds[profile.path] = level
            except BadValue as error:
                self.report((*profile.path, "ground_level"), error.text)
        return grounds

    def _refuse_layers_out_of_order(self, profile: Record) -> None:
        layers = [layer for layer in profile.values.get(LAYERS, []) if LAYER_BOTTOM in layer.values]
        for upper, lower in pairwise(layers):
            if lower.values[LAYER_BOTTOM] <= upper.values[LAYER_BOTTOM]:
                self.fault((*lower.path, LAYER_BOTTOM), "layer_order", upper=shorten(upper.label()))

    def _refuse_unknown_names(self, element: Element, inputs: Inputs, elements: list[Element], top: Record) -> None:
        """Of its neighbours, and of its type where the project lists the types."""
        for key, value in element.record.values.items():
            here = (*element.record.path, key)
            if key in inputs and input_type(inputs[key]) == "ids":
                known = [each.id for each in elements if each.kind == element.kind and each is not element]
                for name in (name for name in value if name not in known):
                    fault = "own_neighbour" if name == element.id else "unknown_neighbour"
                    self.fault(here, fault, name=shorten(name), hint=suggestion(name, known))
            elif key == "type" and input_type(inputs[key]) == "text" and value not in top.values.get("types", [value]):
                self.fault(here, "unknown_type", name=shorten(value), hint=suggestion(value, top.values["types"]))
