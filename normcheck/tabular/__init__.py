"""Reads CSV and XLSX tables as people save them.

`table.open_table` streams a table with a header; `read_sheets` gives every sheet of a small workbook as it stands.
Cells come raw. `cells.cell_text` gives one's text, or says why it is no value.
"""
