"""One cell of a table: what it holds, and the value that it stands for."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from normcheck.base.problems import BadValue, shorten
from normcheck.tabular.text import readings, tidy


class Percent(float):
    """A number that the spreadsheet shows as per cent: 0.97 for 97 %."""


class Quantity(float):
    """A number that the spreadsheet shows with a unit, through its number format."""

    unit = ""

    @staticmethod
    def of(number: float, unit: str) -> "Quantity":
        quantity = Quantity(number)
        quantity.unit = unit
        return quantity


class Unreadable(NamedTuple):
    """A workbook's cell that must never pass for a value, nor for an empty cell."""

    cause: str  # error_cell, no_stored_value, date_cell or changed_by_format
    shown: str


Cell = str | float | Unreadable
Row = tuple[int, list[Cell]]  # with its line, or its row number in the sheet

_ERROR = re.compile(
    r"#(DIV/0!|N/A|NV|NAME\?|NULL!|NUM!|ZAHL!|REF!|BEZUG!|VALUE!|WERT!|SPILL!|ÜBERLAUF!|CALC!|KALK!|##+)|(Err|Fehler):5\d\d",
    re.IGNORECASE,
)
_DIGITS = re.compile(r"[-+−–‒]? ?([\d.,]+(?:[ '’]\d{3}[\d.,]*)*)([eE][-+]?\d)?", re.ASCII)


class BadCell(BadValue):
    page = "tables"


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not (cell.strip() if cell.isascii() else tidy(cell))


def as_shown(cell: Cell, mark: str = ".") -> str:
    """The cell as a spreadsheet shows it, whatever it holds."""
    if isinstance(cell, Unreadable):
        return cell.shown
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Quantity):
        return f"{as_shown(float(cell), mark)} {cell.unit}"
    return (f"{cell * 100:.15g} %" if isinstance(cell, Percent) else f"{cell:.15g}").replace(".", mark)


def cell_text(cell: Cell) -> str:
    """The cell's tidied text; a workbook's number has a decimal point. Raises BadValue for what is no value."""
    if isinstance(cell, Unreadable):
        raise BadCell(cell.cause, text=shorten(cell.shown))
    text = tidy(as_shown(cell))
    if _ERROR.fullmatch(text):
        raise BadCell("error_cell", text=shorten(text))
    return text


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells give away: `2,5` and `1.100.000` show a comma, `1.100` shows nothing."""
    found = set()
    for cell in cells:
        match = _DIGITS.match(tidy(cell)) if isinstance(cell, str) and ("." in cell or "," in cell) else None
        if match is None or match[1].isdigit():
            continue
        possible = readings(match[1])
        last = re.sub("[^.,]", "", match[1])[-1:]
        if last and (len(possible) == 1 or (possible and match[2])):
            found.add(last if "." in possible[0] else ".,".replace(last, ""))
    return found


def settled_marks(shown: Sequence[set[str]], numeric: Iterable[int]) -> list[str]:
    """The decimal mark of each column, from the marks that its cells show; empty where they show none.

    Once the `numeric` columns show both marks, any of them may hold a slip, and no column settles anything.
    """
    in_table = set().union(*(shown[column] for column in numeric))
    return [next(iter(marks)) if len(marks) == len(marks | in_table) == 1 else "" for marks in shown]


def decimal_mark(cells: Iterable[Cell]) -> str:
    """The decimal mark of a column; empty if its cells show none, or both."""
    return settled_marks([marks_shown(cells)], [])[0]
