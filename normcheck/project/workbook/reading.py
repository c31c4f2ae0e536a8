"""Turns a workbook into the tree that a YAML file would give, with sheet and cell in place of lines."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import cast

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import both, suggestion
from normcheck.base.yamltree import Node
from normcheck.project import values
from normcheck.project.entries import MAX_PROBLEMS
from normcheck.project.workbook.layout import BETWEEN_ITEMS, WITHIN_POINT, ItemRow, SheetLayout, SheetPlan, sheet_plans
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type
from normcheck.tabular.cells import (
    Cell,
    Row,
    Unreadable,
    as_shown,
    cell_text,
    column_letter,
    is_empty,
    marks_shown,
    settled_marks,
)
from normcheck.tabular.table import read_sheets
from normcheck.tabular.units import other_unit

MAX_TITLE_ROWS = 50
_BARE = re.compile(r"[-+−–‒]? ?[\d.,'’ ]+([eE][-+]?\d+)?")


def _heading(cell: Cell) -> tuple[str, str]:
    """`V [kN(/m)]` as key and unit."""
    text = values.tidy(as_shown(cell))
    key, bracket, rest = text.rpartition("[")
    if not bracket or not rest.endswith("]"):
        return text, ""
    return key.strip(), "" if rest[:-1].strip() in ("-", "–") else rest[:-1].strip()


def _amount(text: str, unit: str, mark: str) -> str:
    text = values.tidy(text)
    return values.settled(f"{text} {unit}".strip() if _BARE.fullmatch(text) else text, mark)


def _node(cell: Cell, spec: Input, unit: str, mark: str, place: str) -> Node:
    sort = input_type(spec)
    try:
        text = cell_text(cell)
    except values.BadValue as error:
        return Node(as_shown(cell), place=place, fault=error.text)
    mark = mark if isinstance(cell, str) else "."
    if sort == "text":
        return Node(cell.replace("\r", "") if isinstance(cell, str) else text, place=place)
    if sort in ("number", "word", "flag"):
        flags = {"1": "yes", "0": "no"} if sort == "flag" else {}
        return Node(_amount(text, unit, mark) if sort == "number" else flags.get(text, text), place=place)
    items = [item.strip() for item in re.split(f"[{BETWEEN_ITEMS}\n]", as_shown(cell)) if item.strip()]
    if values.fold(text) in (*values.NONE, "[]") and not spec.get("none_is_infinite"):
        items = []
    if sort == "mapping":
        pairs = {key.strip(): Node(value.strip(), place=place) for key, _, value in (i.partition("=") for i in items)}
        return Node(pairs, place=place, fault=None if len(pairs) == len(items) else both("forms.pair_twice"))
    if sort == "points":
        units = [part.strip(" -") for part in unit.split(WITHIN_POINT)]
        points = [
            [_amount(part, "".join(units[i : i + 1]), mark) for i, part in enumerate(item.split(WITHIN_POINT))]
            for item in items
        ]
        return Node([Node([Node(part, place=place) for part in point], place=place) for point in points], place=place)
    texts = [_amount(item, unit, mark) for item in items] if sort == "series" else items
    return Node([Node(text, place=place) for text in texts], place=place)


def _within(node: Node, keys: Sequence[str], place: str) -> dict[str, Node]:
    entries = cast(dict[str, Node], node.value)
    return _within(entries.setdefault(keys[0], Node({}, place=place)), keys[1:], place) if keys else entries


def _put(node: Node, dotted: str, value: Node) -> None:
    *groups, key = dotted.split(".")
    _within(node, groups, value.place)[key] = value


def _key_row(rows: list[Row], plan: SheetPlan) -> tuple[int, int]:
    """How many keys the header holds, and its place. Where labels above it look like keys, the lower row wins."""
    counts = [
        len({plan.knows(_heading(cell)[0]) for cell in cells[:200]} - {None}) for _, cells in rows[: MAX_TITLE_ROWS + 1]
    ]
    return max(zip(counts, range(len(counts)), strict=True), default=(0, 0))


class BookReader:
    def __init__(self, file: str, vocabulary: Vocabulary, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems
        self.plans = sheet_plans(vocabulary)
        self.kinds = {kind["key"]: kind for kind in vocabulary["elements"].values()}
        self.root = Node({})
        self.layouts: dict[str, SheetLayout] = {}

    def place(self, sheet: str, line: int | None = None, column: int | None = None) -> str:
        cell = "" if line is None else f"!{line}:{line}" if column is None else f"!{column_letter(column)}{line}"
        return f"{self.file}, {shorten(sheet)}{cell}"

    def fault(self, place: str, key: str, /, **slots: object) -> None:
        self.problems.append(problem(f"forms.{key}", place, **slots))
        if len(self.problems) >= MAX_PROBLEMS:
            raise InputError([*self.problems, problem("project.too_many_faults", self.file)])

    def plan_of(self, name: str, rows: list[Row]) -> SheetPlan | None:
        """By the key in brackets in its title, or by its name. Others, and those named `#…`, are the user's."""
        if name.startswith("#"):
            return None
        titles = [_heading(cell) for _, cells in rows[:MAX_TITLE_ROWS] for cell in cells[:1]]
        by_key = {plan.key.casefold(): plan for plan in self.plans}
        for key in (*(unit for _, unit in titles), name):
            if values.fold(key) in by_key:
                return by_key[values.fold(key)]
        for plan in self.plans:
            known, at = _key_row(rows, plan)
            if known and plan.link.casefold() in (values.fold(as_shown(cell)) or None for cell in rows[at][1]):
                return plan
        # A project's sheet that has lost its title must not be passed over in silence.
        if any(_key_row(rows, plan)[0] > 2 for plan in self.plans):
            self.fault(self.place(name), "untitled_sheet", known=", ".join(f"[{plan.key}]" for plan in self.plans))
        return None

    def single_entries(self, name: str, rows: list[Row], plan: SheetPlan) -> None:
        """Each value stands to the right of its key."""
        self.root.place = self.place(name)
        found = [
            (i, line)
            for line, cells in rows
            for i, cell in enumerate(cells[:20])
            if plan.knows(_heading(cell)[0]) == "format"
        ]
        column, first_line = min(found, default=(1, 0))
        seen, layout = set(), self.layouts.setdefault(plan.key, SheetLayout(name, column, rows[-1][0] if rows else 0))
        for line, cells in rows:
            heading, cell = [*cells[column : column + 2], "", ""][:2]
            written, unit = _heading(heading)
            key, place = plan.knows(written), self.place(name, line, column + 1)
            if key and (key not in layout.keys or not is_empty(cell)):
                layout.keys[key] = line, as_shown(heading)
            if is_empty(cell) or (key is None and line < first_line):
                continue
            if key is None:
                hint = suggestion(written, plan.columns)
                self.fault(self.place(name, line, column), "unknown_key", name=shorten(written), hint=hint)
            elif key in seen:
                self.fault(place, "key_twice", name=key)
            else:
                seen.add(key)
                is_date = isinstance(cell, Unreadable) and cell.cause == "date_cell"
                cell = as_shown(cell) if is_date and input_type(plan.columns[key]) == "text" else cell
                _put(self.root, key, _node(cell, plan.columns[key], unit.replace("(/m)", ""), "", place))

    def _columns(self, name: str, header: Row, body: list[Row], plan: SheetPlan) -> dict[str, tuple[int, str]]:
        line, headings = header
        columns: dict[str, tuple[int, str]] = {}
        for i in sorted({i for _, cells in body for i, cell in enumerate(cells) if not is_empty(cell)}):
            written, unit = _heading(headings[i]) if i < len(headings) else ("", "")
            key, place = plan.knows(written), self.place(name, line, i)
            if key in columns:
                self.fault(place, "key_twice", name=key)
            elif key:
                columns[key] = i, unit
            elif not written:
                self.fault(place, "no_key")
            elif not written.startswith("#"):
                self.fault(place, "unknown_key", name=shorten(written), hint=suggestion(written, plan.columns))
        return columns

    def _hold_units(self, beside: list[Cell], unit: str, spec: Input | None, place: str) -> None:
        """A label above a key must not name another unit than the key does."""
        unit = unit.replace("(/m)", "")
        for text in (cell for cell in beside if isinstance(cell, str) and spec and cell not in spec["label"].values()):
            if unit and (other := other_unit(text, unit)):
                self.problems.append(problem("tables.two_units", place, first=shorten(unit), second=shorten(other)))

    def _owner(self, plan: SheetPlan, parents: dict[str, Node], cell: Cell, place: str) -> Node | None:
        if plan.parent is None:
            return self.root
        wanted = values.tidy(as_shown(cell))
        if not wanted and len(parents) == 1:
            return next(iter(parents.values()))
        if wanted not in parents:
            sheet, hint = plan.parent.spec["label"], suggestion(wanted, parents)
            self.fault(place, "unknown_owner" if wanted else "no_owner", name=shorten(wanted), sheet=sheet, hint=hint)
        return parents.get(wanted)

    def _per_run(self, plan: SheetPlan, element: dict[str, str]) -> bool:
        kind, inputs = self.kinds.get(plan.path[0]), (plan.parent or plan).spec["inputs"]
        return bool(kind and values.runs_per_metre(element, kind, inputs))

    def list_entries(self, name: str, rows: list[Row], plan: SheetPlan) -> None:
        known, at = _key_row(rows, plan)
        if not known:
            self.fault(self.place(name), "no_key_row", known=", ".join(list(plan.columns)[:4]))
            return
        body = rows[at + 1 :]
        columns = self._columns(name, rows[at], body, plan)
        shown = [marks_shown(cells[i] for _, cells in body if i < len(cells)) for i, _ in columns.values()]
        numeric = [
            i for i, key in enumerate(columns) if key in plan.columns and input_type(plan.columns[key]) != "text"
        ]
        marks = dict(zip(columns, settled_marks(shown, numeric), strict=True))
        for line, cells in rows[max(at - 2, 0) : at]:
            for key, (i, unit) in columns.items():
                self._hold_units(cells[i : i + 1], unit, plan.columns.get(key), self.place(name, line, i))
        layout = self.layouts[plan.key] = SheetLayout(
            name, rows[at][0], rows[-1][0], max(len(row) for _, row in rows[at:])
        )
        for i, heading in enumerate(map(as_shown, rows[at][1])):
            if (found := plan.knows(_heading(heading)[0])) and columns.get(found, (i,))[0] == i:
                layout.keys[found] = i, heading
        above = self.layouts.get(plan.parent.key) if plan.parent else None
        named = [row.item for row in above.rows] if above else []
        parents = {values.tidy(str(_texts(parent).get("id", ""))): parent for parent in named}
        for line, cells in body:
            filled = {key: cells[i] for key, (i, _) in columns.items() if i < len(cells) and not is_empty(cells[i])}
            if not filled:
                continue
            link_place = self.place(name, line, columns[plan.link][0] if plan.link in columns else None)
            names_owner = plan.link in filled
            owner = self._owner(plan, parents, filled.pop(plan.link, ""), link_place)
            if owner is None:
                continue
            element = _texts(owner) if plan.parent else {key: as_shown(cell) for key, cell in filled.items()}
            item, per_run = Node({}, place=self.place(name, line)), self._per_run(plan, element)
            for key, cell in filled.items():
                i, unit = columns[key]
                unit = unit.replace("(/m)", "/m" if per_run else "")
                _put(item, key, _node(cell, plan.columns[key], unit, marks[key], self.place(name, line, i)))
            *groups, key = plan.path[len(plan.parent.path) if plan.parent else 0 :]
            listed = _within(owner, groups, item.place).setdefault(key, Node([], place=item.place))
            cast(list[Node], listed.value).append(item)
            layout.rows.append(ItemRow(line, item, _texts(owner).get("id"), names_owner))

    def read(self, content: bytes | None = None) -> Node:
        """Hidden sheets and rows count: hiding a load must not remove it."""
        held = read_sheets(self.file, hidden=True, content=content)
        sheets = [(name, rows, self.plan_of(name, rows)) for name, rows in held.items()]
        for plan in self.plans:
            mine = [(name, rows) for name, rows, found in sheets if found is plan]
            if not plan.path and not mine:
                raise InputError([*self.problems, problem("forms.not_a_project", self.file)])
            for name, _ in mine[1:]:
                self.fault(self.place(name), "sheet_twice", name=plan.key, other=shorten(mine[0][0]))
            for name, rows in mine[:1]:
                (self.list_entries if plan.path else self.single_entries)(name, rows, plan)
        return self.root


def _texts(item: Node) -> dict[str, str]:
    return {key: node.value for key, node in _within(item, (), "").items() if isinstance(node.value, str)}


def read_workbook(path: Path, vocabulary: Vocabulary, problems: list[Problem], content: bytes | None = None) -> Node:
    return BookReader(str(path), vocabulary, problems).read(content)
