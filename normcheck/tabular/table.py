"""A table with a header, from a text file or a workbook's sheet, read in chunks."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, partial
from itertools import dropwhile, islice
from pathlib import Path
from typing import NamedTuple

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, suggestion
from normcheck.formula.units import find_unit
from normcheck.tabular.cells import Cell, Row, as_shown, column_letter, is_empty, marks_shown, settled_marks
from normcheck.tabular.delimited import SEPARATORS, Delimited
from normcheck.tabular.header import SAMPLE_ROWS, Header, Knows, find_header
from normcheck.tabular.text import fold
from normcheck.tabular.units import other_unit, split_heading, units_named
from normcheck.tabular.workbook import MAX_COLUMNS, Workbook

MAX_BYTES = 2_000_000_000
MAX_ROWS = 10_000_000
MAX_CELLS_AT_ONCE = 1_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class Chunk(NamedTuple):
    lines: list[int]
    rows: list[list[Cell]]  # each as wide as the header
    faults: dict[int, Text]  # by position: rows whose cells cannot be told apart


@struct
class Table:
    file: str  # as messages name it, with the sheet
    header: list[str]  # tidied; a row of units below the headings is taken in as `heading [unit]`
    header_line: int
    separator: str  # empty for a workbook
    encoding: str  # empty for a workbook
    source: Callable[[], Iterator[Row]]
    titles: list[list[str]]
    sheets: int = 1  # in the file, the hidden ones included
    numeric: Sequence[int] = ()  # the columns that are read as numbers; whoever reads them says which

    def chunks(self, size: int = 8192) -> Iterator[Chunk]:
        """The rows below the header, without the empty ones. Each call reads the file anew."""
        width, count = len(self.header), 0
        size = max(1, min(size, MAX_CELLS_AT_ONCE // width))
        with _reading(self.file):
            source = self.source()
            while found := list(islice(source, size)):
                chunk = Chunk([line for line, _ in found], [cells for _, cells in found], {})
                if (count := count + len(found)) > MAX_ROWS:
                    raise InputError(problem("tables.too_many_rows", self.file, limit=MAX_ROWS))
                if set(map(len, chunk.rows)) != {width}:
                    self._fit(chunk)
                yield chunk

    def _fit(self, chunk: Chunk) -> None:
        width = len(self.header)
        for i, cells in enumerate(chunk.rows):
            surplus = [as_shown(cell) for cell in cells[width:] if not is_empty(cell)]
            if surplus and self.separator:
                chunk.faults[i] = both("tables.surplus_cells", found=len(cells), wanted=width)
            cells[width:] = []
            cells += [""] * (width - len(cells))

    def rows(self) -> Iterator[Row]:
        """Row by row, for those who stop at the first row that does not fit the header."""
        for chunk in self.chunks():
            for i, text in chunk.faults.items():
                raise InputError(Problem(text, self.file, chunk.lines[i]))
            yield from zip(chunk.lines, chunk.rows, strict=True)

    @cached_property
    def _marks(self) -> list[str]:
        found: list[set[str]] = [set() for _ in self.header]
        for chunk in self.chunks():
            rows = [row for i, row in enumerate(chunk.rows) if i not in chunk.faults] if chunk.faults else chunk.rows
            for marks, cells in zip(found, zip(*rows, strict=True), strict=False):
                marks |= marks_shown(_shapes(cells))
        with_unit = [i for i, heading in enumerate(self.header) if units_named(heading)]
        return settled_marks(found, [*self.numeric, *with_unit])

    def mark(self, column: int) -> str:
        """The decimal mark that the column's cells settle, or an empty text. The first call reads the whole table."""
        return self._marks[column]

    def other_unit(self, column: int, unit: str) -> str:
        """A unit other than `unit` that the table states for the column, or an empty text.

        A title, or a heading over several columns, counts where the column's own heading is silent.
        """
        heading = self.header[column]
        name, own = split_heading(heading)
        if find_unit(own) not in (None, find_unit(unit)) and own:
            return own
        said = [heading, name if units_named(name) != [name] else ""]
        if units_named(heading):
            said += [row[column] for row in self.titles[:1] if column < len(row) and (column or len(row[0]) < 12)]
        else:
            said += [next(filter(None, reversed(row[: column + 1])), "") for row in self.titles]
        return next(filter(None, (other_unit(text, unit) for text in said)), "")

    def problem(self, text: Text, line: int | None = None, column: int | None = None) -> Problem:
        """A fault at its place. The column is named by its heading, or else by its letter."""
        path = () if column is None else (shorten(self.header[column]) or column_letter(column),)
        return Problem(text, self.file, line, path)


def _shapes(cells: tuple[Cell, ...]) -> set[str]:
    """The few patterns of digits and marks that many cells have."""
    joined = "\0".join([cell for cell in cells if isinstance(cell, str)])
    return set(re.sub(r"(?<=[\d.,])0", "1", joined.translate(_ONES)).split("\0"))


_ONES = str.maketrans("23456789", "11111111")


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except FileNotFoundError:
        raise InputError(problem("files.not_found", file)) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(problem("files.unreadable", file, cause=cause)) from None


def _open(path: Path, file: str, *, hidden: bool = False) -> Workbook | Delimited:
    """By the content, since people rename files."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(problem("files.too_large", file, megabytes=MAX_BYTES // 1_000_000))
    if not path.is_file():
        raise InputError(problem("tables.not_a_file", file))
    with path.open("rb") as stream:
        start = stream.read(4)
    if start == _OLD_EXCEL:
        raise InputError(problem("tables.old_workbook", file))
    return Workbook(path, file, hidden=hidden) if start == _ZIP else Delimited(path, file)


def _sample(rows: Iterator[Row], file: str) -> list[Row]:
    sample = list(islice(rows, SAMPLE_ROWS))
    for line, cells in sample:
        if len(cells) > MAX_COLUMNS:
            if not all(map(is_empty, cells[MAX_COLUMNS:])):
                raise InputError(problem("tables.too_many_columns", file, line, limit=MAX_COLUMNS))
            del cells[MAX_COLUMNS:]
    return sample


def _below(header: Header, rows: Callable[[], Iterator[Row]]) -> Iterator[Row]:
    return dropwhile(lambda row: row[0] <= header.last_line, rows())


def open_table(path: str | os.PathLike[str], *, knows: Knows | None = None, sheet: str | None = None) -> Table:
    """`knows` tells whether a text is a heading that the caller looks for, and so settles header, separator and sheet.

    Without `sheet`, the one visible sheet that has such headings is read, or else the first that holds anything.
    """
    file = str(path)
    with _reading(file):
        source = _open(Path(path), file)
        return _from_text(source, knows) if isinstance(source, Delimited) else _from_sheet(source, knows, sheet)


def _from_text(text: Delimited, knows: Knows | None) -> Table:
    headers = {
        separator: header
        for separator in ([text.declared] if text.declared else SEPARATORS)
        if (header := find_header(_sample(text.rows(separator, strict=False), text.file), knows))
    }
    if not headers:
        raise InputError(problem("tables.empty", text.file))
    separator = max(headers, key=lambda separator: headers[separator].merit)
    header = headers[separator]
    source = partial(_below, header, partial(text.rows, separator))
    return Table(text.file, header.headings, header.line, separator, text.encoding, source, header.titles)


def _from_sheet(book: Workbook, knows: Knows | None, wanted: str | None) -> Table:
    names = [name for name in book.sheets if wanted is None or fold(name) == fold(wanted)]
    if wanted is not None and not names:
        hint = suggestion(wanted, book.sheets)
        raise InputError(problem("tables.unknown_sheet", book.file, name=shorten(wanted), hint=hint))
    samples = {name: _sample(book.rows(name), book.file) for name in names}
    headers = {name: header for name in names if (header := find_header(samples[name], knows))}
    if not headers:
        raise InputError(problem("tables.empty", book.file))
    fitting = [name for name, header in headers.items() if header.merit[0]] or list(headers)[:1]
    if len(fitting) > 1:
        raise InputError(problem("tables.which_sheet", book.file, names=shorten(", ".join(fitting))))
    name, header = fitting[0], headers[fitting[0]]
    width = max(len(cells) for line, cells in samples[name] if line >= header.line)
    headings = header.headings + [""] * (width - len(header.headings))
    source = partial(_below, header, partial(book.rows, name))
    return Table(
        f"{book.file} [{shorten(name)}]",
        headings,
        header.line,
        "",
        "",
        source,
        [*header.titles, [name]],
        book.sheet_count,
    )


def read_sheets(
    path: str | os.PathLike[str], *, hidden: bool = False, content: bytes | None = None
) -> dict[str, list[Row]]:
    """Every visible sheet of a workbook (or all), without its empty rows. A row ends with its last filled cell.

    With `content`, as of an upload, `path` only names the workbook.
    """
    file, room = str(path), MAX_CELLS_AT_ONCE
    with _reading(file):
        if content is not None and content.startswith(_OLD_EXCEL):
            raise InputError(problem("tables.old_workbook", file))
        book = _open(Path(path), file, hidden=hidden) if content is None else Workbook(content, file, hidden=hidden)
        if not isinstance(book, Workbook):
            raise InputError(problem("tables.not_a_workbook", file))
        sheets: dict[str, list[Row]] = {name: [] for name in book.sheets}
        for name, rows in sheets.items():
            for row in book.rows(name):
                if (room := room - len(row[1])) < 0:
                    raise InputError(problem("tables.too_many_cells", file, limit=MAX_CELLS_AT_ONCE))
                rows.append(row)
        return sheets
