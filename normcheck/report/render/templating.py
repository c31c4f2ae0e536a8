"""Finds templates, an office's own before the shipped ones."""

from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path
from pickle import UnpicklingError

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment

from normcheck.base.files import write_bytes
from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import InputError


class _CompiledTemplates(jinja2.BytecodeCache):
    """Keeps the shipped templates compiled, where Python would keep a module that stood beside them."""

    def _file(self, bucket: Bucket) -> Path:
        return Path(cache_from_source(TEMPLATES / f"{bucket.key}-{jinja2.__version__}.py"))

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, ValueError, UnpicklingError):
            bucket.bytecode_from_string(self._file(bucket).read_bytes())

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, InputError):
            self._file(bucket).parent.mkdir(parents=True, exist_ok=True)
            write_bytes(self._file(bucket), bucket.bytecode_to_string())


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
        bytecode_cache=None if own else _CompiledTemplates(),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
