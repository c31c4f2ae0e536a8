"""Reads a table's cells as values of an input: one cell, or a whole column of numbers with the same outcome."""

import re
from collections.abc import Callable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import cast

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import shorten
from normcheck.base.texts import Text
from normcheck.project import values
from normcheck.project.levels import read_level
from normcheck.project.values import BadValue
from normcheck.rulebook.schema import Input
from normcheck.rulebook.vocabulary import input_type
from normcheck.tabular.cells import BadCell, Cell, as_shown, cell_text

_PLAIN = r" ?-?+\d{1,15}+(?:[.,]\d{1,20}+)?+"
_ONE_PLAIN = re.compile(_PLAIN, re.ASCII)
_ALL_PLAIN = re.compile(rf"(?:{_PLAIN}\n)*+", re.ASCII)
# One to three digits, a mark and three more: the mark may group thousands.
TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_THREE_DECIMALS = re.compile(r"\.[0-9]{3}\n")  # far quicker to look for
_EXACT = Context(prec=80)


def read_cell(cell: Cell, spec: Input, per_run: bool = False, *, unit: str = "", mark: str = "") -> float | str:
    """A number in base units, a flag, a word or a text. Raises BadValue.

    `unit` is the heading's, and holds where the cell names none. `mark` is the column's decimal mark.
    """
    text, sort = cell_text(cell), input_type(spec)
    if not text:
        raise BadCell("empty_cell")
    if sort == "text":
        return text
    if sort == "flag":
        return text == "1" if text in ("0", "1") else values.read_flag(text)
    if sort == "word":
        return values.read_word(text, spec)
    if read_level(text):
        raise BadCell("no_level", text=shorten(text))
    text = re.sub(r"^([\d.,]*\d)-$", r"-\1", text)  # as some programs write the sign; 1500,- has none
    bare = re.fullmatch(r"[-+−–‒]? ?[\d.,'’ ]+([eE][-+]?\d+)?", text)
    written = f"{text} {unit}" if unit and bare else text
    return values.read_number(written, spec, per_run, mark=mark if isinstance(cell, str) else ".")


def read_numbers(
    cells: Sequence[Cell], spec: Input, per_run: bool = False, *, unit: str = "", mark: Callable[[], str] = str
) -> tuple[NDArray[np.float64], dict[int, Text]]:
    """The values in base units, and the faults by position; a faulty cell's value is NaN.

    `mark` gives the column's decimal mark. It is asked only if a cell needs it, since that reads the whole table.
    """
    numbers = _plain_numbers(cells, spec, per_run, unit, mark)
    settled = values.in_range(numbers, spec)
    if spec.get("whole"):
        settled &= numbers == np.floor(numbers)
    faults: dict[int, Text] = {}
    seen: dict[tuple[type, Cell], float | Text] = {}
    for i in np.flatnonzero(~settled).tolist():
        cell = cells[i]
        key = (type(cell), as_shown(cell) if isinstance(cell, float) else cell)
        if key not in seen:
            in_doubt = isinstance(cell, str) and TWO_READINGS.search(cell)
            try:
                seen[key] = float(read_cell(cell, spec, per_run, unit=unit, mark=mark() if in_doubt else ""))
            except BadValue as error:
                seen[key] = error.text
        found = seen[key]
        if isinstance(found, dict):
            numbers[i], faults[i] = np.nan, found
        else:
            numbers[i] = found
    return numbers, faults


def _plain_numbers(
    cells: Sequence[Cell], spec: Input, per_run: bool, unit: str, mark: Callable[[], str]
) -> NDArray[np.float64]:
    """The cells that hold bare digits with one reading; NaN for all others."""
    try:
        factor = values.unit_for(unit, spec, per_run, unit).factor
    except BadValue:
        return np.full(len(cells), np.nan)
    texts = cast(Sequence[str], cells)
    try:
        joined = "\n".join(texts) + "\n"
    except TypeError:
        # The zero that is added keeps a workbook's 1.125 from looking like grouped thousands.
        texts = [cell if type(cell) is str else _stored(cell) if type(cell) is float else "" for cell in cells]
        joined = "\n".join(texts) + "\n"
    if joined.count("\n") != len(texts) or not _ALL_PLAIN.fullmatch(joined):
        joined = "\n".join([text if _ONE_PLAIN.fullmatch(text) else "nan" for text in texts]) + "\n"
    if _THREE_DECIMALS.search(joined.replace(",", ".")) and TWO_READINGS.search(joined):
        settled = mark()
        joined = TWO_READINGS.sub(lambda match: match[0] if match[1] == settled else "nan", joined)
    return _scaled(joined.replace(",", ".").split(), factor)


def _stored(number: float) -> str:
    text = f"{number:.15g}"
    return text + "0" if text[-4:-3] == "." and "e" not in text else text


def _scaled(decimals: list[str], factor: Fraction) -> NDArray[np.float64]:
    """Rounds once, as `to_base` does. Adding zero turns -0 into 0."""
    if factor == 1:
        return np.fromiter(map(float, decimals), np.float64, len(decimals)) + 0.0
    scale = _EXACT.divide(factor.numerator, factor.denominator)
    return np.array([float(_EXACT.multiply(Decimal(text), scale)) for text in decimals], np.float64) + 0.0
