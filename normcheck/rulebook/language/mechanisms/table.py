"""`table`: a norm's table, or a curve from the project file."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, cast

from normcheck.formula.dimensions import ANY_NUMBER, Type, check_word, infer, type_of_unit, unify
from normcheck.formula.tree import FormulaError, constant, parse
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism, Model
from normcheck.rulebook.language.reads import Fixed, Graph

EMPTY_CELL = "-"
Outside = Literal["not_applicable", "open", "hold", "extrapolate"]


def is_number(cell: object) -> bool:
    try:
        return isinstance(cell, str) and math.isfinite(float(cell))
    except ValueError:
        return False


class TableAxis(Model):
    by: str
    at: Sequence[str] = ()
    between: Literal["linear", "lower", "upper", "exact"] | None = None
    below: Outside = "not_applicable"
    above: Outside = "not_applicable"

    def faults(self, by: Type, wanted: Type) -> Iterator[str]:
        if by.sort in ("word", "flag"):
            for key in self.at:
                check_word(key, by if by.sort == "word" else Type("word", words=("yes", "no")))
            if len(set(self.at)) < len(self.at) or self.between not in (None, "exact"):
                yield "table_keys"
            return
        linear = self.between == "linear"
        if not self.between or (wanted.sort != "number" if linear else "extrapolate" in (self.below, self.above)):
            yield "table_interpolation"
        try:
            numbers = [number for key in self.at if (number := constant(parse(key))) is not None]
        except FormulaError:
            numbers = []
        if len(numbers) < max(len(self.at), 1 + linear) or any(a >= b for a, b in pairwise(numbers)):
            yield "table_keys"
            return
        for key in self.at:
            unify(unify(ANY_NUMBER, by), infer(parse(key), type_of_unit))


class Grid(Model):
    name: str = ""
    rows: TableAxis | None = None
    columns: TableAxis
    values: Sequence[object] = ()  # cells; with `rows`, a list of them for each row
    points: str | None = None

    @property
    def axes(self) -> list[TableAxis]:
        return [self.columns, self.rows] if self.rows else [self.columns]

    @property
    def cells(self) -> list[list[str]]:
        return cast(list[list[str]], self.values if self.rows else [self.values])


class Table(Mechanism):
    KEYS = ("table",)

    grid: Grid

    def check(self, checker: Checker, wanted: Type) -> None:
        grid, near = self.grid, self.grid.columns.by
        types = [checker.formula(axis.by) for axis in grid.axes]
        if wanted.sort == "data":
            unify(ANY_NUMBER, wanted)
        if grid.points:
            self._check_curve(checker, types[0], wanted)
        elif not grid.values or not all(axis.at for axis in grid.axes):
            checker.fault("missing_key", near, key="values, at")
        else:
            for axis, by in zip(grid.axes, types, strict=True):
                for fault in axis.faults(by, wanted) if by else ():
                    checker.fault(fault, near, name=axis.by)
            self._check_cells(checker, wanted)

    def _check_cells(self, checker: Checker, wanted: Type) -> None:
        grid, near = self.grid, self.grid.columns.by
        height, width = len(grid.rows.at) if grid.rows else 1, len(grid.columns.at)
        if len(grid.cells) != height or any(not isinstance(row, list) or len(row) != width for row in grid.cells):
            checker.fault("table_shape", near, rows=height, columns=width)
            return
        allowed = ("yes", "no") if wanted.sort == "flag" else wanted.words
        for cell in (cell for row in grid.cells for cell in row if cell != EMPTY_CELL):
            if not (is_number(cell) if wanted.sort == "number" else cell in allowed):
                checker.fault("table_cell", near, cell=cell)

    def _check_curve(self, checker: Checker, by: Type | None, wanted: Type) -> None:
        grid, points = self.grid, checker.formula(self.grid.points)
        if (
            grid.rows
            or grid.values
            or grid.columns.at
            or not grid.columns.between
            or (points and len(points.columns) != 2)
        ):
            checker.fault("table_points", grid.columns.by)
        elif points and by:
            unify(type_of_unit(points.columns[0]), by)
            unify(wanted, type_of_unit(points.columns[1]))

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return graph.formulas([*(axis.by for axis in self.grid.axes), self.grid.points], fixed)
