"""Reads CSV and XLSX tables as people save them.

`open_table` streams a table with a header; `read_sheets` gives every sheet of a small workbook as it stands.
Cells come raw. `cell_text`, `read_cell` and `read_numbers` turn them into values, or say why they cannot.
"""

from normcheck.tabular.cells import (
    BadCell,
    Cell,
    Row,
    as_shown,
    cell_text,
    column_letter,
    decimal_mark,
    is_empty,
    read_cell,
)
from normcheck.tabular.numbers import read_numbers
from normcheck.tabular.table import Chunk, Table, open_table, read_sheets
from normcheck.tabular.units import split_heading

__all__ = [
    "BadCell",
    "Cell",
    "Chunk",
    "Row",
    "Table",
    "as_shown",
    "cell_text",
    "column_letter",
    "decimal_mark",
    "is_empty",
    "open_table",
    "read_cell",
    "read_numbers",
    "read_sheets",
    "split_heading",
]
