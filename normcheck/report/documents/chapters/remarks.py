"""What is to be settled, and the checker's own remarks and conditions."""

from pathlib import Path

from normcheck.audit.remarks import Remark
from normcheck.base.texts import say
from normcheck.report.documents.chapters.common import Report, Words
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Column, Heading, Inline, Paragraph, Reference, Row, Span, Table, joined
from normcheck.results.points import Point

MAX_IN_THE_COLUMN = 6
_TONES = {"open": "open", "answered": "strong", "closed": "muted"}


def pressing(report: Report) -> list[Point]:
    return [point for point in report.points if point.kind != "note"]


def kind_of(point: Point, words: Words) -> Span:
    if point.kind in ("fail", "open"):
        return words.status(point.kind)
    return Span(say(f"result.{point.kind}_point", words.lang), "open")


def to_be_settled(report: Report) -> list[Block]:
    words, rows = report.words, []
    for point in pressing(report):
        places = joined(map(report.link, point.places), ", ")
        title: Inline = [Span(point.title, "strong"), ". "] if point.title else ""
        text: Inline = [title, point.text, Span(f" ({point.clause})", "muted") if point.clause else ""]
        if len(point.places) > MAX_IN_THE_COLUMN:
            text = [text, Span([" ", words("holds_for"), ": ", places], "fine")]
            places = [f"{len(point.places)} {words('elements')}"]
        rows.append(Row([places, kind_of(point, words), text]))
    columns = [words.column("element", share=1), words.column("finding"), words.column("explanation", share=5)]
    return [Heading(1, words("to_be_settled"), Anchors.POINTS), Table(columns, rows)] if rows else []


def _written(report: Report) -> list[Remark]:
    return report.remarks.items if report.remarks else []


def pending(report: Report) -> Inline:
    """For page one: the checker's remarks that are not closed."""
    left = [remark for remark in _written(report) if remark.status != "closed"]
    numbers, conditions = (
        ", ".join(str(it.number) for it in left if it.condition == wanted) for wanted in (False, True)
    )
    parts = [
        report.words(key, numbers=it) for key, it in (("pending", numbers), ("pending_conditions", conditions)) if it
    ]
    return (
        [Span("; ".join(parts), "strong"), f" ({report.words('section')} ", Reference(Anchors.REMARKS), ")."]
        if left
        else ""
    )


def _concerns(report: Report, remark: Remark) -> Inline:
    named = [subject for subject in report.subjects if remark.element in ("", subject.id)]
    found = [(subject, check) for subject in named if (check := subject.check(remark.check))]
    element = Span(remark.element, link=named[-1].anchors.prefix) if remark.element and named else remark.element
    title = Span(found[-1][1].title, link=found[-1][0].anchors.check(remark.check)) if found else remark.check
    return joined([element, title], ", ") or report.words("whole_project")


def _remarks_table(report: Report, remarks: list[Remark]) -> Table:
    words, rows = report.words, []
    for remark in remarks:
        answer: Inline = ["\n", Span(f"{words('answer')} ", "emphasis"), remark.answer] if remark.answer else ""
        status = Span(say(f"remarks.{remark.status}", words.lang), _TONES[remark.status])
        number = Span(remark.label(words.lang).replace(" ", "\u00a0"), "strong")
        rows.append(Row([number, _concerns(report, remark), [remark.text, answer], status]))
    columns = [Column(), words.column("concerns", share=1), words.column("remark", share=3.6), words.column("state")]
    return Table(columns, rows)


def review(report: Report) -> list[Block]:
    """The chapter of a checker's report. A designer's document that answers remarks has only those."""
    words, written = report.words, _written(report)
    if report.role != "checker":
        return [Heading(1, words("remarks"), Anchors.REMARKS), _remarks_table(report, written)] if written else []
    documents = [*(report.remarks.documents if report.remarks else [])]
    documents += [words("recomputed_from", file=name)] if (name := Path(report.project.file).name) else []
    blocks: list[Block] = [Heading(1, words("review"), Anchors.REMARKS), Heading(3, words("documents_checked"))]
    blocks.append(Paragraph("\n".join(f"– {title}" for title in documents) or words("none")))
    for key, wanted in (("conditions", True), ("remarks", False)):
        chosen = [remark for remark in written if remark.condition == wanted]
        blocks += [Heading(3, words(key)), _remarks_table(report, chosen) if chosen else Paragraph(words(f"no_{key}"))]
    result = words(f"review_{report.findings.verdict}") + f" {words('review_pending')}" * bool(pending(report))
    result += f" {words('review_deviations')}" * any(point.kind == "deviation" for point in report.points)
    return [*blocks, Heading(3, words("review_result")), Paragraph(result)]
