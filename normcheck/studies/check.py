"""A project read, held against one code's rules, and assessed."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.base import yamltree
from normcheck.base.problems import InputError
from normcheck.engine.assessment import Assessment, refusals
from normcheck.engine.frames import Run
from normcheck.engine.methods import start_runs
from normcheck.project.reader import Project, read_project, read_tree
from normcheck.project.submitted import read_submitted
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.library import Folders

ProjectSource = str | os.PathLike[str] | Mapping[str, Any]
EXIT_STATUS = {"pass": 0, "fail": 1, "open": 3}


def worst(verdicts: list[str]) -> str:
    return "fail" if "fail" in verdicts else "pass" if set(verdicts) == {"pass"} else "open"


@dataclass
class Analysis:
    book: Book
    project: Project
    assessments: list[Assessment]

    @property
    def verdict(self) -> str:
        return worst([assessment.verdict for assessment in self.assessments])

    @property
    def category(self) -> int | None:
        return max((found["value"] for each in self.assessments if (found := each.category)), default=None)


def cited_editions(book: Book, assessments: list[Assessment]) -> list[str]:
    """The editions whose clauses were used, leaving out those that hold only what is true under every norm."""
    rules = (assessment.program.rules[key] for assessment in assessments for key in assessment.used)
    used = {rule["edition"] for rule in rules if rule["source"] in ("text", "secondary") or rule.get("clause")}
    used |= {book["editions"][key].get("amends", key) for key in used}
    return [key for key, edition in book["editions"].items() if edition["own"] or key in used]


def open_project(source: ProjectSource, book: Book) -> Project:
    if isinstance(source, Mapping):
        return read_tree(yamltree.from_plain(dict(source)), "", book["vocabulary"])
    return read_project(Path(source), book["vocabulary"])


def checked_runs(project: Project, book: Book, *, keep: bool = True) -> list[Run]:
    """One run for each element, once no rule refuses the input."""
    if problems := [
        found for run in start_runs(book, project.elements, keep=False) for found in refusals(run, project.file)
    ]:
        raise InputError(map(project.placed, problems))
    return start_runs(book, project.elements, keep=keep)


def assess(project: Project, book: Book) -> Analysis:
    runs = checked_runs(project, book)
    if problems := [found for run in runs for found in read_submitted(run, project.file).problems]:
        raise InputError(map(project.placed, problems))
    return Analysis(book, project, [Assessment(run) for run in runs])


def analyse(source: ProjectSource, code: str | None = None, rules: Folders = ()) -> Analysis:
    book = load_book(code, rules)
    return assess(open_project(source, book), book)
