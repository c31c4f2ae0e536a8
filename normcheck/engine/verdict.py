"""Draws the verdict from the checks, for every row of a frame at once. Single checks, batches and searches share it.

Every check counts, except that of several routes one is enough. A limit that the user gave counts on every route.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from normcheck.base.texts import LANGUAGES, both
from normcheck.engine.checks import FAIL, NOT_NEEDED, OPEN, OUT_OF_SCOPE, PASS, Statuses, evaluate_checks
from normcheck.engine.columns import TOLERANCE, Gap, Mask, Truth, anywhere, everywhere, only
from normcheck.engine.combinations import Selection
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program, once
from normcheck.rulebook.language.reads import names_in
from normcheck.rulebook.language.roles import Check, Route, Routes

LIMIT_ENDING = "_limit"
# A check that is needed but outside its method's scope has proved nothing, and counts as open.
_AS_VERDICT = np.array([NOT_NEEDED, PASS, OPEN, FAIL, OPEN], np.int8)


class Choice(NamedTuple):
    """The status of a `routes` clause, and that of each of its routes."""

    status: Statuses
    routes: list[Statuses]


@once
def limits_of(program: Program, check: str) -> list[str]:
    """The user's limits that a check holds its effect against."""
    read = names_in(program.clause(Check, f"check:{check}").resistance or "0")
    return [
        name
        for name in read
        if name.endswith(LIMIT_ENDING) and name in program.inputs and not program.inputs[name]["axis"]
    ]


def _all_of(statuses: Sequence[Statuses], count: int) -> Statuses:
    if not statuses:
        return np.full(count, NOT_NEEDED, np.int8)
    worst = statuses[0] if len(statuses) == 1 else reduce(np.maximum, statuses)
    if (worst.item() if count == 1 else worst.max()) < OUT_OF_SCOPE:
        return worst
    return reduce(np.maximum, [_AS_VERDICT.take(status) for status in statuses])


class Verdict:
    def __init__(self, frame: Frame, some: Selection | None = None) -> None:
        self.frame, self.outcomes = frame, evaluate_checks(frame, some)
        self.choices: dict[str, Choice] = {}
        self._binding: dict[str, Truth] = {}  # by routed check: the rows in which its limit is given
        self._on_route_taken: dict[str, Truth] = {}  # by routed check
        checks = frame.run.program.every(Check).values()
        self._choosers = [check for check in checks if check.chooses]
        self._objections: dict[str, Gap] = {}  # by the check that asks the engineer to choose
        for key, clause in frame.run.program.every(Routes).items():
            frame.run.note(frame.run.used, key, frame, None)
            self.choices[key] = self._choose(clause.any_of)
        for chooser in self._choosers:
            self._ask_only_where_contested(chooser.id)
        self.status = self._worst()  # PASS, OPEN or FAIL
        computed = [self.outcomes[check.id].status for check in checks if not check.statement]
        # Where nothing but statements passed, nothing has been proved.
        if frame.n > 1 or not any(status.item() == PASS for status in computed):
            proved = reduce(np.logical_or, [status == PASS for status in computed], self.status > PASS)
            self.status = self.status if everywhere(proved) else np.where(proved, self.status, np.int8(OPEN))

    def decides(self, name: str) -> Truth:
        """False in the rows where another route makes this check unnecessary."""
        return self._on_route_taken.get(name, True) | self._binding.get(name, False)

    def _worst(self) -> Statuses:
        statuses = [outcome.status for name, outcome in self.outcomes.items() if name not in self._on_route_taken]
        statuses += [self.outcomes[name].status * given for name, given in self._binding.items()]
        return _all_of([*statuses, *(choice.status for choice in self.choices.values())], self.frame.n)

    def _choose(self, routes: Sequence[Route]) -> Choice:
        """One route that holds in full is enough. A shortcut that fails is outweighed by a route that is under way."""
        frame, outcomes, nobody = self.frame, self.outcomes, np.zeros(self.frame.n, bool)
        for name in (name for route in routes for name in route.checks):
            for limit in limits_of(frame.run.program, name):
                self._binding[name] = self._binding.get(name, False) | (frame.get(limit)[1] == 0)
        statuses = [_all_of([outcomes[name].status for name in route.checks], frame.n) for route in routes]
        in_full = [name for route in routes if not route.shortcut for name in route.checks]
        passes, fails, shortcut_fails, doubted = [], nobody, nobody, nobody
        for route, status in zip(routes, statuses, strict=True):
            passes.append(status == PASS)
            for chooser in (chooser for chooser in self._choosers if chooser.chooses in route.checks):
                passes[-1] &= outcomes[chooser.id].status != FAIL  # the engineer has declined this route
                objections = self._objections[chooser.id] = self._objection(in_full, chooser.duties, passes[-1])
                doubted = doubted | ((objections != 0) & (outcomes[chooser.id].status != PASS))
            if route.shortcut:
                shortcut_fails = shortcut_fails | (status == FAIL)
            else:
                fails = fails | (status == FAIL)
        holds, needed = reduce(np.logical_or, passes, nobody), _all_of(statuses, frame.n) != NOT_NEEDED
        under_way = reduce(np.logical_or, [outcomes[name].status == PASS for name in in_full], nobody)
        for route, passing in zip(routes, passes, strict=True):
            for name in route.checks:
                taken = np.where(holds, passing, outcomes[name].status != OUT_OF_SCOPE if route.shortcut else True)
                self._on_route_taken[name] = self._on_route_taken.get(name, False) | taken
        cases = [doubted, holds, fails | (shortcut_fails & ~under_way), needed]
        return Choice(np.select(cases, [OPEN, PASS, FAIL, OPEN], NOT_NEEDED).astype(np.int8), statuses)

    def _objection(self, in_full: list[str], duties: Sequence[str], shortcut_holds: Mask) -> Gap:
        """For each row, a gap that names the checks which speak against a shortcut that holds."""
        if not anywhere(shortcut_holds):
            return 0
        run, found = self.frame.run, np.zeros(self.frame.n, np.intp)
        for bit, name in enumerate(in_full):
            outcome = self.outcomes[name]
            objects = (outcome.status == FAIL) | (outcome.utilisation > 1 + TOLERANCE)
            if name in duties:
                objects |= (outcome.status > PASS) & outcome.surely_needed
            found |= (objects & shortcut_holds & np.logical_not(self._binding.get(name, False))).astype(np.intp) << bit
        gap = np.zeros(self.frame.n, np.intp)
        for bits in set(found[found != 0].tolist()):
            titles = [run.program.label(f"check:{name}") for bit, name in enumerate(in_full) if bits >> bit & 1]
            listed = {lang: "; ".join(title[lang] for title in titles) for lang in LANGUAGES}
            gap[found == bits] = run.gaps.of("open", both("engine.shortcut_contested", checks=listed))
        return gap

    def _ask_only_where_contested(self, name: str) -> None:
        gaps, outcome, objections = self.frame.run.gaps, self.outcomes[name], self._objections.get(name, 0)
        uncontested = gaps.of("not_applicable", both("engine.shortcut_uncontested"), f"check:{name}")
        gap = gaps.union(outcome.gap, only(outcome.status == OPEN, objections))
        gap = np.where(objections != 0, gap, uncontested) if anywhere(objections) else uncontested
        self.outcomes[name] = replace(outcome, status=outcome.status * (objections != 0), gap=gap)
