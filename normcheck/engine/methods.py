"""Starts runs."""

from collections.abc import Iterable

import numpy as np

from normcheck.engine import inputs
from normcheck.engine.columns import Floats, Index
from normcheck.engine.compiler import evaluators
from normcheck.engine.frames import Frame, Run, Site, Twin
from normcheck.engine.program import Program
from normcheck.engine.subject import Element
from normcheck.rulebook.book import Book

MAX_PROGRAMS = 100
Columns = dict[tuple[str, int | None], Floats]  # by an input's name, with the item's place if it is in a list
_programs: dict[tuple[str, str], Program] = {}


def program_for(book: Book, kind: str) -> Program:
    key = (book["digest"], kind)
    program = _programs.get(key)
    if program is None:
        if len(_programs) > MAX_PROGRAMS:
            _programs.clear()
        program = _programs[key] = Program(book, kind)
    return program


def start_runs(book: Book, elements: Iterable[Element], *, keep: bool = True) -> list[Run]:
    """Nothing is computed yet. Without `keep`, nothing is kept for a trace or for the list of assumptions."""
    site, programs = Site(), dict[str, Program]()
    for element in elements:
        if element.kind not in programs:
            programs[element.kind] = program_for(book, element.kind)
        program = programs[element.kind]
        site.runs.append(Run(program, evaluators(program), [element], site, keep=keep))
    return site.runs


def variants(run: Run, count: int, columns: Columns, members: Index | None = None) -> Frame:
    """A frame of `count` rows in which inputs vary. `members` says whose variant each is, if the run has several."""
    fixed = {name: (values, 0) for (name, item), values in columns.items() if item is None}
    frame = Frame(run, run.root, np.zeros(count, np.intp) if members is None else members, fixed)
    for (name, item), values in columns.items():
        if item is not None:
            if name not in frame.varied:
                frame.varied[name] = np.full((count, inputs.table_of(run, name).values.shape[1]), np.nan)
            frame.varied[name][:, item] = values
            frame.binds |= run.program.bits[name]
    if not run.keep:
        frame.twin = Twin(run.root, frame.index, frame.binds)
    return frame
