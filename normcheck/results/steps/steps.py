"""The steps of a trace, and which of them say the same."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from normcheck.base.texts import pick, say
from normcheck.engine.program import Program, Work
from normcheck.formula.tree import parse

Step = dict[str, Any]
_WITHOUT_WORKS = ("operands", "value", "label", "causes", "cells", "keys", "reason", "assumption")


def works_in(part: Any) -> Iterator[Work]:
    """A work and all that lie inside it."""
    if isinstance(part, dict):
        if "method" in part:
            yield part
        part = [inner for key, inner in part.items() if key not in _WITHOUT_WORKS or "method" not in part]
    for inner in part:
        if isinstance(inner, dict | list):
            yield from works_in(inner)


def operands_in(part: Any) -> list[int]:
    return [number for work in works_in(part) for number in work.get("operands", {}).values()]


def outcome(work: Work) -> tuple[Work, list[Work]]:
    """The work that gives the value, and the cases that led to it."""
    options = []
    while work["method"] == "cases" and work["then"] and "assumption" not in work:
        options += [option for option in work["options"] if option["fired"]]
        work = work["then"]
    return work, options


def copied(work: Work) -> int | None:
    """The step that a formula merely names."""
    plain = work["method"] == "formula" and "assumption" not in work and parse(work["formula"]).op == "name"
    return next(iter(work["operands"].values()), None) if plain else None


def unbroken(label: str) -> str:
    """Keeps the depths in a slice's label on one line."""
    name, mark, depths = label.rpartition(", t = ")
    return f"{name}, " + f"t = {depths}".replace(" ", "\u00a0") if mark else label


def deciding_criteria(work: Work) -> list[Work]:
    """One that counts only because it is unknown decides only where none is met for sure."""
    fired = [criterion for criterion in work.get("criteria", []) if criterion["fired"]]
    return [criterion for criterion in fired if criterion["when"]["value"]] or fired


class Steps:
    def __init__(self, program: Program, steps: list[Step], lang: str) -> None:
        self.program, self._steps, self.lang = program, steps, lang
        self._identities: dict[Any, int] = {}
        self._set = {self._value_at_place(step) for step in steps if step["origin"] == "set"}
        self.identity, self.rests_on = cache(self._identity), cache(self._rests_on)
        self.operands, self.copies_row_input = cache(self._operands), cache(self._copies_row_input)

    def __getitem__(self, number: int) -> Step:
        return self._steps[number]

    def is_worked(self, number: int) -> bool:
        return "work" in self[number]

    def labels(self, place: Iterable[Any]) -> list[str]:
        labels = (unbroken(pick(label, self.lang)) for label in place)
        return [say("calculation.item", self.lang, number=label) if label.isdigit() else label for label in labels]

    def _value_at_place(self, step: Step) -> Any:
        return step["name"], repr(step["value"]), *self.labels(step["place"])

    def is_step(self, number: int) -> bool:
        """As opposed to a helper or an input."""
        return bool(self[number]["origin"] == "rule" and self.program.is_step(self[number]["name"]))

    def is_statics(self, number: int) -> bool:
        return self.is_worked(number) and self.program.rules[self[number]["name"]]["source"] == "statics"

    def _copies_row_input(self, number: int) -> bool:
        """Such a step is stated once for all rows: its numbers stand in the table of inputs."""
        source = copied(outcome(self[number]["work"])[0]) if self.is_statics(number) else None
        return source is not None and "path" in self[source] and bool(self[source]["place"])

    def _operands(self, number: int) -> list[int]:
        return operands_in(self[number].get("work", []))

    def _identity(self, number: int) -> int:
        """Equal for steps that would be printed alike, such as one factor in two combinations."""
        step = self[number]
        key: Any = (step["name"], repr(step["value"]))
        if self.copies_row_input(number):
            work, options = outcome(step["work"])
            key = (step["name"], work["formula"], *(option["when"] and option["when"]["formula"] for option in options))
        elif "work" in step:
            key = (*key, *map(self._as_operand, self.operands(number)))
        elif step["origin"] != "set":
            key = (*key, step["origin"], *step.get("path", []))
        return self._identities.setdefault(key, len(self._identities))

    def _as_operand(self, number: int) -> Any:
        step = self[number]
        by_value = self._value_at_place(step) in self._set
        return step["name"], repr(step["value"]), None if by_value else self.identity(number)

    def _rests_on(self, number: int) -> frozenset[str]:
        """The names with a value set from outside that a step depends on."""
        step = self[number]
        if step["origin"] == "set":
            return frozenset([step["name"]])
        found = frozenset[str]().union(*map(self.rests_on, self.operands(number)))
        for work in works_in(step.get("work", [])) if found else ():
            if work["method"] == "iterate":
                found -= {step["name"]}
            elif work["method"] == "using":
                found -= work["values"].keys()
                found = found.union(*map(self.rests_on, operands_in(list(work["values"].values()))))
        return found

    def reached(self, numbers: Iterable[int], known: Any) -> list[int]:
        """One step for each identity that is worked below `numbers` and not `known`."""
        found: dict[int, int] = {}
        pending = list(numbers)
        while pending:
            number = pending.pop()
            if self.is_worked(number) and (identity := self.identity(number)) not in found and identity not in known:
                found[identity] = number
                pending += self.operands(number)
        return list(found.values())
