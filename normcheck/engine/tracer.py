"""Reads the derivation of values out of the frames."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, Protocol

import numpy as np

from normcheck.engine import inputs
from normcheck.engine.axes import Places
from normcheck.engine.columns import Cell, Index, cell
from normcheck.engine.formulas import Formula
from normcheck.engine.frames import Evaluate, Frame, Run
from normcheck.engine.program import Program
from normcheck.engine.trace import FormulaWork, Place, Step, Value, Work
from normcheck.formula.code import word_of

_NOT_NUMBERS = frozenset(("word", "data", "flag"))
_AT_THE_ROOT: Place = []


class Method(Protocol):
    """What evaluates one mechanism of the rule language."""

    @property
    def evaluate(self) -> Evaluate:
        """The value for the given rows of a frame."""

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        """How one row came to its value."""


class Lead(NamedTuple):
    """A part of a mechanism that gave the value of some rows. `compare` follows a method's `leads`, if it has any."""

    method: Method
    frame: Frame
    rows: Index
    owner: Index  # for each, its position among the rows that were asked about

    @staticmethod
    def for_all(methods: Iterable[Method], frame: Frame, rows: Index) -> "Iterator[Lead]":
        return (Lead(method, frame, rows, np.arange(len(rows))) for method in methods)


def decode(run: Run, value: np.float64, unit: str) -> Value:
    if unit == "word":
        return word_of(value)
    if unit == "data":
        item = run.data[int(value)]
        return item if isinstance(item, list) and all(isinstance(x, str | float | list) for x in item) else "…"
    return bool(value) if unit == "flag" else float(value) + 0.0


def one(evaluate: Evaluate, frame: Frame, row: int) -> Cell:
    return cell(evaluate(frame, frame.only(row)))


class PlainSteps(dict[str, tuple[str, str, tuple[str, ...]]]):
    """By name, the unit, formula and operands of a number. An input has no formula, and anything else no unit."""

    def __init__(self, program: Program, definitions: Mapping[str, Method | None]) -> None:
        self.program, self.definitions = program, definitions

    def __missing__(self, name: str) -> tuple[str, str, tuple[str, ...]]:
        method, unit = self.definitions[name], self.program.unit(name)
        if unit in _NOT_NUMBERS or not isinstance(method, Formula | None):
            self[name] = "", "", ()
        else:
            self[name] = (unit, method.source, method.names) if method else (unit, "", ())
        return self[name]


class Tracer(Places):
    """Collects one step for each value. A work's `operands` point to steps by their place in `steps`."""

    def __init__(self, run: Run, plain: PlainSteps) -> None:
        super().__init__()
        self.run, self._definitions = run, plain.definitions
        self.steps: list[Step] = []
        self._known: dict[tuple[Frame, int, str], int] = {}
        self._complete: dict[tuple[Frame, int], dict[str, int]] = {}  # steps with nothing left to add, by who asked
        self._at_root: dict[str, int] = {}
        self._begun: set[str] = set()  # the names at the root that are in `_known`
        self._plain = plain
        self.integrals: set[tuple[str, int]] = set()  # those worked so far: the rule, and the names set around it
        self._unit = "number"
        self._brief = False

    @contextmanager
    def briefly(self, brief: bool) -> Iterator[None]:
        """Inside, new steps carry their value but not their derivation. Long tables are worked once, not per row."""
        before, self._brief = self._brief, self._brief or brief
        try:
            yield
        finally:
            self._brief = before

    def work(self, method: Method, frame: Frame, row: int, unit: str | None = None) -> Work:
        """A part of a derivation with its value. Without `unit` it has that of the step it belongs to."""
        before, self._unit = self._unit, unit or self._unit
        value, gap = one(method.evaluate, frame, row)
        work = method.explain(self, frame, row)
        work.value, work.unit, self._unit = None if gap else decode(self.run, value, self._unit), self._unit, before
        if gap:
            work.causes = self.run.gaps.causes(gap)
        return work

    def operands(self, frame: Frame, row: int, names: Iterable[str]) -> dict[str, int]:
        """Leaves out a name that was never asked for."""
        if frame.parent is None:
            return self._root_steps(frame, names)
        found, complete = {}, self._complete.setdefault((frame, row), {})
        for name in names:
            if name in complete:
                found[name] = complete[name]
            elif peeked := frame.peek(name, row):
                found[name] = self._step(name, *peeked, complete)
        return found

    def step(self, frame: Frame, row: int, name: str) -> int:
        frame.get(name, frame.only(row))
        return self.operands(frame, row, [name])[name]

    def places_of(self, name: str) -> list[tuple[Frame, int]]:
        inner = [(frame, row) for frame, row, known in self._known if known == name]
        root = self.run.root, 0
        return [root, *inner] if name in self._at_root and root not in inner else inner

    def _root_steps(self, root: Frame, names: Iterable[str]) -> dict[str, int]:
        """Most steps of one check are plain numbers at the root. They take a shorter way than `_step`."""
        found, known, steps, columns, plain = {}, self._at_root, self.steps, root.columns, self._plain
        for name in names:
            if name in known:
                found[name] = known[name]
            elif name in columns:
                (value, gap), (unit, source, operands) = columns[name], plain[name]
                if gap or not unit or self._brief or name in self._begun:
                    found[name] = self._step(name, root, 0, cell((value, gap)), known)
                    continue
                found[name] = known[name] = len(steps)
                step = Step(name, _AT_THE_ROOT, float(value) + 0.0, "rule")
                steps.append(step)
                if source:
                    work = step.work = FormulaWork(source, self._root_steps(root, operands))
                    work.value, work.unit = step.value, unit
                else:
                    self._add_origin(step, root, 0)
        return found

    def _step(self, name: str, frame: Frame, row: int, found: Cell, complete: dict[str, int]) -> int:
        program, steps = self.run.program, self.steps
        unit = program.units.get(name) or program.unit(name)
        method = None if name in frame.fixed else self._definitions[name]
        if frame.parent is None:
            if name in self._at_root:
                return self._at_root[name]
            self._begun.add(name)
        number = self._known.setdefault((frame, row, name), len(steps))
        if number < len(steps):
            step = steps[number]
        else:
            value, gap = found
            shown = None if gap else decode(self.run, value, unit) if unit in _NOT_NUMBERS else float(value) + 0.0
            step = Step(name, self.place(frame, row) if frame.parent else [], shown, "rule")
            if gap:
                step.causes = self.run.gaps.causes(gap)
            if method is None:
                self._add_origin(step, frame, row)
            steps.append(step)
        if method is not None and step.work is None:
            if self._brief:
                return number
            before, self._unit = self._unit, unit
            work = step.work = method.explain(self, frame, row)
            work.value, work.unit, self._unit = step.value, unit, before
        complete[name] = number
        return number

    def _add_origin(self, step: Step, frame: Frame, row: int) -> None:
        program, record = self.run.program, self.run.element.record
        if step.name in frame.fixed:
            step.origin = "set"
        elif (key := program.own_keys.get(step.name, "")) in record.values:
            step.origin, step.path = "input", (*record.path, key)
        elif (slot := program.inputs.get(step.name)) is None:
            step.origin = "axis"
        else:
            item = int(frame.on_axis(slot["axis"], np.array([row]))[1][0]) if slot["axis"] else 0
            holder, step.path = inputs.locate(self.run, step.name, item)
            step.origin = "input" if holder else "missing" if step.causes else "default"
