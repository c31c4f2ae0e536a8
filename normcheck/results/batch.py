"""What a batch adds to each row, as columns, and the file that holds them."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import field
from itertools import dropwhile
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, say
from normcheck.engine.batches import Findings, reported
from normcheck.engine.checks import OPEN, STATUS_WORDS
from normcheck.engine.columns import Cause
from normcheck.engine.program import Program
from normcheck.formula.code import word_of
from normcheck.formula.units import base_unit, find_unit, pretty_unit
from normcheck.studies.batch.cells import Rows, Setting
from normcheck.studies.batch.headings import MESSAGE, VERDICT, is_result
from normcheck.studies.batch.plan import Plan
from normcheck.studies.batch.table import Checked, TableBatch
from normcheck.tabular.cells import Cell
from normcheck.tabular.sheets import Column, Numbers, Words
from normcheck.tabular.sheets.delimited import CsvWriter
from normcheck.tabular.table import open_table

ERROR = "error"
VERDICTS = [*STATUS_WORDS, ERROR]  # a refused row's -1 takes the last
MAX_PROBLEMS_SHOWN = 20
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx")
_CELLS_WITHOUT_ZIP64 = 10_000_000


def added_columns(plan: Plan, header: Sequence[str], rows: Rows, findings: Findings, lang: str) -> dict[str, Column]:
    if lang not in LANGUAGES:
        raise InputError(
            problem("report.bad_choice", name="lang", value=shorten(str(lang)), known=", ".join(LANGUAGES))
        )
    added: dict[str, Column] = {VERDICT: Words(findings.verdict, VERDICTS)}
    added |= {f"{name}.utilisation": numbers for name, numbers in findings.utilisation.items()}
    added |= {f"{name}.status": Words(codes, [*STATUS_WORDS, ""]) for name, codes in findings.status.items()}
    for key, (name, *_) in reported(plan.program).items():
        unit = _unit(plan.program, name, plan.element.per_run)
        added[f"results.{key}" + (f" [{unit}]" if unit else "")] = _result(plan.program, name, findings.results[key])
    return added | {MESSAGE: _messages(header, rows, findings, lang)}


def _unit(program: Program, name: str, per_run: bool) -> str:
    dimension = program.type(name).dimension
    return pretty_unit(base_unit(dimension), per_run) if program.type(name).sort == "number" and dimension else ""


def _result(program: Program, name: str, numbers: Numbers) -> Column:
    sort = program.type(name).sort
    if sort == "number":
        return numbers
    codes, places = np.unique(numbers, return_inverse=True)
    texts = ["" if np.isnan(code) else word_of(code) if sort == "word" else "yes" if code else "no" for code in codes]
    return Words(places, texts)


def _reasons(causes: Sequence[Cause], lang: str) -> str:
    missing = dict.fromkeys(cause.input for cause in causes if cause.kind == "missing")
    texts = [text.rstrip(".") + "." for text in dict.fromkeys(c.text[lang] for c in causes if c.kind != "missing")]
    return " ".join([say("result.lacking", lang, inputs=", ".join(missing))] * bool(missing) + texts)


def _messages(header: Sequence[str], rows: Rows, findings: Findings, lang: str) -> Words:
    texts, places = [_reasons(causes, lang) for causes in findings.causes], findings.why
    if (unproved := (findings.verdict == OPEN) & (places == 0)).any():
        places[unproved] = len(texts)
        texts.append(say("result.nothing_applies", lang))
    for row, faults in rows.faults.items():
        places[row] = len(texts)
        said = (text[lang] if at is None else f"{shorten(header[at])}: {text[lang]}" for at, text in faults)
        texts.append(" ".join(said))
    return Words(places, texts)


def as_array(column: Column) -> NDArray[np.generic]:
    if not isinstance(column, Words):
        return np.asarray(column)
    places, texts = column
    if not len(places):
        return np.empty(0, object)
    words = np.empty(len(places), object)
    words.fill(texts[places[0]])  # most rows say the same, and to fill is several times as fast as to look up
    others = np.flatnonzero(places != places[0])
    words[others] = np.array(texts, object)[places[others]]
    return words


@struct
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    problems: list[Problem] = field(default_factory=list)  # the first few

    def add(self, batch: TableBatch, checked: Checked) -> None:
        for code, count in zip(*np.unique(checked.findings.verdict, return_counts=True), strict=True):
            self.verdicts[VERDICTS[code]] += int(count)
        self.problems += batch.problems(checked.lines, checked.rows, MAX_PROBLEMS_SHOWN - len(self.problems))


class Writer(Protocol):
    def header(self, headings: Sequence[str]) -> None: ...
    def write(self, columns: Sequence[Column]) -> None: ...
    def close(self) -> None: ...


def refuse_to_replace_other(output: Path) -> None:
    """An earlier result may be replaced, unless the user has added columns or sheets to it."""
    if not output.is_file() or not output.stat().st_size:
        return
    with suppress(InputError):
        table = open_table(output, knows=(VERDICT, MESSAGE).__contains__)
        added = list(dropwhile(VERDICT.__ne__, table.header))
        if MESSAGE in added and all(map(is_result, added)) and table.sheets == 1:
            return
    raise InputError(problem("batch.not_a_result", str(output)))


def _writer(batch: TableBatch, output: Path, scratch: Path, width: int, lang: str) -> Writer:
    if output.suffix.lower() == ".xlsx":
        from normcheck.tabular.sheets.workbook import MAX_ROWS, XlsxWriter

        if (count := batch.count()) >= MAX_ROWS:
            raise InputError(problem("batch.too_many_for_excel", str(output), limit=MAX_ROWS - 1))
        return XlsxWriter(scratch, say("batch.sheet_name", lang), len(batch.kept), count * width > _CELLS_WITHOUT_ZIP64)
    separator, mark = batch.dialect(lang)
    # Excel needs the byte-order mark. Plain UTF-8 with commas comes from a program, which may not expect one.
    plain = (batch.table.encoding, separator) == ("utf-8", ",")
    return CsvWriter(scratch, separator, mark, "utf-8" if plain else "utf-8-sig")


def _as_numbers(setting: Setting, cells: Sequence[Cell], numbers: Numbers) -> list[Cell]:
    """For a workbook: a text such as `2,5` becomes the number that it was read as, in the heading's unit."""
    unit = find_unit(setting.unit)
    if setting.sort != "number" or unit is None:
        return list(cells)
    return [
        float(f"{number:.15g}") if isinstance(cell, str) and np.isfinite(number) and _is_bare(cell) else cell
        for cell, number in zip(cells, (numbers / float(unit.factor)).tolist(), strict=True)
    ]


def _is_bare(cell: str) -> bool:
    return not cell.strip("0123456789.,+-− \xa0")


def write_batch(batch: TableBatch, output: Path, lang: str, advance: Callable[[int], None]) -> Tally:
    """Checks every row and writes the file, whole or not at all."""
    if output.suffix.lower() not in _ENDINGS:
        raise InputError(problem("batch.unknown_ending", str(output)))
    plan, header, tally = batch.plan, batch.table.header, Tally()
    nothing = added_columns(plan, header, Rows(0), Findings.blank(plan.program, 0), lang)
    headings = [*(header[i] for i in batch.kept), *nothing]
    with files.replacing(output) as scratch, closing(_writer(batch, output, scratch, len(headings), lang)) as writer:
        writer.header(headings)
        for checked in batch.checked(advance):
            columns = checked.columns
            if not isinstance(writer, CsvWriter):
                for setting, numbers in zip(plan.settings, checked.rows.arrays, strict=True):
                    columns[setting.column] = _as_numbers(setting, columns[setting.column], numbers)
            added = added_columns(plan, header, checked.rows, checked.findings, lang)
            writer.write([*(columns[i] for i in batch.kept), *added.values()])
            tally.add(batch, checked)
    return tally
