"""The summary of a check, for the terminal."""

import textwrap
from collections.abc import Callable, Container, Iterator

from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.formula.numbers import format_utilisation
from normcheck.results.json_result import reason, result
from normcheck.results.submitted import deviations
from normcheck.results.wording import Wording
from normcheck.studies.check import Analysis, cited_editions

WIDTH = 110
Paint = Callable[[str, str], str]  # a text and its status


def status_word(status: str, lang: str) -> str:
    return say(f"result.{status}", lang)


def wrapped(text: str, indent: int = 0) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _check(assessment: Assessment, finding: CheckFinding, lang: str, paint: Paint) -> Iterator[str]:
    clause, wording = (
        assessment.program.rules[finding.rule],
        Wording(assessment.program, lang, assessment.element.per_run),
    )
    ratio = "" if finding.utilisation is None else format_utilisation(finding.utilisation, lang)
    sides = [
        "?" if side is None else wording.quantity(side, clause.get("unit", "1"), 4)
        for side in (finding.effect, finding.resistance)
    ]
    status = status_word(finding.status, lang) + ("" if finding.decides else " *")
    title, shown = pick(clause["title"], lang), "" if sides == ["?", "?"] else " / ".join(sides)
    if len(title) > 54:
        yield from wrapped(title, 2)
    painted = paint(status, finding.status if finding.decides else "not_applicable")
    yield f"  {title if len(title) <= 54 else '':<54} {ratio:>5}  {painted}{' ' * (18 - len(status))}{shown}".rstrip()
    yield from wrapped(reason(finding.causes, lang), 6)


def warnings(assessment: Assessment, lang: str) -> list[str]:
    titles = [pick(assessment.program.rules[finding.rule]["title"], lang) for finding in assessment.outweighed]
    sentences = say("result.warning", lang, checks="; ".join(titles)), say("result.outweighed", lang)
    return [" ".join(sentences)] if titles else []


def _notes(assessment: Assessment, lang: str) -> list[str]:
    remarks = (assessment.program.rules[key]["title"] for key in assessment.remarks)
    return list(dict.fromkeys(pick(text, lang) for text in (*(text for _, text in assessment.assumptions), *remarks)))


def _shared_notes(analysis: Analysis, lang: str) -> dict[str, list[str]]:
    """Those that several elements have, with their ids. They are printed once."""
    users: dict[str, list[str]] = {}
    for assessment in analysis.assessments:
        for text in _notes(assessment, lang):
            users.setdefault(text, []).append(shorten(assessment.element.id))
    return {text: ids for text, ids in users.items() if len(ids) > 1}


def _element(
    analysis: Analysis, assessment: Assessment, shared: Container[str], lang: str, paint: Paint
) -> Iterator[str]:
    element, program = assessment.element, assessment.program
    kind = pick(analysis.book["vocabulary"]["elements"][element.kind]["label"], lang)
    yield f"{kind} {shorten(element.id)}: {paint(status_word(assessment.verdict, lang), assessment.verdict)}"
    needed = [finding for finding in assessment.checks if finding.needed]
    for finding in needed:
        yield from _check(assessment, finding, lang, paint)
    if not needed:
        yield "  " + say("result.nothing_applies", lang)
    if any(not finding.decides for finding in needed):
        yield "  * " + say("result.other_route", lang)
    for text in warnings(assessment, lang):
        yield from wrapped(text, 2)
    wording = Wording(program, lang, element.per_run)
    for key, value in assessment.results.items():
        if value is not None:
            name = assessment.reported[key]
            shown = (
                wording.quantity(value, program.unit(name), 4)
                if isinstance(value, float)
                else wording.value(name, value)
            )
            yield f"  {wording.label(name)}: {shown}"
    for deviation in deviations(assessment):
        if deviation.flagged:
            yield from wrapped(deviation.sentence(wording), 2)
    for text in (text for text in _notes(assessment, lang) if text not in shared):
        yield from wrapped(f"{say('result.note', lang)}: {text}", 2)
    assumed = {
        f"{wording.label(d.name)}: {wording.value(d.name, d.value)}": None
        for d in assessment.defaults
        if not d.is_zero and d.value != []
    }
    if assumed:
        yield from wrapped(say("result.assumed", lang, defaults="; ".join(assumed)), 2)


def summary(analysis: Analysis, lang: str, paint: Paint = lambda text, _: text) -> str:
    book, category = analysis.book, result(analysis, lang)["category"]
    lines = [
        f"{shorten(analysis.project.details.get('name', analysis.project.file))} – {pick(book['code']['title'], lang)}"
    ]
    for edition in (book["editions"][key] for key in cited_editions(book, analysis.assessments)):
        if "superseded" in edition:
            lines += wrapped(f"{edition['name']}: {pick(edition['superseded'], lang)}", 0)
    if own := [name for name, edition in book["editions"].items() if edition["own"]]:
        lines += wrapped(say("result.own_rules", lang, editions=", ".join(own)), 0)
    shared = _shared_notes(analysis, lang)
    for assessment in analysis.assessments:
        lines += ["", *_element(analysis, assessment, shared, lang, paint)]
    lines.append("")
    for text, ids in shared.items():
        whom = say("result.all_elements", lang) if len(ids) == len(analysis.assessments) else ", ".join(ids)
        lines += wrapped(f"{say('result.note', lang)} ({whom}): {text}", 0)
    if category["value"] is not None:
        because = "; ".join(entry["text"] for entry in category["governing"])
        lines += wrapped(
            say("result.category", lang, value=category["value"]) + (f" ({because})" if because else ""), 0
        )
        if lacking := dict.fromkeys(name for entry in category["unanswered"] for name in entry["missing"]):
            lines += wrapped(say("result.unanswered", lang, inputs=", ".join(lacking)), 2)
    lines.append(say("result.verdict", lang, verdict=paint(status_word(analysis.verdict, lang), analysis.verdict)))
    return "\n".join(lines)
