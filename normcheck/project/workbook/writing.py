"""Writes a project as a workbook with labels, hints and drop-downs. A user's text stays text."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import cast

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from normcheck.base.texts import both, pick, say
from normcheck.formula.units import find_unit
from normcheck.project import values
from normcheck.project.declaration import STAGE_KEYS, Inputs, Tree, Written, entry, has_kinds
from normcheck.project.reference import hint, if_absent, shown_unit, spelling
from normcheck.project.workbook.layout import BETWEEN_ITEMS, WITHIN_POINT, SheetPlan, dotted, sheet_plans
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

FIRST_ROW = 5  # below the title, a line of advice, the labels and the keys
SPARE_ROWS = 500
HEAD_FILL, _ENTRY = PatternFill("solid", fgColor="DDE6F0"), PatternFill("solid", fgColor="FFFBE6")
_LINE = Border(bottom=Side("thin", color="BBBBBB"))
_BOLD, _KEY_FONT = Font("Calibri", 11, b=True), Font("Calibri", 9, color="555555")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_CENTRED = Alignment(horizontal="center", vertical="top", wrap_text=True)
_SIMPLE_AMOUNT = re.compile(r"(-?\d+(?:[.,]\d+)?) ?(\D.*)?")


def write_cell(sheet: Worksheet, row: int, column: int, value: str | float | None, **style: object) -> None:
    cell = sheet.cell(row, column, value)
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula, whatever it begins with
        cell.quotePrefix = value[:1] in "=+-@"
    for name, setting in style.items():
        setattr(cell, name, setting)


def heading_of(key: str, spec: Input) -> str:
    return f"{key} [{shown_unit(spec)}]" if shown_unit(spec) else key


def _pairs(entries: Written, prefix: str = "") -> Iterator[str]:
    for key, value in entries.items():
        yield from _pairs(value, f"{prefix}{key}.") if isinstance(value, dict) else [f"{prefix}{key} = {value}"]


def sheet_name(plan: SheetPlan, lang: str) -> str:
    """Excel allows 31 characters, and not all."""

    def cut(text: str, length: int) -> str:
        return text if len(text) <= length else text[: length - 1].rstrip() + "…"

    labels = [pick(each.spec["label"], lang) for each in (plan.parent, plan) if each]
    *parent, own = (re.sub(r"[\\/*?:\[\]']", " ", label.rpartition(": ")[2]) for label in labels)
    return cut(" – ".join([*(cut(each, max(28 - len(own), 12)) for each in parent), own]), 31)


def cell_value(typed: Tree, spec: Input, lang: str) -> str | float | None:
    """A number in the column's unit becomes a number; one in another unit stays as it was typed."""
    sort = input_type(spec)
    if isinstance(typed, dict):
        return f"{BETWEEN_ITEMS} ".join(_pairs(typed)) or None
    if isinstance(typed, list):
        items = [f" {WITHIN_POINT} ".join(item) if isinstance(item, list) else item for item in typed]
        return f"{BETWEEN_ITEMS} ".join(items) or say("forms.none", lang)
    if sort == "flag":
        return say("formula.yes" if values.read_flag(typed) else "formula.no", lang)
    if sort == "word":
        return spelling(values.read_word(typed, spec), spec, lang)
    match = _SIMPLE_AMOUNT.fullmatch(typed) if sort == "number" else None
    if match and len(values.readings(match[1].lstrip("-"))) == 1:
        own = {find_unit(values.declared_unit(spec, per_run)) for per_run in (False, True)}
        if not match[2] or find_unit(match[2]) in own:
            return float(match[1].replace(",", "."))
    return str(typed)


def rows_of(plan: SheetPlan, written: Written) -> Iterator[Written]:
    start = len(plan.parent.path) if plan.parent else 0
    for owner in (dotted(written, plan.parent.key) or []) if plan.parent else [written]:
        for item in dotted(owner, ".".join(plan.path[start:])) or []:
            row = {key: dotted(item, key) for key in plan.columns} | {plan.link: owner.get("id")}
            yield {key: typed for key, typed in row.items() if typed is not None}


class _Writer:
    def __init__(self, vocabulary: Vocabulary, lang: str) -> None:
        self.lang, self.book, self.plans = lang, Workbook(), sheet_plans(vocabulary)
        self.lists = cast(Worksheet, self.book.worksheets[0])
        self.lists.title, self.lists.sheet_state = say("forms.sheet_lists", lang), "hidden"
        self.choices: dict[tuple[str, ...], str] = {}
        self.names: dict[str, str] = {}
        self.sheets: dict[str, Worksheet] = {}

    def _define(self, sheet: Worksheet, column: int, first: int, last: int) -> str:
        name, letter = f"choices_{len(self.book.defined_names) + 1}", get_column_letter(column)
        cells = f"{quote_sheetname(sheet.title)}!${letter}${first}:${letter}${last}"
        self.book.defined_names[name] = DefinedName(name, attr_text=cells)
        return name

    def _choices(self, spec: Input) -> str | None:
        sort = input_type(spec)
        if sort == "flag":
            words = tuple(say(f"formula.{word}", self.lang) for word in ("yes", "no"))
        elif sort in ("word", "words"):
            words = tuple(spelling(key, spec, self.lang) for key in spec["options"])
            if sort == "words":
                labels = zip(spec["options"], words, strict=True)
                words = (
                    say("forms.none", self.lang),
                    *(key if BETWEEN_ITEMS in word else word for key, word in labels),
                )
        else:
            return None
        if words not in self.choices:
            column = len(self.choices) + 1
            for row, word in enumerate(words, 1):
                write_cell(self.lists, row, column, word)
            self.choices[words] = self._define(self.lists, column, 1, len(words))
        return self.choices[words]

    def guide(self, sheet: Worksheet, cells: str, spec: Input, choices: str | None = None) -> None:
        """The hint that shows when a cell is selected, and the drop-down. Excel limits the lengths of both texts."""
        choices = choices or self._choices(spec)
        text = hint(spec, self.lang)
        if "options" in spec:
            text = "; ".join(
                filter(None, (pick(spec.get("help", spec["label"]), self.lang), if_absent(spec, self.lang)))
            )
        if input_type(spec) in ("words", "ids", "series", "points", "mapping"):
            text = f"{say(f'forms.cell_{input_type(spec)}', self.lang)} {text}"
        rule = DataValidation(type="list" if choices else None, formula1=choices, allow_blank=True)
        rule.prompt, rule.showInputMessage = text[:250], True
        rule.showErrorMessage = input_type(spec) in ("word", "flag")
        rule.add(cells)
        sheet.add_data_validation(rule)

    def new_sheet(self, plan: SheetPlan, advice: str) -> Worksheet:
        labels = [pick(each.spec["label"], self.lang) for each in (plan.parent, plan) if each]
        title, name = " – ".join(labels), sheet_name(plan, self.lang)
        taken = name.casefold() in map(str.casefold, self.book.sheetnames)
        sheet: Worksheet = self.book.create_sheet(f"{name[:27]} {len(self.sheets)}" if taken else name)
        self.sheets[plan.key] = sheet
        write_cell(sheet, 1, 1, f"{title} [{plan.key}]", font=Font("Calibri", 13, b=True))
        write_cell(sheet, 2, 1, say(advice, self.lang), font=_KEY_FONT)
        sheet.page_setup.orientation = "landscape"
        return sheet

    def single_entries(self, plan: SheetPlan, written: Written) -> None:
        sheet = self.new_sheet(plan, "forms.advice_main")
        for column, (key, width) in enumerate({"label": 84, "key": 34, "value": 40}.items(), 1):
            write_cell(sheet, FIRST_ROW - 1, column, say(f"forms.column_{key}", self.lang), font=_BOLD, fill=HEAD_FILL)
            sheet.column_dimensions[get_column_letter(column)].width = width
        entries = {key: dotted(written, key) for key in plan.columns}
        unstated_last = sorted(entries, key=lambda key: key.startswith("facts.") and entries[key] is None)
        for row, key in enumerate(unstated_last, FIRST_ROW):
            spec, typed = plan.columns[key], entries[key]
            lines = max(len(pick(spec["label"], self.lang)) // 75, len(str(typed)) // 36)
            sheet.row_dimensions[row].height = 16 * (1 + min(lines, 9))
            value = None if typed is None else cell_value(typed, spec, self.lang)
            write_cell(sheet, row, 1, pick(spec["label"], self.lang), alignment=_WRAPPED, border=_LINE)
            write_cell(sheet, row, 2, heading_of(key, spec), font=_KEY_FONT, alignment=_WRAPPED, border=_LINE)
            write_cell(sheet, row, 3, value, fill=_ENTRY, border=_LINE, alignment=_WRAPPED, number_format=_format(spec))
            self.guide(sheet, f"C{row}", spec)
        write_cell(sheet, 3, 1, say("forms.advice_hidden", self.lang), font=_KEY_FONT)
        sheet.freeze_panes = f"A{FIRST_ROW}"

    def list_entries(self, plan: SheetPlan, written: Written) -> None:
        sheet, rows = self.new_sheet(plan, "forms.advice_list"), list(rows_of(plan, written))
        used, last = {key for row in rows for key in row}, FIRST_ROW + len(rows) + SPARE_ROWS
        columns: Inputs = {plan.link: entry("id", label=both("forms.belongs_to"))} if plan.parent else {}
        # An element's own facts would add dozens of columns that few need.
        columns |= {key: spec for key, spec in plan.columns.items() if key in used or spec.get("required")}
        columns |= {key: spec for key, spec in plan.columns.items() if not key.startswith("facts.")}
        for column, (key, spec) in enumerate(columns.items(), 1):
            label, letter = pick(spec["label"], self.lang), get_column_letter(column)
            write_cell(sheet, FIRST_ROW - 2, column, label, font=_BOLD, fill=HEAD_FILL, alignment=_CENTRED)
            write_cell(
                sheet, FIRST_ROW - 1, column, heading_of(key, spec), font=_KEY_FONT, fill=HEAD_FILL, alignment=_CENTRED
            )
            longest = max(len(key) * 0.85, len(label) / 3, *(len(word) * 1.1 for word in label.split()))
            sheet.column_dimensions[letter].width = max(13, min(longest + 2, 40))
            sheet.column_dimensions[letter].number_format = _format(spec)
            sheet.column_dimensions[letter].alignment = _CENTRED
            for line, row in enumerate(rows, FIRST_ROW):
                if key in row:
                    write_cell(
                        sheet,
                        line,
                        column,
                        cell_value(row[key], spec, self.lang),
                        number_format=_format(spec),
                        alignment=_CENTRED,
                    )
            self.guide(sheet, f"{letter}{FIRST_ROW}:{letter}{last}", spec, self.names.get(_named_by(plan, key)))
            if key == ("name" if plan.key == "load_cases" else "id"):
                self.names[plan.key] = self._define(sheet, column, FIRST_ROW, last)
        sheet.row_dimensions[FIRST_ROW - 2].height, sheet.row_dimensions[FIRST_ROW - 1].height = 62, 26
        sheet.freeze_panes = f"{'C' if plan.parent else 'B'}{FIRST_ROW}"
        if plan.path[0] not in (*written, "profiles", "load_cases"):
            sheet.sheet_state = "hidden"

    def notes(self, notes: Sequence[str]) -> None:
        sheet = self.book.create_sheet(say("forms.sheet_notes", self.lang))
        sheet.column_dimensions["A"].width = 140
        for row, note in enumerate(notes, 1):
            write_cell(sheet, row, 1, "".join(filter(str.isprintable, note)), alignment=_WRAPPED)


def _named_by(plan: SheetPlan, key: str) -> str:
    """The sheet whose names a column's drop-down offers."""
    if plan.parent and key == plan.link:
        return plan.parent.key
    if plan.parent and key == "name" and has_kinds(plan.columns):
        return "load_cases"
    return "stages" if key in STAGE_KEYS else "profiles" if key == "profile" else ""


def _format(spec: Input) -> str:
    """In a cell formatted as text, Excel does not turn the name 1.2 into a date."""
    return "General" if input_type(spec) == "number" else "@"


def workbook_bytes(written: Written, vocabulary: Vocabulary, lang: str, notes: Sequence[str] = ()) -> bytes:
    writer = _Writer(vocabulary, lang)
    for plan in writer.plans:
        (writer.list_entries if plan.path else writer.single_entries)(plan, written)
    if notes:
        writer.notes(notes)
    book = writer.book
    book.move_sheet(writer.lists.title, len(book.sheetnames))
    book.active, writer.lists.sheet_view.tabSelected = 0, False
    book.calculation.fullCalcOnLoad = False
    book.properties.creator = "normcheck"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
