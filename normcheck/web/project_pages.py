"""Opening and editing a project."""

import json
import re
from functools import cache
from itertools import takewhile

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from normcheck.base import files
from normcheck.base.paths import EXAMPLES, TEMPLATES
from normcheck.base.problems import InputError, Path
from normcheck.base.structs import struct
from normcheck.base.texts import say
from normcheck.project import editing
from normcheck.project.declaration import Written
from normcheck.rulebook.clauses import Wording
from normcheck.web.context import draft_named, language, messages, uploaded_name, workspace
from normcheck.web.drafts import Draft
from normcheck.web.forms import Placement
from normcheck.web.operations import Editor, Notice, as_path
from normcheck.web.view import View
from normcheck.web.work import Cancelled

BLANK = "format: 1\nprofiles:\n  - id: B1\n    layers:\n      - {}\n"
pages = Blueprint("project", __name__)


@struct(frozen=True)
class Example:
    file: str
    title: str
    about: str  # its opening comment, which may name the code that it is meant for
    counts: dict[str, int]  # of each list

    @property
    def code(self) -> str | None:
        named = re.findall(r"--code ([\w-]+)", self.about)
        return next((code for code in named if code in workspace().library["codes"]), None)

    @property
    def holds(self) -> list[Wording]:
        kinds = (kind for kind in workspace().library["vocabulary"]["elements"].values() if kind["key"] in self.counts)
        return [kind["plural"] if self.counts[kind["key"]] > 1 else kind["label"] for kind in kinds]


@cache
def _examples() -> list[Example]:
    found = []
    for path in sorted(EXAMPLES.glob("*.yaml")):
        text = files.read_text(path)
        tree, comment = editing.read(text), takewhile(lambda line: line.startswith("#"), text.splitlines())
        about, title = " ".join(line.lstrip("# ") for line in comment), tree.get("project", {}).get("name", path.stem)
        found.append(Example(path.name, title, about, {key: len(value) for key, value in tree.items()}))
    return found


@pages.get("/")
def start() -> str:
    return render_template("start.html", examples=_examples(), drafts=[*workspace().drafts.values()])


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
    example = next((each for each in _examples() if each.file == file), None) or abort(404)
    draft = workspace().open(example.file, files.read_bytes(EXAMPLES / example.file))
    draft.code = example.code or draft.code
    return _opened(draft)


@pages.post("/open/upload")
def open_upload() -> Response:
    return _opened(workspace().open(uploaded_name(), request.get_data()))


@pages.post("/p/<name>/close")
def close(name: str) -> Response:
    del workspace().drafts[draft_named(name).id]
    return jsonify(url=url_for(".start"))


def path_argument(key: str) -> Path:
    try:
        return as_path(json.loads(request.args.get(key, "[]")))
    except (ValueError, LookupError, RecursionError):
        return ()


def _context(draft: Draft, section: Path, element: Path, placed: Placement, notice: Notice | None) -> dict[str, object]:
    view = View(draft, workspace().outcome(draft), language())
    return view.context(section, element, placed) | {"notice": notice, "codes": workspace().library["codes"]}


@pages.get("/p/<name>/")
def editor(name: str) -> str:
    context = _context(draft_named(name), path_argument("section"), path_argument("element"), Placement(), None)
    return render_template("editor.html", **context)


def _apply(edits: Editor, operations: list[Written], revision: int) -> bool:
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
            headline = say("web.not_saved" if "save" in operation["do"] else "web.not_done", edits.lang)
            edits.notice, edits.taken = Notice("fail", headline, messages(error.problems)), False
        except Cancelled:
            edits.notice = Notice("", say("web.cancelled", edits.lang))
        draft.note_received(operation["id"])
    return True


@pages.post("/p/<name>/edit")
def edit(name: str) -> Response:
    edits = Editor(workspace(), draft := draft_named(name), language())
    try:
        sent = request.get_json()
        section, element = as_path(sent.get("section", [])), as_path(sent.get("element", []))
        placed = Placement(dict(sent.get("fields", {})), dict(sent.get("opened", {})))
        placed.search, placed.stage = str(sent.get("search", "")), str(sent.get("stage", ""))
        placed.page = int(sent.get("page", 0))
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
