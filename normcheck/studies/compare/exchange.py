"""Splits the difference between two codes' results by giving one code the other's clauses, a concept at a time.

A settlement is an integral over depth at several points, so no single number can be put in for its stress or modulus.
Whole clauses can. After each exchange the result is computed anew; the steps multiply to the ratio of the two results,
but for what no concept covers.
"""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from math import isclose, isfinite

import numpy as np

from normcheck.engine.cohorts import cohorts
from normcheck.engine.columns import cell
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.engine.program import Program
from normcheck.engine.subject import Element
from normcheck.rulebook.cache import kept
from normcheck.rulebook.mixtures import Mixer
from normcheck.rulebook.schema import Concept

STAGE = "stage"  # in place of a concept: the two columns are different stages of the project


class _Step:
    """The elements under one mixture of the two codes."""

    def __init__(self, runs: Sequence[Run], asked: Container[str]) -> None:
        self.asked = asked
        self._together = cohorts(runs)
        self._values: dict[str, dict[str, float]] = {}

    def values(self, name: str) -> dict[str, float]:
        """By the element's id; NaN where it is not known."""
        if name not in self._values:
            self._values[name] = found = {}
            for run, members in self._together:
                if rows := [row for row, own in enumerate(members) if own.element.id in self.asked]:
                    with np.errstate(all="ignore"):
                        column = run.root.get(name, None if len(rows) == len(members) else np.array(rows))
                    for place, row in enumerate(rows):
                        value, gap = cell(column, place)
                        found[members[row].element.id] = np.nan if gap else float(value)
        return self._values[name]

    def has_used(self, names: Sequence[str]) -> bool:
        return any(name in run.used for run, _ in self._together for name in names)


class Exchange:
    """From `other` to `base`, for the `asked` elements of one kind. `meanings` gives each side's concepts by name."""

    def __init__(
        self,
        programs: tuple[Program, Program],
        elements: tuple[Sequence[Element], Sequence[Element]],
        meanings: tuple[Mapping[str, str], Mapping[str, str]],
        concepts: Mapping[str, Concept],
        asked: Container[str],
    ) -> None:
        self.other, self.asked = programs[1], asked
        self.key = f"mixed {self.other.kind} {' '.join(program.book['digest'] for program in programs)}"
        self._mixed = kept(
            self.key, lambda: Mixer((programs[0].scope, self.other.scope), meanings, concepts).mixed(), "scopes"
        )
        self._elements, self._steps = elements, dict[tuple[int, int], _Step]()
        self._values: dict[str, list[tuple[str, dict[str, float]]]] = {}

    def factors(
        self, element: str, name: str, start: float, goals: Iterable[tuple[str, object]]
    ) -> tuple[dict[str, float], float]:
        """By concept, the factor by which it raises the other code's value `start`; and the value at the end.

        `goals` are each element's id and its value under the base code. They are read once for a name.
        """
        found: dict[str, float] = {}
        if name not in self._values:
            self._values[name] = list(self._walk(name, dict(goals)))
        for key, values in self._values[name]:
            if isfinite(value := values[element]) and value > 0:  # else the next step takes this one's share too
                found[key], start = found.get(key, 1) * start / value, value
        return found, start

    def _walk(self, name: str, goals: Mapping[str, object]) -> Iterator[tuple[str, dict[str, float]]]:
        """It passes over a step that changes no clause which the one before has used, and ends at the goals."""
        last = None
        for number, (key, changed) in enumerate(zip(self._mixed["concepts"], self._mixed["changed"], strict=True)):
            if last is None or last.has_used(changed):
                last = self._step(number, 1)
                yield key, (values := last.values(name))
                if all(isclose(values[it], goal) for it in values if isinstance(goal := goals.get(it), float)):
                    return
        if self._elements[0] is not self._elements[1]:
            yield STAGE, self._step(len(self._mixed["concepts"]) - 1, 0).values(name)

    def _step(self, number: int, side: int) -> _Step:
        if (number, side) not in self._steps:
            book, kind = self.other.book, self.other.kind
            if number >= 0:
                book = {**book, "scopes": {kind: self._mixed["scopes"][str(number)]}, "digest": f"{self.key} {number}"}
            runs = start_runs(book, [each for each in self._elements[side] if each.kind == kind], keep=False)
            self._steps[number, side] = _Step(runs, self.asked)
        return self._steps[number, side]
