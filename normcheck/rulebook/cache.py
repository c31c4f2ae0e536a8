"""Keeps what was built from rule files as JSON, under a hash of their content. A bad cache only costs time."""

import hashlib
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import TypeVar, cast

T = TypeVar("T")
MAX_KEPT = 12
_KEPT: dict[tuple[str, str], object] = {}
MAX_FILES = 120
_BYPASSED = ContextVar("bypassed", default=False)


@contextmanager
def bypassed() -> Iterator[None]:
    """Inside, everything is built from the rule files: whoever can write to the cache can also seal it."""
    before = _BYPASSED.set(True)
    try:
        yield
    finally:
        _BYPASSED.reset(before)


def folder() -> Path:
    if chosen := os.environ.get("NORMCHECK_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(base) if base else Path.home() / ".cache") / "normcheck"


def _seal(key: str, lines: list[bytes]) -> bytes:
    seal = hashlib.sha256(f"{key} {[len(line) for line in lines]}".encode())
    for line in lines:
        seal.update(line)
    return seal.hexdigest().encode()


def cached(key: str, build: Callable[[], T], raw: str = "") -> T:
    """The entry `raw` of what is built holds lines of bytes by name. They are stored as they are, and stay unparsed."""
    if _BYPASSED.get():
        return build()
    name = hashlib.sha256(key.encode()).hexdigest()[:32] + ".rules"
    with suppress(OSError, ValueError, RuntimeError):
        with (folder() / name).open("rb", buffering=1 << 20) as stream:
            seal, *lines = (line.removesuffix(b"\n") for line in stream)
        if seal == _seal(key, lines):
            found = json.loads(lines[0])
            return cast(T, found | {raw: dict(zip(found[raw], lines[1:], strict=True))} if raw else found)
    built = build()
    with suppress(OSError, RuntimeError):
        _store(folder() / name, key, _lines(built, raw))
    return built


def kept(key: str, build: Callable[[], T], raw: str = "") -> T:
    """As `cached`, and the last few stay in memory, so they must not be changed."""
    if _BYPASSED.get():
        return build()
    place = os.environ.get("NORMCHECK_CACHE", ""), key
    if place not in _KEPT:
        if len(_KEPT) >= MAX_KEPT:
            _KEPT.clear()
        _KEPT[place] = cached(key, build, raw)
    return cast(T, _KEPT[place])


def _lines(built: object, raw: str) -> list[bytes]:
    unparsed: dict[str, bytes] = {}
    if raw and isinstance(built, dict):
        unparsed, built = built[raw], built | {raw: list(built[raw])}
    return [json.dumps(built, separators=(",", ":")).encode(), *unparsed.values()]


def _store(path: Path, key: str, lines: list[bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f"{os.urandom(8).hex()}.rules")
    scratch.write_bytes(b"\n".join([_seal(key, lines), *lines]))
    scratch.replace(path)
    for stale in sorted(path.parent.glob("*.rules"), key=lambda file: file.stat().st_mtime)[:-MAX_FILES]:
        stale.unlink()
