"""Which sheets and columns a project's workbook has. Keys identify both, so labels may change."""

from collections.abc import Iterator
from dataclasses import field
from typing import NamedTuple

from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, pick
from normcheck.base.yamltree import Node
from normcheck.project.declaration import Tree, changed, project_inputs
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

Keys = tuple[str, ...]
MAIN = "project"
BETWEEN_ITEMS, WITHIN_POINT = ";", "|"


@struct
class SheetPlan:
    path: Keys  # to the list; empty for the sheet of single entries
    spec: Input
    columns: dict[str, Input]  # by dotted key, as in `load_tests.kind`
    parent: "SheetPlan | None" = None

    @property
    def key(self) -> str:
        return ".".join(self.path) or MAIN

    @property
    def link(self) -> str:
        """The column that names the row of the parent's sheet."""
        return f"{self.parent.key}.id" if self.parent else ""

    def knows(self, key: str) -> str | None:
        if key in self.columns:
            return key
        return next(
            (known for known in (*self.columns, self.link) if known and known.casefold() == key.casefold()), None
        )


class ItemRow(NamedTuple):
    line: int
    item: Node
    owner: str | None
    names_owner: bool


@struct
class SheetLayout:
    """Where things stand on a sheet that was read. The sheet of single entries has its keys in a column, not a row."""

    name: str
    start: int  # the row of the keys, or their column
    end: int  # the last row that holds anything
    width: int = 0
    keys: dict[str, tuple[int, str]] = field(default_factory=dict)  # each one's column or row, and its heading
    rows: list[ItemRow] = field(default_factory=list)


def dotted(entries: Tree, key: str) -> Tree:
    for part in key.split("."):
        entries = (entries or {}).get(part)
    return entries


def _flat(inputs: dict[str, Input], path: Keys = ()) -> Iterator[tuple[Keys, Input]]:
    for key, spec in inputs.items():
        if input_type(spec) == "group":
            for inner, each in _flat(spec["inputs"], (*path, key)):
                yield inner, each if key in ("facts", MAIN) else _within(spec, each)
        else:
            yield (*path, key), spec


def _within(group: Input, spec: Input) -> Input:
    """An input of a group is labelled with it, and required only where the group is used."""
    label = {lang: f"{pick(group['label'], lang)}: {pick(spec['label'], lang)}" for lang in LANGUAGES}
    return changed(spec, label=label, required=False)


def _plans(path: Keys, spec: Input, parent: SheetPlan | None) -> Iterator[SheetPlan]:
    flat = dict(_flat(spec["inputs"]))
    lists = {keys: each for keys, each in flat.items() if input_type(each) == "list"}
    plan = SheetPlan(path, spec, {".".join(keys): each for keys, each in flat.items() if keys not in lists}, parent)
    yield plan
    for keys, each in lists.items():
        yield from _plans((*path, *keys), each, plan if path else None)


def sheet_plans(vocabulary: Vocabulary) -> list[SheetPlan]:
    """A parent comes before its children."""
    inputs = project_inputs(vocabulary)
    return list(_plans((), {"label": inputs[MAIN]["label"], "inputs": inputs}, None))
