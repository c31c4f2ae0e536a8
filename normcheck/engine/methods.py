"""Builds the method for a rule's body, and starts runs."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from normcheck.engine import aggregates, axes, branches, inputs, searches, solvers, tables
from normcheck.engine.columns import Column, Rows, Sheet, spread
from normcheck.engine.formulas import Formula
from normcheck.engine.frames import Frame, Run, Site, Twin
from normcheck.engine.program import Method, Program, Work
from normcheck.engine.subject import Element
from normcheck.rulebook.book import Book
from normcheck.rulebook.clauses import AGGREGATES, STOPS, mechanism

if TYPE_CHECKING:
    from normcheck.engine.trace import Tracer

MAX_PROGRAMS = 100
_MECHANISMS: dict[str, Any] = {
    "formula": lambda program, body, rule: Formula(program, body["formula"], rule),
    **dict.fromkeys(("cases", "first_of"), branches.Cases),
    **dict.fromkeys(("least_of", "greatest_of"), branches.Extreme),
    **dict.fromkeys(STOPS, branches.Stop),
    **dict.fromkeys(AGGREGATES, aggregates.Aggregate),
    "highest_criterion": branches.Classification,
    "table": tables.Table,
    "integral": aggregates.Integral,
    "depth_where": searches.DepthWhere,
    "iterate": searches.Iteration,
    "solve": solvers.Solve,
    "output": solvers.Output,
}
_programs: dict[tuple[str, str], Program] = {}


class Using:
    """Evaluates a body with other values in the place of some names."""

    def __init__(self, program: Program, body: Any, rule: str, inner: Method) -> None:
        self.inner = inner
        self.values = {name: program.formula(source, rule) for name, source in body["using"].items()}

    def _child(self, frame: Frame, rows: Rows) -> Frame:
        fixed = {name: method.evaluate(frame, rows) for name, method in self.values.items()}
        return frame.remember(self, Frame(frame.run, frame, frame.absolute(rows), fixed))

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        return self.inner.evaluate(self._child(frame, rows), None)

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        program = frame.run.program
        values = {name: tracer.work(method, frame, row, program.unit(name)) for name, method in self.values.items()}
        child, rows = frame.recall(self, row) or (self._child(frame, np.array([row])), [0])
        return {"method": "using", "values": values, "then": tracer.work(self.inner, child, int(rows[0]))}


class AtDepth:
    """Evaluates a body at one depth, in the layer that lies just below it."""

    def __init__(self, program: Program, body: Any, rule: str, inner: Method) -> None:
        self.inner, self.depth = inner, program.formula(body["at_depth"], rule)

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        (depth, gap), count = self.depth.evaluate(frame, rows), frame.count(rows)
        sheet, known = Sheet(count, gap), np.flatnonzero(spread(gap, count) == 0)
        if len(known):
            child = axes.at_depths(frame, frame.absolute(rows)[known], spread(depth, count)[known])
            sheet.put(known, self.inner.evaluate(frame.remember(self, child), None))
        return sheet.column()

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        depth = tracer.work(self.depth, frame, row, "m")
        if frame.recall(self, row) is None:
            tracer.one(self.evaluate, frame, row)
        kept = frame.recall(self, row)
        then = tracer.work(self.inner, kept[0], int(kept[1][0])) if kept else None
        return {"method": "using", "values": {"t": depth}, "then": then}


class Assuming:
    """Notes an assumption for the report whenever its body is used."""

    def __init__(self, program: Program, body: Any, rule: str, inner: Method) -> None:
        self.inner, self.rule, self.text = inner, rule, body["assumption"]

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        frame.run.assumptions[self.rule, self.text["en"]] = self.text
        return self.inner.evaluate(frame, rows)

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        return self.inner.explain(tracer, frame, row) | {"assumption": self.text}


def build(program: Program, body: Any, rule: str) -> Method:
    method: Method = _MECHANISMS[mechanism(body)](program, body, rule)
    for key, wrapper in (("using", Using), ("at_depth", AtDepth), ("assumption", Assuming)):
        if key in body:
            method = wrapper(program, body, rule, method)
    return method


def program_for(book: Book, kind: str) -> Program:
    key = (book["digest"], kind)
    program = _programs.get(key)
    if program is None:
        if len(_programs) > MAX_PROGRAMS:
            _programs.clear()
        program = _programs[key] = Program(book, kind, build)
    return program


def start_runs(book: Book, elements: Iterable[Element], *, keep: bool = True) -> list[Run]:
    """Nothing is computed yet. Without `keep`, nothing is kept for a trace or for the list of assumptions."""
    site, programs = Site(), dict[str, Program]()
    for element in elements:
        if element.kind not in programs:
            programs[element.kind] = program_for(book, element.kind)
        Run(programs[element.kind], element, site, inputs.read, keep=keep)
    return site.runs


def variants(run: Run, count: int, columns: dict[tuple[str, int | None], Any]) -> Frame:
    """A frame of `count` rows in which inputs vary. A key is a name, with the item's place if it is in a list."""
    fixed = {name: (values, 0) for (name, item), values in columns.items() if item is None}
    frame = Frame(run, run.root, np.zeros(count, np.intp), dict(fixed))
    for (name, item), values in columns.items():
        if item is not None:
            frame.varied.setdefault(name, {})[item] = values
            frame.binds |= run.program.bits[name]
    if not run.keep:
        frame.twin = Twin(run.root, frame.index, frame.binds)
    return frame
