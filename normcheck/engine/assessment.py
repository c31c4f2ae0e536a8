"""What the rules find for one element: checks, verdict, results and assumptions, and on demand the trace."""

from copy import copy
from functools import cached_property

import numpy as np

from normcheck.base.problems import Path, Problem
from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine import checks, figures, inputs
from normcheck.engine.checks import NOT_NEEDED, PASS, STATUS_WORDS, CompiledCheck, Outcome
from normcheck.engine.columns import Cause, cell
from normcheck.engine.compiler import tracer_for
from normcheck.engine.figures import Plain
from normcheck.engine.frames import Run
from normcheck.engine.survey import CATEGORY as CATEGORY
from normcheck.engine.survey import CheckFinding as CheckFinding
from normcheck.engine.survey import Survey, number, reported_by_member
from normcheck.engine.trace import CheckTrace, Combination, Step, Test, Trace
from normcheck.engine.tracer import Tracer, decode
from normcheck.engine.unused import Read, Unused, of_element
from normcheck.engine.verdict import Verdict
from normcheck.rulebook.language.roles import Refusal

MAX_COMBINATIONS_LISTED = 40


@struct(frozen=True)
class Default:
    name: str
    path: Path
    item: str  # the name of the layer or action, if it belongs to one
    value: Plain

    @property
    def is_zero(self) -> bool:
        """A flag that is `no` equals 0 too, and is not meant."""
        return bool(self.value == 0) and not isinstance(self.value, bool)


def refusal(run: Run, key: str, file: str) -> Problem:
    clause = run.program.clause(Refusal, key)
    slot = run.program.inputs[clause.input]
    record, path = inputs.locate(run, slot["axis"] if slot["list_depth"] else clause.input)
    line = record.lines.get(str(path[-1])) if record else run.element.record.line
    return Problem(dict(clause.title), file, line, path)


def refusals(run: Run, file: str) -> list[Problem]:
    """The faults that only the rules can see, such as a ring whose hole is larger than the ring."""
    with np.errstate(all="ignore"):
        return [refusal(run, key, file) for key in checks.refusals(run.root)]


def reported_names(run: Run) -> dict[str, str]:
    """The name behind each key of the results."""
    with np.errstate(all="ignore"):
        return {key: name for key, (name, _) in reported_by_member(run)[0].items()}


class Assessment:
    """`run` is the element's own. If `survey` holds it as a row among like ones, that run computes only on demand."""

    def __init__(self, run: Run, survey: Survey | None = None, row: int = 0) -> None:
        self.run, self.program, self.element = run, run.program, run.element
        survey = survey or Survey(run)
        if survey.run is run:
            self.outcomes = survey.verdict.outcomes
        self.verdict = STATUS_WORDS[survey.verdict.status.item(row)]
        self.checks, self.routes, self.remarks = survey.checks(row), survey.routes(row), survey.remarks(row)
        self.reported = {key: name for key, (name, applies) in survey.reported[row].items() if applies}
        self.results: dict[str, Plain] = {
            key: survey.value(name, row) for key, name in self.reported.items() if key != CATEGORY
        }
        # Taken now: a figure may later compute more than the verdict rests on.
        noted = survey.run
        self.evaluated = survey.noted(noted.used, row)
        self._items_read = {name: flags[row].tolist() for name, flags in noted.items_read.items()}
        self._looked_past = [survey.causes(gap, row) for gap in survey.noted(noted.absent, row)]
        self.assumptions: list[tuple[str, Text]] = [
            (rule, {"de": de, "en": en}) for rule, de, en in survey.noted(noted.assumptions, row)
        ]
        self.category = survey.category(self.reported[CATEGORY], row) if CATEGORY in self.reported else None

    def forget(self) -> None:
        """Frees the trace and all else that is worked out on demand."""
        for name in list(vars(self)):
            if name == "_tracer" or isinstance(getattr(Assessment, name, None), cached_property):
                delattr(self, name)

    def carried_to(self, run: Run) -> "Assessment":
        """The same findings for the same element in a project that was edited elsewhere."""
        carried = copy(self)
        carried.forget()
        carried.run, carried.element = run, run.element
        return carried

    @cached_property
    def absent(self) -> list[Cause]:
        """The inputs that a clause could do without."""
        return list(dict.fromkeys(it for causes in self._looked_past for it in causes if it.kind == "missing"))

    @cached_property
    def used(self) -> list[str]:
        """The keys of the clauses that the findings rest on."""
        return [*(key for key in self.evaluated if key in self.program.rules), *self.remarks]

    @cached_property
    def read(self) -> Read:
        """The inputs that the findings rest on, in the order in which they were first read."""
        found: Read = {}
        for name in self.evaluated:
            if name in self.program.inputs:
                flags = self._items_read.get(name, [True])
                found |= {(name, item): None for item, flag in enumerate(flags) if flag}
        return found

    @cached_property
    def defaults(self) -> list[Default]:
        found, program = [], self.program
        for name, item in self.read:
            slot, value = program.inputs[name], inputs.default_of(program, name)
            if value is not None and slot["spec"].get("type") != "list":  # a list that is left out assumes nothing
                items = inputs.records(self.run, slot["axis"]) if slot["axis"] else None
                holder, path = inputs.locate(self.run, name, item)
                if (
                    holder is None
                    and (items is None or item < len(items))
                    and not inputs.single(self.run, name, item)[1]
                ):
                    found.append(Default(name, path, items[item].label() if items else "", value))
        return found

    @cached_property
    def unused(self) -> list[Unused]:
        """What the element gives and no clause read. `unused.shared` has the same for facts and profiles."""
        return of_element(self)

    @property
    def outweighed(self) -> list[CheckFinding]:
        """Checks of a full calculation that fail while a shortcut holds. The verdict hides them, so they are named."""
        routes = (route for choice in self.routes for route in choice["routes"])
        in_full = {name for route in routes if not route["shortcut"] for name in route["checks"]}
        return [each for each in self.checks if each.status == "fail" and not each.decides and each.id in in_full]

    def value(self, name: str) -> Plain:
        """A value that does not depend on an axis; None where it is not known."""
        with np.errstate(all="ignore"):
            value, gap = cell(self.run.root.get(name))
        return None if gap else decode(self.run, value, self.program.unit(name))

    @cached_property
    def outcomes(self) -> dict[str, Outcome]:
        with np.errstate(all="ignore"):
            return Verdict(self.run.root).outcomes

    @cached_property
    def tree(self) -> Trace:
        outcomes = self.outcomes
        tracer = self._tracer = tracer_for(self.run)
        with np.errstate(all="ignore"):
            compiled = checks.compiled_checks(self.program)
            traced = {name: _trace_check(tracer, compiled[name], outcome) for name, outcome in outcomes.items()}
            results = {key: tracer.step(self.run.root, 0, name) for key, name in self.reported.items()}
        return Trace(traced, results, tracer.steps)

    def tree_of(self, name: str) -> tuple[list[int], list[Step]]:
        """Each place at which the trace holds a name, worked in full, and the steps that they point to."""
        _ = self.tree
        tracer, places = tracer_for(self.run), self._tracer.places_of(name)
        with np.errstate(all="ignore"):
            if not places and not self.program.reads[name] & self.program.needs_rows:
                places = [(self.run.root, 0)]
            return [tracer.step(frame, row, name) for frame, row in places], tracer.steps

    @cached_property
    def figures(self) -> list[figures.Drawn]:
        _ = self.tree  # first, so that it is the same with and without figures
        with np.errstate(all="ignore"):
            return figures.figures(self.run, self.outcomes)


def _trace_check(tracer: Tracer, check: CompiledCheck, outcome: Outcome) -> CheckTrace:
    traced, clause, row = CheckTrace(), check.clause, outcome.governing_row()
    if row is None:
        return traced
    for exclusion in check.exclusions:
        test = Test(exclusion.written.label, exclusion.written.clause, tracer.work(exclusion.condition, *row, "flag"))
        (traced.needed if exclusion.status == NOT_NEEDED else traced.applies).append(test)
        if test.test.value is False:
            return traced
    if clause.holds:
        traced.holds = tracer.work(check.holds, *row, "flag")
    else:
        traced.effect = tracer.work(check.effect, *row, clause.unit)
        traced.resistance = tracer.work(check.resistance, *row, clause.unit)
    _list_combinations(tracer, outcome, traced)
    return traced


def _list_combinations(tracer: Tracer, outcome: Outcome, traced: CheckTrace) -> None:
    (status, ratio, effect, resistance), group, governing = outcome.each, outcome.group, outcome.governing.item(0)
    listed = [i for i, each in enumerate(status.tolist()) if each >= PASS]
    traced.combination_count = outcome.tried or len(listed)
    if len(listed) > MAX_COMBINATIONS_LISTED:
        counted = np.array(listed)
        severity = np.where(np.isnan(ratio[counted]) | (counted == governing), np.inf, ratio[counted])
        worst = np.lexsort([-severity, counted != governing])[:MAX_COMBINATIONS_LISTED]
        listed = sorted(counted[worst].tolist())
    for i in listed:
        place = tracer.place(group.frame, i if group.rows is None else int(group.rows[i]))
        numbers = number(ratio.item(i)), number(effect.item(i)), number(resistance.item(i))
        traced.combinations.append(Combination(place, STATUS_WORDS[status[i]], i == governing, *numbers))
