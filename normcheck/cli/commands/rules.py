from collections import Counter
from textwrap import indent

import click

from normcheck.base.problems import Problem
from normcheck.base.texts import pick
from normcheck.cli import common, mutate, review
from normcheck.cli.common import settings, tell
from normcheck.rulebook.as_yaml import as_written, to_yaml
from normcheck.rulebook.book import citation
from normcheck.rulebook.borrowing import filled
from normcheck.rulebook.concepts import concept_of, missing_concepts
from normcheck.rulebook.coverage import ledger
from normcheck.rulebook.editions import offers
from normcheck.rulebook.library import load_library
from normcheck.rulebook.listing import clauses_of, matching


@common.group("rules", "lint.about")
def command() -> None:
    pass


def _print(problems: list[Problem]) -> int:
    for found in problems:
        click.echo(found.message(settings.lang))
    return 1 if problems else 0


@command.add_command
@common.command("lint", "lint.about_lint")
def _lint() -> int:
    from normcheck.rulebook.lint import lint

    status = _print(problems := lint(settings.rules))
    if settings.rules and not problems:
        hints = missing_concepts(load_library(settings.rules))
        click.echo("".join(dict.fromkeys(f"{hint.message(settings.lang)}\n" for hint in hints)), nl=False)
    click.echo(tell("lint.found", count=len(problems)) if problems else tell("lint.clean"))
    return status


@command.add_command
@common.command("test", "lint.about_test")
@click.argument("edition", required=False)
def _test(edition: str | None) -> int:
    from normcheck.studies.rule_tests.trial import run_examples

    library = load_library(settings.rules)
    chosen = dict.fromkeys(clause["edition"] for clause in clauses_of(library, edition)) if edition else None
    count, problems = run_examples(settings.rules, chosen)
    status = _print(problems)
    click.echo(tell("lint.tested", count=count, missed=len(problems)))
    return status


@command.add_command
@common.command("list", "lint.about_list")
@click.argument("name", required=False)
def _list(name: str | None) -> None:
    library, lang = load_library(settings.rules), settings.lang
    if name:
        for clause in clauses_of(library, name):
            is_offered = clause["role"] in ("defines", "axis") and offers(
                library["editions"][clause["edition"]], clause["id"]
            )
            listed = clause["id"] + "*" * is_offered
            click.echo(f"{listed:<28} {citation(library['editions'], clause):<52} {pick(clause['title'], lang)}")
        return
    click.echo(tell("lint.codes"))
    for code in library["codes"].values():
        click.echo(f"  {code['id']:<34} {pick(code['title'], lang)}")
    click.echo(f"\n{tell('lint.editions')}")
    for key, edition in library["editions"].items():
        count = tell("lint.clause_count", count=len(library["clauses"][key]))
        click.echo(f"  {key:<34} {edition['name']}: {pick(edition['title'], lang)} ({count})")


@command.add_command
@common.command("coverage", "lint.about_coverage")
@click.argument("name", required=False)
def _coverage(name: str | None) -> None:
    library, lang = load_library(settings.rules), settings.lang
    chosen = {clause["edition"] for clause in clauses_of(library, name)} | {name} if name else library["editions"]
    for key, edition in library["editions"].items():
        sections = ledger(library, key) if key in chosen else []
        if sections:
            tally = Counter(section["status"] for section in sections)
            counts = ", ".join(f"{count} {tell(f'lint.status_{status}')}" for status, count in tally.most_common())
            click.echo(click.style(f"{edition['name']} ({key}): {counts}", bold=True))
            for section in sections:
                note = f" – {pick(section['note'], lang)}" if "note" in section else ""
                status = tell(f"lint.status_{section['status']}")
                click.echo(f"  {section['section']:<14} {status:<24} {pick(section['title'], lang)}{note}")
            click.echo()


def _in_one_language(content: object) -> object:
    if isinstance(content, dict):
        return pick(content, settings.lang) if "de" in content else {k: _in_one_language(v) for k, v in content.items()}
    return [_in_one_language(item) for item in content] if isinstance(content, list) else content


@command.add_command
@common.command("show", "lint.about_show")
@click.argument("name")
@click.argument("clause", required=False)
@click.option("--report", "reports", multiple=True, metavar="FILE", help="report.option_proof")
def _show(name: str, clause: str | None, reports: tuple[str, ...]) -> None:
    library = load_library(settings.rules)
    clauses = [filled(library, each, []) for each in clauses_of(library, name)]
    clauses = matching(clauses, clause) if clause else clauses
    if reports:
        from normcheck.report.documents.edition import proof_document
        from normcheck.report.render.writing import write_document

        write_document(proof_document(library, name, clauses, settings.lang, whole=not clause), reports)
        click.echo(tell("report.written", files=", ".join(reports)))
        return
    for found in clauses:
        heading = f"{citation(library['editions'], found)}: {pick(found['title'], settings.lang)}"
        click.echo(click.style(heading, bold=True))
        click.echo(f"  # {tell('lint.source_' + found['source'])}; {found['file']}:{found['line']}")
        body = {key: value for key, value in as_written(found).items() if key not in ("title", "clause", "source")}
        click.echo(indent(to_yaml(_in_one_language(body), width=116), "  "))


@command.add_command
@common.command("concepts", "review.about_concepts")
@click.argument("name", required=False)
def _concepts(name: str | None) -> None:
    library = load_library(settings.rules)
    names: dict[str | None, list[str]] = {}
    for clause in clauses_of(library, name) if name else ():
        names.setdefault(concept_of(library, clause), []).append(clause["id"])
    for key, concept in library["concepts"].items():
        listed = f": {', '.join(dict.fromkeys(names.get(key, '–')))}" if name else ""
        click.echo(f"{key:<28} {pick(concept['label'], settings.lang)}{listed}")


command.add_command(mutate.command)
command.add_command(review.new)
command.add_command(review.review)
