"""Streams the sheets of an XLSX workbook.

The XML is read directly: openpyxl gives either a cell's formula or its stored value, so that a formula which was
never calculated looks like an empty cell.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import cache
from io import BytesIO
from pathlib import Path
from xml.parsers import expat

from normcheck.base.problems import InputError, problem
from normcheck.tabular.cells import Cell, Percent, Quantity, Row, Unreadable
from normcheck.tabular.formats import Format, read_format, section_for

MAX_SHEET_BYTES = 2_000_000_000
MAX_PART_BYTES = 100_000_000  # of the parts that are held in memory
MAX_RATIO = 200  # real sheets unpack to 5 to 30 times their size
MAX_DEPTH = 64
MAX_COLUMNS = 1000
MAX_CELL = 131_072
_BLOCK = 1 << 16
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError, RuntimeError)
Attributes = dict[str, str]


@cache
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


@cache
def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters[:4].upper()))) - 1


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda match: chr(int(match[1], 16)), text)


class Workbook:
    def __init__(self, source: Path | bytes, file: str, *, hidden: bool = False) -> None:
        self.source, self.file, self._hidden = source, file, hidden
        self._size = len(source) if isinstance(source, bytes) else source.stat().st_size
        self.sheets: dict[str, str] = {}  # the part that holds each visible sheet
        self._strings: list[str] = []
        self._formats: dict[str, Format] = {}
        self.sheet_count, self._stale = 0, False
        self._epoch = datetime(1899, 12, 30)
        try:
            self._read_parts()
        except _DAMAGE:
            raise InputError(problem("tables.not_a_workbook", file)) from None

    def _read_parts(self) -> None:
        self.main = main = next((part for kind, part in self._related("").values() if kind == "officeDocument"), "")
        related = self._related(main)
        for tag, attributes in self._tags(main):
            self.sheet_count += tag == "sheet"
            if tag == "sheet" and (self._hidden or attributes.get("state", "visible") == "visible"):
                kind, part = related[next((value for key, value in attributes.items() if key.endswith(":id")), "")]
                if kind == "worksheet":
                    self.sheets[attributes["name"]] = part
            elif tag == "calcPr":
                self._stale = attributes.get("fullCalcOnLoad") in ("1", "true")
            elif tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._epoch = datetime(1904, 1, 1)
        if not self.sheets:
            raise ValueError("no sheet")
        for kind, part in related.values():
            if kind == "styles":
                self._read_formats(part)
            elif kind == "sharedStrings":
                self._read_strings(part)

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for tag, link in self._tags(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def _read_formats(self, part: str) -> None:
        codes: dict[int, str] = {}
        section = ""
        for tag, attributes in self._tags(part):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif (section, tag) == ("cellXfs", "xf"):
                number = int(attributes.get("numFmtId", 0))
                self._formats[str(len(self._formats))] = read_format(number, codes.get(number))

    def _read_strings(self, part: str) -> None:
        pieces: list[str] = []

        def end(tag: str, text: str) -> None:
            if tag == "t":
                pieces.append(text)
            elif tag == "si":
                self._strings.append(_unescaped("".join(pieces)))
                pieces.clear()

        for _ in self._parse(part, MAX_PART_BYTES, lambda tag, attributes: None, end):
            pass

    def _tags(self, part: str) -> Iterator[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        for _ in self._parse(part, MAX_PART_BYTES, lambda *tag: found.append(tag), lambda tag, text: None):
            yield from found
            found.clear()

    def _parse(
        self, part: str, limit: int, start: Callable[[str, Attributes], None], end: Callable[[str, str], None]
    ) -> Iterator[None]:
        """Calls `start` and `end` for each tag, and yields after each block."""
        depth, text, phonetic = 0, "", False

        def opened(tag: str, attributes: Attributes) -> None:
            nonlocal depth, text, phonetic
            depth, text, tag = depth + 1, "", _local(tag)
            if depth > MAX_DEPTH:
                raise ValueError("nested too deep")
            phonetic |= tag == "rPh"
            start(tag, attributes)

        def closed(tag: str) -> None:
            nonlocal depth, phonetic
            depth, tag = depth - 1, _local(tag)
            if phonetic:
                phonetic = tag != "rPh"
            else:
                end(tag, text)

        def characters(more: str) -> None:
            nonlocal text
            text += more
            if len(text) > MAX_CELL:
                raise InputError(problem("tables.line_too_long", self.file))

        def refuse_entities(*declaration: object) -> None:
            raise ValueError("a document type")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = opened, closed
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, refuse_entities
        with zipfile.ZipFile(BytesIO(self.source) if isinstance(self.source, bytes) else self.source) as archive:
            # zipfile never unpacks more than the size that is declared here.
            entry = archive.getinfo(part)
            packed = min(entry.compress_size, self._size)
            if entry.file_size > min(limit, max(MAX_RATIO * packed, 1_000_000)):
                megabytes = entry.file_size // 1_000_000
                raise InputError(problem("tables.unpacks_too_large", self.file, megabytes=megabytes))
            with archive.open(entry) as stream:
                while block := stream.read(_BLOCK):
                    parser.Parse(block, False)
                    yield
                parser.Parse(b"", True)
                yield

    def shows_plainly(self, style: str) -> bool:
        """Whether a cell of this style shows a number as what it is."""
        return not self._formats.get(style)

    def rows(self, sheet: str) -> Iterator[Row]:
        """The rows that hold anything, each up to its last filled cell."""
        done: list[Row] = []
        cells: list[Cell] = []
        number, column = 0, -1
        current: Attributes = {}
        stored: str | None = None
        formula: str | None = None

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal number, column, current, stored, formula
            if tag == "c":
                current, stored, formula = attributes, None, None
                column = column_number(attributes["r"].rstrip("0123456789")) if "r" in attributes else column + 1
            elif tag == "row":
                number, column = int(attributes.get("r", number + 1)), -1

        def end(tag: str, text: str) -> None:
            nonlocal cells, stored, formula
            if tag in ("v", "t"):
                stored = (stored or "") + text
            elif tag == "c":
                cell = self._cell(current, stored, formula)
                if not isinstance(cell, str) or cell.strip():
                    if column >= MAX_COLUMNS:
                        raise InputError(problem("tables.too_many_columns", self.file, number, limit=MAX_COLUMNS))
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = cell
            elif tag == "f":
                formula = text
            elif tag == "row" and cells:
                done.append((number, cells))
                cells = []

        try:
            for _ in self._parse(self.sheets[sheet], MAX_SHEET_BYTES, start, end):
                yield from done
                done.clear()
        except _DAMAGE:
            raise InputError(problem("tables.not_a_workbook", self.file)) from None

    def _cell(self, attributes: Attributes, stored: str | None, formula: str | None) -> Cell:
        kind = attributes.get("t", "n")
        if formula is not None:
            # Programs that cannot calculate store nothing, or a 0 and the request to calculate on opening.
            empty_text = kind == "str" and stored == "" and not self._stale
            if (not stored and not empty_text) or (self._stale and stored == "0"):
                return Unreadable("no_stored_value", f"={formula}")
        if not stored:
            return ""
        if kind == "b":
            return "true" if stored in ("1", "true") else "false"
        if kind in ("e", "d"):
            return Unreadable("error_cell" if kind == "e" else "date_cell", stored)
        sections = self._formats.get(attributes.get("s", "0"))
        if kind == "n":
            return self._number(float(stored), sections) if sections else float(stored)
        text = self._strings[int(stored)] if kind == "s" else _unescaped(stored)
        unit = next((each.unit for each in sections if each.kind == "text"), "") if sections else ""
        return f"{text} {unit}" if unit and not text.strip("0123456789.,+-− ") else text

    def _number(self, number: float, sections: Format) -> Cell:
        """As it is shown, but for the rounding."""
        section = section_for(sections, number)
        if section.kind == "date" and 0 <= number < 2_900_000:
            moment = self._epoch + timedelta(seconds=round(number * 86400))
            return Unreadable("date_cell", str(moment).removesuffix(" 00:00:00"))
        if (section.thousands and number and not section.unit) or (section.minus and number > 0):
            return Unreadable("changed_by_format", f"{number:.15g}")
        if section.unit:
            return Quantity.of(number / 1000**section.thousands, section.unit)
        return Percent(number) if section.kind == "percent" else number
