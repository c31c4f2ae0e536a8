"""Sets each mechanism as one writes it by hand: the way to the value, without the reasons for it and without zeros."""

from collections.abc import Mapping

from normcheck.engine.mechanisms.cases import CasesWork
from normcheck.engine.mechanisms.depth_where import DepthWork
from normcheck.engine.mechanisms.extreme import ExtremeWork
from normcheck.engine.mechanisms.highest_criterion import ClassificationWork
from normcheck.engine.mechanisms.integral import IntegralWork
from normcheck.engine.mechanisms.solve import SolveWork
from normcheck.engine.mechanisms.table import TableWork
from normcheck.engine.trace import FormulaWork, Value, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box
from normcheck.formula.tree import Expr, names, parse
from normcheck.formula.units import LENGTH, find_unit
from normcheck.results.blocks import Inline, Line, Span, prose
from normcheck.results.digits import DIGITS, evaluate
from normcheck.results.steps.facts import Facts, sentence
from normcheck.results.steps.notation import Notation, distinct
from normcheck.results.steps.rows import Rows
from normcheck.results.steps.steps import in_unit, operands_in, outcome
from normcheck.results.steps.tabulated import MAX_WRITTEN_OUT
from normcheck.results.steps.worked import Aside, Need, Worked
from normcheck.results.steps.working import Working

ZERO = Expr("number", (), "0", 0.0)


class BriefNotation(Notation):
    slack, whole = 0.001, DIGITS

    def bare(self, value: Value, unit: str) -> str:
        """A cell has room for five decimals."""
        factor = float(found.factor) if (found := find_unit(unit)) else 1
        return super().bare(
            round(value / factor, 5) * factor if isinstance(value, float) and abs(value) < 0.01 * factor else value,
            unit,
        )

    def result(self, value: float | None, unit: str, *, after_numbers: bool = False) -> list[Box]:
        """A length in cm or mm ends at the millimetre."""
        terms, found = super().result(value, unit, after_numbers=after_numbers), find_unit(unit)
        if value and found and found.dimension == LENGTH and found.factor < 1:
            terms[-1] = layout.number(self.rounded(value, unit).replace(" ", "\u202f"))
        return terms


def without_zeros(expr: Expr, values: Mapping[str, Value], *, drop: bool = False) -> Expr:
    """Each term of a sum that comes to nothing becomes a plain 0, or with `drop` goes."""
    if expr.op not in ("+", "-"):
        return expr._replace(args=tuple(without_zeros(arg, values, drop=drop) for arg in expr.args))
    left, right = (ZERO if evaluate(arg, values) == 0 else without_zeros(arg, values, drop=drop) for arg in expr.args)
    if drop and ZERO in (left, right):
        return left if right == ZERO else right if expr.op == "+" else Expr("neg", (right,))
    return expr._replace(args=(left, right))


def deciding_names(expr: Expr, values: Mapping[str, Value]) -> set[str]:
    """Without those in the arguments of a least or greatest value that do not govern."""
    args = expr.args
    if expr.op == "call" and expr.text in ("min", "max"):
        args = tuple(arg for arg in args if evaluate(arg, values) == evaluate(expr, values))
    return {expr.text} if expr.op == "name" else {name for arg in args for name in deciding_names(arg, values)}


class BriefRows(Rows):
    def _filters(self) -> list[Need]:
        return []

    def _scope(self, *, listed: bool = True) -> list[Inline]:
        return []

    def _lean(self, expr: Expr, values: Mapping[str, Value]) -> Expr:
        return without_zeros(expr, values, drop=True)

    def _otherwise(self) -> Worked:
        return self.working(self.work.then) if self.work.then else self._plain()

    def _plain(self, steps: list[int] | None = None) -> Worked:
        return Worked([self.working.line(self.work)], [Need(steps or [])], plain=True)

    def total(self) -> Worked:
        """Rows that add nothing are left out."""
        work, is_sum = self.work, self.work.method == "sum"
        if is_sum and work.value is not None:
            self.counted = [entry for entry in self.counted if entry.term.value]
        entries = self.counted
        if not work.value or not entries:
            return self._plain() if work.value == 0 else self._otherwise()
        if len(entries) > MAX_WRITTEN_OUT or work.rows_left_out:
            return super().total()
        if len(entries) == 1 and parse(work.formula).op == "name" and not (is_sum and entries[0].weight):
            return self._plain(operands_in(entries[0].term))
        line, (expr, operands) = self.working.line(work, [self._in_symbols(), *self._written_out()]), self._row_by_row()
        return Worked([line], [Need([operands[key] for key in names(expr) if key in operands])])

    def extreme(self) -> Worked:
        """Only the row that governs."""
        winner = next((entry for entry in self.counted if entry.fired), None)
        if winner is None:
            return self._otherwise()
        worked = self.working(self.work.then or in_unit(winner.term, self.work.unit))
        return worked.remark(self.say("governs", what=self.label(winner)) if len(self.counted) > 1 else "")

    def truth(self) -> Worked:
        return self._plain()


class BriefWorking(Working):
    over_rows, max_examples = BriefRows, 1

    def because(self, facts: object) -> Inline:
        return ""

    def _side_calculation(self) -> str:
        return self.say("with").capitalize()

    def _heads_its_steps(self, aside: Need) -> bool:
        reached = self.steps.reached([step for need in aside.within for step in need.steps], self.stated)
        return any(
            self.steps.is_step(it) and aside.aside and self.steps.rests_on(it) & aside.aside.names for it in reached
        )

    def _formula(self, work: FormulaWork) -> Worked:
        expr, operands, notation = parse(work.formula), work.operands, self.notation
        values = notation.values(operands)
        if not isinstance(work.value, float):
            return Worked(
                [self.line(work)], [Need(list(operands.values())) if work.unit == "data" else Need([])], plain=True
            )
        lean, shown = without_zeros(expr, values, drop=True), without_zeros(expr, values)
        if work.value == 0 and not all(values.values()):
            return Worked([self.line(work)], plain=True)
        deciding, named = deciding_names(shown, values), names(shown)
        needs = [Need([step for name, step in operands.items() if name in deciding or values[name] == 0])]
        beside = [step for name, step in operands.items() if name in named and name not in deciding]
        unit = notation.unit_of_work(work)
        terms = [notation.in_symbols(expr, operands), notation.in_numbers(shown, values, work.value)]
        if lean.op in ("name", "number") or not names(expr):
            line = Line(terms=distinct([notation.in_symbols(lean, operands), *notation.result(work.value, unit)]))
            return Worked([line], needs, plain=True)
        result = notation.result(work.value, unit, after_numbers=True)
        return Worked([Line(terms=distinct([*terms, *result]), note=self._functions(expr))], needs, beside=beside)

    def _cases(self, work: CasesWork) -> Worked:
        label = next((self.pick(option.label) for option in work.options if option.fired), "")
        worked = self(work.then) if work.then else Worked([self.line(work)], plain=True)
        return worked.remark(Span(prose(label), "emphasis") if label else "")

    def _extreme(self, work: ExtremeWork) -> Worked:
        """As one formula where every option is one, and otherwise the option that governs."""
        winner = next((option for option in work.options if option.fired), None)
        if winner is None or winner.then is None:
            return Worked([self.line(work)], plain=True)
        parts = [outcome(option.then)[0] for option in work.options if option.then]
        formulas = [part.formula for part in parts if isinstance(part, FormulaWork)]
        if len(formulas) == len(parts) > 1:
            operands = {name: step for part in parts for name, step in part.operands.items()}
            whole = FormulaWork(f"{'min' if work.method == 'least_of' else 'max'}({', '.join(formulas)})", operands)
            whole.value, whole.unit = work.value, work.unit
            return self._formula(whole)
        worked, label = self(winner.then), self.pick(winner.label)
        return worked.remark(prose(self.say("governs", what=label)) if label and len(parts) > 1 else "")

    def _table(self, work: TableWork) -> Worked:
        worked = super()._table(work)
        worked.lines[-1].note = self._entries(work)
        worked.plain = sum(map(len, work.cells)) < 2
        return worked

    def _depth(self, work: DepthWork) -> Worked:
        found = work.then
        facts = Facts(self.notation, self.steps, worked=True).of(found)
        there: Inline = [f"{self.say('there')} ", sentence(facts)] if facts and work.reached else ""
        return Worked([self.line(work, note=there or self.say("met_nowhere") * bool(found))])

    def _integral(self, work: IntegralWork) -> Worked:
        """Its limits come after its integrand, in whose terms they are found."""
        if not work.value:
            return Worked([self.line(work)], plain=True)
        worked = super()._integral(work)
        worked.needs.append(Need(worked.needs.pop(0).steps, Aside("")))
        line = worked.lines[-1]
        line.note = self.say("by_simpson" if len(work.rows) == 1 else "simpson_in_table")
        line.terms = [term for i, term in enumerate(line.terms) if i != 1 or len(work.rows) > 1]
        return worked

    def _from_operands(self, work: Work) -> Worked:
        """Of what went into a solver, the factors from tables are named."""
        worked = super()._from_operands(work)
        reached = self.steps.reached(operands_in(work), ())
        worked.beside = [
            it for it in reached if isinstance(self.steps.outcome(it), TableWork) and self.steps.is_step(it)
        ]
        return worked

    def _solve(self, work: SolveWork) -> Worked:
        """What is handed over stands among the inputs."""
        return Worked([self.line(work)], [Need(operands_in(work.inputs))], plain=True)

    def _classification(self, work: ClassificationWork) -> Worked:
        return Worked([self.line(work)], plain=True)
