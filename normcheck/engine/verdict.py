"""Draws the verdict from the checks, for every row of a frame at once. Single checks, batches and searches share it.

Every check counts, except that of several routes one is enough. A limit that the user gave counts on every route.
"""

from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from normcheck.base.texts import LANGUAGES, both
from normcheck.engine.checks import FAIL, NOT_NEEDED, OPEN, OUT_OF_SCOPE, PASS, Outcome, evaluate_checks
from normcheck.engine.columns import TOLERANCE, spread
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.formula.tree import names, parse

LIMIT_ENDING = "_limit"
# A check that is needed but outside its method's scope has proved nothing, and counts as open.
_AS_VERDICT = np.array([NOT_NEEDED, PASS, OPEN, FAIL, OPEN], np.int8)


class Choice(NamedTuple):
    """The status of a `routes` clause, and that of each of its routes."""

    status: Any
    routes: list[Any]


@dataclass
class Verdict:
    outcomes: dict[str, Outcome]
    status: Any = None  # PASS, OPEN or FAIL
    choices: dict[str, Choice] = field(default_factory=dict)
    binding: dict[str, Any] = field(default_factory=dict)  # by routed check: the rows in which its limit is given
    on_route_taken: dict[str, Any] = field(default_factory=dict)  # by routed check

    def decides(self, name: str) -> Any:
        """False in the rows where another route makes this check unnecessary."""
        return self.on_route_taken.get(name, True) | self.binding.get(name, False)


def limits_of(program: Program, check: str) -> list[str]:
    """The user's limits that a check holds its effect against."""
    read = names(parse(program.rules[f"check:{check}"].get("resistance", "0")))
    inputs = program.scope["inputs"]
    return [name for name in read if name.endswith(LIMIT_ENDING) and name in inputs and not inputs[name]["axis"]]


def _all_of(statuses: list[Any], count: int) -> Any:
    if not statuses:
        return np.full(count, NOT_NEEDED)
    return reduce(np.maximum, [_AS_VERDICT.take(status) for status in statuses])


def judge(frame: Frame) -> Verdict:
    program, verdict = frame.run.program, Verdict(evaluate_checks(frame))
    choosers = {rule["id"]: rule for rule in program.with_role("check").values() if "chooses" in rule}
    contested = dict.fromkeys(choosers, np.zeros(frame.n, np.int64))
    for key, clause in program.with_role("routes").items():
        frame.run.used[key] = None
        for name in (name for route in clause["any_of"] for name in route["checks"]):
            if limits := limits_of(program, name):
                verdict.binding[name] = reduce(np.logical_or, [frame.get(limit)[1] == 0 for limit in limits])
        verdict.choices[key] = _choose(frame, clause["any_of"], verdict, choosers, contested)
    for name, gap in contested.items():
        verdict.outcomes[name] = _only_where_contested(frame, name, verdict.outcomes[name], gap)
    outcomes = verdict.outcomes
    statuses = [outcome.status for name, outcome in outcomes.items() if name not in verdict.on_route_taken]
    statuses += [np.where(given, outcomes[name].status, NOT_NEEDED) for name, given in verdict.binding.items()]
    worst = _all_of([*statuses, *(choice.status for choice in verdict.choices.values())], frame.n)
    proved = worst > PASS  # where nothing but statements passed, nothing has been proved
    for name, outcome in outcomes.items():
        if not program.rules[f"check:{name}"].get("statement"):
            proved |= outcome.status == PASS
    verdict.status = worst if np.count_nonzero(proved) == frame.n else np.where(proved, worst, OPEN)
    return verdict


def _choose(
    frame: Frame, routes: list[Any], verdict: Verdict, choosers: dict[str, Any], contested: dict[str, Any]
) -> Choice:
    """One route that holds in full is enough. A shortcut that fails is outweighed by a route that is under way."""
    outcomes, nobody = verdict.outcomes, np.zeros(frame.n, bool)
    statuses = [_all_of([outcomes[name].status for name in route["checks"]], frame.n) for route in routes]
    in_full = [name for route in routes if not route.get("shortcut") for name in route["checks"]]
    holds, fails, shortcut_fails, needed, doubted = nobody, nobody, nobody, nobody, nobody
    passes = []
    for route, status in zip(routes, statuses, strict=True):
        passes.append(status == PASS)
        for name, chooser in choosers.items():
            if chooser["chooses"] in route["checks"]:
                passes[-1] &= outcomes[name].status != FAIL  # the engineer has declined this route
                contested[name] = _objections(frame, verdict, in_full, chooser.get("duties", []), passes[-1])
                doubted = doubted | ((contested[name] != 0) & (outcomes[name].status != PASS))
        holds, needed = holds | passes[-1], needed | (status != NOT_NEEDED)
        if route.get("shortcut"):
            shortcut_fails = shortcut_fails | (status == FAIL)
        else:
            fails = fails | (status == FAIL)
    under_way = reduce(np.logical_or, [outcomes[name].status == PASS for name in in_full], nobody)
    for route, passing in zip(routes, passes, strict=True):
        for name in route["checks"]:
            beside_the_point = route.get("shortcut", False) & (outcomes[name].status == OUT_OF_SCOPE)
            taken = np.where(holds, passing, ~beside_the_point)
            verdict.on_route_taken[name] = verdict.on_route_taken.get(name, False) | taken
    status = np.select(
        [doubted, holds, fails | (shortcut_fails & ~under_way), needed], [OPEN, PASS, FAIL, OPEN], NOT_NEEDED
    )
    return Choice(status, statuses)


def _objections(frame: Frame, verdict: Verdict, in_full: list[str], duties: list[str], shortcut_holds: Any) -> Any:
    """For each row, a gap that names the checks which speak against a shortcut that holds."""
    run = frame.run
    found = np.zeros(frame.n, np.int64)
    if not shortcut_holds.any():
        return found
    for bit, name in enumerate(in_full):
        outcome = verdict.outcomes[name]
        objects = (outcome.status == FAIL) | (outcome.utilisation > 1 + TOLERANCE)
        if name in duties:
            objects |= (outcome.status > PASS) & outcome.surely_needed
        found |= (objects & shortcut_holds & np.logical_not(verdict.binding.get(name, False))).astype(np.int64) << bit
    gap = np.zeros(frame.n, np.int64)
    for bits in set(found[found != 0].tolist()):
        titles = [run.program.label(f"check:{name}") for bit, name in enumerate(in_full) if bits >> bit & 1]
        listed = {lang: "; ".join(title[lang] for title in titles) for lang in LANGUAGES}
        gap[found == bits] = run.gaps.of("open", both("engine.shortcut_contested", checks=listed))
    return gap


def _only_where_contested(frame: Frame, name: str, outcome: Outcome, objections: Any) -> Outcome:
    gaps, asked = frame.run.gaps, objections != 0
    uncontested = gaps.of("not_applicable", both("engine.shortcut_uncontested"), f"check:{name}")
    gap = spread(gaps.union(outcome.gap, np.where(outcome.status == OPEN, objections, 0)), frame.n)
    return replace(outcome, status=np.where(asked, outcome.status, NOT_NEEDED), gap=np.where(asked, gap, uncontested))
