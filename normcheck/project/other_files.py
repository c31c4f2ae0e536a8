"""Tells a file that is no project by what it is, so that the message can say where it belongs."""

import io
import re
import zipfile
from contextlib import suppress

from normcheck.base import files
from normcheck.base.problems import InputError, problem

_STARTS = {
    "pdf": r"\A%PDF-",
    "ags": r'\A\s*"(GROUP"\s*,|\*\*\w+")',
    "gef": r"\A\s*#GEFID",
    "xml": r"\A\s*<(\?xml|\w+:)",
    "html": r"\A\s*<(!DOCTYPE html|html)",
    "record": r'"kind": ?"normcheck-record"',
    "rules": r"^(clauses|edition|codes|inputs)\s*:",
    "remarks": r"^remarks\s*:",
    "mapping": r"^columns\s*:",
    "table": r"\A(?![^\0]*^format *:)([^\n:]*\n){0,5}?([^\n:#;\t,]*[;\t,][^\n:]*(\n|\Z)){2}",
}
_OF_A_PROJECT = re.compile(r"^\W{0,3}(profiles|project|facts)\W?\s*:", re.MULTILINE)


def _sort_of(content: bytes) -> str | None:
    if content.startswith(b"PK\x03\x04"):
        with suppress(zipfile.BadZipFile, OSError, ValueError), zipfile.ZipFile(io.BytesIO(content)) as archive:
            return None if any(name.startswith("xl/") or name == "mimetype" for name in archive.namelist()) else "other"
        return None
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff", b"AC10")):
        return "other"
    start = content[:20_000].decode(files.encoding_of(content[:20_000]), "replace")
    found = (sort for sort, pattern in _STARTS.items() if re.search(pattern, start, re.MULTILINE | re.IGNORECASE))
    sort = next(found, None)
    return None if sort in ("rules", "remarks", "mapping", "table") and _OF_A_PROJECT.search(start) else sort


def refuse_other_file(content: bytes, file: str) -> None:
    if sort := _sort_of(content):
        raise InputError(problem(f"other_files.{sort}", file))
