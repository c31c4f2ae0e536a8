"""Reads the shipped rule folder and the user's into one library."""

import hashlib
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, cast

from normcheck.base import files, paths
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.yamltree import Node
from normcheck.rulebook import old_names
from normcheck.rulebook.cache import cached
from normcheck.rulebook.clauses import ROLES, Placed
from normcheck.rulebook.schema import Library, RuleFile

MAX_RULE_FILES = 2000
Folders = Sequence[str | os.PathLike[str]]


@dataclass(frozen=True)
class Source:
    layer: int  # 0 for the shipped rules, then one for each of the user's folders
    file: str
    content: bytes


@dataclass(frozen=True)
class Sources:
    files: list[Source]
    digest: str


@cache
def _program_stamp() -> str:
    """Changes with the code that builds the cache."""
    package = Path(__file__).parent.parent
    modules = sorted(file for part in ("rulebook", "formula", "mechanics") for file in (package / part).rglob("*.py"))
    return repr([(file.name, (stat := file.stat()).st_size, stat.st_mtime_ns) for file in modules])


def _rule_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(problem("rules.no_folder", str(folder)))
    found: list[Path] = []
    for parent, inner, names in os.walk(folder):
        inner[:] = [name for name in inner if not name.startswith(".")]
        found += (Path(parent, name) for name in names if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
        if len(found) > MAX_RULE_FILES:
            raise InputError(problem("rules.too_many_files", str(folder), limit=MAX_RULE_FILES))
    if not found:
        raise InputError(problem("rules.no_folder", str(folder)))
    return sorted((file for file in found if file.name != old_names.FILE), key=_by_section)


def _by_section(file: Path) -> list[list[str]]:
    """Files take effect in the norm's order: 6.5 before 6.5.2, and that before 6.10."""
    return [[piece.zfill(8) if piece.isdigit() else piece for piece in re.split(r"(\d+)", part)] for part in file.parts]


def read_sources(folders: Folders = ()) -> Sources:
    digest = hashlib.sha256(_program_stamp().encode())
    sources = []
    for layer, folder in enumerate((paths.RULES, *map(Path, folders))):
        for path in _rule_files(folder):
            name = str(path) if layer else "rules/" + path.as_posix()[len(folder.as_posix()) + 1 :]
            sources.append(Source(layer, name, files.read_bytes(path)))
            digest.update(f"{layer} {name!a} {len(sources[-1].content)}".encode() + sources[-1].content)
    return Sources(sources, digest.hexdigest())


def load_library(folders: Folders = ()) -> Library:
    return library_of(read_sources(folders))


def library_of(sources: Sources) -> Library:
    return cached(f"library {sources.digest}", lambda: _Collector().collect(sources.files))


class _Collector:
    """A later folder replaces what an earlier one declared under the same name; within a folder that is a fault."""

    def __init__(self) -> None:
        self.library: Library = {
            "vocabulary": {"elements": {}, "inputs": {owner: {} for owner in ("all", "facts", "profile", "layer")}},
            "codes": {},
            "editions": {},
            "clauses": {},
            "coverage": {},
            "concepts": {},
        }
        self.problems: list[Problem] = []
        self.declared: dict[tuple[str, ...], Source] = {}
        self.input_places: dict[tuple[str, str], tuple[str, int]] = {}

    def collect(self, sources: list[Source]) -> Library:
        from normcheck.rulebook.validate import validate
        from normcheck.rulebook.vocabulary import vocabulary_problems

        parsed = []
        for source in sources:
            try:
                parsed.append((source, *validate(files.decode(source.content, source.file), source.file)))
            except InputError as error:
                self.problems += error.problems
        if self.problems:
            raise InputError(self.problems)
        for _, content, _ in parsed:
            _renew_edition_ids(content)
        by_folder = {
            Path(source.file).parent: content["edition"]["id"]
            for source, content, _ in parsed
            if "edition" in content and Path(source.file).stem == "edition"
        }
        for layer in sorted({source.layer for source in sources}):
            of_layer = [file for file in parsed if file[0].layer == layer]
            for source, content, tree in of_layer:
                self._declarations(source, content, tree)
            for source, content, tree in of_layer:
                edition = content["edition"]["id"] if "edition" in content else by_folder.get(Path(source.file).parent)
                self._contents(source, content, tree, edition)
        self.problems += vocabulary_problems(self.library["vocabulary"], self.input_places)
        if self.problems:
            raise InputError(self.problems)
        return self.library

    def _declare(self, source: Source, line: int, *key: str) -> dict[str, Any]:
        earlier = self.declared.get(key)
        if earlier and earlier.layer == source.layer:
            self.problems.append(problem("rules.declared_twice", source.file, line, name=key[-1], other=earlier.file))
        self.declared[key] = source
        return {"file": source.file, "line": line, "own": source.layer > 0}

    def _declarations(self, source: Source, content: RuleFile, tree: Node) -> None:
        library: Any = self.library
        for i, code in enumerate(content.get("codes", [])):
            library["codes"][code["id"]] = code | self._declare(source, _line(tree, "codes", i), "code", code["id"])
        if edition := content.get("edition"):
            name = edition["id"]
            library["editions"][name] = edition | self._declare(source, _line(tree, "edition"), "edition", name)
            library["clauses"][name], library["coverage"][name] = [], []
        for name, concept in content.get("concepts", {}).items():
            # Names add up, so that a new edition can join a concept.
            earlier = library["concepts"].get(name, {"names": []})
            place = {"file": source.file, "line": _line(tree, "concepts", name)}
            names = list(dict.fromkeys([*concept["names"], *earlier["names"]]))
            library["concepts"][name] = earlier | concept | place | {"names": names}
        for name, kind in content.get("elements", {}).items():
            self._declare(source, _line(tree, "elements", name), "element", name)
            library["vocabulary"]["elements"][name] = kind
            library["vocabulary"]["inputs"].setdefault(name, {})
        for owner, inputs in content.get("inputs", {}).items():
            for key, spec in inputs.items():
                line = _line(tree, "inputs", owner, key)
                self._declare(source, line, "input", owner, key)
                self.input_places[owner, key] = (source.file, line)
                library["vocabulary"]["inputs"].setdefault(owner, {})[key] = spec

    def _contents(self, source: Source, content: RuleFile, tree: Node, edition: str | None) -> None:
        from normcheck.rulebook.validate import scalars

        if edition is None:
            if "clauses" in content or "coverage" in content:
                self.problems.append(problem("rules.no_edition", source.file, 1))
            return
        for i, section in enumerate(content.get("coverage", [])):
            place: Any = {"file": source.file, "line": _line(tree, "coverage", i)}
            self.library["coverage"][edition].append(section | place)
        of_file = (
            self._kinds(content["element"], source.file, _line(tree, "element")) if "element" in content else ["all"]
        )
        for i, clause in enumerate(cast(list[dict[str, Any]], content.get("clauses", []))):
            node = _at(tree, "clauses", i)
            roles = [role for role in ROLES if role in clause]
            if len(roles) != 1:
                self.problems.append(problem("rules.one_role", source.file, node.line, roles=", ".join(ROLES)))
                continue
            if clause["source"] == "text" and not clause.get("clause"):
                self.problems.append(problem("rules.no_number", source.file, node.line))
            elements = self._kinds(clause.pop("element"), source.file, node.line) if "element" in clause else of_file
            clause |= {"role": roles[0], "id": clause[roles[0]], "edition": edition, "elements": elements}
            clause |= {"file": source.file, "line": node.line, "lines": dict(reversed(list(scalars(node))))}
            self.library["clauses"][edition].append(cast(Placed, clause))

    def _kinds(self, element: str | list[str], file: str, line: int | None) -> list[str]:
        kinds = [element] if isinstance(element, str) else element
        for name in set(kinds) - {"all", *self.library["vocabulary"]["elements"]}:
            self.problems.append(problem("rules.unknown_element", file, line, name=name))
        return kinds


def _renew_edition_ids(content: Any) -> None:
    places = [(content.get("edition", {}), key) for key in ("id", "uses", "amends")]
    places += [(code, "editions") for code in content.get("codes", [])]
    places += [(concept, "names") for concept in content.get("concepts", {}).values()]
    places += [(clause, "same_as") for clause in content.get("clauses", [])]
    for part, key in places:
        if isinstance(part.get(key), str):
            part[key] = old_names.edition_today(part[key])
        elif key in part:
            part[key] = [old_names.edition_today(name) for name in part[key]]


def _at(node: Node, *path: str | int) -> Node:
    for part in path:
        node = cast(Any, node.value)[part]
    return node


def _line(node: Node, *path: str | int) -> int:
    return _at(node, *path).line or 0
