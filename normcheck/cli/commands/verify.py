from pathlib import Path

import click

from normcheck.audit.verify import Answer, verify_file
from normcheck.base.problems import shorten
from normcheck.cli import common
from normcheck.cli.common import settings, tell
from normcheck.studies.check import EXIT_STATUS, worst

_VERDICTS = {"confirmed": "pass", "superseded": "open", "corrected": "fail", "refuted": "fail"}


def _print(answer: Answer) -> None:
    click.echo(f"{answer.question[settings.lang]} {answer.reply[settings.lang]}")
    for detail in answer.details:
        click.echo(f"  - {detail[settings.lang]}")


@common.command("verify", "verify.about")
@click.argument("record")
def command(record: str) -> int:
    verified, pages = verify_file(Path(record), settings.rules)
    verdicts = []
    for found in verified:
        content = found.record.content
        click.echo(tell("verify.fingerprint", code=shorten(content.code), fingerprint=found.record.fingerprint))
        for broken in found.record.broken_seals:
            click.echo(broken[settings.lang])
        _print(found.own_rules)
        _print(found.today)
        verdicts.append(_VERDICTS[found.standing])
        click.echo(
            common.paint(
                tell(f"verify.{found.standing}", verdict=tell(f"result.{content.result.verdict}")), verdicts[-1]
            )
        )
    if pages:
        _print(pages)
        if pages.holds is False:
            verdicts.append("fail")
            click.echo(common.paint(tell("verify.pdf_refuted"), "fail"))
    return EXIT_STATUS[worst(verdicts)]
