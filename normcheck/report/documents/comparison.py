"""The report on a comparison, as a document of blocks."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from normcheck.audit.record import attachment_name, build_record, fingerprint
from normcheck.base.version import __version__
from normcheck.formula.numbers import format_utilisation
from normcheck.report.documents.chapters import basis
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.documents.chapters.element import given_inputs
from normcheck.report.figures import Figure
from normcheck.report.figures.charts import Axis, Bar, bar_chart
from normcheck.report.figures.sheet import AMBER, BLUE, GREY, RED
from normcheck.report.render.house_style import PLAIN, HouseStyle
from normcheck.results.blocks import (
    Block,
    Column,
    Contents,
    Document,
    Heading,
    Inline,
    Paragraph,
    Picture,
    Row,
    Signatures,
    Span,
    Table,
    joined,
)
from normcheck.results.comparison import Cell, ElementView, percent
from normcheck.studies.compare import Comparison, Difference

MAX_ON_PAGE_ONE = 14
MAX_BARS = 36
LONGEST_BAR = 2.5
_COLOURS = {"pass": BLUE, "fail": RED, "open": AMBER}


def _cell(cell: Cell) -> Inline:
    return Span(cell.text, cell.status) if cell.status else cell.text


def _columns(codes: Sequence[str]) -> list[Column]:
    return [Column(share=max(1.6, 0.45 * len(codes))), *(Column(code, "right", 1) for code in codes)]


def _grid(view: ElementView, details: bool = True) -> Table:
    rows = [
        Row([Span(["\u2003", line.label], "muted") if line.detail else line.label, *map(_cell, line.cells)])
        for line in view.grid()
        if details or not line.detail
    ]
    return Table(_columns(view.codes), rows)


def _chart(view: ElementView, style: HouseStyle) -> Iterator[Block]:
    bars: list[Bar] = []
    for topic in view.element.checks:
        findings = {code: topic.by_code[code].finding for code in view.codes if code in topic.by_code}
        if any(finding.utilisation for finding in findings.values()) and len(bars) + len(view.codes) <= MAX_BARS:
            for code in view.codes:
                finding, title = findings.get(code), topic.title[view.lang]
                if finding is None or finding.utilisation is None:
                    bars.append(Bar(code, None, view.standing(topic.by_code.get(code)).text, group=title))
                else:
                    colour = _COLOURS.get(finding.status, GREY) if finding.decides else GREY
                    bars.append(
                        Bar(
                            code, finding.utilisation, format_utilisation(finding.utilisation, view.lang), colour, title
                        )
                    )
    if bars:
        axis = Axis(view.say("utilisation"), "1", [1.0, *(min(bar.value or 0, LONGEST_BAR) for bar in bars)])
        sheet = bar_chart(Figure(view.lang), bars, axis, [(format_utilisation(1, view.lang), 1.0)])
        yield Picture(sheet.svg(style), view.say("chart"))


def causes_table(view: ElementView, heading: str, difference: Difference) -> Table:
    rows = []
    for share in difference.shares:
        sides: list[Inline] = []
        for code, witnesses in zip((difference.base, difference.code), share.witnesses, strict=True):
            found = [view.evidence(code, witness) for witness in witnesses]
            values = joined(each.equation for each in found)
            cited = Span(joined(dict.fromkeys(each.clause for each in found)), "fine")
            sides.append(
                [values, " ", cited] if found else Span(view.say("none_here") if share.concept else "", "muted")
            )
        rows.append(Row([percent(share.factor, view.lang).replace(" ", "\u00a0"), view.cause(share), *sides]))
    columns = [Column(view.say("share"), "right"), Column(view.say("cause"), share=1)]
    return Table([*columns, Column(difference.base, share=1.7), Column(difference.code, share=1.7)], rows, heading)


def _element(view: ElementView, subject: Subject, style: HouseStyle) -> Iterator[Block]:
    yield Heading(1, view.name, subject.anchors.prefix, new_page=True)
    yield from given_inputs(subject)
    yield Heading(2, view.say("side_by_side"))
    yield _grid(view)
    yield from (Paragraph(note, "small") for note in view.footnotes())
    yield from _chart(view, style)
    if causes := [causes_table(view, heading, found) for heading, found in view.differences() if found.shares]:
        yield Heading(2, view.say("why"))
        yield Paragraph(view.say("how_shares"), "lead")
        yield from causes


def _page_one(comparison: Comparison, views: list[ElementView], words: Words, name: str) -> Iterator[Block]:
    say, first = views[0].say, next(iter(comparison.analyses.values()))
    declared, details = first.book["vocabulary"]["inputs"].get("project", {}), first.project.details
    yield from (Paragraph(say("title"), "title"), Paragraph(name, "subtitle"))
    shown = [key for key in declared if key in details and key not in ("name", "description")]
    if shown:
        rows = [Row([Span(words.pick(declared[key]["label"]), "muted"), str(details[key])]) for key in shown]
        yield Table([Column(), Column(share=1)], rows)
    rows = [
        Row(
            [
                Span(code, "strong"),
                words.pick(each.book["code"]["title"]),
                str(each.category or "–"),
                words.status(each.verdict),
            ]
        )
        for code, each in comparison.analyses.items()
    ]
    yield Table(
        [words.column("code"), Column(share=1), words.column("category", "right"), words.column("result")], rows
    )
    if len(views) == 1 and sum(not line.detail for line in views[0].grid()) <= MAX_ON_PAGE_ONE + 4:
        table = _grid(views[0], details=False)
        yield Table(table.columns, table.rows, views[0].name)
        yield from (Paragraph(note, "small") for note in views[0].footnotes() if note.startswith("*"))
    elif len(views) <= MAX_ON_PAGE_ONE:
        yield _verdicts(views)
    yield Paragraph(say("caution"), "small")
    yield Signatures([words(key) for key in ("place_and_date", "stamp", "signature_designer")])


def _verdicts(views: list[ElementView]) -> Table:
    codes = list(views[0].comparison.analyses)
    rows = [Row([view.name, *(_cell(view.verdict(code)) for code in codes)]) for view in views]
    return Table(_columns(codes), rows)


def comparison_document(comparison: Comparison, lang: str = "de", style: HouseStyle = PLAIN) -> Document:
    words, analyses = Words(lang), comparison.analyses
    views = [ElementView(comparison, element, lang) for element in comparison.elements]
    subjects = {code: [Subject(a, i, words) for i, a in enumerate(each.assessments)] for code, each in analyses.items()}
    code, say = next(iter(analyses)), views[0].say
    name = analyses[code].project.details.get("name") or Path(analyses[code].project.file).stem
    body: list[Block] = [Heading(1, words("overview")), _verdicts(views)] if len(views) > MAX_ON_PAGE_ONE else []
    body += basis.Basis(analyses[code], subjects[code], words).chapter(only=("ground", "statements"))
    for i, view in enumerate(views):
        body += _element(view, Subject(view.element.first, i, words), style)
    records = {code: build_record(analysis) for code, analysis in comparison.whole.items()}
    for code, analysis in analyses.items():
        chapter = basis.Basis(analysis, subjects[code], words).chapter(only=("code", "assumptions", "sources"))
        remarks = dict.fromkeys(each.title(key) for each in subjects[code] for key in each.assessment.remarks)
        body += [Heading(1, say("basis_of", code=code)), *chapter[1:]]
        body += [Heading(2, words("remarks")), *map(Paragraph, remarks)] if remarks else []
        body += [Heading(2, words("not_checked")), *basis.not_checked(analysis.book, subjects[code], words)[1:]]
    seals = [Row([code, Span(fingerprint(record), "code")]) for code, record in records.items()]
    body += [Heading(1, words("record")), Paragraph(say("records_are")), Table([Column(), Column(share=1)], seals)]
    blocks = [*_page_one(comparison, views, words, name), Contents(words("contents"), 1), *body]
    attachments = {attachment_name(code): record for code, record in records.items()}
    return Document(say("title"), blocks, lang, name, f"normcheck {__version__}", attachments)
