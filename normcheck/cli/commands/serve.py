import signal
import threading
import time
from pathlib import Path

import click

from normcheck.cli import common
from normcheck.cli.common import settings, tell


@common.command("serve", "web.command")
@click.argument("project", required=False)
@common.code_option
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="web.option_port")
@click.option("--no-browser", is_flag=True, help="web.option_no_browser")
def command(project: str | None, code: str | None, port: int | None, no_browser: bool) -> int:
    from normcheck.web.app import create_app
    from normcheck.web.guard import ADDRESS
    from normcheck.web.server import listen, open_browser
    from normcheck.web.workspace import Workspace

    workspace = Workspace(settings.rules, code)
    page = "" if project is None else f"p/{workspace.open_file(Path(project)).id}/"
    server = listen(create_app(workspace, settings.lang), port)
    stopped, warned = threading.Event(), list[tuple[str, int]]()

    def interrupt(*_: object) -> None:
        unsaved = [(draft.name, draft.revision) for draft in list(workspace.drafts.values()) if draft.holds_unsaved]
        if unsaved in ([], warned):
            stopped.set()
        else:
            warned[:] = unsaved
            click.echo(tell("web.unsaved_at_exit", names=", ".join(name for name, _ in unsaved)), err=True)

    signal.signal(signal.SIGINT, interrupt)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    click.echo(tell("web.running", url=(url := f"http://{ADDRESS}:{server.port}/{page}")))
    if not no_browser:
        open_browser(url)
    while not stopped.is_set():
        time.sleep(0.2)  # on Windows, Ctrl+C does not get through to a thread that waits for a lock
    server.shutdown()
    return 0
