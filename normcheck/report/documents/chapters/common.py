"""What the chapters share."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from normcheck.audit.remarks import Remarks
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.report.render.house_style import HouseStyle
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Column, Inline, Meter, Span
from normcheck.results.findings import Check, ElementFindings, Findings
from normcheck.results.points import Place, Point, points
from normcheck.results.steps.notation import Notation

MAX_NAMED = 12
LETTERS_A_LINE = 95


def cut(text: str, letters: int) -> str:
    return text if len(text) <= letters else text[: letters - 1] + "…"


class Words:
    """The texts of templates/texts/report.yaml in one language."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, key: str, /, **values: object) -> str:
        return say(f"report.{key}", self.lang, **values)

    def pick(self, text: object) -> str:
        return pick(text or "", self.lang)

    def column(self, key: str, align: str = "left", share: float = 0) -> Column:
        return Column(self(key), align, share)

    def status(self, status: str) -> Span:
        return Span(say(f"result.{status}", self.lang).replace(" ", "\u00a0"), status)

    def some(self, names: Iterable[str]) -> str:
        listed = list(dict.fromkeys(names))
        more = f" {self('and_more', count=len(listed) - MAX_NAMED)}" if len(listed) > MAX_NAMED else ""
        return ", ".join(listed[:MAX_NAMED]) + more


class Subject(ElementFindings):
    """An element, in one stage, with its place in a document. `typed` is the project file as it was typed."""

    def __init__(
        self,
        assessment: Assessment,
        position: int,
        words: Words,
        typed: Mapping[str, object] | None = None,
        stage: str = "",
    ) -> None:
        super().__init__(assessment, words.lang)
        self.words, self.typed, self.stage, self.element = words, typed or {}, stage, assessment.element
        self.anchors = Anchors(assessment, position)
        self.notation = Notation(self.program, words.lang, self.element.per_run)
        self.label = f"{self.id} ({stage})" if stage else self.id
        self.name = f"{self.kind_label} {self.label}"

    def status(self, check: Check) -> Inline:
        shown = self.words.status(check.tone)
        return shown if check.decides else Span([shown.content, "\u202f*"], "muted")

    def utilisation(self, check: Check | None) -> Inline:
        if check is None or check.utilisation is None:
            return ""
        return Span(
            [Meter(check.utilisation, check.status if check.decides else "not_applicable"), check.ratio], "unbroken"
        )


@struct
class Report:
    """What one document is written from."""

    findings: Findings
    form: str  # calculation, short or full
    role: str  # designer or checker
    style: HouseStyle
    remarks: Remarks | None

    def __post_init__(self) -> None:
        self.words, self.project = Words(self.findings.lang), self.findings.analysis.project
        staged = ((state.stage, element) for state in self.findings.states for element in state.elements)
        self.subjects = [
            Subject(element.assessment, position, self.words, self.project.written, stage)
            for position, (stage, element) in enumerate(staged)
        ]
        for subject, element in zip(self.subjects, self.findings.everything, strict=True):
            subject.in_other_stages = element.in_other_stages
        self._by_assessment = {subject.assessment: subject for subject in self.subjects}

    def subject(self, element: ElementFindings) -> Subject:
        return self._by_assessment[element.assessment]

    def link(self, place: Place) -> Span:
        anchors = self.subject(place.element).anchors
        return Span(place.label, link=anchors.check(place.check) if place.check else anchors.prefix)

    @cached_property
    def points(self) -> list[Point]:
        return points(self.findings)
