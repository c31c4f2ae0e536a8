"""What one running server holds: the rules, the open drafts, and what the rules last found for them."""

import logging
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Problem, problem
from normcheck.project.reader import read_tree
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.library import Folders, library_of, read_sources
from normcheck.rulebook.schema import Library
from normcheck.studies.check import Analysis, assess
from normcheck.web.drafts import Draft, Drafts, open_draft
from normcheck.web.findings import Panel

MAX_OUTCOMES = 6


@dataclass
class Outcome:
    """Of one text under one code. With any problem there is no analysis; without `tree` there are no forms."""

    book: Book
    tree: dict[str, Any] | None = None
    problems: list[Problem] = field(default_factory=list)
    analysis: Analysis | None = None
    shown: dict[tuple[Any, str], Panel] = field(default_factory=dict)  # findings, by element and language

    def assessed(self) -> Analysis:
        if self.analysis is None:
            raise InputError(self.problems)
        return self.analysis


def evaluate(text: str, name: str, book: Book) -> Outcome:
    outcome, faults = Outcome(book), list[Problem]()
    try:
        tree = yamltree.parse_typed(text, name, faults)
        if not faults and isinstance(tree.value, dict):
            outcome.tree = tree.plain()
        outcome.analysis = assess(read_tree(tree, name, book["vocabulary"], faults), book)
    except InputError as error:
        outcome.problems = error.problems
    except Exception:  # the forms must stay within reach, or the entry that caused it could not be taken back
        logging.getLogger(__name__).exception(name)
        outcome.problems = [problem("web.http_500")]
    return outcome


class Workspace:
    def __init__(self, rules: Folders = (), code: str | None = None) -> None:
        self.rules, self.code, self.drafts = rules, code, Drafts()
        self.lock = threading.Lock()  # the engine's caches belong to one request at a time
        self._digest = ""
        self.remembered: dict[Any, Any] = {}  # what follows from the rules alone
        self._outcomes: dict[tuple[str, str, str], Outcome] = {}
        self.refresh()
        self.book(code)

    def refresh(self) -> None:
        """Rule files may be edited while the server runs."""
        sources = read_sources(self.rules)
        if sources.digest != self._digest:
            self.library: Library = library_of(sources)
            self._digest, self.remembered = sources.digest, {}

    def book(self, code: str | None) -> Book:
        if ("book", code) not in self.remembered:
            self.remembered["book", code] = load_book(code, self.rules)
        book: Book = self.remembered["book", code]
        return book

    def open(self, name: str, content: bytes, path: Path | None = None) -> Draft:
        draft = open_draft(name, content, self.library["vocabulary"], path)
        draft.code = self.code
        return self.drafts.add(draft)

    def open_file(self, path: Path) -> Draft:
        return self.open(path.name, files.read_bytes(path), path.absolute())

    def outcome(self, draft: Draft, code: str | None = None) -> Outcome:
        book = self.book(code or draft.code)
        key = (draft.text, draft.name, book["digest"])
        found = self._outcomes.pop(key, None) or evaluate(draft.text, draft.name, book)
        self._outcomes = dict([*self._outcomes.items(), (key, found)][-MAX_OUTCOMES:])
        return found
