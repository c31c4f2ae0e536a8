"""Says why a condition holds or does not, as the true statements that decide it."""

from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from normcheck.engine.columns import at_most
from normcheck.engine.trace import FormulaWork, Value, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.tree import COMPARISONS, Expr, names, walk
from normcheck.results.blocks import Inline, Span, joined, prose
from normcheck.results.digits import DIGITS, digits_apart, evaluate
from normcheck.results.steps.notation import Notation
from normcheck.results.steps.steps import Steps, expr_of

_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
Operands = Mapping[str, int]


class Fact(NamedTuple):
    key: Hashable  # equal for facts that say the same
    text: Inline
    steps: list[int]


def _holds(op: str, left: float, right: float) -> bool:
    below, above = bool(at_most(left, right)), bool(at_most(right, left))
    return {"<=": below, ">=": above, "<": not above, ">": not below}.get(op, (below and above) == (op == "=="))


def unique(facts: Iterable[Fact]) -> list[Fact]:
    first: dict[Hashable, Fact] = {}
    for fact in facts:
        first.setdefault(fact.key, fact)
    return list(first.values())


def sentence(facts: Iterable[Fact]) -> list[Inline]:
    return joined(fact.text for fact in facts)


def steps_of(facts: Iterable[Fact]) -> list[int]:
    return [step for fact in facts for step in fact.steps]


class Facts:
    """With `worked`, a formula inside a comparison is also shown with its numbers."""

    def __init__(self, notation: Notation, steps: Steps, *, worked: bool = False) -> None:
        self.notation, self.steps, self.worked = notation, steps, worked

    def of(self, work: Work | None) -> list[Fact]:
        if work is None:
            return []
        return unique(self._decide(expr_of(work), work.operands, None if work.value is None else bool(work.value))[1])

    def states(self, work: Work) -> list[Fact]:
        """The value of each name in a formula."""
        return [self.state(name, number) for name, number in work.operands.items()]

    def _decide(self, expr: Expr, operands: Operands, known: bool | None = None) -> tuple[bool | None, list[Fact]]:
        if expr.op in ("and", "or"):
            parts = [self._decide(arg, operands) for arg in expr.args]
            decisive = expr.op == "or"
            deciding = next((part for part in parts if part[0] is decisive), None)
            unknown = [fact for truth, facts in parts if truth is None for fact in facts]
            if deciding or any(truth is None for truth, _ in parts):
                return deciding or (None, unknown)
            return not decisive, [fact for _, facts in parts for fact in facts]
        if expr.op == "not":
            truth, facts = self._decide(expr.args[0], operands)
            return None if truth is None else not truth, facts
        if expr.op == "flag":
            return bool(expr.value), []
        if expr.op == "call" and expr.text == "known":
            truth, facts = self._decide(expr.args[0], operands)
            return bool(truth), facts
        if any(name not in operands for name in names(expr)):
            return None, []
        values = self.notation.values({name: operands[name] for name in names(expr)})
        if expr.op == "call":
            name = expr.args[0].text
            return values[name] is not None, [self.state(name, operands[name])]
        if lacking := [name for name, value in values.items() if value is None]:
            return None, [self.state(name, operands[name]) for name in lacking]
        if expr.op == "name":
            return self._flag(expr.text, operands[expr.text])
        in_words = any(part.op in ("word", "flag") for part in walk(expr)) or not any(map(self._counts, values))
        if expr.op in COMPARISONS and not (in_words and values):
            return self._comparison(expr, operands, values, known)
        return self._among(expr, values), [self.state(name, operands[name]) for name in values]

    def _counts(self, name: str) -> bool:
        return self.notation.program.type(name).sort in ("number", "data")

    def _flag(self, name: str, number: int) -> tuple[bool, list[Fact]]:
        step = self.steps[number]
        if self.steps.is_statics(number) and isinstance(step.work, FormulaWork):
            return bool(step.value), self.of(step.work)
        return bool(step.value), [self.state(name, number)]

    @staticmethod
    def _among(expr: Expr, values: Mapping[str, Value]) -> bool:
        first, *others = (
            values[arg.text] if arg.op == "name" else arg.text if arg.op == "word" else evaluate(arg, values)
            for arg in expr.args
        )
        members = [member for other in others for member in (other if isinstance(other, list) else [other])]
        return (first in members) == (expr.op != "!=")

    def state(self, name: str, number: int) -> Fact:
        notation, step = self.notation, self.steps[number]
        value, link = step.value, notation.link(number)
        text: Inline
        if isinstance(value, float):
            text = row(
                notation.linked(name, number), operator("="), *notation.result(value, notation.program.unit(name))
            )
        elif value is None:
            lack = "not_given" if step.origin == "missing" else "unknown"
            text = [Span(prose(notation.label(name)), link=link), f": {notation.say(lack)}"]
        elif isinstance(value, list) and notation.program.words(name):
            words = ", ".join(notation.value(name, str(word)) for word in value) or notation.say("none")
            text = [Span(prose(notation.label(name)), link=link), f": {words}"]
        else:
            slot = notation.program.inputs.get(name)
            whole = isinstance(value, list) or value == "…" or (slot and slot["spec"].get("type") == "group")
            shown = notation.say("given" if value else "none") if whole else notation.value(name, value)
            assumed = f" ({notation.say('assumed')})" * (step.origin == "default")
            text = [Span(prose(notation.label(name)), link=link), f": {shown}{assumed}"]
        return Fact((name, repr(value)), text, [number])

    def _comparison(
        self, expr: Expr, operands: Operands, values: Mapping[str, Value], known: bool | None
    ) -> tuple[bool | None, list[Fact]]:
        left, right = (evaluate(side, values) for side in expr.args)
        if left is None or right is None or left != left or right != right:
            return known, [self.state(name, operands[name]) for name in values]
        truth = _holds(expr.op, left, right) if known is None else known
        op = expr.op if truth else _OPPOSITES[expr.op]
        if left == right and op in ("<=", ">=") and expr.args[1].op == "number":
            op = "=="
        # A searched root meets its condition only to the search's precision.
        digits = digits_apart(left, right) if _holds(op, left, right) and op in ("<", ">", "!=") else DIGITS
        by_name = [side for side in expr.args if side.op == "name"]
        unit = self.notation.unit_of(next(iter(by_name or [side for side in expr.args if names(side)]), expr.args[0]))
        if literals := [side.unit for side in expr.args if side.op == "number" and side.unit and side.value]:
            unit = literals[0]
        sides = [
            self._side(side, operands, values, value, unit, digits)
            for side, value in zip(expr.args, (left, right), strict=True)
        ]
        if op == "==" and len(sides[1]) == 1:
            sides[0] = sides[0][:1]
        chains = [[part for term in side for part in (operator("="), term)][1:] for side in sides]
        key = (expr.args, left, right)
        return truth, [Fact(key, row(*chains[0], operator(_SIGNS[op]), *chains[1]), [operands[n] for n in values])]

    def _side(
        self, side: Expr, operands: Operands, values: Mapping[str, Value], value: float, unit: str, digits: int
    ) -> list[Box]:
        notation = self.notation
        result = layout.number(notation.amount(value, unit, digits))
        if not names(side) and side.op in ("number", "neg", "constant"):
            return [result]
        put_in = [notation.in_numbers(side, values, value)] if self.worked and side.op != "name" and names(side) else []
        return [notation.in_symbols(side, operands), *put_in, result]
