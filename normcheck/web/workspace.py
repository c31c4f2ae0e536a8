"""What one running server holds: the rules, the open drafts, and what the rules last found for them."""

import logging
import threading
from dataclasses import field, replace
from pathlib import Path

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.problems import Path as Place
from normcheck.base.structs import struct
from normcheck.project import editing
from normcheck.project.declaration import Written
from normcheck.project.reader import read_tree
from normcheck.results.findings import Findings
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.diff import Diff, diff
from normcheck.rulebook.library import Folders, library_of, read_sources
from normcheck.rulebook.schema import Library
from normcheck.studies.check import Analysis, assess, own_book, refuse_without_required_rules
from normcheck.web.drafts import Draft, Drafts, open_draft
from normcheck.web.findings import Panel
from normcheck.web.work import Cancelled, Work

MAX_OUTCOMES = 6


@struct
class Outcome:
    """Of one text under one code. With any problem there is no analysis; without `tree` there are no forms."""

    book: Book
    tree: Written | None = None
    problems: list[Problem] = field(default_factory=list)
    analysis: Analysis | None = None
    cancelled: bool = False
    panels: dict[tuple[Place, str, str], Panel] = field(default_factory=dict)  # by element, stage and language
    _findings: dict[str, Findings] = field(default_factory=dict)

    def assessed(self) -> Analysis:
        if self.analysis is None:
            raise InputError(self.problems)
        return self.analysis

    def findings(self, lang: str) -> Findings | None:
        if self.analysis and lang not in self._findings:
            self._findings[lang] = Findings(self.analysis, lang)
        return self._findings.get(lang)


class Workspace:
    def __init__(self, rules: Folders = (), code: str | None = None) -> None:
        self.rules, self.code, self.drafts = rules, code, Drafts()
        self.lock = threading.Lock()  # the engine's caches belong to one request at a time
        self.digest = ""
        self.work = Work()
        self._diff: dict[tuple[str, str, str], Diff] = {}
        self._books: dict[str | None, Book] = {}
        self._outcomes: dict[tuple[str | None, ...], Outcome] = {}
        self.refresh()
        self.book(code)

    def refresh(self) -> None:
        """Rule files may be edited while the server runs."""
        sources = read_sources(self.rules)
        if sources.digest != self.digest:
            self.library: Library = library_of(sources)
            self.digest, self._books = sources.digest, {}

    def book(self, code: str | None) -> Book:
        if code not in self._books:
            self._books[code] = load_book(code, self.rules)
        return self._books[code]

    def diff(self, old: str, new: str) -> Diff:
        if (old, new, self.digest) not in self._diff:
            self._diff = {(old, new, self.digest): diff(self.library, old, new)}
        return self._diff[old, new, self.digest]

    def open(self, name: str, content: bytes, path: Path | None = None) -> Draft:
        draft = open_draft(name, content, self.library["vocabulary"], path)
        draft.code = self.code
        return self.drafts.add(draft)

    def open_file(self, path: Path) -> Draft:
        return self.open(path.name, files.read_bytes(path), path.absolute())

    def outcome(self, draft: Draft, code: str | None = None) -> Outcome:
        key = (draft.text, draft.name, code or draft.code, self.digest)
        found = self._outcomes.pop(key, None) or self.evaluate(draft, code, reuse=True)
        if not found.cancelled:
            self._outcomes = dict([*self._outcomes.items(), (key, found)][-MAX_OUTCOMES:])
        return found

    def evaluate(self, draft: Draft, code: str | None = None, *, reuse: bool = False) -> Outcome:
        """Under `code`, or else the one of the command line, or else the project's own.

        With `reuse`, elements that the edit does not touch keep their last findings.
        """
        code = code or draft.code
        outcome = Outcome(self.book(code))
        try:
            tree, faults = editing.parsed(draft.text)
            if not faults and isinstance(tree.value, dict):
                outcome.tree = written = tree.plain()
                if code is None and (named := str(written.get("code"))) in self.library["codes"]:
                    outcome.book = self.book(named)
            project = read_tree(tree, draft.name, outcome.book["vocabulary"], list(faults))
            outcome.book = outcome.book if code else own_book(project, outcome.book, self.rules)
            refuse_without_required_rules(project, [outcome.book])
            last = (each for each in reversed(self._outcomes.values()) if reuse and each.book is outcome.book)
            earlier = next((each.analysis for each in last if each.analysis), None)
            outcome.analysis = assess(project, outcome.book, earlier=earlier)
        except InputError as error:
            outcome.problems = [replace(each, file=each.file or draft.name) for each in error.problems]
        except Cancelled:
            outcome.problems, outcome.cancelled = [problem("web.cancelled")], True
        except Exception:  # the forms must stay within reach, or the entry that caused it could not be taken back
            logging.getLogger(__name__).exception(draft.name)
            outcome.problems = [problem("web.http_500")]
        return outcome
