"""The command line. Each module of `commands` holds one command, and is imported only when it is called."""

import gc
import os
import pkgutil
import sys
from importlib import import_module
from typing import NoReturn

import click

from normcheck.base.problems import InputError
from normcheck.base.version import __version__
from normcheck.cli import commands, common
from normcheck.cli.progress import shown_progress

BAD_INPUT = 2
INTERRUPTED = 130


class _Commands(common.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name.rstrip("_") for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = cmd_name + "_" * (cmd_name == "import")
        command: click.Command = import_module(f"{commands.__name__}.{module}").command
        return command


@common.group("normcheck", "cli.about", _Commands)
@click.version_option(__version__, "--version", message="normcheck %(version)s", help="")
def _program() -> None:
    pass


def run(arguments: list[str]) -> int:
    lang, thresholds = common.start(arguments), gc.get_threshold()
    # Rules, traces and a table's rows are many small containers, which the collector would go through again and again.
    gc.set_threshold(200_000, 2, 2)
    try:
        with shown_progress():
            return int(_program.main(arguments, "normcheck", standalone_mode=False, windows_expand_args=False) or 0)
    except InputError as error:
        click.echo(error.message(lang), err=True)
    except click.ClickException as error:
        click.echo(common.usage_message(error, lang), err=True)
    except click.Abort:
        click.echo(common.tell("progress.interrupted"), err=True)
        return INTERRUPTED
    finally:
        gc.set_threshold(*thresholds)
    return BAD_INPUT


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows would otherwise be Windows-1252, which lacks the Greek letters.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        status = run(sys.argv[1:])
        gc.freeze()  # or the interpreter would search all of them once more as it ends
        sys.exit(status)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(BAD_INPUT)
