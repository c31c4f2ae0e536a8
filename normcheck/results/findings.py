"""What a check found, in one language. The terminal, the JSON, the documents and the browser all print this."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import Text, pick, say
from normcheck.engine import unused
from normcheck.engine.assessment import CATEGORY, Assessment, CheckFinding, Default
from normcheck.engine.columns import Cause
from normcheck.engine.subject import Record
from normcheck.engine.trace import Value
from normcheck.formula.numbers import format_utilisation
from normcheck.formula.units import base_unit
from normcheck.results.sign_offs import SignOffFindings
from normcheck.results.submitted import Deviation, deviations
from normcheck.results.wording import Wording, cited_in, is_shared, reason
from normcheck.rulebook.scope import unit_of_rule
from normcheck.studies.check import Analysis, cited_editions

VERDICTS = ("fail", "open", "pass")  # the worst first


@struct(frozen=True)
class Check:
    id: str
    title: str
    clause: str
    status: str  # pass, fail, open or not_applicable
    needed: bool
    decides: bool  # false on a route that another route makes unnecessary
    stated: bool  # it holds on the engineer's word, and nothing was computed
    detailing: bool  # a rule of construction, such as the frost depth
    utilisation: float | None
    effect: float | None
    resistance: float | None
    unit: str | None  # as the rule shows its sides; None for a condition
    place: list[Text]  # the governing combination
    causes: list[Cause]
    missing: list[str]
    others: list[str]  # the other elements on whose account it is open
    lang: str

    @property
    def rule(self) -> str:
        return f"check:{self.id}"

    @property
    def combination(self) -> str:
        return ", ".join(pick(label, self.lang) for label in self.place)

    @property
    def reason(self) -> str:
        concerns = say("result.concerns", self.lang, others=", ".join(self.others)) if self.others else ""
        return f"{concerns} {reason(self.causes, self.lang)}".strip()

    @property
    def is_idle(self) -> bool:
        """It lies on a route that was not taken, and was not computed."""
        return not self.decides and self.status not in ("pass", "fail")

    @property
    def tone(self) -> str:
        """The status as it is shown: what was merely stated does not look like what was computed."""
        return "stated" if self.stated else self.status

    @property
    def word(self) -> str:
        return say(f"result.{self.tone}", self.lang)

    @property
    def ratio(self) -> str:
        return "" if self.utilisation is None else format_utilisation(self.utilisation, self.lang)

    @property
    def severity(self) -> tuple[int, float]:
        """Higher is worse. A failure without a number is the worst."""
        rank = {"fail": 2, "pass": 0}.get(self.status, 1) if self.needed else -1
        return rank, float("inf") if self.utilisation is None and rank == 2 else self.utilisation or 0


@struct(frozen=True)
class Result:
    key: str
    name: str  # in the rules
    label: str
    value: Value
    text: str  # rounded, with its unit; empty where there is no single value


@struct(frozen=True)
class Cited:
    id: str
    text: str
    clause: str
    rule: str


@struct(frozen=True)
class Unanswered:
    """A criterion that could raise the category."""

    criterion: Cited
    value: int
    causes: tuple[Cause, ...]


@struct(frozen=True)
class Category:
    value: int | None = None
    governing: tuple[Cited, ...] = ()
    unanswered: tuple[Unanswered, ...] = ()


@struct(frozen=True)
class Route:
    label: str
    checks: list[str]
    status: str
    shortcut: bool


@struct(frozen=True)
class Entry:
    """An input that was not given, with the default taken for it."""

    key: str  # as users name it: `Sand.cohesion`
    name: str  # in the rules
    path: Path
    item: str  # the layer or action that it belongs to
    label: str
    value: Value
    shown: str

    @property
    def text(self) -> str:
        return f"{self.label}: {self.shown}"

    @property
    def is_nothing(self) -> bool:
        """Zero or an empty list. A flag that is `no` equals 0 too, and is not meant."""
        return self.value in (0, []) and not isinstance(self.value, bool)


@struct(frozen=True)
class Unread:
    """What one record of the project gives and no clause read."""

    where: str  # the layer, action or profile; empty for the element itself
    path: Path
    keys: list[str]  # as typed
    labels: list[str]
    whole: bool  # nothing of the layer or action was read
    lang: str

    @classmethod
    def of(cls, found: unused.Unused, lang: str) -> "Unread":
        where = say(f"result.unused_{found.owner}", lang, item=found.item)
        labels = [pick(each.label, lang) for each in found.inputs]
        return cls(where, found.path, [each.key for each in found.inputs], labels, found.whole, lang)

    @property
    def text(self) -> str:
        named = say("result.unused_whole", self.lang) if self.whole else ", ".join(self.labels)
        return f"{self.where}: {named}" if self.where else named


def _paths_in(value: object) -> set[Path]:
    if isinstance(value, Record):
        return {value.path}.union(*map(_paths_in, value.values.values()))
    return set[Path]().union(*map(_paths_in, value)) if isinstance(value, list) else set()


class ElementFindings:
    def __init__(self, assessment: Assessment, lang: str) -> None:
        self.in_other_stages: list[Assessment] = []
        self.assessment, self.program, self.lang = assessment, assessment.program, lang
        element = assessment.element
        self.id, self.kind, self.verdict = element.id, element.kind, assessment.verdict
        # A pile's `type` is an input of the rules, and no name for elements of one size.
        is_input = (
            any(slot["path"] == ["type"] for slot in self.program.scope["inputs"].values())
            if "type" in element.record.values
            else False
        )
        self.type = "" if is_input else str(element.record.values.get("type", ""))
        self.kind_label = pick(self.program.book["vocabulary"]["elements"][self.kind]["label"], lang)
        self.name = f"{self.kind_label} {self.id}"
        self.wording = Wording(self.program, lang, element.per_run)

    @property
    def path(self) -> Path:
        """Where the element stands in the project file."""
        return self.assessment.element.record.path

    def title(self, rule: str) -> str:
        return pick(self.program.rules[rule]["title"], self.lang)

    def cited(self, rule: str) -> Cited:
        return Cited(self.program.rules[rule]["id"], self.title(rule), self.wording.clause(rule), rule)

    def _check(self, found: CheckFinding) -> Check:
        clause = self.program.rules[found.rule]
        return Check(
            found.id,
            self.title(found.rule),
            self.wording.clause(found.rule),
            found.status,
            found.needed,
            found.decides,
            stated=found.status == "pass" and found.statement,
            detailing=found.detailing,
            utilisation=found.utilisation,
            effect=found.effect,
            resistance=found.resistance,
            unit=None if "holds" in clause else unit_of_rule(clause),
            place=found.place,
            causes=found.causes,
            missing=found.missing,
            others=list(found.others),
            lang=self.lang,
        )

    @cached_property
    def checks(self) -> list[Check]:
        return [self._check(found) for found in self.assessment.checks]

    @cached_property
    def needed(self) -> list[Check]:
        return [check for check in self.checks if check.needed]

    def check(self, name: str) -> Check | None:
        return next((check for check in self.checks if check.id == name), None)

    @cached_property
    def governing(self) -> Check | None:
        """The check that is most in the way, or else the most utilised one that is no rule of detailing."""
        deciding = [check for check in self.needed if check.decides]
        proofs = [check for check in deciding if check.status != "pass" or not (check.detailing or check.stated)]
        shortcuts = {name for route in self.routes if route.shortcut for name in route.checks}

        def weight(check: Check) -> tuple[int, bool, bool, float]:
            unusable = check.id in shortcuts and check.status in ("open", "not_applicable")
            return check.severity[0], not unusable, not check.detailing, check.severity[1]

        return max(proofs, key=weight, default=None)

    @property
    def severity(self) -> tuple[int, float]:
        return -VERDICTS.index(self.verdict), self.governing.severity[1] if self.governing else 0

    @property
    def outweighed(self) -> list[Check]:
        """Checks that fail on a route that does not decide. The verdict hides them, so they are named."""
        names = {found.id for found in self.assessment.outweighed}
        return [check for check in self.checks if check.id in names]

    @property
    def warnings(self) -> list[str]:
        titles = "; ".join(check.title for check in self.outweighed)
        sentences = say("result.warning", self.lang, checks=titles), say("result.outweighed", self.lang)
        return [" ".join(sentences)] if titles else []

    def base_unit(self, check: Check) -> str | None:
        """That of `effect` and `resistance`."""
        dimension = None if check.unit is None else Wording.dimension_of(check.unit)
        if dimension is None:
            return None
        unit = base_unit(dimension)
        return unit + ("/m" if self.wording.per_run and unit in ("kN", "kNm") else "")

    def sides(self, check: Check) -> list[str]:
        """Effect and resistance, rounded; empty where one is not known."""
        return self.wording.sides(check.effect, check.resistance, check.unit or "1")

    @cached_property
    def results(self) -> list[Result]:
        found = []
        for key, name in self.assessment.reported.items():
            if key != CATEGORY:
                value = self.assessment.results[key]
                text = "" if value is None or isinstance(value, list) else self.wording.summarised(name, value)
                found.append(Result(key, name, self.wording.label(name), value, text))
        return found

    def result(self, key: str) -> Result | None:
        return next((result for result in self.results if result.key == key), None)

    @cached_property
    def category(self) -> Category:
        if (found := self.assessment.category) is None:
            return Category()
        unanswered = (
            Unanswered(self.cited(entry["rule"]), int(entry["level"]), tuple(entry["causes"]))
            for entry in found["unanswered"]
        )
        return Category(found["value"], tuple(map(self.cited, found["governing"])), tuple(unanswered))

    @property
    def routes(self) -> list[Route]:
        return [
            Route(pick(route["label"], self.lang), route["checks"], route["status"], route.get("shortcut", False))
            for choice in self.assessment.routes
            for route in choice["routes"]
        ]

    @cached_property
    def deviations(self) -> list[Deviation]:
        return deviations(self.assessment)

    def _entry(self, given: Default) -> Entry:
        slot = self.program.scope["inputs"][given.name]
        key = ".".join(filter(None, (given.item, *slot["path"][slot["list_depth"] :])))
        label, shown = self.wording.label(given.name), self.wording.value(given.name, given.value)
        return Entry(key, given.name, given.path, given.item, label, given.value, shown)

    @cached_property
    def defaults(self) -> list[Entry]:
        return [self._entry(default) for default in self.assessment.defaults]

    @property
    def absent(self) -> list[Cause]:
        """Optional inputs that the rules looked for and did without."""
        return self.assessment.absent

    @cached_property
    def unused(self) -> list[Unread]:
        """With stages, what none of them read."""
        found = list(self.assessment.unused)
        for other in self.in_other_stages:
            there = _paths_in(other.element.record)
            unread = {(record.path, given.key) for record in other.unused for given in record.inputs}
            for i, record in enumerate(found):
                left = [it for it in record.inputs if record.path not in there or (record.path, it.key) in unread]
                found[i] = replace(record, inputs=left, whole=record.whole and left == record.inputs)
        return [Unread.of(record, self.lang) for record in found if record.inputs]

    @cached_property
    def assumptions(self) -> list[Cited]:
        return [
            Cited(self.program.rules[rule]["id"], pick(text, self.lang), self.wording.clause(rule), rule)
            for rule, text in self.assessment.assumptions
        ]

    @cached_property
    def notes(self) -> list[Cited]:
        return [self.cited(rule) for rule in self.assessment.remarks]


@struct(frozen=True)
class Edition:
    id: str
    name: str
    title: str
    own: bool
    superseded: str


@struct(frozen=True)
class OwnChange:
    """Something that the user's own rule files changed."""

    kind: str
    name: str
    file: str
    line: int | None
    text: str

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


def worst_first(elements: Iterable[ElementFindings]) -> list[ElementFindings]:
    return sorted(elements, key=lambda element: element.severity, reverse=True)


class Findings:
    """Of a project. With stages, `elements` are those of the last one, and `verdict` is the worst of all."""

    def __init__(self, analysis: Analysis, lang: str = "de", stage: str = "") -> None:
        self.analysis, self.book, self.lang, self.stage = analysis, analysis.book, lang, stage
        self.code, self.code_title = self.book["code"]["id"], pick(self.book["code"]["title"], lang)
        self.verdict = analysis.verdict
        self.stages: list[Findings] = [Findings(each.analysis, lang, each.id) for each in analysis.stages]
        self.elements: list[ElementFindings] = (
            self.stages[-1].elements if self.stages else [ElementFindings(each, lang) for each in analysis.assessments]
        )
        by_id: dict[str, list[Assessment]] = {}
        for element in self.everything if self.stages else ():
            by_id.setdefault(element.id, []).append(element.assessment)
        for element in self.everything if self.stages else ():
            element.in_other_stages = [it for it in by_id[element.id] if it is not element.assessment]

    @property
    def states(self) -> Sequence["Findings"]:
        """Each stage, or the project itself where it has none."""
        return self.stages or [self]

    @property
    def everything(self) -> list[ElementFindings]:
        """The elements of all stages."""
        return [element for state in self.states for element in state.elements]

    @cached_property
    def editions(self) -> list[Edition]:
        """Those whose clauses were used, and the user's own."""
        found = []
        for key in cited_editions(self.book, [element.assessment for element in self.everything]):
            if is_shared(edition := self.book["editions"][key]):
                continue
            title, superseded = pick(edition["title"], self.lang), pick(edition.get("superseded", ""), self.lang)
            found.append(Edition(key, cited_in(edition["name"], self.lang), title, edition["own"], superseded))
        return found

    @cached_property
    def unused(self) -> list[Unread]:
        """Of the project's facts and profiles, what no element read."""
        return [Unread.of(found, self.lang) for found in unused.shared([each.assessment for each in self.everything])]

    @cached_property
    def sign_offs(self) -> SignOffFindings:
        """Which of the clauses that were used someone has held against the norm. False where nobody has signed any."""
        return SignOffFindings(self.book, [element.assessment for element in self.everything], self.lang)

    @property
    def other_code(self) -> str:
        """A sentence, if the project names another code than the one used."""
        stored = self.analysis.project.code
        return (
            say("project.other_code", self.lang, stored=stored, code=self.code)
            if stored not in (None, self.code)
            else ""
        )

    @property
    def own_rules(self) -> list[str]:
        return self.book["own_rules"]

    @property
    def own_changes(self) -> list[OwnChange]:
        changes = self.book["own_changes"]
        return [
            OwnChange(it["kind"], it["name"], it["file"], it["line"], pick(it["text"], self.lang)) for it in changes
        ]

    @cached_property
    def category(self) -> Category:
        """The highest of any element."""
        each = [element.category for element in self.everything]
        level = max((found.value for found in each if found.value is not None), default=None)
        governing = {cited.id: cited for found in each if found.value == level for cited in found.governing}
        unanswered = {
            entry.criterion.id: entry for found in each for entry in found.unanswered if entry.value >= (level or 0)
        }
        return Category(level, tuple(governing.values()), tuple(unanswered.values()))
