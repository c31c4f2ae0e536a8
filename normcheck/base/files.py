"""Reads text as people save it, and writes files whole or not at all."""

import codecs
import errno
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from normcheck.base.problems import InputError, NoRoom, problem

MAX_TEXT_BYTES = 10_000_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
SURELY_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]")  # “Ã¼” and “Â°” in Windows-1252


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError(problem("files.not_found", str(path))) from None
    except (OSError, ValueError) as error:
        raise InputError(problem("files.unreadable", str(path), cause=_cause(error))) from None
    if len(content) > limit:
        raise InputError(problem("files.too_large", str(path), megabytes=limit // 1_000_000))
    return content


def encoding_of(start: bytes) -> str:
    """By the byte-order mark, else by zero bytes (UTF-16), else UTF-8 where that decodes, else Windows-1252."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    head = start[:2000]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start, final=False)
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _mixed(content: bytes) -> str:
    """UTF-8, to which an older editor may have added letters in Windows-1252."""
    text = content.decode("utf-8-sig", "surrogateescape")
    return re.sub("[\udc80-\udcff]+", lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252"), text)


def decode(content: bytes, file: str) -> str:
    # The line feed keeps a last Windows-1252 letter from passing as the start of a UTF-8 sequence.
    encoding = encoding_of(content + b"\n")
    try:
        mixed = encoding == "utf-8-sig" or (encoding == "cp1252" and SURELY_UTF8.search(content))
        text = _mixed(content) if mixed else content.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(problem("files.not_text", file, content.count(b"\n", 0, error.start) + 1)) from None
    if "\0" in text:
        raise InputError(problem("files.not_text", file))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def refuse_protected(path: Path) -> None:
    """Renaming onto a file would replace it even if it is read-only, or a device."""
    try:
        mode = path.stat().st_mode
    except (OSError, ValueError):
        return
    if not stat.S_ISREG(mode):
        raise InputError(problem("files.not_a_file", str(path)))
    if not (mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH) and os.access(path, os.W_OK)):
        raise InputError(problem("files.read_only", str(path)))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path beside `path`, which takes its place only if the block ends well."""
    refuse_protected(path)
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{target.name[:80]}.{os.urandom(4).hex()}.tmp")
    try:
        yield scratch
        if target.is_file():
            scratch.chmod(stat.S_IMODE(target.stat().st_mode))
        scratch.replace(target)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
            raise NoRoom(problem("files.no_room", str(path), cause=_cause(error))) from None
        raise InputError(problem("files.unwritable", str(path), cause=_cause(error))) from None
    finally:
        if os.path.lexists(scratch):
            scratch.unlink()


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as scratch, scratch.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise InputError(problem("files.unwritable", str(path), cause=_cause(error))) from None


def refuse_to_replace(path: Path) -> None:
    if os.path.lexists(path):
        raise InputError(problem("files.exists", str(path)))


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
