"""Gives one code the clauses of another, a concept at a time, so that `compare` can compute what each changes."""

import json
from collections.abc import Container, Iterator, Mapping
from typing import TypedDict, cast

from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.dependencies import resolve
from normcheck.rulebook.schema import Concept
from normcheck.rulebook.scope import Scope
from normcheck.rulebook.written import fields, mentioned

Rules = dict[str, Placed]
_HEADING = {"title", "note", "clause", "source", "symbol", "show", "reports", "same_as", "replaces"}
_HEADING |= {"edition", "elements", "file", "line"}


def _computation(clause: Placed) -> dict[str, object]:
    return {key: value for key, value in fields(clause).items() if key not in _HEADING}


def _only(clause: Placed, keys: Container[str], **more: str) -> Placed:
    return cast(Placed, {key: value for key, value in fields(clause).items() if key in keys} | more)


def _constant(clause: Placed, value: float) -> Placed:
    return _only(clause, {*_HEADING, "role", "id", "defines", "unit"}, formula=f"{value:g}")


class Mixed(TypedDict):
    """By step, as it is cached."""

    concepts: list[str]
    changed: list[list[str]]  # the names whose clauses differ from the step before
    scopes: dict[str, bytes]


class Mixer:
    """Makes the rules of each step."""

    def __init__(
        self,
        scopes: tuple[Scope, Scope],
        meanings: tuple[Mapping[str, str], Mapping[str, str]],
        concepts: Mapping[str, Concept],
    ) -> None:
        self.base, self.other = scopes
        self.concepts = {key: concept for key, concept in concepts.items() if concept.get("whole_clause")}
        self.concept_of = {name: key for side in meanings for name, key in side.items() if key in self.concepts}

    def mixed(self) -> Mixed:
        found, before = Mixed(concepts=[], changed=[], scopes={}), Rules()
        for number, (key, scope) in enumerate(self._scopes()):
            rules = scope["rules"]
            found["concepts"].append(key)
            found["changed"].append([name for name in before | rules if before.get(name) != rules.get(name)])
            found["scopes"][str(number)], before = json.dumps(scope).encode(), rules
        return found

    def _scopes(self) -> Iterator[tuple[str, Scope]]:
        """A factor that only one code has is neutral while the clauses around it are exchanged."""
        rules = {name: clause for name, clause in self.other["rules"].items() if ":" not in name}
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
        theirs, neutral = self.base["rules"], self.concepts[key].get("neutral")
        names = [name for name, concept in self.concept_of.items() if concept == key]
        if phase == "neutral":
            lone = [name for name in names if name not in theirs and neutral is not None]
            return {name: _constant(rules[name], neutral or 0) for name in lone}
        wanted = [name for name in names if name in theirs and (name in self.other["rules"]) == (phase == "common")]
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
        mine = self.other["rules"]
        if any(name in mine and fields(mine[name]).get("unit") != fields(c).get("unit") for name, c in rules.items()):
            return None
        needed = dict.fromkeys(
            [
                *(name for name in mine if "reports" in mine[name]),
                *(name for name in rules if rules[name]["role"] == "axis"),
            ]
        )
        waiting = list(needed)
        for name in waiting:
            waiting += (read for read in mentioned(rules[name]) if read in rules and read not in needed)
            needed |= dict.fromkeys(waiting[len(needed) :])
        lean = {name: _only(rules[name], fields(rules[name]).keys() - {"reports"}) for name in needed}
        theirs = {name: bound for name, bound in self.base["bound"].items() if set(bound["axes"][:1]) <= lean.keys()}
        inputs = {name: slot for name, slot in (self.base["inputs"] | self.other["inputs"]).items() if name not in lean}
        bound = theirs | self.other["bound"]
        scope: Scope = {"kind": self.other["kind"], "inputs": inputs, "rules": lean, "bound": bound, "reads": {}}
        return None if resolve(scope) else scope
