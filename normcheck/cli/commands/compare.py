import click

from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.cli.reports import style_for
from normcheck.results.comparison_json import comparison_result
from normcheck.results.comparison_summary import comparison_summary
from normcheck.studies.check import EXIT_STATUS
from normcheck.studies.compare.comparison import compare_codes


@common.command("compare", "compare.about")
@click.argument("project")
@click.option("--code", "codes", multiple=True, metavar="ID", help="compare.codes_option")
@click.option("--stage", "stages", multiple=True, metavar="ID", help="compare.stage_option")
@common.json_option
@click.option("--details", is_flag=True, help="compare.details_option")
@click.option("--report", "reports", multiple=True, metavar="FILE", help="compare.report_option")
@click.option("--logo", metavar="FILE", help="report.option_logo")
@click.option("--templates", metavar="DIR", help="report.option_templates")
def command(
    project: str,
    codes: tuple[str, ...],
    stages: tuple[str, ...],
    as_json: bool,
    details: bool,
    reports: tuple[str, ...],
    **looks: str | None,
) -> int:
    style = style_for(reports, [project], looks)
    comparison = compare_codes(project, codes, settings.rules, stages, details=details or as_json)
    if reports:
        from normcheck.report.documents.comparison import comparison_document
        from normcheck.report.render.writing import write_document

        write_document(comparison_document(comparison, settings.lang, style), reports, style)
    if as_json:
        common.echo_json(comparison_result(comparison, settings.lang))
    else:
        click.echo(comparison_summary(comparison, settings.lang, common.paint))
        if reports:
            click.echo(tell("report.written", files=", ".join(reports)))
    return EXIT_STATUS[comparison.verdict]
