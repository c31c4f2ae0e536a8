"""Numbered review remarks: what fails, what is open, and what else the reader must know."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from normcheck.base.texts import say
from normcheck.engine.assessment import CheckFinding
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Column, Heading, Inline, Paragraph, Row, Span, Table, joined
from normcheck.results.submitted import deviations
from normcheck.results.wording import reason

MAX_IN_THE_COLUMN = 6
_ORDER = ("fail", "open", "warning", "deviation", "note")


@dataclass
class Remark:
    kind: str
    title: str
    text: str
    source: str
    places: list[tuple[str, str]]  # an element's id and the anchor to go to
    number: int = 0

    @property
    def anchor(self) -> str:
        return f"remark-{self.number}"

    def status(self, words: Words) -> Span:
        if self.kind in ("fail", "open"):
            return words.status(self.kind)
        return Span(words(self.kind), "muted" if self.kind == "note" else "open")


def _about(subject: Subject, finding: CheckFinding) -> str:
    words = subject.words
    sentences = [reason(finding.causes, words.lang)]
    if finding.status == "fail" and finding.utilisation is not None:
        effect, resistance = subject.sides(finding.rule, finding.effect, finding.resistance)
        sentences.append(words("exceeds", effect=effect, resistance=resistance, ratio=words.ratio(finding.utilisation)))
    elif finding.status == "fail" and not finding.causes:
        sentences.append(words("condition_fails"))
    if finding.status == "fail" and finding.place:
        sentences.append(words("governed_by", place=words.place(finding.place)) + ".")
    return " ".join(filter(None, sentences))


def _of_check(subject: Subject, finding: CheckFinding, kind: str, *sentences: str) -> Remark:
    text, source = " ".join([_about(subject, finding), *sentences]), subject.program.citation(finding.rule)
    places = [(subject.element.id, subject.anchors.check(finding.id))]
    return Remark(kind, subject.title(finding.rule), text, source, places)


def _of_element(subject: Subject) -> Iterator[Remark]:
    assessment, words = subject.assessment, subject.words
    here = [(subject.element.id, subject.anchors.prefix)]
    in_the_way = [finding for finding in subject.needed if finding.decides and finding.status != "pass"]
    for finding in in_the_way:
        yield _of_check(subject, finding, "fail" if finding.status == "fail" else "open")
    for finding in assessment.outweighed:
        yield _of_check(subject, finding, "warning", say("result.outweighed", words.lang))
    if assessment.verdict != "pass" and not in_the_way:
        text = words("nothing_proved") if subject.needed else say("result.nothing_applies", words.lang)
        yield Remark(assessment.verdict, "", text, "", [*here])
    for found in deviations(assessment):
        if found.flagged:
            kind = "deviation" if found.rating in ("unsafe", "differs") else "note"
            yield Remark(kind, "", found.sentence(subject.notation), "", [*here])
    for rule in assessment.remarks:
        yield Remark("note", "", subject.title(rule), subject.notation.citation(rule), [*here])
    if assessment.category and (unanswered := assessment.category["unanswered"]):
        lacking = (words.pick(cause.text) for entry in unanswered for cause in entry["causes"])
        text = words("category_unanswered", inputs="; ".join(dict.fromkeys(lacking)))
        yield Remark("note", words("category"), text, "", [*here])


def collect(subjects: Sequence[Subject]) -> list[Remark]:
    """A remark that reads the same for several elements is made once."""
    merged: dict[tuple[str, ...], Remark] = {}
    for remark in (remark for subject in subjects for remark in _of_element(subject)):
        known = merged.setdefault((remark.kind, remark.title, remark.text, remark.source), remark)
        if known is not remark:
            known.places += remark.places
    remarks = sorted(merged.values(), key=lambda remark: _ORDER.index(remark.kind))
    for number, remark in enumerate(remarks, 1):
        remark.number = number
    return remarks


def chapter(remarks: Sequence[Remark], words: Words) -> list[Block]:
    heading = Heading(1, words("remarks"), Anchors.REMARKS)
    if not remarks:
        return [heading, Paragraph(words("no_remarks"))]
    rows = []
    for remark in remarks:
        places = joined((Span(name, link=anchor) for name, anchor in remark.places), ", ")
        title: Inline = [Span(remark.title, "strong"), ". "] if remark.title else ""
        text: Inline = [title, remark.text, Span(f" ({remark.source})", "muted") if remark.source else ""]
        if len(remark.places) > MAX_IN_THE_COLUMN:
            text = [text, Span([" ", words("holds_for"), ": ", places], "fine")]
            places = [f"{len(remark.places)} {words('elements')}"]
        rows.append(
            Row([words("remark_number", number=remark.number), places, remark.status(words), text], "", remark.anchor)
        )
    columns = [
        Column(words("number")),
        words.column("element", share=1),
        words.column("finding"),
        words.column("remark", share=5),
    ]
    return [heading, Table(columns, rows)]
