"""What a drawing is given: the numbers of a `figure` clause, and the words to label them."""

from collections.abc import Mapping
from dataclasses import field
from typing import Any

from normcheck.base.structs import struct
from normcheck.base.texts import Text, pick, say
from normcheck.formula.numbers import format_number
from normcheck.formula.units import pretty_unit, unit
from normcheck.report.figures.sheet import Marked

# What a figure clause computed, by the names that its YAML gives.
Values = dict[str, Any]


@struct
class Figure:
    """`values` and `series` are in kN, m, degrees and seconds. A value with a gap is None."""

    lang: str = "de"
    values: Values = field(default_factory=dict)
    series: Mapping[str, list[Values]] = field(default_factory=dict)
    per_run: bool = False
    compact: bool = False  # for a page that is short of room

    def say(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)

    def pick(self, text: Text | str | int) -> str:
        return pick(text, self.lang)

    def unit(self, written: str) -> str:
        return pretty_unit(written, self.per_run)

    def quantity(self, value: float, written: str = "1", digits: int = 3) -> str:
        """`quantity(0.012, "cm")` gives “1,2 cm”."""
        shown = self.unit(written)
        number = format_number(value / float(unit(written).factor), self.lang, digits)
        return number + (shown if shown in ("", "°") else f" {shown}")

    def named(self, symbol: str, value: float, written: str = "1", digits: int = 3) -> Marked:
        """`named("z_s", 5.1, "m")` gives “z_s = 5,1 m” with a lowered s."""
        return Marked(f"{symbol} = {self.quantity(value, written, digits)}")
