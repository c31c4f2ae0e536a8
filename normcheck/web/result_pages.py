"""Derivations, figures, the comparison of codes, and downloads."""

import json

from flask import Blueprint, Response, abort, render_template, request

from normcheck.audit.record import build_record
from normcheck.base.problems import InputError
from normcheck.engine.assessment import Assessment
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.documents.chapters.element import pictures
from normcheck.report.documents.check import check_document, derivation_html
from normcheck.report.documents.comparison import causes_table, comparison_document
from normcheck.report.render.house_style import PLAIN
from normcheck.report.render.html import html_fragment, stylesheet
from normcheck.report.render.writing import render
from normcheck.results.blocks import Block
from normcheck.results.comparison import ElementView
from normcheck.results.schedule import Schedule, schedule_workbook
from normcheck.studies.compare.comparison import compare_codes
from normcheck.studies.compare.topics import Comparison
from normcheck.web.clauses import clause_views
from normcheck.web.context import attachment, draft_named, language, messages, workspace
from normcheck.web.drafts import Draft
from normcheck.web.project_pages import path_argument
from normcheck.web.review_pages import remarks_of

pages = Blueprint("result", __name__)


@pages.get("/report.css")
def report_style() -> Response:
    return Response(stylesheet(), mimetype="text/css")


def _assessment(draft: Draft) -> Assessment:
    analysis, path = workspace().outcome(draft, request.args.get("code")).assessed(), path_argument("element")
    stage = request.args.get("stage")
    known = (analysis.in_stage(stage).assessments if stage else analysis.of_all_stages)[::-1]
    return next((each for each in known if each.element.record.path == path), None) or abort(404)


@pages.get("/p/<name>/derivation")
def derivation(name: str) -> str:
    draft = draft_named(name)
    assessment, lang, wanted = _assessment(draft), language(), request.args.get("name", "")
    rules, code = assessment.program.rules, assessment.program.book["code"]
    # A check and a value may share a name.
    is_value = request.args.get("sort") == "value"
    rule = rules.get(assessment.reported.get(wanted, wanted) if is_value else f"check:{wanted}") or abort(404)
    return render_template(
        "derivation.html",
        title=Subject(assessment, 0, Words(lang)).name,
        code=code,
        fragment=derivation_html(assessment, rule["id"], lang, as_value=is_value),
        clause=clause_views(workspace().library, [rule], lang, {"set": code["id"], "draft": draft.id})[0],
        draft=draft,
    )


@pages.get("/p/<name>/figures")
def figures(name: str) -> str:
    subject = Subject(assessment := _assessment(draft_named(name)), 0, Words(language()))
    blocks: list[Block] = [block for drawn in pictures(subject, PLAIN).values() for block in drawn]
    fragment, code = html_fragment(blocks, language()), assessment.program.book["code"]
    return render_template("derivation.html", title=subject.name, code=code, fragment=fragment, clause=None)


def _chosen_codes(draft: Draft) -> list[str]:
    """The draft's own code first: the others are held against it."""
    known = dict.fromkeys([workspace().outcome(draft).book["code"]["id"], *workspace().library["codes"]])
    return [code for code in known if code in request.args.getlist("code")] or list(known)[:1]


def _comparison(draft: Draft, codes: list[str]) -> Comparison:
    project = workspace().outcome(draft, codes[0]).assessed().project
    comparison = compare_codes(project.written, codes, workspace().rules)
    for analysis in comparison.whole.values():
        analysis.project.file = draft.name
    return comparison


def _side_by_side(view: ElementView) -> dict[str, object]:
    """Each line of the grid, with the derivation that each of its cells opens."""
    path = json.dumps(view.element.first.element.record.path)
    codes = {("check", topic.id): set(topic.by_code) for topic in view.element.checks}
    codes |= {("value", topic.id): set(topic.by_code) for topic in view.element.results}
    lines = []
    for line in view.grid():
        sort, name = line.topic
        regulated = codes.get(line.topic, set())
        target = {"element": path, "sort": sort, "name": name}
        lines.append((line, [target | {"code": code} if code in regulated else None for code in view.codes]))
    causes = [causes_table(view, heading, found) for heading, found in view.differences() if found.shares]
    return {"view": view, "lines": lines, "causes": html_fragment(causes, view.lang) if causes else ""}


@pages.get("/p/<name>/compare")
def compare(name: str) -> str:
    draft, lang, tables, errors = draft_named(name), language(), [], []
    if len(codes := _chosen_codes(draft)) > 1:
        try:
            comparison = _comparison(draft, codes)
            tables = [_side_by_side(ElementView(comparison, element, lang)) for element in comparison.elements]
        except InputError as error:
            errors = messages(error.problems)
    known = workspace().library["codes"]
    return render_template("compare.html", draft=draft, codes=known, chosen=codes, tables=tables, errors=errors)


@pages.get("/p/<name>/comparison.pdf")
def comparison_report(name: str) -> Response:
    draft = draft_named(name)
    document = comparison_document(_comparison(draft, _chosen_codes(draft)), language())
    return attachment(render(document, "pdf"), draft, "comparison", "pdf")


def _one_of(key: str, words: tuple[str, ...]) -> str | None:
    return next((word for word in words if word == request.args.get(key)), None)


def _content(draft: Draft, sort: str) -> bytes:
    lang = language()
    if sort == "yaml":
        if draft.path is None:
            draft.kept = draft.text
        return draft.content()
    # Afresh, so that the bytes are those of `normcheck check` whatever the page has looked at.
    analysis = workspace().evaluate(draft).assessed()
    if sort == "xlsx":
        from normcheck.project.workbook.writing import workbook_bytes

        return workbook_bytes(analysis.project.written, analysis.book["vocabulary"], lang, ())
    record = build_record(analysis)
    if sort == "json":
        return record
    form, role = _one_of("form", ("short", "full")), _one_of("role", ("designer", "checker"))
    return render(check_document(analysis, record, lang, form, role=role, remarks=remarks_of(draft)), sort)


@pages.get("/p/<name>/schedule.xlsx")
def schedule(name: str) -> Response:
    draft = draft_named(name)
    return attachment(schedule_workbook(Schedule(draft.proposed or abort(409), language())), draft, "schedule", "xlsx")


@pages.get("/p/<name>/download/<any(pdf, html, json, yaml, xlsx):sort>")
def download(name: str, sort: str) -> Response:
    draft = draft_named(name)
    part = {"pdf": "report", "html": "report", "json": "record"}.get(sort)
    return attachment(_content(draft, sort), draft, part, sort)
