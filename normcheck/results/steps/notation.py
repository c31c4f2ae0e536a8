"""Symbols, numbers and formulas of one element, as the report sets them."""

import re
from collections.abc import Callable, Mapping

from normcheck.base.texts import pick, say
from normcheck.engine.program import Program
from normcheck.engine.trace import FormulaWork, Value, Work
from normcheck.formula import layout
from normcheck.formula.dimensions import infer
from normcheck.formula.layout import Box, Layout
from normcheck.formula.numbers import format_number
from normcheck.formula.tree import Expr, names
from normcheck.formula.units import ANGLE, base_unit, find_unit, pretty_unit
from normcheck.results.digits import DIGITS, MOST, SHORT, digits_for, rounded
from normcheck.results.steps.steps import expr_of
from normcheck.results.wording import Wording, cited_in, is_shared

MARKS = {"secondary": "†", "reading": "‡"}
MAX_SERIES_PUT_IN = 8
ROW_MARK = "#"  # `V#2` is V in the third row of a sum


class Notation(Wording):
    """`link` gives the anchor of a step, `step_value` its value, and `link_of_set` the anchor of a value set."""

    slack = 0.0  # how far, relatively, a line may miss its result when it is recomputed from its printed numbers
    whole = SHORT  # a number that ends within so many digits is not rounded

    def __init__(
        self,
        program: Program,
        lang: str,
        per_run: bool = False,
        link: Callable[[int], str] = lambda _: "",
        step_value: Callable[[int], Value] = lambda _: None,
        link_of_set: Callable[[str, Value], str] = lambda _name, _value: "",
    ) -> None:
        super().__init__(program, lang, per_run)
        self.link, self.step_value, self.link_of_set = link, step_value, link_of_set

    def say(self, key: str, /, **values: object) -> str:
        return say(f"calculation.{key}", self.lang, **values)

    def is_number(self, name: str) -> bool:
        return self.program.type(name).sort == "number"

    def linked(self, name: str, step: int | None = None) -> Box:
        """The symbol, which says what it stands for and leads to its derivation."""
        link = "" if step is None else self.link(step)
        return self.symbol(name)._replace(link=link, hint=self.label(name))

    def figures(self, value: float, digits: int = DIGITS) -> str:
        return format_number(rounded(value, digits, self.whole), self.lang, MOST)

    def amount(self, value: float, unit: str, digits: int = DIGITS) -> str:
        """A value in base units, shown in `unit`."""
        found = find_unit(unit)
        shown = pretty_unit(unit, self.per_run) if found else unit
        number = self.figures(value / float(found.factor if found else 1), digits)
        return number if abs(value) == float("inf") else number + (shown if shown in ("", "°") else f"\u202f{shown}")

    def bare(self, value: Value, unit: str) -> str:
        """For a cell whose column names the unit."""
        found = find_unit(unit)
        if isinstance(value, float):
            return self.figures(value / float(found.factor if found else 1))
        return self.shown(value, "1")

    def unit_of(self, expr: Expr, declared: str = "number") -> str:
        if declared != "number":
            return declared
        if expr.op == "name":
            return self.program.unit(expr.text)
        if expr.op == "number":
            return expr.unit or "1"
        found = infer(expr, self.program.type)
        return found.sort if found.sort != "number" else base_unit(found.dimension) if found.dimension else "1"

    def unit_of_work(self, work: Work) -> str:
        return self.unit_of(expr_of(work), work.unit) if isinstance(work, FormulaWork) else work.unit

    def values(self, operands: Mapping[str, int]) -> dict[str, Value]:
        return {name: self.step_value(step) for name, step in operands.items()}

    def in_symbols(self, expr: Expr, operands: Mapping[str, int]) -> Box:
        words = {word: label for name in names(expr) for word, label in self.program.words(name).items()}
        symbols = [self.symbol(name) for name in names(expr)]

        def named(name: str) -> Box:
            """Two quantities that share a symbol go by their titles."""
            clashes = symbols.count(self.symbol(name)) > 1
            return layout.text(f"‹{self.label(name)}›") if clashes else self.linked(name, operands.get(name))

        return Layout(
            self.lang,
            named,
            word=lambda w: pick(words.get(w, w), self.lang),
        )(expr)

    def in_numbers(self, expr: Expr, values: Mapping[str, Value], result: float | None) -> Box:
        """In kN, m, degrees and seconds, with the digits that it takes to arrive at `result`."""
        digits = DIGITS if result is None else digits_for(expr, values, result, self.slack, self.whole)

        def put_in(key: str) -> Box:
            name, value = key.partition(ROW_MARK)[0], values.get(key)
            if isinstance(value, float):
                angle = bool(name) and self.program.type(name).dimension == ANGLE
                return layout.number(self.figures(value, digits) + "°" * angle)
            numbers = [x for x in value if isinstance(x, float)] if isinstance(value, list) else []
            if numbers == value and len(numbers) <= MAX_SERIES_PUT_IN:
                listed = [part for x in numbers for part in (layout.operator(";"), layout.number(self.figures(x, 12)))]
                return layout.row(*listed[1:]) if value else self.symbol(name)
            return (
                self.symbol(name) if value is None or isinstance(value, list) else layout.text(self.value(name, value))
            )

        def literal(part: Expr) -> Box:
            return layout.number(format_number(part.value, self.lang, 12) + "°" * (part.unit == "°"))

        return Layout(self.lang, put_in, literal=literal)(expr)

    def plain_numbers(self, expr: Expr, values: Mapping[str, Value], result: float | None) -> Box:
        """For a formula whose names are not those of the rules."""
        marked = {ROW_MARK + name: value for name, value in values.items()}
        return self.in_numbers(renamed(expr, lambda name: ROW_MARK + name), marked, result)

    def result(self, value: float | None, unit: str, *, after_numbers: bool = False) -> list[Box]:
        """After a line in base units, first in those."""
        if value is None:
            return [layout.number("?")]
        found = find_unit(unit)
        units = [base_unit(found.dimension), unit] if after_numbers and found and found.factor != 1 else [unit]
        return [layout.number(self.amount(value, each)) for each in units]

    def terms(self, work: Work) -> list[Box]:
        """A formula in symbols, with numbers, and as a result. What would only repeat itself is left out."""
        expr, value, unit = expr_of(work), work.number, self.unit_of_work(work)
        if expr.op == "number":
            return self.result(value, unit)
        terms = [self.in_symbols(expr, work.operands)]
        if expr.op != "name" and value is not None and names(expr):
            terms.append(self.in_numbers(expr, self.values(work.operands), value))
        return distinct([*terms, *self.result(value, unit, after_numbers=len(terms) > 1)])

    def citation(self, rule: str, number: str | None = None) -> str:
        """Short: without the edition's date where no other edition shares the name, and nothing for statics."""
        clause, editions = self.program.rules[rule], self.program.book["editions"]
        if (clause["source"] == "statics" or is_shared(editions[clause["edition"]])) and not (
            number or clause.get("clause")
        ):
            return ""
        name = editions[clause["edition"]]["name"]
        short = re.sub(r":[\d-]+$", "", name)
        shared = any(other["name"] != name and other["name"].startswith(f"{short}:") for other in editions.values())
        cited = cited_in(name if shared else short, self.lang)
        section = re.sub(
            r"(?<=\b[A-Z]) |(?<!,) (?=\(|[A-Z]\b)", "\u00a0", cited_in(number or clause.get("clause", ""), self.lang)
        )
        return ", ".join(filter(None, (cited.replace(" ", "\u00a0", 1), section)))


def distinct(terms: list[Box]) -> list[Box]:
    return [term for i, term in enumerate(terms) if i == 0 or term != terms[i - 1]]


def renamed(expr: Expr, rename: Callable[[str], str]) -> Expr:
    if expr.op == "name":
        return expr._replace(text=rename(expr.text))
    return expr._replace(args=tuple(renamed(arg, rename) for arg in expr.args))
