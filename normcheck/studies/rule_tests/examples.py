"""Gathers the examples: those beside a clause, and those in files of their own."""

from collections.abc import Container, Iterator
from typing import Required, cast

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config
from typing_extensions import TypedDict

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.structs import struct
from normcheck.engine.methods import program_for
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.clauses import Example, Placed
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.library import Folders, Source, example_files, load_library
from normcheck.rulebook.schema import FORMAT
from normcheck.rulebook.validate import fault_in
from normcheck.rulebook.written import identity

_PARTS = {"element": dict, "profile": dict, "others": list}  # what a row may vary besides names


@with_config(ConfigDict(extra="forbid"))
class _Table(TypedDict, total=False):
    """Examples that differ in their values only. A row holds those of `vary`, and then those of `expect`."""

    code: str
    kind: str
    origin: str
    given: dict[str, object]
    element: dict[str, object]
    others: list[dict[str, object]]
    profile: dict[str, object]
    tolerance: str
    vary: list[str]
    expect: Required[dict[str, str] | list[str]]
    rows: list[list[object]]


@with_config(ConfigDict(extra="forbid"))
class _File(TypedDict, total=False):
    format: Required[str]
    code: str
    kind: str
    origin: str
    examples: Required[list[_Table]]


@struct(frozen=True)
class Trial:
    """One example, and the rules that it runs under."""

    file: str
    line: int
    number: int
    code: str | None
    kind: str
    example: Example


class Trials:
    def __init__(self, folders: Folders = ()) -> None:
        self.folders, self.library = folders, load_library(folders)
        self.problems: list[Problem] = []
        self._books: dict[str | None, Book] = {}

    def book(self, code: str | None) -> Book:
        if code not in self._books:
            self._books[code] = load_book(code, self.folders)
        return self._books[code]

    def gather(self, editions: Container[str] | None = None) -> Iterator[Trial]:
        """A file of examples belongs to the editions whose folder it lies in or below."""
        chosen = [name for name in self.library["editions"] if editions is None or name in editions]
        for clause in (clause for name in chosen for clause in self.library["clauses"][name]):
            for number, example in enumerate(clause.get("examples", []), 1):
                if place := self._in_force(clause, example.get("code")):
                    yield Trial(clause["file"], clause["line"], number, *place, example)
                else:
                    self.problems.append(problem("lint.not_in_force", clause["file"], clause["line"]))
        homes = tuple(_folder(self.library["editions"][name]["file"]) for name in chosen)
        for source in example_files(self.folders):
            if editions is None or _folder(source.file).startswith(homes):
                try:
                    yield from self._of_file(source)
                except InputError as error:
                    self.problems += error.problems

    def codes_of(self, clause: Placed) -> list[str]:
        """Those that have its edition, the default first."""
        codes = sorted(self.library["codes"].values(), key=lambda code: not code.get("default"))
        return [code["id"] for code in codes if clause["edition"] in editions_of_code(self.library, code)]

    def _in_force(self, clause: Placed, asked: str | None) -> tuple[str, str] | None:
        kinds = self.library["vocabulary"]["elements"] if "all" in clause["elements"] else clause["elements"]
        for code in [asked] if asked else self.codes_of(clause):
            for kind in kinds:
                found = program_for(self.book(code), kind).rules.get(identity(clause))
                if found and (found["file"], found["line"]) == (clause["file"], clause["line"]):
                    return code, kind
        return None

    def _of_file(self, source: Source) -> Iterator[Trial]:
        tree = yamltree.parse(files.decode(source.content, source.file), source.file, self.problems)
        try:
            content = TypeAdapter(list[_File]).validate_python([tree.plain()])[0]
        except ValidationError as failure:
            raise InputError(fault_in(error, tree, source.file) for error in failure.errors()) from None
        if content["format"] not in [str(n + 1) for n in range(FORMAT)]:
            raise InputError(problem("rules.format", source.file, 1, known=FORMAT))
        nodes = cast(list[yamltree.Node], cast(dict[str, yamltree.Node], tree.value)["examples"].value)
        for table, node in zip(content["examples"], nodes, strict=True):
            code, kind, line = table.get("code", content.get("code")), table.get("kind", content.get("kind")), node.line
            if kind not in self.library["vocabulary"]["elements"]:
                raise InputError(problem("rules.unknown_element", source.file, line, name=kind or ""))
            for number, example in enumerate(_rows(table, source.file, line), 1):
                yield Trial(source.file, line or 1, number, code, kind, example)


def _folder(file: str) -> str:
    return file.replace("\\", "/").rpartition("/")[0] + "/"


def _rows(table: _Table, file: str, line: int | None) -> Iterator[Example]:
    expected, varied = table["expect"], table.get("vary", [])
    if isinstance(expected, dict) and not ("rows" in table or varied):
        yield cast(Example, table)
        return
    rows = table.get("rows", [])
    if isinstance(expected, dict) or not rows or any(len(row) != len(varied) + len(expected) for row in rows):
        raise InputError(problem("mutate.bad_rows", file, line))
    for row in rows:
        # A dash leaves a name without a value, or unexamined.
        given = {name: value for name, value in zip(varied, row, strict=False) if value != "-"}
        wanted = {name: str(value) for name, value in zip(expected, row[len(varied) :], strict=True) if value != "-"}
        parts = {key: given.pop(key) for key in _PARTS if key in given}
        for key, part in parts.items():
            if not isinstance(part, _PARTS[key]):
                raise InputError(problem("mutate.bad_rows", file, line))
            if isinstance(part, dict):
                parts[key] = cast(dict[str, object], table.get(key, {})) | part
        yield cast(Example, {**table, **parts, "given": table.get("given", {}) | given, "expect": wanted})
