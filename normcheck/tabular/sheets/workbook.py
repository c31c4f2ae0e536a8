"""An XLSX workbook of one sheet, streamed. It holds numbers and texts, and never a formula."""

import math
import re
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from normcheck.tabular.cells import Cell, Percent, Quantity, as_shown, column_letter
from normcheck.tabular.sheets import Column, Words
from normcheck.tabular.text import write_number

MAX_ROWS = 1_048_576
MAX_TEXT = 32_767
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_HEADING, _DECIMALS, _PERCENT = 1, 2, 3  # places in cellXfs
_COLOURS = {"pass": "FFC6EFCE", "fail": "FFFFC7CE", "open": "FFFFEB9C", "error": "FFD9D9D9"}


def _links(*links: tuple[str, str]) -> str:
    each = (f'<Relationship Id="r{i}" Type="{_LINKS}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(links))
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(each)}</Relationships>'


def _parts(sheet: str) -> dict[str, str]:
    fills = "".join(
        f'<dxf><fill><patternFill><bgColor rgb="{c}"/></patternFill></fill></dxf>' for c in _COLOURS.values()
    )
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>'
        f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
        "_rels/.rels": _links(("officeDocument", "xl/workbook.xml")),
        "xl/_rels/workbook.xml.rels": _links(("worksheet", "worksheets/sheet1.xml"), ("styles", "styles.xml")),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
        f'<sheets><sheet name="{sheet}" sheetId="1" r:id="r0"/></sheets></workbook>',
        "xl/styles.xml": f"<styleSheet {_MAIN}>"
        '<numFmts count="1"><numFmt numFmtId="164" formatCode="0.000#"/></numFmts>'
        '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
        '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
        '<fills count="2"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        '<cellXfs count="4"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/>'
        '<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/>'
        '<xf numFmtId="10" fontId="0" xfId="0" applyNumberFormat="1"/></cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        f'<dxfs count="{len(_COLOURS)}">{fills}</dxfs></styleSheet>',
    }


def _text(text: str, style: int = 0) -> str:
    if not text:
        return "<c/>"
    safe = _NOT_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text[:MAX_TEXT])
    safe = safe.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    styled = f' s="{style}"' if style else ""
    return f'<c t="inlineStr"{styled}><is><t xml:space="preserve">{safe}</t></is></c>'


def _cell(cell: Cell) -> str:
    if isinstance(cell, Quantity):
        return _text(write_number(cell, cell.unit))
    if not isinstance(cell, float) or not math.isfinite(cell):
        return _text(as_shown(cell))
    return f'<c s="{_PERCENT}"><v>{cell!r}</v></c>' if isinstance(cell, Percent) else f"<c><v>{cell!r}</v></c>"


def _cells(column: Column) -> list[str]:
    if isinstance(column, Words):
        return list(map([_text(text) for text in column.texts].__getitem__, column.places.tolist()))
    if isinstance(column, np.ndarray):
        return [
            "<c/>" if not math.isfinite(x) else f'<c s="{0 if x.is_integer() else _DECIMALS}"><v>{x!r}</v></c>'
            for x in column.tolist()
        ]
    return list(map(_cell, column))


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)  # with a fixed date, so that the same rows give the same file
    entry.compress_type = zipfile.ZIP_DEFLATED
    return entry


class XlsxWriter:
    def __init__(self, path: Path, sheet: str, coloured: int, large: bool) -> None:
        """`coloured` is the column of the verdicts. A `large` sheet may unpack to more than 2 GB."""
        self.archive = zipfile.ZipFile(path, "w")
        for name, content in _parts(sheet).items():
            self.archive.writestr(_entry(name), _XML + content)
        self.stream = self.archive.open(_entry("xl/worksheets/sheet1.xml"), "w", force_zip64=large)
        self.coloured, self.count, self.width = column_letter(coloured), 0, 1

    def header(self, headings: Sequence[str]) -> None:
        widths = "".join(
            f'<col min="{i}" max="{i}" width="{min(max(len(heading) + 5, 12), 50)}" customWidth="1"/>'
            for i, heading in enumerate(headings, 1)
        )
        frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        self.stream.write(
            f'{_XML}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">{frozen}</sheetView></sheetViews>'
            f"<cols>{widths}</cols><sheetData>".encode()
        )
        self.width = len(headings)
        self._rows([[_text(heading, _HEADING) for heading in headings]])

    def write(self, columns: Sequence[Column]) -> None:
        self._rows(zip(*map(_cells, columns), strict=True))

    def _rows(self, rows: Iterable[Sequence[str]]) -> None:
        lines = [f'<row r="{i}">{"".join(cells)}</row>' for i, cells in enumerate(rows, self.count + 1)]
        self.count += len(lines)
        self.stream.write("".join(lines).encode())

    def close(self) -> None:
        rules = "".join(
            f'<cfRule type="cellIs" dxfId="{i}" priority="{i + 1}" operator="equal">'
            f'<formula>"{word}"</formula></cfRule>'
            for i, word in enumerate(_COLOURS)
        )
        verdicts = f"{self.coloured}2:{self.coloured}{max(self.count, 2)}"
        with self.archive, self.stream:
            self.stream.write(
                f'</sheetData><autoFilter ref="A1:{column_letter(self.width - 1)}{self.count}"/>'
                f'<conditionalFormatting sqref="{verdicts}">{rules}</conditionalFormatting></worksheet>'.encode()
            )
