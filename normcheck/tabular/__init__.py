"""Reads CSV and XLSX tables as people save them.

`open_table` streams a table with a header; `read_sheets` gives every sheet of a small workbook as it stands.
Cells come raw. `cell_text` gives one's text, or says why it is no value.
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
)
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
    "read_sheets",
    "split_heading",
]
