"""Sets each mechanism as one writes it by hand: the way to the value, without the reasons for it and without zeros."""

from collections.abc import Mapping

from normcheck.engine.program import Work
from normcheck.formula import layout
from normcheck.formula.layout import Box
from normcheck.formula.tree import Expr, names, parse
from normcheck.formula.units import LENGTH, find_unit
from normcheck.results.blocks import Inline, Line, Span, prose
from normcheck.results.digits import DIGITS, evaluate
from normcheck.results.steps.facts import Facts, sentence
from normcheck.results.steps.notation import ROW_MARK, Notation, distinct, renamed
from normcheck.results.steps.rows import MAX_WRITTEN_OUT, Rows, added, sum_of
from normcheck.results.steps.steps import operands_in, outcome
from normcheck.results.steps.worked import Need, Worked
from normcheck.results.steps.working import Working
from normcheck.results.wording import Value

ZERO = Expr("number", (), "0", 0.0)


class BriefNotation(Notation):
    slack, whole = 0.001, DIGITS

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

    def _examples(self, rows: list[tuple[Work, list[int]]]) -> list[Need]:
        return super()._examples(rows)[:1]

    def _otherwise(self) -> Worked:
        return self.working(self.work["then"]) if self.work.get("then") else self._plain()

    def _plain(self, steps: list[int] | None = None) -> Worked:
        return Worked([self.working.line(self.work)], [Need(steps or [])], plain=True)

    def total(self) -> Worked:
        """Rows that add nothing are left out."""
        work, is_sum = self.work, self.work["method"] == "sum"
        if is_sum and work["value"] is not None:
            self.counted = [entry for entry in self.counted if entry["term"]["value"]]
        entries = self.counted
        if not work["value"] or not entries:
            return self._plain() if work["value"] == 0 else self._otherwise()
        if len(entries) > MAX_WRITTEN_OUT or work["rows_left_out"]:
            return super().total()
        term, weight = parse(work["formula"]), entries[0]["weight"] and parse(entries[0]["weight"]["formula"])
        if len(entries) == 1 and term.op == "name" and not (is_sum and weight):
            return self._plain(operands_in(entries[0]["term"]))
        operands = {
            f"{name}{ROW_MARK}{i}": step
            for i, entry in enumerate(entries)
            for part in filter(None, (entry["term"], entry["weight"]))
            for name, step in part["operands"].items()
        }
        values, first = self.notation.values(operands), {key.partition(ROW_MARK)[0]: n for key, n in operands.items()}

        def each(expr: Expr) -> Expr:
            rows = (renamed(expr, f"{{}}{ROW_MARK}{i}".format) for i in range(len(entries)))
            return added([without_zeros(one, values, drop=True) for one in rows])

        product = Expr("*", (term, weight)) if weight else term
        expr, symbols = each(product), sum_of(self.notation.in_symbols(product, first))
        if not is_sum:
            expr = Expr("/", (expr, each(weight) if weight else Expr("number", (), str(len(entries)), len(entries))))
            below = sum_of(self.notation.in_symbols(weight, first)) if weight else layout.symbol("n")
            symbols = Box("fraction", (symbols, below))
        line = self.working.line(work, [symbols, self.notation.in_numbers(expr, values, work["value"])])
        return Worked([line], [Need([operands[key] for key in names(expr) if key in operands])])

    def extreme(self) -> Worked:
        """Only the row that governs."""
        winner = next((entry for entry in self.counted if entry["fired"]), None)
        if winner is None:
            return self._otherwise()
        worked = self.working(self.work.get("then") or winner["term"] | {"unit": self.work["unit"]})
        return worked.remark(self.say("governs", what=self.label(winner)) if len(self.counted) > 1 else "")

    def truth(self) -> Worked:
        return self._plain()

    def integral(self) -> Worked:
        self.work = self.work | {"left_out": []}
        return super().integral() if self.work["value"] else self._plain()

    def solve(self) -> Worked:
        """What is handed over stands among the inputs."""
        return self._plain(operands_in(list(self.work["inputs"].values())))


class BriefWorking(Working):
    over_rows = BriefRows

    def because(self, facts: object) -> Inline:
        return ""

    def _side_calculation(self) -> str:
        return self.say("with").capitalize()

    def _formula(self, work: Work) -> Worked:
        expr, operands, notation = parse(work["formula"]), work["operands"], self.notation
        values = notation.values(operands)
        if not isinstance(work["value"], float):
            return Worked(
                [self.line(work)], [Need(list(operands.values())) if work["unit"] == "data" else Need([])], plain=True
            )
        lean, shown = without_zeros(expr, values, drop=True), without_zeros(expr, values)
        if work["value"] == 0 and not all(values.values()):
            return Worked([self.line(work)], plain=True)
        deciding, named = deciding_names(shown, values), names(shown)
        needs = [Need([step for name, step in operands.items() if name in deciding or values[name] == 0])]
        beside = [step for name, step in operands.items() if name in named and name not in deciding]
        unit = notation.unit_of_work(work)
        terms = [notation.in_symbols(expr, operands), notation.in_numbers(shown, values, work["value"])]
        if lean.op in ("name", "number") or not names(expr):
            line = Line(terms=distinct([notation.in_symbols(lean, operands), *notation.result(work["value"], unit)]))
            return Worked([line], needs, plain=True)
        result = notation.result(work["value"], unit, after_numbers=True)
        return Worked([Line(terms=distinct([*terms, *result]), note=self._functions(expr))], needs, beside=beside)

    def _cases(self, work: Work) -> Worked:
        label = next((self.pick(option["label"]) for option in work["options"] if option["fired"]), "")
        worked = self(work["then"]) if work["then"] else Worked([self.line(work)], plain=True)
        return worked.remark(Span(prose(label), "emphasis") if label else "")

    def _extreme(self, work: Work) -> Worked:
        """As one formula where every option is one, and otherwise the option that governs."""
        options = [option for option in work["options"] if option["then"]]
        winner = next((option for option in options if option["fired"]), None)
        if winner is None:
            return Worked([self.line(work)], plain=True)
        parts = [outcome(option["then"])[0] for option in options]
        if len(parts) > 1 and all(part["method"] == "formula" for part in parts):
            formula = f"{'min' if work['method'] == 'least_of' else 'max'}({', '.join(it['formula'] for it in parts)})"
            operands = {name: step for part in parts for name, step in part["operands"].items()}
            return self._formula(work | {"formula": formula, "operands": operands})
        worked, label = self(winner["then"]), self.pick(winner["label"])
        return worked.remark(prose(self.say("governs", what=label)) if label and len(parts) > 1 else "")

    def _table(self, work: Work) -> Worked:
        worked = super()._table(work)
        worked.lines[-1].note = self._entries(work)
        worked.plain = sum(map(len, work["cells"])) < 2
        return worked

    def _depth(self, work: Work) -> Worked:
        found = work["then"]
        facts = Facts(self.notation, self.steps, worked=True).of(found)
        there: Inline = [f"{self.say('there')} ", sentence(facts)] if facts and work.get("reached") else ""
        return Worked([self.line(work, note=there or self.say("met_nowhere") * bool(found))])

    def _classification(self, work: Work) -> Worked:
        return Worked([self.line(work)], plain=True)
