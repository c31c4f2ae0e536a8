from pathlib import Path

import click

from normcheck.base import files
from normcheck.cli import common
from normcheck.cli.common import Misuse, settings, tell
from normcheck.studies.check import EXIT_STATUS
from normcheck.studies.size.grid import Wishes


@common.command("size", "sizing.command")
@click.argument("project")
@click.option("--element", metavar="ID", help="sizing.option_element")
@click.option("--all", "everything", is_flag=True, help="schedule.option_all")
@click.option("--types", type=click.IntRange(min=1), metavar="N", help="schedule.option_types")
@click.option("--retype", is_flag=True, help="schedule.option_retype")
@click.option("--output", metavar="FILE", help="schedule.option_output")
@click.option("--schedule", "schedules", multiple=True, metavar="FILE", help="schedule.option_schedule")
@click.option("--force", is_flag=True, help="forms.option_force")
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
    everything: bool,
    types: int | None,
    retype: bool,
    output: str | None,
    schedules: tuple[str, ...],
    force: bool,
    codes: tuple[str, ...],
    as_json: bool,
    reports: tuple[str, ...],
    **typed: str | None,
) -> int:
    wishes = Wishes(**typed)
    if not everything:
        of_all = {"types": types, "retype": retype, "output": output, "schedule": schedules, "force": force}
        if idle := [name for name, value in of_all.items() if value]:
            raise Misuse("schedule.needs_all", name=f"--{idle[0]}")
        return _one_element(project, element, codes, wishes, reports, as_json)
    if element is not None:
        raise Misuse("schedule.not_with_all", name="--element")
    if reports or len(codes) > 1:
        raise Misuse("schedule.report_with_all" if reports else "schedule.one_code")
    _refuse_targets(project, output, schedules, force)
    return _all_footings(project, next(iter(codes), None), types, retype, wishes, output, schedules, as_json)


def _one_element(
    project: str, element: str | None, codes: tuple[str, ...], wishes: Wishes, reports: tuple[str, ...], as_json: bool
) -> int:
    from normcheck.results.sizing import sizing_result, sizing_summary
    from normcheck.studies.size.element import find_size

    sizing = find_size(project, element, codes, wishes, settings.rules)
    if reports:
        from normcheck.report.documents.sizing import write_sizing_reports

        write_sizing_reports(sizing, reports, settings.lang)
    if as_json:
        common.echo_json(sizing_result(sizing, settings.lang))
    else:
        click.echo(sizing_summary(sizing, settings.lang, common.paint))
        if reports:
            click.echo(tell("report.written", files=", ".join(reports)))
    return EXIT_STATUS[sizing.answer.status]


def _refuse_targets(project: str, output: str | None, schedules: tuple[str, ...], force: bool) -> None:
    """Before the work, and not after it. Only --output may be the project itself."""
    from normcheck.project.writer import check_target
    from normcheck.results.schedule import check_schedule_target

    if output is not None:
        check_target(Path(output), force=force)
    for i, path in enumerate(map(Path, schedules)):
        check_schedule_target(path, [project, output, *schedules[:i]])
        if not force:
            files.refuse_to_replace(path)


def _all_footings(
    project: str,
    code: str | None,
    types: int | None,
    retype: bool,
    wishes: Wishes,
    output: str | None,
    schedules: tuple[str, ...],
    as_json: bool,
) -> int:
    from normcheck.results.schedule import schedule_result, schedule_summary, write_schedule
    from normcheck.studies.size.building import size_building

    sizing = size_building(project, code, types, wishes, settings.rules, retype=retype)
    if output is not None:
        for advice in sizing.save(Path(output), settings.lang):
            click.echo(advice, err=True)
    for path in schedules:
        write_schedule(sizing, Path(path), settings.lang)
    if as_json:
        common.echo_json(schedule_result(sizing, settings.lang))
    else:
        click.echo(schedule_summary(sizing, settings.lang, common.paint))
        if written := [*filter(None, [output]), *schedules]:
            click.echo(tell("report.written", files=", ".join(written)))
        if output is None:
            click.echo(tell("schedule.not_written"))
    return EXIT_STATUS[sizing.analysis.verdict]
