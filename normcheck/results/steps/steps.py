"""The steps of a trace, and which of them say the same."""

from collections.abc import Container, Hashable, Iterable
from copy import copy
from functools import cache

from normcheck.base.texts import pick, say
from normcheck.engine.mechanisms.cases import CasesWork, OptionWork
from normcheck.engine.mechanisms.highest_criterion import ClassificationWork, CriterionWork
from normcheck.engine.mechanisms.iterate import IterationWork
from normcheck.engine.program import Program
from normcheck.engine.settings import UsingWork
from normcheck.engine.trace import FormulaWork, Place, Step, Work
from normcheck.formula.tree import Expr, parse

_HOLD_NO_WORKS = (FormulaWork, bool, str)
_WITHOUT_WORKS = frozenset(("operands", "value", "unit", "formula", "label", "causes", "cells", "keys", "assumption"))


def works_in(part: object) -> list[Work]:
    """A work and all that lie inside it."""
    found: list[Work] = []
    pending = [part]
    while pending:
        part = pending.pop()
        if isinstance(part, Work):
            found.append(part)
        if isinstance(part, _HOLD_NO_WORKS):
            continue
        if isinstance(part, list | dict):
            pending += reversed(part.values() if isinstance(part, dict) else part)
        elif hasattr(part, "__dataclass_fields__"):
            pending += [inner for key, inner in reversed(vars(part).items()) if inner and key not in _WITHOUT_WORKS]
    return found


def operands_in(part: object) -> list[int]:
    return [number for work in works_in(part) for number in work.operands.values()]


def expr_of(work: Work) -> Expr:
    """Of a work that the rule language only allows to be a formula, such as a condition or the term of a sum."""
    assert isinstance(work, FormulaWork)
    return parse(work.formula)


def in_unit(work: Work, unit: str) -> Work:
    work = copy(work)
    work.unit = unit
    return work


def outcome(work: Work) -> tuple[Work, list[OptionWork]]:
    """The work that gives the value, and the cases that led to it."""
    options = []
    while isinstance(work, CasesWork) and work.then and not work.assumption:
        options += [option for option in work.options if option.fired]
        work = work.then
    return work, options


def copied(work: Work) -> int | None:
    """The step that a formula merely names."""
    plain = isinstance(work, FormulaWork) and not work.assumption and parse(work.formula).op == "name"
    return next(iter(work.operands.values()), None) if plain else None


def unbroken(label: str) -> str:
    """Keeps the depths in a slice's label on one line."""
    name, mark, depths = label.rpartition(", t = ")
    return f"{name}, " + f"t = {depths}".replace(" ", "\u00a0") if mark else label


def deciding_criteria(work: ClassificationWork) -> list[CriterionWork]:
    """One that counts only because it is unknown decides only where none is met for sure."""
    fired = [criterion for criterion in work.criteria if criterion.fired]
    return [criterion for criterion in fired if criterion.when.value] or fired


class Steps:
    def __init__(self, program: Program, steps: list[Step], lang: str) -> None:
        self.program, self._steps, self.lang = program, steps, lang
        self._identities: dict[Hashable, int] = {}
        self._set = {self._value_at_place(step) for step in steps if step.origin == "set"}
        self.identity, self.rests_on = cache(self._identity), cache(self._rests_on)
        self.operands, self.copies_row_input = cache(self._operands), cache(self._copies_row_input)
        self.place = cache(lambda number: self.labels(self[number].place))

    def __getitem__(self, number: int) -> Step:
        return self._steps[number]

    def is_worked(self, number: int) -> bool:
        return self[number].work is not None

    def work(self, number: int) -> Work:
        """One that says nothing, for a step that is not worked."""
        return self[number].work or Work()

    def outcome(self, number: int) -> Work:
        return outcome(self.work(number))[0]

    def formula(self, number: int) -> str:
        """The one that gave the value, if it was a formula."""
        return work.formula if isinstance(work := self.outcome(number), FormulaWork) else ""

    def labels(self, place: Place) -> list[str]:
        labels = (unbroken(pick(label, self.lang)) for label in place)
        return [say("calculation.item", self.lang, number=label) if label.isdigit() else label for label in labels]

    def _value_at_place(self, step: Step) -> Hashable:
        return step.name, repr(step.value), *self.labels(step.place)

    def is_step(self, number: int) -> bool:
        """As opposed to a helper or an input."""
        return self[number].origin == "rule" and self.program.is_step(self[number].name)

    def is_statics(self, number: int) -> bool:
        return self.is_worked(number) and self.program.rules[self[number].name]["source"] == "statics"

    def _copies_row_input(self, number: int) -> bool:
        """Such a step is stated once for all rows: its numbers stand in the table of inputs."""
        source = copied(self.outcome(number)) if self.is_statics(number) else None
        return source is not None and self[source].path is not None and bool(self[source].place)

    def _operands(self, number: int) -> list[int]:
        return operands_in(self[number].work)

    def _identity(self, number: int) -> int:
        """Equal for steps that would be printed alike, such as one factor in two combinations."""
        step = self[number]
        key: tuple[Hashable, ...] = (step.name, repr(step.value))
        if self.copies_row_input(number):
            conditions = (option.when and expr_of(option.when) for option in outcome(self.work(number))[1])
            key = (step.name, self.formula(number), *conditions)
        elif step.work:
            key = (*key, *map(self._as_operand, self.operands(number)))
        elif step.origin != "set":
            key = (*key, step.origin, step.path)
        return self._identities.setdefault(key, len(self._identities))

    def _as_operand(self, number: int) -> Hashable:
        step = self[number]
        by_value = self._set and self._value_at_place(step) in self._set
        return step.name, repr(step.value), None if by_value else self.identity(number)

    def _rests_on(self, number: int) -> frozenset[str]:
        """The names with a value set from outside that a step depends on."""
        step = self[number]
        if step.origin == "set":
            return frozenset([step.name])
        found = frozenset[str]().union(*map(self.rests_on, self.operands(number)))
        for work in works_in(step.work) if found else ():
            if isinstance(work, IterationWork):
                found -= {step.name}
            elif isinstance(work, UsingWork):
                found = (found - work.values.keys()).union(*map(self.rests_on, operands_in(work.values)))
        return found

    def reached(self, numbers: Iterable[int], known: Container[int]) -> list[int]:
        """One step for each identity that is worked below `numbers` and not `known`."""
        found: dict[int, int] = {}
        pending = list(numbers)
        while pending:
            number = pending.pop()
            if self.is_worked(number) and (identity := self.identity(number)) not in found and identity not in known:
                found[identity] = number
                pending += self.operands(number)
        return list(found.values())
