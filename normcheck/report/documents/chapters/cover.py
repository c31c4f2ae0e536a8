"""Page one, which answers the question, and the overview of all elements."""

from collections.abc import Sequence

from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.documents.chapters.remarks import Remark
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import (
    Block,
    Column,
    Heading,
    Inline,
    Panel,
    Paragraph,
    Reference,
    Row,
    Signatures,
    Span,
    Table,
    joined,
)
from normcheck.studies.check import Analysis, cited_editions

# What page one has room for, in lines of a table.
ROOM, MAX_REMARKS, LETTERS_A_LINE = 27, 4, 95
_VERDICTS = ("fail", "open", "pass")


def _cut(text: str, letters: int) -> str:
    return text if len(text) <= letters else text[: letters - 1] + "…"


def _particulars(analysis: Analysis, subjects: Sequence[Subject], words: Words) -> list[tuple[str, str]]:
    book, details = analysis.book, analysis.project.details
    declared = book["vocabulary"]["inputs"].get("project", {})
    found = [
        (words.pick(spec["label"]), _cut(" ".join(str(details[key]).split()), 2 * LETTERS_A_LINE))
        for key, spec in declared.items()
        if key in details and key not in ("name", "description")
    ]
    editions = [book["editions"][key] for key in cited_editions(book, analysis.assessments)]
    marks = {"superseded": words("superseded_mark"), "own": words("own_mark")}
    named = (
        edition["name"] + "".join(f" ({mark})" for key, mark in marks.items() if edition.get(key))
        for edition in editions
    )
    found.append((words("code"), words.pick(book["code"]["title"])))
    if editions:
        found.append((words("editions"), "; ".join(dict.fromkeys(named))))
    if (level := analysis.category) is not None:
        categories = [(each, each.assessment.category) for each in subjects if each.assessment.category]
        because = [
            each.title(rule) for each, at in categories if at and at["value"] == level for rule in at["governing"]
        ]
        unsure = any(entry["level"] >= level for _, at in categories if at for entry in at["unanswered"])
        text = words("category_value", value=level) + (f", {words('provisional')}" if unsure else "")
        found.append((words("category"), text + (f": {_cut(because[0], 150)}" if because else "")))
    return found


def _verdict(analysis: Analysis, words: Words) -> Block:
    verdicts = [assessment.verdict for assessment in analysis.assessments]
    counts = [[f"{verdicts.count(each)} ", words.status(each).content] for each in _VERDICTS if each in verdicts]
    tally: Inline = [f" {words('elements_are')} ", *joined(counts, ", "), "."] if len(verdicts) > 1 else ""
    one_way = analysis.verdict == "pass" and any(
        finding.needed and finding.status != "pass" for each in analysis.assessments for finding in each.checks
    )
    headline = Span(words("headline_pass_one_way" if one_way else f"headline_{analysis.verdict}"), analysis.verdict)
    return Panel(
        [Paragraph(headline, "headline"), Paragraph([words(f"verdict_{analysis.verdict}"), tally])], analysis.verdict
    )


def _footnote(subjects: Sequence[Subject], words: Words) -> list[Block]:
    starred = any(not finding.decides for subject in subjects for finding in subject.needed)
    return [Paragraph(words("other_route"), "small")] if starred else []


def checks_table(subjects: Sequence[Subject], words: Words, *, detailed: bool = False) -> list[Block]:
    """Every check that is needed. `detailed` adds the clause and the governing combination."""
    rows = []
    for subject in subjects:
        if len(subjects) > 1:
            rows.append(
                Row([[Span(subject.name, link=subject.anchors.prefix), ": ", words.status(subject.assessment.verdict)]])
            )
        for finding in subject.needed:
            title: list[Inline] = [Span(subject.title(finding.rule), link=subject.anchors.check(finding.id))]
            if detailed:
                decided = words.place(finding.place) if finding.utilisation is not None else ""
                title.append(Span(["\u2002", *joined([subject.notation.citation(finding.rule), decided])], "fine"))
            sides = subject.sides(finding.rule, finding.effect, finding.resistance)
            rows.append(Row([title, *sides, subject.utilisation(finding), subject.status(finding)]))
    numbers = [words.column(key, "right") for key in ("effect", "resistance", "utilisation")]
    table = Table([words.column("check", share=1), *numbers, words.column("result")], rows)
    return [table, *_footnote(subjects, words)] if rows else []


def _elements_table(subjects: Sequence[Subject], words: Words) -> Table:
    rows = []
    for subject in subjects:
        finding = subject.governing()
        title = Span(subject.title(finding.rule), link=subject.anchors.check(finding.id)) if finding else ""
        name, ratio = Span(subject.name, link=subject.anchors.prefix), subject.utilisation(finding) if finding else ""
        rows.append(Row([name, title, ratio, words.status(subject.assessment.verdict)]))
    named = [words.column("element", share=1), words.column("governing_check", share=2)]
    return Table([*named, words.column("utilisation", "right"), words.column("result")], rows)


def _in_the_way(remarks: Sequence[Remark], words: Words) -> list[Block]:
    pressing = [remark for remark in remarks if remark.kind != "note"]
    rows = [
        Row(
            [
                Span(words("remark_number", number=remark.number), link=remark.anchor),
                remark.status(words),
                _cut(
                    f"{_cut(words.some(name for name, _ in remark.places), 40)}: "
                    + ". ".join(filter(None, (remark.title, remark.text))),
                    2 * LETTERS_A_LINE,
                ),
            ]
        )
        for remark in pressing[:MAX_REMARKS]
    ]
    caption = words("to_be_settled" if len(rows) == len(pressing) else "first_to_be_settled", count=len(pressing))
    blocks: list[Block] = [Table([Column(), Column(), Column(share=1)], rows, caption)] if rows else []
    counted: Inline = (
        [words("remarks_are_in", count=len(remarks)), " ", Reference(Anchors.REMARKS), ". "] if remarks else ""
    )
    scope: Inline = [words("not_checked_is_in"), " ", Reference(Anchors.NOT_CHECKED), "."]
    return [*blocks, Paragraph([counted, scope], "small")]


def _weight(subject: Subject) -> tuple[int, float]:
    finding = subject.governing()
    return _VERDICTS.index(subject.assessment.verdict), -(finding.utilisation or 0) if finding else 0


def page_one(
    analysis: Analysis, subjects: Sequence[Subject], remarks: Sequence[Remark], words: Words, title: str, name: str
) -> tuple[list[Block], list[Block]]:
    """The page, and the chapter that takes the table of elements where the page has no room for it."""
    particulars = _particulars(analysis, subjects, words)
    pressing = min(sum(remark.kind != "note" for remark in remarks), MAX_REMARKS)
    room = ROOM - sum(1 + 0.7 * (len(text) // LETTERS_A_LINE) for _, text in particulars)
    room -= 1.7 * pressing + 1.5 * bool(pressing) + len(name) // 60
    lines = sum(1 + 0.7 * (len(each.title(finding.rule)) > 55) for each in subjects for finding in each.needed)
    overview: list[Block] = []
    if lines + len(subjects) <= room:
        verdicts = checks_table(subjects, words)
    elif len(subjects) <= max(room, 3):
        verdicts = [_elements_table(subjects, words)]
    else:
        worst = sorted(subjects, key=_weight)[: max(int(room) - 1, 3)]
        pointer: Inline = [
            words("worst_of", shown=len(worst), count=len(subjects)),
            " ",
            Reference(Anchors.OVERVIEW),
            ".",
        ]
        verdicts = [_elements_table(worst, words), Paragraph(pointer, "small")]
        overview = [Heading(1, words("overview"), Anchors.OVERVIEW), _elements_table(subjects, words)]
    table = Table([Column(), Column(share=1)], [Row([Span(label, "muted"), text]) for label, text in particulars])
    page: list[Block] = [Paragraph(title, "title"), Paragraph(name, "subtitle"), table, _verdict(analysis, words)]
    signatures = Signatures([words(key) for key in ("place_and_date", "stamp", "signature")])
    return [*page, *verdicts, *_in_the_way(remarks, words), signatures], overview
