"""Browsing and searching the rule sets, and their differences."""

from dataclasses import replace
from io import BytesIO

from flask import Blueprint, Response, render_template, request, send_file

from normcheck.report.documents.synopsis import subject_blocks, summary_blocks, synopsis_document
from normcheck.report.render.html import html_fragment
from normcheck.report.render.writing import render
from normcheck.results.synopsis import EntryView, SubjectView, SynopsisView
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.coverage import ledger
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.listing import clauses_of
from normcheck.rulebook.synopsis import Synopsis
from normcheck.web.clauses import clause_views
from normcheck.web.context import language, workspace
from normcheck.web.search import search

PAGE = 60
MAX_QUERY = 200
pages = Blueprint("rules", __name__)


def _paged(items: list[Placed], query: dict[str, str]) -> dict[str, object]:
    last = max((len(items) - 1) // PAGE + 1, 1)
    page = min(max(request.args.get("page", 1, int), 1), last)
    shown = clause_views(workspace().library, items[(page - 1) * PAGE : page * PAGE], language(), query)
    return {"shown": shown, "count": len(items), "page": page, "last": last}


def _common() -> dict[str, object]:
    """The draft is carried along only for the way back to it."""
    return {"library": workspace().library, "draft": workspace().drafts.get(request.args.get("draft", ""))}


@pages.get("/rules")
def browse() -> str:
    library, lang = workspace().library, language()
    name, query = request.args.get("set", ""), request.args.get("q", "")[:MAX_QUERY].strip()
    everything = [clause for clauses in library["clauses"].values() for clause in clauses] if query else []
    clauses = search(library, clauses_of(library, name) if name else everything, query, lang)
    found = _paged(clauses, {"set": name, "draft": request.args.get("draft", "")})
    code = library["codes"].get(name)
    editions = editions_of_code(library, code) if code else [name] if name else []
    ledgers = {edition: ledger(library, edition) for edition in editions}
    return render_template("rules.html", name=name, query=query, found=found, ledgers=ledgers, **_common())


def _asked(*keys: str) -> list[str]:
    return [request.args.get(key, "")[:MAX_QUERY].strip() for key in keys]


def _synopsis() -> SynopsisView:
    old, new, element, check = _asked("old", "new", "element", "check")
    return SynopsisView(Synopsis(workspace().diff(old, new), element or None, check or None), language())


def _holding(subject: SubjectView, query: str) -> SubjectView:
    """With those entries only whose headings hold every word."""

    def is_found(entry: EntryView, topic: str) -> bool:
        heads = (text for each in (entry, *entry.folded) for text in (*each.titles, *each.citations))
        said = " ".join([topic, *heads]).casefold()
        return all(word in said for word in query.casefold().split())

    topics = (replace(it, entries=[each for each in it.entries if is_found(each, it.title)]) for it in subject.topics)
    return replace(subject, topics=[topic for topic in topics if topic.entries]) if query else subject


@pages.get("/rules/diff")
def differences() -> str:
    old, new, element, query = _asked("old", "new", "element", "q")
    summary, subjects = None, []
    if old and new:
        view, lang = _synopsis(), language()
        summary = "" if query else html_fragment(summary_blocks(view), lang)
        for subject in (found for each in view.subjects if (found := _holding(each, query)).topics):
            blocks = list(subject_blocks(view, subject, details=False))[1:]
            subjects.append((subject.title, html_fragment(blocks, lang)))
    asked = {"old": old, "new": new, "element": element, "query": query}
    return render_template("diff.html", summary=summary, subjects=subjects, **asked, **_common())


@pages.get("/rules/diff.pdf")
def synopsis() -> Response:
    content = render(synopsis_document(view := _synopsis()), "pdf")
    return send_file(BytesIO(content), as_attachment=True, download_name=f"{'_'.join(view.ids)}.pdf")
