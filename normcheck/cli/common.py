"""What all commands share: `--lang` and `--rules` in any position, help in the user's language, and output.

A `help` is the key of a text, such as `cli.code`. A command returns its exit status.
"""

import json
from collections.abc import Callable, Sequence
from dataclasses import field
from itertools import pairwise, takewhile
from typing import TypeVar

import click

from normcheck.base.problems import listed, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, say, suggestion

_COLOURS = {"pass": "green", "fail": "red", "open": "yellow"}


@struct
class Settings:
    lang: str = "de"
    rules: list[str] = field(default_factory=list)


settings = Settings()


def _values_of(names: Sequence[str], arguments: list[str]) -> list[str]:
    options = takewhile("--".__ne__, arguments)
    words = [part for word in options for part in (word.split("=", 1) if word.startswith("--") else [word])]
    return [value for name, value in pairwise(words) if name in names]


def start(arguments: list[str]) -> str:
    """The language is read ahead of click, because help and usage errors need it."""
    chosen = [value.lower() for value in _values_of(["--lang"], arguments)]
    settings.lang, settings.rules = chosen[-1] if chosen and chosen[-1] in LANGUAGES else "de", []
    return settings.lang


def tell(key: str, /, **values: object) -> str:
    return say(key, settings.lang, **values)


class Command(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Of an option that takes one value, click would keep the last in silence."""
        for option in self.params:
            if isinstance(option, click.Option) and not (option.multiple or option.is_flag):
                given = _values_of(option.opts, args)
                if len({value.lower() if option.name == "lang" else value for value in given}) > 1:
                    raise Misuse("cli.repeated", name=option.opts[0], values=listed(map(shorten, given)))
        return super().parse_args(ctx, args)

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_usage(ctx.command_path, " ".join(self.collect_usage_pieces(ctx)), tell("cli.usage") + " ")
        formatter.write_paragraph()
        formatter.write_text(tell(str(self.help)))
        options = [
            (
                " ".join(filter(None, (param.opts[0], None if param.is_flag else param.metavar))),
                tell(param.help) if param.help else "",
            )
            for param in self.params
            if isinstance(param, click.Option)
        ]
        with formatter.section(tell("cli.options")):
            formatter.write_dl(options)
        if isinstance(self, click.Group):
            inner = [(name, self.get_command(ctx, name)) for name in self.list_commands(ctx)]
            with formatter.section(tell("cli.commands")):
                formatter.write_dl(
                    [(name, tell(str(found.help)).split(". ")[0].rstrip(".")) for name, found in inner if found]
                )


class Group(Command, click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if self.get_command(ctx, args[0]) is None and not args[0].startswith("-"):
            raise Misuse("cli.unknown_command", name=args[0], hint=suggestion(args[0], self.list_commands(ctx)))
        return super().resolve_command(ctx, args)


Kind = TypeVar("Kind", bound=Command)


class Misuse(click.UsageError):
    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(tell(key, **values))


def _add_rules(_context: click.Context, _option: click.Parameter, folders: tuple[str, ...]) -> None:
    settings.rules += folders


def _made(name: str, text: str, kind: type[Kind]) -> Callable[[Callable[..., object]], Kind]:
    def make(function: Callable[..., object]) -> Kind:
        made, language = click.command(name, kind, help=text)(function), click.Choice(LANGUAGES, case_sensitive=False)
        rules = click.Option(
            ["--rules"], multiple=True, metavar="DIR", help="cli.rules", expose_value=False, callback=_add_rules
        )
        made.params += [
            rules,
            click.Option(["--lang"], type=language, metavar="de|en", help="cli.lang", expose_value=False),
        ]
        return made

    return make


def command(name: str, text: str) -> Callable[[Callable[..., object]], Command]:
    return _made(name, text, Command)


def group(name: str, text: str, kind: type[Group] = Group) -> Callable[[Callable[..., object]], Group]:
    return _made(name, text, kind)


code_option = click.option("--code", metavar="ID", help="cli.code")
json_option = click.option("--json", "as_json", is_flag=True, help="cli.json")


def usage_message(error: click.ClickException, lang: str) -> str:
    context = getattr(error, "ctx", None)
    if type(error).__name__ == "NoArgsIsHelpError":
        return error.format_message()
    if isinstance(error, click.NoSuchOption):
        known = (
            [option for param in context.command.params for option in param.opts if option[0] == "-"] if context else []
        )
        text = tell("cli.unknown_option", name=error.option_name, hint=suggestion(error.option_name, known))
    elif isinstance(error, click.BadParameter) and error.param:
        name = error.param.opts[0] if isinstance(error.param, click.Option) else error.param.human_readable_name
        missing = isinstance(error, click.MissingParameter)
        text = tell("cli.missing", name=name) if missing else tell("cli.bad_value", name=name, cause=error.message)
    elif isinstance(error, click.BadOptionUsage):
        text = tell("cli.option_usage", name=error.option_name)
    else:
        text = error.message if isinstance(error, Misuse) else tell("cli.bad_usage", cause=error.message)
    return f"{text}\n{say('cli.see_help', lang, command=context.command_path if context else 'normcheck')}"


def paint(text: str, status: str) -> str:
    return click.style(text, fg=_COLOURS.get(status), bold=status in _COLOURS)


def echo_json(content: object) -> None:
    click.echo(json.dumps(content, ensure_ascii=False, allow_nan=False, indent=2))
