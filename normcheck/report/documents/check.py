"""The document on a check, in its three forms and two roles."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from normcheck.audit.record import ATTACHMENT, build_record, fingerprint
from normcheck.audit.remarks import Remarks, read_remarks
from normcheck.audit.rule_files import revision
from normcheck.base.files import write_bytes
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.progress import counted
from normcheck.base.texts import LANGUAGES, say
from normcheck.base.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.report.documents.chapters import appendix, basis, calculation, closing, cover, element, overview, remarks
from normcheck.report.documents.chapters.common import Report, Subject, Words
from normcheck.report.render.house_style import PLAIN, HouseStyle, PathLike
from normcheck.report.render.writing import format_of, refuse_clashes, render
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Contents, Document, Heading, Line, Paragraph, Row, walk
from normcheck.results.explain import derived
from normcheck.results.findings import Findings
from normcheck.studies.check import Analysis

FORMS = ("calculation", "short", "full")
ROLES = ("designer", "checker")
MAX_IN_CONTENTS = 45
MAX_CHAPTERS_WITHOUT_CONTENTS = 6
MAX_ELEMENTS_IN_ONE_FILE = 20
MAX_LINES_IN_A_VOLUME = 3400  # about 120 pages, for which Typst needs 0.7 GB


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


def _elements(report: Report) -> tuple[list[Block], list[calculation.Chapter]]:
    """Their chapters, and for the calculation what it kept of them."""
    subjects = report.subjects
    if report.form == "full":
        return [block for it in counted(subjects, "report") for block in element.full_chapter(it, report.style)], []
    if report.form == "short":
        sections = _without_repeated_notes(block for subject in subjects for block in element.short_chapter(subject))
        return [Heading(1, report.words("elements")), *sections], []
    chapters = [calculation.Chapter(members, report) for members in calculation.groups(subjects)]
    return [block for chapter in counted(chapters, "report") for block in chapter.blocks()], chapters


def _name(report: Report) -> str:
    return report.project.details.get("name") or Path(report.project.file).stem


def _title(report: Report) -> str:
    return report.words(f"title_{report.role}") + report.words(f"title_{report.form}")


def _contents(body: Sequence[Block], report: Report) -> list[Block]:
    levels = [block.level for block in body if isinstance(block, Heading) and block.level < 3]
    if report.form != "full" and levels.count(1) <= MAX_CHAPTERS_WITHOUT_CONTENTS:
        return []
    return [
        Contents(
            report.words("contents"),
            2 if report.form == "full" and len(levels) <= MAX_IN_CONTENTS else 1,
            new_page=False,
        )
    ]


def _footer(report: Report, seal: str) -> str:
    return report.words("footer", version=__version__, revision=revision(report.findings.book), fingerprint=seal[:16])


def _document(
    report: Report, record: bytes, elements: Sequence[Block], chapters: Sequence[calculation.Chapter] = ()
) -> Document:
    words, findings, seal, brief = report.words, report.findings, fingerprint(record), report.form != "full"
    page, whole = cover.page_one(report, _title(report), _name(report))
    grounds = basis.Basis(findings.analysis, report.subjects, words, brief=brief)
    printed = {rule for chapter in chapters for hand in chapter.hands for rule in hand.printed}
    body = [*remarks.review(report), *overview.chapter(report, with_table=not whole)]
    body += [] if cover.shows_every_point(report) else remarks.to_be_settled(report)
    body += [*grounds.chapter(), *elements, Heading(1, words("notes_and_scope")), *closing.notes(report)]
    body += [Paragraph(words(f"how_to_read_{report.form}"), "note")] if report.form != "short" else []
    body += appendix.sections(chapters, words)
    if sources := list(grounds.sources(printed)):
        body += [Heading(2, words("sources"), Anchors.SOURCES), *sources]
    body += basis.not_checked(findings.book, report.subjects, words, brief=brief)
    if findings.sign_offs:
        from normcheck.report.documents.worksheet import sign_off_blocks

        body += [Heading(2, say("review.heading", words.lang)), *sign_off_blocks(findings.sign_offs)]
    body += closing.signed_end(report, seal)
    blocks = [*page, *_contents(body, report), *body]
    return Document(_title(report), blocks, words.lang, _name(report), _footer(report, seal), {ATTACHMENT: record})


def _report(
    analysis: Analysis, lang: str, form: str | None, role: str | None, style: HouseStyle, written: Remarks | None
) -> Report:
    submitted = any("submitted" in each.record.values for each in analysis.project.elements)
    role = role or ("checker" if written or submitted else "designer")
    return Report(Findings(analysis, lang), form or FORMS[0], role, style, written)


def check_document(
    analysis: Analysis,
    record: bytes,
    lang: str = "de",
    form: str | None = None,
    style: HouseStyle = PLAIN,
    *,
    role: str | None = None,
    remarks: Remarks | None = None,
) -> Document:
    report = _report(analysis, lang, form, role, style, remarks)
    return _document(report, record, *_elements(report))


def _volumes(report: Report) -> Iterator[tuple[list[Subject], list[Block]]]:
    """The chapters of the full form, as many at a time as one PDF can take."""
    subjects, blocks, lines = list[Subject](), list[Block](), 0
    for subject in counted(report.subjects, "report"):
        chapter = element.full_chapter(subject, report.style)
        subject.assessment.forget()
        length = sum(isinstance(part, Line | Row) for part in walk(chapter))
        if subjects and lines + length > MAX_LINES_IN_A_VOLUME:
            gc.collect()
            yield subjects, blocks
            subjects, blocks, lines = [], [], 0
        subjects, blocks, lines = [*subjects, subject], blocks + chapter, lines + length
    yield subjects, blocks


def _files(report: Report, record: bytes, path: Path) -> Iterator[tuple[Path, Document]]:
    """One, unless the full form is too long for one PDF. Then the first holds all but the elements."""
    if report.form != "full" or format_of(path) != "pdf" or len(report.subjects) <= MAX_ELEMENTS_IN_ONE_FILE:
        yield path, _document(report, record, *_elements(report))
        return
    words = report.words
    listed: list[Block] = [Heading(1, words("volumes"))]
    for number, (subjects, blocks) in enumerate(_volumes(report), 2):
        if len(subjects) == len(report.subjects):
            yield path, _document(report, record, blocks)
            return
        file, title = path.with_stem(f"{path.stem}-{number}"), f"{_title(report)}, {words('volume', number=number)}"
        listed.append(Paragraph(f"{file.name}: {', '.join(subject.label for subject in subjects)}", "note"))
        head = [Paragraph(title, "title"), Paragraph(_name(report), "subtitle"), Paragraph(words("see_first_volume"))]
        blocks = [*head, Contents(words("contents"), 1, new_page=False), *blocks]
        yield file, Document(title, blocks, words.lang, _name(report), _footer(report, fingerprint(record)))
    yield path, _document(report, record, listed)


def write_files(
    analysis: Analysis,
    reports: Sequence[PathLike],
    record: PathLike | None = None,
    *,
    lang: str = "de",
    form: str | None = None,
    role: str | None = None,
    remarks: PathLike | None = None,
    style: HouseStyle = PLAIN,
) -> list[Path]:
    """Makes everything before it touches a file, and returns the files written."""
    for name, value, known in (
        ("lang", lang, LANGUAGES),
        ("form", form, (None, *FORMS)),
        ("role", role, (None, *ROLES)),
    ):
        if value not in known:
            choices = ", ".join(filter(None, known))
            raise InputError(problem("report.bad_choice", name=name, value=shorten(str(value)), known=choices))
    kinds = {Path(path): format_of(path) for path in reports}
    report = _report(
        analysis, lang, form, role, style, None if remarks is None else read_remarks(Path(remarks), analysis)
    )
    inputs = [analysis.project.file, remarks, style.logo.file if style.logo else None]
    refuse_clashes([*reports, *filter(None, [record])], inputs)
    content = build_record(analysis)
    files = [
        (file, render(it, kind, style)) for path, kind in kinds.items() for file, it in _files(report, content, path)
    ]
    refuse_clashes([*(file for file, _ in files), *filter(None, [record])], inputs)
    made = dict(files)
    made |= {} if record is None else {Path(record): content}
    for file, data in made.items():
        write_bytes(file, data)
    return list(made)


def derivation_html(assessment: Assessment, name: str, lang: str = "de", *, as_value: bool = False) -> str:
    """The steps of one check or value as a fragment, for a page that includes `html.stylesheet()`."""
    from normcheck.report.render.html import html_fragment

    subject, blocks = Subject(assessment, 0, Words(lang)), derived(assessment, name, lang, as_value=as_value)[0]
    if not as_value and (check := subject.check(name)):
        heading = Heading(2, check.title, aside=subject.status(check), plain=True)
        blocks = [heading, *blocks, *element.pictures(subject, PLAIN).get(name, [])]
    return html_fragment(blocks, lang)
