"""Which inputs matter: those that a code's rules name at all, and those that they asked for in this project."""

from collections.abc import Iterator
from dataclasses import field

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import pick
from normcheck.engine.assessment import Assessment
from normcheck.engine.columns import Cause
from normcheck.project.declaration import Written
from normcheck.rulebook.book import Book
from normcheck.studies.check import Analysis
from normcheck.studies.named_inputs import named_inputs
from normcheck.web.entries import Entry


def covering_statements(book: Book, root: Entry, elements: Entry, lang: str) -> list[str]:
    """The labels of what is stated for the whole project and read for this kind of element."""
    kinds = (kind for kind, spec in book["vocabulary"]["elements"].items() if (spec["key"],) == elements.path)
    named = {path for kind in kinds for path in named_inputs(book, kind)}
    stated = (entry for entry in root.at("facts").children().values() if entry.filled and entry.path in named)
    return [pick(entry.spec["label"], lang) for entry in stated]


def open_causes(assessment: Assessment) -> Iterator[Cause]:
    for finding in assessment.checks:
        if finding.status == "open" and finding.decides:
            yield from finding.causes


def category_causes(assessment: Assessment) -> Iterator[Cause]:
    for entry in assessment.category["unanswered"] if assessment.category else ():
        yield from entry["causes"]


@struct
class Relevance:
    named: set[Path]
    missing: set[Path] = field(default_factory=set)  # would settle a check that is open
    asked: set[Path] = field(default_factory=set)  # looked for, and done without

    def is_named(self, path: Path) -> bool:
        keys = tuple(key for key in path if isinstance(key, str))
        return (keys[keys.index("facts") :] if "facts" in keys else keys) in self.named


def relevance(book: Book, tree: Written, analysis: Analysis | None) -> Relevance:
    kinds = book["vocabulary"]["elements"]
    present = [kind for kind, spec in kinds.items() if spec["key"] in map(str.casefold, tree)]
    found = Relevance({path for kind in present or kinds for path in named_inputs(book, kind)})
    for assessment in analysis.of_all_stages if analysis else ():
        found.missing |= {tuple(cause.path) for cause in open_causes(assessment) if cause.path}
        found.asked |= {tuple(cause.path) for cause in (*assessment.absent, *category_causes(assessment))}
        found.asked |= {default.path for default in assessment.defaults}
    return found
