"""Turns the cells of a batch's columns into the engine's numbers, and notes the rows that cannot be read."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both
from normcheck.formula.code import word_code, word_of
from normcheck.project import values
from normcheck.project.cells import read_cell, read_numbers
from normcheck.project.values import BadValue
from normcheck.rulebook.vocabulary import default_value, input_type
from normcheck.studies.batch.headings import Target
from normcheck.tabular.cells import Cell, is_empty

LEFT_OUT = ("-", "–", "—")
_BLOCK = 65_536  # the second pass over it finds it in the processor's cache
Numbers = NDArray[np.float64]
Cells = Sequence[Cell] | NDArray[np.number | np.bool_]  # a table's, or an array of numbers or flags
Value = str | bool | float | None
Fault = tuple[int | None, Text]  # with the place of its column, if it has one


@struct
class Setting:
    """A column that sets an input."""

    target: Target
    column: int
    unit: str
    may_be_empty: bool  # keeping the project's value and leaving the input out come to the same
    mark: Callable[[], str] = str

    @property
    def sort(self) -> str:
        return input_type(self.target.spec)

    def encode(self, value: str | float) -> float:
        return float(word_code(value) if isinstance(value, str) else value)

    def decode(self, number: float) -> Value:
        if np.isnan(number):
            return None
        return word_of(number) if self.sort == "word" else bool(number) if self.sort == "flag" else float(number)


@struct
class Rows:
    """For each setting an array, in which NaN stands for an input that is left out, or for a fault."""

    count: int
    arrays: list[Numbers] = field(default_factory=list)
    from_cells: list[bool] = field(default_factory=list)  # an array of numbers cannot leave an input out
    faults: dict[int, list[Fault]] = field(default_factory=dict)

    def values(self, settings: Sequence[Setting], row: int) -> dict[Target, Value]:
        return {each.target: each.decode(array[row]) for each, array in zip(settings, self.arrays, strict=True)}

    def refuse(self, rows: Iterable[int], text: Text, column: int | None = None) -> None:
        for row in rows:
            self.faults.setdefault(int(row), []).append((column, text))


def read_column(setting: Setting, cells: Cells, per_run: bool) -> tuple[Numbers, dict[int, Text]]:
    if isinstance(cells, np.ndarray):
        if setting.sort == "number" and cells.dtype != bool:
            return _read_array(setting, cells, per_run)
        cells = [str(cell).removesuffix(".0") for cell in cells.tolist()]
    if setting.sort == "number":
        numbers, faults = read_numbers(cells, setting.target.spec, per_run, unit=setting.unit, mark=setting.mark)
    else:
        numbers, faults = _read_words(setting, cells)
    _settle_blanks(setting, cells, faults)
    return numbers, faults


def _read_words(setting: Setting, cells: Sequence[Cell]) -> tuple[Numbers, dict[int, Text]]:
    codes: dict[Cell, float] = {}
    unread: dict[Cell, Text] = {}
    for cell in dict.fromkeys(cells):
        try:
            codes[cell] = setting.encode(read_cell(cell, setting.target.spec))
        except BadValue as error:
            codes[cell], unread[cell] = np.nan, error.text
    faults = {i: unread[cell] for i, cell in enumerate(cells) if cell in unread} if unread else {}
    return np.array([codes[cell] for cell in cells], float), faults


def _settle_blanks(setting: Setting, cells: Sequence[Cell], faults: dict[int, Text]) -> None:
    spec = setting.target.spec
    unsettled = both("tables.empty_cell" if spec.get("required") else "batch.empty_cell") if faults else {}
    for i in list(faults):
        cell = cells[i]
        empty = is_empty(cell)
        if empty or (isinstance(cell, str) and cell.strip() in LEFT_OUT):
            if spec.get("required") or (empty and not setting.may_be_empty):
                faults[i] = unsettled
            else:
                del faults[i]


def same_as_left_out(target: Target, given: object) -> bool:
    return given is None or ("default" in target.spec and default_value(target.spec) == given)


def _read_array(
    setting: Setting, array: NDArray[np.number | np.bool_], per_run: bool
) -> tuple[Numbers, dict[int, Text]]:
    spec = setting.target.spec
    try:
        factor = values.unit_for(setting.unit, spec, per_run, setting.unit or setting.target.heading).factor
    except BadValue as error:
        return np.full(len(array), np.nan), dict.fromkeys(range(len(array)), error.text)
    numbers = np.asarray(array, float)
    if factor != 1:  # dividing by 100 rounds as reading "80 cm" does; multiplying by 0.01 does not
        numbers = numbers * float(factor) if factor.numerator != 1 else numbers / factor.denominator
    blocks = (numbers[start : start + _BLOCK] for start in range(0, len(numbers), _BLOCK))
    ends = np.array([(block.min(), block.max()) for block in blocks])
    if not spec.get("whole") and values.in_range(ends, spec).all():
        return numbers, {}
    possible = values.in_range(numbers, spec) | ((numbers == np.inf) & spec.get("none_is_infinite", False))
    whole = (numbers == np.floor(numbers)) | (not spec.get("whole"))
    limits, faults = values.range_text(spec, per_run), {}
    for i in np.flatnonzero(~(possible & whole)).tolist():
        key = "not_whole" if possible[i] else "out_of_range"
        faults[i] = both(f"project.{key}", text=shorten(f"{array[i]} {setting.unit}".strip()), limits=limits)
    return np.where(possible & whole, numbers, np.nan), faults
