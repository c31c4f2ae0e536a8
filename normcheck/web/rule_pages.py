"""Browsing and searching the rule sets, and their differences."""

from typing import Any

from flask import Blueprint, render_template, request

from normcheck.rulebook.coverage import ledger
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.listing import clauses_of
from normcheck.web.clauses import clause_views
from normcheck.web.context import language, workspace
from normcheck.web.search import search

PAGE = 60
MAX_QUERY = 200
pages = Blueprint("rules", __name__)


def _paged(items: list[Any]) -> dict[str, Any]:
    last = max((len(items) - 1) // PAGE + 1, 1)
    page = min(max(request.args.get("page", 1, int), 1), last)
    return {"shown": items[(page - 1) * PAGE : page * PAGE], "count": len(items), "page": page, "last": last}


def _common() -> dict[str, Any]:
    """The draft is carried along only for the way back to it."""
    return {"library": workspace().library, "draft": workspace().drafts.get(request.args.get("draft", ""))}


@pages.get("/rules")
def browse() -> str:
    library, lang = workspace().library, language()
    name, query = request.args.get("set", ""), request.args.get("q", "")[:MAX_QUERY].strip()
    everything = [clause for clauses in library["clauses"].values() for clause in clauses] if query else []
    found = _paged(search(library, clauses_of(library, name) if name else everything, query, lang))
    found["shown"] = clause_views(library, found["shown"], lang, {"set": name, "draft": request.args.get("draft", "")})
    code = library["codes"].get(name)
    editions = editions_of_code(library, code) if code else [name] if name else []
    ledgers = {edition: ledger(library, edition) for edition in editions}
    return render_template("rules.html", name=name, query=query, found=found, ledgers=ledgers, **_common())


@pages.get("/rules/diff")
def differences() -> str:
    old, new, query = (request.args.get(key, "")[:MAX_QUERY].strip() for key in ("old", "new", "q"))
    found, unchanged = None, 0
    if old and new:
        from normcheck.rulebook.diff import diff

        listed, words = diff(workspace().library, old, new).to_dict(language()), query.casefold().split()
        changes = [change for change in listed["changes"] if all(word in _said(change) for word in words)]
        found, unchanged = _paged(changes), listed["unchanged"]
        found["kinds"] = [change["kind"] for change in changes]
    return render_template("diff.html", old=old, new=new, query=query, found=found, unchanged=unchanged, **_common())


def _said(change: dict[str, Any]) -> str:
    sides = [text for side in (change["old"], change["new"]) if side for text in side.values()]
    return " ".join([*sides, *(part[key] or "" for part in change["parts"] for key in ("old", "new"))]).casefold()
