"""Reads the shipped rule folder and the user's into one library."""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path, PurePath

from normcheck.base import files, paths
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook import old_names
from normcheck.rulebook.cache import cached
from normcheck.rulebook.schema import Library, ParsedFile

MAX_RULE_FILES = 2000
_NUMBER = re.compile(r"\d+")
Folders = Sequence[str | os.PathLike[str]]


@struct(frozen=True)
class Source:
    layer: int  # 0 for the shipped rules, then one for each of the user's folders
    file: str
    content: bytes

    @cached_property
    def fingerprint(self) -> bytes:
        return hashlib.sha256(f"{self.layer} {self.file!a} ".encode() + self.content).digest()

    @cached_property
    def holds_examples(self) -> bool:
        return b"\nexamples:" in self.content and b"\nclauses:" not in self.content


@struct(frozen=True)
class Sources:
    files: list[Source]
    digest: str


@cache
def _program_stamp() -> str:
    """Changes with the code that builds the cache."""
    modules = [file for part in ("rulebook", "formula", "mechanics") for file in paths.modules(part)]
    modules += [f"{paths.RULES}/{old_names.FILE}", f"{paths.TEMPLATES}/texts/own.yaml"]
    return repr([paths.stamp(file) for file in modules])


def _rule_files(folder: Path, without: str = "") -> list[str]:
    """Their paths below the folder, with forward slashes. Folders called `without` are left out."""
    if not folder.is_dir():
        raise InputError(problem("rules.no_folder", str(folder)))
    found: list[str] = []
    for parent, inner, names in os.walk(folder):
        inner[:] = [name for name in inner if not name.startswith(".") and name != without]
        below = "" if parent == str(folder) else os.path.relpath(parent, folder).replace(os.sep, "/") + "/"
        found += (below + name for name in names if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
        if len(found) > MAX_RULE_FILES:
            raise InputError(problem("rules.too_many_files", str(folder), limit=MAX_RULE_FILES))
    if not found:
        raise InputError(problem("rules.no_folder", str(folder)))
    return sorted((file for file in found if file.rpartition("/")[2] != old_names.FILE), key=_section_key)


@cache
def _section_key(file: str) -> list[str]:
    return _NUMBER.sub(lambda digits: "\0" + digits[0].zfill(8) + "\0", file).split("/")


def by_section(file: PurePath) -> list[str]:
    """Files take effect in the norm's order: 6.5 before 6.5.2, and that before 6.10."""
    return _section_key(file.as_posix())


@lru_cache(maxsize=2)
def _shipped(folder: Path, stamps: tuple[tuple[str, tuple[int, int]], ...]) -> list[Source]:
    """Read again only when a file's size or time has changed. A user's files are read every time."""
    return [Source(0, f"rules/{name}", paths.content(f"{folder}/{name}")) for name, _ in stamps]


def _read(folders: Folders, without: str = "") -> Iterator[Source]:
    shipped = paths.RULES
    yield from _shipped(
        shipped, tuple((name, paths.stamp(f"{shipped}/{name}")) for name in _rule_files(shipped, without))
    )
    for layer, folder in enumerate(map(Path, folders), 1):
        for name in _rule_files(folder):
            yield Source(layer, str(folder / name), files.read_bytes(folder / name))


def example_files(folders: Folders = ()) -> list[Source]:
    """They take no part in a check."""
    return [source for source in _read(folders) if source.holds_examples]


def read_sources(folders: Folders = ()) -> Sources:
    sources = [source for source in _read(folders, without="examples") if not source.holds_examples]
    return Sources(sources, _digest(sources))


def _digest(sources: list[Source]) -> str:
    return hashlib.sha256(b"".join([_program_stamp().encode(), *(it.fingerprint for it in sources)])).hexdigest()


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
