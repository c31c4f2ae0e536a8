"""The report on a comparison, as a document of blocks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from normcheck.audit.record import attachment_name, build_record, fingerprint
from normcheck.base.texts import pick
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
    prose,
)
from normcheck.results.comparison import Cell, ElementView, GridLine, brief_footnotes, column_name, percent, worst_first
from normcheck.studies.compare.differences import Difference
from normcheck.studies.compare.topics import Comparison, Standing, Topic, weight

MAX_ON_PAGE_ONE = 12
MAX_BARS, BARS_ON_PAGE_ONE = 36, 12
LONGEST_BAR = 2.5
_COLOURS = {"pass": BLUE, "fail": RED, "open": AMBER}


def _cell(cell: Cell) -> Inline:
    return Span(prose(cell.text), cell.status) if cell.status else prose(cell.text)


def _columns(comparison: Comparison, codes: Sequence[str]) -> list[Column]:
    heads = (Column(column_name(comparison, code), "right", 1) for code in codes)
    return [Column(share=max(1.6, 0.45 * len(codes))), *heads]


def _grid(view: ElementView, lines: Iterable[GridLine]) -> Table:
    rows = [
        Row([Span(["\u2003", line.label], "muted") if line.detail else prose(line.label), *map(_cell, line.cells)])
        for line in lines
    ]
    return Table(_columns(view.comparison, view.codes), rows)


def _bar(view: ElementView, topic: Topic[Standing], code: str, group: str) -> Bar:
    name, finding = column_name(view.comparison, code), topic.by_code[code].finding if code in topic.by_code else None
    if finding is None or finding.utilisation is None:
        return Bar(name, None, view.standing(topic, code).text, group=group)
    colour = _COLOURS.get(finding.status, GREY) if finding.decides else GREY
    return Bar(name, finding.utilisation, format_utilisation(finding.utilisation, view.lang), colour, group)


def _chart(view: ElementView, bars: list[Bar], style: HouseStyle) -> Iterator[Block]:
    if any(bar.value for bar in bars):
        axis = Axis(view.say("utilisation"), "1", [1.0, *(min(bar.value or 0, LONGEST_BAR) for bar in bars)])
        sheet = bar_chart(Figure(view.lang), bars, axis, [(format_utilisation(1, view.lang), 1.0)])
        yield Picture(sheet.svg(style), view.say("chart"))


def _telling(view: ElementView, most: int) -> list[Topic[Standing]]:
    """The checks with a number: those that fail first, then the highest that several codes compute."""
    numbered = [topic for topic in view.element.checks if weight(topic)]

    def rank(topic: Topic[Standing]) -> tuple[bool, bool, bool, float]:
        is_detailing = next(iter(topic.by_code.values())).finding.detailing
        return weight(topic) <= 1, is_detailing, len(topic.by_code) < 2, -weight(topic)

    chosen = sorted(numbered, key=rank)[:most]
    return [topic for topic in numbered if topic in chosen]


def _bars(view: ElementView, most: int) -> list[Bar]:
    topics = _telling(view, max(most // len(view.codes), 1))
    return [_bar(view, topic, code, pick(topic.title, view.lang)) for topic in topics for code in view.codes]


def causes_table(view: ElementView, heading: str, difference: Difference) -> Table:
    rows = []
    for share in difference.shares:
        sides: list[Inline] = []
        for code, witnesses in zip((difference.base, difference.code), share.witnesses, strict=True):
            found = [view.evidence(code, witness) for witness in witnesses]
            values = joined(each.equation for each in found)
            cited = Span(joined(dict.fromkeys(each.clause for each in found)), "fine")
            sides.append([values, " ", cited] if found else Span(view.without_values(share, code), "muted"))
        rows.append(Row([percent(share.factor, view.lang).replace(" ", "\u00a0"), view.cause(share), *sides]))
    columns = [Column(view.say("share"), "right"), Column(view.say("cause"), share=1)]
    columns += (Column(column_name(view.comparison, code), share=1.7) for code in (difference.base, difference.code))
    return Table(columns, rows, heading)


def _element(view: ElementView, subject: Subject, style: HouseStyle) -> Iterator[Block]:
    yield Heading(1, view.name, subject.anchors.prefix, new_page=True)
    yield from given_inputs(subject)
    yield Heading(2, view.say("side_by_side"))
    yield _grid(view, view.grid())
    yield from (Paragraph(note, "small") for note in view.footnotes())
    yield from _chart(view, _bars(view, MAX_BARS), style)
    differences = view.differences(partial(column_name, view.comparison))
    if causes := [causes_table(view, heading, found) for heading, found in differences if found.shares]:
        yield Heading(2, view.say("why"))
        yield Paragraph(view.say("how_shares"), "lead")
        yield from causes


def _page_one(
    comparison: Comparison, views: list[ElementView], words: Words, name: str, style: HouseStyle
) -> Iterator[Block]:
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
                Span(column_name(comparison, code), "strong"),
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
    if len(views) == 1:
        yield from _one_element(views[0], style)
    else:
        ranked = worst_first(views)
        yield from _verdicts(ranked[:MAX_ON_PAGE_ONE])
        worst = ranked[: max(BARS_ON_PAGE_ONE // len(comparison.analyses), 1)]
        governing = ((view, code, view.element.governing(code)) for view in worst for code in view.codes)
        yield from _chart(
            views[0], [_bar(view, topic, code, view.name) for view, code, topic in governing if topic], style
        )
    if not all(view.element.is_explained for view in views):
        yield Paragraph(say("only_the_worst"), "small")
    yield Paragraph(say("caution"), "small")


def _one_element(view: ElementView, style: HouseStyle) -> Iterator[Block]:
    """The checks that tell most, the results that they limit or that differ for a reason, and the allowed load."""
    checks = {("check", topic.id) for topic in _telling(view, MAX_ON_PAGE_ONE // 2)}
    limited = {topic.id for topic in view.element.checks}
    results = [("value", topic.id) for topic in view.element.results if topic.id in limited or topic.differences]
    wanted = {("", ""), *checks, *results[: MAX_ON_PAGE_ONE // 3]}
    lines = [line for line in view.grid() if line.topic in wanted and (not line.detail or line.is_part)]
    yield replace(_grid(view, lines), caption=view.name)
    marks = {cell.text.rpartition(" ")[2] for line in lines for cell in line.cells}
    yield from (Paragraph(note, "small") for note in view.footnotes() if note.partition(" ")[0] in marks & {"*", "**"})
    yield from _chart(view, _bars(view, BARS_ON_PAGE_ONE), style)


def _verdicts(views: list[ElementView]) -> Iterator[Block]:
    """With each element's highest utilisation, and the factor that its loads may take."""
    comparison, say = views[0].comparison, views[0].say
    heads = (head for code in comparison.analyses for head in (column_name(comparison, code), say("factor_column")))
    rows = [
        Row([view.name, *(_cell(cell) for code in comparison.analyses for cell in view.in_brief(code))])
        for view in views
    ]
    yield Table([Column(share=1.2), *(Column(head, "right", 1) for head in heads)], rows, say("highest"))
    yield from (Paragraph(note, "small") for note in brief_footnotes(views))


def comparison_document(comparison: Comparison, lang: str = "de", style: HouseStyle = PLAIN) -> Document:
    words, analyses = Words(lang), comparison.analyses
    views = [ElementView(comparison, element, lang) for element in comparison.elements]
    subjects = {code: [Subject(a, i, words) for i, a in enumerate(each.assessments)] for code, each in analyses.items()}
    code, say = next(iter(analyses)), views[0].say
    name = analyses[code].project.details.get("name") or Path(analyses[code].project.file).stem
    body: list[Block] = [Heading(1, words("overview")), *_verdicts(views)] if len(views) > MAX_ON_PAGE_ONE else []
    body += basis.Basis(analyses[code], subjects[code], words).chapter(only=("ground", "statements"))
    for i, view in enumerate(views):
        body += _element(view, Subject(view.element.first, i, words), style) if view.element.is_explained else []
    records = {code: build_record(analysis) for code, analysis in comparison.whole.items()}
    for code, analysis in analyses.items():
        chapter = basis.Basis(analysis, subjects[code], words).chapter(only=("code", "assumptions", "sources"))
        remarks = dict.fromkeys(each.title(key) for each in subjects[code] for key in each.assessment.remarks)
        body += [Heading(1, say("basis_of", code=column_name(comparison, code))), *chapter[1:]]
        body += [Heading(2, words("remarks")), *map(Paragraph, remarks)] if remarks else []
        body += [Heading(2, words("not_checked")), *basis.not_checked(analysis.book, subjects[code], words)[1:]]
    seals = [Row([code, Span(fingerprint(record), "code")]) for code, record in records.items()]
    body += [Heading(1, words("record")), Paragraph(say("records_are")), Table([Column(), Column(share=1)], seals)]
    body.append(Signatures([words(key) for key in ("place_and_date", "stamp", "signature_designer")]))
    blocks = [*_page_one(comparison, views, words, name, style), Contents(words("contents"), 1), *body]
    attachments = {attachment_name(code): record for code, record in records.items()}
    return Document(say("title"), blocks, lang, name, f"normcheck {__version__}", attachments)
