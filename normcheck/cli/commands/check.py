import click

from normcheck.cli import common
from normcheck.cli.common import Misuse, settings, tell
from normcheck.results.json_result import result
from normcheck.results.summary import summary
from normcheck.studies.check import EXIT_STATUS, analyse


@common.command("check", "cli.check")
@click.argument("project")
@common.code_option
@common.json_option
@click.option("--details", is_flag=True, help="result.option_details")
@click.option("--report", "reports", multiple=True, metavar="FILE", help="report.option_report")
@click.option("--form", type=click.Choice(["calculation", "short", "full"]), metavar="FORM", help="report.option_form")
@click.option(
    "--role", type=click.Choice(["designer", "checker"]), metavar="designer|checker", help="report.option_role"
)
@click.option("--remarks", metavar="FILE", help="report.option_remarks")
@click.option("--logo", metavar="FILE", help="report.option_logo")
@click.option("--templates", metavar="DIR", help="report.option_templates")
@click.option("--record", metavar="FILE", help="report.option_record")
def command(
    project: str,
    code: str | None,
    as_json: bool,
    details: bool,
    reports: tuple[str, ...],
    record: str | None,
    **looks: str | None,
) -> int:
    if not reports and (idle := [name for name, value in looks.items() if value is not None]):
        raise Misuse("report.needs_report", name=f"--{idle[0]}")
    analysis = analyse(project, code, settings.rules)
    written = []
    if reports or record is not None:
        from normcheck.report.documents.check import write_files
        from normcheck.report.render.house_style import HouseStyle

        style = HouseStyle.read(looks["logo"], looks["templates"])
        form, role, remarks = looks["form"], looks["role"], looks["remarks"]
        written = write_files(
            analysis, reports, record, lang=settings.lang, form=form, role=role, remarks=remarks, style=style
        )
    if as_json:
        common.echo_json(result(analysis, settings.lang))
    else:
        click.echo(summary(analysis, settings.lang, common.paint, details=details))
        if written:
            click.echo(tell("report.written", files=", ".join(map(str, written))))
    return EXIT_STATUS[analysis.verdict]
