"""What every route needs of the request in hand."""

from flask import abort, current_app, request

from normcheck.base.texts import LANGUAGES
from normcheck.web.drafts import Draft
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
    return draft
