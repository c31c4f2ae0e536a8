"""The Flask application: its templates, its guards and its answers to faults."""

import json
import mimetypes
from contextlib import ExitStack
from urllib.parse import urlencode

from flask import Flask, Response, g, jsonify, render_template, request
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import InputError
from normcheck.base.progress import watched
from normcheck.base.texts import LANGUAGES, pick, say
from normcheck.base.version import __version__
from normcheck.web import project_pages, result_pages, review_pages, rule_pages
from normcheck.web.context import LANGUAGE_COOKIE, language, messages, workspace
from normcheck.web.guard import MAX_UPLOAD, OWN_HEADER, guard
from normcheck.web.work import Cancelled, Work
from normcheck.web.workspace import Workspace

_EXPLAINED = (403, 404, 409, 410, 413, 500)


def _text(key: str, /, **values: object) -> str:
    return say(key if "." in key else f"web.{key}", language(), **values)


def _with_arguments(**changed: object) -> str:
    kept = [(key, value) for key, value in request.args.items(multi=True) if key not in (*changed, "lang")]
    return "?" + urlencode([*kept, *changed.items()])


def _fragment(html: str) -> Markup:
    """What the report wrote and escaped. The content security policy allows no style attribute."""
    return Markup(html.replace('<mi style="font-style:italic">', '<mi class="italic">'))


def _fault(lines: list[str], status: int) -> tuple[Response | str, int]:
    if OWN_HEADER in request.headers:
        return jsonify(errors=lines), status
    return render_template("fault.html", lines=lines), status


def _bad_input(error: InputError) -> tuple[Response | str, int]:
    return _fault(messages(error.problems), 422)


def _refused(error: HTTPException) -> tuple[Response | str, int]:
    status = error.code or 500
    return _fault([_text(f"http_{status if status in _EXPLAINED else 400}", megabytes=MAX_UPLOAD // 10**6)], status)


def _cancelled(_error: Cancelled) -> tuple[Response | str, int]:
    return _fault([_text("cancelled")], 422)


def _begin() -> None:
    if request.endpoint not in ("static", "progress"):
        held = workspace()
        g.held = ExitStack()
        g.held.enter_context(held.lock)
        held.work = Work()
        g.held.enter_context(watched(held.work.reached))
        held.refresh()


def _end(_error: BaseException | None) -> None:
    g.pop("held", ExitStack()).close()


def _progress() -> Response:
    """Answers beside the request that is being worked on. A POST stops that one."""
    work = workspace().work
    work.cancel |= request.method == "POST"
    return jsonify(text=_text(f"progress.{work.what}") if work.what else "", done=work.done, total=work.total)


def _keep_language(response: Response) -> Response:
    if request.args.get("lang") in LANGUAGES and OWN_HEADER not in request.headers and response.status_code != 403:
        response.set_cookie(LANGUAGE_COOKIE, language(), samesite="Strict", httponly=True)
    return response


def create_app(held: Workspace, lang: str = "de") -> Flask:
    # The Windows registry may call these plain text, which a browser must then refuse to run.
    for media_type, ending in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
        mimetypes.add_type(media_type, ending)
    folder = TEMPLATES / "web"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.extensions["workspace"], app.config["LANGUAGE"] = held, lang
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals |= {"t": _text, "language": language, "with_arguments": _with_arguments}
    app.jinja_env.globals |= {"version": __version__, "upload_limit": MAX_UPLOAD}
    app.jinja_env.filters |= {"pick": lambda text: pick(text, language()), "json": json.dumps, "fragment": _fragment}
    app.jinja_env.tests["filled_in"] = lambda key, rows: any(row[key] is not None for row in rows)
    guard(app)
    app.before_request(_begin)
    app.teardown_request(_end)
    app.after_request(_keep_language)
    app.register_error_handler(InputError, _bad_input)
    app.register_error_handler(Cancelled, _cancelled)
    app.add_url_rule("/progress", "progress", _progress, methods=["GET", "POST"])
    app.register_error_handler(HTTPException, _refused)
    for module in (project_pages, result_pages, review_pages, rule_pages):
        app.register_blueprint(module.pages)
    return app
