"""`rules new` and `rules review`: an office's own edition, and its sign-off."""

from pathlib import Path, PurePath
from subprocess import list2cmdline

import click

from normcheck.base import files
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import pick
from normcheck.cli import common
from normcheck.cli.common import Misuse, settings, tell
from normcheck.rulebook.amendment import Amendment
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.library import load_library
from normcheck.rulebook.listing import matching, with_amended
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import Library
from normcheck.rulebook.sign_offs import SignOffs


def _command_line(*words: str, rules: list[str]) -> str:
    return list2cmdline(["normcheck", *words, *(word for folder in rules for word in ("--rules", folder))])


@common.command("new", "review.about_new")
@click.argument("name", metavar="ID")
@click.argument("sections", nargs=-1, metavar="[SECTION]...")
@click.option("--amends", required=True, metavar="EDITION", help="review.option_amends")
@click.option("--name", "cited", metavar="TEXT", help="review.option_name")
@click.option("--code", metavar="ID", help="review.option_code")
@click.option("--output", metavar="DIR", help="review.option_output")
def new(
    name: str, sections: tuple[str, ...], amends: str, cited: str | None, code: str | None, output: str | None
) -> None:
    amendment, folder = Amendment(load_library(settings.rules), name, amends, cited, code), Path(output or name)
    written = {folder / file: text for file, text in amendment.files(sections, settings.lang).items()}
    for path in written:
        files.refuse_to_replace(path)
    files.make_folder(folder)
    for path, text in written.items():
        files.write_bytes(path, text.encode())
    click.echo(tell("review.started", files=", ".join(map(str, written))))
    steps = [("rules", "lint"), *(("diff", base, own) for own, base in amendment.codes.items())]
    steps += [("rules", "review", name), *(("check", "PROJECT", "--code", own) for own in amendment.codes)]
    for words in steps:
        click.echo("  " + _command_line(*words, rules=[*settings.rules, str(folder)]))


@common.command("review", "review.about_review")
@click.argument("name", metavar="ID")
@click.argument("sections", nargs=-1, metavar="[SECTION]...")
@click.option("--report", "reports", multiple=True, metavar="FILE", help="review.option_report")
@click.option("--sign", metavar="NAME", help="review.option_sign")
@click.option("--against", metavar="TEXT", help="review.option_against")
@click.option("--date", metavar="DATE", help="review.option_date")
@click.option("--state", metavar="MARK", help="review.option_state")
@click.option("--except", "left_out", multiple=True, metavar="SECTION", help="review.option_except")
def review(
    name: str, sections: tuple[str, ...], reports: tuple[str, ...], left_out: tuple[str, ...], **signing: str | None
) -> None:
    if signing["sign"] is None and (
        idle := [key for key, value in signing.items() if value] + ["except"] * bool(left_out)
    ):
        raise Misuse("review.needs_sign", name=f"--{idle[0]}")
    library = load_library(_folders(is_signing=signing["sign"] is not None))
    clauses = with_amended(library, name)
    chosen = {id(clause) for section in sections for clause in matching(clauses, section)}
    clauses = [clause for clause in clauses if id(clause) in chosen or not sections]
    edition = library["editions"].get(edition_today(name)) if name not in library["codes"] else None
    if signing["sign"] is not None:
        _sign(library, clauses, left_out, signing, edition["name"] if edition else None)
        library = load_library(settings.rules)
    if reports:
        from normcheck.report.documents.worksheet import worksheet
        from normcheck.report.render.writing import write_document

        subject = edition["name"] if edition else pick(library["codes"][name]["title"], settings.lang)
        words = ["rules", "review", name, *sections, "--sign", "NAME", "--state", SignOffs(library).state(clauses)]
        line = _command_line(*words, *(() if edition else ("--against", "TEXT")), rules=settings.rules or ["DIR"])
        write_document(worksheet(library, ", ".join((subject, *sections)), clauses, line, settings.lang), reports)
        click.echo(tell("report.written", files=", ".join(reports)))
    elif signing["sign"] is None:
        _show_progress(library, clauses)


def _folders(is_signing: bool) -> list[str]:
    """The folder for a first sign-off may be new or empty."""
    if is_signing and not settings.rules:
        raise Misuse("review.needs_folder")
    is_new = is_signing and not any(Path(settings.rules[-1]).glob("*"))
    return settings.rules[:-1] if is_new else settings.rules


def _sign(
    library: Library, clauses: list[Placed], left_out: tuple[str, ...], given: dict[str, str | None], cited: str | None
) -> None:
    from normcheck.audit.sign_off import signed, write_sign_off

    sign_offs, against = SignOffs(library), given["against"] or cited
    if against is None:
        raise Misuse("review.needs_against")
    if given["state"] not in (None, state := sign_offs.state(clauses)):
        raise InputError(problem("review.other_state", now=state, then=shorten(given["state"] or "")))
    excepted = {id(clause) for section in left_out for clause in matching(clauses, section)}
    if not (hashes := sign_offs.hashes(clause for clause in clauses if id(clause) not in excepted)):
        raise InputError(problem("review.nothing_left"))
    sign_off = signed(given["sign"] or "", against, given["date"], hashes)
    click.echo(
        tell("review.signed", count=len(hashes), file=write_sign_off(Path(settings.rules[-1]), sign_off, settings.lang))
    )


def _show_progress(library: Library, clauses: list[Placed]) -> None:
    sign_offs, by_file = SignOffs(library), dict[tuple[str, str], list[Placed]]()
    for clause in clauses:
        by_file.setdefault((clause["edition"], PurePath(clause["file"]).name), []).append(clause)
    for (edition, file), of_file in by_file.items():
        found = [(clause["id"], sign_offs.of(clause)) for clause in of_file]
        holding = [signatures for _, signatures in found if signatures and not signatures[0]["lapsed"]]
        parts = [tell("review.progress", signed=len(holding), count=len(of_file))]
        parts += dict.fromkeys(shorten(each["by"]) for signatures in holding for each in signatures)
        if lapsed := [name for name, signatures in found if signatures and signatures[0]["lapsed"]]:
            parts.append(common.paint(tell("review.lapsed_names", names=", ".join(lapsed)), "open"))
        click.echo(f"{edition:<22} {file:<44} {'; '.join(parts)}")
