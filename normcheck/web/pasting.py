"""Enters rows that were copied from a spreadsheet into a grid."""

import csv
import io
import re
from dataclasses import field

from normcheck.base.problems import InputError, Path, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES
from normcheck.project import values
from normcheck.project.declaration import Tree, Written
from normcheck.rulebook.vocabulary import input_type
from normcheck.tabular.cells import decimal_mark
from normcheck.tabular.units import split_heading
from normcheck.web.entries import Entry, item_name, stored, with_unit
from normcheck.web.grids import Column, Grid

MAX_ROWS = 20_000
_NUMBER = re.compile(r"[-+−–‒]? ?[.,]?\d")
Cells = list[tuple[Column, str]]


@struct
class Pasted:
    changes: dict[Path, Tree] = field(default_factory=dict)
    rows: int = 0
    replaced: int = 0
    new_names: list[str] = field(default_factory=list)  # of elements and load cases that the rows brought along


def _table(text: str) -> list[list[str]]:
    separator = "\t" if "\t" in text else ";"
    try:
        rows = [[values.tidy(cell) for cell in row] for row in csv.reader(io.StringIO(text), delimiter=separator)]
    except csv.Error:
        raise InputError(problem("web.paste_unreadable")) from None
    if len(rows) > MAX_ROWS:
        raise InputError(problem("web.paste_too_long", limit=MAX_ROWS))
    return [row for row in rows if any(row)]


def _column_named(heading: str, columns: list[Column]) -> Column | None:
    """A symbol must match in its case too: `M_l` is a moment, and `m` is not."""
    name = split_heading(heading)[0]
    for column in columns:
        words = (column.keys[-1], *(column.label(lang) for lang in LANGUAGES))
        symbol = column.symbol.replace("_", "")
        if values.fold(name) in map(values.fold, words) or (symbol and name.replace("_", "") == symbol):
            return column
    return None


def _headed(first: list[str], columns: list[Column], keys: int) -> list[tuple[Column, str]] | None:
    """Each heading's column and unit; None if the first row holds no headings."""
    named = [_column_named(cell, columns) for cell in first]
    over_numbers = any(cell and input_type(each.spec) == "number" for cell, each in zip(first, columns, strict=False))
    if any(_NUMBER.match(cell) for cell in first[keys:]) or not (any(named) or over_numbers):
        return None
    found: list[tuple[Column, str]] = []
    for at, (cell, column) in enumerate(zip(first, named, strict=True)):
        column = column or (columns[at] if at < keys else None)  # every program has its own word for a support
        if column is None or column in (each for each, _ in found):
            known = ", ".join(each.symbol or each.keys[-1] for each in columns)
            raise InputError(problem("web.paste_unknown_heading", name=shorten(cell), known=known))
        found.append((column, split_heading(cell)[1]))
    return found


def _cells(text: str, columns: list[Column], keys: int) -> list[Cells]:
    """`keys` is the number of leading columns that name a row. A heading's unit goes with each of its numbers."""
    rows = _table(text)
    width = max((max(at for at, cell in enumerate(row) if cell) + 1 for row in rows), default=0)
    rows = [(row + [""] * width)[:width] for row in rows]
    headed = _headed(rows[0], columns, keys) if rows and keys else None
    if headed is None and width > len(columns):
        raise InputError(problem("web.paste_too_wide", found=width, most=len(columns)))
    heads, rows = (headed, rows[1:]) if headed else ([(column, "") for column in columns[:width]], rows)
    numeric = [at for at, (column, _) in enumerate(heads) if input_type(column.spec) == "number"]
    mark = decimal_mark(row[at] for row in rows for at in numeric)
    for row in rows:
        for at in numeric:
            row[at] = values.settled(with_unit(row[at], heads[at][1]), mark)
    return [[(column, cell) for (column, _), cell in zip(heads, row, strict=True)] for row in rows]


def _filled(item: Entry, cells: Cells, lang: str) -> Written:
    """The item's entries with these cells in them. An empty cell empties its entry."""
    filled = dict(item.value) if isinstance(item.value, dict) else {}
    for column, text in cells:
        entry, holder = item.at(*column.keys), filled
        *outer, key = entry.written[len(item.written) :]
        for name in map(str, outer):
            held = holder.get(name)
            holder[name] = holder = dict(held) if isinstance(held, dict) else {}
        if (value := stored(entry, text, lang)) is None:
            holder.pop(str(key), None)
        else:
            holder[str(key)] = value
    return {key: value for key, value in filled.items() if value != {}}


def paste_at(grid: Grid, row: Path, column: int, text: str, lang: str) -> Pasted:
    """Over the cells to the right and below, as a spreadsheet does."""
    items = [item for _, item in grid.rows()]
    items = items[[item.path for item in items].index(row) :]
    rows = _cells(text, grid.columns[column:], 0)
    if grid.inner and len(rows) > len(items):
        raise InputError(problem("web.paste_past_the_end", found=len(rows), most=len(items)))
    changes: dict[Path, Tree] = {}
    for at, cells in enumerate(rows):
        item = items[at] if at < len(items) else grid.listed.item(grid.listed.count + at - len(items))
        changes[item.written] = _filled(item, cells, lang)
    return Pasted(changes, len(rows), min(len(rows), len(items)))


def _by_name(listed: Entry, rows: list[Cells], key: Column, lang: str, pasted: Pasted) -> dict[Path, Tree]:
    """A row takes the place of the item of its name, or is added."""
    places, count = {item_name(item): at for at, item in enumerate(listed.items())}, listed.count
    changes: dict[Path, Tree] = {}
    for cells in rows:
        name = next((text for column, text in cells if column is key), "")
        if not name:
            raise InputError(problem("web.paste_no_name", label=key.spec["label"]))
        pasted.replaced += name in places
        if name not in places:
            places[name], count = count, count + 1
        item = listed.item(places[name])
        if item.written in changes:
            raise InputError(problem("web.paste_twice", name=shorten(name)))
        changes[item.written] = _filled(item, cells, lang)
    return changes


def paste_rows(grid: Grid, root: Entry, text: str, lang: str) -> Pasted:
    """Whole rows, with or without headings, matched by their names."""
    if not grid.inner:
        rows = _cells(text, grid.columns, 1)
        pasted = Pasted(rows=len(rows))
        pasted.changes = _by_name(grid.listed, rows, grid.columns[0], lang, pasted)
        return pasted
    owner = Column(("id",), grid.listed.spec["inputs"]["id"])
    by_owner: dict[str, list[Cells]] = {}
    name = ""
    for cells in _cells(text, [owner, *grid.columns], 2):
        # Tables name a support only in its first row.
        if not (name := next((text for column, text in cells if column is owner), "") or name):
            raise InputError(problem("web.paste_no_name", label=owner.spec["label"]))
        by_owner.setdefault(name, []).append([cell for cell in cells if cell[0] is not owner])
    pasted, owners = Pasted(rows=sum(map(len, by_owner.values()))), {item_name(it): it for it in grid.listed.items()}
    for name, rows in by_owner.items():
        item = owners.get(name) or grid.listed.item(grid.listed.count + len(pasted.new_names))
        listed = item.at(grid.inner)
        loads = _by_name(listed, rows, grid.columns[0], lang, pasted)
        if name not in owners:
            pasted.new_names.append(name)
            pasted.changes[item.written] = {"id": name, grid.inner: list(loads.values())}
        else:
            pasted.changes |= loads if listed.count else {listed.written: list(loads.values())}
    if "kind" in grid.listed.spec["inputs"][grid.inner]["inputs"]:
        _declare_load_cases(grid, root, [cells for rows in by_owner.values() for cells in rows], pasted)
    return pasted


def _declare_load_cases(grid: Grid, root: Entry, rows: list[Cells], pasted: Pasted) -> None:
    """By their names alone: whether one is permanent is for the engineer to say."""
    cases = root.at("load_cases")
    known = {item_name(item) for item in cases.items()}
    names = dict.fromkeys(text for cells in rows for column, text in cells if column is grid.columns[0])
    kinds = {item_name(item): item.at("kind").value for _, item in grid.rows()}
    new = [{"name": name} | ({"kind": kinds[name]} if kinds.get(name) else {}) for name in names if name not in known]
    pasted.new_names += [case["name"] for case in new]
    if new and not cases.count:
        pasted.changes[cases.written] = new
    else:
        pasted.changes |= {(*cases.written, cases.count + at): case for at, case in enumerate(new)}
