import shutil

import click

from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.rulebook.library import load_library

WIDTH_IN_A_FILE, LEAST_WIDTH = 160, 60


@common.command("diff", "synopsis.about")
@click.argument("old")
@click.argument("new")
@click.option("--element", metavar="KIND", help="synopsis.option_element")
@click.option("--check", metavar="ID", help="synopsis.option_check")
@click.option("--details", is_flag=True, help="synopsis.option_details")
@click.option("--report", "reports", multiple=True, metavar="FILE", help="synopsis.option_report")
@common.json_option
def command(
    old: str, new: str, element: str | None, check: str | None, details: bool, reports: tuple[str, ...], as_json: bool
) -> None:
    from normcheck.results.synopsis import SynopsisView
    from normcheck.results.synopsis_text import synopsis_text
    from normcheck.rulebook.diff import diff
    from normcheck.rulebook.synopsis import Synopsis

    found = diff(load_library(settings.rules), old, new)
    view = SynopsisView(Synopsis(found, element, check), settings.lang)
    if reports:
        from normcheck.report.documents.synopsis import synopsis_document
        from normcheck.report.render.writing import write_document

        write_document(synopsis_document(view, details=details), reports)
    if as_json:
        common.echo_json(found.to_dict(settings.lang, view.synopsis.changes if element or check else None))
    elif reports:
        click.echo(tell("report.written", files=", ".join(reports)))
    else:
        width = max(shutil.get_terminal_size((WIDTH_IN_A_FILE, 0)).columns - 1, LEAST_WIDTH)
        click.echo(synopsis_text(view, width, common.paint, details=details))
