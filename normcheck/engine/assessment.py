"""What the rules find for one element: checks, verdict, results and assumptions, and on demand the trace."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from normcheck.base.problems import Path, Problem
from normcheck.base.texts import Text
from normcheck.engine import checks, figures, inputs
from normcheck.engine.axes import records
from normcheck.engine.checks import NOT_NEEDED, OUT_OF_SCOPE, PASS, STATUS_WORDS, Outcome
from normcheck.engine.columns import Cause, first
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import Work
from normcheck.engine.trace import Tracer
from normcheck.engine.unused import Unused, inputs_read, of_element
from normcheck.engine.verdict import judge
from normcheck.rulebook.scope import unit_of_rule
from normcheck.rulebook.vocabulary import default_value

MAX_COMBINATIONS_LISTED = 40
CATEGORY = "category"


@dataclass(frozen=True)
class CheckFinding:
    id: str
    status: str  # pass, fail, open or not_applicable
    needed: bool  # a check that is needed and not applicable has proved nothing
    decides: bool  # false on a route that another route makes unnecessary
    utilisation: float | None
    effect: float | None
    resistance: float | None
    causes: list[Cause]
    place: list[Text]  # the governing combination
    statement: bool = False  # confirmed by the engineer, not computed
    detailing: bool = False  # never the governing check while it passes

    @property
    def rule(self) -> str:
        return f"check:{self.id}"

    @property
    def missing(self) -> list[str]:
        return [cause.input for cause in self.causes if cause.kind == "missing"] if self.status == "open" else []


@dataclass(frozen=True)
class Default:
    name: str
    path: Path
    item: str  # the name of the layer or action, if it belongs to one
    value: Any

    @property
    def is_zero(self) -> bool:
        """A flag that is `no` equals 0 too, and is not meant."""
        return bool(self.value == 0) and not isinstance(self.value, bool)


def _number(value: Any) -> float | None:
    number = float(value)
    return None if math.isnan(number) else number + 0.0


def refusals(run: Run, file: str) -> list[Problem]:
    """The faults that only the rules can see, such as a ring whose hole is larger than the ring."""
    problems = []
    with np.errstate(all="ignore"):
        refused = checks.refusals(run.root)
    for key in refused:
        clause = run.program.rules[key]
        slot = run.program.scope["inputs"][clause["input"]]
        record, path = inputs.locate(run, slot["axis"] if slot["list_depth"] else clause["input"])
        line = record.lines.get(str(path[-1])) if record else run.element.record.line
        problems.append(Problem({"de": clause["title"]["de"], "en": clause["title"]["en"]}, file, line, path))
    return problems


def _applies(run: Run, name: str) -> bool:
    with np.errstate(all="ignore"):
        gap = run.root.get(name)[1]
    return not any(cause.kind == "not_applicable" for cause in run.gaps.causes(gap))


def reported_names(run: Run) -> dict[str, str]:
    """The name behind each key of the results. Of several with one key, the first that applies has it."""
    names: dict[str, str] = {}
    for name, key in run.program.reports.items():
        if key not in names or not _applies(run, names[key]):
            names[key] = name
    return names


class Assessment:
    def __init__(self, run: Run) -> None:
        self.run, self.program, self.element = run, run.program, run.element
        self.tracer = Tracer(run)
        with np.errstate(all="ignore"):
            self._judged = judge(run.root)
            self.outcomes, self.verdict = self._judged.outcomes, STATUS_WORDS[self._judged.status[0]]
            self.routes = self._routes()
            self.checks = [self._finding(name, outcome) for name, outcome in self.outcomes.items()]
            self.reported = {key: name for key, name in reported_names(run).items() if _applies(run, name)}
            self.results = {key: self.value(name) for key, name in self.reported.items() if key != CATEGORY}
            self.remarks = [key for key, rule in self.program.with_role("remark").items() if self._holds(key, rule)]
        # Taken now: a figure may later compute more than the verdict rests on.
        self.used = list(dict.fromkeys([*run.used, *self.remarks]))
        self.defaults = [self._default(name, path) for name, path in run.defaults]
        self.absent: list[Cause] = list(run.absent)
        self.assumptions: list[tuple[str, Text]] = [(rule, text) for (rule, _), text in run.assumptions.items()]
        self.read = inputs_read(run)

    @cached_property
    def unused(self) -> list[Unused]:
        """What the element gives and no clause read. `unused.shared` has the same for facts and profiles."""
        return of_element(self)

    def value(self, name: str) -> Any:
        """A value that does not depend on an axis; None where it is not known."""
        with np.errstate(all="ignore"):
            value, gap = self.run.root.get(name)
        return None if gap else self.tracer.decode(value, self.program.unit(name))

    def _holds(self, key: str, clause: Any) -> bool:
        holds, gap = first(self.program.formula(clause.get("when", "yes"), key).evaluate(self.run.root, None))
        return bool(holds and not gap)

    def _default(self, name: str, path: Path) -> Default:
        slot = self.program.scope["inputs"][name]
        position = next(part for part in reversed(path) if isinstance(part, int)) if slot["axis"] else 0
        item = records(self.run, slot["axis"])[position].label() if slot["axis"] else ""
        return Default(name, path, item, default_value(slot["spec"]))

    def _routes(self) -> list[dict[str, Any]]:
        return [
            {
                "rule": key,
                "status": STATUS_WORDS[choice.status[0]],
                "routes": [
                    {**route, "status": STATUS_WORDS[status[0]]}
                    for route, status in zip(self.program.rules[key]["any_of"], choice.routes, strict=True)
                ],
            }
            for key, choice in self._judged.choices.items()
        ]

    @property
    def outweighed(self) -> list[CheckFinding]:
        """Checks of a full calculation that fail while a shortcut holds. The verdict hides them, so they are named."""
        full = {
            name
            for choice in self.routes
            for route in choice["routes"]
            if not route.get("shortcut")
            for name in route["checks"]
        }
        return [each for each in self.checks if each.status == "fail" and not each.decides and each.id in full]

    def governing_row(self, name: str) -> tuple[Frame, int] | None:
        outcome = self.outcomes[name]
        position, group = int(outcome.governing[0]), outcome.group
        return None if position < 0 else (group.frame, int(group.frame.absolute(group.rows)[position]))

    def _finding(self, name: str, outcome: Outcome) -> CheckFinding:
        status, row = int(outcome.status[0]), self.governing_row(name)
        causes = self.run.gaps.causes(int(outcome.gap[0]))
        if status == OUT_OF_SCOPE:
            causes = [cause for cause in causes if cause.kind == "not_applicable"]
        place = self.tracer.place(*row) if row and status != NOT_NEEDED else []
        ratio, effect, resistance = map(_number, (outcome.utilisation[0], outcome.effect[0], outcome.resistance[0]))
        needed, decides = status != NOT_NEEDED, bool(np.all(self._judged.decides(name)))
        clause = self.program.rules[f"check:{name}"]
        marks = clause.get("statement", False), clause.get("detailing", False)
        return CheckFinding(
            name, STATUS_WORDS[status], needed, decides, ratio, effect, resistance, causes, place, *marks
        )

    @cached_property
    def category(self) -> dict[str, Any] | None:
        """The value, the criteria that govern, and those that lack an answer which could change it."""
        name = self.reported.get(CATEGORY)
        if name is None or self.value(name) is None:
            return None
        level = self.value(name)
        governing, unanswered, met_for_sure = [], [], False
        for key, clause in self.program.with_role("criterion").items():
            if clause["of"] == name and clause["value"] >= level:
                with np.errstate(all="ignore"):
                    holds, gap = first(
                        self.program.formula(clause.get("when", "yes"), key).evaluate(self.run.root, None)
                    )
                if clause["value"] == level and (clause.get("counts_if_unknown", False) if gap else holds):
                    governing.append((bool(gap), key))
                    met_for_sure |= not gap
                if gap:
                    unanswered.append({"rule": key, "level": clause["value"], "causes": self.run.gaps.causes(gap)})
        return {
            "value": int(level),
            "governing": [key for unsure, key in governing if not (unsure and met_for_sure)],
            "unanswered": [entry for entry in unanswered if entry["level"] > level or not met_for_sure],
        }

    @cached_property
    def trace(self) -> dict[str, Any]:
        with np.errstate(all="ignore"):
            traced = {name: self._trace_check(name) for name in self.outcomes}
            results = {key: self.tracer.step(self.run.root, 0, name) for key, name in self.reported.items()}
        return {"checks": traced, "results": results, "steps": self.tracer.steps}

    @cached_property
    def figures(self) -> list[dict[str, Any]]:
        _ = self.trace  # first, so that it is the same with and without figures
        with np.errstate(all="ignore"):
            return figures.figures(self.run, self.outcomes)

    def steps_of(self, name: str) -> tuple[list[int], list[dict[str, Any]]]:
        """Each place at which the trace holds a name, worked in full, and the steps that they point to."""
        _ = self.trace
        tracer = Tracer(self.run)
        places = self.tracer.places_of(name)
        with np.errstate(all="ignore"):
            if not places and not self.program.reads[name] & self.program.needs_rows:
                places = [(self.run.root, 0)]
            return [tracer.step(frame, row, name) for frame, row in places], tracer.steps

    def _trace_check(self, name: str) -> Work:
        key, outcome = f"check:{name}", self.outcomes[name]
        clause: Any = self.program.rules[key]
        traced: Work = {"needed": [], "applies": [], "combinations": [], "combination_count": 0}
        row = self.governing_row(name)
        if row is None:
            return traced

        def work(source: str, unit: str) -> Work:
            return self.tracer.work(self.program.formula(source, key), *row, unit)

        for part in ("needed", "applies"):
            for condition in clause.get(part, []):
                test = work(condition["holds"], "flag")
                traced[part].append({"label": condition["label"], "clause": condition.get("clause"), "test": test})
                if test["value"] is False:
                    return traced
        for side in ("effect", "resistance", "holds"):
            if side in clause:
                traced[side] = work(clause[side], "flag" if side == "holds" else unit_of_rule(clause))
        return traced | self._combinations(outcome)

    def _combinations(self, outcome: Outcome) -> Work:
        each, group = outcome.each, outcome.group
        counted = listed = (each["status"] >= PASS).nonzero()[0]
        if len(counted) > MAX_COMBINATIONS_LISTED:
            severity = np.where(np.isnan(each["utilisation"][counted]), np.inf, each["utilisation"][counted])
            severity[counted == outcome.governing[0]] = np.inf
            listed = np.sort(counted[np.argsort(-severity, kind="stable")[:MAX_COMBINATIONS_LISTED]])
        places, governing = group.frame.absolute(group.rows), int(outcome.governing[0])
        rows = [
            {
                "place": self.tracer.place(group.frame, int(places[i])),
                "status": STATUS_WORDS[each["status"][i]],
                "governs": i == governing,
                **{name: _number(each[name][i]) for name in ("utilisation", "effect", "resistance")},
            }
            for i in listed.tolist()
        ]
        return {"combinations": rows, "combination_count": len(counted)}
