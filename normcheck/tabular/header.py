"""Finds the header among a table's first rows, below any title."""

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from normcheck.formula.units import find_unit
from normcheck.tabular.cells import Cell, Row, as_shown, is_empty
from normcheck.tabular.text import tidy
from normcheck.tabular.units import split_heading

MAX_TITLE_ROWS = 50
SAMPLE_ROWS = 200
_UNIT_LABEL = re.compile(r"(einheit(en)?|units?|dim(ension|\.)?):?", re.IGNORECASE)
Knows = Callable[[str], bool]


class Header(NamedTuple):
    merit: tuple[int, ...]  # to choose among separators and sheets
    line: int
    last_line: int  # a row of units may follow the headings
    headings: list[str]
    titles: list[list[str]]  # the rows above, nearest first, and then the notes among the first rows below


def _is_heading(cell: Cell) -> bool:
    return isinstance(cell, str) and not is_empty(cell) and not re.match(r"\s*[-+−]?[.,]?\d+([.,]\d+)*(\s|$)", cell)


def find_header(sample: list[Row], knows: Knows | None) -> Header | None:
    """The row with the most headings that the caller knows; failing that, the first full row of words."""
    if not sample:
        return None
    filled = [sum(not is_empty(cell) for cell in cells) for _, cells in sample]
    usual = Counter(reversed(filled)).most_common(1)[0][0]
    merits = []
    for i, (_, cells) in enumerate(sample[: MAX_TITLE_ROWS + 1]):
        headings = [tidy(as_shown(cell)) for cell in cells if _is_heading(cell)]
        known = sum(map(knows, headings)) if knows else 0
        is_full = len(headings) >= usual or (len(headings) > 1 and len(headings) >= usual - 1 >= filled[i] - 1)
        merits.append((known, is_full, -i))
    known, is_full, before = max(merits)
    (line, cells), below = sample[-before], sample[1 - before :]
    fitting = sum(1 < len(row) <= len(cells) for _, row in below)
    merit = (known, is_full and len(cells) > 1, len(cells) > 1 and 2 * fitting >= len(below))
    headings = [tidy(as_shown(cell)) for cell in cells]
    titles = [row for _, row in reversed(sample[:-before])]
    last_line = line
    if below and (units := _units(below[0][1], headings)):
        headings, last_line = _with_units(headings, units), below[0][0]
    if titles and (units := _units(titles[0], headings)):
        headings = _with_units(
            headings, ["" if split_heading(a)[1] else b for a, b in zip(headings, units, strict=True)]
        )
    if len(cells) > 2:
        titles += [row for i, (_, row) in enumerate(sample) if i > -before and filled[i] == 1 and _is_heading(row[0])]
    return Header(merit, line, last_line, headings, [[tidy(as_shown(cell)) for cell in row] for row in titles])


def _with_units(headings: list[str], units: list[str]) -> list[str]:
    return [f"{heading} [{unit}]" if unit else heading for heading, unit in zip(headings, units, strict=True)]


def _units(cells: list[Cell], headings: list[str]) -> list[str] | None:
    """The row's units, if it holds nothing else. One that only repeats its heading's is left out."""
    if not all(map(is_empty, cells[len(headings) :])):
        return None
    texts = [tidy(as_shown(cell)) for cell in cells[: len(headings)]]
    units = [
        "" if _UNIT_LABEL.fullmatch(text) else text.strip("[]() ").strip("-–").removeprefix("in ") for text in texts
    ]
    if any(unit and (unit[0].isdigit() or find_unit(unit) is None) for unit in units):
        return None
    # A lone "A" or "d" is more likely a label than a year or a day.
    if not any(len(text) > 1 or text in ("m", "°", "%") for text, unit in zip(texts, units, strict=True) if unit):
        return None
    units += [""] * (len(headings) - len(units))
    return ["" if unit == split_heading(heading)[1] else unit for unit, heading in zip(units, headings, strict=True)]
