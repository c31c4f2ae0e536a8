"""The end of a document: notes, what was not checked, and the statements above the signature."""

from collections.abc import Iterator
from pathlib import Path

from normcheck.audit.record import ATTACHMENT
from normcheck.audit.rule_files import revision
from normcheck.base.version import __version__
from normcheck.report.documents.chapters.common import Report, Subject
from normcheck.report.documents.chapters.inputs import InputTables
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Heading, Inline, Paragraph, Row, Signatures, Span, Table, prose


def notes(report: Report) -> Iterator[Block]:
    for point in (point for point in report.points if point.kind == "note"):
        named = len(point.places) < len(report.subjects)
        whom = f"{report.words.some(place.label for place in point.places)}: " if named else ""
        yield Paragraph([whom, prose(point.text), Span(f" ({point.clause})" * bool(point.clause), "muted")], "note")


def _duties(report: Report) -> list[Block]:
    words, stated = report.words, dict[tuple[str, str], list[Subject]]()
    for subject in report.subjects:
        for check in (check for check in subject.needed if check.stated):
            stated.setdefault((check.title, subject.notation.citation(check.rule)), []).append(subject)
    rows = []
    for (title, clause), subjects in stated.items():
        whom = words("all") if 1 < len(subjects) == len(report.subjects) else words.some(it.id for it in subjects)
        rows.append(Row([prose(title), Span(clause, "muted"), whom, words.status("stated")]))
    columns = [words.column(key, share=share) for key, share in (("duty", 3), ("clause", 2), ("holds_for", 1))]
    return [Table([*columns, words.column("result")], rows)] if rows else []


def _facts(report: Report) -> Iterator[Block]:
    tables = InputTables(report.words, report.project.written)
    declared = report.findings.book["vocabulary"]["inputs"]["facts"]
    yield from tables.of_record(report.project.facts, declared)
    alike: dict[str, list[Subject]] = {}
    for subject in report.subjects:
        if own := subject.element.record.values.get("facts"):
            alike.setdefault(repr(own.plain()), []).append(subject)
    for subjects in alike.values():
        caption = report.words("statements_for", elements=", ".join(dict.fromkeys(it.id for it in subjects)))
        yield from tables.of_record(subjects[0].element.record.values["facts"], declared, caption)


def signed_end(report: Report, seal: str) -> list[Block]:
    words, statements = report.words, [*_facts(report), *_duties(report)]
    file = Path(report.project.file).name or "–"
    about = words("record_is", name=ATTACHMENT, version=__version__, file=file, revision=revision(report.findings.book))
    record: Inline = [words(f"unsigned_{report.role}"), " ", words(f"form_{report.form}"), " ", about, " "]
    return [
        Heading(1, words("statements_and_signature"), Anchors.STATEMENTS),
        Paragraph(words("statements_are" if statements else "no_statements"), "lead"),
        *statements,
        Paragraph([record, Span(seal, "code")], "lead"),
        Signatures([words("place_and_date"), words("stamp"), words(f"signature_{report.role}")]),
    ]
