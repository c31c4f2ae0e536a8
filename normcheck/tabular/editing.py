"""Changes single cells of a workbook. All else stays as it is: sheets, formulas and their values, charts, pictures.

openpyxl would drop the stored values of formulas, and what it does not know.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple
from xml.dom import minidom
from xml.parsers.expat import ExpatError

from normcheck.base.problems import InputError, problem, shorten
from normcheck.tabular.cells import column_letter
from normcheck.tabular.workbook import Workbook, column_number

MAX_UNPACKED_BYTES = 200_000_000
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_CORNER = r"\$?([A-Z]{1,3})?\$?(\d{1,7})?"
_REFERENCE = re.compile(rf"(?:('(?:[^']|'')+'|[\w.]+)!)?(?<![\w.]){_CORNER}(?::{_CORNER})?(?![\w.(!])")
_HIDDEN_REFERENCE = re.compile(r"INDIRECT|OFFSET|\[|\w:\w+!")
Place = tuple[str, int, int]  # sheet, row from 1, column from 0


class Area(NamedTuple):
    sheet: str
    rows: range
    columns: range

    def holds(self, place: Place) -> bool:
        return place[0].casefold() == self.sheet.casefold() and place[1] in self.rows and place[2] in self.columns


def _children(parent: minidom.Element | None, name: str) -> list[minidom.Element]:
    nodes = parent.childNodes if parent else []
    return [node for node in nodes if isinstance(node, minidom.Element) and node.localName == name]


def _child(parent: minidom.Element | None, name: str) -> minidom.Element | None:
    return next(iter(_children(parent, name)), None)


def _added(
    parent: minidom.Element, name: str, text: str = "", before: minidom.Element | None = None
) -> minidom.Element:
    document = parent.ownerDocument
    assert document is not None
    element = document.createElementNS(parent.namespaceURI, f"{parent.prefix}:{name}" if parent.prefix else name)
    if text:
        element.appendChild(document.createTextNode(text))
    parent.insertBefore(element, before)
    return element


def _text(element: minidom.Element) -> str:
    return "".join(node.data for node in element.childNodes if isinstance(node, minidom.Text))


def _areas(formula: str, sheet: str) -> Iterator[Area]:
    for named, left, top, right, bottom in _REFERENCE.findall(re.sub(r'"[^"]*"', "", formula)):
        if (left and top) or (left and right) or (top and bottom):
            rows = range(int(top or 1), int(bottom or top or 1 << 21) + 1)
            columns = range(column_number(left or "A"), column_number(right or left or "XFD") + 1)
            yield Area(named.strip("'").replace("''", "'") or sheet, rows, columns)


class _Sheet:
    def __init__(self, root: minidom.Element) -> None:
        self.root, self.data = root, _child(root, "sheetData") or _added(root, "sheetData")
        self.rows: dict[int, minidom.Element] = {}
        self.cells: dict[tuple[int, int], minidom.Element] = {}
        line = 0
        for row in _children(self.data, "row"):
            line, column = int(row.getAttribute("r") or line + 1), -1
            row.setAttribute("r", str(line))
            self.rows[line] = row
            for cell in _children(row, "c"):
                letters = cell.getAttribute("r").rstrip("0123456789")
                column = column_number(letters) if letters else column + 1
                cell.setAttribute("r", f"{column_letter(column)}{line}")
                self.cells[line, column] = cell

    def cell(self, line: int, column: int) -> minidom.Element:
        """A new one has its column's style."""
        if (line, column) in self.cells:
            return self.cells[line, column]
        if line not in self.rows:
            below = self.rows.get(min((other for other in self.rows if other > line), default=0))
            self.rows[line] = _added(self.data, "row", before=below)
            self.rows[line].setAttribute("r", str(line))
        row = self.rows[line]
        if row.hasAttribute("spans"):
            row.removeAttribute("spans")
        right = (
            each for each in _children(row, "c") if column_number(each.getAttribute("r").rstrip("0123456789")) > column
        )
        cell = self.cells[line, column] = _added(row, "c", before=next(right, None))
        cell.setAttribute("r", f"{column_letter(column)}{line}")
        for each in _children(_child(self.root, "cols"), "col"):
            if int(each.getAttribute("min")) <= column + 1 <= int(each.getAttribute("max")) and each.hasAttribute(
                "style"
            ):
                cell.setAttribute("s", each.getAttribute("style"))
        if dimension := _child(self.root, "dimension"):
            self.root.removeChild(dimension)
        return cell


class EditedWorkbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.file, self.book = file, Workbook(content, file, hidden=True)
        self.names = dict(self.book.sheets)
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if (size := sum(entry.file_size for entry in archive.infolist())) > MAX_UNPACKED_BYTES:
                    raise InputError(problem("tables.unpacks_too_large", file, megabytes=size // 1_000_000))
                self._parts = {name: archive.read(name) for name in archive.namelist()}
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
            raise InputError(problem("tables.not_a_workbook", file)) from None
        self._roots: dict[str, minidom.Element] = {}
        self._sheets: dict[str, _Sheet] = {}
        self._changed: set[Place] = set()

    def _root(self, part: str) -> minidom.Element:
        if part not in self._roots:
            try:
                root = (
                    None
                    if b"<!DOCTYPE" in self._parts[part]
                    else minidom.parseString(self._parts[part]).documentElement
                )
            except (ExpatError, KeyError):
                root = None
            if root is None:
                raise InputError(problem("tables.not_a_workbook", self.file))
            self._roots[part] = root
        return self._roots[part]

    def _sheet(self, name: str) -> _Sheet:
        if name not in self._sheets:
            self._sheets[name] = _Sheet(self._root(self.names[name]))
        return self._sheets[name]

    def _listed(self) -> list[minidom.Element]:
        return _children(_child(self._root(self.book.main), "sheets"), "sheet")

    def put(self, place: Place, text: str, number: float | None = None) -> None:
        """`number` stands in for the text unless the cell's format would show it as something else."""
        name, line, column = place
        cell = self._sheet(name).cell(line, column)
        if formula := _child(cell, "f"):
            where = f"{self.file}, {shorten(name)}!{column_letter(column)}{line}"
            raise InputError(
                problem("tables.formula_in_the_way", where, formula=shorten(_text(formula)), text=shorten(text))
            )
        for node in list(cell.childNodes):
            cell.removeChild(node)
        is_number = number is not None and self.book.shows_plainly(cell.getAttribute("s") or "0")
        cell.setAttribute("t", "n" if is_number or not text else "inlineStr")
        if is_number:
            _added(cell, "v", repr(number))
        elif text:
            _added(_added(cell, "is"), "t", _NOT_XML.sub(" ", text).strip())
        self._changed.add(place)
        for listed in self._listed():
            if listed.getAttribute("name") == name and listed.hasAttribute("state"):
                listed.removeAttribute("state")

    def add_sheet(self, wanted: str, width: int = 20) -> str:
        """Returns its name, which has a number if `wanted` is taken."""
        listed, (folder, main) = self._listed(), posixpath.split(self.book.main)
        taken = {each.getAttribute("name").casefold() for each in listed}
        names = (f"{wanted[:27]} {n}" if n > 1 else wanted[:31] for n in count(1))
        name = next(each for each in names if each.casefold() not in taken)
        number = 1 + max(int(each.getAttribute("sheetId") or 0) for each in listed)
        links_free = (f"added{n}" for n in count(number) if not any(f"/added{n}." in part for part in self._parts))
        link = next(links_free)
        part = self.names[name] = posixpath.join(folder, "worksheets", f"{link}.xml")
        columns = f'<cols><col min="1" max="200" width="{width}" customWidth="1"/></cols>'
        book = self._root(self.book.main)
        self._parts[part] = f'<worksheet xmlns="{book.namespaceURI}">{columns}<sheetData/></worksheet>'.encode()
        links = self._root(posixpath.join(folder, "_rels", f"{main}.rels"))
        entries = [
            (links, "Relationship", {"Id": link, "Type": f"{_LINKS}/worksheet", "Target": f"worksheets/{link}.xml"}),
            (self._root("[Content_Types].xml"), "Override", {"PartName": f"/{part}", "ContentType": _SHEET_TYPE}),
            (
                _children(book, "sheets")[0],
                "sheet",
                {"name": name, "sheetId": str(number), "xmlns:r": _LINKS, "r:id": link},
            ),
        ]
        for parent, tag, attributes in entries:
            element = _added(parent, tag)
            for key, value in attributes.items():
                element.setAttribute(key, value)
        return name

    def _formulas(self) -> Iterator[tuple[Place, minidom.Element, list[Area] | None]]:
        """Each with the areas that it reads; None where that cannot be told."""
        defined = {
            each.getAttribute("name").casefold(): _text(each)
            for each in _children(_child(self._root(self.book.main), "definedNames"), "definedName")
        }
        for name in (name for name, part in self.names.items() if re.search(rb"<(\w+:)?f[ >]", self._parts[part])):
            shared: dict[str, str] = {}
            for (line, column), cell in self._sheet(name).cells.items():
                if formula := _child(cell, "f"):
                    text = (
                        shared.setdefault(formula.getAttribute("si"), _text(formula))
                        if formula.hasAttribute("si")
                        else _text(formula)
                    )
                    words = re.findall(r"[\w.]+", text.casefold())
                    whole = " ".join([text, *(defined[word] for word in words if word in defined)])
                    areas = list(_areas(whole, name))
                    if formula.hasAttribute("si"):  # one text stands for many cells, each shifted
                        areas = [Area(area.sheet, range(1 << 21), range(1 << 15)) for area in areas]
                    yield (name, line, column), cell, None if _HIDDEN_REFERENCE.search(whole) else areas

    def outdate_formulas(self) -> list[str]:
        """Takes the stored value from each formula that reads a changed cell, so that it is never read as current."""
        pending, stale, newly = list(self._formulas()), list[str](), set(self._changed)
        while newly:
            hit = [each for each in pending if each[2] is None or any(a.holds(at) for a in each[2] for at in newly)]
            newly = {place for place, _, _ in hit}
            pending = [each for each in pending if each[0] not in newly]
            for (name, line, column), cell, _ in hit:
                stale.append(f"{shorten(name)}!{column_letter(column)}{line}")
                for value in _children(cell, "v"):
                    cell.removeChild(value)
        if stale and (settings := _child(self._root(self.book.main), "calcPr")):
            settings.setAttribute("calcId", "0")  # Excel calculates a workbook of an older version anew
        return stale

    def saved(self) -> bytes:
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in self._parts.items():
                edited = name in self._roots
                head = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
                archive.writestr(name, head + self._roots[name].toxml().encode() if edited else content)
        return stream.getvalue()
