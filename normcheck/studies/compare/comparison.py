"""One project under several codes, side by side, with the reasons why they differ."""

from collections.abc import Callable, Sequence
from itertools import cycle
from math import isfinite

from normcheck.base.problems import InputError, problem
from normcheck.base.progress import counted
from normcheck.engine import neighbours
from normcheck.engine.assessment import Assessment
from normcheck.engine.attribution import Measure, safety_concepts
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import Program, once
from normcheck.engine.survey import Survey
from normcheck.engine.trace import Value
from normcheck.rulebook.book import Book
from normcheck.rulebook.cache import cached
from normcheck.rulebook.concepts import concept_of
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.library import Folders, library_of
from normcheck.rulebook.schema import Concept
from normcheck.studies.check import MOST_TRACED, Analysis, ProjectSource, assess, open_under
from normcheck.studies.compare.allowance import Allowance, allowances
from normcheck.studies.compare.differences import Difference, Explainer, Number
from normcheck.studies.compare.surveyed import Surveyed
from normcheck.studies.compare.topics import ComparedElement, Comparison, Finding, Standing, Topic

MOST_EXPLAINED = 3  # of more elements, only the worst of each kind under each code is explained unasked
_Located = tuple[float, tuple[Frame, int], str, list[str]]  # a number, with the place, rule and sources of its measure


def _rests_on_all(number: Number) -> bool:
    program = number.measure.program
    return bool(program.reads_of(*number.measure.sources) & neighbours.results_of_others(program))


@once
def _meanings(program: Program) -> dict[str, str]:
    """By name, its concept."""

    def build() -> dict[str, str]:
        library = library_of(program.book["sources"])
        return {name: concept for name, clause in program.rules.items() if (concept := concept_of(library, clause))}

    return cached(f"meanings {program.kind} {program.book['digest']}", build)


class _Comparer:
    def __init__(self, books: Sequence[Book]) -> None:
        sources = books[0]["sources"]
        declared = cached(f"concepts {sources.digest}", lambda: library_of(sources)["concepts"])
        self.concepts: dict[str, Concept] = dict(declared)
        self._surveyed: dict[Run, Surveyed] = {}
        self._seats: dict[Assessment, tuple[Surveyed, int]] = {}
        self._allowed: dict[Assessment, Allowance] = {}

    def watch(self, assessment: Assessment, survey: Survey, row: int) -> None:
        if survey.run not in self._surveyed:
            self._surveyed[survey.run] = Surveyed(survey, _meanings(assessment.program), self.concepts)
        self._seats[assessment] = self._surveyed[survey.run], row

    def find_allowances(self, analyses: Sequence[Analysis], among: int) -> None:
        together: dict[Surveyed, list[Assessment]] = {}
        for assessment in (each for analysis in analyses for each in analysis.assessments):
            together.setdefault(self._seats[assessment][0], []).append(assessment)
        for surveyed, members in counted(together.items(), "compare"):
            found = allowances(surveyed.run, surveyed.start, [each.run for each in members], among)
            self._allowed |= {each: allowed for each, allowed in zip(members, found, strict=True) if allowed}

    def side_by_side(self, assessments: dict[str, Assessment]) -> ComparedElement:
        checks: dict[str, Topic[Standing]] = {}
        results: dict[str, Topic[Value]] = {}
        allowed = {code: self._allowed[each] for code, each in assessments.items() if each in self._allowed}
        for code, assessment in assessments.items():
            program, (surveyed, row) = assessment.program, self._seats[assessment]
            for finding in assessment.checks:
                clause = program.clause(Check, finding.rule)
                topic = checks.setdefault(finding.id, Topic(finding.id, dict(clause.title), "1"))
                if topic.unit == "1":  # a code that only waives the check has no unit for it
                    topic.unit = clause.unit
                standing = topic.by_code[code] = Standing(finding)
                standing.load_factor = allowed[code].by_check.get(finding.id) if code in allowed else None
                if finding.id in surveyed.parts and finding.status in ("pass", "fail"):
                    standing.parts = surveyed.parts[finding.id][row]
            for key, value in assessment.results.items():
                name = assessment.reported[key]
                results.setdefault(key, Topic(key, program.label(name), program.unit(name))).by_code[code] = value
        needed = [topic for topic in checks.values() if any(each.finding.needed for each in topic.by_code.values())]
        known = [topic for topic in results.values() if any(value is not None for value in topic.by_code.values())]
        return ComparedElement(assessments, needed, known, allowed)

    def explain(self, explainer: Explainer, elements: Sequence[ComparedElement], *, all_of_it: bool) -> None:
        """Unless `all_of_it`, only what a check limits. A distortion must also govern: it takes the whole building."""
        governing = {topic.id for each in elements for code in each.assessments if (topic := each.governing(code))}

        def differences(key: str, numbers: list[list[Number]]) -> list[list[Difference]]:
            waits = not all_of_it and key not in governing
            return explainer.differences(key, [[] if waits and any(map(_rests_on_all, it)) else it for it in numbers])

        checks: dict[str, list[tuple[ComparedElement, Topic[Standing]]]] = {}
        results: dict[str, list[tuple[ComparedElement, Topic[Value]]]] = {}
        for element in elements:
            element.is_explained = True
            for check in element.checks:
                checks.setdefault(check.id, []).append((element, check))
            for result in element.results:
                if all_of_it or any(check.id == result.id for check in element.checks):
                    results.setdefault(result.id, []).append((element, result))
        for key, topics in counted(checks.items(), "compare"):
            numbers = self._numbers(topics, self._of_check)
            self._add_characteristic_values([topic for _, topic in topics], numbers)
            for (_, check), found in zip(topics, differences(key, numbers), strict=True):
                check.differences = found
        for key, listed in counted(results.items(), "compare"):
            numbers = self._numbers(listed, self._of_result)
            for (_, result), found in zip(listed, differences(key, numbers), strict=True):
                result.differences = [each for each in found if any(share.concept for share in each.shares)]

    def _of_check(self, assessment: Assessment, key: str, standing: Standing) -> _Located | None:
        finding, (surveyed, row) = standing.finding, self._seats[assessment]
        clause = assessment.program.clause(Check, finding.rule)
        if not (finding.utilisation and clause.effect and clause.resistance):
            return None
        return finding.utilisation, surveyed.governing[key][row], finding.rule, [clause.effect, clause.resistance]

    def _of_result(self, assessment: Assessment, key: str, value: Value) -> _Located | None:
        if not (isinstance(value, float) and isfinite(value) and value > 0):
            return None
        (surveyed, row), name = self._seats[assessment], assessment.reported[key]
        return value, (surveyed.run.root, row), name, [name]

    def _numbers(
        self,
        topics: Sequence[tuple[ComparedElement, Topic[Finding]]],
        locate: Callable[[Assessment, str, Finding], _Located | None],
    ) -> list[list[Number]]:
        """For each element, the columns that have a number. The elements of a column share one measure."""
        measures: dict[tuple[str, Program, str], Measure] = {}
        numbers: list[list[Number]] = [[] for _ in topics]
        for found, (element, topic) in zip(numbers, topics, strict=True):
            for code, finding in topic.by_code.items():
                assessment = element.assessments[code]
                if located := locate(assessment, topic.id, finding):
                    (value, place, rule, sources), program = located, assessment.program
                    new = Measure(program, [], rule, sources, _meanings(program))
                    measure = measures.setdefault((code, program, rule), new)
                    found.append(Number(code, assessment, value, measure, len(measure.places)))
                    measure.places.append(place)
        return numbers

    def _add_characteristic_values(self, topics: list[Topic[Standing]], numbers: list[list[Number]]) -> None:
        sides: dict[int, list[list[float]]] = {}  # by measure
        for topic, number in ((topic, each) for topic, listed in zip(topics, numbers, strict=True) for each in listed):
            standing, measure = topic.by_code[number.column], number.measure
            factors = measure.names_of(safety_concepts(self.concepts))
            if standing.finding.status == "open" or not factors or measure.unit == "1":  # a bare ratio is no resistance
                continue
            used = [self.concepts[key] for key in measure.in_full(self.concepts)[number.place]]
            if any(each.get("safety") for each in used) and not any(each.get("built_in") for each in used):
                if id(measure) not in sides:
                    sides[id(measure)] = measure.sides([dict.fromkeys(factors, 1.0)] * len(measure.places))
                if all(map(isfinite, found := sides[id(measure)][number.place])):
                    standing.effect_k, standing.resistance_k = found


def _worst_of_each_kind(elements: Sequence[ComparedElement]) -> list[ComparedElement]:
    found: dict[tuple[str, str], ComparedElement] = {}
    for element in elements:
        for column, assessment in element.assessments.items():
            rival = found.setdefault((column, assessment.element.kind), element)
            if element.severity(column) > rival.severity(column):
                found[column, assessment.element.kind] = element
    return [element for element in elements if any(element is each for each in found.values())]


def compare_codes(
    source: ProjectSource,
    codes: Sequence[str],
    rules: Folders = (),
    stages: Sequence[str] = (),
    *,
    details: bool = True,
) -> Comparison:
    """`stages` names one stage for all codes, or one for each. Without it all are checked, and the last is shown.

    Without `details`, only the worst elements of a building are explained.
    """
    if len(stages) not in (0, 1, len(codes)):
        raise InputError(problem("compare.stage_count"))
    if len(codes) < 2:
        raise InputError(problem("compare.two_codes"))
    project, books = open_under(source, codes, rules)
    by_id = {book["code"]["id"]: book for book in books}
    columns = list(dict.fromkeys(zip((book["code"]["id"] for book in books), cycle(stages or [""]))))
    if len(columns) < 2:
        raise InputError(problem("compare.two_codes"))
    comparer = _Comparer(books)
    whole = {code: assess(project, book, watch=comparer.watch) for code, book in by_id.items()}
    analyses = {
        code if len(columns) == len(whole) else f"{code}@{stage}": whole[code].in_stage(stage) if stage else whole[code]
        for code, stage in columns
    }
    assessed: dict[str, dict[str, Assessment]] = {}
    for column, analysis in analyses.items():
        for assessment in analysis.assessments:
            assessed.setdefault(assessment.element.id, {})[column] = assessment
    for assessments in assessed.values() if len(assessed) <= MOST_TRACED else ():
        for assessment in assessments.values():
            _ = assessment.tree  # before the comparison computes more, so that a record stays the same
    comparer.find_allowances(list(analyses.values()), len(assessed))
    elements = [comparer.side_by_side(assessments) for assessments in assessed.values()]
    explained = elements if details or len(elements) <= MOST_EXPLAINED else _worst_of_each_kind(elements)
    explainer = Explainer(analyses, comparer.concepts, {each.first.element.id for each in explained})
    comparer.explain(explainer, explained, all_of_it=explained is elements)
    return Comparison(analyses, whole, comparer.concepts, elements)
