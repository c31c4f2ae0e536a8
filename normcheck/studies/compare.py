"""One project under several codes, side by side, with the reasons why they differ."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import cycle
from math import isfinite, log
from typing import Any

from normcheck.base.problems import InputError, problem
from normcheck.base.progress import counted
from normcheck.base.texts import Text
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.engine.attribution import REMAINDER, Measure, Share, attribute, without_safety
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.rulebook.concepts import concept_of
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.library import Folders, load_library
from normcheck.rulebook.schema import Concept, Library
from normcheck.studies.allowance import Allowance, allowance
from normcheck.studies.check import Analysis, ProjectSource, assess, open_under, worst

SMALLEST_SHARE = 0.001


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

    @property
    def safety(self) -> float | None:
        """What the design has."""
        return self.resistance_k / self.effect_k if self.resistance_k and self.effect_k else None

    @property
    def safety_demanded(self) -> float | None:
        """What the code's factors add up to here."""
        return self.safety * self.finding.utilisation if self.safety and self.finding.utilisation else None


@dataclass
class Topic:
    """A check or a result. A code that is not among `by_code` does not regulate it."""

    id: str
    title: Text
    unit: str
    by_code: dict[str, Any] = field(default_factory=dict)
    differences: list[Difference] = field(default_factory=list)


@dataclass
class ComparedElement:
    assessments: dict[str, Assessment]
    checks: list[Topic]
    results: list[Topic]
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
    def __init__(self, library: Library) -> None:
        self.library = library
        self.concepts: dict[str, Concept] = dict(library["concepts"])
        self._names: dict[int, dict[str, str]] = {}

    def _concepts_of(self, assessment: Assessment) -> dict[str, str]:
        program = assessment.program
        if id(program) not in self._names:
            found = {name: concept_of(self.library, clause) for name, clause in program.rules.items()}
            self._names[id(program)] = {name: concept for name, concept in found.items() if concept}
        return self._names[id(program)]

    def _measure(self, assessment: Assessment, finding: CheckFinding) -> Measure | None:
        row, clause = assessment.governing_row(finding.id), assessment.program.clause(Check, finding.rule)
        if row is None or not (finding.utilisation and clause.effect and clause.resistance):
            return None
        return Measure(*row, finding.rule, [clause.effect, clause.resistance], self._concepts_of(assessment))

    def _standing(self, finding: CheckFinding, measure: Measure | None, factors: dict[str, float]) -> Standing:
        standing = Standing(finding, load_factor=factors.get(finding.id))
        if measure is not None and finding.status != "open":
            has_unit = "unit" in measure.frame.run.program.rules[finding.rule]  # a bare ratio is no resistance
            used = [self.concepts[key] for key in measure.witnesses({}, into_rows=True)]
            if has_unit and any(c.get("safety") for c in used) and not any(c.get("built_in") for c in used):
                sides = measure.sides(without_safety(measure, self.concepts))
                if all(map(isfinite, sides)):
                    standing.effect_k, standing.resistance_k = sides
        return standing

    def _differences(self, measures: dict[str, Measure], values: dict[str, float]) -> list[Difference]:
        """Each code against the first that has a number."""
        found = []
        for code in list(measures)[1:]:
            base = next(iter(measures))
            shares = attribute(measures[base], measures[code], self.concepts)
            notable = sorted(
                (s for s in shares if abs(log(s.factor)) > SMALLEST_SHARE), key=lambda s: -abs(log(s.factor))
            )
            if (
                any(share.concept != REMAINDER for share in notable)
                or abs(log(values[code] / values[base])) > SMALLEST_SHARE
            ):
                found.append(Difference(base, code, values[code] / values[base], notable))
        return found

    def checks(self, assessments: dict[str, Assessment], factors: dict[str, dict[str, float]]) -> list[Topic]:
        topics: dict[str, Topic] = {}
        measures: dict[str, dict[str, Measure]] = {}
        for code, assessment in assessments.items():
            for finding in assessment.checks:
                clause: Any = assessment.program.rules[finding.rule]
                topic = topics.setdefault(finding.id, Topic(finding.id, clause["title"], "1"))
                if topic.unit == "1":  # a code that only waives the check has no unit for it
                    topic.unit = clause.get("unit", "1")
                measure = self._measure(assessment, finding)
                topic.by_code[code] = self._standing(finding, measure, factors.get(code, {}))
                if measure is not None:
                    measures.setdefault(finding.id, {})[code] = measure
        for name, by_code in measures.items():
            ratios = {code: topics[name].by_code[code].finding.utilisation for code in by_code}
            topics[name].differences = self._differences(by_code, ratios)
        return [topic for topic in topics.values() if any(each.finding.needed for each in topic.by_code.values())]

    def results(self, assessments: dict[str, Assessment]) -> list[Topic]:
        topics: dict[str, Topic] = {}
        measures: dict[str, dict[str, Measure]] = {}
        for code, assessment in assessments.items():
            for key, value in assessment.results.items():
                name, program = assessment.reported[key], assessment.program
                topics.setdefault(key, Topic(key, program.label(name), program.unit(name))).by_code[code] = value
                if isinstance(value, float) and isfinite(value) and value > 0:
                    measure = Measure(assessment.run.root, 0, name, [name], self._concepts_of(assessment))
                    measures.setdefault(key, {})[code] = measure
        for key, by_code in measures.items():
            found = self._differences(by_code, topics[key].by_code)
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
    comparer, elements = _Comparer(load_library(rules)), list[ComparedElement]()
    for name, assessments in counted(assessed.items(), "compare"):
        for assessment in assessments.values():
            _ = assessment.tree  # before the comparison computes more, so that a record stays the same
        allowed = {column: found for column in assessments if (found := allowance(scanned[name, column]))}
        checks = comparer.checks(assessments, {column: found.by_check for column, found in allowed.items()})
        elements.append(ComparedElement(assessments, checks, comparer.results(assessments), allowed))
    return Comparison(analyses, whole, comparer.concepts, elements)
