import click

from normcheck.cli import common
from normcheck.cli.common import settings
from normcheck.engine.assessment import Assessment
from normcheck.results.explain import explain
from normcheck.rulebook.book import load_book
from normcheck.studies.check import checked_runs, open_project


@common.command("explain", "explain.about")
@click.argument("project")
@click.argument("element")
@click.argument("name")
@common.code_option
@click.option("--table", metavar="FILE", help="batch.table")
@click.option("--row", type=int, metavar="N", help="batch.row")
@click.option("--sheet", metavar="NAME", help="batch.sheet")
def command(
    project: str, element: str, name: str, code: str | None, table: str | None, row: int | None, sheet: str | None
) -> None:
    if table is not None and row is not None:
        from normcheck.studies.batch.plan import Plan
        from normcheck.studies.batch.table import TableBatch

        plan = Plan(project, element, code, settings.rules)
        book, (opened, chosen) = plan.book, TableBatch(plan, table, sheet).variant(row)
    elif (table, row, sheet) == (None, None, None):
        book = load_book(code, settings.rules)
        opened = open_project(project, book)
        chosen = opened.element(element)
    else:
        raise common.Misuse("batch.table_and_row")
    run = next(run for run in checked_runs(opened, book) if run.element is chosen)
    click.echo(explain(Assessment(run), name, settings.lang))
