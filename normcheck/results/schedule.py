"""The schedule of footings after `size --all`: for the terminal, as JSON, and as rows for a workbook or a CSV file."""

import io
import os
from collections.abc import Iterable
from pathlib import Path

from normcheck.base import files
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.formula.numbers import format_number, format_utilisation, localised
from normcheck.project.declaration import has_types
from normcheck.results.findings import ElementFindings, worst_first
from normcheck.results.json_result import result
from normcheck.results.summary import Paint, status_word, summary, wrapped
from normcheck.studies.size.building import BuildingSizing
from normcheck.studies.size.member import AREA, VOLUME
from normcheck.tabular.sheets.delimited import CsvWriter

FORMAT = 1
_LENGTHS = ("width", "length", "diameter", "inner_diameter", "thickness", "depth")
Cell = str | float | None
Rows = list[dict[str, Cell]]


@struct
class _Footing:
    """`last` is the footing in its last stage, `worst` in the one that governs."""

    type: str
    is_kept: bool
    last: ElementFindings
    worst: ElementFindings

    def given(self, key: str) -> float | None:
        return self.last.assessment.element.record.values.get(key)

    def amount(self, name: str) -> float | None:
        found = self.last.assessment.value(name)
        return None if found is None else float(found)

    def row(self) -> dict[str, Cell]:
        record, governing = self.last.assessment.element.record, self.worst.governing
        place = record.values["position"].values if "position" in record.values else {}
        return {
            "id": self.last.id,
            "type": self.type,
            "shape": record.values.get("shape"),
            **{key: place.get(key) for key in "xy"},
            **{key: self.given(key) for key in _LENGTHS},
            "area": self.amount(AREA),
            "volume": self.amount(VOLUME),
            "governing": governing.title if governing else None,
            "utilisation": governing.utilisation if governing else None,
            "settlement": self.last.assessment.results.get("settlement"),
            "verdict": self.worst.verdict,
            "kept": "yes" if self.is_kept else None,
        }


class Schedule:
    def __init__(self, sizing: BuildingSizing, lang: str) -> None:
        self.sizing, self.lang, self.vocabulary = sizing, lang, sizing.analysis.book["vocabulary"]
        stages: dict[str, list[Assessment]] = {}
        for each in sizing.analysis.of_all_stages:
            if has_types(self.vocabulary, each.element.kind):
                stages.setdefault(each.element.id, []).append(each)
        type_of = {name: each.name for each in sizing.types for name in each.members}
        self._footings = []
        for name, assessments in stages.items():
            found = [ElementFindings(each, lang) for each in assessments]
            kept = name not in type_of
            self._footings.append(_Footing(type_of.get(name, found[-1].type), kept, found[-1], worst_first(found)[0]))
        self.footings: Rows = [footing.row() for footing in self._footings]
        self.types: Rows = [self._type(each.name) for each in sizing.types]

    def _type(self, name: str) -> dict[str, Cell]:
        """A length that differs among its footings, as a strip's does, stands only with them."""
        mine = [
            (f, row) for f, row in zip(self._footings, self.footings, strict=True) if f.type == name and not f.is_kept
        ]
        rows, worst = [row for _, row in mine], worst_first([footing.worst for footing, _ in mine])[0]
        governing = next(row for row in rows if row["id"] == worst.id)
        return {
            "type": name,
            **{key: rows[0][key] if len({row[key] for row in rows}) == 1 else None for key in ("shape", *_LENGTHS)},
            "count": len(rows),
            **{key: _total(rows, key) for key in ("area", "volume")},
            **{key: governing[key] for key in ("governing", "utilisation", "verdict")},
            "members": ", ".join(str(row["id"]) for row in rows),
        }

    def heading(self, key: str) -> str:
        return say(f"schedule.column_{key}", self.lang)

    def worded(self, key: str, cell: Cell) -> Cell:
        """In the reader's language, and a settlement in cm."""
        if cell is None:
            return None
        if key == "shape":
            return pick(self._footings[0].last.program.words("shape").get(str(cell), cell), self.lang)
        if key in ("verdict", "kept"):
            return status_word(str(cell), self.lang) if key == "verdict" else say("formula.yes", self.lang)
        return 100 * cell if key == "settlement" and isinstance(cell, float) else cell

    def text(self, key: str, cell: Cell) -> str:
        cell = self.worded(key, cell)
        if not isinstance(cell, float):
            return "" if cell is None else str(cell)
        if key == "utilisation":
            return format_utilisation(cell, self.lang)
        return (
            localised(f"{cell:.2f}", self.lang)
            if key not in _LENGTHS or round(cell, 2) == cell
            else format_number(cell, self.lang, 6)
        )

    def notes(self) -> list[str]:
        sizing, lang = self.sizing, self.lang
        measure = "volume" if _total(self.types, "volume") is not None else "area"
        amount = self.text(measure, _total(self.types, measure))
        count = sum(len(each.members) for each in sizing.types)
        lines = [say(f"schedule.total_{measure}", lang, count=count, types=len(self.types), amount=amount)]
        if sizing.analysis.verdict == "pass":
            lines.append(say("schedule.is_least" if sizing.is_least else "schedule.may_be_less", lang))
        else:
            lines.append(say(f"schedule.found_{sizing.analysis.verdict}", lang))
        if kept := [shorten(footing.last.id) for footing in self._footings if footing.is_kept]:
            lines.append(say("schedule.kept", lang, names=", ".join(kept)))
        if sizing.bound_by_types:
            lines.append(say("schedule.bound_by_types", lang))
        return lines + [say("sizing.caution", lang, text=caution) for caution in sizing.cautions]


def _total(rows: Rows, key: str) -> float | None:
    amounts = [amount for row in rows if isinstance(amount := row[key], float)]
    return sum(amounts) if len(amounts) == len(rows) else None


def _filled(rows: Rows) -> list[str]:
    return [key for key in (rows[0] if rows else ()) if any(row[key] not in (None, "") for row in rows)]


def schedule_result(sizing: BuildingSizing, lang: str = "de") -> dict[str, object]:
    schedule = Schedule(sizing, lang)
    return {
        "format": FORMAT,
        "code": sizing.analysis.book["code"]["id"],
        "verdict": sizing.analysis.verdict,
        **{key: _total(schedule.types, key) for key in ("area", "volume")},
        "is_least": sizing.is_least,
        "types": [{**row, "members": each.members} for row, each in zip(schedule.types, sizing.types, strict=True)],
        "footings": [row | {"kept": bool(row["kept"])} for row in schedule.footings],
        "cautions": [pick(caution, lang) for caution in sizing.cautions],
        "check": result(sizing.analysis, lang),
    }


def schedule_summary(sizing: BuildingSizing, lang: str, paint: Paint = lambda text, _: text) -> str:
    schedule = Schedule(sizing, lang)
    keys = [key for key in _filled(schedule.types) if key not in ("area", "depth", "governing", "verdict")]
    table = [
        list(map(schedule.heading, keys)),
        *([shorten(schedule.text(k, row[k])) for k in keys] for row in schedule.types),
    ]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = [summary(sizing.analysis, lang, paint), "", say("schedule.title", lang)]
    for row in table:
        cells = zip(keys, row, widths, strict=True)
        lines.append(
            "  ".join(t.ljust(w) if k in ("type", "shape", "members") else t.rjust(w) for k, t, w in cells).rstrip()
        )
    return "\n".join([*lines, "", *(line for note in schedule.notes() for line in wrapped(note))])


def check_schedule_target(path: Path, other_files: Iterable[str | os.PathLike[str] | None]) -> None:
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(problem("schedule.unknown_ending", str(path)))
    if any(path.resolve() == Path(other).resolve() for other in other_files if other):
        raise InputError(problem("schedule.same_file", str(path)))


def write_schedule(sizing: BuildingSizing, path: Path, lang: str) -> None:
    """A workbook has a sheet of types and one of footings; a CSV file has the footings."""
    schedule = Schedule(sizing, lang)
    if path.suffix.lower() == ".xlsx":
        files.write_bytes(path, schedule_workbook(schedule))
        return
    keys = _filled(schedule.footings)
    with files.replacing(path) as scratch:
        writer = CsvWriter(scratch, *((";", ",") if lang == "de" else (",", ".")), "utf-8-sig")
        try:
            writer.header(list(map(schedule.heading, keys)))
            writer.write(
                [[schedule.text(key, row[key]).replace("−", "-") for row in schedule.footings] for key in keys]
            )
        finally:
            writer.close()


def schedule_workbook(schedule: Schedule) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    from normcheck.project.workbook.writing import HEAD_FILL, write_cell

    book, analysis, lang = Workbook(), schedule.sizing.analysis, schedule.lang
    book.remove(book.worksheets[0])
    name = analysis.project.details.get("name") or Path(analysis.project.file).stem
    for sort, rows in (("types", schedule.types), ("footings", schedule.footings)):
        sheet = book.create_sheet(say(f"schedule.sheet_{sort}", lang))
        write_cell(sheet, 1, 1, f"{say('schedule.title', lang)}: {name}", font=Font("Calibri", 13, b=True))
        write_cell(sheet, 2, 1, f"{pick(analysis.book['code']['title'], lang)}: {status_word(analysis.verdict, lang)}")
        for column, key in enumerate(_filled(rows), 1):
            write_cell(sheet, 4, column, schedule.heading(key), font=Font("Calibri", 11, b=True), fill=HEAD_FILL)
            texts = [schedule.heading(key), *(schedule.text(key, row[key]) for row in rows)]
            sheet.column_dimensions[sheet.cell(4, column).column_letter].width = min(max(map(len, texts)) + 3, 50)
            for line, row in enumerate(rows, 5):
                value = schedule.worded(key, row[key])
                if key == "utilisation" and value is not None:  # rounded as everywhere, so that 1.001 is not 1.00
                    value = float(format_utilisation(float(value), "en"))
                style = {"number_format": "0.00#" if key in _LENGTHS else "0.00"} if isinstance(value, float) else {}
                write_cell(sheet, line, column, value, alignment=Alignment(wrap_text=True, vertical="top"), **style)
        for line, note in enumerate(schedule.notes(), len(rows) + 6):
            write_cell(sheet, line, 1, note)
        sheet.freeze_panes, sheet.page_setup.orientation = "B5", "landscape"
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
    book.properties.creator = "normcheck"
    book.save(stream := io.BytesIO())
    return stream.getvalue()
