"""What tests share: the shipped examples as data, short ways to a result, and the command line in this process."""

import contextlib
import io
from pathlib import Path
from typing import NamedTuple

import yaml

import normcheck
from normcheck import cli

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"


def example(name):
    """A shipped project as a mapping of texts, free to be changed."""
    return yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.CBaseLoader)


def element(project, index=0, **options):
    """One element of the JSON result, with its checks by id."""
    found = normcheck.check(project, **options).to_dict("en")["elements"][index]
    return found | {"checks": {check["id"]: check for check in found["checks"]}}


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = cli.run([str(argument) for argument in arguments])
    return Ran(status, out.getvalue(), err.getvalue())


def write_yaml(path, content):
    text = content if isinstance(content, str) else yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def flat(part, path=()):
    """A JSON result by paths. The order of assumptions, and the last digits, may differ between two ways to it."""
    if isinstance(part, dict):
        return {key: value for name, inner in part.items() for key, value in flat(inner, (*path, name)).items()}
    if isinstance(part, list):
        return flat(dict(enumerate(sorted(part, key=str) if path[-1] == "assumptions" else part)), path)
    return {path: float(f"{part:.7g}") if isinstance(part, float) else part}
