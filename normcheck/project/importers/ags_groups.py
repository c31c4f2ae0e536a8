"""The groups of an AGS4 or AGS 3 file, as rows of texts. Only the groups that are asked for are looked at."""

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import field
from itertools import zip_longest

from normcheck.base.structs import struct
from normcheck.project import values

_DESCRIPTOR = re.compile(r'\s*"?(GROUP|HEADING|UNIT|TYPE|DATA)"?\s*([,;\t])', re.IGNORECASE)
_GROUP_3 = re.compile(r'\s*"?\*\*\??(\w+)"?[,;\s]*')
_PLACES = ("LOCA_ID", "HOLE_ID")


@struct
class Row:
    line: int
    cells: dict[str, str]
    ragged: bool  # it has more or fewer cells than there are headings
    units: dict[str, str]

    def __getitem__(self, heading: str) -> str:
        return self.cells.get(heading, "").strip()

    @property
    def place(self) -> str:
        return values.tidy(self[_PLACES[0]] or self[_PLACES[1]])


@struct
class Groups:
    version: int
    names: list[str] = field(default_factory=list)  # of all groups in the file
    rows: dict[str, list[Row]] = field(default_factory=dict)
    stray_lines: list[tuple[str, int]] = field(default_factory=list)  # with their group


def _split(line: str, separator: str, width: int = 0) -> list[str]:
    """A quote that is not doubled, as in 6" casing, misleads a CSV reader; the gaps between the cells still show."""
    try:
        cells = next(csv.reader([line.strip(" \x1a")], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        cells = []
    while len(cells) > width and not cells[-1].strip():  # as a spreadsheet pads them
        cells.pop()
    plain = line.strip(f" {separator}")[1:-1].split(f'"{separator}"') if len(cells) != width else cells
    return plain if len(plain) == width > 1 else cells


def _whole_lines(text: str, version: int) -> Iterator[tuple[int, str]]:
    """Joins a line that ends inside quotes to the next, unless that plainly begins a row."""
    start, parts, is_open = 0, list[str](), False
    for number, line in enumerate(text.split("\n"), 1):
        begins = _DESCRIPTOR.match(line) if version == 4 else re.match(r'"[^",]+"(,|$)', line)
        if begins or not is_open:
            yield start, " ".join(parts)
            start, parts, is_open = number, [], False
        parts.append(line)
        is_open ^= line.count('"') % 2 == 1
    yield start, " ".join(parts)


def _lines_of_4(text: str, wanted: Collection[str]) -> Iterator[tuple[int, str, list[str]]]:
    """Each line's number, descriptor and cells."""
    group, width, separator = "", 0, ","
    for number, line in _whole_lines(text, 4):
        match = _DESCRIPTOR.match(line)
        kind = match[1].upper() if match else ""
        if match and kind == "GROUP":
            separator = match[2]
            group = "".join(_split(line, separator)[1:2]).strip().upper()
            yield number, kind, [group]
        elif group in wanted and line.strip(',;" \t\x1a'):
            cells = _split(line, separator, 0 if kind == "HEADING" else width)
            width = len(cells) if kind == "HEADING" else width
            yield number, kind, cells[1:]


def _lines_of_3(text: str, wanted: Collection[str]) -> Iterator[tuple[int, str, list[str]]]:
    """The same, in AGS4's words. Headings and units may run over several lines, which then end in a comma."""
    group, headings, units, more_units = "", list[str](), list[str](), False
    for number, line in _whole_lines(text, 3):
        if match := _GROUP_3.fullmatch(line):
            group, headings, more_units = match[1].upper(), [], False
            yield number, "GROUP", [group]
        elif group in wanted and line.strip(', "\t\x1a'):
            cells = _split(line, ",", len(headings))
            first = "".join(cells[:1]).strip().upper()
            if first.startswith("*"):
                headings += (cell.strip().lstrip("*?") for cell in cells if cell.strip())
                yield number, "HEADING", headings
            elif first == "<UNITS>" or more_units:
                runs_on = line.rstrip().endswith(",")
                units = [*(units if more_units else []), *(cells[:-1] if runs_on and not cells[-1] else cells)]
                more_units = runs_on and len(units) < len(headings)
                yield number, "UNIT", units
            else:
                yield number, "CONT" if first == "<CONT>" else "DATA", cells


def read_groups(text: str, wanted: Collection[str]) -> Groups:
    is_3 = not re.search(r'^\s*"?GROUP"?\s*[,;\t]', text[:100_000], re.IGNORECASE | re.MULTILINE)
    found, group, headings, units = Groups(3 if is_3 else 4), "", list[str](), dict[str, str]()
    for number, kind, cells in (_lines_of_3 if is_3 else _lines_of_4)(text, wanted):
        if kind == "GROUP":
            group, headings, units = cells[0], [], {}
            found.names.append(group)
        elif kind == "HEADING":
            headings = [cell.strip().upper() for cell in cells]
        elif kind == "UNIT":
            # Out of step with the headings, the units would go to other columns.
            units |= zip(headings, cells, strict=False) if len(cells) <= len(headings) else ()
        elif kind == "CONT" and found.rows.get(group):
            last = found.rows[group][-1].cells
            last |= {key: last.get(key, "") + cell for key, cell in zip(headings[1:], cells[1:], strict=False)}
        elif kind == "DATA" and headings:
            first = dict(reversed(list(zip_longest(headings, cells[: len(headings)], fillvalue=""))))
            found.rows.setdefault(group, []).append(Row(number, first, len(cells) != len(headings), units))
        elif kind != "TYPE":
            found.stray_lines.append((group, number))
    return found
