"""YAML as a tree of texts with line numbers.

No scalar is interpreted, so `6.10` and `010` stay as typed. A repeated key and a decimal comma inside
brackets are faults. The tree is built from parser events, so deep nesting cannot exhaust the stack.
"""

import re
from dataclasses import field
from typing import Any

import yaml

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Loader, Text

MAX_DEPTH = 40
MAX_NODES = 500_000
TAB_WIDTHS = (2, 4, 8)
_ODD_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u2060\ufeff]|\x1a\\s*\\Z")
_FENCE = re.compile(r"\A(\s*)```\w* *(\n.*\n)```\s*\Z", re.DOTALL)  # around a text that was copied from a manual
_TIGHT_COLON = re.compile(r"[ -]*\w+:[^\s/\\]")


@struct(slots=True)
class Node:
    """A text, a list of nodes or a mapping of nodes. A mapping's value carries the line of its key."""

    value: "str | list[Node] | dict[str, Node]"
    line: int | None = None
    place: str = ""  # stands in for the file's name in messages, e.g. with a workbook's sheet and cell
    fault: Text | None = None  # why the text is no value, as for a workbook's error cell

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value


def from_plain(data: object, depth: int = 0) -> Node:
    if depth > MAX_DEPTH:
        raise InputError(problem("files.too_deep", limit=MAX_DEPTH))
    if isinstance(data, dict):
        return Node({str(key): from_plain(value, depth + 1) for key, value in data.items()})
    if isinstance(data, list | tuple):
        return Node([from_plain(item, depth + 1) for item in data])
    if isinstance(data, bool):
        return Node("yes" if data else "no")
    return Node("" if data is None else str(data))


@struct(slots=True)
class _Open:
    line: int
    mapping: bool
    flow: bool
    anchor: str | None
    first_count: int
    items: list[Node] = field(default_factory=list)


class _Builder:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems
        self.stack = [_Open(1, False, False, None, 0)]
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.previous: yaml.Event | None = None

    def take(self, event: Any) -> None:
        line, top = event.start_mark.line + 1, self.stack[-1]
        if isinstance(event, yaml.ScalarEvent):
            if top.flow and self._split_by_comma(event):
                self._join(top.items[-1], event.value, line)
            else:
                self._add(Node(event.value, line), event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self.stack) > MAX_DEPTH:
                raise InputError(problem("files.too_deep", self.file, line, limit=MAX_DEPTH))
            mapping = isinstance(event, yaml.MappingStartEvent)
            self.stack.append(_Open(line, mapping, bool(event.flow_style), event.anchor, self.count))
        elif isinstance(event, yaml.CollectionEndEvent):
            self.stack.pop()
            size = self.count - top.first_count
            self.count -= size
            self._add(Node(self._pairs(top) if top.mapping else top.items, top.line), top.anchor, size + 1)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(problem("files.unknown_alias", self.file, line, name=event.anchor))
            node, size = self.anchors[str(event.anchor)]
            self._add(Node(node.value, node.line), None, size)
        self.previous = event

    def _add(self, node: Node, anchor: str | None, size: int) -> None:
        self.count += size
        if self.count > MAX_NODES:
            raise InputError(problem("files.too_many_values", self.file, node.line, limit=MAX_NODES))
        if anchor:
            self.anchors[anchor] = (node, size)
        self.stack[-1].items.append(node)

    def _split_by_comma(self, event: yaml.ScalarEvent) -> bool:
        before = self.previous
        return (
            isinstance(before, yaml.ScalarEvent)
            and not (before.style or event.style)
            and before.value[-1:].isdigit()
            and event.value[:1].isdigit()
            and before.end_mark is not None
            and event.start_mark is not None
            and (before.end_mark.line, before.end_mark.column + 1) == (event.start_mark.line, event.start_mark.column)
        )

    def _join(self, node: Node, rest: str, line: int) -> None:
        node.value = f"{node.value},{rest}"
        text = shorten(node.value)
        self.problems.append(problem("files.comma_in_brackets", self.file, line, text=text))
        if self.stack[-1].mapping:  # the parser took `rest` for a key, and an empty value follows
            self.stack[-1].items.append(Node("\0", line))

    def _pairs(self, collection: _Open) -> dict[str, Node]:
        pairs: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key, node in zip(collection.items[::2], collection.items[1::2], strict=False):
            if not isinstance(key.value, str):
                self.problems.append(problem("files.key_not_text", self.file, key.line))
            elif key.value == "<<" and isinstance(node.value, dict):
                merged |= node.value
            elif key.value in pairs:
                name, first = shorten(key.value), pairs[key.value].line
                self.problems.append(problem("files.repeated_key", self.file, key.line, name=name, first=first))
            elif key.value != "\0":
                pairs[key.value] = Node(node.value, key.line)
        return merged | pairs


def _syntax_fault(text: str, file: str, line: int | None, error: yaml.MarkedYAMLError) -> Problem:
    lines = text.split("\n")
    if line is not None and "\t" in "".join(lines[line - 1 : line]):
        return problem("files.tab", file, line)
    # The parser stumbles over `width:2 m` only in the line after it.
    for near in (line, line - 1) if line else ():
        if 0 < near <= len(lines) and _TIGHT_COLON.match(lines[near - 1]):
            return problem("files.tight_colon", file, near)
    if error.context_mark and re.search("flow (mapping|sequence)|quoted scalar", error.context or ""):
        return problem("files.not_closed", file, error.context_mark.line + 1, noticed=line)
    return problem("files.syntax", file, line, cause=error.problem)


def parse_typed(text: str, file: str, problems: list[Problem]) -> Node:
    """As people type and paste it: any kind of space is a space, and tabs count where their width does not matter."""
    text = _FENCE.sub(r"\1\2", text) if text.lstrip().startswith("```") else text
    text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    indented = re.search(r"^[ -]*\t", text, re.MULTILINE)
    if indented is None:
        return parse(text.replace("\t", " "), file, problems)
    readings, errors = [], []
    for width in TAB_WIDTHS:
        faults: list[Problem] = []
        try:
            readings.append((parse(text.expandtabs(width), file, faults), faults))
        except InputError as error:
            errors.append(error)
    unclear = problem("files.tab_width", file, text.count("\n", 0, indented.start()) + 1)
    if not readings:
        furthest = max(errors, key=lambda error: error.problems[-1].line or 0)
        raise InputError([*problems, *furthest.problems, unclear])
    if len({re.sub(" +", " ", repr(tree.plain())) for tree, _ in readings}) > 1:
        raise InputError([*problems, unclear])
    problems += readings[0][1]
    return readings[0][0]


def parse(text: str, file: str, problems: list[Problem]) -> Node:
    """Faults that leave the rest readable go to `problems`; the others are raised."""
    builder = _Builder(file, problems)
    try:
        for event in yaml.parse(text, Loader):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark if "could not find" in str(error.problem) else error.problem_mark
        line = mark.line + 1 if mark else None
        raise InputError([*problems, _syntax_fault(text, file, line, error)]) from None
    except (yaml.YAMLError, UnicodeError):
        bad = next((i for i, letter in enumerate(text) if not (letter.isprintable() or letter.isspace())), 0)
        raise InputError(problem("files.control_character", file, text.count("\n", 0, bad) + 1)) from None
    documents = [node for node in builder.stack[0].items if node.value != ""]
    if not documents:
        raise InputError(problem("files.empty", file))
    if len(documents) > 1:
        raise InputError(problem("files.several_documents", file, documents[1].line))
    return documents[0]
