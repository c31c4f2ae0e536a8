"""Reads the keys and cells of a rule's table, and finds what is malformed in it."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from normcheck.formula.dimensions import ANY_NUMBER, Type, check_word, infer, type_of_unit, unify
from normcheck.formula.tree import FormulaError, constant, parse
from normcheck.rulebook.clauses import Table, TableAxis

EMPTY_CELL = "-"
Fault = tuple[str, dict[str, Any]]


def cell_rows(table: Table) -> list[list[str]]:
    return table["values"] if "rows" in table else [table["values"]]


def is_number(cell: Any) -> bool:
    try:
        return isinstance(cell, str) and math.isfinite(float(cell))
    except ValueError:
        return False


def table_faults(table: Table, types: dict[str, Type | None], points: Type | None, wanted: Type) -> Iterator[Fault]:
    if wanted.sort == "data":
        unify(ANY_NUMBER, wanted)
    if "points" in table:
        yield from _curve_faults(table, types["columns"], points, wanted)
        return
    axes: Any = {name: table.get(name) for name in types}
    if "values" not in table or any(not axis.get("at") for axis in axes.values()):
        yield "missing_key", {"key": "values, at"}
        return
    for name, axis in axes.items():
        if (found := types[name]) is not None:
            yield from _axis_faults(axis, found, wanted)
    rows = cell_rows(table)
    height, width = len(axes["rows"]["at"]) if "rows" in axes else 1, len(axes["columns"]["at"])
    if len(rows) != height or any(not isinstance(row, list) or len(row) != width for row in rows):
        yield "table_shape", {"rows": height, "columns": width}
        return
    for cell in (cell for row in rows for cell in row if cell != EMPTY_CELL):
        allowed = ("yes", "no") if wanted.sort == "flag" else wanted.words
        if not (is_number(cell) if wanted.sort == "number" else cell in allowed):
            yield "table_cell", {"cell": cell}


def _curve_faults(table: Table, by: Type | None, points: Type | None, wanted: Type) -> Iterator[Fault]:
    if "rows" in table or "values" in table or "at" in table["columns"] or "between" not in table["columns"]:
        yield "table_points", {}
    elif points is not None and by is not None:
        if len(points.columns) != 2:
            yield "table_points", {}
        else:
            unify(type_of_unit(points.columns[0]), by)
            unify(wanted, type_of_unit(points.columns[1]))


def _axis_faults(axis: TableAxis, by: Type, wanted: Type) -> Iterator[Fault]:
    keys = axis["at"]
    if by.sort in ("word", "flag"):
        for key in keys:
            check_word(key, by if by.sort == "word" else Type("word", words=("yes", "no")))
        if len(set(keys)) < len(keys) or axis.get("between", "exact") != "exact":
            yield "table_keys", {"name": axis["by"]}
        return
    if "between" not in axis or (axis["between"] == "linear" and wanted.sort != "number"):
        yield "table_interpolation", {"name": axis["by"]}
    if "extrapolate" in (axis.get("below"), axis.get("above")) and axis.get("between") != "linear":
        yield "table_interpolation", {"name": axis["by"]}
    try:
        values = [constant(parse(key)) for key in keys]
    except FormulaError:
        values = [None]
    numbers = [value for value in values if value is not None]
    too_few = axis.get("between") == "linear" and len(keys) < 2
    if len(numbers) < len(keys) or too_few or any(a >= b for a, b in pairwise(numbers)):
        yield "table_keys", {"name": axis["by"]}
        return
    for key in keys:
        unify(unify(ANY_NUMBER, by), infer(parse(key), type_of_unit))
