"""`rules mutate`."""

import click

from normcheck.base.problems import problem
from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.formula.numbers import format_number

CONTEXT = 40  # letters of a formula on either side of a change


@common.command("mutate", "mutate.about")
@click.argument("name", required=False)
@click.option("--sample", type=click.IntRange(1), metavar="N", help="mutate.option_sample")
@click.option("--seed", type=int, default=1, metavar="N", help="mutate.option_seed")
def command(name: str | None, sample: int | None, seed: int) -> int:
    from normcheck.studies.rule_tests.mutate import mutate

    found = mutate(settings.rules, name, sample, seed)
    for each in found.survivors:
        before, after = each.text[: each.start][-CONTEXT:], each.text[each.start + len(each.old) :][:CONTEXT]
        cell = [part + 1 for part in each.path if isinstance(part, int)] if "table" in each.path else ""
        change = " ".join(f"{before}⟦{each.old.strip()} → {each.new}⟧{after} {cell}".split())
        click.echo(f"{each.clause['file']}:{each.line}: {each.clause['id']}: {change}")
    for clause, number in found.unfired:
        fault = problem("mutate.unfired", clause["file"], clause["line"], name=clause["id"], number=number)
        click.echo(fault.message(settings.lang))
    count, caught = len(found.tried), len(found.tried) - len(found.survivors)
    percent = format_number(1000 * caught // count / 10 if count else 100, settings.lang)
    click.echo(tell("mutate.caught", caught=caught, count=count, percent=percent))
    return 1 if found.survivors or found.unfired else 0
