from collections.abc import Callable
from pathlib import Path
from typing import TypedDict, Unpack

import click

from normcheck.base.texts import pick
from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.project.importers import Draft, start_draft
from normcheck.project.saving import save_project
from normcheck.project.writer import check_target, yaml_text
from normcheck.rulebook.book import load_book


class _Where(TypedDict):
    into: str | None
    output: str | None
    force: bool


@common.group("import", "import.command")
def command() -> None:
    pass


def _source_command(name: str, page: str = "ground") -> Callable[[Callable[..., int]], None]:
    def add(function: Callable[..., int]) -> None:
        for decorate in (
            click.option("--force", is_flag=True, help="forms.option_force"),
            click.option("--output", metavar="FILE", help="import.option_output"),
            click.option("--into", metavar="PROJECT", help="import.option_into"),
            click.argument("file"),
        ):
            function = decorate(function)
        command.add_command(common.command(name, f"{page}.command_{name}")(function))

    return add


def _run(fill: Callable[[Draft], None], into: str | None, output: str | None, force: bool) -> int:
    if output is not None:
        check_target(Path(output), force=force)
    draft = start_draft(into, load_book(None, settings.rules)["vocabulary"])
    fill(draft)
    notes = []
    for heading, texts in (("done", draft.done), ("unfilled", draft.unfilled)):
        if texts:
            notes += [tell(f"import.{heading}"), *(f"- {pick(text, settings.lang)}" for text in texts)]
    if output is None:
        click.echo(yaml_text(draft.written, draft.vocabulary, notes), nl=False)
    else:
        notes += save_project(Path(output), into, draft.written, draft.vocabulary, settings.lang, notes)
        notes.append(tell("import.written", file=output))
    click.echo("\n".join(notes), err=output is None)
    return 0


@_source_command("forces", "import")
@click.option("--mapping", required=True, metavar="FILE", help="import.option_mapping")
def _forces(file: str, mapping: str, **where: Unpack[_Where]) -> int:
    from normcheck.project.importers.forces import import_forces

    return _run(lambda draft: import_forces(draft, Path(file), Path(mapping)), **where)


@_source_command("ags4")
@click.option("--profile", "profiles", metavar="ID", multiple=True, help="ground.option_boreholes")
def _ags4(file: str, profiles: tuple[str, ...], **where: Unpack[_Where]) -> int:
    from normcheck.project.importers.ags import import_ags

    return _run(lambda draft: import_ags(draft, Path(file), profiles, settings.lang), **where)


@_source_command("boreholeml")
@click.option("--profile", "profiles", metavar="ID", multiple=True, help="ground.option_boreholes")
def _boreholeml(file: str, profiles: tuple[str, ...], **where: Unpack[_Where]) -> int:
    from normcheck.project.importers.boreholeml import import_boreholeml

    return _run(lambda draft: import_boreholeml(draft, Path(file), profiles, settings.lang), **where)


@_source_command("gef")
@click.option("--profile", metavar="ID", help="import.option_profile")
@click.option("--start", metavar="DEPTH", help="import.option_start")
def _gef(file: str, profile: str | None, start: str | None, **where: Unpack[_Where]) -> int:
    from normcheck.project.importers.gef import import_gef

    return _run(lambda draft: import_gef(draft, Path(file), profile, start, settings.lang), **where)
