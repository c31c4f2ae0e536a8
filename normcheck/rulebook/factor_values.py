"""The values that a factor takes under a code, for each design situation or whatever else it depends on."""

import operator
from collections.abc import Callable, Mapping

from normcheck.base.structs import struct
from normcheck.formula.tree import Expr, constant, parse
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language import model, roles
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.mechanisms.formula import Formula
from normcheck.rulebook.language.mechanisms.stop import Stop
from normcheck.rulebook.language.mechanisms.table import Table, is_number
from normcheck.rulebook.vocabulary import Slot

MAX_CASES = 24
Value = float | str | None
_OPERATORS: dict[str, Callable[[Value, Value], bool]] = {"==": operator.eq, "!=": operator.ne}


@struct(frozen=True)
class Outcome:
    """Without a value, the rules give none in this case."""

    case: dict[str, str]  # a word for each name
    value: float | None


class _Open(Exception):
    """The value depends on which of its words a name has."""

    def __init__(self, name: str, words: list[str]) -> None:
        self.name, self.words = name, words


class _NoPlainFactor(Exception):
    pass


class _Case:
    def __init__(self, rules: Mapping[str, Placed], inputs: Mapping[str, Slot], case: dict[str, str]) -> None:
        self.rules, self.inputs, self.case, self.trail = rules, inputs, case, set[str]()

    def name(self, name: str) -> Value:
        if name in self.case:
            return self.case[name]
        if name in self.inputs and "options" in (spec := self.inputs[name]["spec"]):
            raise _Open(name, list(spec["options"]))
        clause = roles.clause_of(self.rules[name]) if name in self.rules and name not in self.trail else None
        if isinstance(clause, roles.Axis) and clause.alternatives:
            words = [each.word for each in clause.alternatives]
            if len(words) == 1:
                return words[0]
            raise _Open(name, words)
        if not isinstance(clause, roles.Definition):
            raise _NoPlainFactor
        self.trail.add(name)
        try:
            return self.body(clause.body)
        except _NoPlainFactor:
            if clause.words:
                raise _Open(name, list(clause.words)) from None
            raise
        finally:
            self.trail.remove(name)

    def body(self, body: model.Mechanism) -> Value:
        settings = {name: self.expr(parse(source)) for name, source in body.using.items()}
        if not all(isinstance(word, str) for word in settings.values()):
            raise _NoPlainFactor
        outer, self.case = self.case, self.case | {name: str(word) for name, word in settings.items()}
        try:
            return self._mechanism(body)
        finally:
            self.case = outer

    def _mechanism(self, body: model.Mechanism) -> Value:
        match body:
            case Formula():
                return self.expr(parse(body.formula))
            case Stop():
                return None
            case Cases() if body.key in ("cases", "first_of"):
                holding = (each for each in body.options if each.when is None or self.holds(parse(each.when)))
                return next((self.body(option.body) for option in holding), None)
            case Table() if not body.grid.points:
                keys = [(axis.at, self.expr(parse(axis.by))) for axis in body.grid.axes]
                if not any(isinstance(word, float) for _, word in keys):
                    if any(word not in at for at, word in keys):
                        return None
                    column, *row = (list(at).index(str(word)) for at, word in keys)
                    cell = body.grid.cells[row[0] if row else 0][column]
                    return float(cell) if is_number(cell) else None if cell == "-" else cell
        raise _NoPlainFactor

    def expr(self, expr: Expr) -> Value:
        if expr.op in ("name", "word"):
            return self.name(expr.text) if expr.op == "name" else expr.text
        if (number := constant(expr)) is None or expr.unit:
            raise _NoPlainFactor
        return number

    def holds(self, expr: Expr) -> bool:
        if expr.op in ("and", "or"):
            return (all if expr.op == "and" else any)(map(self.holds, expr.args))
        if expr.op == "not":
            return not self.holds(expr.args[0])
        if expr.op == "in":
            return self.expr(expr.args[0]) in map(self.expr, expr.args[1:])
        if expr.op in _OPERATORS:
            return _OPERATORS[expr.op](*map(self.expr, expr.args))
        raise _NoPlainFactor


def outcomes(name: str, rules: Mapping[str, Placed], inputs: Mapping[str, Slot]) -> list[Outcome]:
    """Empty where the value rests on more than numbers and words."""
    found: list[Outcome] = []
    waiting: list[dict[str, str]] = [{}]
    while waiting and len(found) + len(waiting) <= MAX_CASES:
        case = waiting.pop(0)
        try:
            value = _Case(rules, inputs, case).name(name)
        except _Open as choice:
            waiting[:0] = [case | {choice.name: word} for word in choice.words]
        except _NoPlainFactor:
            return []
        else:
            if isinstance(value, str):
                return []
            found.append(Outcome(case, value))
    return [] if waiting else found


def alike(old: list[Outcome], new: list[Outcome]) -> list[tuple[Outcome, Outcome]]:
    """The pairs that can meet. Two codes may have different names for one choice, so it is known by its words."""

    def words(side: list[Outcome], name: str) -> set[str]:
        return {outcome.case[name] for outcome in side if name in outcome.case}

    def clash(before: Outcome, after: Outcome) -> bool:
        choices = ((mine, theirs) for mine in before.case for theirs in after.case)
        same = (pair for pair in choices if pair[0] == pair[1] or words(old, pair[0]) == words(new, pair[1]))
        return any(before.case[mine] != after.case[theirs] for mine, theirs in same)

    return [(before, after) for before in old for after in new if not clash(before, after)]
