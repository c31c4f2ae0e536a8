"""The chapter on one element."""

from collections.abc import Iterator

from normcheck.base.texts import say
from normcheck.engine.mechanisms.highest_criterion import ClassificationWork, CriterionWork
from normcheck.report.documents.chapters.common import Subject
from normcheck.report.documents.chapters.inputs import InputTables, side_by_side
from normcheck.report.documents.chapters.overview import checks_table
from normcheck.report.figures import Figure, has_drawing, sheets
from normcheck.report.render.house_style import HouseStyle
from normcheck.report.render.templating import find_template
from normcheck.results.anchors import input_anchor
from normcheck.results.blocks import Block, Column, Heading, Inline, Paragraph, Picture, Row, Span, Table, joined, prose
from normcheck.results.steps.check import CheckSteps
from normcheck.results.steps.derivation import Derivation
from normcheck.results.steps.facts import Facts, sentence
from normcheck.results.steps.steps import deciding_criteria
from normcheck.results.steps.worked import Need
from normcheck.rulebook.vocabulary import element_inputs

MAX_RESULTS_IN_A_LINE = 3


def given_inputs(subject: Subject) -> list[Block]:
    element, words, vocabulary = subject.element, subject.words, subject.program.book["vocabulary"]
    tables = InputTables(words, subject.typed, element.per_run)
    return tables.of_record(element.record, element_inputs(vocabulary, element.kind))


def ground_of(subject: Subject) -> Inline:
    profile, words = subject.element.profile, subject.words
    named = Span(words("profile_named", name=profile.label()), link=input_anchor(profile.path)) if profile else ""
    return joined([named, words("per_run") if subject.element.per_run else ""])


def _results(subject: Subject) -> list[Block]:
    found: list[list[Inline]] = [[prose(it.label), Span(it.text, "strong")] for it in subject.results if it.text]
    if subject.category.value is not None:
        found.insert(0, [subject.words("category"), Span(str(subject.category.value), "strong")])
    if len(found) > MAX_RESULTS_IN_A_LINE:
        return [side_by_side(found, subject.words("results"))]
    return [Paragraph(joined([label, ": ", value] for label, value in found))] if found else []


def routes(subject: Subject) -> Iterator[Block]:
    words = subject.words
    for choice in subject.assessment.routes:
        ways = joined([f"{words.pick(route['label'])}: ", words.status(route["status"])] for route in choice["routes"])
        cited = subject.notation.citation(choice["rule"])
        yield Paragraph([words("routes", clause=f" ({cited})" if cited else ""), " ", *ways, "."], "small")


def submitted(subject: Subject) -> list[Block]:
    words, rows = subject.words, []
    for found in subject.deviations:
        *cells, rating = found.cells(subject.notation)
        style = {"unsafe": "fail", "differs": "open", "agrees": "pass"}.get(found.rating, "")
        rows.append(Row([*cells, subject.notation.amount(found.tolerance, "%"), Span(rating, style)]))
    numbers = [words.column(key, "right") for key in ("theirs", "ours", "deviation", "tolerance")]
    columns = [words.column("quantity", share=1.2), *numbers, words.column("rating", share=1)]
    return [Table(columns, rows, words("submitted", element=subject.label))] if rows else []


def _summary(subject: Subject) -> list[Block]:
    table = checks_table([subject], subject.words, detailed=True)
    nothing = Paragraph(say("result.nothing_applies", subject.words.lang))
    return [*(table or [nothing]), *routes(subject), *_results(subject), *submitted(subject)]


def short_chapter(subject: Subject) -> list[Block]:
    heading = Heading(2, subject.name, subject.anchors.prefix, subject.words.status(subject.assessment.verdict))
    # Without sections of their own, links to the checks end at the element.
    targets: list[Inline] = [Span("", anchor=subject.anchors.check(finding.id)) for finding in subject.needed]
    return [heading, Paragraph([*targets, ground_of(subject)], "lead"), *given_inputs(subject), *_summary(subject)]


def _drawn(subject: Subject, rule: str, figure: Figure, style: HouseStyle) -> list[Block]:
    clause, title = subject.program.rules[rule], subject.title(rule)
    name, chart = clause.get("drawing", clause["id"]), clause.get("chart")
    template = f"figures/{name}.svg.j2"
    if chart is None and find_template(template, style.templates):
        return [Picture(style.render(template, vars(figure)), title)]
    if chart is None and not has_drawing(name):
        return [Paragraph(subject.words("no_drawing", title=title, template=template), "small")]
    return [
        Picture(
            sheet.svg(style), (". " if sheet.caption[:1].isupper() else ", ").join(filter(None, (title, sheet.caption)))
        )
        for sheet in sheets(name, figure, chart)
    ]


def pictures(subject: Subject, style: HouseStyle, *, brief: bool = False) -> dict[str | None, list[Block]]:
    """By the check in which they stand.

    `brief` leaves out helpers, and lets the first check's figure that shows the element's own sketch with more in it
    take that sketch's place. Without a sketch, the first figure is one.
    """
    found: dict[str | None, list[Block]] = {}
    sketches: dict[str, list[Block]] = {}
    for entry in sorted(subject.assessment.figures, key=lambda entry: entry["check"] is not None):
        clause = subject.program.rules[rule := f"figure:{entry['figure']}"]
        if brief and clause.get("show") == "helper":
            continue
        figure = Figure(subject.lang, entry["values"], entry["series"], subject.element.per_run, compact=brief)
        drawn, name = _drawn(subject, rule, figure, style), clause.get("drawing", clause["id"])
        if entry["check"] is None:
            sketches[name] = drawn
        elif brief and drawn and (replaced := sketches.pop(name, None)):
            found[None] = [*drawn, *(block for block in found[None] if block not in replaced)]
            continue
        found.setdefault(entry["check"], []).extend(drawn)
    if brief and not found.get(None) and (first := next(filter(None, found.values()), None)):
        found[None] = [first.pop(0)]
    return found


def not_needed(subject: Subject, derivation: Derivation) -> list[Block]:
    """Checks with the same reason share a row."""
    words, facts = subject.words, Facts(derivation.notation, derivation.steps)
    alike: dict[tuple[object, ...], tuple[list[Inline], Inline]] = {}
    for finding in (finding for finding in subject.checks if not finding.needed):
        conditions = subject.assessment.tree.checks[finding.id].needed
        why = finding.reason or words("no_row_counts")
        found = facts.of(conditions[-1].test) if conditions and len(finding.causes) == 1 else []
        text: Inline = [prose(why), Span([" ", words("here"), " ", *sentence(found)], "fine") if found else ""]
        title = Span(prose(subject.title(finding.rule)), anchor=subject.anchors.check(finding.id))
        titles = alike.setdefault((why, *(fact.key for fact in found)), ([], text))[0]
        titles.append([title, " ", Span(subject.notation.citation(finding.rule), "fine")])
    rows = [Row([joined(titles), text]) for titles, text in alike.values()]
    table = Table([words.column("check", share=1), words.column("reason", share=1.2)], rows)
    return [Heading(2, words("not_needed")), table] if rows else []


def _criteria(subject: Subject, derivation: Derivation, number: int) -> list[Block]:
    """The criteria of a classification that did not decide it."""
    words, step = subject.words, derivation.steps[number]
    work, facts = step.work, Facts(derivation.notation, derivation.steps)
    if not isinstance(work, ClassificationWork):
        return []
    deciding = {criterion.rule for criterion in deciding_criteria(work)}
    alike: dict[tuple[float, bool, tuple[object, ...]], list[CriterionWork]] = {}
    for criterion in work.criteria:
        if criterion.rule not in deciding and criterion.level >= (step.number or 0):
            reasons = (fact.key for fact in facts.of(criterion.when))
            alike.setdefault((criterion.level, criterion.when.value is None, tuple(reasons)), []).append(criterion)
    rows = []
    for (level, unknown, _), criteria in sorted(alike.items(), key=lambda item: item[0][0]):
        rules = (criterion.rule for criterion in criteria)
        titles = joined([subject.title(rule), " ", Span(subject.notation.citation(rule), "fine")] for rule in rules)
        answer = words.status("open") if unknown else say("formula.no", words.lang)
        found = Span(sentence(facts.of(criteria[0].when)), "fine")
        rows.append(Row([titles, found, subject.notation.figures(level), answer]))
    columns = [
        words.column("other_criteria", share=2),
        words.column("found", share=1),
        words.column("level", "right"),
        Column(),
    ]
    return [Table(columns, rows)] if rows else []


def _further(subject: Subject, derivation: Derivation) -> list[Block]:
    anchor, numbers = f"{subject.anchors.prefix}-results", list(subject.assessment.tree.results.values())
    known = [number for number in numbers if derivation.steps[number].value is not None]
    blocks = [block for number in known for block in derivation.blocks([Need([number])], anchor)]
    blocks += [block for number in known for block in _criteria(subject, derivation, number)]
    return [Heading(2, subject.words("further_results"), anchor), *derivation.recalled(), *blocks] if blocks else []


def full_chapter(subject: Subject, style: HouseStyle) -> list[Block]:
    assessment, words, prefix = subject.assessment, subject.words, subject.anchors.prefix
    derivation = Derivation(assessment, assessment.tree.steps, words.lang, subject.anchors)
    figures = pictures(subject, style)
    blocks = [Heading(1, subject.name, prefix, words.status(assessment.verdict), new_page=True), *_summary(subject)]
    blocks += [
        Heading(2, words("inputs"), f"{prefix}-inputs", Span(ground_of(subject), "fine")),
        *given_inputs(subject),
    ]
    blocks += figures.pop(None, [])
    for finding in subject.needed:
        blocks.append(Heading(2, finding.title, subject.anchors.check(finding.id), subject.status(finding)))
        blocks += [*CheckSteps(subject, finding, derivation).blocks(), *figures.pop(finding.id, [])]
    return [*blocks, *_further(subject, derivation), *not_needed(subject, derivation)]
