"""Puts a code together for each kind of element, and checks it."""

from normcheck.base.problems import Problem
from normcheck.rulebook.dependencies import resolve
from normcheck.rulebook.former_readers import limit_checks, reconnect
from normcheck.rulebook.in_force import clauses_in_force
from normcheck.rulebook.offers import private_problems
from normcheck.rulebook.own_effects import OwnEffects
from normcheck.rulebook.schema import Library
from normcheck.rulebook.scope import Scope, build_scope
from normcheck.rulebook.typecheck import type_problems
from normcheck.rulebook.vocabulary import Slot


class Assembly:
    """Faults go to `problems`. The type check is the slow part, so it is asked for by kind."""

    def __init__(self, library: Library, editions: list[str], problems: list[Problem]) -> None:
        self.library, self.problems = library, problems
        self.in_force = clauses_in_force(library, editions, problems)
        vocabulary = library["vocabulary"]
        self._faults: dict[str, list[Problem]] = {kind: [] for kind in vocabulary["elements"]}
        self._scopes = {
            kind: build_scope(vocabulary, self.in_force.clauses, kind, faults) for kind, faults in self._faults.items()
        }
        problems += (fault for faults in self._faults.values() for fault in faults)
        self.rules = {kind: scope["rules"] for kind, scope in self._scopes.items()}
        has_own = any(library["editions"][name]["own"] for name in editions)
        self._bypassed = {
            kind: reconnect(library, self.in_force.clauses, scope) for kind, scope in self._scopes.items() if has_own
        }
        bypassed = [each.clause for of_kind in self._bypassed.values() for each in of_kind]
        self.own = OwnEffects(library, editions, self.in_force, self.rules, bypassed)
        if not problems and has_own:
            problems += self.own.problems()
            for rules in self.rules.values():
                problems += private_problems(library, self.in_force.written, rules, own=True)

    def checked(self, kind: str) -> Scope:
        scope = self._scopes[kind]
        found = type_problems(scope)
        if not found and not self._faults[kind]:
            found = resolve(scope)
            if not found and (bypassed := self._bypassed.pop(kind, [])):
                limit_checks(scope, bypassed)
        self.problems += found
        return scope

    def inputs(self, kind: str) -> dict[str, Slot]:
        return self._scopes[kind]["inputs"]
