"""Puts together what the editor shows for one state of a draft."""

from dataclasses import replace

from normcheck.base.problems import Path, Problem
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.results.findings import VERDICTS, worst_first
from normcheck.web.building import Overview
from normcheck.web.drafts import Draft
from normcheck.web.entries import entries_on, item_name, root_of
from normcheck.web.findings import Panel
from normcheck.web.forms import Form, Placement, field_id
from normcheck.web.grids import GridPage, grids
from normcheck.web.messages import breadcrumb, with_labels
from normcheck.web.relevance import relevance
from normcheck.web.workspace import Outcome

SOURCE: Path = ("#source",)
PLAN: Path = ("#plan",)
SETTINGS: Path = ("#settings",)


@struct
class Section:
    path: Path
    title: str
    group: str  # building, general, ground, elements or source
    status: str = ""


@struct
class Fault:
    text: str
    absent: bool  # an input is missing, and none is wrong
    place: str = ""
    path: Path = ()  # where its link leads
    stray: Path = ()  # an entry that no rule declares


class View:
    """`section` is the form in view, and `element` the one whose findings stand beside it."""

    def __init__(self, draft: Draft, outcome: Outcome, lang: str) -> None:
        self.draft, self.outcome, self.lang = draft, outcome, lang
        vocabulary = outcome.book["vocabulary"]
        self.root = root_of(outcome.tree or {}, vocabulary)
        self.kinds = {kind["key"]: kind for kind in vocabulary["elements"].values()}
        self.findings = outcome.findings(lang)
        self.matters = relevance(outcome.book, outcome.tree or {}, outcome.analysis)
        self.grids = grids(self.root, lang) if outcome.tree is not None else {}
        self.sections = {section.path: section for section in self._sections()} if outcome.tree is not None else {}
        self.sections[SOURCE] = Section(SOURCE, say("web.source", lang), "source")
        for found in outcome.problems:
            section = self.sections[self.section_of(found.path)]
            section.status = "open" if self._is_absent(found) and section.status != "error" else "error"

    def _sections(self) -> list[Section]:
        lacking = {path[:n] for path in self.matters.missing for n in (1, 2)}
        every = sorted(self.findings.everything if self.findings else [], key=lambda it: -VERDICTS.index(it.verdict))
        verdicts = {element.path: element.verdict for element in every}  # the worst of the stages
        found = [Section(PLAN, say("web.overview", self.lang), "building")]
        found += [Section(grid.section, grid.title, "building") for grid in self.grids.values()]
        for key, entry in self.root.children().items():
            if entry.sort == "group":
                label = pick(entry.spec["label"], self.lang)
                found.append(Section(entry.path, label, "general", "open" * (entry.path in lacking)))
            for item in entry.items() if entry.sort == "list" and entry.path not in self.grids else ():
                kind = pick(self.kinds[key]["label"], self.lang) if key in self.kinds else say("web.profile", self.lang)
                status = verdicts.get(item.path, "open" * (item.path in lacking))
                group = "elements" if key in self.kinds else "ground"
                found.append(Section(item.path, f"{kind} {item_name(item)}", group, status))
        return [*found, Section(SETTINGS, say("web.settings", self.lang), "general")]

    def section_of(self, path: Path) -> Path:
        if len(path) == 1 and path[0] not in ("format", "code"):
            entry = self.root.children().get(str(path[0]))
            if entry and entry.sort not in ("group", "list") and SETTINGS in self.sections:
                return SETTINGS
        return next((path[:n] for n in (1, 2) if path[:n] in self.sections), SOURCE)

    def _is_absent(self, found: Problem) -> bool:
        entry = entries_on(found.path, self.root)[-1]
        if self.outcome.tree is None or entry.path != found.path:
            return False
        return not entry.filled if found.path else not self._element_count

    @property
    def _element_count(self) -> int:
        return sum(section.group == "elements" for section in self.sections.values())

    def _fault(self, found: Problem) -> Fault:
        absent, trail = self._is_absent(found), entries_on(found.path, self.root)
        if absent and not found.path:
            return Fault(say("web.no_elements", self.lang), absent)
        home = trail[-1]
        is_required = absent and home.spec.get("required", False) and found.path != ("format",)
        text = say("web.is_missing", self.lang) if is_required else with_labels(found, self.root, self.lang)
        held = home.value if home.sort == "group" and isinstance(home.value, dict) else {}
        stray = found.path if found.path and home.path == found.path[:-1] and found.path[-1] in held else ()
        if self.section_of(home.path) != SOURCE:
            return Fault(text, absent, breadcrumb(trail, self.lang), home.path, stray)
        if not found.file:
            return Fault(text, absent)
        line = say("files.line", self.lang, line=found.line) if found.line else say("web.source", self.lang)
        return Fault(text, absent, line, (*SOURCE, found.line or 1), stray)

    def _first_section(self) -> Path:
        order = {"elements": 0, "ground": 1, "general": 2, "building": 3, "source": 4}
        first = min(self.sections.values(), key=lambda section: order[section.group]).path
        return PLAN if self._element_count > 1 else first

    def _follow(self, section: Path, placed: Placement) -> tuple[Path, Placement, str]:
        """The section that holds what is to be revealed, and the id of its field. A grid in view keeps what it has."""
        if placed.reveal is None or placed.reveal == ("profiles",):
            return section, replace(placed, reveal=None), "add-profile" * bool(placed.reveal)
        home, grid = entries_on(placed.reveal, self.root)[-1].path, self.grids.get(section)
        wanted = section if grid and grid.holds(home) else self.section_of(placed.reveal)
        if wanted != section or placed.search:
            placed = Placement(stage=placed.stage)
        return wanted, replace(placed, reveal=home), "source" if wanted == SOURCE else field_id(home)

    def _panel(self, element: Path, stage: str) -> Panel | None:
        """In the stage asked for, or else in the last one that has the element."""
        if self.findings is None:
            return None
        states = sorted(self.findings.states, key=lambda state: state.stage == stage)
        pairs = [(state, each) for state in states for each in state.elements if each.path == element]
        state, found = pairs[-1] if pairs else (states[-1], worst_first(states[-1].elements)[0])
        if (key := (found.path, state.stage, self.lang)) not in self.outcome.panels:
            self.outcome.panels[key] = Panel(state, found)
        return self.outcome.panels[key]

    def context(self, section: Path, element: Path, placed: Placement) -> dict[str, object]:
        section, placed, focus = self._follow(section, placed)
        if section not in self.sections:
            section, placed = self._first_section(), Placement(stage=placed.stage)
        form = Form(self.root, self.outcome.problems, self.matters, placed, self.lang)
        title = self.sections[section].title
        panel = self._panel(section if self.sections[section].group == "elements" else element, placed.stage)
        card = form.settings(title) if section == SETTINGS else None
        if self.sections[section].group in ("general", "ground", "elements") and not card:
            card = form.card(self.root.at(*section), title)
        faults = [self._fault(found) for found in self.outcome.problems]
        unfinished = "incomplete" if all(fault.absent for fault in faults) else "error"
        return {
            "draft": self.draft,
            "book": self.outcome.book,
            "sections": list(self.sections.values()),
            "section": section,
            "element": panel.path if panel else element,
            "stages": self.findings.stages if self.findings else [],
            "stage": placed.stage,
            "kinds": {key: pick(kind["label"], self.lang) for key, kind in self.kinds.items()},
            "has_forms": self.outcome.tree is not None,
            "card": card,
            "grid": GridPage(self.grids[section], form) if section in self.grids else None,
            "overview": Overview(self.findings, placed.stage, self.draft.proposed) if section == PLAN else None,
            "search": placed.search,
            "focus": focus,
            "problems": faults,
            "verdict": self.findings.verdict if self.findings else unfinished,
            "element_count": self._element_count,
            "found": panel,
            "changed_on_disk": self.draft.changed_on_disk(),
        }
