"""The summary of a check, for the terminal."""

import textwrap
from collections.abc import Callable, Iterator, Sequence

from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.results.findings import Check, ElementFindings, Findings, worst_first
from normcheck.results.points import points
from normcheck.studies.check import Analysis

WIDTH = 110
TITLE_WIDTH = 54
MAX_IN_DETAIL = 3  # more elements get a line each
Paint = Callable[[str, str], str]  # a text and its status


def status_word(status: str, lang: str) -> str:
    return say(f"result.{status}", lang)


def wrapped(text: str, indent: int = 0) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _check(element: ElementFindings, check: Check, paint: Paint) -> Iterator[str]:
    sides, title = element.sides(check), check.title
    shown = " / ".join(side or "?" for side in sides) if any(sides) else ""
    status = check.word + ("" if check.decides else " *")
    if len(title) > TITLE_WIDTH:
        yield from wrapped(title, 2)
        title = ""
    painted = paint(status, check.tone if check.decides else "not_applicable")
    yield f"  {title:<{TITLE_WIDTH}} {check.ratio:>5}  {painted}{' ' * (18 - len(status))}{shown}".rstrip()
    yield from wrapped(check.reason, 6)


def _in_detail(element: ElementFindings, paint: Paint) -> Iterator[str]:
    lang = element.lang
    yield f"{element.kind_label} {shorten(element.id)}: {paint(status_word(element.verdict, lang), element.verdict)}"
    for check in element.needed:
        yield from _check(element, check, paint)
    if not element.needed:
        yield "  " + say("result.nothing_applies", lang)
    if any(not check.decides for check in element.needed):
        yield "  * " + say("result.other_route", lang)
    for text in (*element.warnings, *(it.sentence(element.wording) for it in element.deviations if it.flagged)):
        yield from wrapped(text, 2)
    yield from (f"  {result.label}: {result.text}" for result in element.results if result.text)


def _one_line_each(elements: Sequence[ElementFindings], lang: str, paint: Paint) -> Iterator[str]:
    """The worst first. A column that is empty throughout is left out."""
    heads = [say(f"result.column_{key}", lang) for key in ("element", "type", "check", "ratio", "settlement")]
    rows, ranked = [heads], worst_first(elements)
    for element in ranked:
        check, settlement = element.governing, element.result("settlement")
        governing = [textwrap.shorten(check.title, TITLE_WIDTH, placeholder=" …"), check.ratio] if check else ["", ""]
        rows.append([shorten(element.name), shorten(element.type), *governing, settlement.text if settlement else ""])
    widths = {i: max(len(row[i]) for row in rows) for i in range(len(heads)) if any(row[i] for row in rows[1:])}
    verdicts = (paint(status_word(element.verdict, lang), element.verdict) for element in ranked)
    for row, verdict in zip(rows, [say("result.column_verdict", lang), *verdicts], strict=True):
        cells = (row[i].rjust(width) if i > 2 else row[i].ljust(width) for i, width in widths.items())
        yield "  ".join([*cells, verdict])


def _in_the_way(findings: Findings) -> Iterator[str]:
    for point in points(findings):
        if point.kind != "note":
            whom = ", ".join(shorten(place.label) for place in point.places)
            head = f"{say(f'result.{point.kind}_point', findings.lang)} ({whom})"
            yield from wrapped(f"{head}: {'. '.join(filter(None, (point.title, point.text)))}")


def _notes(findings: Findings) -> Iterator[str]:
    """What several elements have in common is said once."""
    lang, every = findings.lang, {element.id for element in findings.everything}
    users: dict[tuple[str, str], dict[str, None]] = {}
    for element in findings.everything:
        texts = {
            "note": [note.text for note in element.notes],
            "assumption": [assumption.text for assumption in element.assumptions],
            "assumed": [default.text for default in element.defaults if not default.is_nothing],
            "unused": [record.text for record in element.unused],
        }
        for kind, listed in texts.items():
            for text in listed:
                users.setdefault((kind, text), {})[element.id] = None
    lines: dict[tuple[str, str], list[str]] = {}
    for (kind, text), ids in users.items():
        whom = say("result.all_elements", lang) if ids.keys() == every else ", ".join(map(shorten, ids))
        lines.setdefault((kind, f" ({whom})" if len(every) > 1 else ""), []).append(text)
    for (kind, whom), listed in lines.items():
        for text in listed if kind in ("note", "assumption") else ["; ".join(listed)]:
            yield from wrapped(f"{say(f'result.{kind}', lang)}{whom}: {text}")
    if findings.unused:
        yield from wrapped(f"{say('result.unused', lang)}: {'; '.join(record.text for record in findings.unused)}")


def about_the_rules(findings: Findings) -> list[str]:
    lines = [f"{edition.name}: {edition.superseded}" for edition in findings.editions if edition.superseded]
    if findings.own_rules:
        lines.append(say("result.own_rules", findings.lang, editions=", ".join(findings.own_rules)))
    lines += [f"– {it.text} ({it.place})" for it in findings.own_changes if it.kind != "added"]
    lines += findings.sign_offs.lines() if findings.sign_offs else []
    return lines + [findings.other_code] * bool(findings.other_code)


def _category(findings: Findings) -> Iterator[str]:
    category, lang = findings.category, findings.lang
    if category.value is not None:
        because = "; ".join(cited.text for cited in category.governing)
        yield from wrapped(say("result.category", lang, value=category.value) + (f" ({because})" if because else ""))
        if lacking := dict.fromkeys(
            f"{pick(c.text, lang)} [{c.input}]" for entry in category.unanswered for c in entry.causes if c.input
        ):
            yield from wrapped(say("result.unanswered", lang, inputs="; ".join(lacking)), 2)


def summary(analysis: Analysis, lang: str, paint: Paint = lambda text, _: text, *, details: bool = False) -> str:
    """With `details`, every check of every element is listed, however many there are."""
    findings = Findings(analysis, lang)
    details = details or all(len(state.elements) <= MAX_IN_DETAIL for state in findings.states)
    lines = [f"{shorten(analysis.project.details.get('name', analysis.project.file))} – {findings.code_title}"]
    lines += [line for text in about_the_rules(findings) for line in wrapped(text)]
    for state in findings.states:
        if state.stage:
            verdict = paint(status_word(state.verdict, lang), state.verdict)
            lines += ["", f"{say('result.stage', lang, stage=shorten(state.stage))}: {verdict}"]
        if len(state.elements) > 1:
            lines += ["", *_one_line_each(state.elements, lang, paint)]
        for element in state.elements if details else ():
            lines += ["", *_in_detail(element, paint)]
    lines += ["", *([] if details else _in_the_way(findings)), *_notes(findings), *_category(findings)]
    lines += [] if details else [say("result.see_details", lang)]
    lines.append(say("result.verdict", lang, verdict=paint(status_word(findings.verdict, lang), findings.verdict)))
    return "\n".join(lines)
