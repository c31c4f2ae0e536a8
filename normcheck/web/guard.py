"""Keeps other web sites away from a server that has no login."""

from flask import Flask, Response, abort, request

from normcheck.base.files import MAX_TEXT_BYTES

ADDRESS = "127.0.0.1"
OWN_HEADER = "X-Normcheck"
MAX_UPLOAD = MAX_TEXT_BYTES
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _refuse_strangers() -> None:
    """A foreign name that resolves to this machine shows in `Host`, and a foreign page in the other headers."""
    port, host = str(request.environ["SERVER_PORT"]), request.headers.get("Host", "").lower()
    if host not in (
        name + ending for name in (ADDRESS, "localhost") for ending in (f":{port}", f":{port}" * (port != "80"))
    ):
        abort(403)
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403)
    if request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none"):
        abort(403)
    # No form can send this header, and a foreign script would have to ask first.
    if request.method not in ("GET", "HEAD") and OWN_HEADER not in request.headers:
        abort(403)
    if "Transfer-Encoding" in request.headers:
        abort(411)
    if (request.content_length or 0) > MAX_UPLOAD:
        abort(413)


def _add_headers(response: Response) -> Response:
    response.headers.update(HEADERS)
    return response


def guard(app: Flask) -> None:
    app.config["MAX_CONTENT_LENGTH"] = MAX_UPLOAD
    app.before_request(_refuse_strangers)
    app.after_request(_add_headers)
