"""The tables of checks and of elements, and the plan of the building."""

from collections.abc import Sequence

from normcheck.report.documents.chapters.common import Report, Subject, Words
from normcheck.report.figures.building_plan import plan_sheets
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Column, Heading, Inline, Paragraph, Picture, Row, Span, Table, joined, prose

_SIZES = ("width", "length", "diameter")


def checks_table(subjects: Sequence[Subject], words: Words, *, detailed: bool = False) -> list[Block]:
    """Every check that is needed. `detailed` adds the clause, the governing combination and the routes not taken."""
    rows = []
    for subject in subjects:
        if len(subjects) > 1:
            rows.append(Row([[Span(subject.name, link=subject.anchors.prefix), ": ", words.status(subject.verdict)]]))
        shown = (check for check in subject.needed if detailed or not check.is_idle)
        for check in sorted(shown, key=lambda it: (it.stated, it.detailing)):
            title: list[Inline] = [Span(prose(check.title), link=subject.anchors.check(check.id))]
            if detailed:
                decided = check.combination if check.utilisation is not None else ""
                title.append(Span(["\u2002", *joined([subject.notation.citation(check.rule), decided])], "fine"))
            rows.append(Row([title, *subject.sides(check), subject.utilisation(check), subject.status(check)]))
    numbers = [words.column(key, "right") for key in ("effect", "resistance", "utilisation")]
    table = Table([words.column("check", share=1), *numbers, words.column("result")], rows)
    starred = any(
        not check.decides and (detailed or not check.is_idle) for subject in subjects for check in subject.needed
    )
    return [table, *[Paragraph(words("other_route"), "small")] * starred] if rows else []


def size_of(subject: Subject) -> str:
    """In plan, as `2,00 × 2,60 m`."""
    given = subject.element.record.values
    sizes = [subject.wording.rounded(given[key], "m") for key in _SIZES if isinstance(given.get(key), float)]
    return (
        ("Ø " * ("diameter" in given and bool(sizes)) + " × ".join(sizes)).replace(" m ×", " ×").replace(" ", "\u00a0")
    )


def elements_table(subjects: Sequence[Subject], words: Words) -> Table:
    """A column that no element fills is left out."""
    one_kind = len({subject.kind for subject in subjects}) == 1
    columns = [
        Column(subjects[0].kind_label if one_kind else words("element"), share=0 if one_kind else 1),
        words.column("type"),
        words.column("size"),
        words.column("governing_check", share=2),
        words.column("utilisation", "right"),
        words.column("settlement", "right"),
        words.column("result"),
    ]
    lines: list[list[Inline]] = []
    for subject in subjects:
        check, settlement = subject.governing, subject.result("settlement")
        lines.append(
            [
                Span(subject.id if one_kind else f"{subject.kind_label} {subject.id}", link=subject.anchors.prefix),
                subject.type,
                size_of(subject),
                Span(prose(check.title), link=subject.anchors.check(check.id)) if check else "",
                subject.utilisation(check),
                settlement.text if settlement else "",
                words.status(subject.verdict),
            ]
        )
    filled = [i for i in range(len(columns)) if i == 3 or any(line[i] for line in lines)]
    rows, stage = [], ""
    for subject, line in zip(subjects, lines, strict=True):
        if subject.stage != stage:
            rows.append(Row([words("stage", stage=(stage := subject.stage))]))
        rows.append(Row([line[i] for i in filled]))
    return Table([columns[i] for i in filled], rows)


def chapter(report: Report, *, with_table: bool) -> list[Block]:
    words, blocks = report.words, list[Block]()
    for state in report.findings.states:
        title = words("plan") + (f", {words('stage', stage=state.stage)}" if state.stage else "")
        sheets = plan_sheets(state.elements, words.lang, lambda it: {"href": f"#{report.subject(it).anchors.prefix}"})
        blocks += [Picture(sheet.svg(report.style), f"{title}; {sheet.caption}") for sheet in sheets]
    blocks += [elements_table(report.subjects, words)] * with_table
    return [Heading(1, words("overview"), Anchors.OVERVIEW), *blocks] if blocks else []
