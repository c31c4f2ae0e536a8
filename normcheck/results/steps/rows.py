"""Sets sums, means, extremes and truths over rows: short ones written out, long ones as a table."""

from collections.abc import Hashable, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

from normcheck.engine.mechanisms.aggregate import AggregateWork
from normcheck.engine.trace import Place, Value, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, row
from normcheck.formula.tree import Expr, parse
from normcheck.results.blocks import Column, Inline, Line, Row, Span, Table, joined
from normcheck.results.steps.facts import sentence, steps_of
from normcheck.results.steps.notation import ROW_MARK, renamed
from normcheck.results.steps.steps import expr_of, in_unit, operands_in
from normcheck.results.steps.tabulated import (
    MAX_COLUMNS,
    MAX_STEPS_FOR_SUMS,
    MAX_TABLE_ROWS,
    MAX_WRITTEN_OUT,
    SIGMA,
    Tabulated,
)
from normcheck.results.steps.worked import Need, Setter, Worked

MAX_STEPS_FOR_CHOICES = 4


class Term(NamedTuple):
    """A row that counts."""

    label: Place
    term: Work
    weight: Work | None
    fired: bool


def sum_of(box: Box) -> Box:
    return row(SIGMA, box if box.kind == "symbol" else Box("brackets", (box,)))


def added(terms: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: Expr("+", (left, right)), terms)


class Rows(Tabulated):
    def __init__(self, working: Setter, work: AggregateWork) -> None:
        super().__init__(working)
        self.work = work
        self.counted = [Term(it.label, it.term, it.weight, it.fired) for it in work.rows if it.counts and it.term]

    def worked(self) -> Worked:
        setters = {"sum": self.total, "mean": self.total, "all": self.truth, "any": self.truth}
        worked = setters.get(self.work.method, self.extreme)()
        worked.needs.insert(0, Need(operands_in(self.work.between)))
        return worked

    def _listed(self, entries: list[Term], more: int = 0) -> str:
        labels = [self.label(entry) for entry in entries]
        count = len(labels) + more
        return "; ".join(labels) if count <= MAX_WRITTEN_OUT else self.say("row_count", count=count)

    def _scope(self, *, listed: bool = True) -> list[Inline]:
        """Which rows count, and which do not."""
        work, more = self.work, self.work.rows_left_out
        notes: list[Inline] = []
        if not self.counted:
            notes.append(self.say("no_rows"))
        elif listed:
            notes.append(self.say("over", rows=self._listed(self.counted, more)))
        if not listed or not self.counted or any(limit.operands for limit in work.between):
            notes.append(self.working.between(work))
        if where := next((entry.where for entry in work.rows if entry.where), None):
            condition = self.notation.in_symbols(expr_of(where), where.operands)
            notes.append([f"{self.say('only_where')} ", condition])
        return joined(notes)

    def _filters(self) -> list[Need]:
        steps = operands_in([entry.where for entry in self.work.rows[:MAX_WRITTEN_OUT]])
        return [Need(steps)] if self._is_light(steps, 4 * MAX_STEPS_FOR_CHOICES) else []

    def _table(self, unit: str) -> Table:
        entries = self.counted
        if len(entries) > MAX_TABLE_ROWS:
            entries = sorted(entries, key=lambda entry: (not entry.fired, -abs(entry.term.number or 0)))
            entries = entries[:MAX_TABLE_ROWS]
        heads, cells = self._columns([entry.term for entry in entries], MAX_COLUMNS)
        weights = [entry.weight for entry in entries if entry.weight]
        for parts in filter(None, (weights, [entry.term for entry in entries])):
            shown = self.notation.unit_of_work(parts[0]) if parts is weights else unit
            heads.append(self._head(self.notation.in_symbols(expr_of(parts[0]), parts[0].operands), shown))
            for part, line in zip(parts, cells, strict=True):
                line.append(self.notation.bare(part.value, shown))
        rows = [
            Row([self.label(entry), *line], "strong" if entry.fired else "")
            for entry, line in zip(entries, cells, strict=True)
        ]
        if rest := len(self.counted) - len(entries) + self.work.rows_left_out:
            rows.append(Row([self.say("more_rows", count=rest)]))
        return Table([Column(share=2.5), *heads], rows)

    def _otherwise(self) -> Worked:
        worked = self.working(self.work.then) if self.work.then else Worked([self.working.line(self.work)])
        worked.needs += self._filters()
        return worked.remark(self._scope())

    def _unknown(self) -> Worked:
        """Follows only the first row that lacks a value."""
        parts = (part for entry in self.work.rows for part in (entry.where, entry.weight, entry.term))
        lacking = next((part for part in parts if part and part.value is None), None)
        line = self.working.line(self.work, note=self._scope())
        return Worked([line], [Need(operands_in(lacking or []))])

    def total(self) -> Worked:
        """A sum or a mean."""
        work, entries, notation = self.work, self.counted, self.notation
        if work.value is None:
            return self._unknown()
        if not entries:
            return self._otherwise()
        symbols = self._in_symbols()
        by_row = [(entry, operands_in([entry.weight, entry.term])) for entry in entries]
        every = [step for _, steps in by_row for step in steps]
        short = len(entries) <= MAX_WRITTEN_OUT and not work.rows_left_out
        light = short and self._is_light(every, MAX_STEPS_FOR_SUMS)
        worked = Worked([], [*self._filters(), *([Need(every)] if light else self._examples(by_row))])
        if light:
            line = self.working.line(work, [symbols, *self._written_out()], self._scope())
        else:
            worked.tables.append(self._table(notation.unit_of_work(entries[0].term)))
            line = self.working.line(work, [symbols], joined([self.say("rows_above"), self._scope(listed=False)]))
        worked.lines.append(line)
        return worked

    def _parts(self) -> tuple[Expr, Expr | None]:
        """What is summed, and the weight."""
        term, weight = parse(self.work.formula), expr_of(first) if (first := self.counted[0].weight) else None
        return Expr("*", (term, weight)) if weight else term, weight

    def _in_symbols(self) -> Box:
        (product, weight), first = self._parts(), self.counted[0]
        operands = {**first.term.operands, **(first.weight.operands if first.weight else {})}
        symbols = sum_of(self.notation.in_symbols(product, operands))
        below = sum_of(self.notation.in_symbols(weight, operands)) if weight else layout.symbol("n")
        return Box("fraction", (symbols, below)) if self.work.method == "mean" else symbols

    def _lean(self, expr: Expr, values: Mapping[str, Value]) -> Expr:
        return expr

    def _row_by_row(self) -> tuple[Expr, dict[str, int]]:
        """The whole as one formula, and the step of each of its names."""
        (product, weight), count = self._parts(), len(self.counted)
        operands = {
            f"{name}{ROW_MARK}{i}": step
            for i, entry in enumerate(self.counted)
            for part in filter(None, (entry.term, entry.weight))
            for name, step in part.operands.items()
        }
        values = self.notation.values(operands)

        def each(expr: Expr) -> Expr:
            return added([self._lean(renamed(expr, f"{{}}{ROW_MARK}{i}".format), values) for i in range(count)])

        below = each(weight) if weight else Expr("number", (), str(count), float(count))
        return Expr("/", (each(product), below)) if self.work.method == "mean" else each(product), operands

    def _written_out(self) -> list[Box]:
        expr, operands = self._row_by_row()
        values = self.notation.values(operands)
        trivial = expr.op in ("name", "number") or (values and not any(values.values()))
        return [] if trivial else [self.notation.in_numbers(expr, values, self.work.number)]

    def extreme(self) -> Worked:
        work, entries, notation = self.work, self.counted, self.notation
        winner = next((entry for entry in entries if entry.fired), None)
        if work.value is None:
            return self._unknown()
        if winner is None:
            return self._otherwise()
        function, term = work.method[:3], winner.term
        unit, values = notation.unit_of_work(term), [entry.term.value for entry in entries]
        inner = notation.in_symbols(parse(work.formula), term.operands)
        terms = [row(Box("function", text=function), Box("brackets", (inner,)))]
        plain = parse(work.formula).op == "name"
        short = len(entries) <= MAX_WRITTEN_OUT and not work.rows_left_out
        if short and len(entries) > 1 and None not in values:
            terms.append(self.working.extreme_of(function, values, term.number))
        governs = self.say("governs", what=self.label(winner)) if len(entries) > 1 else ""
        line = self.working.line(in_unit(term, unit), terms, joined([self._scope(), governs]))
        worked = Worked([line] if plain else [Line(terms=notation.terms(term), label=self.label(winner)), line])
        if not short:
            worked.tables.append(self._table(unit))
        steps, every = operands_in([term, work.then]), operands_in([entry.term for entry in entries])
        light = len(entries) == 1 or not self.steps.reached(every, self.working.stated)
        worked.needs = [*self._filters(), Need([*every, *steps]) if light else self._example(winner, steps)]
        if taken := work.then:
            worked.lines += self.working(taken).remark(self.say("taken_there")).lines
        return worked

    def truth(self) -> Worked:
        """`all` and `any`."""
        work, entries, working = self.work, self.counted, self.working
        if not entries:
            return self._otherwise()
        decisive = work.method == "any"
        deciding = [entry for entry in entries if entry.term.value is decisive]
        deciding = deciding or [entry for entry in entries if entry.term.value is None]
        shown = deciding[:1] or entries[:MAX_WRITTEN_OUT]
        facts = [working.facts.of(entry.term) for entry in shown]
        alike: dict[Hashable, tuple[list[Term], Inline]] = {}
        for entry, found in zip(shown, facts, strict=True):
            alike.setdefault(tuple(fact.key for fact in found), ([], sentence(found)))[0].append(entry)
        reasons: list[Inline] = [[Span(self._listed(rows), "emphasis"), ": ", text] for rows, text in alike.values()]
        rest = 0 if deciding else len(entries) - len(shown) + work.rows_left_out
        note = joined([*reasons, self.say("more_alike", count=rest) if rest else "", working.between(work)])
        every = [step for found in facts for step in steps_of(found)]
        if self._is_light(every, MAX_STEPS_FOR_CHOICES) or len(entries) == 1:
            need = Need(every)
        else:
            need = self._example(shown[0], steps_of(facts[0]), "for_row" if len(shown) == 1 else "for_example")
        return Worked([working.line(work, note=note)], [*self._filters(), need])
