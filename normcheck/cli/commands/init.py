from pathlib import Path

import click

from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import InputError, problem
from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.project.reader import read_project
from normcheck.project.writer import check_target, write_project
from normcheck.rulebook.book import load_book


@common.command("init", "forms.init")
@click.argument("file", required=False)
@click.option("--from", "source", metavar="PROJECT", help="forms.option_from")
@click.option("--force", is_flag=True, help="forms.option_force")
def command(file: str | None, source: str | None, force: bool) -> int:
    target = Path(file or tell("forms.default_file"))
    check_target(target, force=force)
    if source and target.exists() and Path(source).exists() and target.samefile(source):
        raise InputError(problem("forms.onto_itself", source))
    vocabulary = load_book(None, settings.rules)["vocabulary"]
    project = read_project(Path(source or TEMPLATES / "starter.yaml"), vocabulary)
    write_project(target, project.written, vocabulary, settings.lang)
    click.echo(tell("forms.converted" if source else "forms.started", file=target))
    return 0
