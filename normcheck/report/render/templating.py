"""Finds templates, an office's own before the shipped ones."""

from functools import cache
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from normcheck.base.paths import TEMPLATES


def find_template(name: str, own: Path | None = None) -> Path | None:
    return next((folder / name for folder in (own, TEMPLATES) if folder and (folder / name).is_file()), None)


@cache
def environment(own: Path | None = None) -> jinja2.Environment:
    """An office's template reaches the shipped one that it overrides as `shipped/NAME`."""
    shipped = jinja2.FileSystemLoader(TEMPLATES)
    loaders: list[jinja2.BaseLoader] = [shipped, jinja2.PrefixLoader({"shipped": shipped})]
    if own:
        loaders.insert(0, jinja2.FileSystemLoader(own, encoding="utf-8-sig"))
    return (SandboxedEnvironment if own else jinja2.Environment)(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
