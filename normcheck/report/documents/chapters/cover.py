"""Page one, which answers the question."""

from normcheck.report.documents.chapters import overview, remarks
from normcheck.report.documents.chapters.common import LETTERS_A_LINE, Report, cut
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Column, Inline, Panel, Paragraph, Reference, Row, Span, Table, joined
from normcheck.results.findings import VERDICTS, worst_first

ROOM, MAX_POINTS = 31, 4  # in lines of a table


def _particulars(report: Report) -> list[tuple[str, str]]:
    findings, words, details = report.findings, report.words, report.project.details
    found = [
        (words.pick(spec["label"]), cut(" ".join(str(details[key]).split()), 2 * LETTERS_A_LINE))
        for key, spec in findings.book["vocabulary"]["inputs"].get("project", {}).items()
        if key in details and key not in ("name", "description")
    ]
    found.append((words("code"), findings.code_title))
    named = (
        edition.name
        + f" ({words('superseded_mark')})" * bool(edition.superseded)
        + f" ({words('own_mark')})" * edition.own
        for edition in findings.editions
    )
    if editions := "; ".join(dict.fromkeys(named)):
        found.append((words("editions"), editions))
    if findings.own_rules:
        found.append((words("own_rules"), cut(", ".join(findings.own_rules), LETTERS_A_LINE)))
    if (category := findings.category).value is not None:
        text = words("category_value", value=category.value) + f", {words('provisional')}" * bool(category.unanswered)
        because = f": {cut(category.governing[0].text, 150)}" if category.governing else ""
        found.append((words("category"), text + because))
    return found


def _governing(report: Report) -> Inline:
    worst = report.subject(worst_first(report.subjects)[0])
    if (check := worst.governing) is None:
        return ""
    title = Span(check.title, link=worst.anchors.check(check.id))
    ratio = f", {report.words('utilisation')} {check.ratio}" if check.ratio else f": {check.word}"
    return [f"{report.words('governing')} ", Span([f"{worst.name}, ", title, ratio], "strong"), "."]


def _verdict(report: Report) -> Block:
    findings, words = report.findings, report.words
    needed = [check for subject in report.subjects for check in subject.needed]
    key = findings.verdict
    if key == "pass" and any(check.status != "pass" and not check.is_idle for check in needed):
        key = "pass_one_way"
    tallies = []
    for state in findings.states if len(report.subjects) > 1 else ():
        verdicts = [element.verdict for element in state.elements]
        counts = ", ".join(f"{verdicts.count(it)} {words.status(it).content}" for it in VERDICTS if it in verdicts)
        tallies.append(f"{words('stage', stage=state.stage) if state.stage else words('elements')}: {counts}.")
    stated = len({check.id for check in needed if check.stated})
    on_word: Inline = [words("some_stated", count=stated), " ", Reference(Anchors.STATEMENTS), ")."] if stated else ""
    pending = remarks.pending(report)
    tone = "open" if pending and findings.verdict == "pass" else findings.verdict
    sentences = [_governing(report), *tallies, pending, on_word, words(f"verdict_{findings.verdict}")]
    headline = words(f"headline_{key}" + "_but" * (tone != findings.verdict))
    return Panel([Paragraph(Span(headline, tone), "headline"), Paragraph(joined(sentences, " "))], tone)


def _in_the_way(report: Report) -> list[Block]:
    words, pressing = report.words, remarks.pressing(report)
    rows = []
    for point in pressing[:MAX_POINTS]:
        whom = cut(words.some(place.label for place in point.places), 40)
        text = cut(f"{whom}: " + ". ".join(filter(None, (point.title, point.text))), 2 * LETTERS_A_LINE)
        rows.append(Row([Span(remarks.kind_of(point, words), link=Anchors.POINTS), text]))
    caption: Inline = words("to_be_settled")
    if len(rows) < len(pressing):
        caption = [words("first_to_be_settled", count=len(pressing)), " ", Reference(Anchors.POINTS), ")"]
    return [Table([Column(), Column(share=1)], rows, caption)] if rows else []


def shows_every_point(report: Report) -> bool:
    """Whether page one prints all that is to be settled, uncut."""
    pressing = remarks.pressing(report)
    lengths = (len(it.title) + len(it.text) + len(it.places[0].label) + 4 for it in pressing)
    few = len(pressing) <= MAX_POINTS and all(len(point.places) == 1 for point in pressing)
    return few and max(lengths, default=0) <= 2 * LETTERS_A_LINE


def page_one(report: Report, title: str, name: str) -> tuple[list[Block], bool]:
    """The page, and whether it had room for every element."""
    words, subjects, particulars = report.words, report.subjects, _particulars(report)
    pressing = min(len(remarks.pressing(report)), MAX_POINTS)
    room = ROOM - sum(1 + 0.7 * (len(text) // LETTERS_A_LINE) for _, text in particulars)
    room -= 1.7 * pressing + 1.5 * bool(pressing) + len(name) // 60
    lines = sum(1 + 0.7 * (len(check.title) > 55) for subject in subjects for check in subject.needed)
    whole = len(subjects) <= max(room, 3)
    if len(subjects) == 1 or lines + len(subjects) <= room:
        verdicts = overview.checks_table(subjects, words)
    elif whole:
        verdicts = [overview.elements_table(subjects, words)]
    else:
        worst = [report.subject(each) for each in worst_first(subjects)[: max(int(room) - 1, 3)]]
        pointer = words("worst_of", shown=len(worst), count=len(subjects))
        verdicts = [
            overview.elements_table(worst, words),
            Paragraph([pointer, " ", Reference(Anchors.OVERVIEW), "."], "small"),
        ]
    table = Table([Column(), Column(share=1)], [Row([Span(label, "muted"), text]) for label, text in particulars])
    head: list[Block] = [Paragraph(title, "title"), Paragraph(name, "subtitle"), table]
    return [*head, _verdict(report), *verdicts, *_in_the_way(report)], whole
