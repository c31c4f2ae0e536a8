"""What every route needs of the request in hand."""

import re
from io import BytesIO
from pathlib import PureWindowsPath

from flask import Response, abort, current_app, g, request, send_file

from normcheck.base.problems import InputError, Problem, shorten
from normcheck.base.texts import LANGUAGES, say
from normcheck.project import editing
from normcheck.web.drafts import Draft
from normcheck.web.entries import root_of
from normcheck.web.messages import message
from normcheck.web.workspace import Workspace

LANGUAGE_COOKIE = "normcheck-lang"


def workspace() -> Workspace:
    found: Workspace = current_app.extensions["workspace"]
    return found


def language() -> str:
    asked = (request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE), current_app.config["LANGUAGE"])
    return next(str(lang) for lang in asked if lang in LANGUAGES)


def draft_named(name: str) -> Draft:
    """A request that names a revision gets nothing of another one."""
    draft = workspace().drafts.get(name) or abort(410)
    if request.args.get("revision", str(draft.revision)) != str(draft.revision):
        abort(409)
    g.draft = draft
    return draft


def messages(problems: list[Problem]) -> list[str]:
    """In the words of the forms, where the request is about a draft that has them."""
    try:
        root = root_of(editing.read(g.draft.text) if "draft" in g else {}, workspace().library["vocabulary"])
    except InputError:
        return [found.message(language()) for found in problems]
    own = ("", g.draft.name) if "draft" in g else ()
    return [message(it, root, language()) if it.file in own else it.message(language()) for it in problems]


def uploaded_name() -> str:
    """Without its folders, and without what no file's name may hold."""
    name = re.sub(r'[<>:"|?*]', "_", shorten(PureWindowsPath(request.args.get("name", "")).name)).strip(". ")
    return name or say("forms.default_file", language())


def attachment(content: bytes, draft: Draft, part: str | None, ending: str) -> Response:
    stem = PureWindowsPath(draft.name).stem + (f"-{say(f'web.file_{part}', language())}" if part else "")
    return send_file(BytesIO(content), as_attachment=True, download_name=f"{stem}.{ending}")
