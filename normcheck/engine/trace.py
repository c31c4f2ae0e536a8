"""Reads the derivation of values out of the frames, as plain data. docs/extending/trace.md describes its shape."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from normcheck.base.texts import Text
from normcheck.engine import axes, inputs
from normcheck.engine.columns import Column, Rows, first
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import Method, Work
from normcheck.formula.code import word_of

Step = dict[str, Any]
_NOT_NUMBERS = frozenset(("word", "data", "flag"))


class Tracer:
    """Collects one step for each value. A work's `operands` point to steps by their place in `steps`."""

    max_rows = 200

    def __init__(self, run: Run) -> None:
        self.run = run
        self.steps: list[Step] = []
        self._known: dict[tuple[Frame, int, str], int] = {}
        self._complete: dict[tuple[Frame, int], dict[str, int]] = {}  # steps with nothing left to add, by who asked
        self._at_root: dict[str, int] = {}
        self._labels: dict[tuple[Frame, int], Text] = {}
        self.integrals: set[tuple[str, int]] = set()  # those worked so far: the rule, and the names set around it
        self._unit = "number"
        self._brief = False

    def decode(self, value: Any, unit: str) -> Any:
        if unit == "word":
            return word_of(value)
        if unit == "data":
            item = self.run.data[int(value)]
            return item if isinstance(item, list) and all(isinstance(x, str | float | list) for x in item) else "…"
        return bool(value) if unit == "flag" else float(value) + 0.0

    def _valued(self, column: Column, unit: str) -> Work:
        if column[1]:
            return {"value": None, "causes": [cause._asdict() for cause in self.run.gaps.causes(int(column[1]))]}
        return {"value": self.decode(column[0], unit)}

    def one(self, evaluate: Callable[[Frame, Rows], Column], frame: Frame, row: int) -> Column:
        return first(evaluate(frame, None if frame.n == 1 else np.array([row])))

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
        valued = self._valued(first(method.evaluate(frame, None if frame.n == 1 else np.array([row]))), self._unit)
        work = {**method.explain(self, frame, row), **valued, "unit": self._unit}
        self._unit = before
        return work

    def place(self, frame: Frame, row: int, below: Frame | None = None) -> list[Text]:
        """The labels of a row on each axis, outermost first."""
        labels: list[Text] = []
        while frame is not below and frame.parent is not None:
            if frame.axis:
                if (frame, row) not in self._labels:
                    self._labels[frame, row] = axes.row_label(frame, row)
                labels.insert(0, self._labels[frame, row])
            frame, row = frame.parent, int(frame.index[row])
        return [label for label in labels if any(label.values())]

    def operands(self, frame: Frame, row: int, names: Iterable[str]) -> dict[str, int]:
        """Leaves out a name that was never asked for, such as the second half of an `or` that was decided."""
        complete = self._at_root if frame.parent is None else self._complete.get((frame, row))
        if complete is None:
            complete = self._complete[frame, row] = {}
        found = {}
        for name in names:
            if name in complete:
                found[name] = complete[name]
            elif frame.parent is None:
                if name in frame.columns:
                    found[name] = self._step(name, frame, 0, frame.columns[name], complete)
            elif peeked := frame.peek(name, row):
                found[name] = self._step(name, *peeked, complete)
        return found

    def step(self, frame: Frame, row: int, name: str) -> int:
        frame.get(name, None if frame.n == 1 else np.array([row]))
        return self.operands(frame, row, [name])[name]

    def places_of(self, name: str) -> list[tuple[Frame, int]]:
        return [(frame, row) for frame, row, known in self._known if known == name]

    def _step(self, name: str, frame: Frame, row: int, column: Column, complete: dict[str, int]) -> int:
        program, steps = self.run.program, self.steps
        unit = program.units.get(name) or program.unit(name)
        method = None if name in frame.fixed else program.definitions.get(name) or program.definition(name)
        number = self._known.setdefault((frame, row, name), len(steps))
        if number < len(steps):
            step = steps[number]
        else:
            step = {"name": name, "place": self.place(frame, row) if frame.parent else []}
            if column[1] or unit in _NOT_NUMBERS:
                step |= self._valued(column, unit)
            else:
                step["value"] = float(column[0]) + 0.0
            if method is None:
                self._add_origin(step, name, frame, row)
            else:
                step["origin"] = "rule"
            steps.append(step)
        if method is not None and "work" not in step:
            if self._brief:
                return number
            before, self._unit = self._unit, unit
            work = step["work"] = method.explain(self, frame, row)
            work["value"], work["unit"], self._unit = step["value"], unit, before
        complete[name] = number
        return number

    def _add_origin(self, step: Step, name: str, frame: Frame, row: int) -> None:
        slot = self.run.program.scope["inputs"].get(name)
        if slot is None or name in frame.fixed:
            step["origin"] = "set" if name in frame.fixed else "axis"
            return
        item = int(frame.on_axis(slot["axis"], np.array([row]))[1][0]) if slot["axis"] else 0
        record, path = inputs.locate(self.run, name, item)
        step["origin"] = "input" if record else "default" if "default" in slot["spec"] else "missing"
        step["path"] = list(path)
