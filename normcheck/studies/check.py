"""A project read, held against one code's rules, and assessed stage by stage. `analyse` is the way in."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from pathlib import Path

from normcheck.base import yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import both, suggestion
from normcheck.engine.assessment import Assessment
from normcheck.engine.cohorts import Watch, assess_all, refusals_of_all
from normcheck.engine.methods import start_runs
from normcheck.project.reader import Project, read_project, read_tree
from normcheck.project.submitted import read_submitted
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.library import Folders, read_sources
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.vocabulary import element_inputs

ProjectSource = str | os.PathLike[str] | Mapping[str, object]
MOST_TRACED = 3  # elements in a record; a building's traces would take minutes, and follow from it anyway
EXIT_STATUS = {"pass": 0, "fail": 1, "open": 3}


def worst(verdicts: list[str]) -> str:
    return "fail" if "fail" in verdicts else "pass" if set(verdicts) == {"pass"} else "open"


@struct
class Stage:
    id: str
    analysis: "Analysis"


@struct
class Analysis:
    """With stages, `project` and `assessments` are the last stage's, and the verdict is the worst of all."""

    book: Book
    project: Project
    assessments: list[Assessment]
    stages: list[Stage] = field(default_factory=list)

    @property
    def of_all_stages(self) -> list[Assessment]:
        return [each for stage in self.stages for each in stage.analysis.assessments] or self.assessments

    @property
    def verdict(self) -> str:
        return worst([assessment.verdict for assessment in self.of_all_stages])

    @property
    def category(self) -> int | None:
        return max((found["value"] for each in self.of_all_stages if (found := each.category)), default=None)

    def in_stage(self, name: str) -> "Analysis":
        by_id = {stage.id: stage.analysis for stage in self.stages}
        return by_id[known_stage(self.project, name)]


def analyse(source: ProjectSource, code: str | None = None, rules: Folders = ()) -> Analysis:
    """Without `code`, under the one that the project names, or else the default."""
    project, (book,) = open_under(source, [code], rules)
    return assess(project, book)


def assess_element(project: Project, book: Book, element: str, stage: str | None = None) -> Assessment:
    """Without `stage`, in the last stage in which the element exists."""
    analysis = assess(project, book, only=project.element(element).id)
    found = analysis.of_all_stages if stage is None else analysis.in_stage(stage).assessments
    if not found:
        others = ", ".join(each.id for each in analysis.stages if each.analysis.assessments)
        names = {"name": shorten(element), "stage": shorten(stage or ""), "stages": shorten(others)}
        raise InputError(problem("project.not_in_stage", project.file, **names))
    return found[-1]


def open_under(source: ProjectSource, codes: Sequence[str | None], rules: Folders = ()) -> tuple[Project, list[Book]]:
    """The project, and the rules of each code. None stands for the project's own code."""
    try:
        books = [load_book(code, rules) for code in codes]
    except InputError as error:
        raise InputError([*error.problems, *_faults_under_any_rules(source, rules)]) from None
    project = open_project(source, books[0])
    books = [own_book(project, book, rules) if code is None else book for code, book in zip(codes, books, strict=True)]
    refuse_without_required_rules(project, books)
    return project, books


def _faults_under_any_rules(source: ProjectSource, rules: Folders) -> list[Problem]:
    """The project's faults, where the user's rules cannot be loaded. What they mention, they may declare otherwise."""
    try:
        own = b" ".join(each.content for each in read_sources(rules).files if each.layer)
    except InputError:
        own = b""
    words = set(re.findall(r"\w+(?= *:)|(?<=key: )\w+", own.decode(errors="replace")))
    try:
        open_project(source, load_book())
    except InputError as error:
        keys = ([part for part in each.path if isinstance(part, str)][-1:] for each in error.problems)
        return [each for each, key in zip(error.problems, keys, strict=True) if words.isdisjoint(key)]
    return []


def open_project(source: ProjectSource, book: Book) -> Project:
    if isinstance(source, Mapping):
        return read_tree(yamltree.from_plain(dict(source)), "", book["vocabulary"])
    return read_project(Path(source), book["vocabulary"])


def own_book(project: Project, default: Book, rules: Folders) -> Book:
    if project.code in (None, default["code"]["id"]):
        return default
    try:
        return load_book(project.code, rules)
    except InputError as error:
        found = [each if each.file else project.fault_at("code", each.text) for each in error.problems]
        raise InputError([*found, *_lacking_rules(project, [default]).problems]) from None


def refuse_without_required_rules(project: Project, books: Sequence[Book]) -> None:
    """Where codes are compared, an office's rules belong to one of them only."""
    if (error := _lacking_rules(project, books)).problems:
        raise error


def _lacking_rules(project: Project, books: Sequence[Book]) -> InputError:
    codes = ", ".join(book["code"]["id"] for book in books)
    return InputError(
        project.fault_at("requires_rules", both("project.rules_not_in_force", name=shorten(name), code=codes))
        for name in project.requires_rules
        if not any(name in book["editions"] or edition_today(name) in book["editions"] for book in books)
    )


def known_stage(project: Project, name: str) -> str:
    if name not in project.stages:
        key = "project.unknown_stage" if project.stages else "project.no_stages"
        raise InputError(problem(key, project.file, name=shorten(name), hint=suggestion(name, project.stages)))
    return name


def stages_of(project: Project, book: Book) -> list[Project]:
    """The project as it stands in each stage; itself alone if it has none."""
    return [project.in_stage(stage, book["vocabulary"]) for stage in project.stages] or [project]


def assess(
    project: Project,
    book: Book,
    *,
    only: str | None = None,
    earlier: Analysis | None = None,
    watch: Watch | None = None,
) -> Analysis:
    """With `only`, just that element is assessed, among its neighbours. With the analysis from before an edit, only the
    elements that the edit touches are."""
    before = (
        {each.project.stage: each.assessments for each in [*(it.analysis for it in earlier.stages), earlier]}
        if earlier
        else {}
    )
    refuse_impossible(project, book)
    analyses: list[Analysis] = []
    for state in stages_of(project, book):
        if analyses:
            _supply_earlier_results(state, analyses[-1])
        runs = start_runs(book, state.elements)
        if problems := [found for run in runs for found in read_submitted(run, project.file).problems]:
            raise InputError(map(project.placed, problems))
        chosen = [run for run in runs if only in (None, run.element.id)]
        analyses.append(Analysis(book, state, assess_all(runs, chosen, before.get(state.stage, ()), watch)))
    return replace(analyses[-1], stages=[Stage(*pair) for pair in zip(project.stages, analyses, strict=False)])


def refuse_impossible(project: Project, book: Book) -> None:
    """The faults that only the rules can see."""
    sites = (start_runs(book, state.elements, keep=False) for state in stages_of(project, book))
    if problems := [found for runs in sites for found in refusals_of_all(runs, project.file)]:
        raise InputError(map(project.placed, problems))


def earlier_inputs(book: Book, kind: str) -> dict[str, str]:
    """The inputs that take a result of the stage before, each with that result's key."""
    supplied = {key: spec.get("supplied", "") for key, spec in element_inputs(book["vocabulary"], kind).items()}
    return {key: source.removeprefix("earlier.") for key, source in supplied.items() if source.startswith("earlier.")}


def _supply_earlier_results(state: Project, before: Analysis) -> None:
    """What did not exist before starts from 0. A result that was not known stays unknown."""
    results = {each.element.id: each.results for each in before.assessments}
    for element in state.elements:
        for key, result in earlier_inputs(before.book, element.kind).items():
            value = results[element.id].get(result) if element.id in results else 0.0
            if value is not None:
                element.record.values[key] = value


def cited_editions(book: Book, assessments: list[Assessment]) -> list[str]:
    """The editions whose clauses were used, leaving out those that hold only what is true under every norm."""
    rules = (assessment.program.rules[key] for assessment in assessments for key in assessment.used)
    used = {rule["edition"] for rule in rules if rule["source"] in ("text", "secondary") or rule.get("clause")}
    used |= {book["editions"][key].get("amends", key) for key in used}
    return [key for key, edition in book["editions"].items() if edition["own"] or key in used]
