"""Puts together what the editor shows for one state of a draft."""

from dataclasses import dataclass
from typing import Any

from normcheck.base.problems import Path, Problem
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.results.findings import ElementFindings, Findings
from normcheck.studies.check import Analysis
from normcheck.web.drafts import Draft
from normcheck.web.entries import Entry, entry_at
from normcheck.web.findings import Panel
from normcheck.web.forms import Form, Placement, breadcrumb, field_id, home_of, item_name
from normcheck.web.relevance import relevance
from normcheck.web.workspace import Outcome

SOURCE: Path = ("#source",)


@dataclass
class Section:
    path: Path
    title: str
    group: str  # general, ground or elements
    status: str = ""


class View:
    """`section` is the form in view, and `element` the one whose findings stand beside it."""

    def __init__(self, draft: Draft, outcome: Outcome, lang: str) -> None:
        self.draft, self.outcome, self.lang = draft, outcome, lang
        self.vocabulary = outcome.book["vocabulary"]
        self.root = entry_at(outcome.tree or {}, self.vocabulary, ())
        self.kinds = {kind["key"]: kind for kind in self.vocabulary["elements"].values()}
        assessments = outcome.analysis.assessments if outcome.analysis else []
        self.assessments = {assessment.element.record.path: assessment for assessment in assessments}
        self.matters = relevance(outcome.book, outcome.tree or {}, outcome.analysis)
        self.sections = {section.path: section for section in self._sections()} if outcome.tree is not None else {}
        self.sections[SOURCE] = Section(SOURCE, say("web.source", lang), "source")
        for found in outcome.problems:
            section = self.sections[self.section_of(found.path)]
            section.status = "open" if self._is_absent(found) and section.status != "error" else "error"

    def _sections(self) -> list[Section]:
        found, lacking = [], {path[:n] for path in self.matters.missing for n in (1, 2)}
        for key, entry in self.root.children().items():
            if entry.sort == "group":
                label = pick(entry.spec["label"], self.lang)
                found.append(Section(entry.path, label, "general", "open" * (entry.path in lacking)))
            for item in map(entry.item, range(entry.count if entry.sort == "list" else 0)):
                title = self.kinds.get(key, entry.spec)["label"]
                kind = say("web.profile", self.lang) if key == "profiles" else pick(title, self.lang)
                assessed = self.assessments.get(item.path)
                status = assessed.verdict if assessed else "open" * (item.path in lacking)
                group = "elements" if key in self.kinds else "ground" if key == "profiles" else "general"
                found.append(Section(item.path, f"{kind} {item_name(item)}", group, status))
        return found

    def section_of(self, path: Path) -> Path:
        return next((path[:n] for n in (1, 2) if path[:n] in self.sections), SOURCE)

    def _entry(self, path: Path) -> Entry:
        return entry_at(self.outcome.tree, self.vocabulary, path)

    def _is_absent(self, found: Problem) -> bool:
        if self.outcome.tree is None or home_of(found.path, self.root) != found.path:
            return False
        return not self._entry(found.path).filled if found.path else self._lacks_elements

    @property
    def _lacks_elements(self) -> bool:
        return not any(section.group == "elements" for section in self.sections.values())

    def _problem(self, found: Problem) -> dict[str, Any]:
        absent, text = self._is_absent(found), found.text[self.lang]
        if absent and not found.path:
            return {
                "text": say("web.no_elements", self.lang),
                "path": None,
                "absent": True,
                "place": "",
                "stray": False,
            }
        home = home_of(found.path, self.root)
        stray = False
        if self.outcome.tree is not None and home == found.path[:-1] and found.path:
            holder = self._entry(home)
            stray = holder.sort == "group" and isinstance(holder.value, dict) and found.path[-1] in holder.value
        in_form = self.section_of(home) != SOURCE
        line = say("files.line", self.lang, line=found.line) if found.line else say("web.source", self.lang)
        return {
            "text": say("web.is_missing", self.lang) if absent and self._is_required(found.path) else text,
            "place": breadcrumb(home, self.root, self.lang) if in_form else line,
            "path": home if in_form else (*SOURCE, found.line or 1),
            "absent": absent,
            "stray": stray and found.path,
        }

    def _is_required(self, path: Path) -> bool:
        return self._entry(path).spec.get("required", False) and path != ("format",)

    def _first_section(self) -> Path:
        order = {"elements": 0, "ground": 1, "general": 2, "source": 3}
        return min(self.sections.values(), key=lambda section: order[section.group]).path

    def _findings(self, analysis: Analysis, assessment: Assessment) -> Panel:
        key = (assessment.element.record.path, self.lang)
        if key not in self.outcome.shown:
            self.outcome.shown[key] = Panel(Findings(analysis, self.lang), ElementFindings(assessment, self.lang))
        return self.outcome.shown[key]

    def context(self, section: Path, element: Path, placed: Placement) -> dict[str, Any]:
        focus = ""
        if placed.reveal == ("profiles",):
            focus, placed.reveal = "add-profile", None
        elif placed.reveal is not None:
            asked, placed.reveal = placed.reveal, home_of(placed.reveal, self.root)
            if (wanted := self.section_of(asked)) != section or placed.search:
                section, placed = wanted, Placement(reveal=placed.reveal)
            focus = "source" if section == SOURCE else field_id(placed.reveal or ())
        if section not in self.sections:
            section, placed = self._first_section(), Placement()
        if self.sections[section].group == "elements":
            element = section
        assessment = self.assessments.get(element) or next(iter(self.assessments.values()), None)
        card = None
        if section != SOURCE:
            form = Form(self.root, self.outcome.problems, self.matters, placed, self.lang)
            card = form.card(self._entry(section), self.sections[section].title)
        problems = [self._problem(found) for found in self.outcome.problems]
        analysis = self.outcome.analysis
        return {
            "draft": self.draft,
            "book": self.outcome.book,
            "sections": list(self.sections.values()),
            "section": section,
            "element": assessment.element.record.path if assessment else element,
            "kinds": {key: pick(kind["label"], self.lang) for key, kind in self.kinds.items()},
            "has_forms": self.outcome.tree is not None,
            "card": card,
            "search": placed.search,
            "focus": focus,
            "problems": problems,
            "verdict": analysis.verdict
            if analysis
            else "incomplete"
            if all(p["absent"] for p in problems)
            else "error",
            "element_count": len(self.assessments),
            "found": self._findings(analysis, assessment) if analysis and assessment else None,
            "changed_on_disk": self.draft.changed_on_disk(),
        }
