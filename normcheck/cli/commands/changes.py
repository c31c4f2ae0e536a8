import click

from normcheck.audit.changes import find_changes
from normcheck.audit.changes_wording import changes_result, changes_summary
from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.cli.reports import style_for
from normcheck.report.documents.changes import changes_document
from normcheck.report.render.writing import write_document
from normcheck.studies.check import EXIT_STATUS


@common.command("changes", "changes.about")
@click.argument("old")
@click.argument("new")
@common.code_option
@common.json_option
@click.option("--remarks", metavar="FILE", help="changes.option_remarks")
@click.option("--report", "reports", multiple=True, metavar="FILE", help="changes.option_report")
@click.option("--logo", metavar="FILE", help="report.option_logo")
@click.option("--templates", metavar="DIR", help="report.option_templates")
def command(
    old: str,
    new: str,
    code: str | None,
    as_json: bool,
    remarks: str | None,
    reports: tuple[str, ...],
    **looks: str | None,
) -> int:
    style = style_for(reports, [old, new, remarks], looks)
    changes = find_changes(old, new, code, settings.rules, remarks)
    if reports:
        write_document(changes_document(changes, settings.lang), reports, style)
    if as_json:
        common.echo_json(changes_result(changes, settings.lang))
    else:
        click.echo(changes_summary(changes, settings.lang, common.paint))
        if reports:
            click.echo(tell("report.written", files=", ".join(reports)))
    return EXIT_STATUS[changes.new.outcome.verdict]
