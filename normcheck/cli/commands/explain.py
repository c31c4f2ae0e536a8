import click

from normcheck.cli import common
from normcheck.cli.common import settings
from normcheck.results.explain import explain
from normcheck.studies.check import assess_element, open_under


@common.command("explain", "explain.about")
@click.argument("project")
@click.argument("element")
@click.argument("name")
@common.code_option
@click.option("--stage", metavar="ID", help="explain.stage")
@click.option("--table", metavar="FILE", help="batch.table")
@click.option("--row", type=int, metavar="N", help="batch.row")
@click.option("--sheet", metavar="NAME", help="batch.sheet")
def command(
    project: str,
    element: str,
    name: str,
    code: str | None,
    stage: str | None,
    table: str | None,
    row: int | None,
    sheet: str | None,
) -> None:
    if table is not None and row is not None:
        from normcheck.studies.batch.table import open_batch

        batch = open_batch(project, table, element, code, settings.rules, sheet)
        book, opened = batch.plan.book, batch.variant(row)[0]
    elif (table, row, sheet) == (None, None, None):
        opened, (book,) = open_under(project, [code], settings.rules)
    else:
        raise common.Misuse("batch.table_and_row")
    click.echo(explain(assess_element(opened, book, element, stage), name, settings.lang))
