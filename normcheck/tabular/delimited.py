"""Text tables: their encoding, and their rows under a given separator."""

import codecs
import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import cast

from normcheck.base import files
from normcheck.base.problems import InputError, problem
from normcheck.tabular.cells import Cell, Row

SEPARATORS = (";", "\t", ",", "|")
MAX_LINE = 1 << 20
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\r?\n?', re.IGNORECASE)
_FENCE = ["```"]  # ends a table that was copied from a manual
_AS_WINDOWS = "normcheck-cp1252"  # for letters that an older program added to a UTF-8 file


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(_AS_WINDOWS, _as_windows)


class Delimited:
    def __init__(self, path: Path, file: str) -> None:
        self.path, self.file = path, file
        with path.open("rb") as stream:
            self.encoding = files.encoding_of(stream.read(4096))
        # The first letter that tells Windows-1252 from UTF-8 may stand in the last row.
        self.errors = "strict"
        line = self._undecodable_line()
        if (line and self.encoding.startswith("utf-8")) or self.encoding == "cp1252":
            mixed = self.encoding == "utf-8-sig" or any(map(files.SURELY_UTF8.search, self._blocks()))
            self.encoding, self.errors = ("utf-8-sig", _AS_WINDOWS) if mixed else ("cp1252", "strict")
            line = self._undecodable_line()
        if line:
            raise InputError(problem("tables.not_a_table", file, line))
        with path.open(encoding=self.encoding, errors=self.errors, newline="") as text:
            declared = _DECLARED.fullmatch(text.readline())
        self.declared = declared[1] if declared else ""

    def _blocks(self) -> Iterator[bytes]:
        with self.path.open("rb") as stream:
            yield from iter(lambda: stream.read(MAX_LINE), b"")

    def _undecodable_line(self) -> int | None:
        decoder = codecs.getincrementaldecoder(self.encoding)(self.errors)
        for number, block in enumerate(chain(self._blocks(), [b""])):
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeError as error:
                return self._line_at(number) + block.count(b"\n", 0, getattr(error, "start", 0))
            if "\0" in text:
                return self._line_at(number) + text.count("\n", 0, text.index("\0"))
            if len(block) == MAX_LINE and "\n" not in text and "\r" not in text:
                raise InputError(problem("tables.line_too_long", self.file, self._line_at(number)))
        return None

    def _line_at(self, block: int) -> int:
        before = codecs.iterdecode(islice(self._blocks(), block), self.encoding, "replace")
        return 1 + sum(text.count("\n") for text in before)

    def rows(self, separator: str, *, strict: bool = True) -> Iterator[Row]:
        """The rows that hold anything. Being strict, it refuses an open quote, which would swallow the rows below."""
        with self.path.open(encoding=self.encoding, errors=self.errors, newline="") as text:
            skipped = int(bool(self.declared and text.readline()))
            reader = csv.reader(text, delimiter=separator, skipinitialspace=separator != " ", strict=strict)
            line = 1 + skipped
            try:
                for cells in reader:
                    if (
                        cells
                        and (cells[0].strip() or "".join(cells).strip(" \t\r\n\xa0\u202f\x1a"))
                        and cells != _FENCE
                    ):
                        yield line, cast(list[Cell], cells)
                    line = reader.line_num + 1 + skipped
            except csv.Error as error:
                if strict:
                    key = "line_too_long" if "limit" in str(error) and reader.line_num + skipped == line else "quotes"
                    raise InputError(problem(f"tables.{key}", self.file, line)) from None
