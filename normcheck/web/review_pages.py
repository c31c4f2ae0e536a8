"""The checker's round: remarks, and what has changed since an earlier revision."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, Response, abort, jsonify, render_template, request

from normcheck.audit.changes import find_changes
from normcheck.audit.remarks import STATUSES, Remarks, read_remarks
from normcheck.audit.revisions import read_stored
from normcheck.base import files
from normcheck.base.problems import InputError, problem
from normcheck.base.texts import say
from normcheck.project import editing, values
from normcheck.project.declaration import Written
from normcheck.report.documents.changes import changes_document
from normcheck.report.render.html import html_fragment
from normcheck.report.render.writing import render
from normcheck.results.blocks import Document
from normcheck.web.context import attachment, draft_named, language, messages, uploaded_name, workspace
from normcheck.web.drafts import Draft

_KEYS = ("text", "element", "check", "status", "answer", "condition")
pages = Blueprint("review", __name__)


@contextmanager
def _as_files(*named: tuple[str, bytes]) -> Iterator[list[Path]]:
    """The readers of records and remarks take files. These are the user's alone, and go at once."""
    with TemporaryDirectory(prefix="normcheck-") as folder:
        paths = [Path(folder, str(at), name) for at, (name, _) in enumerate(named)]
        for path, (_, content) in zip(paths, named, strict=True):
            path.parent.mkdir()
            files.write_bytes(path, content)
        try:
            yield paths
        except InputError as error:
            shown = (replace(it, file=Path(it.file).name) if folder in it.file else it for it in error.problems)
            raise InputError(shown) from None


def _remarks_file(draft: Draft) -> tuple[str, bytes]:
    return f"{say('web.file_remarks', language())}.yaml", draft.remarks.encode(errors="replace")


def remarks_of(draft: Draft) -> Remarks | None:
    if not draft.remarks:
        return None
    with _as_files(_remarks_file(draft)) as (path,):
        return replace(read_remarks(path, workspace().outcome(draft).assessed()), file=path.name)


def _changes(draft: Draft) -> Document:
    earlier, code = draft.earlier or abort(404), workspace().outcome(draft).assessed().book["code"]["id"]
    with _as_files(earlier, (f"{Path(draft.name).stem}.yaml", draft.content()), _remarks_file(draft)) as paths:
        old, new, remarks = map(str, paths)
        # A record holds its own code, and the draft is then checked under the one that it names.
        under = None if read_stored(paths[0], None) else code
        found = find_changes(old, new, under, workspace().rules, remarks if draft.remarks else None)
        return changes_document(found, language())


def _written(text: str) -> list[Written]:
    tree = editing.read(text) if text else {}
    items = tree.get("remarks", []) if isinstance(tree, dict) else None
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise InputError(problem("web.no_remarks"))
    return items


def _for_the_form(item: Written) -> dict[str, str]:
    shown = {key: str(item.get(key, "")) for key in ("number", *_KEYS)}
    words = {say(f"remarks.{status}", "de"): status for status in STATUSES}
    status = values.fold(shown["status"]) or STATUSES[0]
    return shown | {"status": words.get(status, status), "condition": "yes" * (shown["condition"] in values.YES)}


@pages.get("/p/<name>/review")
def review(name: str) -> str:
    draft, changes, errors = draft_named(name), "", []
    findings = workspace().outcome(draft).findings(language())
    try:
        if draft.earlier:
            changes = html_fragment(_changes(draft).blocks[2:], language())
        else:
            remarks_of(draft)
    except InputError as error:
        errors = messages(error.problems)
    every = findings.everything if findings else []
    return render_template(
        "review.html",
        draft=draft,
        remarks=[_for_the_form(item) for item in _written(draft.remarks)],
        elements={each.id: each.name for each in every},
        checks={check.id: check.title for each in every for check in each.needed},
        statuses={status: say(f"remarks.{status}", language()) for status in STATUSES},
        changes=changes,
        errors=errors,
    )


@pages.post("/p/<name>/remark")
def remark(name: str) -> Response:
    """Changes one remark, or adds one under the next number. None is ever removed: it is closed."""
    draft, sent = draft_named(name), request.get_json()
    items, text = _written(draft.remarks), draft.remarks or "format: 1\n"
    numbers = [str(item.get("number")) for item in items]
    if not isinstance(sent, dict) or str(sent.get("number")) not in ("None", *numbers):
        abort(400)
    entries = {key: str(sent[key]).strip() for key in _KEYS if str(sent.get(key, "")).strip()}
    if "text" not in entries:
        raise InputError(problem("web.remark_needs_text"))
    if "number" in sent:
        at = numbers.index(str(sent["number"]))
        for key in (key for key in _KEYS if key in items[at] and key not in entries):
            text = editing.remove(text, ("remarks", at, key))
        draft.remarks = editing.put_all(text, {("remarks", at, key): value for key, value in entries.items()})
    else:
        number = max((int(each) for each in numbers if each.isdecimal()), default=0) + 1
        draft.remarks = editing.put(text, ("remarks", len(items)), {"number": str(number), **entries})
    return jsonify({})


@pages.post("/p/<name>/upload/<any(remarks, earlier):sort>")
def upload(name: str, sort: str) -> Response:
    draft, file = draft_named(name), uploaded_name()
    if sort == "earlier":
        draft.earlier = file, request.get_data()
    elif draft.remarks != draft.remarks_kept:
        raise InputError(problem("web.remarks_unsaved"))
    elif not _written(text := files.decode(request.get_data(), file)):
        raise InputError(problem("web.no_remarks", file))
    else:
        draft.remarks = draft.remarks_kept = text
    return jsonify(url="review")


@pages.get("/p/<name>/remarks.yaml")
def download_remarks(name: str) -> Response:
    draft = draft_named(name)
    draft.remarks_kept = draft.remarks
    return attachment(_remarks_file(draft)[1], draft, "remarks", "yaml")


@pages.get("/p/<name>/changes.pdf")
def download_changes(name: str) -> Response:
    draft = draft_named(name)
    return attachment(render(_changes(draft), "pdf"), draft, "changes", "pdf")
