"""Evaluates the numbers that a rule's `figure` hands to a drawing."""

from typing import Any, TypedDict

import numpy as np

from normcheck.base.texts import Text
from normcheck.engine import axes, ground, inputs
from normcheck.engine.checks import Outcome
from normcheck.engine.columns import Index, Rows, is_true, spread
from normcheck.engine.combinations import Selection, space_of
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame, Run
from normcheck.engine.tracer import decode
from normcheck.formula.dimensions import infer
from normcheck.rulebook.language.model import Series
from normcheck.rulebook.language.roles import Figure
from normcheck.rulebook.scope import DEPTH

MAX_POINTS = 500
Plain = Any  # a number, flag or word, a list of the project file, or a solver's answer


class Drawn(TypedDict):
    figure: str
    title: Text
    check: str | None
    values: dict[str, Plain]
    series: dict[str, list[dict[str, Plain]]]


def values_of(frame: Frame, rows: Rows, source: str, rule: str) -> list[Plain]:
    """A formula's plain value for each row; None where it has none, or is infinite."""
    run, count, method = frame.run, frame.count(rows), formula(frame.run.program, source, rule)
    if not count:
        return []
    sort, (values, gap) = infer(method.expr, run.program.type).sort, method.evaluate(frame, rows)
    known = spread(np.isfinite(values) & (gap == 0), count)
    return [
        None if not is_known else run.data[int(value)] if sort == "data" else decode(run, value, sort)
        for value, is_known in zip(spread(values, count), known, strict=True)
    ]


def _series(frame: Frame, row: Index, series: Series, rule: str) -> list[dict[str, Plain]]:
    if series.vary:
        start, end = (values_of(frame, row, source, rule)[0] for source in series.between)
        if start is None or end is None:
            return []
        samples = np.linspace(start, end, min(max(series.points, 2), MAX_POINTS))
        index, rows = np.repeat(row, len(samples)), None
        if series.vary == DEPTH:
            child = ground.at_depths(frame, index, samples)
        else:
            child = Frame(frame.run, frame, index, {series.vary: (samples, 0)})
        entries: list[dict[str, Plain]] = [{} for _ in samples]
    else:
        span, run = axes.Span(frame.run.program, series, rule), frame.run
        large = span.large_axis(run)  # of very many combinations a picture shows a sample
        some = Selection(large, space_of(run, large)[0].sample(MAX_POINTS), MAX_POINTS) if large else None
        child, rows, _, _ = span.group(Frame(run, frame, row), None, some)
        entries = [_named(child, inner) for inner in child.absolute(rows).tolist()]
    for key, source in series.values.items():
        for entry, value in zip(entries, values_of(child, rows, source, rule), strict=True):
            entry[key] = value
    return entries


def _named(frame: Frame, row: int) -> dict[str, Plain]:
    if not frame.axis:
        return {}
    entry: dict[str, Plain] = {"label": axes.row_label(frame, row)}
    if frame.axis not in frame.run.program.rules:
        listed, item = inputs.records(frame.run, frame.axis), int(frame.items[row])
        entry |= {"name": listed[item].label() if item < len(listed) else "", "item": item}
    return entry


def figures(run: Run, outcomes: dict[str, Outcome], only: str | None = None) -> list[Drawn]:
    drawn = []
    for key, clause in run.program.every(Figure).items():
        if only not in (None, clause.id):
            continue
        governing = outcomes[clause.in_check].governing_row() if clause.in_check else (run.root, 0)
        if governing is None:
            continue
        frame, row = governing[0], np.array(governing[1:])
        if np.all(is_true(formula(run.program, clause.when, key).evaluate(frame, row))):
            values = {name: values_of(frame, row, source, key)[0] for name, source in clause.values.items()}
            series = {name: _series(frame, row, spec, key) for name, spec in clause.series.items()}
            drawn.append(
                Drawn(figure=clause.id, title=clause.title, check=clause.in_check, values=values, series=series)
            )
    return drawn
