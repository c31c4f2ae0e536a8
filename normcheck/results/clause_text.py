"""One clause in symbols and words, from the same formulas that the engine computes with."""

from collections.abc import Iterator, Mapping, Sequence

from normcheck.base.texts import pick, say
from normcheck.formula import layout
from normcheck.formula.layout import Box, Layout, operator, row
from normcheck.formula.numbers import localised
from normcheck.formula.tree import FormulaError, is_condition, names, parse
from normcheck.formula.units import pretty_unit
from normcheck.results.blocks import Block, Column, Equation, Inline, Line, Row, Span, Table, joined, prose
from normcheck.results.clause_names import Names, anchor_of, meaning_of
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language import model, roles
from normcheck.rulebook.language.mechanisms.aggregate import Aggregate
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.mechanisms.formula import Formula
from normcheck.rulebook.language.mechanisms.iterate import Iterate
from normcheck.rulebook.language.mechanisms.output import Output
from normcheck.rulebook.language.mechanisms.solve import Solve
from normcheck.rulebook.language.mechanisms.stop import Stop
from normcheck.rulebook.language.mechanisms.table import EMPTY_CELL, Grid, TableAxis
from normcheck.rulebook.language.mechanisms.table import Table as TableMechanism
from normcheck.rulebook.written import fields

MAX_COLUMNS = 10
_WORDED = ("integral", "depth_where", "highest_criterion", *Aggregate.KEYS)


class ClauseText:
    """`lines` say what the clause computes, and `tables` hold its tables. A cited formula must be filled in."""

    def __init__(self, clause: Placed, known: Names, lang: str) -> None:
        self.clause, self.known, self.lang, self.meaning = clause, known, lang, meaning_of(clause)
        self.own_symbol = layout.symbol(self.meaning.symbol)
        # A symbol stands for one name in a clause. Another that shares it goes by its title.
        self._symbols = {self.own_symbol: clause["id"]}
        self.tables: list[Table] = []
        try:
            self.lines = list(self._of_role(roles.clause_of(clause))) or [Line(text="–")]
        except (AttributeError, LookupError):  # it lacks keys, which lint names
            self.lines = [Line(text=self.say("incomplete"))]

    def say(self, key: str, /, **values: object) -> str:
        return say(f"proof.{key}", self.lang, **values)

    def pick(self, text: object) -> str:
        return pick(text or "", self.lang)

    def label(self, name: str) -> str:
        return self.pick(self.known[name].label)

    def symbol(self, name: str) -> Box:
        found = self.known[name]
        written = layout.symbol(found.symbol)
        if not found.is_number or self._symbols.setdefault(written, name) != name:
            return layout.text(f"‹{self.label(name)}›")
        return written._replace(link=found.anchor, hint=f"{self.label(name)} ({name})")

    def formula(self, source: str) -> Box:
        try:
            expr = parse(source)
        except FormulaError:
            return layout.text(source)
        words = {word: label for name in names(expr) for word, label in self.known[name].words.items()}
        words |= self.meaning.words
        return Layout(self.lang, self.symbol, word=lambda word: self.pick(words.get(word, word)))(expr)

    def _parts(self, part: model.Model, *keys: str) -> list[Inline]:
        """Each of the keys that is written, after its word."""
        return [[self.say(key), " ", self.formula(str(part.written[key]))] for key in keys if key in part.written]

    def _span(self, span: model.Span) -> list[Inline]:
        axes = span.axes if "over" in span.written else []
        over = [self.say("layers") if axis == "layers" else self.label(axis) for axis in axes]
        found: list[Inline] = [f"{self.say('over')} {', '.join(over)}" if over else ""]
        if len(span.between) == 2:
            top, bottom = map(self.formula, span.between)
            found.append([self.say("from"), " ", top, f" {self.say('to')} ", bottom])
        return [*found, *self._parts(span, "where", "weight", "take", "if_empty")]

    def _stated(self, source: str, note: Inline = "") -> Line:
        box = self.formula(source)
        wordy = box.kind == "text" or any(part.kind == "text" for part in box.parts) or is_condition(parse(source))
        return Line(text=box, note=note) if wordy else Line(terms=[box], note=note)

    def _settings(self, using: Mapping[str, str]) -> Inline:
        settings = [row(self.symbol(name), operator("="), self.formula(value)) for name, value in using.items()]
        return [self.say("using"), " ", *joined(settings)] if settings else ""

    def _body(self, body: model.Mechanism) -> list[Line]:
        lines = self._cases(body) if isinstance(body, Cases) else [self._single(body)]
        notes = [self._settings(body.using), *self._parts(body, "at_depth")]
        if body.assumption:
            notes.append(f"{say('calculation.assumption', self.lang)} {self.pick(body.assumption)}")
        lines[0].note = joined([lines[0].note, *notes])
        return lines

    def _cases(self, body: Cases) -> list[Line]:
        lines = [] if body.key == "cases" else [Line(note=self.say(body.key))]
        for option in body.options:
            inner = self._body(option.body)
            when = self._parts(option, "when") or (self.say("otherwise") if body.key in ("cases", "first_of") else "")
            condition = joined([when, Span(self.pick(option.label), "emphasis") if option.label else ""], ": ")
            if len(inner) > 1:
                inner = [Line(note=[*condition, ":"]), *inner]
                for line in inner[1:]:
                    line.label = f"›{line.label}"
            else:
                inner[0].note = joined([condition, inner[0].note])
            lines += inner
        return lines

    def _single(self, body: model.Mechanism) -> Line:
        main = body.written[body.key]
        match body:
            case Formula():
                return self._stated(body.formula)
            case Stop():
                return Line(text=[Span(self.say(body.key), "emphasis"), f": {self.pick(body.reason)}"])
            case Iterate():
                return Line(terms=[self.formula(body.rounds.next)], note=joined(self._parts(body.rounds, "start")))
            case TableMechanism():
                return self._table(body.grid)
            case Output():
                return Line(text=[Span(body.output, "code"), f" {self.say('of')} {self.label(body.of)}"])
            case Solve():
                lists: list[Inline] = [
                    [Span(name, "code"), " ", *joined([*self._span(series), *self._named(series.values)], ", ")]
                    for name, series in body.lists.items()
                ]
                return Line(text=Span(body.solver, "code"), note=joined([*self._named(body.inputs), *lists]))
        # A mechanism without a wording of its own goes by its key.
        word = self.say(body.key) if body.key in _WORDED else Span(body.key, "code")
        text: Inline = [word, " ", self.formula(main) if isinstance(main, str) else str(main)]
        return Line(text=text, note=joined(self._span(body)) if isinstance(body, model.Span) else "")

    def _named(self, formulas: Mapping[str, str]) -> list[Inline]:
        return [[Span(key, "code"), ": ", self.formula(source)] for key, source in formulas.items()]

    def _key(self, axis: TableAxis, key: str) -> str:
        words = self.known[axis.by].words
        return self.pick(words[key]) if key in words else self._cell(key)

    def _cell(self, written: str) -> str:
        if written in self.meaning.words:
            return self.pick(self.meaning.words[written])
        if written in ("yes", "no"):
            return say(f"own.{written}", self.lang)
        if not any(letter.isdigit() for letter in written):
            return "–" if written == EMPTY_CELL else written
        return localised(written, self.lang).replace("m2", "m²").replace("m3", "m³")

    def _axis(self, axis: TableAxis) -> Inline:
        rules = [self.say(f"between_{axis.between}")] if axis.between else []
        rules += [
            self.say(end, what=self.say(f"end_{how}")) for end, how in (("below", axis.below), ("above", axis.above))
        ]
        return [self.formula(axis.by), f" ({', '.join(rules)})" if self.known[axis.by].is_number else ""]

    def _table(self, grid: Grid) -> Line:
        columns, rows, axes = grid.columns, grid.rows, grid.axes[::-1]
        labels: Sequence[Inline] = [self._key(rows, key) for key in rows.at] if rows else [self.own_symbol]
        for start in range(0, len(columns.at), MAX_COLUMNS):
            chosen = slice(start, start + MAX_COLUMNS)
            corner = joined([self.formula(axis.by) for axis in axes], " \\ ")
            heads = [Column(self._key(columns, key), "right", 1) for key in columns.at[chosen]]
            lines = [
                Row([label, *map(self._cell, line[chosen])]) for label, line in zip(labels, grid.cells, strict=False)
            ]
            self.tables.append(Table([Column(corner, share=max(len(heads) / 3.5, 1.5)), *heads], lines))
        name = self.label(grid.points) if grid.points else grid.name or self.say("table")
        return Line(text=Span(name, "emphasis"), note=[self.say("by"), " ", joined(map(self._axis, axes))])

    def _definition(self, clause: roles.Definition) -> Iterator[Line]:
        for line in self._body(clause.body):
            if self.meaning.is_number and line.terms:
                line.left = self.own_symbol
            elif self.meaning.is_number and line.text and not isinstance(clause.body, Stop):
                line.text = [self.own_symbol, ": ", line.text]
            yield line

    def _check(self, clause: roles.Check) -> Iterator[Line]:
        for key, conditions in (("needed", clause.needed), ("applies", clause.applies)):
            for condition in conditions:
                note: Inline = [Span(joined([self.pick(condition.label), condition.clause or ""], ", "), "emphasis")]
                yield Line(text=[self.say(key), " ", self.formula(condition.holds)], note=note)
        scope = joined([*self._span(clause), self.say("statement") if clause.statement else ""])
        if clause.holds:
            yield self._stated(clause.holds, scope)
        elif clause.effect and clause.resistance:
            yield Line(
                terms=[row(self.formula(clause.effect), operator("≤"), self.formula(clause.resistance))], note=scope
            )

    def _of_axis(self, clause: roles.Axis) -> Iterator[Line]:
        for option in clause.alternatives:
            yield Line(
                text=self.pick(option.label), note=joined([*self._parts(option, "when"), self._settings(option.using)])
            )
        if combine := clause.combine:
            yield Line(text=joined([*self._span(combine), *self._parts(combine, "optional", "exclusive")]))
        if others := clause.others:
            taken: list[Inline] = [[self.symbol(new), " ← ", self.symbol(old)] for new, old in others.take.items()]
            yield Line(text=joined([self.say("others"), *self._parts(others, "where")], " "), note=joined(taken))

    def _of_role(self, clause: roles.Clause) -> Iterator[Line]:
        match clause:
            case roles.Definition():
                yield from self._definition(clause)
            case roles.Check():
                yield from self._check(clause)
            case roles.Axis():
                yield from self._of_axis(clause)
            case roles.Routes():
                yield from (
                    Line(text=self.pick(r.label), note=Span(", ".join(r.checks), "code")) for r in clause.any_of
                )
            case roles.Criterion():
                level = f"{self.label(clause.of)} ≥ {localised(f'{clause.value:g}', self.lang)}"
                unsure = self.say("counts_if_unknown") if clause.counts_if_unknown else ""
                yield Line(text=joined([level, *self._parts(clause, "when")], ", "), note=unsure)
            case roles.Inherits():
                lists = (("only", clause.only), ("without", clause.without))
                note = joined([self.say(key), " ", Span(", ".join(listed), "code")] for key, listed in lists if listed)
                yield Line(text=self.say("inherits", name=clause.id), note=note)
            case roles.Remark() | roles.Refusal() | roles.Figure():
                yield Line(text=joined([self.say(clause.ROLE), *self._parts(clause, "when")], ", "))

    def blocks(self) -> list[Block]:
        clause = self.clause
        self.lines[0].anchor = anchor_of(clause)
        unit = pretty_unit(str(fields(clause).get("unit", "1")))
        source = say(f"lint.source_{clause['source']}", self.lang)
        about = joined(
            [clause.get("clause", ""), source, Span(clause["id"], "code"), f"[{unit}]" if unit else ""], " · "
        )
        title = Span(self.pick(clause["title"]), "strong" if clause["role"] == "check" else "")
        return [Equation(title, self.lines, about, prose(self.pick(clause.get("note")))), *self.tables]
