"""Frames hold columns. A child frame has rows for each row of its parent: its combinations, layers or depths.

A name is computed in the outermost frame that binds something it rests on, only for the rows that ask for it,
and once. So what no load changes is not computed again for every combination.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from normcheck.engine.columns import Cell, Column, Floats, Gaps, Index, Mask, Rows, Sheet, cell, everywhere, take
from normcheck.engine.program import Program
from normcheck.engine.subject import Element
from normcheck.formula.code import Data

Evaluate = Callable[["Frame", Rows], Column]
States = NDArray[np.int8]  # by combination and item: 0 absent, 1 present, 2 leading
Noted = TypeVar("Noted")
Notes = dict[Noted, Mask | None]  # for each note the members that it is about; None for all

EVERYTHING = -1  # as a set of names
FEW = 64  # up to one row in so many are not worth a pass over the whole frame
_COUNTING = np.arange(1 << 15)
_COUNTING.flags.writeable = False
_ONLY_ROW = _COUNTING[:1]


class Site:
    """What the runs of one project share."""

    def __init__(self) -> None:
        self.gaps = Gaps()
        self.data: Data = []
        self.runs: list[Run] = []  # one for each element
        self.seats: dict[
            int, tuple[Run, int]
        ] = {}  # by id: the run and row of an element that is evaluated with others
        self.memo: dict[Hashable, object] = {}
        self.widest = 1  # the most rows that a frame has had: a batch sizes its pieces by it
        self._handles: dict[int, np.float64] = {}

    def handle(self, item: object) -> np.float64:
        if id(item) not in self._handles:
            self._handles[id(item)] = np.float64(len(self.data))
            self.data.append(item)
        return self._handles[id(item)]


class Run:
    """One element under one code, or several like ones: its members are the rows of its root."""

    def __init__(
        self,
        program: Program,
        evaluators: Mapping[str, Evaluate],
        members: Sequence[Element],
        site: Site,
        *,
        keep: bool = True,
    ) -> None:
        """Without `keep`, no frames are kept for a trace."""
        self.program, self.evaluators, self.site, self.keep = program, evaluators, site, keep
        self.members, self.element, self.alone = members, members[0], len(members) == 1
        self.noting = keep or not self.alone
        self.gaps, self.data = site.gaps, site.data
        self.root = Frame(self, None, _ONLY_ROW if self.alone else np.arange(len(members)))
        self.memo: dict[Hashable, object] = {}
        self.variants_at_once = 1
        self.used: Notes[str] = {}  # names and clauses
        self.absent: Notes[int] = {}  # the gaps that `given` and `known` looked past
        self.assumptions: Notes[tuple[str, str, str]] = {}  # the rule, and the text in each language
        self.items_read: dict[str, Mask] = {}  # for an input of a list: by member and item

    def untraced(self) -> "Run":
        """The same elements on the same site, for variants."""
        if not self.keep:
            return self
        run = Run(self.program, self.evaluators, self.members, self.site, keep=False)
        run.used = dict(self.used)
        return run

    def note(self, notes: Notes[Noted], what: Noted, frame: "Frame", rows: Rows) -> None:
        if self.alone:
            notes[what] = None
            return
        about = notes[what] if what in notes else np.zeros(len(self.members), bool)
        if about is not None:
            about[frame.members(rows)] = True
            notes[what] = None if np.count_nonzero(about) == len(about) else about


class Twin(NamedTuple):
    """The same axis with fewer rows, such as without a batch's variants. What does not vary is computed there."""

    frame: "Frame"
    rows: Index  # for each row, its row in that frame
    varied: int  # the names that vary


class Frame:
    __slots__ = (
        "_every", "_is_whole", "_rows_in", "axis", "binds", "children", "columns", "fixed", "fixes", "index",
        "items", "kept", "n", "parent", "partial", "plain", "run", "selections", "states", "traced", "twin", "varied",
    )  # fmt: skip
    states: States  # of a frame of combinations

    def __init__(
        self,
        run: Run,
        parent: "Frame | None",
        index: Index,
        fixed: Mapping[str, Column] | None = None,
        axis: str = "",
        items: Index = _ONLY_ROW,
    ) -> None:
        """`index` gives each row's row in the parent, and `items` its place on the axis."""
        self.run, self.parent, self.index, self.n = run, parent, index, len(index)
        self.axis, self.items = axis, items
        if self.n > run.site.widest:
            run.site.widest = self.n
        self.fixed: Mapping[str, Column] = fixed or {}
        if fixed and self.n == 1:
            self.fixed = {name: cell(column) for name, column in fixed.items()}
        self.columns: dict[str, Column] = dict(self.fixed)
        self.partial: dict[str, tuple[Sheet, Mask]] = {}
        self.children: dict[Hashable, Frame] = {}  # by axis; every rule that runs over one shares its columns
        self.kept: dict[Hashable, list[Frame]] = {}  # by mechanism, for the trace
        self.selections: dict[Hashable, object] = {}  # by mechanism: the combinations that decide
        self.varied: dict[str, Floats] = {}  # inputs of lists, by row and item; NaN where the given value holds
        self.twin: Twin | None = None
        self.plain: Twin | None = None  # of a list below further axes: the list without them
        self.traced: bool = parent.traced if parent else run.keep
        self._rows_in: dict[Frame, Index] = {}
        self._every: Index | None = None
        self._is_whole = parent is not None and index is parent._every  # it has just the rows of its parent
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
        if self._every is None:
            self._every = _COUNTING[: self.n] if self.n <= len(_COUNTING) else np.arange(self.n)
        return self._every

    def only(self, row: int) -> Rows:
        return None if self.n == 1 else np.array([row])

    def members(self, rows: Rows) -> Index:
        """Each row's row in the root."""
        return self.run.root.absolute(self.rows_in(self.run.root, rows))

    def rows_in(self, ancestor: "Frame", rows: Rows) -> Rows:
        if ancestor is self or self.parent is None:
            return rows
        if self._is_whole:
            return self.parent.rows_in(ancestor, rows)
        index = self.index if ancestor is self.parent else self._rows_in.get(ancestor)
        if index is None:
            index = self._rows_in[ancestor] = ancestor.absolute(self.parent.rows_in(ancestor, self.index))
        return index if rows is None else index[rows]

    def on_axis(self, axis: str, rows: Rows) -> tuple["Frame", Index]:
        """The nearest frame that runs over `axis`, and each row's place on it."""
        frame = self
        while frame.axis != axis:
            if frame.parent is None:
                raise LookupError(axis)
            if isinstance(frame, Screen):
                frame.crossed[axis] = None
            frame = frame.parent
        rows = self.rows_in(frame, rows)
        return frame, frame.items if rows is None else frame.items[rows]

    def home(self, name: str) -> "Frame":
        program, frame = self.run.program, self
        if self.fixes & program.bits[name]:
            while name not in frame.fixed and frame.parent and not isinstance(frame, Screen):
                frame = frame.parent
            return frame
        reads = program.reads[name]
        while frame.parent and not frame.binds & reads:
            frame = frame.parent
        return frame

    def get(self, name: str, rows: Rows = None) -> Column:
        column = self.columns.get(name)
        if column is None:
            if self.parent is None and self.n == 1:  # as `_compute`, in fewer calls: most of one check comes this way
                self.run.used[name] = None
                column = self.run.evaluators[name](self, None)
                if column[0].__class__ is ndarray or column[1].__class__ is ndarray:
                    column = cell(column)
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

    def peek(self, name: str, row: int) -> "tuple[Frame, int, Cell] | None":
        """The home frame, row and value of a name, if that row has been computed."""
        home, frame = self.home(name), self
        while frame is not home and frame.parent:
            frame, row = frame.parent, int(frame.index[row])
        column = home.columns.get(name)
        if column is None and name in home.partial and home.partial[name][1][row]:
            column = (home.partial[name][0].value, home.partial[name][0].gap)
        return None if column is None else (home, row, cell(column, row))

    def _evaluate(self, name: str, rows: Rows) -> Column:
        run = self.run
        for twin in (self.plain, self.twin) if self.plain or self.twin else ():
            if twin is not None and not twin.varied & run.program.reads[name]:
                return twin.frame.get(name, twin.rows if rows is None else twin.rows[rows])
        run.note(run.used, name, self, rows)
        return run.evaluators[name](self, rows)

    def _compute(self, name: str) -> Column:
        column = self._evaluate(name, None)
        column = self.columns[name] = cell(column) if self.n == 1 else column
        return column

    def _complete(self, name: str, wanted: Rows) -> Column:
        """Computes those of the wanted rows that are still lacking."""
        if wanted is None and name not in self.partial:
            return self._compute(name)
        sheet, done = self.partial.get(name, (None, None))
        if sheet and done is not None and wanted is not None and everywhere(done.take(wanted)):
            return sheet.value, sheet.gap
        lacking = np.zeros(self.n, bool)
        lacking[slice(None) if wanted is None else wanted] = True
        if np.count_nonzero(lacking) == self.n and (done is None or np.count_nonzero(done) * FEW < self.n):
            self.partial.pop(name, None)
            return self._compute(name)
        if sheet is None or done is None:
            sheet, done = self.partial[name] = Sheet(self.n, blank=False), np.zeros(self.n, bool)
        rows = (lacking > done).nonzero()[0]
        if len(rows):
            sheet.put(rows, self._evaluate(name, rows))
            done[rows] = True
            if np.count_nonzero(done) == self.n:
                self.columns[name] = sheet.column()
        return sheet.value, sheet.gap

    def cut_out(self, rows: Index) -> "Frame":
        """Just these rows, in small frames of their own below the root. They outlast `release`."""
        if self.parent is None:
            top = Frame(self.run, self, rows)
            top.traced = False
            return top
        fixed = {name: take(column, rows) for name, column in self.fixed.items()}
        items = self.items[rows] if self.axis else _ONLY_ROW
        frame = Frame(self.run, self.parent.cut_out(self.index[rows]), np.arange(len(rows)), fixed, self.axis, items)
        if hasattr(self, "states"):
            frame.states = self.states
        return frame

    def release(self) -> None:
        """Frees the frames below at once: they point to their parent, and the collector ignores array sizes."""
        for child in (*self.children.values(), *(child for kept in self.kept.values() for child in kept)):
            child.release()
        self.children.clear()
        self.kept.clear()

    def below(self, child: "Frame", evaluate: Evaluate, key: Hashable = None) -> Column:
        """Evaluates in a child that is made for one use. With a `key`, it is kept for the trace."""
        column = evaluate(child, None)
        self.done_with(child, key)
        return column

    def done_with(self, child: "Frame", key: Hashable = None) -> None:
        if key is not None and self.traced:
            self.kept.setdefault(key, []).append(child)
        elif child.children or child.kept:
            child.release()

    def recall(self, key: Hashable, row: int) -> "tuple[Frame, Index] | None":
        """The kept child that holds `row`, and its rows for it."""
        for child in self.kept.get(key, ()):
            if len(rows := np.flatnonzero(child.index == row)):
                return child, rows
        return None


class Screen(Frame):
    """Some rows of a frame. It hands every question on to that frame, and notes what was asked."""

    __slots__ = ("asked", "crossed", "source")

    def __init__(self, source: Frame, rows: Index) -> None:
        super().__init__(source.run, source, rows)
        self.source, self.binds, self.traced = source, EVERYTHING, False
        self.asked: dict[str, None] = {}
        self.crossed: dict[str, None] = {}  # the axes above on which a row's place was asked for

    def _evaluate(self, name: str, rows: Rows) -> Column:
        self.asked[name] = None
        return self.source.get(name, self.index if rows is None else self.index[rows])
