import click

from normcheck.cli import common
from normcheck.cli.common import settings
from normcheck.results.sizing import sizing_result, sizing_summary
from normcheck.studies.check import EXIT_STATUS
from normcheck.studies.size.element import find_size
from normcheck.studies.size.grid import Wishes


@common.command("size", "sizing.command")
@click.argument("project")
@click.option("--element", metavar="ID", help="sizing.option_element")
@click.option("--code", "codes", metavar="ID", multiple=True, help="sizing.option_code")
@click.option("--vary", metavar="NAME", help="sizing.option_vary")
@click.option("--ratio", metavar="NUMBER", help="sizing.option_ratio")
@click.option("--step", metavar="SIZE", help="sizing.option_step")
@click.option("--from", "least", metavar="SIZE", help="sizing.option_from")
@click.option("--to", "most", metavar="SIZE", help="sizing.option_to")
@common.json_option
@click.option("--report", "reports", multiple=True, metavar="FILE", help="sizing.option_report")
def command(
    project: str,
    element: str | None,
    codes: tuple[str, ...],
    as_json: bool,
    reports: tuple[str, ...],
    **wishes: str | None,
) -> int:
    sizing = find_size(project, element, codes, Wishes(**wishes), settings.rules)
    if reports:
        from normcheck.report.documents.sizing import write_sizing_reports

        write_sizing_reports(sizing, reports, settings.lang)
    if as_json:
        common.echo_json(sizing_result(sizing, settings.lang))
    else:
        click.echo(sizing_summary(sizing, settings.lang, common.paint))
        if reports:
            click.echo(common.tell("report.written", files=", ".join(reports)))
    return EXIT_STATUS[sizing.answer.status]
