"""Sets the mechanisms that run over rows: short ones written out, long ones as a table with one row worked."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from normcheck.engine.program import Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, Layout, operator, row
from normcheck.formula.tree import Expr, names, parse
from normcheck.formula.units import find_unit, pretty_unit
from normcheck.results.blocks import Column, Inline, Line, Row, Span, Table, joined
from normcheck.results.steps.facts import sentence, steps_of
from normcheck.results.steps.notation import ROW_MARK, renamed
from normcheck.results.steps.steps import operands_in, outcome
from normcheck.results.steps.worked import Aside, Need, Setter, Worked
from normcheck.rulebook.scope import SLICE_NAMES

MAX_WRITTEN_OUT = 8
MAX_TABLE_ROWS = 60
MAX_COLUMNS = 7
MAX_STEPS_FOR_SUMS, MAX_STEPS_FOR_CHOICES = 48, 4
MAX_EXAMPLES = 3
_ORDINATES = ("upper", "middle", "lower")
_SIMPSON = parse("(bottom - top) / 6 * (upper + 4 * middle + lower)")
_SIGMA = Box("function", text="Σ")


def sum_of(box: Box) -> Box:
    return row(_SIGMA, box if box.kind == "symbol" else Box("brackets", (box,)))


def added(terms: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: Expr("+", (left, right)), terms)


class Rows:
    def __init__(self, working: Setter, work: Work) -> None:
        self.working, self.work, self.say = working, work, working.say
        self.notation, self.steps = working.notation, working.steps
        self.counted = [entry for entry in work.get("rows", []) if entry.get("counts", True)]

    def worked(self) -> Worked:
        method = self.work["method"]
        setters = {"integral": self.integral, "solve": self.solve, "sum": self.total, "mean": self.total}
        worked = setters.get(method, self.truth if method in ("all", "any") else self.extreme)()
        worked.needs.insert(0, Need(operands_in(self.work.get("between", []))))
        return worked

    def label(self, entry: Work) -> str:
        return ", ".join(self.steps.labels(entry["label"]))

    def _listed(self, entries: list[Work], more: int = 0) -> str:
        labels = [self.label(entry) for entry in entries]
        count = len(labels) + more
        return "; ".join(labels) if count <= MAX_WRITTEN_OUT else self.say("row_count", count=count)

    def _scope(self, *, listed: bool = True) -> list[Inline]:
        """Which rows count, and which do not."""
        work, more = self.work, self.work.get("rows_left_out", 0)
        notes: list[Inline] = []
        if not self.counted:
            notes.append(self.say("no_rows"))
        elif listed:
            notes.append(self.say("over", rows=self._listed(self.counted, more)))
        if not listed or not self.counted or any(limit["operands"] for limit in work.get("between", [])):
            notes.append(self.working.between(work))
        if where := next((entry["where"] for entry in work["rows"] if entry["where"]), None):
            condition = self.notation.in_symbols(parse(where["formula"]), where["operands"])
            notes.append([f"{self.say('only_where')} ", condition])
        return joined(notes)

    def _is_light(self, steps: list[int], limit: int) -> bool:
        return len(self.steps.reached(steps, self.working.stated)) <= limit

    def _example(self, entry: Work, steps: list[int], key: str = "for_row") -> Need:
        place = max((self.steps.labels(self.steps[step]["place"]) for step in steps), key=len, default=[])
        labels = tuple(place[-len(entry["label"]) :])
        return Need(steps, Aside(self.say(key, label=", ".join(labels) or self.label(entry)), labels=labels))

    def _examples(self, rows: list[tuple[Work, list[int]]]) -> list[Need]:
        """One row for each way in which rows are worked."""
        ways: dict[Any, Need] = {}
        for entry, steps in rows:
            worked = [self.steps[step] for step in self.steps.reached(steps, ())]
            way = frozenset((step["name"], outcome(step["work"])[0].get("formula")) for step in worked)
            if way and not any(way <= earlier for earlier in ways):
                ways[way] = self._example(entry, steps, "for_example")
        return list(ways.values())[:MAX_EXAMPLES]

    def _filters(self) -> list[Need]:
        steps = operands_in([entry["where"] for entry in self.work["rows"][:MAX_WRITTEN_OUT]])
        return [Need(steps)] if self._is_light(steps, 4 * MAX_STEPS_FOR_CHOICES) else []

    def _head(self, symbol: Box, unit: str) -> Column:
        shown = pretty_unit(unit, self.notation.per_run) if find_unit(unit) else unit
        return Column([symbol, f"\n[{shown}]" if shown else ""], "right")

    def _columns(self, works: list[Work], room: int) -> tuple[list[Column], list[list[Inline]]]:
        """The numbers that differ between rows, nearest to the term first."""
        found: list[dict[str, int]] = []
        for work in works:
            known: dict[str, int] = {}
            pending = list(work["operands"].values())
            depth = max((len(self.steps[step]["place"]) for step in pending), default=0)
            for number in pending:
                step = self.steps[number]
                if step["name"] not in known and 0 < len(step["place"]) <= depth:
                    known[step["name"]] = number
                    pending += operands_in(outcome(step["work"])[0]) if "work" in step else []
            found.append(known)
        direct = {name for work in works for name in work["operands"] if parse(work["formula"]).op != "name"}
        bare = {work["formula"] for work in works}
        chosen: dict[str, int] = {}
        for known in found:
            for name, number in known.items():
                varies = name in direct or "path" in self.steps[number] or len({each.get(name) for each in found}) > 1
                wanted = name in direct or name not in SLICE_NAMES
                if varies and wanted and name not in bare and isinstance(self.steps[number]["value"], float):
                    chosen.setdefault(name, number)
        shown = list(chosen.items())[:room][::-1]
        unit = self.notation.program.unit
        heads = [self._head(self.notation.linked(name, number), unit(name)) for name, number in shown]
        cells: list[list[Inline]] = [
            [self.notation.bare(self.steps[known[n]]["value"], unit(n)) if n in known else "" for n, _ in shown]
            for known in found
        ]
        return heads, cells

    def _table(self, unit: str) -> Table:
        entries = self.counted
        if len(entries) > MAX_TABLE_ROWS:
            entries = sorted(entries, key=lambda entry: (not entry["fired"], -abs(entry["term"]["value"] or 0)))
            entries = entries[:MAX_TABLE_ROWS]
        heads, cells = self._columns([entry["term"] for entry in entries], MAX_COLUMNS)
        for key in ("weight", "term"):
            if part := entries[0][key]:
                shown = unit if key == "term" else self.notation.unit_of_work(part)
                heads.append(self._head(self.notation.in_symbols(parse(part["formula"]), part["operands"]), shown))
                for entry, line in zip(entries, cells, strict=True):
                    line.append(self.notation.bare(entry[key]["value"], shown))
        rows = [
            Row([self.label(entry), *line], "strong" if entry["fired"] else "")
            for entry, line in zip(entries, cells, strict=True)
        ]
        if rest := len(self.counted) - len(entries) + self.work["rows_left_out"]:
            rows.append(Row([self.say("more_rows", count=rest)]))
        return Table([Column(share=1), *heads], rows)

    def _otherwise(self) -> Worked:
        worked = self.working(self.work["then"]) if self.work.get("then") else Worked([self.working.line(self.work)])
        worked.needs += self._filters()
        return worked.remark(self._scope())

    def _unknown(self) -> Worked:
        """Follows only the first row that lacks a value."""
        parts = (entry[key] for entry in self.work["rows"] for key in ("where", "weight", "term"))
        lacking = next((part for part in parts if part and part["value"] is None), None)
        line = self.working.line(self.work, note=self._scope())
        return Worked([line], [Need(operands_in(lacking or []))])

    def total(self) -> Worked:
        """A sum or a mean."""
        work, entries, notation = self.work, self.counted, self.notation
        if work["value"] is None:
            return self._unknown()
        if not entries:
            return self._otherwise()
        term, weight = parse(work["formula"]), entries[0]["weight"] and parse(entries[0]["weight"]["formula"])
        operands = entries[0]["term"]["operands"] | (entries[0]["weight"]["operands"] if weight else {})
        product = Expr("*", (term, weight)) if weight else term
        symbols = sum_of(notation.in_symbols(product, operands))
        if work["method"] == "mean":
            below = sum_of(notation.in_symbols(weight, operands)) if weight else layout.symbol("n")
            symbols = Box("fraction", (symbols, below))
        by_row = [(entry, operands_in([entry["weight"], entry["term"]])) for entry in entries]
        every = [step for _, steps in by_row for step in steps]
        short = len(entries) <= MAX_WRITTEN_OUT and not work["rows_left_out"]
        light = short and self._is_light(every, MAX_STEPS_FOR_SUMS)
        worked = Worked([], [*self._filters(), *([Need(every)] if light else self._examples(by_row))])
        if light:
            line = self.working.line(work, [symbols, *self._written_out(product, weight)], self._scope())
        else:
            worked.tables.append(self._table(notation.unit_of_work(entries[0]["term"])))
            line = self.working.line(work, [symbols], joined([self.say("rows_above"), self._scope(listed=False)]))
        worked.lines.append(line)
        return worked

    def _written_out(self, product: Expr, weight: Expr | None) -> list[Box]:
        entries, values = self.counted, dict[str, Any]()
        for i, entry in enumerate(entries):
            for part in filter(None, (entry["term"], entry["weight"])):
                values |= {f"{name}{ROW_MARK}{i}": self.steps[step]["value"] for name, step in part["operands"].items()}

        def each(expr: Expr) -> Expr:
            return added([renamed(expr, f"{{}}{ROW_MARK}{i}".format) for i in range(len(entries))])

        expr = each(product)
        if self.work["method"] == "mean":
            count = Expr("number", (), str(len(entries)), float(len(entries)))
            expr = Expr("/", (expr, each(weight) if weight else count))
        trivial = expr.op in ("name", "number") or (names(product) and not any(values.values()))
        return [] if trivial else [self.notation.in_numbers(expr, values, self.work["value"])]

    def extreme(self) -> Worked:
        work, entries, notation = self.work, self.counted, self.notation
        winner = next((entry for entry in entries if entry["fired"]), None)
        if work["value"] is None:
            return self._unknown()
        if winner is None:
            return self._otherwise()
        function, term = work["method"][:3], winner["term"]
        unit, values = notation.unit_of_work(term), [entry["term"]["value"] for entry in entries]
        inner = notation.in_symbols(parse(work["formula"]), term["operands"])
        terms = [row(Box("function", text=function), Box("brackets", (inner,)))]
        plain = parse(work["formula"]).op == "name"
        short = len(entries) <= MAX_WRITTEN_OUT and not work["rows_left_out"]
        if short and len(entries) > 1 and None not in values:
            terms.append(self.working.extreme_of(function, values, term["value"]))
        governs = self.say("governs", what=self.label(winner)) if len(entries) > 1 else ""
        line = self.working.line(term | {"unit": unit}, terms, joined([self._scope(), governs]))
        worked = Worked([line] if plain else [Line(terms=notation.terms(term), label=self.label(winner)), line])
        if not short:
            worked.tables.append(self._table(unit))
        steps, every = operands_in([term, work.get("then")]), operands_in([entry["term"] for entry in entries])
        light = len(entries) == 1 or not self.steps.reached(every, self.working.stated)
        worked.needs = [*self._filters(), Need([*every, *steps]) if light else self._example(winner, steps)]
        if taken := work.get("then"):
            worked.lines += self.working(taken).remark(self.say("taken_there")).lines
        return worked

    def truth(self) -> Worked:
        """`all` and `any`."""
        work, entries, working = self.work, self.counted, self.working
        if not entries:
            return self._otherwise()
        decisive = work["method"] == "any"
        deciding = [entry for entry in entries if entry["term"]["value"] is decisive]
        deciding = deciding or [entry for entry in entries if entry["term"]["value"] is None]
        shown = deciding[:1] or entries[:MAX_WRITTEN_OUT]
        facts = [working.facts.of(entry["term"]) for entry in shown]
        alike: dict[Any, tuple[list[Work], Inline]] = {}
        for entry, found in zip(shown, facts, strict=True):
            alike.setdefault(tuple(fact.key for fact in found), ([], sentence(found)))[0].append(entry)
        reasons: list[Inline] = [[Span(self._listed(rows), "emphasis"), ": ", text] for rows, text in alike.values()]
        rest = 0 if deciding else len(entries) - len(shown) + work["rows_left_out"]
        note = joined([*reasons, self.say("more_alike", count=rest) if rest else "", working.between(work)])
        every = [step for found in facts for step in steps_of(found)]
        if self._is_light(every, MAX_STEPS_FOR_CHOICES) or len(entries) == 1:
            need = Need(every)
        else:
            need = self._example(shown[0], steps_of(facts[0]), "for_row" if len(shown) == 1 else "for_example")
        return Worked([working.line(work, note=note)], [*self._filters(), need])

    def integral(self) -> Worked:
        work, entries, notation = self.work, self.counted, self.notation
        left_out: list[Inline] = [
            [self.label(e), ": ", sentence(self.working.facts.of(e["where"]))] for e in work["left_out"]
        ]
        without: Inline = [f"{self.say('without')} ", *joined(left_out)] if left_out else ""
        scope = joined([self.working.between(work), without])
        if work["value"] is None or not entries:
            lacking = [point for entry in entries for point in entry["points"] if point["value"] is None]
            return Worked([self.working.line(work, note=scope)], [Need(operands_in(lacking[:3]))])
        middles = [entry["points"][1] for entry in entries]
        expr = parse(work["formula"])
        term = notation.in_symbols(expr, middles[0]["operands"])
        integrand = term if expr.op in ("name", "*", "/") else Box("brackets", (term,))
        integral = row(Box("function", text="∫"), integrand, Box("function", text="d"), layout.symbol("t"))
        marks = {"top": "t_top", "bottom": "t_bottom"}
        symbols = {key: layout.symbol(notation.program.symbol(name)) for key, name in marks.items()}
        symbols |= {edge: layout.symbol(f"f_{self.say(edge)}") for edge in _ORDINATES}
        simpson = Layout(notation.lang, symbols.__getitem__)(_SIMPSON)
        legend: Inline = [row(layout.symbol("f"), operator("="), term), f" {self.say('ordinates')}"]
        examples = self._examples([(e, operands_in(point)) for e, point in zip(entries, middles, strict=True)])
        if len(entries) > 1:
            line = self.working.line(work, [integral, row(_SIGMA, simpson)], joined([scope, legend]))
            line.terms = [*line.terms[:2], line.terms[-1]]
            return Worked([line], examples, [self._sublayers(list(symbols.values()))])
        numbers = [entries[0]["top"], entries[0]["bottom"], *(point["value"] for point in entries[0]["points"])]
        put_in = notation.plain_numbers(_SIMPSON, dict(zip(symbols, numbers, strict=True)), work["value"])
        return Worked([self.working.line(work, [integral, simpson, put_in], joined([scope, legend]))], examples)

    def _sublayers(self, symbols: list[Box]) -> Table:
        work, notation = self.work, self.notation
        middles = [entry["points"][1] for entry in self.counted]
        unit = notation.unit_of_work(middles[0])
        if unit == "1" and max(abs(point["value"]) for point in middles) < 0.01:
            unit = "‰"
        heads, cells = self._columns(middles, MAX_COLUMNS - 3)
        columns = [
            Column(share=1),
            *(self._head(depth, "m") for depth in symbols[:2]),
            *heads,
            *(self._head(ordinate, unit) for ordinate in symbols[2:]),
            self._head(layout.symbol("Δ"), work["unit"]),
        ]
        rows, before = [], ""
        for entry, line in zip(self.counted, cells, strict=True):
            layer = self.label(entry).rpartition(", t\u00a0=")[0] or self.label(entry)
            numbers = [notation.bare(point["value"], unit) for point in entry["points"]]
            edges = [notation.bare(entry[edge], "m") for edge in ("top", "bottom")]
            share = notation.bare(entry["value"], work["unit"])
            rows.append(Row(["" if layer == before else layer, *edges, *line, *numbers, share]))
            before = layer
        total = [self.say("total"), *[""] * (len(columns) - 2), notation.bare(work["value"], work["unit"])]
        return Table(columns, [*rows, Row(total, "total")], Span(self.say("sublayers"), "fine"))

    def solve(self) -> Worked:
        work, notation = self.work, self.notation
        given: list[Inline] = [self._argument(key, part) for key, part in work["inputs"].items()]
        line = Line(
            text=self.working.pick(work["label"]), note=[f"{self.say('with')} ", *joined(given)] if given else ""
        )
        worked = Worked([line], [Need(operands_in(list(work["inputs"].values())))])
        for entries in filter(None, work["lists"].values()):
            shown, fields = entries[:MAX_TABLE_ROWS], entries[0]["values"]
            units = {key: notation.unit_of_work(part) for key, part in fields.items()}
            heads = [self._field(key, part, units[key]) for key, part in fields.items()]
            rows = [
                Row([self.label(e), *(self._cell(part, units[key]) for key, part in e["values"].items())])
                for e in shown
            ]
            rows += [Row([self.say("more_rows", count=len(entries) - len(shown))])] * (len(entries) > len(shown))
            caption = Span(self.say("handed_to", solver=work["label"]), "fine")
            worked.tables.append(Table([Column(share=1), *heads], rows, caption))
            by_row = [(entry, operands_in(list(entry["values"].values()))) for entry in shown]
            every = [step for _, steps in by_row for step in steps]
            light = len(shown) <= MAX_WRITTEN_OUT and self._is_light(every, MAX_STEPS_FOR_SUMS)
            worked.needs += [Need(every)] if light else self._examples(by_row)
        return worked

    def _argument(self, key: str, work: Work) -> Inline:
        if parse(work["formula"]).op == "name":
            return sentence(self.working.facts.states(work))
        return [Span(key, "code"), ": ", self.working.chain(work)]

    def _field(self, key: str, work: Work, unit: str) -> Column:
        expr = parse(work["formula"])
        if expr.op == "name" and not self.notation.is_number(expr.text):
            return Column(self.notation.label(expr.text))
        if not names(expr) or find_unit(unit) is None:
            return Column(Span(key, "code"), "right")
        return self._head(self.notation.in_symbols(expr, work["operands"]), unit)

    def _cell(self, work: Work, unit: str) -> str:
        expr = parse(work["formula"])
        if expr.op == "name" and isinstance(work["value"], str):
            return self.notation.value(expr.text, work["value"])
        return self.notation.bare(work["value"], unit)
