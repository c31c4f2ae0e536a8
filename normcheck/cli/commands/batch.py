import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from normcheck.base.problems import InputError, problem, shorten
from normcheck.cli import BAD_INPUT, common
from normcheck.cli.common import settings, tell
from normcheck.results.batch import ERROR, MAX_PROBLEMS_SHOWN, write_batch
from normcheck.studies.batch.plan import Plan
from normcheck.studies.batch.table import TableBatch
from normcheck.studies.check import EXIT_STATUS, worst


@contextmanager
def _progress(batch: TableBatch) -> Iterator[Callable[[int], None]]:
    if not sys.stderr.isatty():
        yield lambda count: None
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=batch.count())
        yield lambda count: bar.advance(task, count)


@common.command("batch", "batch.about")
@click.argument("project")
@click.argument("table")
@click.option("--element", metavar="ID", help="batch.element")
@click.option("--output", metavar="FILE", required=True, help="batch.output")
@click.option("--sheet", metavar="NAME", help="batch.sheet")
@common.code_option
def command(project: str, table: str, element: str | None, output: str, sheet: str | None, code: str | None) -> int:
    batch = TableBatch(Plan(project, element, code, settings.rules), table, sheet)
    if os.path.exists(output) and any(map(Path(output).samefile, (project, table))):  # noqa: PTH110
        raise InputError(problem("batch.would_overwrite", output))
    with _progress(batch) as advance:
        tally = write_batch(batch, Path(output), settings.lang, advance)
    for found in tally.problems:
        click.echo(found.message(settings.lang), err=True)
    if len(tally.problems) == MAX_PROBLEMS_SHOWN:
        click.echo(tell("batch.more_problems"), err=True)
    if labels := batch.label_names():
        click.echo(tell("batch.labels", names=", ".join(labels)))
    counts = [
        common.paint(f"{tally.verdicts[word]} {tell('batch.error' if word == ERROR else f'result.{word}')}", word)
        for word in ("pass", "fail", "open", ERROR)
        if tally.verdicts[word]
    ]
    element, code = shorten(batch.plan.element.id), batch.plan.book["code"]["id"]
    click.echo(tell("batch.summary", element=element, code=code, counts=", ".join(counts), file=output))
    return BAD_INPUT if tally.verdicts[ERROR] else EXIT_STATUS[worst(list(tally.verdicts))]
