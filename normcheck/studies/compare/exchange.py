"""Splits the difference between two codes' results by giving one code the other's clauses, a concept at a time.

A settlement is an integral over depth at several points, so no single number can be put in for its stress or modulus.
Whole clauses can. After each exchange the result is computed anew; the steps multiply to the ratio of the two results,
but for what no concept covers.
"""

import json
from collections.abc import Container, Iterator, Mapping, Sequence
from math import isfinite
from typing import cast

import numpy as np

from normcheck.engine.cohorts import cohorts
from normcheck.engine.columns import cell
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.engine.program import Program
from normcheck.engine.subject import Element
from normcheck.rulebook.book import Book
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.dependencies import resolve
from normcheck.rulebook.schema import Concept
from normcheck.rulebook.scope import Scope
from normcheck.rulebook.written import fields, mentioned

STAGE = "stage"  # in place of a concept: the two columns are different stages of the project
Rules = dict[str, Placed]
Seats = dict[str, tuple[Run, int]]  # by an element's id, the run that evaluates it and its row there
_HEADING = {"title", "note", "clause", "source", "symbol", "show", "reports", "same_as", "replaces"}
_HEADING |= {"edition", "elements", "file", "line"}


def _computation(clause: Placed) -> dict[str, object]:
    return {key: value for key, value in fields(clause).items() if key not in _HEADING}


def _only(clause: Placed, keys: Container[str], **more: str) -> Placed:
    return cast(Placed, {key: value for key, value in fields(clause).items() if key in keys} | more)


def _constant(clause: Placed, value: float) -> Placed:
    return _only(clause, {*_HEADING, "role", "id", "defines", "unit"}, formula=f"{value:g}")


class Exchange:
    """From `other` to `base`, for the elements of one kind. `meanings` gives each side's concepts by name."""

    def __init__(
        self,
        programs: tuple[Program, Program],
        elements: tuple[Sequence[Element], Sequence[Element]],
        meanings: tuple[Mapping[str, str], Mapping[str, str]],
        concepts: Mapping[str, Concept],
    ) -> None:
        self.base, self.other = programs
        self.concepts = {key: concept for key, concept in concepts.items() if concept.get("whole_clause")}
        self.concept_of = {name: key for side in meanings for name, key in side.items() if key in self.concepts}
        self._steps: list[tuple[str, Seats]] = []
        scope = self.other.scope
        for key, scope in self._scopes():
            self._steps.append((key, self._runs(scope, elements[1])))
        if elements[0] is not elements[1]:
            self._steps.append((STAGE, self._runs(scope, elements[0])))

    def factors(self, element: str, name: str, start: float) -> tuple[dict[str, float], float]:
        """By concept, the factor by which it raises the other code's value `start`; and the value at the end."""
        found: dict[str, float] = {}
        for key, seats in self._steps:
            run, row = seats[element]
            with np.errstate(all="ignore"):
                value, gap = cell(run.root.get(name), row)
            if not gap and isfinite(value) and value > 0:  # else the next step takes this one's share too
                found[key], start = found.get(key, 1) * start / float(value), float(value)
        return found, start

    def _runs(self, scope: Scope, elements: Sequence[Element]) -> Seats:
        book, kind, written = self.other.book, self.other.kind, json.dumps(scope)
        mixed: Book = {**book, "scopes": {kind: written}, "digest": f"{book['digest']} mixed {hash(written)}"}
        runs = start_runs(mixed, [element for element in elements if element.kind == kind], keep=False)
        return {own.element.id: (run, row) for run, members in cohorts(runs) for row, own in enumerate(members)}

    def _scopes(self) -> Iterator[tuple[str, Scope]]:
        """A factor that only one code has is neutral while the clauses around it are exchanged."""
        rules = {name: clause for name, clause in self.other.rules.items() if ":" not in name}
        waiting = [(key, phase) for phase in ("neutral", "common", "own") for key in self.concepts]
        while waiting:
            stuck = []
            for key, phase in waiting:
                if (mixed := rules | self._incoming(rules, key, phase)) != rules:
                    if scope := self._checked(mixed):
                        rules = mixed
                        yield key, scope
                    else:  # it may fit once the rest has come
                        stuck.append((key, phase))
            waiting = stuck if len(stuck) < len(waiting) else []

    def _incoming(self, rules: Rules, key: str, phase: str) -> Rules:
        theirs, neutral = self.base.rules, self.concepts[key].get("neutral")
        names = [name for name, concept in self.concept_of.items() if concept == key]
        if phase == "neutral":
            lone = [name for name in names if name not in theirs and neutral is not None]
            return {name: _constant(rules[name], neutral or 0) for name in lone}
        wanted = [name for name in names if name in theirs and (name in self.other.rules) == (phase == "common")]
        found: Rules = {}
        for name in wanted:  # grows by the helpers that go along, as far as the next concept
            if name not in rules or _computation(rules[name]) != _computation(theirs[name]):
                found[name] = theirs[name]
            for read in (read for read in mentioned(theirs[name]) if read in theirs and ":" not in read):
                later = self.concepts.get(self.concept_of.get(read, ""))
                if later and read not in rules and read not in wanted and "neutral" in later:
                    found.setdefault(read, _constant(theirs[read], later["neutral"]))
                elif read not in wanted and (later is None or read not in rules):
                    wanted.append(read)
        return found

    def _checked(self, rules: Rules) -> Scope | None:
        """With only what the results rest on. None where the clauses do not fit together."""
        mine = self.other.scope["rules"]
        if any(name in mine and fields(mine[name]).get("unit") != fields(c).get("unit") for name, c in rules.items()):
            return None
        needed = dict.fromkeys([*self.other.reports, *(name for name in rules if rules[name]["role"] == "axis")])
        waiting = list(needed)
        for name in waiting:
            waiting += (read for read in mentioned(rules[name]) if read in rules and read not in needed)
            needed |= dict.fromkeys(waiting[len(needed) :])
        kept = {name: _only(rules[name], fields(rules[name]).keys() - {"reports"}) for name in needed}
        theirs = {
            name: bound for name, bound in self.base.scope["bound"].items() if set(bound["axes"][:1]) <= kept.keys()
        }
        inputs = {name: slot for name, slot in (self.base.inputs | self.other.inputs).items() if name not in kept}
        bound = theirs | self.other.scope["bound"]
        scope: Scope = {"kind": self.other.kind, "inputs": inputs, "rules": kept, "bound": bound, "reads": {}}
        return None if resolve(scope) else scope
