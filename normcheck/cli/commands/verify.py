from pathlib import Path

import click

from normcheck.audit.verify import verify_file
from normcheck.base.texts import pick
from normcheck.cli import common
from normcheck.cli.common import settings, tell


@common.command("verify", "verify.about")
@click.argument("record")
def command(record: str) -> int:
    replayed = verify_file(Path(record), settings.rules)
    for found in replayed:
        click.echo(tell("verify.fingerprint", code=found.code, fingerprint=found.fingerprint))
        for note in found.notes:
            click.echo(pick(note, settings.lang))
        for kind, text in found.differences:
            click.echo(f"{tell(f'verify.kind_{kind}')}: {pick(text, settings.lang)}")
        if found.differences:
            click.echo(common.paint(tell("verify.differs"), "fail"))
        else:
            click.echo(common.paint(tell("verify.matches", verdict=tell(f"result.{found.verdict}")), "pass"))
    return int(any(found.differences for found in replayed))
