"""A batch whose columns are arrays or lists in memory."""

from collections.abc import Iterable, Mapping
from functools import cache, partial
from numbers import Real
from typing import NamedTuple

import numpy as np

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import Text, both
from normcheck.engine.batches import Findings
from normcheck.project.values import tidy
from normcheck.rulebook.library import Folders
from normcheck.studies.batch.cells import Cells, Rows
from normcheck.studies.batch.plan import Plan
from normcheck.studies.check import ProjectSource
from normcheck.tabular.cells import Cell, marks_shown, settled_marks


class CheckedArrays(NamedTuple):
    plan: Plan
    header: list[str]
    rows: Rows
    findings: Findings


def check_arrays(
    source: ProjectSource, columns: Mapping[str, object], element: str | None, code: str | None, rules: Folders
) -> CheckedArrays:
    plan = Plan(source, element, code, rules)
    header, rows = read_arrays(plan, columns)
    return CheckedArrays(plan, header, rows, plan.evaluate(rows))


def read_arrays(plan: Plan, given: Mapping[str, object]) -> tuple[list[str], Rows]:
    """The headings and the rows. Nothing is passed through here, so every key must be an input."""
    keys = list(given)
    header = [tidy(str(key)) for key in keys]

    def place(text: Text, column: int | None) -> Problem:
        return Problem(text, path=() if column is None else (shorten(header[column]),))

    plan.take_header(header, place)
    columns = [_column(given[key], heading) for key, heading in zip(keys, header, strict=True)]
    inputs = {setting.column for setting in plan.settings}
    problems = [place(both("batch.not_an_input"), i) for i in range(len(header)) if i not in inputs]

    @cache
    def marks() -> list[str]:
        shown = [set() if isinstance(cells, np.ndarray) else marks_shown(cells) for cells in columns]
        return settled_marks(shown, range(len(columns)))

    for setting in plan.settings:
        cells = columns[setting.column]
        setting.mark = partial(lambda column: marks()[column], setting.column)
        if isinstance(cells, np.ndarray) and (text := plan.lacks_unit(setting)):
            problems.append(place(text, setting.column))
    if len(counts := sorted(set(map(len, columns)))) > 1:
        problems.append(problem("batch.unequal_lengths", counts=", ".join(map(str, counts))))
    if problems:
        raise InputError(problems)
    return header, plan.read(columns, counts[0])


def _column(values: object, heading: str) -> Cells:
    """A NumPy array if it holds only numbers or only flags, and else cells as a table has them."""
    try:
        array = np.asarray(values)
    except ValueError:
        array = np.empty(())
    if array.ndim != 1 or not isinstance(values, Iterable):
        raise InputError(problem("batch.not_a_column", "", None, (shorten(heading),)))
    return array if array.dtype.kind in "fiub" else [_cell(value) for value in values]


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    return float(value) if isinstance(value, Real) and not isinstance(value, bool) else str(value)
