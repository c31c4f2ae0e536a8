"""Puts the files of all rule folders together. A later folder takes the place of what an earlier one declared."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import cast

from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook import copies, old_names, own_changes
from normcheck.rulebook.clauses import ROLES, Clause, Placed
from normcheck.rulebook.own_inputs import OwnInputs
from normcheck.rulebook.schema import Edition, Library, ParsedFile, PlacedSection, RuleFile
from normcheck.rulebook.vocabulary import COMMON_OWNERS, vocabulary_problems


@struct(frozen=True)
class File:
    layer: int  # 0 for the shipped rules, then one for each of the user's folders
    name: str
    parsed: ParsedFile

    @property
    def content(self) -> RuleFile:
        return self.parsed["content"]

    def line(self, *path: str | int) -> int:
        return self.parsed["lines"]["/".join(map(str, path))]


def collect(files: list[File]) -> Library:
    own = [file for file in files if file.layer]
    for file in own:
        _rename_editions(file.content, old_names.renamed_editions())
        if file.content["format"] == 1:
            copies.drop_unchanged_declarations(file.content)
    if taken := _ids_taken_before(files):
        for file in (file for file in files if not file.layer):
            _rename_editions(file.content, taken)
    return _Collector(files).collect()


def _ids_taken_before(files: list[File]) -> dict[str, str]:
    """A user's edition of format 1 keeps its id, where a shipped one has come to bear it."""
    editions = [(file, file.content["edition"]) for file in files if "edition" in file.content]
    shipped = {edition["id"]: edition["name"] for file, edition in editions if not file.layer}
    own = (edition for file, edition in editions if file.layer and file.content["format"] == 1)
    alike = (edition["id"] for edition in own if shipped.get(edition["id"], edition["name"]) != edition["name"])
    return {name: f"{name}-shipped" for name in alike if not old_names.was_edition(name)}


def _rename_editions(content: RuleFile, ids: Mapping[str, str]) -> None:
    def renewed(reference: str) -> str:
        edition, slash, name = reference.partition("/")
        return ids.get(edition, edition) + slash + name

    if edition := content.get("edition"):
        edition["id"] = renewed(edition["id"])
        if "uses" in edition:
            edition["uses"] = list(map(renewed, edition["uses"]))
        if "amends" in edition:
            edition["amends"] = renewed(edition["amends"])
    for code in content.get("codes", []):
        code["editions"] = list(map(renewed, code["editions"]))
    for concept in content.get("concepts", {}).values():
        concept["names"] = list(map(renewed, concept["names"]))
    for clause in content.get("clauses", []):
        if "same_as" in clause:
            clause["same_as"] = renewed(clause["same_as"])


class _Collector:
    def __init__(self, files: list[File]) -> None:
        self.files = files
        self.library: Library = {
            "vocabulary": {"elements": {}, "inputs": {owner: {} for owner in COMMON_OWNERS}},
            "codes": {},
            "editions": {},
            "clauses": {},
            "coverage": {},
            "concepts": {},
            "own_changes": [],
            "own_input_names": [],
            "sign_offs": [file.content["sign_off"] for file in files if "sign_off" in file.content],
        }
        self.problems: list[Problem] = []
        self.declared: dict[tuple[str, ...], tuple[File, int]] = {}
        self.displaced: dict[str, tuple[list[Placed], list[PlacedSection]]] = {}
        self.by_folder = {
            PurePath(file.name).parent: file.content["edition"]["id"]
            for file in files
            if "edition" in file.content and PurePath(file.name).stem == "edition"
        }

    def collect(self) -> Library:
        for layer in sorted({file.layer for file in self.files}):
            of_layer = [file for file in self.files if file.layer == layer]
            for file in of_layer:
                self._declarations(file)
            inputs = OwnInputs(self.library) if layer else None
            for file in of_layer:
                self._inputs(file, inputs)
            for file in of_layer:
                self._contents(file)
            if inputs:
                inputs.keep_names_apart()
        for name, (clauses, ledger) in self.displaced.items():
            if (edition := self.library["editions"][name])["format"] == 1:
                copies.lay_over(self.library, name, clauses, ledger)
            self.library["own_changes"] += own_changes.of_copy(edition, clauses, self.library["clauses"][name])
        places = {key[1:]: (file.name, line) for key, (file, line) in self.declared.items() if key[0] == "input"}
        self.problems += vocabulary_problems(self.library["vocabulary"], places)
        if self.problems:
            raise InputError(self.problems)
        return self.library

    def _declare(self, file: File, line: int, *key: str) -> None:
        earlier, earlier_line = self.declared.get(key, (None, 0))
        if earlier and earlier.layer == file.layer:
            other = f"{earlier.name}:{earlier_line}"
            self.problems.append(problem("rules.declared_twice", file.name, line, name=key[-1], other=other))
        self.declared[key] = file, line

    def _declarations(self, file: File) -> None:
        library, content, own = self.library, file.content, file.layer > 0
        for i, code in enumerate(content.get("codes", [])):
            if own and content["format"] == 1 and old_names.is_as_released(code):
                continue
            self._declare(file, line := file.line("codes", i), "code", code["id"])
            if own:
                library["own_changes"] += own_changes.of_code(library["codes"].get(code["id"]), code, file.name, line)
            library["codes"][code["id"]] = {**code, "file": file.name, "line": line, "own": own}
        if "edition" in content:
            self._edition(file, content["edition"])
        for name, concept in content.get("concepts", {}).items():
            # Names add up, so that a new edition can join a concept.
            earlier = library["concepts"].get(name, concept)
            names = list(dict.fromkeys([*concept["names"], *earlier["names"]]))
            line = file.line("concepts", name)
            library["concepts"][name] = {**earlier, **concept, "names": names, "file": file.name, "line": line}
        for name, kind in content.get("elements", {}).items():
            self._declare(file, line := file.line("elements", name), "element", name)
            kinds = library["vocabulary"]["elements"]
            if own and kinds.get(name) != kind:
                library["own_changes"].append(own_changes.change("element", name, file.name, line, label=kind["label"]))
            kinds[name] = kind
            library["vocabulary"]["inputs"].setdefault(name, {})

    def _edition(self, file: File, edition: Edition) -> None:
        library, name, line = self.library, edition["id"], file.line("edition")
        self._declare(file, line, "edition", name)
        earlier, written_in = library["editions"].get(name), file.content["format"]
        if earlier and not earlier["own"]:
            self.displaced[name] = library["clauses"][name], library["coverage"][name]
            if written_in == 1:  # what the edition held then may stand in a shared one today
                edition["uses"] = list(dict.fromkeys([*edition.get("uses", []), *earlier.get("uses", [])]))
        library["editions"][name] = {
            **edition,
            "file": file.name,
            "line": line,
            "format": written_in,
            "own": file.layer > 0,
            "copy": name in self.displaced,
        }
        library["clauses"][name], library["coverage"][name] = [], []

    def _inputs(self, file: File, own: OwnInputs | None) -> None:
        for owner, inputs in file.content.get("inputs", {}).items():
            for key, spec in inputs.items():
                self._declare(file, line := file.line("inputs", owner, key), "input", owner, key)
                if own:
                    own.add(owner, key, spec, (file.name, line), file.content["format"])
                else:
                    self.library["vocabulary"]["inputs"].setdefault(owner, {})[key] = spec

    def _contents(self, file: File) -> None:
        content = file.content
        edition = content["edition"]["id"] if "edition" in content else self.by_folder.get(PurePath(file.name).parent)
        if edition is None:
            if "clauses" in content or "coverage" in content:
                self.problems.append(problem("rules.no_edition", file.name, 1))
            return
        for i, section in enumerate(content.get("coverage", [])):
            self.library["coverage"][edition].append({**section, "file": file.name, "line": file.line("coverage", i)})
        kinds = self._kinds(content["element"], file, file.line("element")) if "element" in content else ["all"]
        for i, clause in enumerate(content.get("clauses", [])):
            if placed := self._placed(clause, file, i, edition, kinds):
                self.library["clauses"][edition].append(placed)

    def _placed(self, clause: Clause, file: File, number: int, edition: str, kinds: list[str]) -> Placed | None:
        line, written = file.line("clauses", number), dict(cast(Mapping[str, object], clause))
        roles = [role for role in ROLES if role in clause]
        if len(roles) != 1:
            self.problems.append(problem("rules.one_role", file.name, line, roles=", ".join(ROLES)))
            return None
        if clause["source"] == "text" and not clause.get("clause"):
            self.problems.append(problem("rules.no_number", file.name, line))
        if "element" in written:
            kinds = self._kinds(cast(str | list[str], written.pop("element")), file, line)
        written |= {"role": roles[0], "id": written[roles[0]], "edition": edition, "elements": kinds}
        return cast(Placed, written | {"file": file.name, "line": line, "lines": file.parsed["formula_lines"][number]})

    def _kinds(self, element: str | list[str], file: File, line: int) -> list[str]:
        kinds = [element] if isinstance(element, str) else element
        for name in set(kinds) - {"all", *self.library["vocabulary"]["elements"]}:
            self.problems.append(problem("rules.unknown_element", file.name, line, name=name))
        return kinds
