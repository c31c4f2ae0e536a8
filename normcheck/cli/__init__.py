"""The command line. Each module of `commands` holds one command, and is imported only when it is called."""

import ctypes
import gc
import os
import pkgutil
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NoReturn

import click

from normcheck.base.problems import InputError, NoRoom, shorten
from normcheck.base.version import __version__
from normcheck.cli import commands, common
from normcheck.cli.progress import shown_progress

BAD_INPUT = 2
UNFINISHED = 4
INTERRUPTED = 130
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # of glibc's mallopt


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


def _keep_freed_memory() -> None:
    """glibc would give long columns back to the system and fetch them again, which takes a fifth of the time."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_TRIM_THRESHOLD, 300_000_000)
        mallopt(_MMAP_THRESHOLD, 32_000_000)


def run(arguments: list[str]) -> int:
    _keep_freed_memory()
    lang, thresholds = common.start(arguments), gc.get_threshold()
    # Rules, traces and a table's rows are many small containers, which the collector would go through again and again.
    gc.set_threshold(200_000, 2, 2)
    try:
        with shown_progress():
            return int(_program.main(arguments, "normcheck", standalone_mode=False, windows_expand_args=False) or 0)
    except InputError as error:
        click.echo(error.message(lang), err=True)
        return UNFINISHED if isinstance(error, NoRoom) else BAD_INPUT
    except SystemExit as error:  # click answers a closed pipe with exit status 1
        if error.code == 1:
            raise BrokenPipeError from None
        return 0
    except click.ClickException as error:
        click.echo(common.usage_message(error, lang), err=True)
    except click.Abort:
        click.echo(common.tell("progress.interrupted"), err=True)
        return INTERRUPTED
    finally:
        gc.set_threshold(*thresholds)
    return BAD_INPUT


def _why_unfinished(error: BaseException) -> str:
    if isinstance(error, BrokenPipeError):
        return common.tell("cli.closed_pipe")
    if isinstance(error, MemoryError):
        return common.tell("cli.no_memory")
    if isinstance(error, OSError):
        cause = ": ".join(str(part) for part in (error.filename, error.strerror or error) if part)
        return common.tell("cli.system_fault", cause=shorten(cause))
    import traceback

    package = Path(__file__).parent.parent
    last = [frame for frame in traceback.extract_tb(error.__traceback__) if package in Path(frame.filename).parents][-1]
    place = f"{__version__}, {Path(last.filename).relative_to(package).as_posix()}:{last.lineno}"
    return common.tell("cli.own_fault", cause=shorten(f"{type(error).__name__}: {error}"), place=place)


def main() -> NoReturn:
    """Whatever goes wrong, the exit status is never one that stands for a verdict."""
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows would otherwise be Windows-1252, which lacks the Greek letters.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        status = run(sys.argv[1:])
        if sys.stdout:
            sys.stdout.flush()
    except KeyboardInterrupt:
        status = INTERRUPTED
    except BaseException as error:  # a panic in a compiled library is no Exception
        with suppress(Exception):
            if os.environ.get("NORMCHECK_TRACEBACK"):
                sys.excepthook(type(error), error, error.__traceback__)
            click.echo(_why_unfinished(error), err=True)
        os._exit(UNFINISHED)  # an orderly end would flush the broken stream again, and change the status
    gc.freeze()  # or the interpreter would search all of them once more as it ends
    sys.exit(status)
