"""Listens on this machine alone."""

import os
import socket
import sys
import threading
import webbrowser
from typing import Any

from flask import Flask
from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from normcheck.base.problems import InputError, problem
from normcheck.web.guard import ADDRESS

DEFAULT_PORT = 8054


class _Quiet(WSGIRequestHandler):
    timeout = 60

    def log(self, type: str, message: str, *args: Any) -> None:
        pass


def listen(app: Flask, port: int | None) -> BaseWSGIServer:
    """Without a port, any free one stands in for the usual one where that is taken."""
    try:
        # Bound here, because Werkzeug would end the program with a message of its own.
        with socket.create_server((ADDRESS, DEFAULT_PORT if port is None else port)) as bound:
            chosen = bound.getsockname()[1]
            return make_server(ADDRESS, chosen, app, threaded=True, request_handler=_Quiet, fd=bound.fileno())
    except OSError as error:
        if port is None:
            return listen(app, 0)
        raise InputError(problem("web.port_taken", port=port, cause=os.strerror(error.errno or 0))) from None


def open_browser(url: str) -> None:
    """Without a screen, a text browser would take over the terminal."""
    if sys.platform in ("win32", "darwin") or {"DISPLAY", "WAYLAND_DISPLAY", "BROWSER"} & os.environ.keys():
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
