"""Sets what runs over many rows as a table, with one row worked: integrals, and the lists handed to a solver."""

from collections.abc import Sequence
from typing import Protocol

from normcheck.engine.mechanisms.integral import IntegralWork
from normcheck.engine.mechanisms.solve import SolveWork
from normcheck.engine.trace import Place, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, Layout, operator, row
from normcheck.formula.tree import names, parse
from normcheck.formula.units import find_unit, pretty_unit
from normcheck.results.blocks import Column, Inline, Line, Row, Span, Table, joined
from normcheck.results.steps.facts import sentence
from normcheck.results.steps.steps import expr_of, operands_in
from normcheck.results.steps.worked import Aside, Need, Setter, Worked
from normcheck.rulebook.scope import SLICE_NAMES

MAX_WRITTEN_OUT = 8
MAX_TABLE_ROWS = 60
MAX_COLUMNS = 7
MAX_STEPS_FOR_SUMS = 48
SIGMA = Box("function", text="Σ")
_ORDINATES = ("upper", "middle", "lower")
_SIMPSON = parse("(bottom - top) / 6 * (upper + 4 * middle + lower)")


class Labelled(Protocol):
    @property
    def label(self) -> Place: ...


class Tabulated:
    def __init__(self, working: Setter) -> None:
        self.working, self.say, self.notation, self.steps = working, working.say, working.notation, working.steps

    def label(self, entry: Labelled) -> str:
        return ", ".join(self.steps.labels(entry.label))

    def _is_light(self, steps: list[int], limit: int) -> bool:
        return len(self.steps.reached(steps, self.working.stated)) <= limit

    def _example(self, entry: Labelled, steps: list[int], key: str = "for_row") -> Need:
        place = max((self.steps.place(step) for step in steps), key=len, default=[])
        labels = tuple(place[-len(entry.label) :])
        return Need(steps, Aside(self.say(key, label=", ".join(labels) or self.label(entry)), labels=labels))

    def _examples(self, rows: Sequence[tuple[Labelled, list[int]]]) -> list[Need]:
        """One row for each way in which rows are worked."""
        ways: dict[frozenset[tuple[str, str]], Need] = {}
        for entry, steps in rows:
            way = frozenset((self.steps[it].name, self.steps.formula(it)) for it in self.steps.reached(steps, ()))
            if way and not any(way <= earlier for earlier in ways):
                ways[way] = self._example(entry, steps, "for_example")
        return list(ways.values())[: self.working.max_examples]

    def _head(self, symbol: Box, unit: str) -> Column:
        shown = pretty_unit(unit, self.notation.per_run) if find_unit(unit) else unit
        return Column([symbol, f"\n[{shown}]" if shown else ""], "right", 1)

    def _columns(self, works: list[Work], room: int) -> tuple[list[Column], list[list[Inline]]]:
        """The numbers that differ between rows, nearest to the term first."""
        found: list[dict[str, int]] = []
        for work in works:
            known: dict[str, int] = {}
            pending = list(work.operands.values())
            depth = max((len(self.steps[step].place) for step in pending), default=0)
            for number in pending:
                step = self.steps[number]
                if step.name not in known and 0 < len(step.place) <= depth:
                    known[step.name] = number
                    pending += operands_in(self.steps.outcome(number))
            found.append(known)
        direct = {name for work in works for name in work.operands if expr_of(work).op != "name"}
        bare = {expr_of(work).text for work in works if expr_of(work).op == "name"}
        chosen: dict[str, int] = {}
        for known in found:
            for name, number in known.items():
                varies = name in direct or self.steps[number].path or len({each.get(name) for each in found}) > 1
                wanted = name in direct or name not in SLICE_NAMES
                if varies and wanted and name not in bare and isinstance(self.steps[number].value, float):
                    chosen.setdefault(name, number)
        shown = list(chosen.items())[:room][::-1]
        unit = self.notation.program.unit
        heads = [self._head(self.notation.linked(name, number), unit(name)) for name, number in shown]
        cells: list[list[Inline]] = [
            [self.notation.bare(self.steps[known[n]].value, unit(n)) if n in known else "" for n, _ in shown]
            for known in found
        ]
        return heads, cells


class Sublayers(Tabulated):
    def __init__(self, working: Setter, work: IntegralWork) -> None:
        super().__init__(working)
        self.work, self.counted = work, work.rows

    def worked(self) -> Worked:
        worked = self._integral()
        worked.needs.insert(0, Need(operands_in(self.work.between)))
        return worked

    def _integral(self) -> Worked:
        work, entries, notation = self.work, self.counted, self.notation
        left_out: list[Inline] = [
            [self.label(e), ": ", sentence(self.working.facts.of(e.where))] for e in work.left_out
        ]
        without: Inline = [f"{self.say('without')} ", *joined(left_out)] if left_out else ""
        scope = joined([self.working.between(work), without])
        if work.value is None or not entries:
            lacking = [point for entry in entries for point in entry.points if point.value is None]
            return Worked([self.working.line(work, note=scope)], [Need(operands_in(lacking[:3]))])
        middles = [entry.points[1] for entry in entries]
        expr = parse(work.formula)
        term = notation.in_symbols(expr, middles[0].operands)
        integrand = term if expr.op in ("name", "*", "/") else Box("brackets", (term,))
        integral = row(Box("function", text="∫"), integrand, Box("function", text="d"), layout.symbol("t"))
        marks = {"top": "t_top", "bottom": "t_bottom"}
        symbols = {key: layout.symbol(notation.program.symbol(name)) for key, name in marks.items()}
        symbols |= {edge: layout.symbol(f"f_{self.say(edge)}") for edge in _ORDINATES}
        simpson = Layout(notation.lang, symbols.__getitem__)(_SIMPSON)
        legend: Inline = [row(layout.symbol("f"), operator("="), term), f" {self.say('ordinates')}"]
        examples = self._examples([(e, operands_in(point)) for e, point in zip(entries, middles, strict=True)])
        if len(entries) > 1:
            line = self.working.line(work, [integral, row(SIGMA, simpson)], joined([scope, legend]))
            line.terms = [*line.terms[:2], line.terms[-1]]
            return Worked([line], examples, [self._sublayers(list(symbols.values()))])
        numbers = [entries[0].top, entries[0].bottom, *(point.value for point in entries[0].points)]
        put_in = notation.plain_numbers(_SIMPSON, dict(zip(symbols, numbers, strict=True)), work.number)
        return Worked([self.working.line(work, [integral, simpson, put_in], joined([scope, legend]))], examples)

    def _sublayers(self, symbols: list[Box]) -> Table:
        work, notation = self.work, self.notation
        middles = [entry.points[1] for entry in self.counted]
        unit = notation.unit_of_work(middles[0])
        if unit == "1" and max(abs(point.number or 0) for point in middles) < 0.01:
            unit = "‰"
        heads, cells = self._columns(middles, MAX_COLUMNS - 3)
        columns = [
            Column(share=1.8),
            *(self._head(depth, "m") for depth in symbols[:2]),
            *heads,
            *(self._head(ordinate, unit) for ordinate in symbols[2:]),
            self._head(layout.symbol("Δ"), work.unit),
        ]
        rows, before = [], ""
        for entry, line in zip(self.counted, cells, strict=True):
            layer = self.label(entry).rpartition(", t\u00a0=")[0] or self.label(entry)
            numbers = [notation.bare(point.value, unit) for point in entry.points]
            edges = [notation.bare(edge, "m") for edge in (entry.top, entry.bottom)]
            share = notation.bare(entry.value, work.unit)
            rows.append(Row(["" if layer == before else layer, *edges, *line, *numbers, share]))
            before = layer
        total = [self.say("total"), *[""] * (len(columns) - 2), notation.bare(work.value, work.unit)]
        return Table(columns, [*rows, Row(total, "total")], Span(self.say("sublayers"), "fine"))


class Handed(Tabulated):
    def __init__(self, working: Setter, work: SolveWork) -> None:
        super().__init__(working)
        self.work = work

    def worked(self) -> Worked:
        work, notation = self.work, self.notation
        given: list[Inline] = [self._argument(key, part) for key, part in work.inputs.items()]
        line = Line(text=self.working.pick(work.label), note=[f"{self.say('with')} ", *joined(given)] if given else "")
        worked = Worked([line], [Need(operands_in(list(work.inputs.values())))])
        for entries in filter(None, work.lists.values()):
            shown, fields = entries[:MAX_TABLE_ROWS], entries[0].values
            units = {key: notation.unit_of_work(part) for key, part in fields.items()}
            heads = [self._field(key, part, units[key]) for key, part in fields.items()]
            rows = [
                Row([self.label(e), *(self._cell(part, units[key]) for key, part in e.values.items())]) for e in shown
            ]
            rows += [Row([self.say("more_rows", count=len(entries) - len(shown))])] * (len(entries) > len(shown))
            caption = Span(self.say("handed_to", solver=work.label), "fine")
            worked.tables.append(Table([Column(share=1.8), *heads], rows, caption))
            by_row = [(entry, operands_in(list(entry.values.values()))) for entry in shown]
            every = [step for _, steps in by_row for step in steps]
            light = len(shown) <= MAX_WRITTEN_OUT and self._is_light(every, MAX_STEPS_FOR_SUMS)
            worked.needs += [Need(every)] if light else self._examples(by_row)
        return worked

    def _argument(self, key: str, work: Work) -> Inline:
        if expr_of(work).op == "name":
            return sentence(self.working.facts.states(work))
        return [Span(key, "code"), ": ", self.working.chain(work)]

    def _field(self, key: str, work: Work, unit: str) -> Column:
        expr = expr_of(work)
        if expr.op == "name" and not self.notation.is_number(expr.text):
            return Column(self.notation.label(expr.text))
        if not names(expr) or find_unit(unit) is None:
            return Column(Span(key, "code"), "right")
        return self._head(self.notation.in_symbols(expr, work.operands), unit)

    def _cell(self, work: Work, unit: str) -> str:
        expr = expr_of(work)
        if expr.op == "name" and isinstance(work.value, str):
            return self.notation.value(expr.text, work.value)
        return self.notation.bare(work.value, unit)
