"""Frames hold columns. A child frame has rows for each row of its parent: its combinations, layers or depths.

A name is computed in the outermost frame that binds something it rests on, only for the rows that ask for it,
and once. So what no load changes is not computed again for every combination.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from normcheck.base.problems import Path
from normcheck.engine.columns import ARRAY, Column, Gaps, Index, Rows, Sheet, first, take
from normcheck.engine.program import Program
from normcheck.engine.subject import Element

_COUNTING = np.arange(1 << 15)
_COUNTING.flags.writeable = False
_ONLY_ROW = _COUNTING[:1]


@dataclass
class Site:
    """What the runs of one project share."""

    gaps: Gaps = field(default_factory=Gaps)
    data: list[Any] = field(default_factory=list)
    runs: list["Run"] = field(default_factory=list)
    memo: dict[Any, Any] = field(default_factory=dict)
    widest: int = 1  # the most rows that a frame has had: a batch sizes its pieces by it

    def handle(self, item: Any) -> np.float64:
        key = ("data", id(item))
        if key not in self.memo:
            self.memo[key] = np.float64(len(self.data))
            self.data.append(item)
        handle: np.float64 = self.memo[key]
        return handle


class Run:
    """One element under one code."""

    def __init__(self, program: Program, element: Element, site: Site, reader: Any, *, keep: bool = True) -> None:
        self.program, self.element, self.site, self.keep = program, element, site, keep
        self.gaps, self.data, self.read = site.gaps, site.data, reader
        self.root = Frame(self, None, _ONLY_ROW)
        self.memo: dict[Any, Any] = {}
        self.used: dict[str, None] = {}
        self.defaults: dict[tuple[str, Path], None] = {}
        self.items_read: dict[str, Any] = {}  # for an input of a list, a flag for each item
        self.absent: dict[Any, None] = {}
        self.assumptions: dict[tuple[str, str], Any] = {}
        site.runs.append(self)


class Twin(NamedTuple):
    """The same axes under the root instead of under a batch's variants. What no variant changes is computed there."""

    frame: "Frame"
    rows: Index  # for each row, its row in that frame
    varied: int  # the names that vary


class Frame:
    __slots__ = (
        "axis", "binds", "children", "columns", "fixed", "fixes", "index", "items", "n", "parent", "partial", "run",
        "twin", "varied",
    )  # fmt: skip

    def __init__(
        self,
        run: Run,
        parent: "Frame | None",
        index: Index,
        fixed: dict[str, Column] | None = None,
        axis: str = "",
        items: Any = None,
    ) -> None:
        """`index` gives each row's row in the parent, and `items` its place on the axis."""
        self.run, self.parent, self.index, self.n = run, parent, index, len(index)
        self.axis, self.items = axis, items
        if self.n > run.site.widest:
            run.site.widest = self.n
        self.fixed = {name: first(column) for name, column in fixed.items()} if fixed and self.n == 1 else fixed or {}
        self.columns = dict(self.fixed)
        self.partial: dict[str, tuple[Sheet, Any]] = {}
        self.children: dict[Any, Any] = {}
        self.varied: dict[str, dict[int, Any]] = {}
        self.twin: Twin | None = None
        bits = run.program.bits
        own = 0
        for name in self.fixed:
            own |= bits[name]
        self.fixes: int = own | (parent.fixes if parent else 0)
        self.binds = own | bits.get(axis, 0)

    def count(self, rows: Rows) -> int:
        return self.n if rows is None else len(rows)

    def absolute(self, rows: Rows) -> Index:
        if rows is not None:
            return rows
        return _ONLY_ROW if self.n == 1 else _COUNTING[: self.n] if self.n <= len(_COUNTING) else np.arange(self.n)

    def rows_in(self, ancestor: "Frame", rows: Any) -> Any:
        frame = self
        while frame is not ancestor and frame.parent:
            frame, rows = frame.parent, frame.index if rows is None else frame.index[rows]
        return rows

    def on_axis(self, axis: str, rows: Rows) -> tuple["Frame", Any]:
        """The nearest frame that runs over `axis`, and each row's place on it."""
        frame = self
        while frame.axis != axis:
            if frame.parent is None:
                raise LookupError(axis)
            frame = frame.parent
        rows = self.rows_in(frame, rows)
        return frame, frame.items if rows is None else frame.items[rows]

    def home(self, name: str) -> "Frame":
        program, frame = self.run.program, self
        if self.fixes & program.bits[name]:
            while name not in frame.fixed and frame.parent:
                frame = frame.parent
            return frame
        reads = program.reads[name]
        while frame.parent and not frame.binds & reads:
            frame = frame.parent
        return frame

    def get(self, name: str, rows: Rows = None) -> Column:
        column = self.columns.get(name)
        if column is None:
            if self.parent is None:  # as `_compute`, in fewer calls: most of a single check comes this way
                run = self.run
                if method := run.program.definitions.get(name):
                    run.used[name] = None
                    column = method.evaluate(self, None)
                else:
                    met = name in run.program.definitions
                    column = run.read(self, name, None) if met else self._evaluate(name, None)
                if column[0].__class__ is ARRAY or column[1].__class__ is ARRAY:
                    column = first(column)
                self.columns[name] = column
                return column
            home = self.home(name)
            if home.n == 1:
                column = self.columns[name] = home.columns.get(name) or home._compute(name)
            elif home is self and rows is None and name not in self.partial:
                return self._compute(name)
            else:
                wanted = self.rows_in(home, rows)
                column = home.columns.get(name) or home._complete(name, wanted)
                if wanted is not None:
                    column = take(column, wanted)
                if rows is None:
                    self.columns[name] = column
                return column
        return column if rows is None else take(column, rows)

    def peek(self, name: str, row: int) -> "tuple[Frame, int, Column] | None":
        """The home frame, row and value of a name, if that row has been computed."""
        home = self.home(name)
        row = 0 if home.n == 1 else int(self.rows_in(home, row))
        column = home.columns.get(name)
        if column is None and name in home.partial and home.partial[name][1][row]:
            column = (home.partial[name][0].value, home.partial[name][0].gap)
        return None if column is None else (home, row, take(column, row))

    def _evaluate(self, name: str, rows: Rows) -> Column:
        run, twin = self.run, self.twin
        if twin is not None and not twin.varied & run.program.reads[name]:
            return twin.frame.get(name, twin.rows if rows is None else twin.rows[rows])
        method = run.program.definitions.get(name) or run.program.definition(name)
        if method is not None:
            run.used[name] = None
            return method.evaluate(self, rows)
        column: Column = run.read(self, name, rows)
        return column

    def _compute(self, name: str) -> Column:
        column = self._evaluate(name, None)
        if self.n == 1 and (column[0].__class__ is ARRAY or column[1].__class__ is ARRAY):
            column = first(column)
        self.columns[name] = column
        return column

    def _complete(self, name: str, wanted: Rows) -> Column:
        """Computes those of the wanted rows that are still lacking."""
        lacking = np.zeros(self.n, bool)
        lacking[slice(None) if wanted is None else wanted] = True
        if name not in self.partial:
            if lacking.all():
                return self._compute(name)
            self.partial[name] = (Sheet(self.n), np.zeros(self.n, bool))
        sheet, done = self.partial[name]
        rows = np.flatnonzero(lacking & ~done)
        if len(rows):
            sheet.put(rows, self._evaluate(name, rows))
            done[rows] = True
            if done.all():
                self.columns[name] = sheet.column()
        return sheet.value, sheet.gap

    def note_children(self) -> None:
        """Without a trace nothing leads down to this frame, so `release` is told of it."""
        top = self
        while top.parent and top.parent.parent:
            top = top.parent
        if top is not self and top.twin and not self.run.keep:
            top.children.setdefault("below", []).append(self)

    def release(self) -> None:
        """Frees the columns at once: parent and child point to each other, and the collector ignores array sizes."""
        for entry in self.children.values():
            for child in entry:
                if isinstance(child, Frame):
                    child.release()
        self.children.clear()

    def remember(self, key: Any, child: "Frame") -> "Frame":
        """Keeps a child for the trace."""
        if self.run.keep:
            self.children.setdefault(key, []).append(child)
        return child

    def recall(self, key: Any, row: int) -> "tuple[Frame, Index] | None":
        """The remembered child that holds `row`, and its rows for it."""
        for child in self.children.get(key, ()):
            if len(rows := np.flatnonzero(child.index == row)):
                return child, rows
        return None
