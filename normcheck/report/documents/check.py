"""The report on a check, as a document of blocks."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from normcheck.audit.record import ATTACHMENT, build_record, fingerprint
from normcheck.base.files import write_bytes
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import LANGUAGES
from normcheck.base.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.report.documents.chapters import basis, cover, element, remarks
from normcheck.report.documents.chapters.checks import CheckSection
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.render.house_style import PLAIN, HouseStyle, PathLike
from normcheck.report.render.writing import format_of, refuse_clashes, write_document
from normcheck.results.blocks import Block, Column, Contents, Document, Heading, Paragraph, Row, Span, Table
from normcheck.results.steps.derivation import Derivation
from normcheck.results.steps.working import Need
from normcheck.studies.check import Analysis

FORMS = ("short", "full")
MAX_ELEMENTS_IN_FULL = 20  # unless the full form is asked for
MAX_IN_CONTENTS = 70
MAX_PLACES = 12


def _closing(analysis: Analysis, words: Words, seal: str, form: str) -> list[Block]:
    particulars = [
        Row([Span(words("program"), "muted"), f"normcheck {__version__}"]),
        Row([Span(words("project_file"), "muted"), Path(analysis.project.file).name or "–"]),
        Row([Span(words("fingerprint"), "muted"), Span(seal, "code")]),
    ]
    return [
        Heading(1, words("record")),
        Paragraph(words(f"form_{form}") + " " + words("record_is", name=ATTACHMENT)),
        Table([Column(), Column(share=1)], particulars),
    ]


def _without_repeated_notes(blocks: Iterable[Block]) -> Iterator[Block]:
    """A legend that reads as it did for the element before is left out."""
    before: list[Block] = []
    current: list[Block] = []
    for block in blocks:
        if isinstance(block, Heading):
            before, current = current, []
        elif isinstance(block, Paragraph) and block.style == "legend":
            current.append(block)
            if block in before:
                continue
        yield block


def check_document(
    analysis: Analysis, record: bytes, lang: str = "de", form: str | None = None, style: HouseStyle = PLAIN
) -> Document:
    words, seal = Words(lang), fingerprint(record)
    form = form or ("full" if len(analysis.assessments) <= MAX_ELEMENTS_IN_FULL else "short")
    subjects = [
        Subject(assessment, i, words, analysis.project.written) for i, assessment in enumerate(analysis.assessments)
    ]
    name = analysis.project.details.get("name") or Path(analysis.project.file).stem
    title, found = words(f"title_{form}"), remarks.collect(subjects)
    page, overview = cover.page_one(analysis, subjects, found, words, title, name)
    body = [*remarks.chapter(found, words), *overview, *basis.Basis(analysis, subjects, words).chapter()]
    if form == "full":
        body += [Heading(2, words("reading_guide")), Paragraph(words("how_to_read"))]
        body += [block for subject in subjects for block in element.full_chapter(subject, style)]
    else:
        body.append(Heading(1, words("elements"), new_page=True))
        body += _without_repeated_notes(block for subject in subjects for block in element.short_chapter(subject))
    body += [*basis.not_checked(analysis.book, subjects, words), *_closing(analysis, words, seal, form)]
    sections = sum(isinstance(block, Heading) and block.level < 3 for block in body)
    contents = Contents(words("contents"), 2 if sections <= MAX_IN_CONTENTS else 1)
    footer = words("footer", version=__version__, fingerprint=seal[:16])
    return Document(title, [*page, contents, *body], lang, name, footer, {ATTACHMENT: record})


def write_files(
    analysis: Analysis,
    reports: Sequence[PathLike],
    record: PathLike | None = None,
    *,
    lang: str = "de",
    form: str | None = None,
    style: HouseStyle = PLAIN,
) -> None:
    for name, value, known in (("lang", lang, LANGUAGES), ("form", form or FORMS[0], FORMS)):
        if value not in known:
            raise InputError(problem("report.bad_choice", name=name, value=shorten(str(value)), known=", ".join(known)))
    for path in reports:
        format_of(path)
    outputs = [*reports, *([] if record is None else [record])]
    refuse_clashes(outputs, [analysis.project.file, style.logo.file if style.logo else None])
    content = build_record(analysis)
    if reports:
        write_document(check_document(analysis, content, lang, form, style), reports, style)
    if record is not None:
        write_bytes(Path(record), content)


def derivation_blocks(assessment: Assessment, name: str, lang: str = "de", *, as_value: bool = False) -> list[Block]:
    """How one check or value came about. `name` is as for `normcheck explain`; `as_value` passes over the checks."""
    from normcheck.results.explain import steps_named

    subject = Subject(assessment, 0, Words(lang))
    if finding := next((finding for finding in assessment.checks if finding.id == name and not as_value), None):
        derivation = Derivation(assessment, assessment.trace["steps"], lang, subject.anchors)
        blocks = CheckSection(subject, derivation, finding).blocks(element.pictures(subject, PLAIN).get(name, []))
        if isinstance(blocks[0], Heading):
            blocks[0].plain = True
        return blocks
    numbers, steps = steps_named(assessment, name)
    derivation, numbers = Derivation(assessment, steps, lang, subject.anchors), numbers[:MAX_PLACES]
    place = steps[numbers[0]]["place"] if len(numbers) == 1 else []
    lead: list[Block] = (
        [Paragraph(subject.words("shown_for", place=subject.words.place(place)), "lead")] if place else []
    )
    return [*lead, *derivation.blocks([Need(numbers)], "", place), *derivation.unstated(numbers)]


def derivation_html(assessment: Assessment, name: str, lang: str = "de", *, as_value: bool = False) -> str:
    """`derivation_blocks` as a fragment, for a page that includes `html.stylesheet()`."""
    from normcheck.report.render.html import html_fragment

    return html_fragment(derivation_blocks(assessment, name, lang, as_value=as_value), lang)
