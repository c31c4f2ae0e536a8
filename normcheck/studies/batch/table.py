"""A batch whose rows come from a CSV or XLSX file."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import both
from normcheck.engine.batches import Findings
from normcheck.engine.subject import Element
from normcheck.formula.units import find_unit
from normcheck.project.reader import Project
from normcheck.project.values import tidy
from normcheck.rulebook.library import Folders
from normcheck.studies.batch.cells import Rows
from normcheck.studies.batch.headings import LABEL_MARK, is_result
from normcheck.studies.batch.plan import Plan
from normcheck.studies.check import ProjectSource
from normcheck.tabular.cells import Cell, as_shown, column_letter, is_empty, marks_shown
from normcheck.tabular.table import Chunk, open_table

CELLS_LOOKED_AT = 200
ROWS_AT_ONCE = 16_384
_QUANTITY = re.compile(r"[-+−]?\d[\d.,]*( ?)(\D.*)?")


def _is_quantity(match: re.Match[str] | None) -> bool:
    """`2 m` and `2kN` are quantities; `2a` is a name."""
    return bool(match and match[2] and (match[1] or len(match[2]) > 1 or match[2] in "m°") and find_unit(match[2]))


class Checked(NamedTuple):
    lines: list[int]
    columns: list[Sequence[Cell]]  # the cells, column by column
    rows: Rows
    findings: Findings


class TableBatch:
    def __init__(self, plan: Plan, path: str, sheet: str | None = None) -> None:
        self.plan = plan
        self.table = table = open_table(path, knows=plan.headings.knows, sheet=sheet)
        plan.take_header(table.header, lambda text, column: table.problem(text, table.header_line, column))
        table.numeric = [setting.column for setting in plan.settings if setting.sort == "number"]
        for setting in plan.settings:
            setting.mark = partial(table.mark, setting.column)
        start = next(table.chunks(CELLS_LOOKED_AT), None)
        if start is None:
            raise InputError(problem("tables.empty", table.file))
        self._first: list[Sequence[Cell]] = list(zip(*start.rows, strict=True))
        inputs = {setting.column for setting in plan.settings}
        self.kept = [i for i, heading in enumerate(table.header) if i in inputs or not is_result(heading)]
        self.labels = [i for i in self.kept if i not in inputs]
        if problems := list(self._misread_columns()):
            raise InputError(problems)

    def _misread_columns(self) -> Iterator[Problem]:
        """What the first cells show to be wrong with a whole column is said once, not for every row."""
        table = self.table
        for setting in self.plan.settings:
            found = self._quantities(setting.column)
            bare = [match for match in found if match and not match[2] and match[0].strip("0.,")]
            if bare and not any(match and match[2] for match in found) and (text := self.plan.lacks_unit(setting)):
                yield table.problem(text, table.header_line, setting.column)
            elif setting.unit and (other := table.other_unit(setting.column, setting.unit)):
                text = both("tables.two_units", first=shorten(setting.unit), second=shorten(other))
                yield table.problem(text, table.header_line, setting.column)
        taken = {setting.target.heading for setting in self.plan.settings}
        for column in self.labels:
            heading, found = table.header[column], self._quantities(column)
            if not found or heading.startswith(LABEL_MARK):
                continue
            cells = [tidy(as_shown(cell)) for cell in self._first[column] if not is_empty(cell)]
            if any(_is_quantity(match) for match in found) and all(found):
                meant: str | None = ""
            elif all(match and not match[2] for match in found):
                meant = self.plan.headings.measure_like(heading)
            else:
                meant = self.plan.headings.words_like(heading, cells, taken)
            if meant is not None:
                hint = both("files.did_you_mean", word=meant) if meant else ""
                name, element = shorten(heading) or column_letter(column), shorten(self.plan.element.id)
                text = both("batch.unknown_column", name=name, element=element, hint=hint)
                yield table.problem({lang: tidy(line) for lang, line in text.items()}, table.header_line, column)

    def _quantities(self, column: int) -> list[re.Match[str] | None]:
        return [_QUANTITY.fullmatch(tidy(as_shown(cell))) for cell in self._first[column] if not is_empty(cell)]

    def label_names(self) -> list[str]:
        """The columns that are passed through without effect."""
        header = self.table.header
        filled = (i for i in self.labels if header[i] or not all(map(is_empty, self._first[i])))
        return [shorten(header[i]) or column_letter(i) for i in filled]

    def dialect(self, lang: str) -> tuple[str, str]:
        """The separator and decimal mark of a CSV output: the input's, or those of the language for a workbook."""
        separator = self.table.separator
        if not separator:
            return (";", ",") if lang == "de" else (",", ".")
        numeric = self.table.numeric
        marks = marks_shown(chain.from_iterable(self._first[column] for column in numeric))
        marks = marks or {self.table.mark(column) for column in numeric} - {""}
        mark = marks.pop() if len(marks) == 1 else self._mark_by_values(numeric) or ("," if separator == ";" else ".")
        return ("," if mark == "." else ";") if len(self.table.header) == 1 else separator, mark

    def _mark_by_values(self, columns: Sequence[int]) -> str:
        """Cells such as `1.250` show no mark, but those that run were read as decimals."""
        found = {mark for column in columns for cell in self._first[column] for mark in ".," if mark in as_shown(cell)}
        return found.pop() if len(found) == 1 else ""

    def count(self) -> int:
        return sum(1 for _ in self.table.source())

    def _read(self, chunk: Chunk) -> tuple[list[Sequence[Cell]], Rows]:
        columns: list[Sequence[Cell]] = list(zip(*chunk.rows, strict=True))
        rows = self.plan.read(columns, len(chunk.rows))
        rows.faults |= {row: [(None, text)] for row, text in chunk.faults.items()}
        return columns, rows

    def checked(self, advance: Callable[[int], None]) -> Iterator[Checked]:
        for chunk in self.table.chunks(ROWS_AT_ONCE):
            columns, rows = self._read(chunk)
            yield Checked(chunk.lines, columns, rows, self.plan.evaluate(rows, advance))

    def problems(self, lines: list[int], rows: Rows, most: int) -> list[Problem]:
        faults = ((row, fault) for row in sorted(rows.faults) for fault in rows.faults[row])
        return [self.table.problem(text, lines[row], column) for row, (column, text) in islice(faults, most)]

    def variant(self, line: int) -> tuple[Project, Element]:
        """The project with the values of one row, numbered as a spreadsheet shows the file."""
        last = self.table.header_line
        for chunk in self.table.chunks():
            if line in chunk.lines:
                i = chunk.lines.index(line)
                alone = Chunk([line], [chunk.rows[i]], {0: chunk.faults[i]} if i in chunk.faults else {})
                rows = self._read(alone)[1]
                self.plan.evaluate(rows)
                if rows.faults:
                    raise InputError(self.problems([line], rows, len(rows.faults[0])))
                return self.plan.variant(rows, 0)
            last = chunk.lines[-1]
        first = self.table.header_line + 1
        raise InputError(problem("batch.no_such_row", self.table.file, row=line, first=first, last=last))


def open_batch(
    source: ProjectSource, table: str, element: str | None, code: str | None, rules: Folders, sheet: str | None = None
) -> TableBatch:
    """The rows are checked as they are asked for, so that a table of any length fits the memory."""
    return TableBatch(Plan(source, element, code, rules), table, sheet)
