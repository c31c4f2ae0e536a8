"""What the page shows of one element's assessment."""

import logging
from collections.abc import Iterable

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import pick
from normcheck.engine.assessment import CATEGORY, Assessment
from normcheck.engine.columns import Cause
from normcheck.report.figures.first_sheet import first_sheet
from normcheck.results.findings import Check, ElementFindings, Findings
from normcheck.results.summary import about_the_rules
from normcheck.results.wording import reason
from normcheck.studies.size.grid import ways_to_size


@struct
class Link:
    """To a field of the forms."""

    path: Path
    text: str


def _drawing_if_possible(assessment: Assessment, lang: str) -> dict[str, str] | None:
    """Half-typed sizes make odd shapes, and a drawing that fails on them must not take the forms with it."""
    try:
        return first_sheet(assessment, lang)
    except Exception:
        logging.getLogger(__name__).exception(assessment.element.id)
        return None


def _sizings(assessment: Assessment, lang: str) -> dict[str, str]:
    return {rule.id: pick(rule.title, lang) for rule in ways_to_size(assessment.run)}


class Panel:
    """An element's findings, and what only the page adds to them: links, a drawing and the ways to size it."""

    def __init__(self, findings: Findings, element: ElementFindings) -> None:
        self.element, self.lang, self.path = element, element.lang, element.path
        self.stage = findings.stage
        self.notes = [each.text for each in (*element.assumptions, *element.notes)] + about_the_rules(findings)
        self.deviations = [each.sentence(element.wording) for each in element.deviations if each.flagged]
        self.unanswered = self._links(cause for entry in element.category.unanswered for cause in entry.causes)
        self.results = [(result.name, result.label, result.text) for result in element.results if result.text]
        if element.category.value is not None:
            name = element.assessment.reported[CATEGORY]
            self.results.append((name, element.wording.label(name), str(element.category.value)))
        self.defaults = [
            Link(each.path, f"{each.label}{f' ({each.item})' * bool(each.item)}: {each.shown}")
            for each in element.defaults
            if not each.is_nothing
        ]
        # Where no check has what it takes to begin, these say where to start.
        stuck = element.verdict == "open" and not any(self.links(check) for check in element.needed)
        self.starts = self._links(element.absent) if stuck else []
        self.drawing = _drawing_if_possible(element.assessment, self.lang)
        self.sizings = _sizings(element.assessment, self.lang)

    def _links(self, causes: Iterable[Cause]) -> list[Link]:
        found = {tuple(cause.path): cause.text for cause in causes if cause.kind == "missing" and cause.path}
        return [Link(path, pick(text, self.lang)) for path, text in found.items()]

    def links(self, check: Check) -> list[Link]:
        """To the fields that would settle an open check."""
        return self._links(check.causes) if check.status == "open" else []

    def reason(self, check: Check) -> str:
        """What the links leave unsaid."""
        linked = {link.path for link in self.links(check)}
        return reason([cause for cause in check.causes if tuple(cause.path) not in linked], self.lang)

    def sides(self, check: Check) -> str:
        sides = self.element.sides(check)
        return " / ".join(side or "?" for side in sides) if any(sides) and sides[1] != "1" else ""
