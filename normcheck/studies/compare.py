"""One project under several codes, side by side, with the reasons why they differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle
from math import isclose, isfinite, log, prod
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from normcheck.base.problems import InputError, problem
from normcheck.base.progress import counted
from normcheck.base.texts import Text
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.engine.attribution import REMAINDER, Measure, Share, Witness, Witnesses, attribute, without_safety
from normcheck.engine.checks import FAIL, NOT_NEEDED, PASS
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.engine.program import Program
from normcheck.engine.trace import Value
from normcheck.rulebook.concepts import concept_of
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.library import Folders, load_library
from normcheck.rulebook.schema import Concept, Library
from normcheck.studies.allowance import Allowance, allowance
from normcheck.studies.check import MOST_TRACED, Analysis, ProjectSource, assess, open_under, worst
from normcheck.studies.exchange import Exchange

SMALLEST_SHARE = 0.001
Finding = TypeVar("Finding")


class Part(NamedTuple):
    """A check in one combination of a design approach."""

    word: str
    label: Text
    utilisation: float | None
    status: str


@dataclass
class Difference:
    base: str
    code: str
    ratio: float
    shares: list[Share]  # the largest first


@dataclass
class Standing:
    """One check under one code. Characteristic values are those of the governing row with every safety factor at 1."""

    finding: CheckFinding
    effect_k: float | None = None
    resistance_k: float | None = None
    load_factor: float | None = None
    parts: list[Part] = field(default_factory=list)

    @property
    def safety(self) -> float | None:
        """What the design has."""
        return self.resistance_k / self.effect_k if self.resistance_k and self.effect_k else None

    @property
    def safety_demanded(self) -> float | None:
        """What the code's factors add up to here."""
        return self.safety * self.finding.utilisation if self.safety and self.finding.utilisation else None


@dataclass
class Topic(Generic[Finding]):
    """A check or a result. A code that is not among `by_code` has no rule for it."""

    id: str
    title: Text
    unit: str
    by_code: dict[str, Finding] = field(default_factory=dict)
    differences: list[Difference] = field(default_factory=list)


@dataclass
class ComparedElement:
    assessments: dict[str, Assessment]
    checks: list[Topic[Standing]]
    results: list[Topic[Value]]
    allowances: dict[str, Allowance]

    @property
    def first(self) -> Assessment:
        return next(iter(self.assessments.values()))


@dataclass
class Comparison:
    """A column is a code, or a code in one stage. Its name is the code's id, or `ID@STAGE` if two share that."""

    analyses: dict[str, Analysis]  # by column
    whole: dict[str, Analysis]  # by code: the project with all its stages, as its record holds it
    concepts: dict[str, Concept]
    elements: list[ComparedElement]

    @property
    def verdict(self) -> str:
        return worst([analysis.verdict for analysis in self.analyses.values()])


class _Comparer:
    def __init__(self, library: Library, analyses: dict[str, Analysis]) -> None:
        self.library, self.analyses = library, analyses
        self.concepts: dict[str, Concept] = dict(library["concepts"])
        self._names: dict[Program, dict[str, str]] = {}
        self._witnesses: dict[Assessment, Witnesses] = {}
        self._exchanges: dict[tuple[str, str, str], Exchange] = {}

    def _concepts_of(self, program: Program) -> dict[str, str]:
        if program not in self._names:
            found = {name: concept_of(self.library, clause) for name, clause in program.rules.items()}
            self._names[program] = {name: concept for name, concept in found.items() if concept}
        return self._names[program]

    def _measure(self, assessment: Assessment, finding: CheckFinding) -> Measure | None:
        row, clause = assessment.governing_row(finding.id), assessment.program.clause(Check, finding.rule)
        if row is None or not (finding.utilisation and clause.effect and clause.resistance):
            return None
        return Measure(*row, finding.rule, [clause.effect, clause.resistance], self._concepts_of(assessment.program))

    def _standing(self, assessment: Assessment, finding: CheckFinding, measure: Measure | None) -> Standing:
        standing = Standing(finding, parts=self._parts(assessment, finding))
        if measure is not None and finding.status != "open":
            used = [self.concepts[key] for key in measure.witnesses({}, into_rows=True)]
            has_unit = measure.unit != "1"  # a bare ratio is no resistance
            if has_unit and any(c.get("safety") for c in used) and not any(c.get("built_in") for c in used):
                sides = measure.sides(without_safety(measure, self.concepts))
                if all(map(isfinite, sides)):
                    standing.effect_k, standing.resistance_k = sides
        return standing

    def _parts(self, assessment: Assessment, finding: CheckFinding) -> list[Part]:
        program, meanings = assessment.program, self._concepts_of(assessment.program)
        over = program.clause(Check, finding.rule).axes
        axis = next((name for name in over if name in meanings and self.concepts[meanings[name]].get("apart")), None)
        if (
            axis is None
            or len(options := program.axes[axis].alternatives) < 2
            or finding.status not in ("pass", "fail")
        ):
            return []
        outcome = assessment.outcomes[finding.id]
        if outcome.tried:  # of very many combinations, only those that decide are at hand
            return []
        places, each, parts = outcome.group.frame.on_axis(axis, outcome.group.rows)[1], outcome.each, []
        for i, option in enumerate(options):
            rows = (places == i) & (each.status != NOT_NEEDED)
            if rows.any():
                ratios, failing = each.utilisation[rows], each.status[rows] == FAIL
                has_ratio = np.isfinite(ratios).any() and np.isfinite(ratios[failing]).all()
                ratio = float(np.nanmax(ratios)) if has_ratio else None
                status = "fail" if failing.any() else "pass" if (each.status[rows] == PASS).all() else "open"
                parts.append(Part(option.word, dict(option.label), ratio, status))
        return parts

    def _exchanged(self, codes: tuple[str, str], of: Mapping[str, Assessment], key: str) -> list[Share] | None:
        """The shares of a result that rests on concepts whose clauses are exchanged whole; else None."""
        sides = [of[code] for code in codes]
        values = [side.results.get(key) for side in sides]
        if not (isinstance(values[0], float) and isinstance(values[1], float) and min(values[0], values[1]) > 0):
            return None
        if isclose(values[0], values[1]):
            return []
        base, other = (side.program for side in sides)
        meanings, name = (self._concepts_of(base), self._concepts_of(other)), sides[1].reported[key]
        whole = (read for read, concept in meanings[1].items() if self.concepts[concept].get("whole_clause"))
        if not any(other.reads[name] & other.bits[read] for read in whole) and not self._reads_neighbours(other, name):
            return None
        if (*codes, other.kind) not in self._exchanges:
            first, second = (self.analyses[code].project for code in codes)
            elements = (first.elements if first.stage != second.stage else second.elements, second.elements)
            self._exchanges[*codes, other.kind] = Exchange((base, other), elements, meanings, self.concepts)
        factors, end = self._exchanges[*codes, other.kind].factors(sides[1].element.id, name, values[1])
        shares = []
        for concept, factor in factors.items():
            is_shown = concept in self.concepts and abs(log(factor)) > SMALLEST_SHARE
            old, new = (self._witnesses_of(side, concept) if is_shown else [] for side in sides)
            shares.append(Share(concept, factor, (old, new)))
        return [*shares, Share(REMAINDER, end / values[0])]

    def _witnesses_of(self, assessment: Assessment, concept: str) -> list[Witness]:
        if assessment not in self._witnesses:
            meanings = self._concepts_of(assessment.program)
            self._witnesses[assessment] = Witnesses(assessment.run, assessment.evaluated, meanings)
        return self._witnesses[assessment].of(concept, self.concepts[concept])

    @staticmethod
    def _reads_neighbours(program: Program, name: str) -> bool:
        return any(axis.others and program.reads[name] & program.bits[key] for key, axis in program.axes.items())

    def _differences(
        self, key: str, measures: dict[str, Measure], values: Mapping[str, float], of: Mapping[str, Assessment]
    ) -> list[Difference]:
        """Each code against the first that has a number. A check on a result is explained as that result is."""
        found = []
        base, *others = measures
        for code in others:
            ratio, shares = values[code] / values[base], self._exchanged((base, code), of, key)
            if shares is None or abs(log(prod(share.factor for share in shares) / ratio)) > SMALLEST_SHARE:
                shares = attribute(measures[base], measures[code], self.concepts)
            notable = [share for share in shares if abs(log(share.factor)) > SMALLEST_SHARE]
            if any(share.concept != REMAINDER for share in notable) or abs(log(ratio)) > SMALLEST_SHARE:
                found.append(Difference(base, code, ratio, sorted(notable, key=lambda s: -abs(log(s.factor)))))
        return found

    def checks(self, assessments: dict[str, Assessment], allowed: dict[str, Allowance]) -> list[Topic[Standing]]:
        topics: dict[str, Topic[Standing]] = {}
        measures: dict[str, dict[str, Measure]] = {}
        for code, assessment in assessments.items():
            for finding in assessment.checks:
                clause = assessment.program.clause(Check, finding.rule)
                topic = topics.setdefault(finding.id, Topic(finding.id, dict(clause.title), "1"))
                if topic.unit == "1":  # a code that only waives the check has no unit for it
                    topic.unit = clause.unit
                measure = self._measure(assessment, finding)
                topic.by_code[code] = self._standing(assessment, finding, measure)
                topic.by_code[code].load_factor = allowed[code].by_check.get(finding.id) if code in allowed else None
                if measure is not None:
                    measures.setdefault(finding.id, {})[code] = measure
        for name, by_code in measures.items():
            ratios = {code: topics[name].by_code[code].finding.utilisation or 0 for code in by_code}
            topics[name].differences = self._differences(name, by_code, ratios, assessments)
        return [topic for topic in topics.values() if any(each.finding.needed for each in topic.by_code.values())]

    def results(self, assessments: dict[str, Assessment]) -> list[Topic[Value]]:
        topics: dict[str, Topic[Value]] = {}
        measures: dict[str, dict[str, Measure]] = {}
        values: dict[str, dict[str, float]] = {}
        for code, assessment in assessments.items():
            for key, value in assessment.results.items():
                name, program = assessment.reported[key], assessment.program
                topics.setdefault(key, Topic(key, program.label(name), program.unit(name))).by_code[code] = value
                if isinstance(value, float) and isfinite(value) and value > 0:
                    measure = Measure(assessment.run.root, 0, name, [name], self._concepts_of(program))
                    measures.setdefault(key, {})[code], values.setdefault(key, {})[code] = measure, value
        for key, by_code in measures.items():
            found = self._differences(key, by_code, values[key], assessments)
            topics[key].differences = [each for each in found if any(share.concept for share in each.shares)]
        return [topic for topic in topics.values() if any(value is not None for value in topic.by_code.values())]


def compare_codes(
    source: ProjectSource,
    codes: Sequence[str],
    rules: Folders = (),
    stages: Sequence[str] = (),
) -> Comparison:
    """`stages` names one stage for all codes, or one for each. Without it all are checked, and the last is shown."""
    if len(stages) not in (0, 1, len(codes)):
        raise InputError(problem("compare.stage_count"))
    if len(codes) < 2:
        raise InputError(problem("compare.two_codes"))
    project, books = open_under(source, codes, rules)
    by_id = {book["code"]["id"]: book for book in books}
    columns = list(dict.fromkeys(zip((book["code"]["id"] for book in books), cycle(stages or [""]))))
    if len(columns) < 2:
        raise InputError(problem("compare.two_codes"))
    whole = {code: assess(project, book) for code, book in by_id.items()}
    analyses = {
        code if len(columns) == len(whole) else f"{code}@{stage}": whole[code].in_stage(stage) if stage else whole[code]
        for code, stage in columns
    }
    assessed: dict[str, dict[str, Assessment]] = {}
    scanned: dict[tuple[str, str], Run] = {}
    for column, analysis in analyses.items():
        runs = start_runs(analysis.book, analysis.project.elements, keep=False)
        for assessment, run in zip(analysis.assessments, runs, strict=True):
            assessed.setdefault(run.element.id, {})[column], scanned[run.element.id, column] = assessment, run
    comparer, elements = _Comparer(load_library(rules), analyses), list[ComparedElement]()
    for name, assessments in counted(assessed.items(), "compare"):
        for assessment in assessments.values() if len(assessed) <= MOST_TRACED else ():
            _ = assessment.tree  # before the comparison computes more, so that a record stays the same
        allowed = {
            column: found for column in assessments if (found := allowance(scanned[name, column], len(assessed)))
        }
        checks = comparer.checks(assessments, allowed)
        elements.append(ComparedElement(assessments, checks, comparer.results(assessments), allowed))
    return Comparison(analyses, whole, comparer.concepts, elements)
