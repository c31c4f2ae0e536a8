import json
from pathlib import Path

import click

from normcheck.base import files
from normcheck.cli import common
from normcheck.cli.common import settings
from normcheck.project.json_schema import json_schema
from normcheck.project.reference import markdown
from normcheck.rulebook.book import load_book


@common.command("schema", "forms.schema")
@click.option("--markdown", "as_page", is_flag=True, help="forms.option_markdown")
@click.option("--output", metavar="FILE", help="forms.option_schema_output")
@click.option("--force", is_flag=True, help="forms.option_force")
def command(as_page: bool, output: str | None, force: bool) -> int:
    vocabulary = load_book(None, settings.rules)["vocabulary"]
    if as_page:
        text = markdown(vocabulary, settings.lang)
    else:
        text = json.dumps(json_schema(vocabulary, settings.lang), ensure_ascii=False, indent=2) + "\n"
    if output is None:
        click.echo(text, nl=False)
        return 0
    if not force:
        files.refuse_to_replace(Path(output))
    files.write_bytes(Path(output), text.encode())
    return 0
