"""Sets each mechanism of the rule language as lines. docs/extending/trace.md describes what comes in."""

from dataclasses import replace

from normcheck import mechanics
from normcheck.engine.mechanisms.aggregate import AggregateWork
from normcheck.engine.mechanisms.cases import CasesWork
from normcheck.engine.mechanisms.depth_where import DepthWork
from normcheck.engine.mechanisms.extreme import ExtremeWork
from normcheck.engine.mechanisms.highest_criterion import ClassificationWork
from normcheck.engine.mechanisms.integral import IntegralWork
from normcheck.engine.mechanisms.iterate import IterationWork
from normcheck.engine.mechanisms.solve import SolveWork
from normcheck.engine.mechanisms.stop import StopWork
from normcheck.engine.mechanisms.table import AxisWork, TableWork
from normcheck.engine.settings import UsingWork
from normcheck.engine.trace import FormulaWork, Value, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.tree import Expr, parse, walk
from normcheck.results.blocks import Inline, Line, Span, joined, prose
from normcheck.results.digits import evaluate
from normcheck.results.steps.facts import Facts, sentence, steps_of, unique
from normcheck.results.steps.rows import Rows
from normcheck.results.steps.steps import copied, deciding_criteria, expr_of, operands_in, outcome
from normcheck.results.steps.tabulated import Handed, Sublayers
from normcheck.results.steps.worked import Aside, Need, Setter, Worked
from normcheck.results.wording import cited_in
from normcheck.rulebook.scope import DEPTH

_INTERPOLATION = parse("low + (x - start) / (end - start) * (high - low)")


class Working(Setter):
    over_rows = Rows

    def _by_mechanism(self, work: Work) -> Worked:
        match work:
            case FormulaWork():
                return self._formula(work)
            case CasesWork():
                return self._cases(work)
            case ExtremeWork():
                return self._extreme(work)
            case TableWork():
                return self._table(work)
            case UsingWork():
                return self._using(work)
            case IterationWork():
                return self._iterate(work)
            case DepthWork():
                return self._depth(work)
            case AggregateWork():
                return self.over_rows(self, work).worked()
            case IntegralWork():
                return self._integral(work)
            case SolveWork():
                return self._solve(work)
            case ClassificationWork():
                return self._classification(work)
            case StopWork():
                return Worked([Line(text=Span(self.pick(work.reason), work.kind.replace("fails", "fail")))])
        return self._from_operands(work)

    def __call__(self, work: Work) -> Worked:
        worked = self._by_mechanism(work)
        if work.assumption:
            worked.remark([Span(self.say("assumption"), "strong"), " ", prose(self.pick(work.assumption).rstrip("."))])
        return worked

    def _formula(self, work: FormulaWork) -> Worked:
        expr = parse(work.formula)
        if work.unit == "flag":
            facts = Facts(self.notation, self.steps, worked=True).of(work)
            return Worked([self.line(work, note=self.because(facts))], [Need(steps_of(facts))])
        if work.unit in ("word", "data"):
            return self._from_operands(work)
        line = Line(terms=self.notation.terms(work), note=self._functions(expr))
        return Worked([line], [Need(list(work.operands.values()))])

    def _functions(self, expr: Expr) -> Inline:
        """What the functions of mechanics in a formula stand for."""
        called = {part.text: mechanics.find(part.text) for part in walk(expr) if part.op == "call" and "." in part.text}
        legend: list[Inline] = [
            [layout.symbol(function.symbol), f": {self.pick(function.label)}"]
            for name, function in called.items()
            if isinstance(function, mechanics.Function) and name not in self.said
        ]
        self.said |= called.keys()
        return joined(legend)

    def _cases(self, work: CasesWork) -> Worked:
        fired = next((option for option in work.options if option.fired), None)
        others = [option for option in work.options if option is not fired and option.when]
        if fired and fired.when and all(option.examined for option in work.options):
            # Of exclusive cases, one that could not be decided is no reason for the one that holds.
            others = [option for option in others if option.when and option.when.value is not None]
        facts = unique(fact for option in [*filter(None, [fired]), *others] for fact in self.facts.of(option.when))
        worked = self(work.then) if work.then else Worked([self.line(work)])
        if work.unit == "word" and work.then and copied(work.then) in steps_of(facts):
            worked.lines[-1].note = ""
        label = self.pick(fired.label) if fired else ""
        terse = self.in_rows or self.notation.program.rules[self.name]["source"] == "statics"
        refused = [] if terse else [self.pick(option.label) for option in others if option.label]
        instead = self.say("instead_of", cases=", ".join(self.say("quoted", text=text) for text in refused))
        worked.needs.insert(0, Need(steps_of(facts)))
        chosen = joined([Span(prose(label), "emphasis") if label else "", self.because(facts)], ", ")
        return worked.remark(chosen, prose(instead) if refused and fired else "")

    def for_all_rows(self, work: Work) -> Worked:
        """`V_i = V` with its condition in symbols."""
        inner, options = outcome(work)
        notes: list[Inline] = []
        for option in options:
            when = option.when
            if when and any(self.steps[step].place for step in when.operands.values()):
                condition = self.notation.in_symbols(expr_of(when), when.operands)
                because: Inline = [f"{self.say('where')} ", condition]
            else:
                tests = (
                    [when] if when else [other.when for other in work.options] if isinstance(work, CasesWork) else []
                )
                because = self.because([fact for test in tests for fact in self.facts.of(test)])
            notes.append(joined([Span(self.pick(option.label), "emphasis") if option.label else "", because], ", "))
        source = self.notation.in_symbols(expr_of(inner), inner.operands)
        return Worked([Line(terms=[source], note=joined(notes))], [Need(operands_in(work))])

    def _extreme(self, work: ExtremeWork) -> Worked:
        worked, values, governing = Worked([]), [], ""
        for i, option in enumerate(work.options, 1):
            facts, label = self.facts.of(option.when), self.pick(option.label) or self.say("criterion", number=i)
            part = self(option.then) if option.then else Worked([Line(text=Span(self.say("drops_out"), "muted"))])
            worked.lines += part.remark(joined([Span(label, "emphasis"), self.because(facts)], ", ")).lines
            worked.needs += [Need(steps_of(facts)), *part.needs]
            worked.tables += part.tables
            values += [option.then.value] if option.then else []
            governing = label if option.fired else governing
        function = "min" if work.method == "least_of" else "max"
        terms = [self.extreme_of(function, values, work.number)] if len(values) > 1 and governing else []
        worked.lines.append(self.line(work, terms, self.say("governs", what=governing) if governing else ""))
        return worked

    def _interpolated(self, axis: AxisWork, cells: list[Value], unit: str) -> tuple[list[Box], float]:
        numbers = zip(("low", "high", "start", "end", "x"), (*cells, *(axis.keys or ()), axis.by.value), strict=True)
        values = dict(numbers)
        value = evaluate(_INTERPOLATION, values) or 0.0
        put_in = self.notation.plain_numbers(_INTERPOLATION, values, value)
        return [put_in, *self.notation.result(value, unit, after_numbers=True)], value

    def _entries(self, work: TableWork) -> Inline:
        """Which table is read, and where."""
        notation = self.notation
        points: list[Inline] = [
            Span(notation.label(name), link=notation.link(step)) for name, step in work.operands.items()
        ]
        name: Inline = points or cited_in(self.pick(work.name), notation.lang) or self.say("table")
        return [Span(name, "emphasis"), f" {self.say('for')} ", joined(map(self._entered, reversed(work.axes)))]

    def _table(self, work: TableWork) -> Worked:
        axes, cells, note = work.axes, work.cells, self._entries(work)
        worked = Worked([], [Need(operands_in(work))])
        if not cells or (len(cells) == 1 and len(cells[0]) == 1):
            worked.lines.append(self.line(work, note=note))
            return worked
        across = [line[0] for line in cells]
        if len(cells[0]) > 1:
            for i, line in enumerate(cells):
                terms, across[i] = self._interpolated(axes[0], line, work.unit)
                at = self._key(axes[1], i) if len(cells) > 1 else ""
                worked.lines.append(Line(terms=terms, note=self.say("in_row", key=at) if at else ""))
        if len(cells) > 1:
            worked.lines.append(Line(terms=self._interpolated(axes[1], across, work.unit)[0]))
        return worked.remark(note, self.say("interpolated"))

    def _key(self, axis: AxisWork, i: int) -> str:
        return (
            self.notation.amount(key, self.notation.unit_of_work(axis.by))
            if isinstance(key := (axis.keys or [])[i], float)
            else str(key)
        )

    def _entered(self, axis: AxisWork) -> Inline:
        keys, value = [key for key in axis.keys or () if isinstance(key, float)], axis.by.value
        beside = len(keys) == 1 and isinstance(value, float) and abs(keys[0] - value) > 1e-9 * abs(value)
        return [self.chain(axis.by), f" ({self.say('read_at', key=self._key(axis, 0))})" if beside else ""]

    def _using(self, work: UsingWork) -> Worked:
        notation, values = self.notation, work.values
        inner = self(work.then) if work.then else Worked([self.line(work)])
        settings: list[Inline] = []
        lines = []
        for name, setting in values.items():
            anchor = notation.link_of_set(name, setting.value)
            if notation.is_number(name):
                terms = notation.terms(setting)
                if len(terms) > 2:
                    lines.append(Line(notation.symbol(name), terms, self.say("in_place_of_value")))
                same = terms[0]._replace(link="", hint="") == notation.symbol(name)
                shown = [
                    part for term in (terms[-1:] if same or terms[2:] else terms) for part in (operator("="), term)
                ]
                settings.append(Span(row(notation.symbol(name), *shown), anchor=anchor))
            else:
                settings.append(
                    Span(
                        prose(
                            f"{self.say('quoted', text=notation.label(name))} = {notation.value(name, setting.value)}"
                        ),
                        anchor=anchor,
                    )
                )
        before = Need(operands_in(list(values.values())))
        if list(values) == [DEPTH]:
            inner.needs.insert(0, before)
            return inner.remark([f"{self.say('at_depth')} ", *settings])
        heading: Inline = [self._side_calculation(), " ", *joined(settings)]
        aside = Need([], Aside(heading, frozenset(values)), tuple(inner.needs))
        worked = replace(inner, lines=[*lines, *inner.lines], needs=[before, aside])
        said = len(lines) == len(values) or self._heads_its_steps(aside)
        return worked.remark("" if said else [f"{self.say('with')} ", *joined(settings)])

    def _heads_its_steps(self, aside: Need) -> bool:
        """Whether the heading of a side calculation says enough about the values that it sets."""
        return False

    def _side_calculation(self) -> str:
        return self.say("with_heading", what=self.notation.label(self.name) if self.name else "")

    def _iterate(self, work: IterationWork) -> Worked:
        start: Inline = [f"{self.say('iterated_from')} ", self.chain(work.start)]
        before = Need(operands_in(work.start))
        if not work.then:
            return Worked([self.line(work, note=start)], [before])
        inner, notation = self(work.then), self.notation
        found = row(notation.symbol(self.name), operator("="), *notation.result(work.number, work.unit))
        heading: Inline = [
            f"{self.say('last_round')} ",
            Span(found, anchor=notation.link_of_set(self.name, work.value)),
        ]
        inner.needs = [before, Need([], Aside(heading, frozenset([self.name])), tuple(inner.needs))]
        return inner.remark(start)

    def _depth(self, work: DepthWork) -> Worked:
        found, needs = work.then, [Need(operands_in(work.between))]
        condition = self.notation.in_symbols(parse(work.formula), found.operands if found else {})
        sought = joined([self.say("depth_sought"), condition, self.between(work)], " ")
        if not found:
            return Worked([self.line(work, note=sought)], needs)
        facts = Facts(self.notation, self.steps, worked=True).of(found)
        places = [self.steps.place(step) for step in steps_of(facts)]
        label = tuple(max(places, key=len, default=[])[-1:])
        needs.append(Need(steps_of(facts), Aside(self.say("at_depth_found", label=", ".join(label)), labels=label)))
        there = Line(text=sentence(facts), note=self.say("met_there" if work.reached else "met_nowhere"))
        return Worked([there, self.line(work, note=sought)], needs)

    def _integral(self, work: IntegralWork) -> Worked:
        return Sublayers(self, work).worked()

    def _solve(self, work: SolveWork) -> Worked:
        return Handed(self, work).worked()

    def _from_operands(self, work: Work) -> Worked:
        """A solver's output, and any mechanism that has no setter of its own: the value, and what it came from."""
        operands = {self.steps[number].name: number for number in operands_in(work)}
        sources = joined(Span(self.notation.label(name), link=self.notation.link(n)) for name, n in operands.items())
        return Worked(
            [self.line(work, note=[f"{self.say('from')} ", sources] if sources else "")], [Need(operands_in(work))]
        )

    def _classification(self, work: ClassificationWork) -> Worked:
        worked = Worked([])
        for criterion in deciding_criteria(work):
            facts, rule = self.facts.of(criterion.when), criterion.rule
            title = self.pick(self.notation.program.rules[rule]["title"])
            title = title if criterion.when.value else self.say("not_excluded", criterion=title)
            worked.lines.append(Line(text=title, note=joined([self.because(facts), self.notation.citation(rule)])))
            worked.needs.append(Need(steps_of(facts)))
        worked.lines.append(self.line(work, note=self.say("highest_criterion" if worked.lines else "no_criterion")))
        return worked
