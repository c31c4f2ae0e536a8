"""Reads the shipped rule folder and the user's into one library."""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path, PurePath

from normcheck.base import files, paths
from normcheck.base.problems import InputError, Problem, problem
from normcheck.rulebook import old_names
from normcheck.rulebook.cache import cached
from normcheck.rulebook.schema import Library, ParsedFile

MAX_RULE_FILES = 2000
Folders = Sequence[str | os.PathLike[str]]


@dataclass(frozen=True)
class Source:
    layer: int  # 0 for the shipped rules, then one for each of the user's folders
    file: str
    content: bytes


@dataclass(frozen=True)
class Sources:
    files: list[Source]
    digest: str


@cache
def _program_stamp() -> str:
    """Changes with the code that builds the cache."""
    package = Path(__file__).parent.parent
    modules = sorted(file for part in ("rulebook", "formula", "mechanics") for file in (package / part).rglob("*.py"))
    modules += [paths.RULES / old_names.FILE, paths.TEMPLATES / "texts/own.yaml"]
    return repr([(file.name, (stat := file.stat()).st_size, stat.st_mtime_ns) for file in modules])


def _rule_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(problem("rules.no_folder", str(folder)))
    found: list[Path] = []
    for parent, inner, names in os.walk(folder):
        inner[:] = [name for name in inner if not name.startswith(".")]
        found += (Path(parent, name) for name in names if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
        if len(found) > MAX_RULE_FILES:
            raise InputError(problem("rules.too_many_files", str(folder), limit=MAX_RULE_FILES))
    if not found:
        raise InputError(problem("rules.no_folder", str(folder)))
    return sorted((file for file in found if file.name != old_names.FILE), key=by_section)


def by_section(file: PurePath) -> list[list[str]]:
    """Files take effect in the norm's order: 6.5 before 6.5.2, and that before 6.10."""
    return [[piece.zfill(8) if piece.isdigit() else piece for piece in re.split(r"(\d+)", part)] for part in file.parts]


def _read(folders: Folders) -> Iterator[Source]:
    for layer, folder in enumerate((paths.RULES, *map(Path, folders))):
        for path in _rule_files(folder):
            name = str(path) if layer else "rules/" + path.as_posix()[len(folder.as_posix()) + 1 :]
            yield Source(layer, name, files.read_bytes(path))


def _holds_examples(source: Source) -> bool:
    return b"\nexamples:" in source.content and b"\nclauses:" not in source.content


def example_files(folders: Folders = ()) -> list[Source]:
    """They take no part in a check."""
    return list(filter(_holds_examples, _read(folders)))


def read_sources(folders: Folders = ()) -> Sources:
    sources = [source for source in _read(folders) if not _holds_examples(source)]
    return Sources(sources, _digest(sources))


def _digest(sources: list[Source]) -> str:
    digest = hashlib.sha256(_program_stamp().encode())
    for source in sources:
        digest.update(f"{source.layer} {source.file!a} {len(source.content)}".encode() + source.content)
    return digest.hexdigest()


def load_library(folders: Folders = ()) -> Library:
    return library_of(read_sources(folders))


def library_of(sources: Sources) -> Library:
    return cached(f"library {sources.digest}", lambda: _collected(sources.files))


def _collected(sources: list[Source]) -> Library:
    from normcheck.rulebook.collector import File, collect

    found: list[File] = []
    problems: list[Problem] = []
    for layer in sorted({source.layer for source in sources}):
        of_layer = [source for source in sources if source.layer == layer]
        try:
            # The shipped files are read once, however often the user's change.
            parsed = _parsed(of_layer) if layer else cached(f"files {_digest(of_layer)}", partial(_parsed, of_layer))
            found += (File(layer, source.file, each) for source, each in zip(of_layer, parsed, strict=True))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return collect(found)


def _parsed(sources: list[Source]) -> list[ParsedFile]:
    from normcheck.rulebook.validate import validate

    parsed: list[ParsedFile] = []
    problems: list[Problem] = []
    for source in sources:
        try:
            parsed.append(validate(files.decode(source.content, source.file), source.file))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return parsed
