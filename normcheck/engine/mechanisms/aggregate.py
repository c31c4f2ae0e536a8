"""`sum`, `mean`, `maximum`, `minimum`, `all` and `any` over the rows of an axis."""

from collections.abc import Iterator
from dataclasses import field
from typing import cast

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine import combinations, combined_sums, neighbours
from normcheck.engine.axes import Group, Span
from normcheck.engine.columns import (
    NAN,
    Column,
    Floats,
    Index,
    Rows,
    Sheet,
    as_number,
    is_true,
    largest,
    only,
    pick,
    spread,
    within,
)
from normcheck.engine.combinations import Selection
from normcheck.engine.formulas import formula, undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.repeats import remembered
from normcheck.engine.trace import Place, Work
from normcheck.engine.tracer import Lead, Tracer
from normcheck.rulebook.language.mechanisms import aggregate as model
from normcheck.rulebook.language.roles import Definition
from normcheck.rulebook.scope import DEPTH, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

PAIRS_AT_ONCE = 15_000  # of a row and a neighbour; more leave the processor's cache
MAX_ROWS_LISTED = 200
MAX_ROWS_IN_FULL = 24


@struct
class RowWork:
    label: Place
    where: Work | None
    weight: Work | None
    counts: bool
    term: Work | None
    fired: bool  # this row is the extreme


@struct
class AggregateWork(Work):
    method: str = field()  # the mechanism's key
    over: list[str]
    formula: str
    rows: list[RowWork]
    between: list[Work]
    rows_left_out: int
    then: Work | None = None  # for `take` or `if_empty`


class Aggregate:
    def __init__(self, program: Program, body: model.Aggregate, rule: str) -> None:
        self.key, self.rule = body.key, rule
        self.span, self.term = Span(program, body, rule), formula(program, body.term, rule)
        each_reads = program.reads_of(body.term, body.where)
        # An office's rule may make a value differ above and below the water, where the shipped one did not.
        self.span.at_water |= all(each_reads & program.bits.get(name, 0) for name in (DEPTH, WATER_TABLE))
        self.combined_by = combined_sums.combining_axis(program, body.axes, each_reads) if self.key == "sum" else None
        named_in = (axis.others.named_in for name in body.axes if (axis := program.axes.get(name)) and axis.others)
        self.reads = program.reads_of(body.term, body.where, body.weight, body.take, body.if_empty, *named_in)
        self.reads |= program.reads.get(rule, 0)
        others = (name for name, axis in program.axes.items() if axis.others)
        self.neighbours = next((name for name in others if self.reads & neighbours.taken_names(program, name)), None)
        if self.neighbours:  # what a rule sets is not among the names that it rests on, yet may decide the rows here
            for name in (name for part in program.clause(Definition, rule).body.parts() for name in part.using):
                self.reads |= program.bits[name]
        by_thickness = "h_i" if self.key == "mean" and body.axes == [LAYERS] else None
        self.weight, self.take, self.if_empty = (
            formula(program, source, rule) if source else None
            for source in (body.weight or by_thickness, body.take, body.if_empty)
        )

    def _selection(self, frame: Frame) -> Selection | None:
        """Of very many combinations, those that decide. A sum or a mean needs them all."""
        axis = None if self.key in ("sum", "mean") else self.span.large_axis(frame.run)
        if axis and self not in frame.selections:
            frame.selections[self] = combinations.sift(frame, axis, lambda part: self._over(frame, None, part))
        return cast(Selection, frame.selections[self]) if axis else None

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        run = frame.run
        at_depth = self.neighbours and not run.alone and frame.fixes & self.reads & run.program.bits[DEPTH]
        if at_depth and self.neighbours and (many := neighbours.count(run, self.neighbours)) > 10:
            return remembered(frame, rows, self._whole, self.reads, max(1, PAIRS_AT_ONCE // many))
        if self.combined_by:
            sums = combined_sums.from_table(frame, rows, self.term, self.span.where, self.combined_by, *self.span.axes)
            if sums is not None:
                return sums, 0
        return self._whole(frame, rows)

    def _whole(self, frame: Frame, rows: Rows) -> Column:
        return self._over(frame, rows, self._selection(frame))

    def _over(self, frame: Frame, rows: Rows, selection: Selection | None) -> Column:
        group = self.span.group(frame, rows, selection)
        column = self._of_group(frame, rows, group, selection)
        self.span.done_with(frame, group)
        return column

    def _with_weight(self, group: Group) -> Group:
        """A row without weight needs no value."""
        if self.weight is None:
            return group
        weight, lack = group.column(self.weight.evaluate)
        return group.only((weight != 0) | (lack != 0))

    def _of_group(self, frame: Frame, rows: Rows, group: Group, selection: Selection | None) -> Column:
        gaps, count = frame.run.gaps, frame.count(rows)
        group = self._with_weight(group)
        term, lack = group.column(self.term.evaluate)
        gap = gaps.union(group.gap, gaps.by_group(lack, group.owner, count))
        if self.key == "sum":
            return np.bincount(group.owner, term, count).astype(float, copy=False), gap
        if selection:
            selection.keep_each(group.frame, group.rows, group.owner, lack, (term != 0).astype(np.intp))
        if self.key in ("all", "any"):
            decisive = self.key == "any"
            decided = np.bincount(group.owner, ((term != 0) == decisive) & (lack == 0), count) > 0
            return as_number(decided == decisive), only(~decided, gap)
        value, lack = self._mean(group, term, count) if self.key == "mean" else self._extreme(group, term, count)
        if selection:
            selection.keep(group.frame, group.rows, self._winners(group.owner, term, count))
        sheet = Sheet(count, gaps.union(gap, lack))
        sheet.value[:] = value
        if len(empty := np.flatnonzero(np.isnan(sheet.value) & (sheet.gap == 0))):
            if self.if_empty:
                sheet.put(empty, self.if_empty.evaluate(frame, within(rows, empty)))
            else:
                sheet.put(empty, (NAN, undefined(frame, self.rule, "engine.no_rows")))
        return sheet.column()

    def _mean(self, group: Group, term: Floats, count: int) -> Column:
        weight, lack = group.column(self.weight.evaluate) if self.weight else (np.ones(len(term)), 0)
        mean = np.bincount(group.owner, weight * term, count) / np.bincount(group.owner, weight, count)
        return mean, group.frame.run.gaps.by_group(lack, group.owner, count)

    def _winners(self, owner: Index, term: Floats, count: int) -> Index:
        score = term if self.key == "maximum" else -term
        return largest(np.where(np.isnan(score), -np.inf, score), owner, count)

    def _extreme(self, group: Group, term: Floats, count: int) -> Column:
        winners = self._winners(group.owner, term, count)
        if self.take is None or not len(term):
            return pick(term, winners), 0
        sheet, found = Sheet(count), np.flatnonzero(winners >= 0)
        sheet.put(found, self.take.evaluate(group.frame, within(group.rows, winners[found])))
        return sheet.column()

    def leads(self, frame: Frame, rows: Index, all_rows: bool) -> Iterator[Lead]:
        """The row of an extreme; with `all_rows`, every row that counts."""
        extreme = self.key in ("maximum", "minimum")
        if extreme or all_rows or self.if_empty:
            group = self._with_weight(self.span.group(frame, rows, self._selection(frame)))
            every = group.frame.absolute(group.rows)
            if all_rows:
                yield Lead(self.term, group.frame, every, group.owner)
            if extreme:
                winners = self._winners(group.owner, group.column(self.term.evaluate)[0], len(rows))
                for method in filter(None, (self.term, self.take)):
                    yield Lead(method, group.frame, every[winners[winners >= 0]], np.flatnonzero(winners >= 0))
            if self.if_empty:
                empty = np.flatnonzero(np.bincount(group.owner, minlength=len(rows)) == 0)
                yield Lead(self.if_empty, frame, rows[empty], empty)
        yield from Lead.for_all(self.span.between, frame, rows)

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        group = self.span.group_of_row(frame, row, self._selection(frame))
        child, every = group.frame, group.frame.absolute(group.rows)
        extreme = self.key in ("maximum", "minimum")
        rows, winner = every[:MAX_ROWS_LISTED].copy(), self._winner(group) if extreme else -1
        if winner >= len(rows):
            rows[-1], winner = every[winner], len(rows) - 1
        entries = [self._entry(tracer, frame, child, inner) for inner in rows.tolist()]
        unit = "flag" if self.key in ("all", "any") else None if self.take is None else "number"
        shown = [winner] if extreme and len(rows) > 4 else [winner, *range(MAX_ROWS_IN_FULL)]
        if (
            not extreme
            and len(rows) > 3
            and frame.fixes & frame.run.program.bits[DEPTH]
            and LAYERS not in self.span.axes
        ):
            shown = [self._largest_share(child, rows, entries)]  # this sum recurs at every depth
        for i, entry in enumerate(entries):
            entry.fired = i == winner
            if entry.counts:
                with tracer.briefly(i not in shown):
                    entry.term = tracer.work(self.term, child, int(rows[i]), unit)
        between = [tracer.work(limit, frame, row, "m") for limit in self.span.between]
        work = AggregateWork(self.key, self.span.axes, self.term.source, entries, between, len(every) - len(rows))
        if self.take and winner >= 0:
            work.then = tracer.work(self.take, child, int(rows[winner]))
        elif self.if_empty and not any(entry.counts for entry in entries):
            work.then = tracer.work(self.if_empty, frame, row)
        return work

    def _largest_share(self, child: Frame, rows: Index, entries: list[RowWork]) -> int:
        counting = np.flatnonzero([entry.counts for entry in entries])
        if not len(counting):
            return -1
        shares = spread(self.term.evaluate(child, rows[counting])[0], len(counting))
        return int(counting[np.argmax(np.abs(shares))])

    def _winner(self, group: Group) -> int:
        numbered = group._replace(owner=np.arange(len(group.owner)))
        if self.span.where:
            numbered = numbered.only(is_true(group.column(self.span.where.evaluate)))
        term = numbered.column(self.term.evaluate)[0]
        return int(numbered.owner[self._winners(np.zeros(len(term), np.intp), term, 1)[0]]) if len(term) else -1

    def _entry(self, tracer: Tracer, frame: Frame, child: Frame, row: int) -> RowWork:
        where = tracer.work(self.span.where, child, row, "flag") if self.span.where else None
        counts = where is None or bool(where.value)
        weight = tracer.work(self.weight, child, row, "number") if self.weight and counts else None
        counts = counts and (weight is None or weight.value != 0)
        return RowWork(tracer.place(child, row, frame), where, weight, counts, None, False)


build = Aggregate
