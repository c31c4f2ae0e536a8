"""Which inputs matter: those that a code's rules name at all, and those that they asked for in this project."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import cast

from normcheck.base.problems import Path
from normcheck.base.texts import pick
from normcheck.engine.assessment import Assessment
from normcheck.engine.columns import Cause
from normcheck.engine.methods import program_for
from normcheck.project.declaration import Written
from normcheck.rulebook.book import Book
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.check import Analysis
from normcheck.web.entries import Entry

_PROSE = {"de", "en", "clause", "unit", "symbol", "file", "edition", "source", "role", "id"}


def _words(content: object) -> Iterator[str]:
    if isinstance(content, str):
        yield from re.findall(r"\w+", content)
    elif isinstance(content, dict):
        yield from (word for key, inner in content.items() if key not in _PROSE for word in _words(inner))
    elif isinstance(content, list):
        yield from (word for inner in content for word in _words(inner))


def named_inputs(book: Book, kind: str) -> set[Path]:
    """As paths without the places in lists."""
    program = program_for(book, kind)
    if "named inputs" not in program.memo:
        owners = {"element": (book["vocabulary"]["elements"][kind]["key"],), "facts": ("facts",)}
        owners |= {"profile": ("profiles",)}
        named = {*_words(list(program.rules.values())), LAYER_BOTTOM, WATER_TABLE}
        paths = [
            (*owners.get(slot["owner"], ("profiles", LAYERS)), *slot["path"])
            for name, slot in program.scope["inputs"].items()
            if name in named
        ]
        program.memo["named inputs"] = {path[:n] for path in paths for n in range(1, len(path) + 1)}
    return cast(set[Path], program.memo["named inputs"])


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


@dataclass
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
