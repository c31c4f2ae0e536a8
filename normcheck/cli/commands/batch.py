import os
import sys
from pathlib import Path

import click

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.progress import task
from normcheck.cli import BAD_INPUT, common
from normcheck.cli.common import settings, tell
from normcheck.results.batch import ERROR, MAX_PROBLEMS_SHOWN, refuse_to_replace_other, write_batch
from normcheck.studies.batch.table import open_batch
from normcheck.studies.check import EXIT_STATUS, worst


@common.command("batch", "batch.about")
@click.argument("project")
@click.argument("table")
@click.option("--element", metavar="ID", help="batch.element")
@click.option("--output", metavar="FILE", required=True, help="batch.output")
@click.option("--sheet", metavar="NAME", help="batch.sheet")
@common.code_option
@click.option("--force", is_flag=True, help="forms.option_force")
def command(
    project: str, table: str, element: str | None, output: str, sheet: str | None, code: str | None, force: bool
) -> int:
    batch = open_batch(project, table, element, code, settings.rules, sheet)
    if os.path.exists(output) and any(map(Path(output).samefile, (project, table))):  # noqa: PTH110
        raise InputError(problem("batch.would_overwrite", output))
    if not force:
        refuse_to_replace_other(Path(output))
    # Counting the rows reads the whole table, and only a terminal shows the bar.
    with task("batch", batch.count() * len(batch.plan.stages) if sys.stderr.isatty() else 0) as reached:
        done = 0

        def advance(count: int) -> None:
            nonlocal done
            reached(done := done + count)

        tally = write_batch(batch, Path(output), settings.lang, advance)
    for found in tally.problems:
        click.echo(found.message(settings.lang), err=True)
    if len(tally.problems) == MAX_PROBLEMS_SHOWN:
        click.echo(tell("batch.more_problems"), err=True)
    if labels := batch.label_names():
        click.echo(tell("batch.labels", names=", ".join(labels)))
    if unread := batch.plan.unread():
        click.echo(tell("batch.unread", names=", ".join(map(shorten, unread))))
    counts = [
        common.paint(f"{tally.verdicts[word]} {tell('batch.error' if word == ERROR else f'result.{word}')}", word)
        for word in ("pass", "fail", "open", ERROR)
        if tally.verdicts[word]
    ]
    element, code = shorten(batch.plan.element.id), batch.plan.book["code"]["id"]
    click.echo(tell("batch.summary", element=element, code=code, counts=", ".join(counts), file=output))
    return BAD_INPUT if tally.verdicts[ERROR] else EXIT_STATUS[worst(list(tally.verdicts))]
