"""Opening and editing a project."""

import json
import re
from itertools import takewhile
from pathlib import Path as FilePath
from pathlib import PureWindowsPath
from typing import Any

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from normcheck.base import files
from normcheck.base.paths import EXAMPLES, TEMPLATES
from normcheck.base.problems import InputError, Path, shorten
from normcheck.base.texts import say
from normcheck.web import yaml_edit
from normcheck.web.context import draft_named, language, workspace
from normcheck.web.drafts import Draft
from normcheck.web.forms import Placement
from normcheck.web.guard import MAX_UPLOAD
from normcheck.web.operations import Editor, Notice, as_path
from normcheck.web.view import View

BLANK = "format: 1\nprofiles:\n  - id: B1\n    layers:\n      - {}\n"
pages = Blueprint("project", __name__)


def _example(path: FilePath) -> dict[str, Any]:
    """An example's opening comment describes it, and may name the code that it is meant for."""
    text, library = files.read_text(path), workspace().library
    tree, comment = yaml_edit.read(text), takewhile(lambda line: line.startswith("#"), text.splitlines())
    about = " ".join(line.lstrip("# ") for line in comment)
    kinds = [kind for kind in library["vocabulary"]["elements"].values() if kind["key"] in tree]
    return {
        "file": path.name,
        "title": tree.get("project", {}).get("name", path.stem),
        "about": about,
        "holds": [kind["plural"] if len(tree[kind["key"]]) > 1 else kind["label"] for kind in kinds],
        "code": next((code for code in re.findall(r"--code ([\w-]+)", about) if code in library["codes"]), None),
    }


def _examples() -> list[dict[str, Any]]:
    remembered = workspace().remembered
    if "examples" not in remembered:
        remembered["examples"] = [_example(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
    return list(remembered["examples"])


@pages.get("/")
def start() -> str:
    return render_template("start.html", examples=_examples(), drafts=[*workspace().drafts.values()], limit=MAX_UPLOAD)


def _opened(draft: Draft) -> Response:
    return jsonify(url=url_for(".editor", name=draft.id))


@pages.post("/open/new/<sort>")
def open_new(sort: str) -> Response:
    if sort not in ("blank", "starter"):
        abort(404)
    text = BLANK if sort == "blank" else re.sub(r"\A#.*\n", "", files.read_text(TEMPLATES / "starter.yaml"))
    return _opened(workspace().open(say("forms.default_file", language()), text.encode()))


@pages.post("/open/example/<file>")
def open_example(file: str) -> Response:
    example = next((each for each in _examples() if each["file"] == file), None) or abort(404)
    draft = workspace().open(example["file"], files.read_bytes(EXAMPLES / example["file"]))
    draft.code = example["code"] or draft.code
    return _opened(draft)


@pages.post("/open/upload")
def open_upload() -> Response:
    """The name is only shown: nothing is read or written under it."""
    name = shorten(PureWindowsPath(request.args.get("name", "")).name) or say("forms.default_file", language())
    return _opened(workspace().open(name, request.get_data()))


@pages.post("/p/<name>/close")
def close(name: str) -> Response:
    del workspace().drafts[draft_named(name).id]
    return jsonify(url=url_for(".start"))


def path_argument(key: str) -> Path:
    try:
        return as_path(json.loads(request.args.get(key, "[]")))
    except (ValueError, LookupError, RecursionError):
        return ()


def _context(draft: Draft, section: Path, element: Path, placed: Placement, notice: Notice | None) -> dict[str, Any]:
    view = View(draft, workspace().outcome(draft), language())
    return view.context(section, element, placed) | {"notice": notice, "codes": workspace().library["codes"]}


@pages.get("/p/<name>/")
def editor(name: str) -> str:
    context = _context(draft_named(name), path_argument("section"), path_argument("element"), Placement(), None)
    return render_template("editor.html", **context)


def _apply(edits: Editor, operations: list[dict[str, Any]], revision: int) -> bool:
    """Edits count only on the state that their page showed; says whether it did. None is applied twice."""
    draft = edits.draft
    fresh = [each for each in operations if each["id"] not in draft.received]
    repeated = [draft.received[each["id"]] for each in operations if each["id"] in draft.received]
    if max([revision, *repeated]) != draft.revision:
        edits.notice = Notice("fail", say("web.other_window", edits.lang)) if fresh else None
        return False
    for operation in fresh:
        try:
            edits.apply(operation)
        except InputError as error:
            lines = [found.message(edits.lang) for found in error.problems]
            edits.notice, edits.taken = Notice("fail", say("web.not_done", edits.lang), lines), False
        draft.note_received(operation["id"])
    return True


@pages.post("/p/<name>/edit")
def edit(name: str) -> Response:
    edits = Editor(workspace(), draft := draft_named(name), language())
    try:
        sent = request.get_json()
        section, element = as_path(sent.get("section", [])), as_path(sent.get("element", []))
        placed = Placement(dict(sent.get("fields", {})), dict(sent.get("opened", {})))
        placed.search = str(sent.get("search", ""))
        in_step = _apply(edits, list(sent.get("operations", [])), sent.get("revision"))
        placed.reveal = edits.reveal or (as_path(sent["reveal"]) if sent.get("reveal") else None)
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        abort(400)
    context = _context(draft, section, element, placed, edits.notice)
    return jsonify(
        html=render_template("workbench.html", **context),
        notice=render_template("notice.html", **context) if edits.notice else "",
        focus=context["focus"],
        revision=draft.revision,
        in_step=in_step,
        taken=in_step and edits.taken,
    )
