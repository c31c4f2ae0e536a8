"""Splits the difference between two codes' answers into factors, by putting one code's values into the other.

Both codes first lose their safety factors, one concept at a time. Then the second takes the first one's value for
each remaining concept, in the order declared. The factors multiply to the whole ratio; what no concept explains is
laid to the effect, to the resistance, or else left as the remainder.
The split depends on the order, as any such split does.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import isfinite

import numpy as np

from normcheck.base.texts import Text
from normcheck.engine import ground
from normcheck.engine.columns import cell
from normcheck.engine.compiler import tracer_for
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame, Run
from normcheck.engine.mechanisms.aggregate import AggregateWork
from normcheck.engine.mechanisms.depth_where import DepthWork
from normcheck.engine.mechanisms.integral import IntegralWork
from normcheck.engine.mechanisms.table import TableWork
from normcheck.engine.program import Program
from normcheck.engine.trace import FormulaWork, Step, Work
from normcheck.engine.tracer import Tracer
from normcheck.formula.tree import names, parse
from normcheck.rulebook.language.mechanisms.formula import Formula
from normcheck.rulebook.language.roles import Definition
from normcheck.rulebook.schema import Concept
from normcheck.rulebook.scope import DEPTH, unit_of_rule
from normcheck.rulebook.vocabulary import LAYERS

REMAINDER, EFFECT, RESISTANCE = "", "effect", "resistance"  # in place of a concept
MAX_WITNESSES = 3
NEGLIGIBLE = 0.001
Fixed = dict[str, float]


@dataclass(frozen=True)
class Witness:
    """A value that a code used, and the formula or table that gave it. One side of a check has no name."""

    name: str
    value: float
    rule: str
    formula: str = ""
    table: str | Text = ""
    depth: float | None = None  # where it was taken, if it varies with depth


@dataclass
class Share:
    concept: str
    factor: float
    witnesses: tuple[list[Witness], list[Witness]] = field(default_factory=lambda: ([], []))


def _governing(work: Work | None, into_rows: bool = False) -> Iterator[Work]:
    """A work, and those within it that gave its value."""
    if work is not None:
        yield work
        for part in work.decisive(into_rows):
            yield from _governing(part, into_rows)


class Measure:
    """One code's utilisation or result in its governing row, with any names set to other values."""

    def __init__(self, frame: Frame, row: int, rule: str, sources: list[str], concepts: Mapping[str, str]) -> None:
        """`sources` are a result's name, or an effect and a resistance. `concepts` maps names to their concept."""
        self.frame, self.row, self.concepts = frame, row, concepts
        self.rule, self.sources = rule, sources
        self.unit = unit_of_rule(frame.run.program.rules[rule])
        self.methods = [formula(frame.run.program, source, rule) for source in sources]

    def _child(self, fixed: Fixed) -> Frame:
        columns = {name: (np.float64(value), 0) for name, value in fixed.items()}
        return Frame(self.frame.run, self.frame, np.array([self.row]), dict(columns))

    def sides(self, fixed: Fixed) -> list[float]:
        child = self._child(fixed)
        with np.errstate(all="ignore"):
            columns = [cell(method.evaluate(child, None)) for method in self.methods]
        return [float("nan") if gap else float(value) for value, gap in columns]

    def __call__(self, fixed: Fixed) -> float:
        value, *divisor = self.sides(fixed)
        return (value / divisor[0] if divisor[0] else float("nan")) if divisor else value

    def names_of(self, concept: str) -> list[str]:
        return [name for name, meant in self.concepts.items() if meant == concept]

    def witnesses(self, fixed: Fixed, into_rows: bool = False) -> dict[str, list[Witness]]:
        """By concept, the values that led to the answer, nearest to it first."""
        tracer, child = tracer_for(self.frame.run), self._child(fixed)
        with np.errstate(all="ignore"):
            pending = deque(tracer.work(method, child, 0, "number") for method in self.methods)
        found: dict[str, list[Witness]] = {}
        seen: set[int] = set()
        while pending:
            for work in _governing(pending.popleft(), into_rows):
                for number in (number for number in work.operands.values() if number not in seen):
                    seen.add(number)
                    step = tracer.steps[number]
                    if step.name in self.concepts and step.number is not None:
                        found.setdefault(self.concepts[step.name], []).append(_witness(step, step.number, tracer))
                    pending += [step.work] if step.work else []
        return found


def _with_constants(source: str, program: Program) -> str:
    """A threshold that has a name of its own is shown as the number that it is."""

    def written(name: re.Match[str]) -> str:
        if name[0] in names(parse(source)) and name[0] in program.with_role(Definition.ROLE):
            body = program.clause(Definition, name[0]).body
            if isinstance(body, Formula) and parse(body.formula).op == "number":
                return body.formula
        return name[0]

    return re.sub(r"(?<![\w.\"])[A-Za-z]\w*", written, source)


def _witness(step: Step, value: float, tracer: Tracer) -> Witness:
    """Looks through steps that only pass another value on."""
    source, program = step, tracer.run.program
    while True:
        telling = (FormulaWork, DepthWork, TableWork, AggregateWork, IntegralWork)
        work = next((work for work in _governing(source.work) if isinstance(work, telling)), None)
        if isinstance(work, TableWork):
            return Witness(step.name, value, source.name, table=work.name)
        if not isinstance(work, FormulaWork | DepthWork):
            return Witness(step.name, value, source.name)
        if parse(work.formula).op != "name":
            return Witness(step.name, value, source.name, formula=_with_constants(work.formula, program))
        following = tracer.steps[work.operands[work.formula]]
        # A clause of a norm says more than the statics that it hands its work to.
        if following.work is None or program.rules[following.name]["source"] == "statics":
            return Witness(step.name, value, source.name)
        source = following


def without_safety(measure: Measure, concepts: Mapping[str, Concept]) -> Fixed:
    return {name: 1.0 for name, concept in measure.concepts.items() if concepts[concept].get("safety")}


class _Walk:
    """One code on its way to the other."""

    def __init__(self, measure: Measure) -> None:
        self.measure, self.fixed = measure, dict[str, float]()
        self.value = measure(self.fixed)

    def set(self, values: Fixed) -> float:
        """The factor by which these values had raised the answer. Values that leave it undefined are not set."""
        value = self.measure(self.fixed | values) if values else self.value
        if not (isfinite(value) and value > 0):
            return 1.0
        factor, self.value, self.fixed = self.value / value, value, self.fixed | values
        return factor


def _distinct(witnesses: list[Witness]) -> list[Witness]:
    return list({(witness.rule, witness.value): witness for witness in witnesses if witness.value != 1}.values())


class Witnesses:
    """The values of a concept's names for one element. What varies with depth is taken at the concept's `at_depth`."""

    def __init__(self, run: Run, used: Iterable[str], meanings: Mapping[str, str]) -> None:
        self.run, self.tracer = run, tracer_for(run)
        self.names: dict[str, list[str]] = {}
        for name in (name for name in used if name in meanings):
            self.names.setdefault(meanings[name], []).append(name)

    def of(self, key: str, concept: Concept) -> list[Witness]:
        with np.errstate(all="ignore"):
            found = filter(None, (self._one(name, concept.get("at_depth")) for name in self.names.get(key, [])))
            return list({witness.value: witness for witness in found}.values())[:MAX_WITNESSES]

    def _one(self, name: str, at_depth: str | None) -> Witness | None:
        program, frame, depth = self.run.program, self.run.root, None
        if rows := program.reads[name] & program.needs_rows:
            if not at_depth or rows & ~(program.bits[DEPTH] | program.bits[LAYERS]):
                return None
            value, gap = cell(formula(program, at_depth, name).evaluate(frame, None))
            if gap:
                return None
            depth = float(value)
            frame = ground.at_depths(frame, frame.absolute(None), np.array([depth]))
        step = self.tracer.steps[self.tracer.step(frame, 0, name)]
        return None if step.number is None else replace(_witness(step, step.number, self.tracer), depth=depth)


def attribute(base: Measure, other: Measure, concepts: Mapping[str, Concept]) -> list[Share]:
    """Why `other` differs from `base`. Both must give a positive number."""
    measures, walks, shares = (base, other), (_Walk(base), _Walk(other)), []
    used = [measure.witnesses({}, into_rows=True) for measure in measures]
    for key in (key for key, concept in concepts.items() if concept.get("safety")):
        raised = [walk.set(dict.fromkeys(walk.measure.names_of(key), 1.0)) for walk in walks]
        listed = [_distinct(found.get(key, [])) for found in used]
        shares.append(Share(key, raised[1] / raised[0], (listed[0], listed[1])))
    used = [walk.measure.witnesses(walk.fixed) for walk in walks]
    for key, concept in concepts.items():
        theirs, ours = (found.get(key, [])[:1] for found in used)
        if concept.get("safety") or concept.get("whole_clause") or not (theirs or ours):
            continue
        if theirs and ours:
            factor = walks[1].set({ours[0].name: theirs[0].value})
        elif "neutral" in concept:
            raised = [
                walk.set({w.name: concept["neutral"] for w in side})
                for walk, side in zip(walks, (theirs, ours), strict=True)
            ]
            factor = raised[1] / raised[0]
        else:
            continue
        shares.append(Share(key, factor, (theirs, ours)))
    return [*shares, *_by_side(walks)]


def _by_side(walks: tuple[_Walk, _Walk]) -> list[Share]:
    """What is left of two utilisations lies in the formulas of their effects and of their resistances."""
    rest = walks[1].value / walks[0].value
    sides = [walk.measure.sides(walk.fixed) for walk in walks]
    units = {walk.measure.unit for walk in walks}
    if len(sides[0]) < 2 or len(units) > 1 or not all(value > 0 for side in sides for value in side):
        return [Share(REMAINDER, rest)]
    ratios = sides[1][0] / sides[0][0], sides[0][1] / sides[1][1]
    if (ratios[0] - 1) * (ratios[1] - 1) < 0 and abs(rest - 1) < NEGLIGIBLE:  # the same ratio, arranged in another way
        return [Share(REMAINDER, rest)]
    found = []
    for i, key in enumerate((EFFECT, RESISTANCE)):
        old, new = (
            Witness("", side[i], w.measure.rule, w.measure.sources[i]) for w, side in zip(walks, sides, strict=True)
        )
        found.append(Share(key, ratios[i], ([old], [new])))
    return found
